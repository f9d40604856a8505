package org.harmolog.correction;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.harmolog.io.Problem;
import org.harmolog.io.TextFile;
import org.harmolog.music.Piece;
import org.harmolog.project.Document;
import org.harmolog.project.Edit;

/** The corrections and marks that a project keeps for pieces that are not its own. */
public record CorpusEdits(List<Edit> corrections, List<Edit> marks) {
  public static final CorpusEdits NONE = new CorpusEdits(List.of(), List.of());

  public static CorpusEdits of(List<Document> all) {
    return new CorpusEdits(
        all.stream()
            .filter(document -> document.id().equals(Document.CORPUS))
            .flatMap(document -> document.corrections().stream())
            .toList(),
        DocumentReader.marks(all)
            .filter(mark -> mark.piece().document().equals(Document.CORPUS))
            .toList());
  }

  /** How the rows name a piece that has a number among those that were read. */
  public static Edit.Target target(Piece piece, int number) {
    String title = TextFile.of("", piece.title()).text().strip();
    String file = TextFile.of("", piece.origin().file()).text().replaceAll("(?s).*[/\\\\]", "");
    return new Edit.Target(Document.CORPUS, number, title, file.strip());
  }

  /** The rows about each piece by its index. Those about other pieces are passed over. */
  public static Map<Integer, List<Edit>> byPiece(
      List<Edit> rows, List<Piece> pieces, IntUnaryOperator numbers) {
    Map<Integer, List<Edit>> found = new TreeMap<>();
    if (rows.isEmpty()) {
      return found;
    }
    Map<Edit.Target, List<Integer>> namesakes =
        IntStream.range(0, pieces.size())
            .boxed()
            .collect(Collectors.groupingBy(index -> target(pieces.get(index), 0)));
    for (Edit row : rows) {
      Edit.Target named = row.piece();
      List<Integer> alike =
          namesakes.getOrDefault(
              new Edit.Target(Document.CORPUS, 0, named.title(), named.file()), List.of());
      alike.stream()
          .filter(index -> alike.size() == 1 || numbers.applyAsInt(index) == named.number())
          .forEach(index -> found.computeIfAbsent(index, fresh -> new ArrayList<>()).add(row));
    }
    return found;
  }

  /** The pieces with their edits. {@code numbers} gives the number of the piece at an index. */
  public List<Piece> over(
      List<Piece> pieces, IntUnaryOperator numbers, Consumer<Problem> warnings) {
    List<Piece> edited = new ArrayList<>(pieces);
    byPiece(corrections, pieces, numbers)
        .forEach((index, own) -> edited.set(index, corrected(pieces.get(index), own, warnings)));
    byPiece(marks, pieces, numbers)
        .forEach(
            (index, own) -> edited.set(index, PieceEdits.marked(edited.get(index), own, warnings)));
    return edited;
  }

  /** A piece with all of these edits, whichever piece they name. */
  public Piece over(Piece whole, Consumer<Problem> warnings) {
    return PieceEdits.marked(PieceEdits.corrected(whole, corrections, warnings), marks, warnings);
  }

  private static Piece corrected(Piece piece, List<Edit> own, Consumer<Problem> warnings) {
    Piece whole = PieceEdits.corrected(piece.whole(), own, warnings);
    if (piece.whole().equals(piece)) {
      return whole;
    }
    Set<Integer> kept =
        IntStream.range(0, piece.size())
            .filter(index -> !piece.isLeftOut(index))
            .mapToObj(piece::indexInWhole)
            .collect(Collectors.toSet());
    return whole.part(kept::contains);
  }
}
