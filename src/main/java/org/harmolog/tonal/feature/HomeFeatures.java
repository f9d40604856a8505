package org.harmolog.tonal.feature;

import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.harmolog.inference.LogScores;
import org.harmolog.music.Chord;
import org.harmolog.theory.KeyCode;
import org.harmolog.theory.RootedCode;

/**
 * The evidence for a piece's home key. Shares of the piece stand in for counts, so that a long
 * piece does not seem certain for its length alone.
 */
public final class HomeFeatures {
  /** A feature that holds throughout a piece has this amount. */
  private static final double WHOLE = 4;

  /** A local key with less than this probability is passed over. */
  private static final double FAINT = 0.01;

  /** The most bars of a fragment, a phrase and a section. */
  private static final double[] SIZES = {4.5, 9, 20};

  /** Over so many bars from the start or the end, a chord's weight there falls to 1/e. */
  private static final double EDGE_BARS = 8;

  private final Changes changes;
  private final FeatureSink sink;
  private final int size;

  /** The changes at which the root or the class changes. */
  private final int[] moves;

  private HomeFeatures(Changes changes, FeatureSink sink) {
    this.changes = changes;
    this.sink = sink;
    size = (int) DoubleStream.of(SIZES).filter(bars -> changes.totalBars() > bars).count();
    moves = changes.moves();
  }

  /** {@code local} is the probability of each key at each change, from its neighbours alone. */
  public static void of(Changes changes, double[][] local, FeatureSink sink) {
    if (changes.size() == 0) {
      return;
    }
    HomeFeatures features = new HomeFeatures(changes, sink);
    features.content();
    features.ends();
    features.phrases();
    features.motions();
    features.localKeys(local);
    features.edges(local);
    features.basses();
    features.landings();
    features.outline();
    features.plans();
    features.oneScale();
  }

  private void chord(Cue cue, int kindOfCase, int i, double amount) {
    ChordKinds.Kind kind = changes.kind(i);
    sink.add(
        LocalFeatures.single(
            cue,
            kindOfCase,
            cue.shape() == Cue.Shape.CATEGORY ? kind.category() : kind.chordClass()),
        changes.root(i),
        amount);
  }

  private void content() {
    double[] time = new double[RootedCode.count(ChordKinds.CLASSES.names().size())];
    double[] notes = new double[RootedCode.ROOTS];
    for (int i = 0; i < changes.size(); i++) {
      double share = changes.bars(i) / changes.totalBars();
      time[changes.code(i)] += share;
      chord(Cue.EXACT_FIT, 0, i, WHOLE * share);
      sink.add(LocalFeatures.single(Cue.BASS_FIT, 0, 0), bass(i), WHOLE * share);
      for (int rest = changes.kind(i).tones(); rest != 0; rest &= rest - 1) {
        notes[RootedCode.tone(changes.root(i), Integer.numberOfTrailingZeros(rest))] += share;
      }
    }
    int longest = LogScores.best(time);
    for (int code = 0; code < time.length; code++) {
      if (time[code] > 0) {
        sink.add(
            LocalFeatures.single(Cue.FIT, 0, RootedCode.kind(code)),
            RootedCode.root(code),
            WHOLE * time[code]);
        sink.add(
            LocalFeatures.single(Cue.PRESENT, 0, RootedCode.kind(code)),
            RootedCode.root(code),
            0.3);
      }
    }
    if (DoubleStream.of(time).filter(share -> share > time[longest] - 1e-6).count() == 1) {
      sink.add(
          LocalFeatures.single(Cue.LONGEST, size, RootedCode.kind(longest)),
          RootedCode.root(longest),
          1);
    }
    for (int note = 0; note < notes.length; note++) {
      if (notes[note] > 0) {
        sink.add(LocalFeatures.single(Cue.SCALE, size, 0), note, Math.min(1, 8 * notes[note]));
      }
    }
  }

  /** Two or three chords are a fragment, whose first chord says little. */
  private double openingAmount() {
    return moves.length == 2 || moves.length == 3 ? (moves.length - 2) / 2.0 : 1;
  }

  private void ends() {
    int last = changes.size() - 1;
    chord(Cue.OPENING, 0, 0, openingAmount());
    chord(Cue.CLOSING, 0, last, 1);
    chord(Cue.EXACT_OPENING, size, 0, 1);
    chord(Cue.EXACT_CLOSING, size, last, 1);
    for (int i = last; i >= 0; i--) {
      int chordClass = changes.kind(i).chordClass();
      if (chordClass == ChordKinds.MAJOR || chordClass == ChordKinds.MINOR) {
        chord(Cue.LAST_REST, 0, i, 0.5);
        break;
      }
    }
  }

  private void phrases() {
    shared(Cue.SECTION_START, changes::opensSection, openingAmount());
    shared(Cue.SECTION_END, i -> i + 1 < changes.size() && changes.closesSection(i), 1);
    shared(Cue.PHRASE_START, i -> changes.beginsOn(i, 4), 1);
    shared(Cue.PHRASE_END, i -> changes.ends(i, 4), 1);
  }

  /** Divides an amount among the changes that pass a test. */
  private void shared(Cue cue, IntPredicate test, double amount) {
    int[] passing = IntStream.range(0, changes.size()).filter(test).toArray();
    for (int i : passing) {
      chord(cue, 0, i, amount / passing.length);
    }
  }

  private void motions() {
    for (int i = 1; i < moves.length; i++) {
      series(Cue.MOTION, 0, i - 1, i, WHOLE / moves.length);
      if (i == 1) {
        series(Cue.FIRST_MOTION, 0, 0, 1, 0.5);
      } else {
        series(Cue.THREE, 0, i - 2, i, WHOLE / moves.length);
      }
      if (i >= moves.length - 4) {
        series(Cue.LAST_MOTION, 0, i - 1, i, 0.5);
      }
    }
  }

