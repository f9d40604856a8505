package org.harmolog.correction;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.harmolog.io.Problem;
import org.harmolog.music.Chord;
import org.harmolog.music.Event;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Key;
import org.harmolog.music.Mark;
import org.harmolog.music.NotationException;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.harmolog.music.Place;
import org.harmolog.project.Document;
import org.harmolog.project.Edit;
import org.harmolog.recognize.Alternative;
import org.harmolog.select.PlaceRange;

/** Lays corrections and marks over a piece whose chords are not inferred again. */
public final class PieceEdits {
  /** The name of the marks that show where a correction holds. */
  public static final String CORRECTED = "corrected";

  private PieceEdits() {}

  /** Where an edit's passage now is. */
  public static List<Passage> passages(Piece piece, Edit edit) {
    return new PlaceRange(piece, edit.from(), edit.to(), false).passages();
  }

  /** Does something with each of some edits. One that no longer fits the piece is a warning. */
  static void each(Piece piece, List<Edit> edits, Consumer<Problem> warnings, Consumer<Edit> work) {
    for (Edit edit : edits) {
      try {
        work.accept(edit);
      } catch (NotationException e) {
        warnings.accept(
            new Problem(
                piece.title(),
                0,
                "the " + said(edit) + " is kept, but not used: " + e.getMessage()));
      }
    }
  }

  private static String said(Edit edit) {
    if (!edit.name().equals(Edit.CHORD) || edit.step() == 0) {
      return ("mark " + edit.name() + " " + edit.value()).strip();
    }
    return ("correction " + Held.shown(edit.value())).strip();
  }

  /** The chords of a passage, as a mark remembers them. */
  static String spelled(Passage passage) {
    return IntStream.rangeClosed(passage.first(), passage.last())
        .mapToObj(i -> passage.piece().chord(i).harte())
        .collect(Collectors.joining(" "));
  }

  /** Where a mark is, unless its chords have been typed over. */
  public static List<Passage> ofMark(Piece piece, Edit row) {
    List<Passage> passages = passages(piece, row);
    if (!row.was().isEmpty() && !spelled(passages.get(0)).equals(row.was())) {
      throw new NotationException(passages.get(0).where() + " no longer has its chords");
    }
    return passages;
  }

  static List<Edit> ofChords(List<Edit> corrections) {
    return corrections.stream().filter(edit -> edit.name().equals(Edit.CHORD)).toList();
  }

  static Optional<Key> key(List<Edit> corrections) {
    return Document.setting(corrections, Edit.KEY).map(Key::parse);
  }

  /** A piece with its key and its chords corrected. */
  static Piece corrected(Piece piece, List<Edit> corrections, Consumer<Problem> warnings) {
    Piece keyed = key(corrections).map(HomeKey::given).map(piece::withKey).orElse(piece);
    return held(keyed, ofChords(corrections), true, warnings);
  }

  /**
   * A piece with the local keys of some corrections, and with their chords if {@code chords}. A
   * correction of a written chord lapses when that chord is written anew.
   */
  static Piece held(Piece piece, List<Edit> edits, boolean chords, Consumer<Problem> warnings) {
    if (edits.isEmpty()) {
      return piece;
    }
    List<Event> events = new ArrayList<>(piece.events());
    Map<Integer, String> values = new TreeMap<>();
    each(
        piece,
        edits,
        warnings,
        edit -> {
          Alternative held = Held.parse(edit.value());
          Passage passage = passages(piece, edit).get(0);
          Chord written = piece.chord(passage.first());
          if (chords
              && held.chord().isPresent()
              && !edit.was().isEmpty()
              && !Chord.parse(edit.was()).equals(written)) {
            throw new NotationException(passage.where() + " now has " + written);
          }
          for (int i = passage.first(); i <= passage.last(); i++) {
            Event before =
                edit.value().isEmpty() ? new Event(piece.chord(i), piece.place(i)) : events.get(i);
            events.set(i, event(before, chords ? held.chord() : Optional.empty(), held.key()));
            values.put(i, edit.value());
          }
        });
    Piece changed = events.equals(piece.events()) ? piece : piece.withEvents(events);
    return flagged(chords ? changed.withUncertainty(null) : changed, values);
  }

  private static Event event(Event old, Optional<Chord> chord, Optional<Key> key) {
    Place place = old.place();
    return new Event(
        chord.orElse(old.chord()),
        new Place(place.position(), place.time(), key.orElse(place.localKey()), place.section()));
  }

  /** A piece with a mark at each index that has a value which is not empty. */
  static Piece flagged(Piece piece, Map<Integer, String> values) {
    List<Mark> marks = new ArrayList<>(piece.marks());
    values.forEach(
        (index, value) -> {
          if (!value.isEmpty()) {
            marks.add(new Mark(CORRECTED, value, index, index));
          }
        });
    return piece.withMarks(marks);
  }

  /** A piece with the marks of some rows. */
  static Piece marked(Piece piece, List<Edit> rows, Consumer<Problem> warnings) {
    List<Mark> marks = new ArrayList<>();
    each(
        piece,
        rows,
        warnings,
        row ->
            ofMark(piece.whole(), row)
                .forEach(
                    own -> marks.add(new Mark(row.name(), row.value(), own.first(), own.last()))));
    return marks.isEmpty() ? piece : piece.marked(marks);
  }
}
