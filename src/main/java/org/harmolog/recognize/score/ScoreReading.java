package org.harmolog.recognize.score;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.inference.SemiMarkov;
import org.harmolog.music.Chord;
import org.harmolog.music.Event;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Key;
import org.harmolog.music.Mode;
import org.harmolog.music.Note;
import org.harmolog.music.Piece;
import org.harmolog.music.Uncertainty;
import org.harmolog.recognize.Moments;
import org.harmolog.recognize.TranscribedScore;
import org.harmolog.recognize.Transcription;
import org.harmolog.recognize.score.feature.ContextFeatures;
import org.harmolog.recognize.score.feature.SegmentFeatures;
import org.harmolog.theory.KeyCode;
import org.harmolog.tonal.TonalAnalyser;

/** The labels of a score's events as a piece, with their probabilities. */
final class ScoreReading {
  private static final double FAINT = 0.02;
  private static final double NEGLIGIBLE = 1e-4;

  private final ContextFeatures known;
  private final Moments events;
  private final Optional<SemiCrf> crf;
  private final List<SemiMarkov.Segment> segments;
  private final SegmentFeatures span;
  private final Piece piece;
  private final Map<Key, Double> homes;

  /** By event: the probability of each label, and of each pair of labels on the way into it. */
  private final List<Map<Integer, Double>> occupied;

  private final List<Map<List<Integer>, Double>> entered;

  ScoreReading(
      ContextFeatures known,
      ScoreModel.Decoding decoding,
      Optional<SemiCrf> crf,
      Optional<Key> given) {
    this.known = known;
    events = known.events;
    this.crf = crf;
    segments =
        SemiMarkov.runs(decoding.labels, Integer.MAX_VALUE).stream()
            .flatMap(segment -> aroundAugmented(events, segment))
            .toList();
    span = new SegmentFeatures(events, true);
    Piece found = analysed(given.map(HomeKey::given).orElse(events.score.key()));
    piece = piece(found.homeKey(), found::localKey, true);
    homes = new LinkedHashMap<>(found.tonality().orElseThrow().keys());
    double listed = homes.values().stream().mapToDouble(Double::doubleValue).sum();
    homes.replaceAll((key, share) -> share / listed);
    occupied = Stream.<Map<Integer, Double>>generate(TreeMap::new).limit(events.count).toList();
    entered =
        Stream.<Map<List<Integer>, Double>>generate(HashMap::new).limit(events.count).toList();
    decoding.paths.ifPresent(paths -> sumPosteriors(crf.orElseThrow(), paths));
  }

  /** A segment, cut where an augmented triad is all that sounds for two beats or more. */
  private static Stream<SemiMarkov.Segment> aroundAugmented(
      Moments events, SemiMarkov.Segment segment) {
    NavigableSet<Integer> cuts = new TreeSet<>(List.of(segment.start(), segment.end()));
    for (int from = segment.start(), to = from + 1; from < segment.end(); from = to++) {
      while (to < segment.end()
          && isAugmented(events.sounding[from])
          && isAugmented(events.sounding[to])) {
        to++;
      }
      if (isAugmented(events.sounding[from])
          && events.score.position(events.times[from], events.ends[to - 1]).length() >= 2) {
        cuts.addAll(List.of(from, to));
      }
    }
    return cuts.headSet(segment.end()).stream()
        .map(
            start ->
                new SemiMarkov.Segment(start, requireNonNull(cuts.higher(start)), segment.label()));
  }

  private void sumPosteriors(SemiCrf model, SemiMarkov paths) {
    paths.posteriors(
        NEGLIGIBLE,
        new SemiMarkov.Visitor() {
          @Override
          public void segment(int start, int end, int state, double probability) {
            for (int event = start; event < end; event++) {
              occupied.get(event).merge(model.labels[state], probability, Double::sum);
              if (event > start) {
                move(event, state, state, probability);
              }
            }
          }

          @Override
          public void move(int boundary, int from, int to, double probability) {
            entered
                .get(boundary)
                .merge(List.of(model.labels[from], model.labels[to]), probability, Double::sum);
          }
        });
  }

  /** Whether some pitch classes are three that lie major thirds apart. */
  private static boolean isAugmented(int mask) {
    return mask >> Integer.numberOfTrailingZeros(mask) == 0b1_0001_0001;
  }

