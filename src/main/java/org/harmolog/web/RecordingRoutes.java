package org.harmolog.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import org.harmolog.format.write.PieceWriter;
import org.harmolog.io.Problem;
import org.harmolog.music.Piece;
import org.harmolog.report.TranscriptionJson;
import org.harmolog.report.WorkbenchJson;
import org.harmolog.workspace.CorrectedTranscription;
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
    CorrectedTranscription last = request.visitor().recording;
    request.json(last == null ? json -> {} : WorkbenchJson.recording(last, List.of()));
  }

  static void correct(Request request) {
    CorrectedTranscription last = last(request);
    answer(request, last.corrected(index(request, last), request.chord("chord")), List.of());
  }

  static void explain(Request request) {
    CorrectedTranscription last = last(request);
    request.json(
        TranscriptionJson.explanation(
            TranscriptionService.Explained.of(
                last.transcription(), index(request, last), request.optional("instead"))));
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
        request.workspace().exports().bytes(format, List.of(piece)));
  }

  private static CorrectedTranscription last(Request request) {
    return Request.earlier(request.visitor().recording, "heard");
  }

  private static int index(Request request, CorrectedTranscription last) {
    return request.number("index", 1, 1, last.transcription().piece().size()) - 1;
  }

  private static void answer(
      Request request, CorrectedTranscription result, List<Problem> warnings) {
    request.visitor().recording = result;
    request.json(WorkbenchJson.recording(result, warnings));
  }
}
