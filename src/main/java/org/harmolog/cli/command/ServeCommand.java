package org.harmolog.cli.command;

import java.awt.AWTError;
import java.awt.Desktop;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import org.harmolog.cli.option.InputOptions;
import org.harmolog.cli.terminal.Session;
import org.harmolog.io.Numbers;
import org.harmolog.music.Corpus;
import org.harmolog.project.ProjectFolder;
import org.harmolog.web.Workbench;
import org.harmolog.workspace.SelectionService;
import org.harmolog.workspace.Workspace;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code harmolog serve}. */
@Command(
    description = "Open the workbench: search, analyse, listen and learn in a browser.",
    footer = "%nExample: harmolog serve tunes/ --port 8080")
public final class ServeCommand implements Runnable {
  @Spec CommandSpec command;
  @Mixin InputOptions input;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port on 127.0.0.1, or 0 for any free port. Default: ${DEFAULT-VALUE}.")
  int port = 7070;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Stop a query after so long. Default: ${DEFAULT-VALUE}.")
  int seconds = 30;

  @Option(
      names = "--project",
      paramLabel = "DIR",
      description =
          "The folder that keeps your work. Default: harmolog/project in your data folder.")
  @Nullable Path project;

  @Option(names = "--no-browser", description = "Only print the address.")
  boolean noBrowser;

  private final Session session;

  public ServeCommand(Session session) {
    this.session = session;
  }

  @Override
  public void run() {
    if (port < 0 || port > 65_535 || seconds < 1) {
      throw new ParameterException(
          command.commandLine(), "--port runs from 0 to 65535, and --time-limit from 1");
    }
    ProjectFolder folder =
        new ProjectFolder(Objects.requireNonNullElseGet(project, ProjectFolder::usual));
    Workspace workspace = input.open(session);
    Corpus corpus = workspace.corpus();
    SelectionService.State pieces = workspace.selection().state();
    try (Workbench workbench =
        new Workbench(() -> input.again(pieces), folder, port, Duration.ofSeconds(seconds))) {
      session.console().line("The workbench is at " + workbench.address());
      session
          .console()
          .note(
              "It has "
                  + Numbers.count(corpus.size(), "piece")
                  + ", and keeps your work in "
                  + folder.path()
                  + ". Ctrl-C stops it.");
      if (!noBrowser && session.console().interactive()) {
        browse(workbench.address());
      }
      new CountDownLatch(1).await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static void browse(URI address) {
    try {
      Desktop.getDesktop().browse(address);
    } catch (IOException | UnsupportedOperationException | LinkageError | AWTError expected) {
      // With no desktop, the address that was printed will do.
    }
  }
}