  /**
   * The chords with their tonal analysis. It names a key as the roots are spelled, so they are
   * first spelled as is usual in the keys that it finds.
   */
  private Piece analysed(HomeKey stated) {
    Key plain = stated.key().orElse(new Key(Note.C, Mode.MAJOR));
    Piece rough = TonalAnalyser.SHIPPED.complete(piece(stated, index -> plain, false));
    IntFunction<Key> usual =
        index -> {
          int code = KeyCode.of(rough.localKey(index));
          return code == KeyCode.of(plain) ? plain : KeyCode.key(code);
        };
    return TonalAnalyser.SHIPPED.complete(piece(stated, usual, false));
  }

  /** With each chord spelled for a key, which its place states if it is {@code marked}. */
  private Piece piece(HomeKey home, IntFunction<Key> keys, boolean marked) {
    List<Event> chords = new ArrayList<>();
    for (SemiMarkov.Segment segment : segments) {
      Key key = keys.apply(chords.size());
      chords.add(
          new Event(
              chord(span.over(segment), segment.label(), key),
              events.place(segment.start(), segment.end(), marked ? key : null)));
    }
    return new Piece(events.score.title(), Map.of(), home, events.score.origin(), chords);
  }

  /**
   * The models have no label for the augmented triad, so it is named where its notes are all that
   * sounds.
   */
  private static Chord chord(SegmentFeatures notes, int label, Key key) {
    Chord labelled = notes.chord(label, key);
    Chord augmented = Chord.parse(labelled.bass() + "aug");
    return notes.soundsJust(augmented.pitchClasses()) ? augmented : labelled;
  }

  Transcription transcription() {
    Transcription found =
        transcription(
            known,
            crf,
            segments,
            occupied,
            piece,
            () -> occupied.get(0).isEmpty() ? Optional.empty() : Optional.of(uncertainty()));
    return crf.map(
            model -> found.withScores(() -> new SegmentScores(known, model, segments, occupied)))
        .orElse(found);
  }

  /** For a piece that has a chord for each of some segments. */
  static Transcription transcription(
      ContextFeatures known,
      Optional<SemiCrf> crf,
      List<SemiMarkov.Segment> segments,
      List<Map<Integer, Double>> occupied,
      Piece piece,
      Supplier<Optional<Uncertainty>> posteriors) {
    Moments events = known.events;
    boolean graded = !occupied.get(0).isEmpty();
    List<Double> confidences =
        segments.stream()
            .filter(segment -> graded)
            .map(
                segment ->
                    IntStream.range(segment.start(), segment.end())
                        .mapToDouble(
                            event ->
                                Math.min(1, occupied.get(event).getOrDefault(segment.label(), 0.0)))
                        .average()
                        .orElseThrow())
            .toList();
    return new Transcription(
            piece,
            Optional.empty(),
            confidences,
            posteriors,
            new ScoreReasons(known, crf, segments, piece)::compare)
        .from(
            new TranscribedScore(
                events.score,
                segments.stream().map(segment -> events.times[segment.start()]).toList(),
                Optional.empty()),
            TonalAnalyser.SHIPPED.style(piece));
  }

  /** A slot for each event, with the exact probabilities of neighbouring labels. */
  private Uncertainty uncertainty() {
    List<Uncertainty.Slot> slots = new ArrayList<>();
    List<Integer> before = List.of();
    for (int index = 0; index < segments.size(); index++) {
      SemiMarkov.Segment segment = segments.get(index);
      Key key = piece.localKey(index);
      SegmentFeatures notes = span.over(segment);
      for (int event = segment.start(); event < segment.end(); event++) {
        Map<Integer, Double> own = occupied.get(event);
        Map<List<Integer>, Double> pairs = entered.get(event);
        List<Integer> now =
            Stream.concat(
                    Stream.of(segment.label()),
                    own.keySet().stream().filter(label -> own.getOrDefault(label, 0.0) >= FAINT))
                .distinct()
                .toList();
        List<List<Double>> rows =
            event == 0
                ? List.of(row(now, label -> own.getOrDefault(label, 0.0)))
                : before.stream()
                    .map(from -> row(now, to -> pairs.getOrDefault(List.of(from, to), 0.0)))
                    .toList();
        slots.add(
            new Uncertainty.Slot(
                events.place(event, event + 1, key),
                now.stream()
                    .map(
                        label ->
                            label == segment.label()
                                ? chord(notes, label, key)
                                : notes.chord(label, key))
                    .toList(),
                rows));
        before = now;
      }
    }
    return new Uncertainty(slots, homes);
  }

  private static List<Double> row(List<Integer> labels, ToDoubleFunction<Integer> chance) {
    return Uncertainty.row(labels.stream().mapToDouble(chance).toArray());
  }
}
