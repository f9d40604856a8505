package org.harmolog.workspace.documents;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.harmolog.correction.Held;
import org.harmolog.correction.PieceEdits;
import org.harmolog.correction.RetypedChart;
import org.harmolog.io.InputException;
import org.harmolog.music.Chord;
import org.harmolog.music.Key;
import org.harmolog.music.Mark;
import org.harmolog.music.NotationException;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.harmolog.project.Document;
import org.harmolog.project.Edit;
import org.harmolog.recognize.Alternative;
import org.harmolog.recognize.Transcription;
import org.harmolog.select.PlaceRange;
import org.harmolog.steering.UserRules;

/**
 * Corrects and marks pieces. A correction is tried before it is kept, and is kept only if nothing
 * has changed the piece meanwhile.
 */
public final class CorrectionService {
  private final LibraryService library;
  private final OpenProject project;

  private final Commit commit;

  CorrectionService(LibraryService library, OpenProject project, Commit commit) {
    this.library = library;
    this.project = project;

    this.commit = commit;
  }

  /**
   * Holds a chord, a numeral or a key over some chords, or with an empty text frees them.
   *
   * @return where those chords are afterwards
   */
  public Passage hold(OpenPiece open, int first, int last, String text) {
    Objects.checkFromToIndex(first, last, open.piece().size() - 1);
    Alternative held = parsed(open, first, text.strip());
    List<String> ends = ends(open, new Passage(open.piece(), first, last));
    Edit edit =
        new Edit(
            0,
            open.target(),
            ends.get(0),
            ends.get(1),
            Edit.CHORD,
            Held.text(held),
            written(open, first));
    Document after = keep(open, open.document().corrected(List.of(edit)));
    OpenPiece now = library.open(after, open.target().number());
    Piece placed = now.isHeard() ? library.heard(now, Transcription::piece) : now.piece();
    Passage passage = PieceEdits.passages(placed, edit).get(0);
    return new Passage(now.piece(), passage.first(), passage.last());
  }

  private static Alternative parsed(OpenPiece open, int index, String text) {
    if (text.isEmpty()) {
      return Alternative.NONE;
    }
    // Under the notes of a score, N is the Neapolitan.
    if (text.matches("N\\.?C\\.?|N") && open.document().kind() != Document.Kind.SCORE) {
      return Alternative.of(Optional.of(Chord.NONE));
    }
    return Alternative.parse(text, open.piece().localKey(index));
  }

  private List<String> ends(OpenPiece open, Passage passage) {
    if (open.document().kind() == Document.Kind.RECORDING) {
      return Stream.of(
              requireNonNull(open.piece().place(passage.first()).time()).start(),
              requireNonNull(open.piece().place(passage.last()).time()).end())
          .map(seconds -> String.format(Locale.ROOT, "%.3f", seconds))
          .toList();
    }
    Piece piece = open.isHeard() ? library.heard(open, Transcription::piece) : open.piece();
    return PlaceRange.written(new Passage(piece, passage.first(), passage.last()));
  }

  /** The chord that the source has, if it has any. */
  private String written(OpenPiece open, int index) {
    if (open.isHeard()) {
      return "";
    }
    int number = open.target().number();
    Piece source =
        open.document().id().equals(Document.CORPUS)
            ? project.corpus.piece(library.corpusIndex(number)).whole()
            : project.reader.asWritten(open.document(), number - 1);
    return source.chord(index).harte();
  }

