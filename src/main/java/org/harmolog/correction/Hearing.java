package org.harmolog.correction;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.harmolog.audio.Recording;
import org.harmolog.format.timed.Marks;
import org.harmolog.io.Problem;
import org.harmolog.music.Chord;
import org.harmolog.music.Event;
import org.harmolog.music.Key;
import org.harmolog.music.NotationException;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.harmolog.music.TimeSpan;
import org.harmolog.project.Document;
import org.harmolog.project.Edit;
import org.harmolog.recognize.Alternative;
import org.harmolog.recognize.GivenAnnotations;
import org.harmolog.recognize.Transcription;
import org.harmolog.recognize.model.Transcriber;
import org.harmolog.steering.UserRules;

/**
 * Finds the chords of a document that is a score or a recording, around those that its corrections
 * hold. Any threads may share one.
 */
public final class Hearing {
  /** A transcription, the piece that it gives with its corrections marked, and what was noticed. */
  public record Heard(Transcription transcription, Piece piece, List<Problem> warnings) {}

  private record Sound(Recording recording, List<Problem> warnings) {}

  private record Numerals(Transcription transcription, List<Problem> warnings) {}

  private final Transcriber transcriber;
  private final Recent<List<?>, Sound> sounds = new Recent<>(4);
  private final Recent<List<?>, Numerals> scores = new Recent<>(4);
  private final Recent<List<?>, Heard> heard = new Recent<>(8);

  public Hearing(Transcriber transcriber) {
    this.transcriber = transcriber;
  }

  /** Rules serve one thread, so what was chosen under any is not remembered. */
  public Heard of(Document document, UserRules rules) {
    Supplier<Heard> work =
        () -> document.kind() == Document.Kind.SCORE ? score(document) : recording(document, rules);
    return rules.isEmpty()
        ? heard.get(List.of(document.id(), document.stamp(), document.corrections()), work)
        : work.get();
  }

  private Heard recording(Document document, UserRules rules) {
    Sound sound =
        sounds.get(
            List.of(document.id(), document.stamp()),
            () -> {
              List<Problem> noticed = new ArrayList<>();
              return new Sound(transcriber.recording(document.original(), noticed::add), noticed);
            });
    List<Edit> edits = PieceEdits.ofChords(document.corrections());
    List<Event> held = List.of();
    for (Edit edit : edits) {
      Optional<Chord> chord = Held.parse(edit.value()).chord();
      if (chord.isPresent() || edit.value().isEmpty()) {
        held = CorrectedTranscription.held(held, time(edit), chord);
      }
    }
    Transcription found =
        new CorrectedTranscription(
                transcriber, sound.recording, PieceEdits.key(document.corrections()), held, rules)
            .transcription();
    List<Problem> warnings = new ArrayList<>(sound.warnings);
    return new Heard(
        found, PieceEdits.held(found.uncertainPiece(), edits, false, warnings::add), warnings);
  }

  private static TimeSpan time(Edit edit) {
    try {
      return new TimeSpan(Double.parseDouble(edit.from()), Double.parseDouble(edit.to()));
    } catch (NumberFormatException e) {
      throw new NotationException(
          "'" + edit.from() + "' to '" + edit.to() + "' is no time in seconds");
    }
  }

  private Heard score(Document document) {
    Optional<Key> key = PieceEdits.key(document.corrections());
    Numerals first =
        scores.get(
            List.of(document.id(), document.stamp(), key),
            () -> {
              List<Problem> noticed = new ArrayList<>();
              GivenAnnotations given = new GivenAnnotations(new Marks(), key, Optional.empty());
              return new Numerals(
                  transcriber.transcribe(document.original(), given, noticed::add), noticed);
            });
    List<Edit> edits = PieceEdits.ofChords(document.corrections());
    List<Problem> warnings = new ArrayList<>(first.warnings);
    Transcription found = first.transcription;
    synchronized (found) {
      if (edits.isEmpty() || found.numeralEvidence().isEmpty()) {
        return new Heard(
            found, PieceEdits.held(found.uncertainPiece(), edits, true, warnings::add), warnings);
      }
      return replayed(found, edits, warnings);
    }
  }

  /**
   * The chords around a held one may change, so each correction is placed among those before it.
   */
  private static Heard replayed(Transcription first, List<Edit> edits, List<Problem> warnings) {
    List<Transcription> states = new ArrayList<>(List.of(first));
    PieceEdits.each(
        first.piece(),
        edits,
        warnings::add,
        edit -> {
          Transcription last = states.get(states.size() - 1);
          Passage passage = PieceEdits.passages(last.piece(), edit).get(0);
          states.add(
              last.numeralEvidence()
                  .orElseThrow()
                  .corrected(passage.first(), passage.last(), Held.parse(edit.value())));
        });
    Transcription found = states.get(states.size() - 1);
    Piece piece = found.piece();
    Map<Integer, String> values = new TreeMap<>();
    IntStream.range(0, piece.size())
        .filter(found.numeralEvidence().orElseThrow()::isCorrected)
        .forEach(
            index ->
                values.put(
                    index,
                    Held.text(
                        new Alternative(
                            Optional.of(piece.chord(index)), Optional.of(piece.localKey(index))))));
    Piece noted = found.uncertainPiece().withScore(first.uncertainPiece().score().orElseThrow());
    return new Heard(found, PieceEdits.flagged(noted, values), warnings);
  }
}
