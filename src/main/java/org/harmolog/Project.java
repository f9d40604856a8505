package org.harmolog;

import static org.harmolog.HarmologException.guard;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.harmolog.music.Mark;
import org.harmolog.music.Piece;
import org.harmolog.project.ProjectFolder;
import org.harmolog.research.Concept;
import org.harmolog.workspace.Workspace;
import org.harmolog.workspace.documents.Commit;
import org.harmolog.workspace.documents.LibraryService;
import org.harmolog.workspace.documents.OpenProject;

/**
 * A folder that keeps documents with their corrections and marks. Each change is on disk when its
 * method returns. Pieces and chords are counted from 0.
 *
 * <pre>{@code
 * Project project = harmolog.project(Path.of("work"));
 * String song = project.add(Path.of("song.mp3"));
 * project.correct(song, 0, 4, 4, "Dm7");
 * harmolog.read(Path.of("work"));
 * }</pre>
 */
public final class Project {
  /**
   * A document.
   *
   * @param id what the other methods know it by
   * @param kind such as {@code chart}, {@code score}, {@code recording} or {@code word}
   * @param title its title
   * @param pieces how many pieces it has
   */
  public record Entry(String id, String kind, String title, int pieces) {}

  private final Workspace workspace;
  private final ProjectFolder folder;
  private final LibraryService library;

  Project(Workspace workspace, ProjectFolder folder) {
    this.workspace = workspace;
    this.folder = folder;
    library = new LibraryService(new OpenProject(folder, workspace), workspace, Commit.ALWAYS);
  }

  /** {@return the documents, the oldest first} */
  public List<Entry> documents() {
    return folder.documents(workspace::warn).stream()
        .map(own -> new Entry(own.id(), own.kind().toString(), own.title(), own.card().pieces()))
        .toList();
  }

  /**
   * Keeps a copy of a file.
   *
   * @param file pieces in any format, a table of marks, or Prolog
   * @return the id of the new document
   */
  public String add(Path file) {
    return guard(() -> library.add(file, List.of()).id());
  }

  /**
   * Keeps some chords.
   *
   * @param text a chart
   * @return the id of the new document
   */
  public String addChart(String text) {
    return guard(() -> library.addChart(text, List.of()).id());
  }

  /**
   * {@return a piece with its corrections and marks}
   *
   * @param id that of its document
   * @param piece its index there
   */
  public Piece piece(String id, int piece) {
    return guard(() -> library.open(id, piece + 1).piece());
  }

  /**
   * Corrects some chords. In a score or a recording, the rest are inferred again.
   *
   * @param id that of the document
   * @param piece the index of the piece
   * @param first the index of the first chord
   * @param last that of the last
   * @param correction a chord, a numeral, a key, or nothing to take earlier ones back
   */
  public void correct(String id, int piece, int first, int last, String correction) {
    guard(() -> library.corrections().hold(library.open(id, piece + 1), first, last, correction));
  }

  /**
   * Changes a setting of a piece.
   *
   * @param id that of the document
   * @param piece the index of the piece
   * @param name {@code key}, {@code notation}, {@code capo}, {@code require} or {@code forbid}
   * @param value such as {@code Bb major}, or nothing to take it back
   */
  public void set(String id, int piece, String name, String value) {
    guard(
        () ->
            library
                .corrections()
                .set(library.open(id, piece + 1), Map.of(name, value), Optional.empty()));
  }

  /**
   * Takes back the last correction or setting of a piece.
   *
   * @param id that of the document
   * @param piece the index of the piece
   */
  public void undo(String id, int piece) {
    guard(() -> library.corrections().undo(library.open(id, piece + 1)));
  }

  /**
   * Marks a passage.
   *
   * @param id that of the document
   * @param piece the index of the piece
   * @param mark the mark
   */
  public void mark(String id, int piece, Mark mark) {
    guard(
        () ->
            library
                .corrections()
                .mark(
                    library.open(id, piece + 1),
                    mark.first(),
                    mark.last(),
                    mark.name(),
                    mark.value()));
  }

  /**
   * Teaches a word by a passage, and keeps the rule that its marks in the project now suggest.
   *
   * @param id that of the document
   * @param piece the index of the piece
   * @param mark its name is the word, which is made if it is new, and its value is yes or no
   * @return the patterns that fit, and the passage to mark next
   */
  public Optional<Concept> teach(String id, int piece, Mark mark) {
    return guard(() -> library.teaching().teach(library.open(id, piece + 1), mark).concept());
  }

  /**
   * Gives a document another title.
   *
   * @param id that of the document
   * @param title the title
   */
  public void rename(String id, String title) {
    guard(() -> library.rename(id, title));
  }

  /**
   * Takes a document out of the library. Its files stay in the folder.
   *
   * @param id that of the document
   */
  public void delete(String id) {
    HarmologException.run(() -> folder.delete(id));
  }

  /**
   * Brings back a document that was deleted.
   *
   * @param id that of the document
   */
  public void restore(String id) {
    HarmologException.run(() -> folder.restore(id));
  }
}
