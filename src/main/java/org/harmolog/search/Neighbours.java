package org.harmolog.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.harmolog.inference.LongIds;
import org.harmolog.music.Chord;
import org.harmolog.music.Note;
import org.harmolog.pattern.table.EncodedChanges;
import org.harmolog.theory.RootedCode;

/** Counts the chords on one side of the matches, measured as the progression's own chords are. */
final class Neighbours {
  /** Root distances on the line of fifths are stored with this added, to keep them positive. */
  private static final int OFFSET = 1 << 16;

  private final EncodedChanges symbols;
  private final Progression progression;
  private final LongIds kinds = new LongIds();

  /** A symbol of each kind, which gives its tones. */
  private int[] examples = new int[16];

  private int[] counts = new int[16];
  private int edges;

  Neighbours(EncodedChanges symbols, Progression progression) {
    this.symbols = symbols;
    this.progression = progression;
  }

  /** Counts the edge of a piece, or of what is kept of it. */
  void countEdges(int count) {
    edges += count;
  }

  /**
   * Counts the change at {@code at}.
   *
   * @param inside the match's own change beside it, whose key it is heard in
   * @param tonic the pitch class that the match took for its tonic, or -1
   */
  void count(int[] changes, int at, int inside, int tonic) {
    count(changes[at], changes[at], changes[inside], tonic, 1);
  }

  /** The same for some changes that have the tones of one symbol and the root of another. */
  void count(int tones, int root, int inside, int tonic, int count) {
    int quality = symbols.quality(tones);
    int fifths = quality == 0 ? 0 : fifthsAboveTonic(symbols.rootFifths(root), inside, tonic);
    add((long) quality << Integer.SIZE | (fifths + OFFSET), tones, count);
  }

  private void add(long key, int example, int count) {
    int kind = kinds.add(key);
    if (kind == counts.length) {
      counts = Arrays.copyOf(counts, 2 * kind);
      examples = Arrays.copyOf(examples, 2 * kind);
    }
    examples[kind] = example;
    counts[kind] += count;
  }

  void addAll(Neighbours other) {
    long[] keys = other.kinds.keys();
    IntStream.range(0, keys.length)
        .forEach(kind -> add(keys[kind], other.examples[kind], other.counts[kind]));
    edges += other.edges;
  }

  private int fifthsAboveTonic(int root, int inside, int tonic) {
    if (tonic >= 0) {
      return Note.ofPitchClass(new Note(root).pitchClass() - tonic).fifths();
    }
    if (progression.namedFrom().isPresent()) {
      return root;
    }
    return root - symbols.tonicFifths(inside, progression.frame() == Progression.Frame.LOCAL_KEY);
  }

  /** The matches with no chord on this side. */
  int edges() {
    return edges;
  }

  /**
   * Gives each kind of chord, moved so that its tonic is C, and its count. Roots that sound alike
   * are spelled alike.
   */
  void forEach(BiConsumer<Chord, Integer> visitor) {
    long[] keys = kinds.keys();
    Map<Long, Note> commonestSpelling = new HashMap<>();
    List<Integer> commonestFirst =
        IntStream.range(0, keys.length)
            .boxed()
            .sorted(Comparator.comparingInt(kind -> -counts[kind]))
            .toList();
    for (int kind : commonestFirst) {
      Chord chord = symbols.chord(examples[kind]);
      Note spelled = new Note((int) keys[kind] - OFFSET);
      long sound = (keys[kind] >>> Integer.SIZE) * RootedCode.ROOTS + spelled.pitchClass();
      Note root = commonestSpelling.computeIfAbsent(sound, first -> spelled);
      visitor.accept(
          chord.hasRoot() ? Chord.of(root, chord.tones(), root) : Chord.NONE, counts[kind]);
    }
  }
}
