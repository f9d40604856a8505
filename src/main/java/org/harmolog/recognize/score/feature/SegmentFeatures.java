package org.harmolog.recognize.score.feature;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.harmolog.inference.SemiMarkov;
import org.harmolog.music.Chord;
import org.harmolog.music.Key;
import org.harmolog.recognize.Moments;
import org.harmolog.theory.RootedCode;
import org.jspecify.annotations.Nullable;

/**
 * A run of events that grows one at a time, and the features of Masada and Bunescu (2019) for any
 * label over it.
 *
 * <p>What a pitch class is worth as a root, a third and so on does not depend on the chord. So that
 * is worked out once, and shared by all the labels that have no figuration here.
 */
public final class SegmentFeatures {

  /**
   * The totals that shares are taken of: notes, their time and accents, and the time and accents of
   * the bass.
   */
  private static final int COUNT = 0;

  private static final int TIME = 1;
  private static final int STRESS = 2;
  private static final int BASS_TIME = 3;
  private static final int BASS_STRESS = 4;
  private static final int TOTALS = 5;

  /** A label's tones may fill so much less of the time than the best triad's do. */
  private static final double TOLERATED = 0.3;

  private static final double STRICTLY_TOLERATED = 0.15;
  private static final double LEAST_DEMANDED = 0.3;
  private static final double DEMANDED_PER_BEAT = 0.1;
  private static final double MOST_DEMANDED = 0.8;

  private static final int ALL_ROOTS = (1 << 12) - 1;
  private static final int LONGEST = 256;
  private static final int PER_PART = 4 * FeatureIndex.BINS;
  private static final int PARTS = 4 * ScoreLabels.FAMILIES.size();

  /** A note within the span, with what it adds to each of the totals. */
  private static final class Member {
    final Moments.Heard note;
    final double[] amounts = new double[TOTALS];
    boolean setAside;

    Member(Moments.Heard note) {
      this.note = note;
    }
  }

  final Moments events;
  private final boolean accents;
  private int start;
  private int end;

  private final List<Member> members = new ArrayList<>();
  private final List<Member> basses = new ArrayList<>();
  private final double[][] sums = new double[TOTALS][12];
  private final double[] totals = new double[TOTALS];
  private final double[] covered = new double[12];
  private int mask;

  /**
   * The time of each pitch class, over two octaves, and the least that a label's tones must fill.
   */
  private final double[] times = new double[24];

  private double leastTime;
  private boolean strict;

  private final Anchors anchors;
  private boolean settled;

  /**
   * The state for one label: its added tone, and the inverse totals and bass notes of each view.
   */
  private int added;

  private final double[][] inverses = new double[2][TOTALS];
  private final int[] firstBass = new int[2];
  private final int[] lowestBass = new int[2];
  private double inverseLength;
  private boolean figured;
  private final double[] rest = new double[TOTALS];

  /** By view, part and pitch class, the shared scores; not a number until they are asked for. */
  private final double[] partScores = new double[2 * PARTS * 12];

  private double[] weights = new double[0];
  private FeatureIndex.@Nullable Sink sink;

