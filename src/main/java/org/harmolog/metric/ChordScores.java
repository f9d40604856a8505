package org.harmolog.metric;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.harmolog.format.timed.Marks;
import org.harmolog.io.InputException;
import org.harmolog.music.Chord;
import org.harmolog.music.Event;
import org.harmolog.music.Interval;
import org.harmolog.music.Key;
import org.harmolog.music.Piece;
import org.harmolog.music.Place;
import org.harmolog.music.Position;
import org.harmolog.music.TimeSpan;

/**
 * The MIREX measures of a transcription, as mir_eval 0.7 defines them.
 *
 * <p>The estimate is cut or padded with no-chord to the reference's span. A measure passes over the
 * time at which the reference is outside its vocabulary. Tones above the octave count only for
 * segmentation, and the bass is always a chord tone.
 */
public final class ChordScores {
  private static final int MAJOR = 0b1001_0001;
  private static final int MINOR = 0b1000_1001;
  private static final int TRIAD = 0xFF;
  private static final int MINOR_THIRD = 1 << 3;
  private static final Set<Integer> SEVENTHS =
      Set.of(0, MAJOR, MINOR, MAJOR | 1 << 10, MAJOR | 1 << 11, MINOR | 1 << 10);

  /** A chord as mir_eval encodes it: a bit for each semitone above the root. X has every bit. */
  private record Code(int root, int tones, int bass) {
    static Code of(Chord chord, boolean extended) {
      if (!chord.hasRoot()) {
        return new Code(-1, chord.equals(Chord.NONE) ? 0 : -1, -1);
      }
      int bass = chord.root().upTo(chord.bass()).semitones();
      int tones = 1 << bass;
      for (Interval tone : chord.tones()) {
        int size =
            new Interval(tone.step(), 0).semitones()
                + tone.alteration()
                + (tone.number() - 1) / 7 * 12;
        tones |= extended || size < 12 ? 1 << tone.semitones() : 0;
      }
      return new Code(chord.root().pitchClass(), tones, bass);
    }

    int pitchClasses() {
      return root < 0 ? tones & 0xFFF : (tones << root | tones >> (12 - root)) & 0xFFF;
    }

    boolean agrees(Code other, int mask) {
      return root == other.root && (tones & mask) == (other.tones & mask);
    }
  }

  private record Measure(String name, Predicate<Code> counts, BiPredicate<Code, Code> right) {
    Measure inverted() {
      return new Measure(name + "_inv", counts, right.and((a, b) -> a.bass == b.bass));
    }
  }

  private record Span(double start, double end, Chord chord) {}

  private static final List<Measure> MEASURES = measures();

  private ChordScores() {}

  /**
   * In mir_eval's order. Those that compare tones are each followed by their form with inversions.
   */
  private static List<Measure> measures() {
    List<Measure> all = new ArrayList<>();
    all.add(new Measure("root", code -> true, ChordScores::sameRoot));
    all.add(new Measure("mirex", ChordScores::hasThreeTones, ChordScores::shareThreeTones));
    List<Measure> byTones =
        List.of(
            new Measure("majmin", ChordScores::isMajorOrMinor, ChordScores::sameTriad),
            new Measure("sevenths", ChordScores::isPlainSeventh, ChordScores::sameTones),
            new Measure("thirds", code -> true, ChordScores::sameThird),
            new Measure("triads", code -> true, ChordScores::sameTriad),
            new Measure("tetrads", code -> true, ChordScores::sameTones));
    for (Measure measure : byTones) {
      all.add(measure);
      all.add(measure.inverted());
    }
    return List.copyOf(all);
  }

  private static boolean sameRoot(Code reference, Code estimate) {
    return reference.root == estimate.root;
  }

  /** The same root, and a minor third in both or in neither. */
  private static boolean sameThird(Code reference, Code estimate) {
    return reference.agrees(estimate, MINOR_THIRD);
  }

  /** The same root, and the same tones up to the fifth. */
  private static boolean sameTriad(Code reference, Code estimate) {
    return reference.agrees(estimate, TRIAD);
  }

  private static boolean sameTones(Code reference, Code estimate) {
    return reference.agrees(estimate, -1);
  }

  /** Three pitch classes in common, whatever the roots; or no chord in both. */
  private static boolean shareThreeTones(Code reference, Code estimate) {
    return (reference.root < 0 && estimate.root < 0)
        || Integer.bitCount(reference.pitchClasses() & estimate.pitchClasses()) >= 3;
  }

  /** The vocabulary of {@code mirex}, which like the others has no-chord in it. */
  private static boolean hasThreeTones(Code code) {
    return code.tones == 0 || Integer.bitCount(code.tones) >= 3;
  }

  /** The vocabulary of {@code majmin}: whatever is built on a major or a minor triad. */
  private static boolean isMajorOrMinor(Code code) {
    int triad = code.tones & TRIAD;
    return triad == 0 || triad == MAJOR || triad == MINOR;
  }

