package org.harmolog.cli.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.harmolog.cli.terminal.Session;
import org.harmolog.io.InputException;
import org.harmolog.project.ProjectFolder;
import org.harmolog.result.LibraryResult;
import org.harmolog.workspace.Workspace;
import org.harmolog.workspace.documents.Commit;
import org.harmolog.workspace.documents.LibraryService;
import org.harmolog.workspace.documents.OpenProject;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code harmolog project}. */
@Command(
    description = "List the documents of a project, or add, rename and delete some.",
    footer = "%nExample: harmolog project work --add song.mp3 chorale.musicxml")
public final class ProjectCommand implements Runnable {
  @Parameters(
      arity = "0..1",
      paramLabel = "DIR",
      description = "The project. Default: the one that serve uses.")
  @Nullable Path folder;

  @Option(
      names = "--add",
      arity = "1..*",
      paramLabel = "FILE",
      description = "Keep a copy of each file.")
  List<Path> added = new ArrayList<>();

  @Option(
      names = "--rename",
      paramLabel = "ID=TITLE",
      description = "Give a document another title.")
  Map<String, String> titles = new LinkedHashMap<>();

  @Option(
      names = "--delete",
      paramLabel = "ID",
      description = "Take a document out of the library. Its files stay.")
  List<String> deleted = new ArrayList<>();

  @Option(names = "--restore", paramLabel = "ID", description = "Bring a deleted document back.")
  List<String> restored = new ArrayList<>();

  @Option(names = "--json", description = "Print JSON.")
  boolean asJson;

  private final Session session;

  public ProjectCommand(Session session) {
    this.session = session;
  }

  @Override
  public void run() {
    ProjectFolder project =
        new ProjectFolder(Objects.requireNonNullElseGet(folder, ProjectFolder::usual));
    if (folder != null && added.isEmpty() && !Files.exists(folder)) {
      throw InputException.missing(folder);
    }
    Workspace workspace = session.workspace();
    LibraryService library =
        new LibraryService(new OpenProject(project, workspace), workspace, Commit.ALWAYS);
    added.forEach(file -> library.add(file, List.of()));
    titles.forEach(library::rename);
    deleted.forEach(project::delete);
    restored.forEach(project::restore);
    session
        .console()
        .print(asJson, new LibraryResult(project.documents(workspace::warn), project.deleted()));
  }
}
