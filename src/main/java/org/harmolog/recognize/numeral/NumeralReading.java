package org.harmolog.recognize.numeral;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.harmolog.error.Steps;
import org.harmolog.explain.Claim;
import org.harmolog.inference.LogScores;
import org.harmolog.music.Chord;
import org.harmolog.music.Event;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Key;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.harmolog.music.Style;
import org.harmolog.music.Uncertainty;
import org.harmolog.recognize.Alternative;
import org.harmolog.recognize.Comparison;
import org.harmolog.recognize.Moments;
import org.harmolog.recognize.NoteRoles;
import org.harmolog.recognize.NumeralEvidence;
import org.harmolog.recognize.TranscribedScore;
import org.harmolog.recognize.Transcription;
import org.harmolog.recognize.numeral.cue.ChordSpan;
import org.harmolog.theory.KeyCode;
import org.harmolog.theory.StackedChord;

/** The chords and keys of a score, around those that a person has fixed. */
final class NumeralReading implements NumeralEvidence {
  /** A chord that is less likely than this is no candidate in a search. */
  private static final double FAINT = 0.05;

  /**
   * The first and the last key each count towards the home key as much as this share of the piece.
   */
  private static final double FRAME = 0.35;

  /** What corrections do not change. */
  record Heard(Moments moments, ChordSegments segments, RootedNetwork keys, Optional<Key> home) {}

  /** A chord that is held, as it was written, with its key. */
  record Correction(ChordSpan span, Chord chord, Key key) {}

  private final Heard heard;
  private final Moments moments;
  private final List<Correction> corrections;
  private final List<ChordSpan> spans;
  private final LocalKeys keys;
  private final int[] path;
  private final Piece piece;

  NumeralReading(Heard heard, List<Correction> corrections) {
    this.heard = heard;
    this.corrections = corrections;
    moments = heard.moments;
    spans = heard.segments.best(corrections.stream().map(Correction::span).toList());
    Steps.note("finding the keys");
    keys = localKeys();
    path = keyPath();
    List<Event> events = events();
    piece =
        new Piece(moments.score.title(), Map.of(), home(events), moments.score.origin(), events);
  }

  /** A reading whose chords and keys are settled. The piece has a chord for each span. */
  NumeralReading(Heard heard, List<Correction> corrections, List<ChordSpan> spans, Piece piece) {
    this.heard = heard;
    this.corrections = corrections;
    this.spans = spans;
    this.piece = piece;
    moments = heard.moments;
    keys = localKeys();
    path =
        IntStream.range(0, piece.size()).map(index -> KeyCode.of(piece.localKey(index))).toArray();
  }

  private LocalKeys localKeys() {
    return new LocalKeys(
        heard.keys,
        NumeralPieces.keyCues(
            moments, spans, heard.home.map(HomeKey::given).orElse(HomeKey.UNKNOWN)),
        spans.size());
  }

  private Optional<Correction> correction(int index) {
    return corrections.stream()
        .filter(own -> own.span.start() == spans.get(index).start())
        .findFirst();
  }

  /**
   * A home key that was given and is never reached takes the place of the key that would be home.
   */
  private int[] keyPath() {
    Map<Integer, Integer> fixed = new HashMap<>();
    for (int i = 0; i < spans.size(); i++) {
      int index = i;
      correction(i).map(Correction::key).ifPresent(key -> fixed.put(index, KeyCode.of(key)));
    }
    int[] best = keys.best(fixed);
    int given = heard.home.map(KeyCode::of).orElse(best[0]);
    if (IntStream.of(best).anyMatch(key -> key == given)) {
      return best;
    }
    int replaced = LogScores.best(presence(best));
    IntStream.range(0, best.length)
        .filter(i -> best[i] == replaced)
        .forEach(i -> fixed.putIfAbsent(i, given));
    return keys.best(fixed);
  }

  /** How far each key governs the piece. */
  private double[] presence(int[] local) {
    double[] shares = new double[KeyCode.COUNT];
    for (int i = 0; i < local.length; i++) {
      shares[local[i]] +=
          (moments.beats[spans.get(i).end()] - moments.beats[spans.get(i).start()])
              / moments.beats[moments.count];
    }
    shares[local[0]] += FRAME;
    shares[local[local.length - 1]] += FRAME;
    return shares;
  }

  private List<Event> events() {
    List<Event> events = new ArrayList<>();
    while (events.size() < spans.size()) {
      int[] region = LocalKeys.region(path, events.size());
      Key key = spelled(region, path[region[0]]);
      for (int i = region[0]; i < region[1]; i++) {
        ChordSpan span = spans.get(i);
        Chord chord =
            correction(i)
                .map(Correction::chord)
                .orElseGet(() -> NumeralPieces.chord(moments, span, span.chord(), key));
        events.add(new Event(chord, moments.place(span.start(), span.end(), key)));
      }
    }
    return events;
  }

  private Key spelled(int[] region, int code) {
    return heard
        .home
        .filter(home -> KeyCode.of(home) == code)
        .orElseGet(
            () ->
                NumeralPieces.key(
                    moments, spans.get(region[0]).start(), spans.get(region[1] - 1).end(), code));
  }