  /**
   * Changes some settings of a piece, and perhaps the text of its document, in one step. An empty
   * value takes a setting back.
   */
  public Document set(OpenPiece open, Map<String, String> settings, Optional<String> text) {
    Document document = open.document();
    List<Edit> edits = new ArrayList<>();
    for (Edit edit : settings(open.target(), settings)) {
      boolean applies =
          switch (edit.name()) {
            case Edit.KEY -> true;
            case Edit.REQUIRE, Edit.FORBID -> document.kind() == Document.Kind.RECORDING;
            default -> !open.isHeard() && !document.id().equals(Document.CORPUS);
          };
      if (!edit.value().equals(Document.setting(open.corrections(), edit.name()).orElse(""))) {
        if (!applies) {
          throw new InputException(
              open.piece().title(), 0, "it has no setting '" + edit.name() + "'");
        }
        edits.add(edit);
      }
    }
    Optional<String> typed =
        text.map(LibraryService::cleaned).filter(own -> !own.equals(document.text().orElse("")));
    if (typed.isPresent()) {
      edits.add(textEdit(document, ""));
    }
    if (edits.isEmpty()) {
      return document;
    }
    Document corrected = document.corrected(edits);
    return keep(open, typed.map(corrected::withText).orElse(corrected));
  }

  static Edit textEdit(Document document, String remark) {
    if (document.text().isEmpty()) {
      throw new InputException(document.title(), 0, "only what was typed can be typed again");
    }
    return document.textEdit(remark);
  }

  /** Settings as corrections, with their values in the form in which they are kept. */
  public static List<Edit> settings(Edit.Target piece, Map<String, String> settings) {
    List<Edit> edits = new ArrayList<>();
    settings.forEach(
        (name, given) -> {
          String value = LibraryService.cleaned(given).strip().replaceAll("\\s+", " ");
          edits.add(
              switch (name) {
                case Edit.KEY ->
                    Edit.of(piece, name, value.isEmpty() ? "" : Key.parse(value).toString());
                case Edit.REQUIRE, Edit.FORBID -> Edit.of(piece, name, value);
                case Edit.NOTATION ->
                    Edit.of(Edit.Target.ALL, name, value.equals("auto") ? "" : value);
                case Edit.CAPO -> Edit.of(Edit.Target.ALL, name, value.equals("true") ? value : "");
                default ->
                    throw new NotationException(
                        "'"
                            + name
                            + "' is no setting; there are key, notation, capo, require and forbid");
              });
        });
    return edits;
  }

  /** Takes back the last step that bore on a piece. */
  public Document undo(OpenPiece open) {
    return keep(open, open.document().without(lastStep(open.document(), open.corrections())));
  }

  static int lastStep(Document document, List<Edit> corrections) {
    return corrections.stream()
        .mapToInt(Edit::step)
        .max()
        .orElseThrow(() -> new InputException(document.title(), 0, "there is nothing to undo"));
  }

  private Document keep(OpenPiece open, Document changed) {
    Document before = open.document();
    Map<Integer, Optional<RetypedChart>> retypings = new HashMap<>();
    Function<Integer, Optional<RetypedChart>> retyping =
        number -> retypings.computeIfAbsent(number, own -> retyping(before, changed, own));
    UnaryOperator<Edit> mark =
        row ->
            row.piece().document().equals(before.id())
                ? retyping.apply(row.piece().number()).map(own -> own.mark(row)).orElse(row)
                : row;
    Document moved =
        changed.withEachCorrection(
            row ->
                retyping.apply(row.piece().number()).map(own -> own.correction(row)).orElse(row));
    Document read = before.id().equals(Document.CORPUS) ? moved : library.described(moved);
    return commit.run(
        () -> {
          Document kept =
              project.folder.change(
                  before.id(),
                  now -> {
                    if (!now.corrections().equals(before.corrections())
                        || !now.text().equals(before.text())
                        || !now.card().equals(before.card())) {
                      throw new StaleChange();
                    }
                    return read.withMarks(now.marks().stream().map(mark).toList());
                  });
          if (!kept.text().equals(before.text())) {
            moveOthersMarks(kept, mark);
          }
          return kept;
        });
  }

