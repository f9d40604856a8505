package org.harmolog.tonal.feature;

import java.util.stream.IntStream;
import org.harmolog.prolog.term.Expect;
import org.harmolog.theory.KeyCode;
import org.harmolog.theory.RootedCode;

/** The evidence for the key at each change of a piece, and for a new key from there on. */
public final class LocalFeatures {
  /**
   * The chords that count as coming soon, or as having come just before, lie this many changes away
   * at most.
   */
  private static final int REACH = 6;

  private static final double NEAR = 0.5;

  /** A chord that stands apart is rare, and alone must pay for two changes of key. */
  private static final double APART = 10;

  /** A spelling is judged beside the roots within so many changes. */
  private static final int SPELLING_REACH = 8;

  /** The feature of a change of key in a piece whose home key is known. */
  public static final long HOME_KNOWN = Feature.of(Cue.BOUNDARY, 5);

  private static final double[] HELD_BARS =
      ChordKinds.FACTS.of("key_held_", 2).stream()
          .mapToDouble(fact -> Expect.number(fact.arg(1)))
          .toArray();

  private final Changes changes;

  public LocalFeatures(Changes changes) {
    this.changes = changes;
  }

  /** The features of being in a key at a change. */
  public void at(int i, FeatureSink sink) {
    ChordKinds.Kind kind = changes.kind(i);
    int root = changes.root(i);
    sink.add(single(Cue.CHORD, 0, kind.category()), root, 1);
    for (int rest = kind.tones(); rest != 0; rest &= rest - 1) {
      sink.add(
          single(Cue.TONE, 0, 0), RootedCode.tone(root, Integer.numberOfTrailingZeros(rest)), NEAR);
    }
    if (kind.inversion() > 0) {
      sink.add(single(Cue.BASS, kind.inversion(), kind.chordClass()), root, 1);
    }
    spelling(i, sink);
    timing(i, sink);
    neighbours(i, sink);
    changes.cadences().features(i, sink);
    apart(i, sink);
    if (i == 0) {
      plans(Cue.PLAN_START, changes.code(i), sink);
    }
    if (i + 1 == changes.size()) {
      plans(Cue.PLAN_END, changes.code(i), sink);
    }
  }

  /** For each plan of the piece, a feature of a class on a root. */
  private void plans(Cue cue, int chord, FeatureSink sink) {
    for (int plan : changes.plans()) {
      sink.add(single(cue, plan, RootedCode.kind(chord)), RootedCode.root(chord), KeyPlans.AMOUNT);
    }
  }

  private void apart(int i, FeatureSink sink) {
    for (int held = 0; held < HELD_BARS.length; held++) {
      if (changes.bars(i) > HELD_BARS[held] - 0.01
          && !sharesScale(i, i - 1)
          && !sharesScale(i, i + 1)) {
        sink.add(single(Cue.APART, held, changes.kind(i).chordClass()), changes.root(i), APART);
      }
    }
  }

  private boolean sharesScale(int i, int other) {
    return other >= 0
        && other < changes.size()
        && (changes.root(i) == changes.root(other)
            || IntStream.range(0, KeyCode.COUNT)
                .anyMatch(
                    key ->
                        KeyAnchors.fits(changes, i, key) && KeyAnchors.fits(changes, other, key)));
  }

  private void spelling(int i, FeatureSink sink) {
    int from = Math.max(0, i - SPELLING_REACH);
    int to = Math.min(changes.size(), i + SPELLING_REACH + 1);
    int sum = 0;
    for (int j = from; j < to; j++) {
      sum += changes.chord(j).root().fifths() - changes.chord(i).root().fifths();
    }
    double sharper = -sum / (double) (to - from);
    if (Math.abs(sharper) > 2.5) {
      int far = Math.abs(sharper) > 4.5 ? 1 : 0;
      sink.add(
          single(Cue.SPELLING, sharper < 0 ? 1 - far : 2 + far, changes.kind(i).chordClass()),
          changes.root(i),
          1);
    }
  }

  private void timing(int i, FeatureSink sink) {
    int chordClass = changes.kind(i).chordClass();
    int root = changes.root(i);
    if (changes.opensSection(i)) {
      sink.add(single(Cue.PHRASE, i == 0 ? 0 : 2, chordClass), root, 1);
    }
    if (changes.closesSection(i)) {
      sink.add(single(Cue.PHRASE, i + 1 == changes.size() ? 1 : 3, chordClass), root, 1);
    }
    double bars = changes.bars(i);
    if (changes.isEven()) {
      return;
    }
    sink.add(
        single(
            Cue.LENGTH,
            Math.max(0, Math.min(3, 1 + Math.getExponent(1.1 * bars))),
            changes.kind(i).category()),
        root,
        1);
    double around =
        (changes.bars(Math.max(0, i - 1)) + changes.bars(Math.min(changes.size() - 1, i + 1))) / 2;
    if (bars > 1.4 * around || 1.4 * bars < around) {
      sink.add(single(Cue.STRESS, bars > around ? 1 : 0, chordClass), root, 1);
    }
    if (!Double.isNaN(changes.onset(i))) {
      sink.add(single(Cue.PLACE, changes.place(i), chordClass), root, 1);
      if (i > 0) {
        classes(Cue.ARRIVAL, changes.place(i), i - 1, i, sink);
      }
    }
  }

