package org.harmolog.recognize;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.explain.Claim;
import org.harmolog.format.InputException;
import org.harmolog.inference.Scores;
import org.harmolog.inference.SemiMarkov;
import org.harmolog.knowledge.KeyFinder;
import org.harmolog.music.Chord;
import org.harmolog.music.Event;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Key;
import org.harmolog.music.Note;
import org.harmolog.music.Piece;
import org.harmolog.music.Place;
import org.harmolog.music.Position;
import org.harmolog.music.Score;
import org.harmolog.music.TimeSpan;
import org.harmolog.music.Uncertainty;
import org.harmolog.prolog.Real;

/** The labels of a score's events as a piece, with their probabilities and reasons. */
final class ScoreReading {
  private static final double FAINT = 0.02;
  private static final double NEGLIGIBLE = 1e-4;

  private final Events events;
  private final Optional<SemiCrf> crf;
  private final List<SemiMarkov.Segment> segments;
  private final Span span;
  private final int[] written;
  private final Map<Key, Double> homes;
  private final Piece piece;

  /** By event: the probability of each label, and of each pair of labels on the way into it. */
  private final List<Map<Integer, Double>> occupied;

  private final List<Map<List<Integer>, Double>> entered;

  ScoreReading(
      Events events,
      ScoreModel.Decoding decoding,
      Optional<SemiCrf> crf,
      Optional<Key> given,
      Function<Piece, double[]> keyOdds) {
    this.events = events;
    this.crf = crf;
    segments = ScoreTrainer.segments(decoding.labels, Integer.MAX_VALUE);
    span = new Span(events, true);
    written = events.keys(Events.WRITTEN_CHANGE);
    Optional<Key> stated = given.or(events.score.key()::key);
    homes =
        stated
            .map(key -> Map.of(key, 1.0))
            .orElseGet(() -> Engraver.likelyKeys(keyOdds.apply(piece(HomeKey.UNKNOWN)), written));
    Key home = homes.keySet().iterator().next();
    piece =
        piece(
            new HomeKey(
                home.tonic(),
                home.mode(),
                stated.isPresent() ? HomeKey.Origin.GIVEN : HomeKey.Origin.ESTIMATED));
    occupied = Stream.<Map<Integer, Double>>generate(TreeMap::new).limit(events.count).toList();
    entered =
        Stream.<Map<List<Integer>, Double>>generate(HashMap::new).limit(events.count).toList();
    decoding.paths.ifPresent(paths -> sumPosteriors(crf.orElseThrow(), paths));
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

  private Span at(SemiMarkov.Segment segment) {
    span.begin(segment.start());
    IntStream.range(segment.start(), Math.min(segment.end(), segment.start() + 256))
        .forEach(event -> span.extend());
    return span;
  }

  /** A chord holds through any rest after it. */
  private Place place(int start, int end, HomeKey home) {
    Score score = events.score;
    double from = events.starts[start];
    double to = end < events.count ? events.starts[end] : events.ends[end - 1];
    TimeSpan time =
        score.seconds(from).isEmpty()
            ? null
            : new TimeSpan(
                Math.max(0, score.seconds(from).orElseThrow()),
                Math.max(0, score.seconds(to).orElseThrow()));
    return new Place(
        score.position(from, to),
        time,
        home.key()
            .filter(key -> KeyFinder.numberOf(key) == written[start])
            .orElse(Vocabulary.key(written[start])),
        "");
  }

  private Piece piece(HomeKey home) {
    List<Event> chords = new ArrayList<>();
    for (SemiMarkov.Segment segment : segments) {
      Place place = place(segment.start(), segment.end(), home);
      chords.add(
          new Event(at(segment).chord(segment.label(), requireNonNull(place.localKey())), place));
    }
    return new Piece(events.score.title(), Map.of(), home, events.score.origin(), chords);
  }

  Transcription transcription() {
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
        () -> graded ? Optional.of(uncertainty()) : Optional.empty(),
        this::compare);
  }

