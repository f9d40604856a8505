package org.harmolog.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.harmolog.audio.Recording;
import org.harmolog.correction.CorrectedTranscription;
import org.harmolog.format.write.PieceWriter;
import org.harmolog.io.Problem;
import org.harmolog.music.Piece;
import org.harmolog.recognize.Transcription;
import org.harmolog.recognize.audio.ScaleView;
import org.harmolog.result.ComparisonResult;
import org.harmolog.result.PieceFields;
import org.harmolog.result.TranscriptionFields;
import org.harmolog.result.form.Fields;
import org.harmolog.steering.UserRule;
import org.harmolog.workspace.TranscriptionService;

/** The transcription of a visitor's recording, their corrections to it, and its reasons. */
final class RecordingRoutes {
  private RecordingRoutes() {}

  static void listen(Request request) {
    List<Problem> warnings = new ArrayList<>();
    TranscriptionService service = request.workspace().transcription();
    answer(
        request, Upload.read(request, file -> service.correctable(file, warnings::add)), warnings);
  }

  /**
   * The last transcription with its corrections, or an empty object, for a page that was loaded
   * again.
   */
  static void restore(Request request) {
    CorrectedTranscription last = request.last().recording;
    request.json(last == null ? new Fields() : recording(last, List.of()));
  }

  static void correct(Request request) {
    CorrectedTranscription last = last(request);
    answer(request, last.corrected(index(request, last), request.chord("chord")), List.of());
  }

  static void steer(Request request) {
    answer(
        request,
        last(request).under(request.workspace().steering().rules(request.rules())),
        List.of());
  }

  static void explain(Request request) {
    CorrectedTranscription last = last(request);
    request.json(reason(request, last.transcription(), index(request, last)));
  }

  /** Why a chord was found, and not the request's {@code instead}. */
  static Fields reason(Request request, Transcription found, int index) {
    return new ComparisonResult(
            TranscriptionService.Explained.of(found, index, request.optional("instead")),
            request.workspace().analysis(),
            true)
        .fields();
  }

  static void download(Request request) {
    Piece piece = last(request).transcription().piece();
    if (request.optional("format").filter("corrections"::equals).isPresent()) {
      request.download(
          piece.title() + "-corrections.lab",
          "text/plain; charset=utf-8",
          last(request).correctionsAsLab().getBytes(UTF_8));
      return;
    }
    PieceWriter format =
        request.choice(
            "format", PieceWriter.class, List.of("lab", "jams", "musicxml", "chart", "midi"));
    request.download(
        piece.title() + "." + format.extension(),
        "application/octet-stream",
        request.workspace().exports().bytes(format, List.of(piece), false));
  }

  private static CorrectedTranscription last(Request request) {
    return Request.earlier(request.last().recording, "heard");
  }

  private static int index(Request request, CorrectedTranscription last) {
    return request.number("index", 1, 1, last.transcription().piece().size()) - 1;
  }

  private static void answer(
      Request request, CorrectedTranscription result, List<Problem> warnings) {
    request.last().recording = result;
    request.json(recording(result, warnings));
  }

  /** A recording's chords, with the pictures of its chroma and scales. */
  private static Fields recording(CorrectedTranscription corrected, List<Problem> warnings) {

    return chords(corrected.transcription(), corrected::isCorrected)
        .put("require", corrected.patterns(UserRule.Force.REQUIRED))
        .put("forbid", corrected.patterns(UserRule.Force.FORBIDDEN))
        .put("warnings", warnings)
        .and(pictures(corrected.transcription()));
  }

  /** The length of a recording, and its chroma and scales as columns of twelve. */
  static Fields pictures(Transcription found) {
    Recording recording = found.recording().orElseThrow();
    ScaleView view = new ScaleView(recording, found.piece());
    return Fields.of("seconds", recording.chroma().seconds())
        .put("chroma", rounded(view.chroma()))
        .put("scales", rounded(view.scales()));
  }

  /** The chords that were found, and which of them the visitor has corrected. */
  static Fields chords(Transcription found, IntPredicate corrected) {
    Piece piece = found.piece();
    return Fields.of("title", piece.title())
        .put("key", piece.key())
        .and(
            PieceFields.chords(
                piece,
                index ->
                    TranscriptionFields.chord(found, index)
                        .put("corrected", corrected.test(index))));
  }

  private static Stream<?> rounded(double[][] columns) {
    return Stream.of(columns)
        .map(column -> DoubleStream.of(column).mapToObj(value -> Math.round(100 * value) / 100.0));
  }
}
