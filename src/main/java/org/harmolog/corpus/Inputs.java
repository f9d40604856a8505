package org.harmolog.corpus;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.harmolog.io.Archive;
import org.harmolog.io.InputException;
import org.harmolog.io.InputGuard;
import org.harmolog.io.Problem;
import org.harmolog.io.ScratchFolder;
import org.harmolog.io.TextFile;

/**
 * Gives each INPUT a place on disk, since decoders look into a file more than once: standard input
 * and pipes are copied, and archives unpacked. Closing it deletes those copies.
 */
public final class Inputs implements AutoCloseable {
  private final InputStream standardInput;
  private final List<ScratchFolder> scratches = new ArrayList<>();
  private final Set<Path> copies = new HashSet<>();

  /** {@code standardInput} is what the name {@code -} stands for. */
  public Inputs(InputStream standardInput) {
    this.standardInput = standardInput;
  }

  /** The input itself, or a copy of it if it can be read only once. */
  public Path file(Path input) {
    try {
      if (input.toString().equals("-")) {
        InputGuard.reading(Path.of("/dev/stdin")); // The shell may have opened a file for it.
        return copy("stdin", standardInput);
      }
      if (!Files.exists(input) || Files.isRegularFile(input) || Files.isDirectory(input)) {
        return input;
      }
      try (InputStream in = Files.newInputStream(input)) {
        return copy(String.valueOf(input.getFileName()), in);
      }
    } catch (IOException e) {
      throw InputException.of(input, e);
    }
  }

  private Path copy(String name, InputStream in) throws IOException {
    ScratchFolder scratch = new ScratchFolder("");
    scratches.add(scratch);
    Path copy = scratch.copy(name, in, TextFile.LARGEST).orElseThrow(() -> TextFile.tooLarge(name));
    copies.add(copy);
    return copy;
  }

  /** The same, or for an archive the folder that it holds. */
  public Path unpacked(Path input) {
    Path file = file(input);
    if (!Archive.isCollection(file)) {
      return file;
    }
    return Archive.unpack(file, standIn(file));
  }

  /** An empty folder for what an input holds, whose files messages call by the input's name. */
  public ScratchFolder standIn(Path input) {
    ScratchFolder scratch = new ScratchFolder(ScratchFolder.shown(input.toString()) + "/");
    scratches.add(scratch);
    return scratch;
  }

  /**
   * Where the files that a manifest names are sought: beside it, or for a copy in the working
   * folder.
   */
  Path folderOf(Path file) {
    return copies.contains(file) ? Path.of("") : file.resolveSibling("");
  }

  /** The files that a manifest names; for any other input, what {@link #unpacked} gives. */
  public List<Path> listed(Path input, Predicate<Path> isMedia, Consumer<Problem> warnings) {
    Path path = unpacked(input);
    if (!Files.isRegularFile(path) || isMedia.test(path) || Archive.isZip(path)) {
      return List.of(path);
    }
    TextFile text = TextFile.read(path, warnings);
    if (!Manifest.recognises(text)) {
      return List.of(path);
    }
    Manifest manifest = new Manifest(text, folderOf(path), file -> List.of());
    if (manifest.rows().stream()
        .anyMatch(row -> row.cells().containsKey("key") || row.cells().containsKey("title"))) {
      warnings.accept(text.problem(0, "this command takes only the column 'file' of a manifest"));
    }
    return manifest.files();
  }

  @Override
  public void close() {
    scratches.forEach(ScratchFolder::close);
  }
}
