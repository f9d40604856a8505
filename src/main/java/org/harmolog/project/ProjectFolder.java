package org.harmolog.project;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harmolog.io.Folders;
import org.harmolog.io.InputException;
import org.harmolog.io.InputGuard;
import org.harmolog.io.OutputFile;
import org.harmolog.io.Problem;
import org.harmolog.io.TemporaryFiles;
import org.harmolog.io.TextFile;
import org.harmolog.io.UserFolders;

/**
 * The folder that keeps a user's work. Nothing of it is held in memory, and changes take a lock, so
 * any threads and processes may share one. It is made when the first thing is kept.
 */
public final class ProjectFolder {
  public static final int FORMAT = 1;

  private static final Pattern HEADER = Pattern.compile("(?i)Harmolog project, format (\\d{1,9})");
  private static final String ID = "[a-z][a-z0-9]{7}";

  /** With no vowels an id spells nothing, and a spreadsheet takes none for a number or a date. */
  private static final String LETTERS = "bcdfghjkmnpqrstvwxz";

  private static final SecureRandom RANDOM = new SecureRandom();

  /** A process may hold a file's lock only once. */
  private static final Object WRITING = new Object();

  private final Path folder;

  /** Work on files. */
  @FunctionalInterface
  private interface Work<T> {
    T run() throws IOException;
  }

  /** Opens a project, or a folder that is empty or absent. */
  public ProjectFolder(Path folder) {
    this.folder = folder;
    if (isOne(folder)) {
      checkFormat();
    } else if (Files.exists(folder)
        && (!Files.isDirectory(folder) || !Folders.filesUnder(folder).isEmpty())) {
      throw new InputException(
          folder.toString(), 0, "this is no project; name one, or a new or empty folder");
    }
  }

  /** Where the project is when none is named. */
  public static Path usual() {
    return UserFolders.data().resolve("project");
  }

  public static boolean isOne(Path folder) {
    return Files.isRegularFile(folder.resolve(Folders.PROJECT_FILE));
  }

  /** Some files, less those of any project among them, which are not read one by one. */
  public static List<Path> outsideProjects(List<Path> files, Consumer<Problem> warnings) {
    List<Path> outside = new ArrayList<>(files);
    for (Path file : files) {
      if (file.endsWith(Folders.PROJECT_FILE)) {
        Path project = file.resolveSibling("");
        outside.removeIf(own -> own.startsWith(project));
        warnings.accept(
            new Problem(
                project.toString(),
                0,
                "a project inside a folder or an archive is not read; name its own folder"));
      }
    }
    return outside;
  }

  private void checkFormat() {
    TextFile file = TextFile.read(folder.resolve(Folders.PROJECT_FILE), problem -> {});
    Matcher header = HEADER.matcher(file.text());
    if (!header.find()) {
      throw file.error(1, "this does not say 'Harmolog project, format " + FORMAT + "'");
    }
    if (Integer.parseInt(header.group(1)) != FORMAT) {
      throw file.error(
          1,
          "this project has format "
              + header.group(1)
              + ", and this Harmolog reads format "
              + FORMAT
              + "; use a newer Harmolog");
    }
  }

  public Path path() {
    return folder;
  }

  /** The oldest first. One that cannot be read is reported, and left as it is. */
  public List<Document> documents(Consumer<Problem> failures) {
    return listed(folder.resolve("documents"), failures);
  }

  /** The same, and what is kept about the pieces of the corpus. */
  public List<Document> everything(Consumer<Problem> failures) {
    List<Document> all = new ArrayList<>(documents(failures));
    try {
      all.add(document(Document.CORPUS));
    } catch (InputException e) {
      failures.accept(e.problem());
    }
    return all;
  }

  /** Those that can be restored. */
  public List<Document> deleted() {
    return listed(folder.resolve("deleted"), problem -> {});
  }

  private static List<Document> listed(Path shelf, Consumer<Problem> failures) {
    List<Document> found = new ArrayList<>();
    for (String id : Objects.requireNonNullElse(shelf.toFile().list(), new String[0])) {
      try {
        if (id.matches(ID)) {
          found.add(new DocumentFiles(shelf.resolve(id)).read());
        }
      } catch (InputException e) {
        if (Files.exists(shelf.resolve(id))) {
          failures.accept(e.problem());
        }
      }
    }
    found.sort(
        Comparator.comparing((Document own) -> own.card().added()).thenComparing(Document::id));
    return found;
  }

