package org.harmolog.workspace.documents;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.harmolog.audio.Recording;
import org.harmolog.cache.Cache;
import org.harmolog.corpus.CorpusLoader;
import org.harmolog.correction.CorpusEdits;
import org.harmolog.correction.DocumentReader;
import org.harmolog.format.chart.BandInABoxFile;
import org.harmolog.format.score.ScoreFile;
import org.harmolog.format.write.PieceWriter;
import org.harmolog.io.Archive;
import org.harmolog.io.InputException;
import org.harmolog.io.InputGuard;
import org.harmolog.io.ModelHeader;
import org.harmolog.io.OutputFile;
import org.harmolog.io.ScratchFolder;
import org.harmolog.io.TextFile;
import org.harmolog.marks.MarkTable;
import org.harmolog.music.Corpus;
import org.harmolog.music.Mark;
import org.harmolog.music.NotationException;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.harmolog.project.Document;
import org.harmolog.project.Edit;
import org.harmolog.project.ProjectFolder;
import org.harmolog.prolog.term.Int;
import org.harmolog.recognize.Transcription;
import org.harmolog.recognize.model.Transcriber;
import org.harmolog.select.PlaceRange;
import org.harmolog.steering.UserRules;
import org.harmolog.theory.PieceNumbers;
import org.harmolog.workspace.Workspace;

/** Adds documents to a project, and opens their pieces. */
public final class LibraryService {
  private static final int LONGEST_TITLE = 200;
  private static final int CHORDS_IN_TITLE = 6;

  private final OpenProject project;
  private final Workspace workspace;
  private final Commit commit;

  public LibraryService(OpenProject project, Workspace workspace, Commit commit) {
    this.project = project;
    this.workspace = workspace;
    this.commit = commit;
  }

  public CorrectionService corrections() {
    return new CorrectionService(this, project, commit);
  }

  public TeachingService teaching() {
    return new TeachingService(this, project, workspace, commit);
  }

  /** Keeps a file, if it can be read. {@code settings} are its first corrections. */
  public Document add(Path file, List<Edit> settings) {
    String name = String.valueOf(file.getFileName());
    if (!Files.isRegularFile(file)) {
      throw InputException.unusable(
          file, "a document is one file; add the files of a folder, or a zip of it");
    }
    if (Transcriber.accepts(file) && !ScoreFile.hasNotes(file)) {
      return addPieces(
          ProjectFolder.draft(Document.Kind.RECORDING, file, Optional.empty()), settings);
    }
    if (ScoreFile.hasOnlyNotes(file)) {
      return addPieces(ProjectFolder.draft(Document.Kind.SCORE, file, Optional.empty()), settings);
    }
    if (name.toLowerCase(Locale.ROOT).endsWith(".pl")) {
      TextFile text = workspace.text(file);
      if (ModelHeader.find(text).isEmpty()) {
        return addText(Document.Kind.PROGRAM, text.stem(), text.text(), Map.of());
      }
      if (workspace.learning().numericModel(text).isEmpty()) {
        workspace.learning().model(text);
      }
      return addText(Document.Kind.RULES, text.stem(), text.text(), Map.of());
    }
    if (!Archive.isZip(file)
        && !ScoreFile.hasNotes(file)
        && !BandInABoxFile.recognises(file)
        && CorpusLoader.isMarks(TextFile.head(file, 1 << 14))) {
      return addMarks(file);
    }
    return addPieces(ProjectFolder.draft(Document.Kind.CHART, file, Optional.empty()), settings);
  }

  /** Keeps a melody with its chords, as MusicXML. */
  public Document addLeadSheet(Piece piece) {
    try (ScratchFolder scratch = new ScratchFolder("")) {
      Path file = scratch.folder().resolve("lead sheet.musicxml");
      workspace
          .exports()
          .write(
              PieceWriter.MUSICXML, List.of(piece), false, new OutputFile(file, InputGuard.NONE));
      return add(file, List.of());
    }
  }

  /** Keeps typed chords, if they can be read. */
  public Document addChart(String text, List<Edit> settings) {
    return addPieces(
        ProjectFolder.draft(Document.Kind.CHART, Path.of("chart.txt"), Optional.of(cleaned(text))),
        settings);
  }

  static String cleaned(String text) {
    return TextFile.of("", text).text();
  }

