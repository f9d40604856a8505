package org.harmolog.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.harmolog.io.Problem;
import org.harmolog.io.TextFile;
import org.harmolog.marking.Report;
import org.harmolog.music.Key;
import org.harmolog.music.Piece;
import org.harmolog.recognize.Transcription;
import org.harmolog.result.CheckResult;
import org.harmolog.result.form.Fields;
import org.harmolog.workspace.CheckService;
import org.harmolog.workspace.EngravedAnalysis;
import org.harmolog.workspace.TranscriptionService;
import org.harmolog.workspace.argument.TranscriptFormat;

/** The numerals of a visitor's score, their corrections to them, and the reasons. */
final class ScoreRoutes {
  private ScoreRoutes() {}

  static void analyse(Request request) {
    List<Problem> warnings = new ArrayList<>();
    TranscriptionService service = request.workspace().transcription();
    answer(request, Upload.read(request, file -> service.engraved(file, warnings::add)), warnings);
  }

  /** The last score with its corrections, or an empty object, for a page that was loaded again. */
  static void restore(Request request) {
    EngravedAnalysis last = request.last().score;
    request.json(last == null ? new Fields() : score(last));
  }

  static void correct(Request request) {
    answer(
        request, last(request).corrected(index(request), request.optional("numeral")), List.of());
  }

  static void explain(Request request) {
    request.json(RecordingRoutes.reason(request, last(request).transcription(), index(request)));
  }

  /** The faults of the last score, and of its own numerals or those that are given. */
  static void check(Request request) {
    check(request, last(request).transcription().withItsScore(), Optional.empty());
  }

  /** The same for any piece with notes, whose key may have been stated before. */
  static void check(Request request, Piece piece, Optional<String> key) {
    CheckService checks = request.workspace().checks();
    Map<String, Boolean> switches = new LinkedHashMap<>();
    for (String state : List.of("on", "off")) {
      request
          .optional(state)
          .ifPresent(
              rules ->
                  Stream.of(rules.split(",", -1))
                      .forEach(rule -> switches.put(rule, state.equals("on"))));
    }
    CheckService.Against against =
        request
            .optional("against")
            .map(text -> checks.text(TextFile.of("numerals", text)))
            .orElse(checks.inScore());

    List<String> warnings = new ArrayList<>();
    List<Report> reports = new ArrayList<>();
    request
        .workspace()
        .warningTo(
            warnings::add,
            () ->
                reports.add(
                    checks.check(
                        piece,
                        request.optional("key").or(() -> key).map(Key::parse),
                        against,
                        checks.rules(switches))));
    CheckResult result = new CheckResult(reports);
    request.send(result, Fields::new, warnings);
  }

  static void download(Request request) {
    EngravedAnalysis last = last(request);
    TranscriptFormat format =
        request.choice("format", TranscriptFormat.class, List.of("score", "romantext", "dcml"));
    request.download(
        last.transcription().piece().title() + "." + format.extension(),
        "application/octet-stream",
        last.text(format).getBytes(UTF_8));
  }

  private static EngravedAnalysis last(Request request) {
    return Request.earlier(request.last().score, "analysed");
  }

  private static int index(Request request) {
    return request.number("index", 1, 1, last(request).transcription().piece().size()) - 1;
  }

  private static void answer(Request request, EngravedAnalysis result, List<Problem> warnings) {
    request.last().score = result;
    request.json(score(result), warnings);
  }

  /** The numerals of a score, with the MusicXML that shows them. */
  private static Fields score(EngravedAnalysis analysis) {
    Transcription found = analysis.transcription();
    return RecordingRoutes.chords(found, found.numeralEvidence().orElseThrow()::isCorrected)
        .put("musicXml", analysis.forEngraver());
  }
}
