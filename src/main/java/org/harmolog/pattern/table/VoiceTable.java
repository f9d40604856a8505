package org.harmolog.pattern.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.harmolog.cache.Decoder;
import org.harmolog.cache.Encoder;
import org.harmolog.music.Corpus;
import org.harmolog.music.Piece;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Indicator;
import org.harmolog.prolog.term.Real;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;

/**
 * What {@link VoiceReader} says of every change of the pieces that have notes or marks. It has a
 * row for each such change, in the order of the corpus, and a column for each thing that is said. A
 * table with form has rows for all the pieces, and the columns of {@link FormReader} too.
 */
final class VoiceTable {
  /** The name of each column. */
  static final List<Term> NAMES =
      Stream.concat(VoiceReader.NAMES.stream(), FormReader.NAMES.stream()).toList();

  /** For each row, the number of its value among the distinct ones. */
  private final int[][] columns;

  private final List<List<Term>> values;

  private VoiceTable(int[][] columns, List<List<Term>> values) {
    this.columns = columns;
    this.values = values;
  }

  static boolean hasRows(Piece piece, boolean withForm) {
    return withForm || piece.hasNotes() || !piece.marks().isEmpty();
  }

  boolean hasForm() {
    return width() == NAMES.size();
  }

  int width() {
    return columns.length;
  }

  static VoiceTable of(Corpus corpus, boolean withForm) {
    List<Map<Term, Integer>> numbers =
        (withForm ? NAMES : VoiceReader.NAMES)
            .stream().<Map<Term, Integer>>map(name -> new LinkedHashMap<>()).toList();
    List<int[]> rows =
        (corpus.size() > 1 ? corpus.pieces().parallelStream() : corpus.pieces().stream())
            .filter(piece -> hasRows(piece, withForm))
            .flatMap(piece -> numbered(rows(piece, withForm), numbers).stream())
            .toList();
    int[][] columns = new int[numbers.size()][rows.size()];
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < columns.length; column++) {
        columns[column][row] = rows.get(row)[column];
      }
    }
    return new VoiceTable(columns, numbers.stream().map(own -> List.copyOf(own.keySet())).toList());
  }

  private static List<List<Term>> rows(Piece piece, boolean withForm) {
    VoiceReader reader = new VoiceReader(piece);
    FormReader form = withForm ? new FormReader(piece) : null;
    int[] changes = piece.changes();
    List<List<Term>> rows = new ArrayList<>();
    for (int i = 0; i < changes.length; i++) {
      List<Term> row =
          reader.row(changes[i], (i + 1 < changes.length ? changes[i + 1] : piece.size()) - 1);
      if (form != null) {
        row.addAll(form.row(changes[i]));
      }
      rows.add(row);
    }
    return rows;
  }

  /** Which number a value gets depends on the threads, and no result depends on that. */
  private static List<int[]> numbered(List<List<Term>> rows, List<Map<Term, Integer>> numbers) {
    List<int[]> numbered = new ArrayList<>();
    synchronized (numbers) {
      for (List<Term> row : rows) {
        int[] own = new int[row.size()];
        Arrays.setAll(
            own, i -> numbers.get(i).computeIfAbsent(row.get(i), fresh -> numbers.get(i).size()));
        numbered.add(own);
      }
    }
    return numbered;
  }

  int size() {
    return columns[0].length;
  }

  /** A number that is equal for two rows just when their values are. */
  int number(int column, int row) {
    return columns[column][row];
  }

  Term value(int column, int row) {
    return values.get(column).get(columns[column][row]);
  }

  static void write(Encoder out, VoiceTable table) {
    out.list(Arrays.asList(table.columns), Encoder::numbers);
    out.list(table.values, (inner, column) -> inner.list(column, VoiceTable::writeTerm));
  }

  static VoiceTable read(Decoder in) {
    return new VoiceTable(
        in.list(Decoder::numbers).toArray(int[][]::new),
        in.list(inner -> inner.list(VoiceTable::readTerm)));
  }

  private static void writeTerm(Encoder out, Term term) {
    out.shared(
        term,
        (inner, value) -> {
          inner.flag(value.isNumber());
          if (value.isNumber()) {
            inner.real(Expect.number(value));
          } else {
            inner.shared(Indicator.of(value).name(), Encoder::text);
            inner.list(value.args(), VoiceTable::writeTerm);
          }
        });
  }

  private static Term readTerm(Decoder in) {
    return in.shared(
        inner -> {
          if (inner.flag()) {
            return Real.simplest(inner.real());
          }
          String name = inner.shared(Decoder::text);
          List<Term> args = inner.list(VoiceTable::readTerm);
          return args.isEmpty() ? new Atom(name) : Struct.of(name, args);
        });
  }
}