  private Document addPieces(Document draft, List<Edit> settings) {
    Document read = described(settings.isEmpty() ? draft : draft.corrected(settings));
    return commit.run(() -> project.folder.add(read, Map.of()));
  }

  public PieceExports exports() {
    return new PieceExports(this, workspace);
  }

  /** Reads a document, which fails if it cannot be, and gives it the title that it then has. */
  Document described(Document document) {
    DocumentReader.Contents contents =
        project.reader.contents(document, workspace.projects().rules(document));
    Piece first = contents.pieces().get(0);
    String title = first.title();
    if (contents.pieces().size() > 1 && document.text().isEmpty()) {
      title = Recording.titleOf(document.original());
    } else if (document.text().isPresent() && title.equals("chart")) {
      title = new Passage(first, 0, first.size() - 1).symbols(CHORDS_IN_TITLE);
    }
    return document.described(title, contents.pieces().size());
  }

  /** Keeps Prolog, with further texts beside it. */
  public Document addText(
      Document.Kind kind, String title, String text, Map<String, String> attachments) {
    Document draft = textDraft(kind, title, text);
    return commit.run(() -> project.folder.add(draft, attachments));
  }

  static Document textDraft(Document.Kind kind, String title, String text) {
    return ProjectFolder.draft(kind, Path.of(kind + ".pl"), Optional.of(cleaned(text)))
        .renamed(checked(title));
  }

  /** The rows are tied to their pieces now, since a later document may have the same title. */
  private Document addMarks(Path file) {
    TextFile table = workspace.text(file);
    List<Piece> pieces = new ArrayList<>();
    List<Edit.Target> targets = new ArrayList<>();
    for (Piece piece : project.corpus.pieces()) {
      targets.add(CorpusEdits.target(piece, project.numbers.number(pieces.size())));
      pieces.add(piece);
    }
    for (Document document : project.folder.documents(problem -> {})) {
      List<Piece> own =
          workspace
              .projects()
              .pieces(project.reader, List.of(document), List.of(), workspace::warn);
      for (int index = 0; index < own.size(); index++) {
        targets.add(target(document, index + 1, own.get(index)));
      }
      pieces.addAll(own);
    }
    int last = project.corpus.size() == 0 ? 0 : project.numbers.number(project.corpus.size() - 1);
    PieceNumbers numbers =
        project.numbers.and(PieceNumbers.from(last + 1, pieces.size() - project.corpus.size()));
    List<Edit> rows = new ArrayList<>();
    MarkTable.read(table, new Corpus("the pieces", pieces), numbers, false, workspace::warn)
        .forEach(
            (index, marks) ->
                marks.forEach(
                    mark -> rows.add(row(targets.get(index), pieces.get(index).whole(), mark))));
    Document draft =
        ProjectFolder.draft(Document.Kind.MARKS, file, Optional.empty())
            .described(table.stem(), (int) rows.stream().map(Edit::piece).distinct().count())
            .withMarks(rows);
    return commit.run(() -> project.folder.add(draft, Map.of()));
  }

  private static Edit.Target target(Document document, int number, Piece piece) {
    Edit.Target named = CorpusEdits.target(piece, number);
    return new Edit.Target(document.id(), number, named.title(), named.file());
  }

  static Edit row(Edit.Target target, Piece piece, Mark mark) {
    List<String> ends = PlaceRange.written(new Passage(piece, mark.first(), mark.last()));
    return new Edit(0, target, ends.get(0), ends.get(1), mark.name(), mark.value(), "");
  }

  public Document rename(String id, String title) {
    Document document = project.folder.document(id);
    if (id.equals(Document.CORPUS)) {
      throw new InputException("the corpus", 0, "it is no document of the library");
    }
    if (document.kind() == Document.Kind.WORD) {
      return teaching().rename(document, checked(title));
    }
    return commit.run(() -> project.folder.change(id, own -> own.renamed(checked(title))));
  }

  private static String checked(String title) {
    String plain = cleaned(title).strip().replaceAll("\\s+", " ");
    if (plain.isEmpty() || plain.length() > LONGEST_TITLE) {
      throw new NotationException("a title has from 1 to " + LONGEST_TITLE + " characters");
    }
    return plain;
  }

