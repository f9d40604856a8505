package org.harmolog.sequence;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.grammar.Lattice;
import org.harmolog.inference.LogScores;
import org.harmolog.music.Chord;
import org.harmolog.music.Key;
import org.harmolog.music.Piece;
import org.harmolog.music.Style;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Term;
import org.harmolog.theory.KeyCode;
import org.harmolog.theory.RootedCode;
import org.harmolog.tonal.feature.ChordKinds;

/**
 * Which note a style puts in the bass, and what that says of the next chord. Its score is to be
 * added to that of a {@link SequenceModel}, which knows no basses: it is the log probability of an
 * inversion after the chord before, and what the figure of that chord changes in the log
 * probability of this one's word. With no counts it is always 0. Any thread may use it.
 */
public final class BassModel {
  /** The name of its term. */
  public static final String TERM = "bass";

  /** A vaguer guess weighs as so many cases beside the counts that refine it. */
  private static final double PRIOR_CASES = 8;

  /** A bass that is no tone of its chord is one of about so many notes. */
  private static final int FOREIGN_NOTES = 8;

  private static final int MODES = 2;
  private static final int CONTEXTS = BassFigures.COUNT + 1;
  private static final Term OFFERED = Words.FACTS.of("inversion_offered", 2).get(0);

  private final Style style;
  private final boolean empty;

  /** By the mode and the figure before, the counts of the next; null if there are none. */
  private final int[][] follows = new int[MODES * CONTEXTS][];

  private final int[][] byFigure = new int[MODES][BassFigures.COUNT];
  private final int[] byMode = new int[MODES];
  private final int[][] byInversion = new int[2][BassFigures.INVERSIONS];

  /** By the mode and a word, the counts of the next word. */
  private final int[][][] byWord = new int[MODES][Words.COUNT][Words.COUNT];

  /** By an inversion, the counts of the inversion before and the root's move: the bass's motion. */
  private final int[][] motions =
      new int[BassFigures.INVERSIONS][BassFigures.INVERSIONS * RootedCode.ROOTS];

  /** For a chord by its category and degree, in root position, the figure that it stands for. */
  private final Map<Integer, Integer> meant = new HashMap<>();

  /** By a figure and the next word, the cost of a move that is taught to be a fault. */
  private final Map<List<Integer>, Double> faults = new HashMap<>();

  private final Map<Integer, double[]> scores = new ConcurrentHashMap<>();

  BassModel(BassCounts counts, Style style) {
    this.style = style;
    empty = counts.counts().isEmpty();
    counts.counts().forEach(this::add);
    for (Term fact : Words.FACTS.of("bass_moves_as", 3)) {
      if (fact.arg(0).is(style.toString(), 0)) {
        meant.put(Words.chord(Chord.parse(Expect.text(fact.arg(1)))), figure(fact.arg(2)));
      }
    }
    for (Term fact : Words.FACTS.of("faulty_move", 4)) {
      if (fact.arg(0).is(style.toString(), 0)) {
        faults.put(
            List.of(figure(fact.arg(1)), BassFigures.word(figure(fact.arg(2)))),
            Expect.number(fact.arg(3)));
      }
    }
  }

  private int figure(Term symbol) {
    return BassFigures.of(Chord.parse(Expect.text(symbol)), 0, style);
  }

  private void add(BassCounts.Succession pair, int count) {
    int context = pair.mode() * CONTEXTS + pair.before();
    if (follows[context] == null) {
      follows[context] = new int[BassFigures.COUNT];
    }
    follows[context][pair.next()] += count;
    byFigure[pair.mode()][pair.next()] += count;
    byMode[pair.mode()] += count;
    byInversion[BassFigures.sevenths(pair.next())][BassFigures.inversion(pair.next())] += count;
    if (pair.before() != BassCounts.START) {
      byWord[pair.mode()][BassFigures.word(pair.before())][BassFigures.word(pair.next())] += count;
      motions[BassFigures.inversion(pair.next())][motion(pair.before(), pair.next())] += count;
    }
  }

  private static int motion(int before, int next) {
    return RootedCode.of(
        BassFigures.inversion(before),
        RootedCode.interval(BassFigures.word(before), BassFigures.word(next)));
  }

  /**
   * The inversions of a chord that the style has in a key, as {@code prolog/candidates.pl} says.
   */
  public List<Chord> inversions(Chord chord, Key key) {
    int code = KeyCode.of(key);
    int[] counts = byFigure[RootedCode.kind(code)];
    int root = BassFigures.inRootPosition(BassFigures.of(chord, code, style));
    double least =
        Math.max(
            Expect.number(OFFERED.arg(0))
                * Arrays.stream(counts, root, root + BassFigures.INVERSIONS).sum(),
            Expect.number(OFFERED.arg(1)) * byMode[RootedCode.kind(code)]);
    return allInversions(chord).stream()
        .filter(inverted -> counts[BassFigures.of(inverted, code, style)] > least)
        .toList();
  }

  /** A chord over its third, its fifth and its seventh, as far as it has them. */
  public static List<Chord> allInversions(Chord chord) {
    return chord.tones().stream()
        .filter(tone -> List.of(3, 5, 7).contains(tone.number()))
        .map(tone -> chord.over(chord.root().plus(tone)))
        .toList();
  }