  private void neighbours(int i, FeatureSink sink) {
    int last = changes.size() - 1;
    if (i > 0) {
      categories(Cue.AFTER, i - 1, sink);
      int inversions =
          changes.kind(i - 1).inversion() * (ChordKinds.FOREIGN_BASS + 1)
              + changes.kind(i).inversion();
      classes(Cue.BASS_MOTION, inversions, i - 1, i, sink);
    }
    if (i < last) {
      categories(Cue.BEFORE, i, sink);
    }
    if (i > 1) {
      classes(Cue.ENDS_THREE, 0, i - 2, i, sink);
    }
    if (i > 0 && i < last) {
      classes(Cue.INSIDE_THREE, 0, i - 1, i + 1, sink);
    }
    if (i + 1 < last) {
      classes(Cue.BEGINS_THREE, 0, i, i + 2, sink);
    }
    for (int away = 2; away <= REACH; away++) {
      if (i + away <= last) {
        nearby(Cue.AHEAD, i + away, sink);
      }
      if (i - away >= 0) {
        nearby(Cue.BEHIND, i - away, sink);
      }
    }
  }

  private void nearby(Cue cue, int i, FeatureSink sink) {
    sink.add(single(cue, 0, changes.kind(i).chordClass()), changes.root(i), NEAR / 2);
  }

  /**
   * The features of the key at a change, given the home key. They speak of where the home lies from
   * that key.
   */
  public void underHome(int i, int home, FeatureSink sink) {
    int chordClass = KeyCode.isMinor(home) ? ChordKinds.MINOR : ChordKinds.MAJOR;
    sink.add(single(Cue.HOME, 0, chordClass), RootedCode.root(home), 1);
    if (i == 0) {
      sink.add(single(Cue.HOME, 1, chordClass), RootedCode.root(home), 1);
      plans(Cue.HOME_AT_START, RootedCode.of(chordClass, home), sink);
    }
    if (i + 1 == changes.size()) {
      sink.add(single(Cue.HOME, 2, chordClass), RootedCode.root(home), 1);
      plans(Cue.HOME_AT_END, RootedCode.of(chordClass, home), sink);
    }
  }

  /** The features of a key that begins at a change after the first. */
  public void entering(int i, FeatureSink sink) {
    classes(Cue.ENTERS, 0, i - 1, i, sink);
    classes(Cue.ENTERS, 0, i, Math.min(changes.size() - 1, i + 2), sink);
    changes.repeats().entering(i, sink);
    for (int plan : changes.plans()) {
      sink.add(Feature.of(Cue.PLAN_CHANGE, plan), 0, KeyPlans.AMOUNT);
    }

    if (changes.opensSection(i)) {
      sink.add(Feature.of(Cue.BOUNDARY, 0), 0, 1);
    }
    if (changes.isEven()) {
      return;
    }
    if (changes.bars(i - 1) > 1.9 * changes.bars(i)) {
      sink.add(Feature.of(Cue.BOUNDARY, 4), 0, 1);
    }
    if (changes.beginsOn(i, 4)) {
      sink.add(Feature.of(Cue.BOUNDARY, 1), 0, 1);
    } else if (!Double.isNaN(changes.onset(i))) {
      sink.add(Feature.of(Cue.BOUNDARY, changes.beginsOn(i, 1) ? 2 : 3), 0, 1);
    }
  }

  /** The features of a key that ends just before that change. */
  public void leaving(int i, FeatureSink sink) {
    classes(Cue.LEAVES, 0, Math.max(0, i - 2), i - 1, sink);
    classes(Cue.LEAVES, 0, i, i, sink);
  }

  /** The feature of coming from a key. Its root is that key's tonic. */
  public static void modulation(int from, FeatureSink sink) {
    key(Cue.MODULATION, 0, from, 1, sink);
  }

  /** A feature of a key, which is written as its tonic chord. */
  static void key(Cue cue, int kindOfCase, int key, double amount, FeatureSink sink) {
    int third = KeyCode.isMinor(key) ? ChordKinds.MINOR : ChordKinds.MAJOR;
    sink.add(single(cue, kindOfCase, third), RootedCode.root(key), amount);
  }

  static long single(Cue cue, int kindOfCase, int kind) {
    return Feature.with(Feature.of(cue, kindOfCase), 0, kind, 0);
  }

  private void categories(Cue cue, int first, FeatureSink sink) {
    long feature = single(cue, 0, changes.kind(first).category());
    sink.add(
        Feature.with(
            feature,
            1,
            changes.kind(first + 1).category(),
            changes.root(first + 1) - changes.root(first)),
        changes.root(first),
        1);
  }

  private void classes(Cue cue, int kindOfCase, int first, int last, FeatureSink sink) {
    long feature = Feature.of(cue, kindOfCase);
    for (int i = first; i <= last; i++) {
      feature =
          Feature.with(
              feature,
              i - first,
              changes.kind(i).chordClass(),
              changes.root(i) - changes.root(first));
    }
    sink.add(feature, changes.root(first), 1);
  }
}
