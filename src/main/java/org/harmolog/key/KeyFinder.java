package org.harmolog.key;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.harmolog.io.Bundled;
import org.harmolog.io.TextFile;
import org.harmolog.music.Chord;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Key;
import org.harmolog.music.Mode;
import org.harmolog.music.Note;
import org.harmolog.music.Piece;
import org.harmolog.prolog.Prolog;
import org.harmolog.theory.KeyCode;
import org.harmolog.theory.RootedCode;
import org.jspecify.annotations.Nullable;

/** Estimates a missing key or mode, by the weights in {@code rules/keys.pl}. */
public final class KeyFinder {

  private final ChordClasses classes;
  private float @Nullable [] weights;

  public KeyFinder(Prolog prolog) {
    this.classes = new ChordClasses(prolog);
  }

  /** The piece with a whole key: its own, or an estimate that keeps what it states. */
  public Piece complete(Piece piece) {
    if (piece.homeKey().key().isPresent()) {
      return piece;
    }
    double[] scores = scores(piece);
    Note given = piece.homeKey().tonic();
    int best =
        IntStream.range(0, KeyCode.COUNT)
            .filter(key -> given == null || RootedCode.root(key) == given.pitchClass())
            .boxed()
            .max(Comparator.comparingDouble(key -> scores[key]))
            .orElseThrow();
    Key key = spell(best, piece);
    return piece.withKey(
        given != null
            ? new HomeKey(given, key.mode(), HomeKey.Origin.MODE_ESTIMATED)
            : new HomeKey(key.tonic(), key.mode(), HomeKey.Origin.ESTIMATED));
  }

  /** The log odds of each key, from the chords alone. */
  public double[] scores(Piece piece) {
    KeyEvidence evidence = new KeyEvidence(piece, classes);
    float[] known = weights();
    double[] amounts = evidence.amounts();
    double[] scores = new double[KeyCode.COUNT];
    for (int key = 0; key < KeyCode.COUNT; key++) {
      int[] items = evidence.weightsIn(key);
      for (int i = 0; i < items.length; i++) {
        scores[key] += amounts[i] * known[items[i]];
      }
    }
    return scores;
  }

  /** Takes other weights than those that ship. */
  public void use(TextFile file) {
    weights = KeyWeights.read(file, classes);
  }

  private float[] weights() {
    weights = weights == null ? KeyWeights.read(Bundled.text("rules/keys.pl"), classes) : weights;
    return weights;
  }

  /** Spells the tonic as the piece does, or else so that the key lies among the piece's roots. */
  public static Key spell(int key, Piece piece) {
    Mode mode = KeyCode.mode(key);
    List<Note> roots =
        IntStream.range(0, piece.size())
            .mapToObj(piece::chord)
            .filter(Chord::hasRoot)
            .map(Chord::root)
            .toList();
    double centre =
        roots.stream().mapToInt(Note::fifths).average().orElse(0) + (mode == Mode.MAJOR ? -1 : 1);
    int usual = Note.ofPitchClass(key).fifths();
    return new Key(
        roots.stream()
            .filter(root -> root.pitchClass() == RootedCode.root(key))
            .findFirst()
            .orElseGet(() -> new Note(usual + 12 * (int) Math.round((centre - usual) / 12))),
        mode);
  }
}