  /**
   * Programs call every signature major, so the key that a score states counts only if the notes
   * bear it out.
   */
  private HomeKey home(List<Event> events) {
    int likeliest = LogScores.best(presence(path));
    Optional<Key> stated =
        heard.home.or(() -> moments.score.key().key().filter(key -> KeyCode.of(key) == likeliest));
    if (stated.isPresent()) {
      return HomeKey.given(stated.get());
    }
    int first =
        IntStream.range(0, path.length).filter(i -> path[i] == likeliest).findFirst().orElseThrow();
    Key key = requireNonNull(events.get(first).place().localKey());
    return new HomeKey(key.tonic(), key.mode(), HomeKey.Origin.ESTIMATED);
  }

  Transcription transcription() {
    return new Transcription(
            piece,
            Optional.empty(),
            spans.stream()
                .map(span -> Math.min(1, span.chances().getOrDefault(span.chord().code(), 0.0)))
                .toList(),
            () -> Optional.of(uncertainty()),
            this::compare)
        .withScores(() -> new MomentScores(heard, corrections, spans))
        .from(
            new TranscribedScore(
                moments.score,
                spans.stream().map(span -> moments.times[span.start()]).toList(),
                Optional.of(this)),
            Style.CLASSICAL);
  }

  private Uncertainty uncertainty() {
    List<Map<Chord, Double>> candidates = new ArrayList<>();
    for (int i = 0; i < spans.size(); i++) {
      ChordSpan span = spans.get(i);
      Key key = piece.localKey(i);
      Map<Chord, Double> own = new LinkedHashMap<>();
      own.put(
          piece.chord(i), Math.max(FAINT, span.chances().getOrDefault(span.chord().code(), 0.0)));
      span.chances()
          .forEach(
              (code, chance) -> {
                if (chance >= FAINT && code != span.chord().code()) {
                  own.putIfAbsent(
                      NumeralPieces.chord(moments, span, StackedChord.ofCode(code), key), chance);
                }
              });
      candidates.add(own);
    }
    return Uncertainty.independent(piece.events().stream().map(Event::place).toList(), candidates);
  }

  private Comparison compare(int index, Optional<Chord> asked) {
    ChordSpan span = spans.get(index);
    Key key = piece.localKey(index);
    StackedChord rival =
        asked
            .map(chord -> StackedChord.of(chord, key))
            .orElseGet(() -> heard.segments.runnerUp(span));
    Chord other = asked.orElseGet(() -> NumeralPieces.chord(moments, span, rival, key));
    List<String> remarks = new ArrayList<>();
    NoteRoles roles = new NoteRoles(piece, moments.score);
    remarks.add(roles.describe(index, piece.chord(index)));
    remarks.add(NumeralWords.bass(moments, span, piece.chord(index)));
    if (!rival.equals(span.chord())) {
      remarks.add("As " + StackedChord.asOnLeadSheet(other) + ": " + roles.describe(index, other));
    }
    return new Comparison(
        piece.chord(index),
        other,
        margin(rival.equals(span.chord()) ? Map.of() : heard.segments.margin(span, rival)),
        remarks);
  }

  private static Claim margin(Map<String, Double> terms) {
    return Claim.sum(
        "margin",
        terms.entrySet().stream()
            .filter(term -> term.getValue() != 0)
            .map(term -> Claim.of(term.getKey(), "", term.getValue()))
            .sorted(Comparator.comparingDouble(claim -> -Math.abs(claim.share())))
            .toList());
  }

  @Override
  public List<NoteRoles.Role> notes(int index) {
    return new NoteRoles(piece, moments.score).under(index, piece.chord(index));
  }

  @Override
  public KeyComparison key(int index, Optional<Key> asked) {
    int[] region = LocalKeys.region(path, index);
    int rival = asked.map(KeyCode::of).orElseGet(() -> keys.runnerUp(path, region));
    Key other = asked.orElseGet(() -> spelled(region, rival));
    return new KeyComparison(
        piece.localKey(index),
        other,
        margin(rival == path[index] ? Map.of() : keys.margin(path, region, rival)),
        NumeralWords.key(moments, spans, new Passage(piece, region[0], region[1] - 1), other));
  }

  @Override
  public Transcription corrected(int first, int last, Alternative correction) {
    List<Correction> kept = new ArrayList<>(corrections);
    for (int index = first; index <= last; index++) {
      ChordSpan span = spans.get(index);
      kept.removeIf(own -> own.span.start() == span.start());
      if (!correction.equals(Alternative.NONE)) {
        Chord chord = correction.chord().orElse(piece.chord(index));
        Key key = correction.key().orElse(piece.localKey(index));
        kept.add(
            new Correction(
                new ChordSpan(span.start(), span.end(), StackedChord.of(chord, key), Map.of()),
                chord,
                key));
      }
    }
    return new NumeralReading(heard, kept).transcription();
  }

  @Override
  public boolean isCorrected(int index) {
    return correction(index).isPresent();
  }
}
