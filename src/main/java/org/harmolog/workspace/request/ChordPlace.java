package org.harmolog.workspace.request;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.harmolog.io.InputException;
import org.harmolog.music.Chord;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.harmolog.music.Place;
import org.harmolog.music.Position;
import org.harmolog.music.TimeSpan;

/** A place in a piece as a user writes it: {@code 5}, {@code 5:3}, {@code 1:15} or {@code #12}. */
public final class ChordPlace {
  private static final Pattern FORM =
      Pattern.compile("(#)?(\\d{1,6}(?:\\.\\d+)?)(?::(\\d{1,3}(?:\\.\\d+)?))?");

  private final String text;
  private final boolean counted;
  private final double first;
  private final Optional<Double> second;

  private ChordPlace(Matcher parts) {
    text = parts.group();
    counted = parts.group(1) != null;
    first = Double.parseDouble(parts.group(2));
    second = Optional.ofNullable(parts.group(3)).map(Double::parseDouble);
  }

  public static Optional<ChordPlace> parse(String text) {
    return Optional.of(FORM.matcher(text)).filter(Matcher::matches).map(ChordPlace::new);
  }

  /** The index of the place among so many candidate places. */
  public int among(int places) {
    int number = (int) first;
    if (number < 1 || number > places) {
      throw new InputException(
          "chart", 0, "there is no place " + text + "; they run from 1 to " + places);
    }
    return number - 1;
  }

  /**
   * The index of the first wanted chord that sounds here.
   *
   * @param byTime whether a piece that has both seconds and bars is counted in seconds
   */
  public int in(Piece piece, boolean byTime, Predicate<Chord> wanted) {
    for (int i = 0; i < piece.size(); i++) {
      if (covers(piece.place(i), i, byTime) && wanted.test(piece.chord(i))) {
        return i;
      }
    }
    throw new InputException(
        piece.origin().file(),
        0,
        "no chord sounds at "
            + text
            + "; the piece has "
            + new Passage(piece, 0, piece.size() - 1).where());
  }

  private boolean covers(Place place, int index, boolean byTime) {
    TimeSpan time = place.time();
    Position position = place.position();
    if (counted || (time == null && position == null)) {
      return index + 1 == first;
    }
    if (time != null && (byTime || position == null)) {
      double seconds = second.map(rest -> 60 * first + rest).orElse(first);
      return time.start() <= seconds && seconds < time.end();
    }
    double beats =
        (first - requireNonNull(position).bar()) * position.metre().beats()
            + second.orElse(1.0)
            - position.beat();
    return beats >= 0 && beats < position.length();
  }
}
