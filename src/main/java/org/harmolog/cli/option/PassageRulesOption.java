package org.harmolog.cli.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.harmolog.cli.terminal.Session;
import org.harmolog.learn.model.Model;
import org.harmolog.workspace.Workspace;
import picocli.CommandLine.Option;

/** Rules for passages, whose classes a search may then name. */
public final class PassageRulesOption {
  @Option(
      names = "--rules",
      paramLabel = "FILE",
      description =
          "Rules that 'learn --each' saved. Each of their classes can then be searched for, by its name or as a mark. May be repeated.")
  List<Path> files = new ArrayList<>();

  /** Opens the pieces, with the passages marked that the rules name. */
  public Workspace open(InputOptions input, Session session, Consumer<Workspace> check) {
    List<Model> models = new ArrayList<>();
    Workspace workspace =
        input.open(
            session,
            prepared -> {
              files.forEach(
                  file -> models.add(prepared.passages().defineWords(prepared.text(file))));
              check.accept(prepared);
            });
    models.forEach(workspace.passages()::mark);
    return workspace;
  }
}
