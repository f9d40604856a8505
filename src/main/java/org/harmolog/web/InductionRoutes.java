package org.harmolog.web;

import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.harmolog.induce.InducedProgram;
import org.harmolog.io.TextFile;
import org.harmolog.result.InductionResult;
import org.harmolog.workspace.InductionService;
import org.harmolog.workspace.Workspace;

/** Learning clauses from the files of a task. */
final class InductionRoutes {
  private InductionRoutes() {}

  static void induce(Request request) {
    boolean overCorpus = request.flag("corpus");
    List<TextFile> files = files(Upload.text(request));
    Workspace workspace = request.workspace();
    InductionService.Patience patience =
        new InductionService.Patience(
            1, Optional.of(workspace.queries().prolog().limits().time()), () -> false);
    List<String> warnings = new ArrayList<>();
    workspace.warningTo(
        warnings::add,
        () -> {
          InducedProgram program = workspace.induction(overCorpus).induce(files, patience);
          request.last().induced = program;
          request.json(
              new InductionResult(program).fields().put("file", program.file("an uploaded task")),
              warnings);
        });
  }

  private static List<TextFile> files(String body) {
    Request.Refusal refusal =
        new Request.Refusal(
            400, "the body must be a JSON list of files, each with a name and a text");
    try {
      List<TextFile> files = new ArrayList<>();
      for (JsonElement file : JsonParser.parseString(body).getAsJsonArray()) {
        if (!(file.getAsJsonObject().get("name") instanceof JsonPrimitive name)
            || !(file.getAsJsonObject().get("text") instanceof JsonPrimitive text)) {
          throw refusal;
        }
        files.add(TextFile.of(name.getAsString(), text.getAsString()));
      }
      return files;
    } catch (JsonParseException | IllegalStateException e) {
      throw refusal;
    }
  }
}
