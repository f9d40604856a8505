package org.harmolog.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.harmolog.explain.Claim;
import org.harmolog.grammar.Reading;
import org.harmolog.io.Numbers;
import org.harmolog.music.Event;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Key;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.harmolog.music.Place;
import org.harmolog.theory.KeyCode;
import org.harmolog.tonal.TonalAnalyser;

/**
 * Why a chord is in its key and not in another, by the terms of the tonal model. The other key is
 * weighed for the passage around the chord, and against an estimated home key for the whole piece
 * too.
 */
final class KeyRivalry {
  private static final int CUES_NAMED = 3;

  /** A cue is named if it weighs this share of the strongest on either side. */
  private static final double WORTH_NAMING = 0.25;

  private final Analyser analyser;
  private final Piece piece;
  private final Reading reading;
  private final Key rival;
  private final List<String> lines = new ArrayList<>();
  private final List<Claim> margins = new ArrayList<>();

  KeyRivalry(Analyser analyser, Analysis analysis, int place, Key rival) {
    this.analyser = analyser;
    this.piece = analysis.piece();
    this.reading = analysis.readings().get(place);
    this.rival = rival;
    if (KeyCode.of(rival) == KeyCode.of(reading.key())) {
      lines.add(sameKey());
    } else {
      weigh();
    }
  }

  /** The answer, in lines that could be read aloud. */
  List<String> plain() {
    return List.copyOf(lines);
  }

  /**
   * The margins over the rival: that of the whole piece if it is weighed, and then the passage's.
   */
  List<Claim> margins() {
    return List.copyOf(margins);
  }

  private String sameKey() {
    return rival.equals(reading.key())
        ? rival + " is the key that this passage is taken to be in."
        : rival
            + " has the same tonic and third as "
            + reading.key()
            + ", so the model weighs them as one key.";
  }

  private void weigh() {
    Claim local = analyser.tonal().localReasons(piece, reading.index(), rival);
    Passage passage = local.places().get(0);
    lines.add("In " + rival + " it would be " + numeralInRival(passage) + ".");
    boolean atHome = reading.key().equals(piece.key());
    boolean given = piece.homeKey().origin() == HomeKey.Origin.GIVEN;
    if (atHome && !given) {
      Claim home = analyser.tonal().homeReasons(piece, rival);
      tell("As the key of the whole piece", home);
      if (home.share() < 0 && !Certainty.isTie(home.share())) {
        lines.add(
            reading.key()
                + " stands because of what the source says or sounds like, which the chords alone do not show.");
      }
    }
    tell("For " + passage.where() + (atHome ? " alone" : ""), local);
    if (piece.place(reading.index()).localKey() != null) {
      lines.add(
          "The source marks "
              + reading.key()
              + " here, and a marked key stands whatever the odds.");
    } else if (atHome && given) {
      lines.add(
          "The home key is stated as " + piece.key() + ", and the odds take that for granted.");
    } else if (local.share() < 0 && !Certainty.isTie(local.share())) {
      lines.add(
          "The keys are chosen for the piece as a whole, which must stay in its home key for a time.");
    }
  }

  private String numeralInRival(Passage passage) {
    List<Event> events = new ArrayList<>();
    for (int i = 0; i < piece.size(); i++) {
      Place place = piece.place(i);
      Key key = passage.first() <= i && i <= passage.last() ? rival : piece.localKey(i);
      events.add(
          new Event(
              piece.chord(i), new Place(place.position(), place.time(), key, place.section())));
    }
    Analysis moved = analyser.analyse(piece.withEvents(events));
    return moved.readings().get(moved.placeOf(reading.index())).figured();
  }

  private void tell(String scope, Claim margin) {
    margins.add(margin);
    Key own = reading.key();
    String verdict =
        margin.share() > 0
            ? own + " fits better than " + rival
            : rival + " would fit better than " + own;
    lines.add(
        Certainty.isTie(margin.share())
            ? scope + ", " + rival + " fits just as well as " + own + "."
            : scope + ", " + verdict + ": " + Numbers.odds(margin.share()) + ".");
    String ours = cues(margin, 1);
    String theirs = cues(margin, -1);
    if (!ours.isEmpty()) {
      lines.add("In favour of " + own + ": " + ours + ".");
    }
    if (!theirs.isEmpty()) {
      lines.add("In favour of " + rival + ", with the numerals of " + own + ": " + theirs + ".");
    }
  }

  /** The strongest terms on one side: 1 is that of the chord's key, and -1 the rival's. */
  private static String cues(Claim margin, int side) {
    List<Claim> named =
        margin.parts().stream()
            .filter(term -> !term.rule().equals(TonalAnalyser.OTHER_EVIDENCE))
            .toList();
    double least =
        WORTH_NAMING * named.stream().mapToDouble(term -> Math.abs(term.share())).max().orElse(0);
    return named.stream()
        .filter(term -> side * term.share() >= least)
        .limit(CUES_NAMED)
        .map(Claim::rule)
        .collect(Collectors.joining("; "));
  }
}