  /** The vocabulary of {@code sevenths}: maj, min, 7, maj7 and min7. */
  private static boolean isPlainSeventh(Code code) {
    return SEVENTHS.contains(code.tones);
  }

  /** Every measure by its name in mir_eval. Both pieces must be timed. */
  public static Map<String, Double> of(Piece reference, Piece estimate) {
    List<Span> truth = spans(reference);
    List<Span> guess = within(spans(estimate), truth.get(0).start, truth.get(truth.size() - 1).end);
    double[] edges =
        Stream.concat(truth.stream(), guess.stream())
            .flatMapToDouble(span -> DoubleStream.of(span.start, span.end))
            .sorted()
            .distinct()
            .toArray();
    Code[] right = codes(truth, edges);
    Code[] given = codes(guess, edges);
    Map<String, Double> scores = new LinkedHashMap<>();
    MEASURES.forEach(measure -> scores.put(measure.name, recall(measure, right, given, edges)));
    double over = unbroken(merged(truth), merged(guess));
    double under = unbroken(merged(guess), merged(truth));
    scores.put("overseg", over);
    scores.put("underseg", under);
    scores.put("seg", Math.min(over, under));
    return scores;
  }

  /**
   * Where the measure {@code tetrads_inv} loses time. Each stretch has the bar of the reference, or
   * else of the estimate.
   */
  public static List<Difference> differences(Piece reference, Piece estimate) {
    List<Span> truth = spans(reference);
    List<Span> guess = within(spans(estimate), truth.get(0).start, truth.get(truth.size() - 1).end);
    NavigableMap<Double, Chord> right = byStart(truth);
    NavigableMap<Double, Chord> given = byStart(guess);
    NavigableMap<Double, Place> bars = new TreeMap<>();
    (reference.place(0).position() != null ? reference : estimate)
        .events()
        .forEach(event -> bars.put(requireNonNull(event.place().time()).start(), event.place()));
    NavigableSet<Double> edges = new TreeSet<>(right.keySet());
    edges.addAll(given.keySet());
    edges.add(truth.get(truth.size() - 1).end);
    List<Difference> all = new ArrayList<>();
    boolean follows = false;
    for (double from : edges.headSet(edges.last())) {
      Chord own = requireNonNull(right.floorEntry(from)).getValue();
      Chord other = requireNonNull(given.floorEntry(from)).getValue();
      List<String> aspects = aspects(Code.of(own, false), Code.of(other, false));
      if (!aspects.isEmpty()) {
        new Difference(
                Optional.ofNullable(bars.floorEntry(from))
                    .flatMap(place -> positionAt(place.getValue(), from)),
                Optional.of(new TimeSpan(from, requireNonNull(edges.higher(from)))),
                Difference.Reading.of(own),
                Difference.Reading.of(other),
                aspects)
            .addTo(all, follows);
      }
      follows = !aspects.isEmpty();
    }
    return all;
  }

  private static NavigableMap<Double, Chord> byStart(List<Span> spans) {
    NavigableMap<Double, Chord> chords = new TreeMap<>();
    spans.forEach(span -> chords.put(span.start, span.chord));
    return chords;
  }

  private static List<String> aspects(Code reference, Code estimate) {
    if (reference.tones < 0) {
      return List.of();
    }
    if (reference.root != estimate.root) {
      return List.of("root");
    }
    return Stream.of(
            reference.tones == estimate.tones ? "" : "quality",
            reference.bass == estimate.bass ? "" : "inversion")
        .filter(name -> !name.isEmpty())
        .toList();
  }

  /** The beat at which a time falls during a chord, if that has bars. */
  private static Optional<Position> positionAt(Place place, double seconds) {
    TimeSpan time = requireNonNull(place.time());
    return Optional.ofNullable(place.position())
        .filter(at -> seconds < time.end())
        .map(
            at -> {
              double beats =
                  Math.floor(
                      at.beat()
                          - 1
                          + at.length() * (seconds - time.start()) / (time.end() - time.start())
                          + 1e-3);
              return new Position(
                  at.bar() + (int) beats / at.metre().beats(),
                  1 + beats % at.metre().beats(),
                  0,
                  at.metre());
            });
  }

  /** The share of the time in a measure's vocabulary at which the estimate is right. */
  private static double recall(Measure measure, Code[] reference, Code[] estimate, double[] edges) {
    double counted = 0;
    double correct = 0;
    for (int i = 0; i < edges.length - 1; i++) {
      if (reference[i].tones >= 0 && measure.counts.test(reference[i])) {
        double length = edges[i + 1] - edges[i];
        counted += length;
        if (measure.right.test(reference[i], estimate[i])) {
          correct += length;
        }
      }
    }
    return counted == 0 ? 0 : correct / counted;
  }

  /** The length of a timed piece, by which scores are weighted over many. */
  public static double seconds(Piece piece) {
    List<Span> spans = spans(piece);
    return spans.get(spans.size() - 1).end - spans.get(0).start;
  }