  /** Without {@code accents}, no feature looks at the metre. */
  public SegmentFeatures(Moments events, boolean accents) {
    this.events = events;
    this.accents = accents;
    anchors = new Anchors(events, accents);
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  public void begin(int first) {
    start = first;
    end = first;
    mask = 0;
    members.clear();
    basses.clear();
    Stream.of(sums).forEach(sum -> Arrays.fill(sum, 0));
    Arrays.fill(totals, 0);
    Arrays.fill(covered, 0);
  }

  /** Covers a segment's events, or the first {@link #LONGEST} of them, and returns this object. */
  public SegmentFeatures over(SemiMarkov.Segment segment) {
    begin(segment.start());
    while (end < Math.min(segment.end(), start + LONGEST)) {
      extend();
    }
    return this;
  }

  public void extend() {
    int event = end++;
    double length = events.quarters(event);
    for (Moments.Heard note : events.notes[event]) {
      Member member = member(note, event);
      add(member, TIME, length);
      if (note.equals(events.notes[event][0])) {
        add(member, BASS_TIME, length);
        add(member, BASS_STRESS, events.accents[event]);
        basses.add(member);
      }
    }
    for (int rest = events.sounding[event]; rest != 0; rest &= rest - 1) {
      covered[Integer.numberOfTrailingZeros(rest)] += length;
    }
    mask |= events.sounding[event];
    inverseLength = 1 / totals[BASS_TIME];
    settled = false;
    System.arraycopy(sums[TIME], 0, times, 0, 12);
    System.arraycopy(sums[TIME], 0, times, 12, 12);
    double purest = 0;
    for (int root = 0; root < 12; root++) {
      purest =
          Math.max(
              purest, times[root] + times[root + 7] + Math.max(times[root + 3], times[root + 4]));
    }
    leastTime = purest - TOLERATED * totals[TIME];
    if (strict && end - start > 1) {
      double beats = totals[BASS_TIME] / events.beatLengths[start];
      double share = Math.min(MOST_DEMANDED, LEAST_DEMANDED + DEMANDED_PER_BEAT * beats);
      leastTime = Math.max(purest - STRICTLY_TOLERATED * totals[TIME], share * totals[TIME]) - 1e-9;
    }
  }

  /**
   * From now on, the longer a span of several events, the more of its time a label's tones must
   * fill. Over several bars no chord fits well, so that nearly all would be admitted otherwise.
   */
  public void admitStrictly() {
    strict = true;
  }

  /** False if not even the four pitch classes that sound longest would fill enough of the time. */
  public boolean mayAdmit() {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    for (double time : sums[TIME]) {
      if (time > fourth) {
        fourth = Math.min(time, third);
        third = Math.max(third, Math.min(time, second));
        second = Math.max(second, Math.min(time, first));
        first = Math.max(first, time);
      }
    }
    return first + second + third + fourth >= leastTime - 1e-9;
  }

  public boolean admits(int label) {
    return ((admitted(RootedCode.kind(label)) >> RootedCode.root(label)) & 1) != 0;
  }

  /**
   * A bit for each root on which a type of chord is worth weighing: its tones fill nearly as much
   * of the time as the best triad's do, and any added one sounds. The others have no probability,
   * which saves most of the work.
   */
  public int admitted(int type) {
    int[] tones = ScoreLabels.TONES[RootedCode.of(type, 0)];
    int[] additions = ScoreLabels.ADDITIONS[RootedCode.of(type, 0)];
    int roots =
        additions.length == 0
            ? ALL_ROOTS
            : rootsBelow(additions[0]) | rootsBelow(additions[additions.length - 1]);
    for (int rest = roots; rest != 0; rest &= rest - 1) {
      int root = Integer.numberOfTrailingZeros(rest);
      double filled =
          times[root + tones[0]]
              + times[root + tones[1]]
              + (tones.length > 2 ? times[root + tones[2]] : 0);
      if (additions.length > 0) {
        double one = times[root + additions[0]];
        double other = times[root + additions[additions.length - 1]];
        filled += one > other ? one : other;
      }
      roots ^= filled >= leastTime ? 0 : 1 << root;
    }
    return roots;
  }

  /** A bit for each root above which a note sounds at this interval. */
  private int rootsBelow(int semitones) {
    return (mask | mask << 12) >> semitones & ALL_ROOTS;
  }

  /** The work that all labels share. A span that admits none never needs it. */
  private void settle() {
    settled = true;
    anchors.begin(start, end);
    for (Member member : members) {
      member.setAside = false;
      anchors.add(member.note, member.amounts[TIME]);
    }
    view(0, totals);
    Arrays.fill(partScores, Double.NaN);
  }

  private Member member(Moments.Heard note, int event) {
    for (int i = members.size() - 1; note.first < event && i >= 0; i--) {
      if (members.get(i).note.equals(note)) {
        return members.get(i);
      }
    }
    Member member = new Member(note);
    members.add(member);
    add(member, COUNT, 1);
    add(member, STRESS, events.accents[event]);
    return member;
  }

  private void add(Member member, int total, double amount) {
    member.amounts[total] += amount;
    sums[total][member.note.pitchClass] += amount;
    totals[total] += amount;
  }

  private void view(int view, double[] whole) {
    for (int total = 0; total < TOTALS; total++) {
      inverses[view][total] = whole[total] > 1e-9 ? 1 / whole[total] : 0;
    }
    if (view == 1 && whole[BASS_TIME] == totals[BASS_TIME]) {
      firstBass[1] = firstBass[0];
      lowestBass[1] = lowestBass[0];
      return;
    }
    int first = -1;
    int lowest = Integer.MAX_VALUE;
    for (Member bass : basses) {
      if (!bass.setAside) {
        first = first < 0 ? bass.note.pitchClass : first;
        lowest = Math.min(lowest, bass.note.tone.pitch());
      }
    }
    firstBass[view] = first;
    lowestBass[view] = first < 0 ? -1 : RootedCode.pitchClass(lowest);
  }

  /**
   * Settles the label's added tone and its figuration, and returns the bits of its pitch classes.
   */
  private int select(int label) {
    if (!settled) {
      settle();
    }
    int[] choices = ScoreLabels.ADDITIONS[label];
    added = longestSounding(choices);
    int bits = added < 0 ? 0 : 1 << added;
    for (int pitchClass : ScoreLabels.TONES[label]) {
      bits |= 1 << pitchClass;
    }
    for (int way = 0; figured && way < anchors.ways; way++) {
      members.get(anchors.owners[way]).setAside = false;
    }
    figured = false;
    for (int way = 0, last = -1; way < anchors.ways; way++) {
      if (anchors.holds(way, bits) && anchors.owners[way] != last) {
        if (!figured) {
          System.arraycopy(totals, 0, rest, 0, TOTALS);
        }
        figured = true;
        last = anchors.owners[way];
        Member member = members.get(last);
        member.setAside = true;
        for (int total = 0; total < TOTALS; total++) {
          rest[total] -= member.amounts[total];
        }
      }
    }
    if (figured) {
      view(1, rest);
    }
    return bits;
  }

  /** Of at most two pitch classes, the one that sounds longer; -1 if there is none. */
  private int longestSounding(int[] choices) {
    if (choices.length == 0) {
      return -1;
    }
    int last = choices[choices.length - 1];
    return sums[TIME][last] > sums[TIME][choices[0]] ? last : choices[0];
  }

  /**
   * Gives a weight, or hands the feature to a sink, so that one piece of code says what the
   * features are.
   */
  private double take(int index) {
    if (sink == null) {
      return weights[index];
    }
    sink.add(index, 1);
    return 0;
  }

  /**
   * The sum of the weights of a label's features. The weights must stay the same until the span
   * changes.
   */
  public double score(int label, double[] current) {
    weights = current;
    sink = null;
    return (accents ? current[accent()] : 0) + walk(label);
  }

  public void features(int label, FeatureIndex.Sink receiver) {
    sink = receiver;
    walk(label);
    if (accents) {
      receiver.add(accent(), 1);
    }
  }

  private int accent() {
    return FeatureIndex.ACCENT.start + FeatureIndex.bin(events.accents[start], 1);
  }

  private double walk(int label) {
    int bits = select(label);
    int[] tones = ScoreLabels.TONES[label];
    int family = ScoreLabels.FAMILY[label];
    double count = 0;
    double time = 0;
    double stress = 0;
    double score = 0;
    for (int i = 0; i < tones.length + (added < 0 ? 0 : 1); i++) {
      int pitchClass = i < tones.length ? tones[i] : added;
      int part = 4 * family + (i < tones.length ? i : ScoreLabels.ADDED);
      count += sums[COUNT][pitchClass];
      time += sums[TIME][pitchClass];
      stress += sums[STRESS][pitchClass];
      score +=
          shared(0, part, pitchClass)
              + (figured && (mask >> pitchClass & 1) != 0
                  ? part(1, part, pitchClass, 1)
                  : shared(1, part, pitchClass));
    }
    for (int view = 0; view < 2; view++) {
      double[] inverse = inverses[figured ? view : 0];
      int base = FeatureIndex.PURITY.start + 3 * FeatureIndex.BINS * view;
      score +=
          take(base + FeatureIndex.bin(count, inverse[COUNT]))
              + take(base + FeatureIndex.BINS + FeatureIndex.bin(time, inverse[TIME]));
      score +=
          accents
              ? take(base + 2 * FeatureIndex.BINS + FeatureIndex.bin(stress, inverse[STRESS]))
              : 0;
    }
    score += (mask & bits) == bits ? take(FeatureIndex.WHOLE.start + 2 * family) : 0;
    return score
        + (added >= 0 && sums[TIME][added] > sums[TIME][tones[0]]
            ? take(FeatureIndex.WHOLE.start + 2 * family + 1)
            : 0);
  }

  private double shared(int view, int part, int pitchClass) {
    if (sink != null) {
      return part(view, part, pitchClass, 0);
    }
    int cell = (view * PARTS + part) * 12 + pitchClass;
    if (Double.isNaN(partScores[cell])) {
      partScores[cell] = part(view, part, pitchClass, 0);
    }
    return partScores[cell];
  }

  /**
   * The coverage and bass features of one chord tone, with the weights of a view and the totals of
   * {@code seen}.
   */
  private double part(int view, int part, int pitchClass, int seen) {
    double[] inverse = inverses[seen];
    int coverage = FeatureIndex.COVERAGE.start + (view * PARTS + part) * PER_PART;
    int bass = FeatureIndex.BASS.start + (view * PARTS + part) * PER_PART;
    double score =
        take(coverage + FeatureIndex.bin(sums[TIME][pitchClass], inverse[TIME]))
            + take(bass + FeatureIndex.bin(sums[BASS_TIME][pitchClass], inverse[BASS_TIME]));
    if (accents) {
      score +=
          take(
              coverage
                  + FeatureIndex.BINS
                  + FeatureIndex.bin(sums[STRESS][pitchClass], inverse[STRESS]));
      score +=
          take(
              bass
                  + FeatureIndex.BINS
                  + FeatureIndex.bin(sums[BASS_STRESS][pitchClass], inverse[BASS_STRESS]));
    }
    // Figuration is never a chord tone, so leaving it out cannot change these two.
    if (view == 0) {
      score +=
          take(
                  coverage
                      + 2 * FeatureIndex.BINS
                      + FeatureIndex.bin(covered[pitchClass], inverseLength))
              + take(coverage + 3 * FeatureIndex.BINS + (mask >> pitchClass & 1));
    }
    score += firstBass[seen] == pitchClass ? take(bass + 2 * FeatureIndex.BINS + 1) : 0;
    return score + (lowestBass[seen] == pitchClass ? take(bass + 3 * FeatureIndex.BINS + 1) : 0);
  }

  public Chord chord(int label, Key key) {
    int bass = bass(label);
    return ScoreLabels.chord(label, added, bass, key);
  }

  /** The pitch class of the lowest of a label's tones, or else of its root. */
  public int bass(int label) {
    int bits = select(label);
    return RootedCode.pitchClass(
        basses.stream()
            .map(member -> member.note.tone.pitch())
            .filter(pitch -> (bits >> RootedCode.pitchClass(pitch) & 1) != 0)
            .min(Integer::compare)
            .orElse(label));
  }

  /** The pitch class that a label adds here, if it is of a type that adds one. */
  public int added(int label) {
    select(label);
    return added;
  }

  /** Whether these pitch classes are all that sounds in the span. */
  public boolean soundsJust(List<Integer> pitchClasses) {
    return mask == pitchClasses.stream().mapToInt(pitchClass -> 1 << pitchClass).sum();
  }
}
