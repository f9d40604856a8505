package org.harmolog.workspace.documents;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.harmolog.concept.ConceptFile;
import org.harmolog.concept.Verdicts;
import org.harmolog.correction.CorpusEdits;
import org.harmolog.correction.PieceEdits;
import org.harmolog.io.InputException;
import org.harmolog.music.Corpus;
import org.harmolog.music.Mark;
import org.harmolog.music.NotationException;
import org.harmolog.music.Piece;
import org.harmolog.project.Document;
import org.harmolog.project.Edit;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Var;
import org.harmolog.research.Concept;
import org.harmolog.theory.NoteWords;
import org.harmolog.workspace.Workspace;

/**
 * The words that a user teaches by marking passages yes and no. A word's rule follows its marks,
 * until the user writes or chooses one.
 */
public final class TeachingService {
  /** Why the text of a word was replaced. */
  public static final String BY_HAND = "edited";

  private static final String BY_MARKS = "learned";

  /**
   * A word as it now stands.
   *
   * @param concept what its marks suggest, once one of them says yes
   */
  public record Lesson(Document word, Optional<Concept> concept) {}

  private final LibraryService library;
  private final OpenProject project;
  private final Workspace workspace;
  private final Commit commit;

  TeachingService(LibraryService library, OpenProject project, Workspace workspace, Commit commit) {
    this.library = library;
    this.project = project;
    this.workspace = workspace;
    this.commit = commit;
  }

  public static boolean isEdited(Document word) {
    return Document.setting(word.corrections(), Edit.TEXT).filter(BY_HAND::equals).isPresent();
  }

  /** Begins a word with a passage that is an example of it. With no name, it is given one. */
  public Document begin(Optional<String> name, OpenPiece open, int first, int last) {
    String word =
        name.map(this::free)
            .orElseGet(
                () ->
                    Stream.iterate(1, number -> number + 1)
                        .map(number -> number == 1 ? "my_word" : "my_word_" + number)
                        .filter(own -> !isTaken(own))
                        .findFirst()
                        .orElseThrow());
    Document draft =
        LibraryService.textDraft(Document.Kind.WORD, word, unlearned(word))
            .withMarks(
                List.of(
                    LibraryService.row(
                        open.target(), open.piece(), new Mark(word, "yes", first, last))));
    return commit.run(() -> project.folder.add(draft, Map.of()));
  }

  private static String unlearned(String word) {
    return "% It matches nothing until it is learned from a passage marked yes.\n"
        + word
        + " -->\n    { fail }.\n";
  }

  /** A name as a word that Search can take, and that means nothing yet. */
  private String free(String name) {
    String word = wordFor(name);
    if (isTaken(word)) {
      throw new NotationException(
          "'" + word + "' is a word already; choose another name, such as my_" + word);
    }
    return word;
  }

  private String wordFor(String name) {
    return new ConceptFile(
            workspace.base(), name.strip().toLowerCase(Locale.ROOT), "", "?", false, "")
        .word();
  }

  private boolean isTaken(String word) {
    return workspace.queries().prolog().autoload(Struct.of(word, new Var(), new Var()))
        || workspace
            .queries()
            .prolog()
            .holds(Struct.of("catalogue", new Atom(word), new Var(), new Var(), new Var()))
        || NoteWords.isSchema(word)
        || List.of(Mark.SECTION, PieceEdits.CORRECTED).contains(word)
        || project.everything().stream()
            .anyMatch(own -> own.kind() == Document.Kind.WORD && own.title().equals(word));
  }

  Document rename(Document word, String name) {
    if (wordFor(name).equals(word.title())) {
      return word;
    }
    String fresh = free(name);
    return commit.run(
        () ->
            project.folder.change(
                word.id(),
                now ->
                    now.renamed(fresh)
                        .withText(renamed(now.text().orElseThrow(), now.title(), fresh))
                        .withMarks(now.marks().stream().map(mark -> mark.named(fresh)).toList())));
  }

  private static String renamed(String text, String old, String fresh) {
    return text.replaceAll("\\b" + Pattern.quote(old) + "(?=\\s*-->|//)", fresh);
  }

  /**
   * Learns from the marks of the pieces that are now in use, and keeps the rule unless the user has
   * edited it.
   */
  public Lesson learn(Document word) {
    if (word.kind() != Document.Kind.WORD) {
      throw new InputException(word.title(), 0, "this is no word");
    }
    boolean taught = new Verdicts(workspace.corpus(), word.title()).haveYes();
    Optional<Concept> concept =
        taught ? Optional.of(workspace.marks().concept(word.title())) : Optional.empty();
    // Its examples may be in a corpus that is not served now, and its rule then stays.
    boolean forgotten = word.marks().stream().noneMatch(mark -> Verdicts.isYes(mark.value()));
    String text =
        concept
            .map(Concept::program)
            .orElse(forgotten ? unlearned(word.title()) : word.text().orElseThrow());
    if (isEdited(word) || text.equals(word.text().orElseThrow())) {
      return new Lesson(word, concept);
    }
    return new Lesson(
        commit.run(
            () ->
                project.folder.change(
                    word.id(), now -> now.equals(word) ? now.withText(text) : now)),
        concept);
  }

  /** Marks a passage for a word, which may be new, and learns from the corpus and the library. */
  public Lesson teach(OpenPiece open, Mark mark) {
    String name = wordFor(mark.name());
    boolean known =
        open.marks().keySet().stream()
            .anyMatch(own -> own.kind() == Document.Kind.WORD && own.title().equals(name));
    if (!known && !Verdicts.isYes(mark.value())) {
      throw new NotationException("a new word begins with a passage that is marked yes");
    }
    Document word =
        known
            ? library.corrections().mark(open, mark.first(), mark.last(), name, mark.value())
            : begin(Optional.of(name), open, mark.first(), mark.last());
    List<Document> all = project.everything();
    List<Piece> pieces =
        new ArrayList<>(project.corpusWith(CorpusEdits.of(all), workspace::warn).pieces());
    pieces.addAll(
        workspace
            .projects()
            .pieces(project.reader, project.folder.documents(problem -> {}), all, workspace::warn));
    return workspace.selection().within(new Corpus("the project", pieces), () -> learn(word));
  }

  /** Gives a word a progression of the user's own. */
  public Document define(Document word, String progression, boolean localKey, String sentence) {
    String line = progression.strip().replaceAll("\\s+", " ");
    if (List.of(line.split("\\W+", -1)).contains(word.title())) {
      throw new NotationException("a word cannot be defined by itself");
    }
    ConceptFile file =
        new ConceptFile(
            workspace.base(),
            word.title(),
            "Chosen by its user.",
            line,
            localKey,
            sentence.isBlank()
                ? "True if the next chords are " + line + "."
                : sentence.replaceAll("\\s+", " "));
    return library.corrections().retype(word, file.text(), BY_HAND);
  }

  /** Lets a word's rule follow its marks again. */
  public Document release(Document word) {
    return library.corrections().retype(word, word.text().orElse(""), BY_MARKS);
  }
}
