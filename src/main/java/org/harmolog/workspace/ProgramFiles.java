package org.harmolog.workspace;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.harmolog.error.ErrorKind;
import org.harmolog.io.ModelHeader;
import org.harmolog.io.TextFile;
import org.harmolog.prolog.SourceFiles;
import org.harmolog.prolog.limit.PrologException;

/** A Prolog file, and the files beside it that it may load. */
final class ProgramFiles {
  private ProgramFiles() {}

  /** A model of a newer format is refused. */
  static SourceFiles.Source of(Workspace workspace, Path file) {
    TextFile text = workspace.text(file);
    ModelHeader.find(text);
    return new SourceFiles.Source(
        text.name(),
        file.toAbsolutePath().normalize().toString(),
        text.text(),
        name -> of(workspace, beside(file, name)));
  }

  private static Path beside(Path file, String name) {
    try {
      return Stream.of(name + ".pl", name)
          .map(own -> file.resolveSibling(own).normalize())
          .filter(Files::isRegularFile)
          .findFirst()
          .orElseThrow(() -> missing(name));
    } catch (InvalidPathException e) {
      throw missing(name);
    }
  }

  private static PrologException missing(String name) {
    return new PrologException(
        ErrorKind.PROLOG,
        null,
        "there is no file " + name + (name.endsWith(".pl") ? "" : ".pl") + " beside this one");
  }
}
