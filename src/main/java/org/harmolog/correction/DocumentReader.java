package org.harmolog.correction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harmolog.cache.Cache;
import org.harmolog.cache.PieceCodec;
import org.harmolog.corpus.CorpusLoader;
import org.harmolog.format.Notation;
import org.harmolog.format.ReadOptions;
import org.harmolog.io.InputException;
import org.harmolog.io.InputGuard;
import org.harmolog.io.Problem;
import org.harmolog.io.TextFile;
import org.harmolog.music.Key;
import org.harmolog.music.NotationException;
import org.harmolog.music.Piece;
import org.harmolog.project.Document;
import org.harmolog.project.Edit;
import org.harmolog.recognize.Transcription;
import org.harmolog.recognize.model.Transcriber;
import org.harmolog.steering.UserRules;

/** Reads documents as pieces, with their corrections. Any threads may share one. */
public final class DocumentReader {
  /** A text of fewer characters was typed, and not pasted from a song site. */
  public static final int SHORT_CHART = 120;

  /** The label that has the title of a piece's document. */
  public static final String LABEL = "document";

  /**
   * The pieces of a document. Those whose source states no key do not have one yet.
   *
   * @param lines how each line was taken, if it is a sheet
   */
  public record Contents(
      List<Piece> pieces, List<Problem> warnings, List<ReadOptions.LineReading> lines) {}

  private final Optional<Transcriber> transcriber;
  private final Optional<Hearing> hearing;
  private final Function<Consumer<Problem>, CorpusLoader> loaders;
  private final Cache cache;
  private final Recent<List<?>, Contents> written = new Recent<>(256);

  /**
   * @param transcriber none where scores are read for their melodies
   * @param loaders makes a loader that takes melodies, and reports to a consumer
   */
  public DocumentReader(
      Optional<Transcriber> transcriber,
      Function<Consumer<Problem>, CorpusLoader> loaders,
      Cache cache) {
    this.transcriber = transcriber;
    this.hearing = transcriber.map(Hearing::new);
    this.loaders = loaders;
    this.cache = cache;
  }

  /** What a document holds, under the titles that its source gives and without its marks. */
  public Contents contents(Document document, UserRules rules) {
    if (document.kind() != Document.Kind.CHART && hearing.isPresent()) {
      return heard(document, rules);
    }
    if (document.kind() == Document.Kind.RECORDING) {
      throw new InputException(document.title(), 0, "a recording has no written melody");
    }
    Contents read = written(document, Optional.empty());
    List<Problem> warnings = new ArrayList<>(read.warnings);
    List<Piece> pieces = new ArrayList<>(read.pieces);
    for (int index = 0; index < pieces.size(); index++) {
      List<Edit> own = new ArrayList<>(document.correctionsOf(index + 1));
      // A score's corrections are of the chords that were found in it, and a melody has none.
      own.removeIf(
          edit -> document.kind() != Document.Kind.CHART && edit.name().equals(Edit.CHORD));
      pieces.set(index, PieceEdits.corrected(asWritten(document, index), own, warnings::add));
    }
    return new Contents(pieces, warnings, read.lines);
  }

  /** A piece before its chords are corrected. The numerals of a sheet count from its key. */
  public Piece asWritten(Document document, int index) {
    Contents read = written(document, Optional.empty());
    Optional<Key> key = PieceEdits.key(document.correctionsOf(index + 1));
    return (key.isEmpty() || read.lines.isEmpty() ? read : written(document, key))
        .pieces.get(index);
  }

  private Contents written(Document document, Optional<Key> key) {
    ReadOptions stated =
        new ReadOptions(
            Document.setting(document.corrections(), Edit.NOTATION).map(DocumentReader::notation),
            Document.setting(document.corrections(), Edit.CAPO).isPresent(),
            document.text().filter(text -> text.length() < SHORT_CHART).isPresent(),
            Optional.empty());
    ReadOptions options = key.map(stated::inKey).orElse(stated);
    return written.get(
        List.of(document.id(), document.stamp(), document.text(), options),
        () -> {
          List<Problem> warnings = new ArrayList<>();
          List<ReadOptions.LineReading> lines = Collections.synchronizedList(new ArrayList<>());
          CorpusLoader loader =
              loaders
                  .apply(warnings::add)
                  .withoutManifests()
                  .reading(options.explaining(lines::add));
          document
              .text()
              .ifPresentOrElse(
                  text -> loader.add(TextFile.of("chart", text)),
                  () -> loader.add(document.original()));
          return new Contents(
              loader.corpus().pieces(),
              warnings,
              lines.stream()
                  .filter(line -> line.line() > 0)
                  .sorted(Comparator.comparingInt(ReadOptions.LineReading::line))
                  .toList());
        });
  }

  private static Notation notation(String name) {
    return Stream.of(Notation.values())
        .filter(notation -> notation.toString().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(() -> new NotationException("'" + name + "' is no notation"));
  }

  private Contents heard(Document document, UserRules rules) {
    InputGuard.reading(document.original());
    List<?> state = List.of(document.id(), document.stamp(), document.corrections());
    Supplier<Contents> hear =
        () -> {
          Hearing.Heard heard = hearing.orElseThrow().of(document, rules);
          return new Contents(List.of(heard.piece()), heard.warnings(), List.of());
        };
    if (!rules.isEmpty()) {
      return hear.get();
    }
    return written.get(
        state,
        () ->
            cache
                .with("document " + state + transcriber.orElseThrow().digest())
                .get(
                    in ->
                        new Contents(
                            in.list(PieceCodec::readPiece),
                            in.list(PieceCodec::readProblem),
                            List.of()),
                    hear,
                    (out, made) -> {
                      out.list(made.pieces, PieceCodec::writePiece);
                      out.list(made.warnings, PieceCodec::writeProblem);
                    }));
  }

  /** The transcription of a score or a recording. Threads that share it must take its lock. */
  public Transcription transcription(Document document, UserRules rules) {
    return hearing.orElseThrow().of(document, rules).transcription();
  }

  /**
   * The pieces of a document as a user sees them, with the marks that any document has for them.
   */
  public List<Piece> pieces(
      Document document, List<Document> all, UserRules rules, Consumer<Problem> warnings) {
    Contents contents = contents(document, rules);
    contents.warnings.forEach(warnings);
    Map<Integer, List<Edit>> marks =
        marks(all)
            .filter(mark -> mark.piece().document().equals(document.id()))
            .collect(Collectors.groupingBy(mark -> mark.piece().number()));
    List<Piece> pieces = new ArrayList<>();
    for (Piece read : contents.pieces) {
      Piece.Origin origin = read.origin();
      Piece piece =
          (contents.pieces.size() == 1 ? read.withTitle(document.title()) : read)
              .withOrigin(
                  new Piece.Origin(document.original().toString(), origin.line(), origin.heard()))
              .withLabels(Map.of(LABEL, document.title()));
      pieces.add(
          PieceEdits.marked(piece, marks.getOrDefault(pieces.size() + 1, List.of()), warnings));
    }
    return pieces;
  }

  /** All the marks of some documents. Those that teach a word have its present name. */
  static Stream<Edit> marks(List<Document> all) {
    return all.stream()
        .flatMap(
            document ->
                document.marks().stream()
                    .map(
                        mark ->
                            document.kind() == Document.Kind.WORD
                                ? mark.named(document.title())
                                : mark));
  }
}