  private void series(Cue cue, int kindOfCase, int first, int last, double amount) {
    long feature = Feature.of(cue, kindOfCase);
    int root = changes.root(moves[first]);
    for (int i = first; i <= last; i++) {
      feature =
          Feature.with(
              feature,
              i - first,
              changes.kind(moves[i]).chordClass(),
              changes.root(moves[i]) - root);
    }
    sink.add(feature, root, amount);
  }

  /** The chords and keys near the start and the end, each counting less the further in it lies. */
  private void edges(double[][] local) {
    if (size < SIZES.length) {
      return;
    }
    double[] earlyKeys = new double[KeyCode.COUNT];
    double start = 0;
    for (int i = 0; i < changes.size(); i++) {
      double end = start + changes.bars(i);
      double early = nearEdge(start, end);
      double late = nearEdge(changes.totalBars() - end, changes.totalBars() - start);
      if (early > FAINT) {
        chord(Cue.EARLY, 0, i, WHOLE * early);
        for (int key = 0; key < earlyKeys.length; key++) {
          earlyKeys[key] += early * local[i][key];
        }
      }
      if (late > FAINT) {
        chord(Cue.LATE, 0, i, WHOLE * late);
      }
      start = end;
    }
    keys(Cue.EARLY_KEY, 0, earlyKeys, WHOLE);
  }

  /** The weight of the stretch between so many bars from an edge. All stretches add up to 1. */
  private static double nearEdge(double from, double to) {
    return Math.exp(-from / EDGE_BARS) - Math.exp(-to / EDGE_BARS);
  }

  private int bass(int i) {
    Chord chord = changes.chord(i);
    return RootedCode.tone(changes.root(i), chord.root().upTo(chord.bass()).semitones());
  }

  /** Inversions, and bass notes that are held under a change of root. */
  private void basses() {
    for (int i = 0; i < changes.size(); i++) {
      double amount = WHOLE * changes.bars(i) / changes.totalBars();
      if (changes.kind(i).inversion() > 0) {
        chord(Cue.INVERTED, changes.kind(i).inversion(), i, amount);
      }
      if (i > 0 && bass(i) == bass(i - 1) && changes.root(i) != changes.root(i - 1)) {
        sink.add(LocalFeatures.single(Cue.PEDAL, 0, 0), bass(i), amount);
      }
    }
  }

  /** Each motion with the place at which it arrives, and again if it arrives on a longer chord. */
  private void landings() {
    for (int i = 1; i < moves.length; i++) {
      if (!Double.isNaN(changes.onset(moves[i]))) {
        series(Cue.LANDING, changes.place(moves[i]), i - 1, i, WHOLE / moves.length);
      }
      if (changes.bars(moves[i]) > 1.4 * changes.bars(moves[i] - 1)) {
        series(Cue.HELD, 0, i - 1, i, WHOLE / moves.length);
      }
    }
  }

  /** The roots that occur, and the two chords of a vamp. */
  private void outline() {
    IntStream.of(moves)
        .map(changes::root)
        .distinct()
        .forEach(root -> sink.add(LocalFeatures.single(Cue.ROOT, size, 0), root, 1));
    if (changes.isVamp()) {
      series(Cue.VAMP, size, 0, 1, 3);
    }
  }

  private void localKeys(double[][] local) {
    double[] stay = new double[KeyCode.COUNT];
    for (int i = 0; i < local.length; i++) {
      for (int key = 0; key < stay.length; key++) {
        stay[key] += local[i][key] * changes.bars(i) / changes.totalBars();
      }
    }
    keys(Cue.STAY, size, stay, WHOLE);
    keys(Cue.FIRST_KEY, size, local[0], 1);
    keys(Cue.LAST_KEY, size, local[local.length - 1], 1);
  }

  private void keys(Cue cue, int kindOfCase, double[] probabilities, double amount) {
    for (int key = 0; key < probabilities.length; key++) {
      if (probabilities[key] > FAINT) {
        LocalFeatures.key(cue, kindOfCase, key, amount * probabilities[key], sink);
      }
    }
  }

  private void plans() {
    for (int plan : changes.plans()) {
      chord(Cue.PLAN, plan, 0, KeyPlans.AMOUNT);
      pair(Cue.PLAN_ENDS, plan, changes.code(0), changes.size() - 1, KeyPlans.AMOUNT);
    }
  }

  /**
   * The major scales that have every chord. Any other key needs a mode, which is likelier if the
   * piece opens or closes on its tonic.
   */
  private void oneScale() {
    int[] scales =
        IntStream.range(0, RootedCode.ROOTS)
            .filter(
                key ->
                    IntStream.range(0, changes.size())
                        .allMatch(i -> KeyAnchors.fits(changes, i, key)))
            .toArray();
    for (int scale : scales) {
      double amount = 1.0 / scales.length;
      LocalFeatures.key(Cue.ONE_SCALE, 0, scale, amount, sink);
      pair(Cue.ONE_SCALE, 1, RootedCode.of(ChordKinds.MAJOR, scale), 0, amount);
      pair(Cue.ONE_SCALE, 2, RootedCode.of(ChordKinds.MAJOR, scale), changes.size() - 1, amount);
    }
  }

  /** A feature of a class on a root, and a change. */
  private void pair(Cue cue, int kindOfCase, int first, int change, double amount) {
    long feature = LocalFeatures.single(cue, kindOfCase, RootedCode.kind(first));
    sink.add(
        Feature.with(
            feature,
            1,
            changes.kind(change).chordClass(),
            RootedCode.interval(first, changes.root(change))),
        RootedCode.root(first),
        amount);
  }
}
