package org.harmolog.lab.experiment.tonal;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.harmolog.grammar.Lattice;
import org.harmolog.lab.train.keys.TonalTrainer;
import org.harmolog.music.Chord;
import org.harmolog.music.Key;
import org.harmolog.music.Note;
import org.harmolog.music.Piece;
import org.harmolog.theory.KeyCode;
import org.harmolog.tonal.TonalAnalyser;

/** Hides the keys of pieces, and counts how often the tonal analysis finds them again. */
public final class KeyTrials {
  private static final int SECTION_BARS = 8;

  private final TonalAnalyser analyser;
  private final Tally tally;

  public KeyTrials(TonalAnalyser analyser, Tally tally) {
    this.analyser = analyser;
    this.tally = tally;
  }

  /** The local key of each change, from chord symbols of a bar each. */
  public void localKeys(Piece piece, boolean withBasses, String measure) {
    int[] at = Lattice.sounding(piece);
    List<Chord> chords =
        IntStream.of(at)
            .mapToObj(piece::chord)
            .map(chord -> withBasses ? chord : chord.over(chord.root()))
            .toList();
    Piece found = analyser.complete(Retyping.bare(piece, chords));
    for (int i = 0; i < at.length; i++) {
      boolean right = KeyCode.of(found.localKey(i)) == KeyCode.of(piece.localKey(at[i]));
      tally.add(measure, right);
    }
  }

  /**
   * The keys in which a piece begins and ends, from its chord symbols in their bars or at a bar
   * each.
   */
  public void bothKeys(Piece piece, boolean withRhythm, String measure) {
    Piece found =
        analyser.complete(
            withRhythm
                ? Retyping.keyless(piece)
                : Retyping.bare(piece, Retyping.changes(piece, true)));
    tally.add(
        measure,
        KeyCode.of(found.localKey(0)) == KeyCode.of(piece.markedKey(0))
            && KeyCode.of(found.localKey(found.size() - 1))
                == KeyCode.of(piece.markedKey(piece.size() - 1)));
  }

  /** The tonic and mode of a whole piece. Modes with the same third count as one. */
  public void homeKey(Piece piece, String measure) {
    Piece found = analyser.complete(Retyping.keyless(piece));
    tally.add(
        measure,
        KeyCode.of(found.key()) == KeyCode.of(piece.key()),
        found.tonality().orElseThrow().keys().getOrDefault(found.key(), 0.0));
  }

  public void tonic(Piece piece, String measure) {
    tonic(Retyping.keyless(piece), requireNonNull(piece.homeKey().tonic()), measure);
  }

  /** The tonic of each section alone, cut to eight bars. */
  public void sectionTonics(Piece piece, String measure) {
    Retyping.sections(piece, SECTION_BARS)
        .forEach(
            section -> tonic(Retyping.excerpt(section), tonicAt(piece, section.first()), measure));
  }

  /** The tonic that the source gives at a chord. */
  public static Note tonicAt(Piece piece, int index) {
    Key marked = piece.place(index).localKey();
    return marked != null ? marked.tonic() : requireNonNull(piece.homeKey().tonic());
  }

  private void tonic(Piece keyless, Note truth, String measure) {
    Piece found = analyser.complete(keyless);
    int tonic = found.key().tonic().pitchClass();
    double probability =
        found.tonality().orElseThrow().keys().entrySet().stream()
            .filter(key -> key.getKey().tonic().pitchClass() == tonic)
            .mapToDouble(Map.Entry::getValue)
            .sum();
    tally.add(measure, tonic == truth.pitchClass(), probability);
  }

  public void style(Piece piece, String measure) {
    tally.add(measure, analyser.style(piece) == TonalTrainer.styleOf(piece));
  }
}
