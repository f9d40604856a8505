package org.harmolog.correction;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.harmolog.audio.Chromagram;
import org.harmolog.audio.Recording;
import org.harmolog.format.timed.Marks;
import org.harmolog.music.Chord;
import org.harmolog.music.Event;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Key;
import org.harmolog.music.Piece;
import org.harmolog.music.Place;
import org.harmolog.music.TimeSpan;
import org.harmolog.recognize.GivenAnnotations;
import org.harmolog.recognize.Transcription;
import org.harmolog.recognize.model.Transcriber;
import org.harmolog.steering.UserRule;
import org.harmolog.steering.UserRules;

/** A recording's chords, inferred around those that a person has fixed. It is immutable. */
public final class CorrectedTranscription {
  private final Transcriber transcriber;
  private final Recording recording;
  private final Optional<Key> key;

  /** In the order of their times. */
  private final List<Event> corrections;

  private final UserRules rules;
  private final Transcription transcription;

  /** Transcribes a recording in a home key, if that is known, with some timed chords held. */
  public CorrectedTranscription(
      Transcriber transcriber,
      Recording recording,
      Optional<Key> key,
      List<Event> corrections,
      UserRules rules) {
    this.transcriber = transcriber;
    this.key = key;
    this.rules = rules;
    this.recording = recording;
    this.corrections = corrections;
    Optional<Piece> known =
        corrections.isEmpty()
            ? Optional.empty()
            : Optional.of(
                new Piece(
                    "",
                    Map.of(),
                    HomeKey.UNKNOWN,
                    new Piece.Origin("corrections", 0),
                    corrections));
    transcription =
        transcriber
            .transcribe(recording, new GivenAnnotations(new Marks(), key, known))
            .under(rules);
  }

  /** The same corrections under other rules. */
  public CorrectedTranscription under(UserRules other) {
    return new CorrectedTranscription(transcriber, recording, key, corrections, other);
  }

  /** The patterns, as they were written, of the rules that count in one way. */
  public List<String> patterns(UserRule.Force force) {
    return rules.patterns().stream()
        .filter(rule -> rule.force() == force)
        .map(UserRule::name)
        .toList();
  }

  public Transcription transcription() {
    return transcription;
  }

  /** Holds a chord over the time of the one at an index, or with no chord frees that time again. */
  public CorrectedTranscription corrected(int index, Optional<Chord> chord) {
    List<Event> kept = held(corrections, time(transcription.piece().place(index)), chord);
    return new CorrectedTranscription(transcriber, recording, key, kept, rules);
  }

  /** Some corrections, with a chord or with none in the place of those at a time. */
  static List<Event> held(List<Event> corrections, TimeSpan time, Optional<Chord> chord) {
    List<Event> kept = new ArrayList<>(corrections);
    kept.removeIf(event -> overlaps(event, time));
    chord.ifPresent(fixed -> kept.add(new Event(fixed, new Place(null, time, null, ""))));
    kept.sort(Comparator.comparingDouble(event -> time(event.place()).start()));
    return kept;
  }

  /** The corrections alone, as the timed labels that {@code transcribe --known} takes. */
  public String correctionsAsLab() {
    return corrections.stream()
        .map(
            event ->
                String.format(
                    Locale.ROOT,
                    "%.3f\t%.3f\t%s\n",
                    time(event.place()).start(),
                    time(event.place()).end(),
                    event.chord().harte()))
        .collect(joining());
  }

  public boolean isCorrected(int index) {
    TimeSpan time = time(transcription.piece().place(index));
    return corrections.stream().anyMatch(event -> overlaps(event, time));
  }

  /** An overlap of a frame or less comes from rounding, and does not count. */
  private static boolean overlaps(Event correction, TimeSpan time) {
    TimeSpan own = time(correction.place());
    return own.start() + Chromagram.HOP < time.end() && own.end() - Chromagram.HOP > time.start();
  }

  private static TimeSpan time(Place place) {
    return requireNonNull(place.time());
  }
}