  private static List<Span> spans(Piece piece) {
    List<Span> spans = new ArrayList<>();
    for (Event event : piece.events()) {
      TimeSpan time = event.place().time();
      if (time == null) {
        throw new InputException(
            piece.origin().file(),
            0,
            "its chords have no times in seconds, so they cannot be scored");
      }
      spans.add(new Span(time.start(), time.end(), event.chord()));
    }
    return spans;
  }

  private static List<Span> within(List<Span> spans, double start, double end) {
    List<Span> kept = new ArrayList<>();
    spans.stream()
        .filter(span -> span.end >= start && span.start <= end)
        .forEach(
            span ->
                kept.add(
                    new Span(Math.max(start, span.start), Math.min(end, span.end), span.chord)));
    double first = kept.isEmpty() ? end : kept.get(0).start;
    if (first > start || kept.isEmpty()) {
      kept.add(0, new Span(start, first, Chord.NONE));
    }
    if (kept.get(kept.size() - 1).end < end) {
      kept.add(new Span(kept.get(kept.size() - 1).end, end, Chord.NONE));
    }
    return kept;
  }

  /** The chord from each edge on. In a gap, the one before it still holds. */
  private static Code[] codes(List<Span> spans, double[] edges) {
    Code[] codes = new Code[edges.length];
    for (int i = 0, at = 0; i < edges.length; i++) {
      while (at + 1 < spans.size() && spans.get(at + 1).start <= edges[i]) {
        at++;
      }
      codes[i] = Code.of(spans.get(at).chord, false);
    }
    return codes;
  }

  private static List<Span> merged(List<Span> spans) {
    List<Span> merged = new ArrayList<>();
    for (Span span : spans) {
      boolean same =
          !merged.isEmpty()
              && Code.of(merged.get(merged.size() - 1).chord, true)
                  .equals(Code.of(span.chord, true));
      double start = same ? merged.remove(merged.size() - 1).start : span.start;
      merged.add(new Span(start, span.end, span.chord));
    }
    return merged;
  }

  /** One less the directional Hamming distance: how much of each span its largest part keeps. */
  private static double unbroken(List<Span> spans, List<Span> cutters) {
    NavigableSet<Double> cuts = new TreeSet<>();
    cutters.forEach(span -> cuts.addAll(List.of(span.start, span.end)));
    double lost = 0;
    for (Span span : spans) {
      double longest = 0;
      double from = span.start;
      for (double cut : cuts.subSet(span.start, span.end)) {
        longest = Math.max(longest, cut - from);
        from = cut;
      }
      lost += span.end - span.start - Math.max(longest, span.end - from);
    }
    return lost == 0 ? 1 : 1 - lost / (spans.get(spans.size() - 1).end - spans.get(0).start);
  }

  /**
   * The weighted key score: 1, or 0.5 for the fifth above, 0.3 for the relative and 0.2 for the
   * parallel.
   */
  public static double key(Key reference, Key estimate) {
    int above = reference.tonic().upTo(estimate.tonic()).semitones();
    boolean minor = reference.mode().hasMinorThird();
    boolean sameMode = minor == estimate.mode().hasMinorThird();
    if (above == 0) {
      return sameMode ? 1 : 0.2;
    }
    if (sameMode) {
      return above == 7 ? 0.5 : 0;
    }
    int relative = minor ? 3 : 9;
    return above == relative ? 0.3 : 0;
  }

  /** The F-measure of beats that lie within 70 ms of each other, from the fifth second on. */
  public static double beats(Collection<Double> reference, Collection<Double> estimate) {
    double[] truth = scoredBeats(reference);
    double[] guess = scoredBeats(estimate);
    int hits = 0;
    for (int i = 0, j = 0; i < truth.length && j < guess.length; ) {
      if (Math.abs(truth[i] - guess[j]) <= 0.07) {
        hits++;
        i++;
        j++;
      } else if (truth[i] < guess[j]) {
        i++;
      } else {
        j++;
      }
    }
    return hits == 0 ? 0 : 2.0 * hits / (truth.length + guess.length);
  }

  /** The mean over the reference's time of a score for the keys that are in force. */
  public static double localKeys(
      Piece reference, Piece estimate, ToDoubleBiFunction<Key, Key> score) {
    Marks estimated = Marks.of(estimate);
    double sum = 0;
    double total = 0;
    List<Span> spans = spans(reference);
    for (int i = 0; i < spans.size(); i++) {
      Span span = spans.get(i);
      sum +=
          (span.end - span.start)
              * score.applyAsDouble(
                  reference.localKey(i),
                  estimated.keyAt((span.start + span.end) / 2).orElseThrow());
      total += span.end - span.start;
    }
    return total == 0 ? 0 : sum / total;
  }

  private static double[] scoredBeats(Collection<Double> times) {
    return times.stream()
        .mapToDouble(Double::doubleValue)
        .filter(time -> time >= 5)
        .sorted()
        .toArray();
  }
}
