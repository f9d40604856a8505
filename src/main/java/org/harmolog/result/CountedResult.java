package org.harmolog.result;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.harmolog.io.Numbers;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.harmolog.result.form.Fields;
import org.harmolog.result.form.Page;
import org.harmolog.result.form.Result;
import org.harmolog.result.form.Rows;
import org.harmolog.result.form.TextTable;
import org.harmolog.select.PieceColumns;
import org.harmolog.workspace.Workspace;

/**
 * The places that one row of a count stands for. Their chords are numbered as in the whole piece.
 *
 * @param groups the passages of each group
 * @param limit the most that are listed for a group
 */
public record CountedResult(
    Workspace workspace, String row, Map<String, List<Passage>> groups, int limit)
    implements Result.Tabular {
  private static final int CHORDS_SHOWN = 12;

  @Override
  public Fields fields() {
    Function<Passage, Fields> described = described();
    return Fields.of("row", row)
        .each(
            "groups",
            groups.entrySet(),
            group ->
                Fields.of("value", group.getKey())
                    .put("count", group.getValue().size())
                    .put("pieces", pieces(group.getValue()))
                    .each("matches", listed(group.getValue()), described));
  }

  @Override
  public Stream<List<?>> rows() {
    Function<Passage, Fields> described = described();
    return Rows.of(
        "group title key from to where chords",
        groups.entrySet().stream()
            .flatMap(
                group ->
                    listed(group.getValue()).stream()
                        .map(described)
                        .map(match -> match.put("group", group.getKey()))),
        workspace.selection().columns());
  }

  /** A count by section cuts pieces of its own, so each is traced to the one that has the id. */
  private Function<Passage, Fields> described() {
    PieceColumns columns = workspace.selection().columns();
    Map<Piece, Piece> byWhole = new HashMap<>();
    workspace.corpus().pieces().forEach(piece -> byWhole.put(piece.whole(), piece));
    return passage -> {
      Piece part = passage.piece();
      Piece listed = byWhole.getOrDefault(part.whole(), part);
      Passage inWhole =
          new Passage(
              part.whole(), part.indexInWhole(passage.first()), part.indexInWhole(passage.last()));
      return PieceFields.match(inWhole)
          .and(PieceFields.identity(listed, columns))
          .put("where", passage.where())
          .cell(Rows.PIECE, listed);
    };
  }

  @Override
  public void print(Page page) {
    groups.forEach(
        (value, passages) -> {
          if (!passages.isEmpty()) {
            printGroup(page, groups.size() > 1 ? row + ", " + value : row, passages);
          }
        });
  }

  private void printGroup(Page page, String heading, List<Passage> passages) {
    page.line(
        heading
            + ": "
            + Numbers.count(passages.size(), "time")
            + " in "
            + Numbers.count(pieces(passages), "piece"));
    new TextTable("  ")
        .each(
            listed(passages),
            passage ->
                List.of(passage.piece().title(), passage.where(), passage.symbols(CHORDS_SHOWN)))
        .print(page);
    if (passages.size() > limit) {
      page.line("  and " + (passages.size() - limit) + " more; --limit lists them");
    }
    page.line("");
  }

  private List<Passage> listed(List<Passage> passages) {
    return passages.subList(0, Math.min(limit, passages.size()));
  }

  private static long pieces(List<Passage> passages) {
    return passages.stream().map(Passage::piece).distinct().count();
  }
}
