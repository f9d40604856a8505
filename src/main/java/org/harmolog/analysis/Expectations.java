package org.harmolog.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.harmolog.grammar.Lattice;
import org.harmolog.music.Key;
import org.harmolog.music.Piece;
import org.harmolog.music.Style;
import org.harmolog.sequence.BassModel;
import org.harmolog.sequence.SequenceCounts;
import org.harmolog.sequence.SequenceModel;
import org.harmolog.sequence.Words;
import org.harmolog.theory.KeyCode;

/** What the sequence model expects in a piece, given its likely styles and keys. */
public final class Expectations {
  /** A style or a key that is less likely than this has no say. */
  private static final double FAINT = 0.1;

  private final Analyser analyser;
  private final Function<Style, SequenceCounts> counts;

  public Expectations(Analyser analyser, Function<Style, SequenceCounts> counts) {
    this.analyser = analyser;
    this.counts = counts;
  }

  /**
   * For each chord, minus the binary logarithm of its probability after those before it. The model
   * predicts changes, so silence and a chord that is held have no number.
   */
  public double[] surprise(Piece given) {
    double[] bits = new double[given.size()];
    Arrays.fill(bits, Double.NaN);
    int[] changes = Lattice.sounding(given);
    if (changes.length == 0) {
      return bits;
    }
    Piece piece = analyser.tonal().complete(given);
    SequenceModel model = model(piece, IntStream.of(changes));
    int[] chords = IntStream.of(changes).map(index -> Words.chord(piece.chord(index))).toArray();
    for (int place = 0; place < chords.length; place++) {
      double logProbability = model.after(chords, place, place).terms(chords[place]).sum();
      bits[changes[place]] = -logProbability / Math.log(2);
    }
    return bits;
  }

  /** The model whose places are these chords of a piece. */
  public SequenceModel model(Piece piece, IntStream indexes) {
    List<Map<Integer, Double>> keys = indexes.mapToObj(index -> keysAt(piece, index)).toList();
    return new SequenceModel(styles(piece), keys::get);
  }

  BassModel basses(Style style) {
    return counts.apply(style).basses();
  }

  /** The style, and any other likely one that counts the same words. */
  private List<SequenceModel.Weighted> styles(Piece piece) {
    Style style = analyser.style(piece);
    Map<Style, Double> likely =
        analyser.forcedGrammar().isPresent() ? Map.of() : piece.tonality().orElseThrow().styles();
    List<SequenceModel.Weighted> styles = new ArrayList<>();
    styles.add(new SequenceModel.Weighted(counts.apply(style), likely.getOrDefault(style, 1.0)));
    likely.forEach(
        (other, share) -> {
          if (other != style && share >= FAINT && Words.areAlike(style, other)) {
            styles.add(new SequenceModel.Weighted(counts.apply(other), share));
          }
        });
    return styles;
  }

  /** Where the piece is at home, every likely home key has a say. */
  private static Map<Integer, Double> keysAt(Piece piece, int index) {
    Key local = piece.localKey(index);
    Map<Integer, Double> keys = new LinkedHashMap<>(Map.of(KeyCode.of(local), 1.0));
    if (local.equals(piece.key())) {
      piece
          .tonality()
          .orElseThrow()
          .keys()
          .forEach(
              (key, chance) -> {
                if (chance >= FAINT / 2) {
                  keys.put(KeyCode.of(key), chance);
                }
              });
    }
    return keys;
  }
}