  /** A slot for each event, with the exact probabilities of neighbouring labels. */
  private Uncertainty uncertainty() {
    List<Uncertainty.Slot> slots = new ArrayList<>();
    List<Integer> before = List.of();
    for (int index = 0; index < segments.size(); index++) {
      SemiMarkov.Segment segment = segments.get(index);
      Key key = piece.localKey(index);
      Span notes = at(segment);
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
                place(event, event + 1, piece.homeKey()),
                now.stream().map(label -> notes.chord(label, key)).toList(),
                rows));
        before = now;
      }
    }
    return new Uncertainty(slots, homes);
  }

  private static List<Double> row(List<Integer> labels, ToDoubleFunction<Integer> chance) {
    return Uncertainty.row(labels.stream().mapToDouble(chance).toArray());
  }

  /** Against another label over the same notes, with the chords on both sides held. */
  private Comparison compare(int index, Optional<Chord> asked) {
    SemiCrf model =
        crf.orElseThrow(
            () ->
                new InputException(
                    piece.origin().file(),
                    0,
                    "harman has no weights to give as reasons; take the default model"));
    SemiCrf.On scorer = model.new On(events);
    int own = model.state(segments.get(index).label());
    int rival =
        asked
            .map(chord -> model.state(Labels.of(chord)))
            .orElseGet(
                () ->
                    Scores.best(
                        IntStream.range(0, model.labels.length)
                            .mapToDouble(
                                state ->
                                    state == own
                                        ? Scores.IMPOSSIBLE
                                        : terms(model, scorer, index, state).values().stream()
                                            .mapToDouble(Double::doubleValue)
                                            .sum())
                            .toArray()));
    if (rival < 0) {
      throw new InputException(
          piece.origin().file(),
          0,
          "this model was not trained on chords like " + asked.orElseThrow());
    }
    Map<String, Double> margins = terms(model, scorer, index, own);
    terms(model, scorer, index, rival)
        .forEach((meaning, score) -> margins.merge(meaning, -score, Double::sum));
    Map<String, List<Claim>> groups = new LinkedHashMap<>();
    margins.forEach(
        (meaning, share) -> {
          if (own != rival) {
            groups
                .computeIfAbsent(meaning.split(": ", 2)[0], name -> new ArrayList<>())
                .add(Claim.of(meaning.split(": ", 2)[1], "", share));
          }
        });
    List<Claim> parts =
        groups.entrySet().stream()
            .map(group -> Claim.sum(group.getKey(), group.getValue()))
            .sorted(Comparator.comparingDouble(claim -> -Math.abs(claim.share())))
            .toList();
    Chord other =
        asked.orElseGet(
            () -> at(segments.get(index)).chord(model.labels[rival], piece.localKey(index)));
    return new Comparison(
        piece.chord(index),
        other,
        Claim.sum("margin", parts),
        remarks(index, model.labels[rival], other));
  }

  /** The score of a chord and its two neighbours, by what the features mean. */
  private Map<String, Double> terms(SemiCrf model, SemiCrf.On scorer, int index, int state) {
    List<SemiMarkov.Segment> around = new ArrayList<>();
    for (int i = Math.max(0, index - 1); i <= Math.min(segments.size() - 1, index + 1); i++) {
      SemiMarkov.Segment segment = segments.get(i);
      for (int start = segment.start(); start < segment.end(); start += model.model.longest()) {
        around.add(
            new SemiMarkov.Segment(
                start,
                Math.min(segment.end(), start + model.model.longest()),
                i == index ? state : model.state(segment.label())));
      }
    }
    double[] features = new double[Features.SIZE];
    scorer.features(around, (feature, value) -> features[feature] += value);
    Map<String, Double> terms = new LinkedHashMap<>();
    IntStream.range(0, features.length)
        .filter(feature -> features[feature] != 0)
        .forEach(
            feature ->
                terms.merge(
                    Features.meaning(feature),
                    features[feature] * model.weights[feature],
                    Double::sum));
    return terms;
  }

  private List<String> remarks(int index, int rivalLabel, Chord rival) {
    SemiMarkov.Segment segment = segments.get(index);
    Chord chord = piece.chord(index);
    Position position = requireNonNull(piece.place(index).position());
    List<String> remarks = new ArrayList<>();
    remarks.add(describe(segment, segment.label(), chord, piece.localKey(index)));
    remarks.add(
        "The bass is "
            + chord.bass()
            + ". The chord starts on beat "
            + Real.simplest(position.beat())
            + ", whose accent is "
            + Real.simplest(events.accents[segment.start()])
            + " of a downbeat's.");
    remarks.add("As " + rival + ": " + describe(segment, rivalLabel, rival, piece.localKey(index)));
    return remarks;
  }

  private String describe(SemiMarkov.Segment segment, int label, Chord chord, Key key) {
    Map<String, Set<String>> kinds = new TreeMap<>();
    for (Map.Entry<Events.Voiced, String> entry : at(segment).describe(label)) {
      Events.Voiced note = entry.getKey();
      Optional<Note> tone =
          chord.notes().stream().filter(own -> own.pitchClass() == note.pitchClass).findFirst();
      Note name =
          tone.orElse(
              new Note(
                  key.signature()
                      - 3
                      + Math.floorMod(7 * note.pitchClass - key.signature() + 3, 12)));
      Position at = events.score.position(note.tone.start(), note.tone.end());
      kinds
          .computeIfAbsent(entry.getValue(), kind -> new LinkedHashSet<>())
          .add(
              tone.isPresent()
                  ? name.toString()
                  : name
                      + " at "
                      + at.bar()
                      + ":"
                      + Real.simplest(Math.rint(at.beat() * 100) / 100));
    }
    String text =
        kinds.entrySet().stream()
            .map(
                kind ->
                    kind.getKey()
                        + (kind.getValue().size() > 1 ? "s " : " ")
                        + String.join(", ", kind.getValue()))
            .collect(joining("; "));
    return Character.toUpperCase(text.charAt(0)) + text.substring(1) + ".";
  }
}