  /**
   * The score of a chord after another, in its own local key. At the start, {@code before} is
   * {@link Chord#NONE}. Silence and a chord that is held score 0.
   */
  public double score(Chord before, Chord chord, Key key) {
    int code = KeyCode.of(key);
    return chord.hasRoot() && !chord.equals(before)
        ? after(before, code)[BassFigures.of(chord, code, style)]
        : 0;
  }

  /** The scores of all the chords of a path through the slots of an outline. */
  public double score(Piece outline, List<Chord> path) {
    return IntStream.range(0, path.size())
        .mapToDouble(
            slot ->
                score(
                    slot == 0 ? Chord.NONE : path.get(slot - 1),
                    path.get(slot),
                    outline.localKey(slot)))
        .sum();
  }

  /**
   * Those scores for the candidates of an outline's slots. The first slot's is in the link to the
   * second. They serve one thread.
   */
  public Links links(Piece outline, Lattice lattice) {
    return new Links() {
      private final int[][] figures = new int[lattice.size()][];
      private final double[][][] rows = new double[lattice.size()][][];
      private final double[] openings =
          chords(0)
              .mapToDouble(chord -> BassModel.this.score(Chord.NONE, chord, outline.localKey(0)))
              .toArray();

      private Stream<Chord> chords(int slot) {
        return lattice.places().get(slot).stream().map(Lattice.Candidate::chord);
      }

      @Override
      public double score(int slot, int before, int candidate) {
        if (figures[slot] == null) {
          int key = KeyCode.of(outline.localKey(slot));
          figures[slot] =
              chords(slot)
                  .mapToInt(chord -> chord.hasRoot() ? BassFigures.of(chord, key, style) : -1)
                  .toArray();
          rows[slot] = chords(slot - 1).map(chord -> after(chord, key)).toArray(double[][]::new);
        }
        int figure = figures[slot][candidate];
        return (slot == 1 ? openings[before] : 0) + (figure < 0 ? 0 : rows[slot][before][figure]);
      }
    };
  }

  /** The score of each figure after a chord. */
  private double[] after(Chord chord, int key) {
    int mode = RootedCode.kind(key);
    int written = chord.hasRoot() ? BassFigures.of(chord, key, style) : BassCounts.START;
    int heard =
        chord.hasRoot() && BassFigures.inversion(written) == 0
            ? meant.getOrDefault(RootedCode.transposed(Words.chord(chord), -key), written)
            : written;
    return scores.computeIfAbsent(
        (mode * CONTEXTS + written) * CONTEXTS + heard,
        fresh -> empty ? new double[BassFigures.COUNT] : after(mode, written, heard));
  }

  private double[] after(int mode, int written, int heard) {
    int[] counts =
        Objects.requireNonNullElseGet(
            follows[mode * CONTEXTS + heard], () -> new int[BassFigures.COUNT]);
    double[] corrections =
        heard == BassCounts.START
            ? new double[Words.COUNT]
            : corrections(mode, written, heard, counts);
    double[] all = new double[BassFigures.COUNT];
    for (int root = 0; root < BassFigures.COUNT; root += BassFigures.INVERSIONS) {
      double[] chances = refined(guess(mode, heard, root), counts, root);
      chances[ChordKinds.FOREIGN_BASS] /= FOREIGN_NOTES;
      for (int inversion = 0; inversion < chances.length; inversion++) {
        all[root + inversion] =
            root + inversion == written
                ? 0
                : Math.log(chances[inversion]) + corrections[BassFigures.word(root)];
      }
    }
    return all;
  }

  /**
   * The chances of a chord's inversions, by how it usually stands and by the motion of the bass.
   */
  private double[] guess(int mode, int before, int root) {
    double[] ofAny =
        refined(even(BassFigures.INVERSIONS), byInversion[BassFigures.sevenths(root)], 0);
    double[] chances = refined(ofAny, byFigure[mode], root);
    for (int inversion = 0; before != BassCounts.START && inversion < chances.length; inversion++) {
      int[] counts = motions[inversion];
      chances[inversion] *=
          (counts[motion(before, root)] + 1.0) / (IntStream.of(counts).sum() + counts.length);
    }
    return LogScores.normalised(chances);
  }

  /** For each word, how much likelier it is after a figure than after its word in any form. */
  private double[] corrections(int mode, int written, int heard, int[] counts) {
    int[] words = new int[Words.COUNT];
    for (int figure = 0; figure < counts.length; figure++) {
      words[BassFigures.word(figure)] += counts[figure];
    }
    double[] plain = refined(even(Words.COUNT), byWord[mode][BassFigures.word(written)], 0);
    double[] usual = refined(even(Words.COUNT), byWord[mode][BassFigures.word(heard)], 0);

    double[] figured = refined(usual, words, 0);
    return IntStream.range(0, Words.COUNT)
        .mapToDouble(
            word ->
                Math.log(figured[word] / plain[word])
                    - faults.getOrDefault(List.of(heard, word), 0.0))
        .toArray();
  }

  private static double[] even(int size) {
    double[] chances = new double[size];
    Arrays.fill(chances, 1.0 / size);
    return chances;
  }

  /** A guess, after the counts that begin at an index. */
  private static double[] refined(double[] guess, int[] counts, int from) {
    double total =
        Arrays.stream(counts, from, from + guess.length).asDoubleStream().sum() + PRIOR_CASES;
    return IntStream.range(0, guess.length)
        .mapToDouble(i -> (counts[from + i] + PRIOR_CASES * guess[i]) / total)
        .toArray();
  }
}