  /** How a piece's chords have moved, if its text has changed and still has it. */
  private Optional<RetypedChart> retyping(Document before, Document after, int number) {
    if (before.text().equals(after.text()) || number < 1) {
      return Optional.empty();
    }
    List<Piece> seen = project.reader.contents(before, UserRules.NONE).pieces();
    if (number
        > Math.min(seen.size(), project.reader.contents(after, UserRules.NONE).pieces().size())) {
      return Optional.empty();
    }
    Piece earlier = project.reader.asWritten(before, number - 1);
    Piece later = project.reader.asWritten(after, number - 1);
    return RetypedChart.isFeasible(earlier, later)
        ? Optional.of(new RetypedChart(earlier, seen.get(number - 1), later))
        : Optional.empty();
  }

  /** Words and tables keep their own marks, on any document. */
  private void moveOthersMarks(Document retyped, UnaryOperator<Edit> move) {
    for (Document other : project.folder.documents(problem -> {})) {
      if (!other.id().equals(retyped.id())
          && other.marks().stream().anyMatch(row -> row.piece().document().equals(retyped.id()))) {
        project.folder.change(
            other.id(), now -> now.withMarks(now.marks().stream().map(move).toList()));
      }
    }
  }

  /**
   * Marks some chords, in the place of any mark of that name on just those. A mark with the name of
   * a word teaches that word.
   */
  public Document mark(OpenPiece open, int first, int last, String name, String value) {
    String label = LibraryService.cleaned(name).strip().toLowerCase(Locale.ROOT);
    String said = LibraryService.cleaned(value).strip();
    if (label.isEmpty()
        || label.equals(PieceEdits.CORRECTED)
        || (label.equals(Mark.SECTION) && said.isEmpty())) {
      throw new NotationException(
          label.equals(Mark.SECTION)
              ? "a section needs a value, such as chorus"
              : "a mark needs a name of its own, such as cadence");
    }
    Edit row = LibraryService.row(open.target(), open.piece(), new Mark(label, said, first, last));
    Document keeper =
        open.marks().keySet().stream()
            .filter(own -> own.kind() == Document.Kind.WORD && own.title().equals(label))
            .findFirst()
            .orElse(open.document());
    List<Edit> replaced =
        open.marks().getOrDefault(keeper, List.of()).stream()
            .filter(own -> keeper.kind() == Document.Kind.WORD || own.name().equals(label))
            .filter(own -> open.passages(own).equals(open.passages(row)))
            .toList();
    return changeMarks(keeper.id(), replaced, List.of(row));
  }

  /** Removes the mark of a document that {@link #markId} names. */
  public Document unmark(String keeper, String markId) {
    List<Edit> named =
        project.folder.document(keeper).marks().stream()
            .filter(own -> markId(own).equals(markId))
            .toList();
    if (named.isEmpty()) {
      throw new StaleChange();
    }
    return changeMarks(keeper, named, List.of());
  }

  public static String markId(Edit mark) {
    return OpenProject.revision(mark);
  }

  private Document changeMarks(String keeper, List<Edit> removed, List<Edit> added) {
    return commit.run(
        () ->
            project.folder.change(
                keeper,
                now ->
                    now.withMarks(
                        Stream.concat(
                                now.marks().stream().filter(own -> !removed.contains(own)),
                                added.stream())
                            .toList())));
  }

  /** Puts another text in the place of a program's or a word's, and says why as a step to undo. */
  public Document retype(Document document, String text, String remark) {
    if (!document.kind().isConsulted()) {
      throw new InputException(document.title(), 0, "this is no program and no word");
    }
    return unlessChanged(
        document,
        now ->
            now.corrected(List.of(textEdit(now, remark))).withText(LibraryService.cleaned(text)));
  }

  /** Takes back the last such step. */
  public Document undoText(Document document) {
    return unlessChanged(document, now -> now.without(lastStep(now, now.corrections())));
  }

  private Document unlessChanged(Document before, UnaryOperator<Document> change) {
    return commit.run(
        () ->
            project.folder.change(
                before.id(),
                now -> {
                  if (!now.corrections().equals(before.corrections())) {
                    throw new StaleChange();
                  }
                  return change.apply(now);
                }));
  }
}