  public Document document(String id) {
    DocumentFiles files = new DocumentFiles(place(id));
    return id.equals(Document.CORPUS)
        ? files.read(
            new Document.Card(Document.Kind.CHART, "the corpus", true, 0, Instant.EPOCH),
            files.original(id),
            false)
        : files.read();
  }

  private Path place(String id) {
    return id.equals(Document.CORPUS) ? folder.resolve(id) : existing("documents", id);
  }

  private Path existing(String shelf, String id) {
    if (!id.matches(ID) || !Files.isDirectory(folder.resolve(shelf).resolve(id))) {
      throw InputException.missing(
          "the library", 0, "there is no document '" + id + "'; it may have been deleted");
    }
    return folder.resolve(shelf).resolve(id);
  }

  /** A document that is not kept yet, so that it can be read first. */
  public static Document draft(Document.Kind kind, Path file, Optional<String> text) {
    String id =
        RANDOM
            .ints(8, 0, LETTERS.length())
            .mapToObj(index -> LETTERS.substring(index, index + 1))
            .collect(Collectors.joining());
    return new Document(
        id,
        new Document.Card(kind, String.valueOf(file.getFileName()), false, 0, Instant.now()),
        file,
        text.isPresent() ? "" : file.toFile().length() + " " + file.toFile().lastModified(),
        text,
        List.of(),
        List.of());
  }

  /**
   * Keeps a draft, with a copy of its file. It appears whole or not at all.
   *
   * @param attachments further texts by their names
   */
  public Document add(Document draft, Map<String, String> attachments) {
    return locked(
        () -> {
          Path shelf = Files.createDirectories(folder.resolve("documents"));
          Path fresh = shelf.resolve(".new");
          TemporaryFiles.remove(fresh);
          DocumentFiles files = new DocumentFiles(fresh);
          Path copy = files.original(String.valueOf(draft.original().getFileName()));
          Files.createDirectories(copy.resolveSibling(""));
          if (draft.text().isPresent()) {
            Files.writeString(copy, draft.text().get());
          } else {
            Files.copy(draft.original(), copy);
            Files.setLastModifiedTime(copy, Files.getLastModifiedTime(draft.original()));
          }
          for (Map.Entry<String, String> attachment : attachments.entrySet()) {
            Files.writeString(fresh.resolve(attachment.getKey()), attachment.getValue());
          }
          files.writeCard(draft);
          files.write(
              new Document(draft.id(), draft.card(), copy, "", draft.text(), List.of(), List.of()),
              draft);
          flush(fresh);
          Files.move(fresh, shelf.resolve(draft.id()), StandardCopyOption.ATOMIC_MOVE);
          return document(draft.id());
        });
  }

  /** Without this, a power cut could leave a document whose files are empty. */
  private static void flush(Path place) throws IOException {
    try (Stream<Path> paths = Files.walk(place)) {
      for (Path file : paths.filter(Files::isWritable).filter(Files::isRegularFile).toList()) {
        try (FileChannel written = FileChannel.open(file, StandardOpenOption.WRITE)) {
          written.force(false);
        }
      }
    }
  }

  /** A text that was kept beside a document. */
  public Optional<TextFile> attachment(Document document, String name) {
    return Optional.of(place(document.id()).resolve(name))
        .filter(Files::isRegularFile)
        .map(file -> TextFile.read(file, problem -> {}));
  }

  /**
   * Changes a document as it is on disk, with no other change between the reading and the writing.
   */
  public Document change(String id, UnaryOperator<Document> change) {
    return locked(
        () -> {
          Document before = document(id);
          new DocumentFiles(Files.createDirectories(place(id))).write(before, change.apply(before));
          return document(id);
        });
  }

  /** Moves a document out of the library, but not off the disk. */
  public void delete(String id) {
    move(id, "documents", "deleted");
  }

  public void restore(String id) {
    move(id, "deleted", "documents");
  }

  private void move(String id, String from, String to) {
    locked(
        () ->
            Files.move(
                existing(from, id),
                Files.createDirectories(folder.resolve(to)).resolve(id),
                StandardCopyOption.ATOMIC_MOVE));
  }

  private <T> T locked(Work<T> work) {
    synchronized (WRITING) {
      try (FileChannel lock =
          FileChannel.open(
              Files.createDirectories(folder).resolve(".lock"),
              StandardOpenOption.CREATE,
              StandardOpenOption.WRITE)) {
        lock.lock();
        if (!isOne(folder)) {
          new OutputFile(folder.resolve(Folders.PROJECT_FILE), InputGuard.NONE)
              .write("Harmolog project, format " + FORMAT + "\n");
        }
        return work.run();
      } catch (IOException e) {
        throw InputException.of(folder, e);
      }
    }
  }
}
