package org.harmolog.cli.option;

import java.nio.file.Path;
import org.harmolog.cli.terminal.Session;
import org.harmolog.io.InputGuard;
import org.harmolog.io.OutputFile;
import org.harmolog.io.ResultFolder;
import picocli.CommandLine.Option;

/** The leave to replace files, through which every command gets those that it writes. */
public final class ForceOption {
  @Option(
      names = "--force",
      description =
          "Replace a file even if it is an input, or was made or edited outside Harmolog. In a batch, redo the files that are already done.")
  boolean force;

  public boolean isGiven() {
    return force;
  }

  /** A file that the user named. Get it before the work begins, so that a refusal comes early. */
  public OutputFile file(Path path, Session session) {
    return OutputFile.reserved(path, guard(session));
  }

  /** A folder for files whose names the command chooses. */
  public ResultFolder folder(Path path, Session session) {
    return new ResultFolder(path, guard(session), force);
  }

  private InputGuard guard(Session session) {
    return force ? InputGuard.NONE : session.inputs();
  }
}
