package org.harmolog.result;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.io.Numbers;
import org.harmolog.music.HomeKey;
import org.harmolog.music.LazyPieces;
import org.harmolog.music.Mark;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.harmolog.music.Place;
import org.harmolog.music.Position;
import org.harmolog.music.TimeSpan;
import org.harmolog.prolog.term.Real;
import org.harmolog.result.form.Fields;
import org.harmolog.result.form.Page;
import org.harmolog.result.form.Result;
import org.harmolog.result.form.Rows;
import org.harmolog.result.form.TextTable;
import org.harmolog.select.PieceColumns;

/** Pieces as they were read. As text they have four bars to a line. */
public record ChartResult(List<Piece> pieces, PieceColumns columns, SurpriseColumn surprise)
    implements Result.Tabular {
  private static final int BARS_PER_LINE = 4;
  private static final int MARKS_PER_LINE = 4;
  private static final String LEFT_OUT = "...";

  @Override
  public Fields fields() {
    return new Fields()
        .each(
            "pieces",
            pieces,
            piece ->
                PieceFields.heading(piece)
                    .put("labels", piece.labels())
                    .and(PieceFields.chords(piece, index -> chord(piece, index)))
                    .and(PieceFields.marksAndNotes(piece)));
  }

  @Override
  public Stream<List<?>> rows() {
    return Rows.of(
        surprise.after("title key local_key section bar beat start end symbol name"),
        pieces.stream()
            .flatMap(
                piece -> IntStream.range(0, piece.size()).mapToObj(index -> row(piece, index))),
        columns);
  }

  private Fields chord(Piece piece, int index) {
    return PieceFields.chord(piece, index).and(surprise.of(piece, index));
  }

  private Fields row(Piece piece, int index) {
    Position position = piece.place(index).position();
    Fields row =
        chord(piece, index)
            .and(PieceFields.titled(piece))
            .cell("beat", position == null ? null : Real.simplest(position.beat()));
    return piece.isLeftOut(index) ? row.cell("symbol", "").cell("name", "") : row;
  }

  @Override
  public void print(Page page) {
    for (Piece piece : pieces) {
      printHeading(page, piece);
      (surprise.wanted() ? surprises(piece) : bars(piece)).print(page);
      printMarks(page, piece);
      page.line("");
    }
  }

  /** Says on standard error which pieces state no key. */
  public static void noteEstimates(List<Piece> pieces, Page page) {
    List<HomeKey> keys = LazyPieces.keysOf(pieces);
    int[] estimated =
        IntStream.range(0, keys.size())
            .filter(i -> keys.get(i).origin() != HomeKey.Origin.GIVEN)
            .toArray();
    if (estimated.length == 1) {
      Piece piece = pieces.get(estimated[0]);
      page.note(
          "note: the key of "
              + piece.title()
              + " is estimated as "
              + piece.key()
              + "; --key overrides it");
    } else if (estimated.length > 1) {
      page.note("note: the keys of " + estimated.length + " pieces are estimated");
    }
  }

  private static void printHeading(Page page, Piece piece) {
    String estimated =
        switch (piece.homeKey().origin()) {
          case GIVEN -> "";
          case MODE_ESTIMATED -> " (mode estimated)";
          case ESTIMATED -> " (estimated)";
        };
    page.line(
        piece.title()
            + "    "
            + piece.key()
            + estimated
            + "    "
            + (piece.hasNotes() ? Numbers.count(PieceFields.noteCount(piece), "note") + "    " : "")
            + piece.labels().entrySet().stream()
                .map(label -> label.getKey() + ": " + label.getValue())
                .collect(joining(", ")));
  }

  private TextTable surprises(Piece piece) {
    TextTable table = new TextTable("  ").alignRight(IntStream.of(2)).add("where", "chord", "bits");
    for (int index : piece.changes()) {
      if (piece.isLeftOut(index)) {
        table.add(LEFT_OUT);
        continue;
      }
      table.add(
          new Passage(piece, index, index).where(),
          piece.chord(index),
          surprise.text(piece, index));
    }
    return table;
  }

  private static TextTable bars(Piece piece) {
    TextTable table = new TextTable("  ").alignRight(IntStream.of(0));
    List<String> row = new ArrayList<>();
    for (int i = 0; i < piece.size(); i++) {
      if (piece.isLeftOut(i)) {
        table.add(row).add(LEFT_OUT);
        row = new ArrayList<>();
        continue;
      }
      Place place = piece.place(i);
      boolean newSection = !place.section().equals(i == 0 ? "" : piece.place(i - 1).section());
      boolean newKey = !piece.markedKey(i).equals(i == 0 ? piece.key() : piece.markedKey(i - 1));
      String text = (newKey ? "(" + piece.markedKey(i) + ") " : "") + piece.chord(i);
      int barsOn = barsSincePrevious(piece, i);
      if (barsOn == 0) {
        row.set(row.size() - 1, row.get(row.size() - 1) + " " + text);
        continue;
      }
      for (int held = 1; held < barsOn && row.size() < BARS_PER_LINE + 2; held++) {
        row.add("|");
      }
      if (row.isEmpty() || newSection || row.size() == BARS_PER_LINE + 2) {
        row = startRow(table, row, place, newSection);
      }
      row.add("| " + text);
    }
    return table.add(row);
  }

  private static void printMarks(Page page, Piece piece) {
    Map<String, List<String>> byName = new TreeMap<>();
    for (Mark mark : piece.marks()) {
      String where = new Passage(piece, mark.first(), mark.last()).where();
      byName
          .computeIfAbsent(mark.name(), name -> new ArrayList<>())
          .add(mark.value().isEmpty() ? where : where + ": " + mark.value());
    }
    TextTable table = new TextTable("  ");
    byName.forEach(
        (name, marks) -> {
          for (int from = 0; from < marks.size(); from += MARKS_PER_LINE) {
            table.add(
                Rows.joined(
                    List.of(from == 0 ? name : ""),
                    marks.subList(from, Math.min(marks.size(), from + MARKS_PER_LINE))));
          }
        });
    table.print(page);
  }

  /** Chords without bars get a cell each. */
  private static int barsSincePrevious(Piece piece, int i) {
    Position now = piece.place(i).position();
    Position before = i == 0 || piece.isLeftOut(i - 1) ? null : piece.place(i - 1).position();
    return now == null || before == null || now.bar() < before.bar() ? 1 : now.bar() - before.bar();
  }

  private static List<String> startRow(
      TextTable table, List<String> finished, Place place, boolean newSection) {
    if (!finished.isEmpty()) {
      table.add(finished);
    }
    return new ArrayList<>(List.of(where(place), newSection ? place.section() : ""));
  }

  /** The bar, or else the time. */
  private static String where(Place place) {
    if (place.position() != null) {
      return place.position().printedBar();
    }
    return place.time() != null ? TimeSpan.clock(place.time().start()) : "";
  }
}