  /** The piece with a number in a document, or with an id in the corpus. */
  public OpenPiece open(String id, int number) {
    return open(project.folder.document(id), number);
  }

  OpenPiece open(Document document, int number) {
    List<Document> all = project.everything();
    if (document.id().equals(Document.CORPUS)) {
      return ofCorpus(document, number, all);
    }
    if (!document.kind().hasPieces()) {
      throw new InputException(document.title(), 0, "this document has no pieces");
    }
    UserRules rules = workspace.projects().rules(document);
    List<Piece> pieces = project.reader.pieces(document, all, rules, workspace::warn);
    if (number < 1 || number > pieces.size()) {
      throw new InputException(document.title(), 0, "there is no piece " + number + " in it");
    }
    Piece piece = workspace.corpora().keyed(pieces.get(number - 1));
    return new OpenPiece(
        document,
        target(document, number, piece),
        piece,
        pieces.stream().map(Piece::title).toList(),
        document.correctionsOf(number),
        marks(
            all,
            rows ->
                rows.stream()
                    .filter(
                        row ->
                            row.piece().document().equals(document.id())
                                && row.piece().number() == number)
                    .toList()),
        document.kind() == Document.Kind.CHART
            ? project.reader.contents(document, rules).lines()
            : List.of());
  }

  private OpenPiece ofCorpus(Document kept, int id, List<Document> all) {
    int index = corpusIndex(id);
    Piece served = project.corpus.piece(index);
    UnaryOperator<List<Edit>> own =
        rows ->
            CorpusEdits.byPiece(
                    rows.stream()
                        .filter(row -> row.piece().document().equals(Document.CORPUS))
                        .toList(),
                    project.corpus.pieces(),
                    project.numbers::number)
                .getOrDefault(index, List.of());
    CorpusEdits edits =
        new CorpusEdits(own.apply(kept.corrections()), own.apply(CorpusEdits.of(all).marks()));
    return new OpenPiece(
        kept,
        CorpusEdits.target(served, id),
        workspace.corpora().keyed(edits.over(served.whole(), workspace::warn)),
        List.of(served.title()),
        edits.corrections(),
        marks(all, own),
        List.of());
  }

  int corpusIndex(int id) {
    return project
        .numbers
        .index(Int.of(id))
        .orElseThrow(() -> new InputException("the corpus", 0, "no piece has the id " + id));
  }

  private static Map<Document, List<Edit>> marks(
      List<Document> all, UnaryOperator<List<Edit>> own) {
    Map<Document, List<Edit>> marks = new LinkedHashMap<>();
    all.forEach(document -> marks.put(document, own.apply(document.marks())));
    return marks;
  }

  /** The id that the piece of a row has in the corpus, if that has it. */
  public OptionalInt idInCorpus(Edit row) {
    return CorpusEdits.byPiece(List.of(row), project.corpus.pieces(), project.numbers::number)
        .keySet()
        .stream()
        .mapToInt(project.numbers::number)
        .findFirst();
  }

  /** The pieces of a document, with their keys. */
  public Corpus pieces(Document document, List<Document> all) {
    List<Document> marking =
        all.stream()
            .filter(
                own ->
                    own.marks().stream()
                        .anyMatch(mark -> mark.piece().document().equals(document.id())))
            .toList();
    return project.libraries.get(
        List.of(document, marking),
        () ->
            new Corpus(
                document.title(),
                workspace
                    .base()
                    .tonal()
                    .complete(
                        project.reader.pieces(
                            document, marking, workspace.projects().rules(document), problem -> {}),
                        Cache.OFF)));
  }

  /** Does some work with the transcription of a score or a recording. */
  public <T> T heard(OpenPiece open, Function<Transcription, T> work) {
    if (!open.isHeard()) {
      throw new InputException(
          open.piece().title(), 0, "its chords are written, and were not found in notes or sound");
    }
    Transcription found =
        project.reader.transcription(open.document(), workspace.projects().rules(open.document()));
    synchronized (found) {
      return work.apply(found);
    }
  }

  /** A piece as one whose melody is to be harmonised. */
  public Piece melody(OpenPiece open) {
    if (!open.isHeard()) {
      return open.piece();
    }
    return project
        .melodies
        .pieces(open.document(), List.of(), UserRules.NONE, workspace::warn)
        .get(0);
  }
}
