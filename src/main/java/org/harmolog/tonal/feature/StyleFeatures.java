package org.harmolog.tonal.feature;

/**
 * The evidence for a piece's style: its kinds of chord and the moves between them, in no key.
 * Lengths and spellings are left out, since they tell a source's habits more than a style.
 */
public final class StyleFeatures {
  /** More changes than this make a style no surer. */
  private static final int ENOUGH = 48;

  /** Holds for every piece. */
  private static final long PRIOR = Feature.of(Cue.BOUNDARY, 0);

  private static final long TENSION = Feature.of(Cue.SPELLING, 0);

  private StyleFeatures() {}

  public static void of(Changes changes, FeatureSink sink) {
    sink.add(PRIOR, 0, 1);
    double each = 2 * Math.sqrt(Math.min(changes.size(), ENOUGH)) / changes.size();
    for (int i = 0; i < changes.size(); i++) {
      ChordKinds.Kind kind = changes.kind(i);
      sink.add(LocalFeatures.single(Cue.CHORD, 0, kind.category()), 0, each);
      sink.add(LocalFeatures.single(Cue.BASS, kind.inversion(), kind.chordClass()), 0, each);
      if (kind.extended()) {
        sink.add(Feature.with(TENSION, 0, kind.chordClass(), 0), 0, each);
      }
      if (i > 0) {
        moves(changes, i, each, sink);
      }
    }
  }

  private static void moves(Changes changes, int i, double amount, FeatureSink sink) {
    ChordKinds.Kind kind = changes.kind(i);
    ChordKinds.Kind before = changes.kind(i - 1);
    int interval = changes.root(i) - changes.root(i - 1);
    sink.add(
        Feature.with(
            LocalFeatures.single(Cue.AFTER, 0, before.category()), 1, kind.category(), interval),
        0,
        amount);
    int inversions = before.inversion() * (ChordKinds.FOREIGN_BASS + 1) + kind.inversion();
    sink.add(
        Feature.with(
            LocalFeatures.single(Cue.BASS_MOTION, inversions, before.chordClass()),
            1,
            kind.chordClass(),
            interval),
        0,
        amount);
    if (i > 1) {
      int root = changes.root(i - 2);
      long two =
          Feature.with(
              LocalFeatures.single(Cue.THREE, 0, changes.kind(i - 2).chordClass()),
              1,
              before.chordClass(),
              changes.root(i - 1) - root);
      sink.add(Feature.with(two, 2, kind.chordClass(), changes.root(i) - root), 0, amount);
    }
  }
}
