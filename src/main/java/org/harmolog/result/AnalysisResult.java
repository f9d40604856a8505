package org.harmolog.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.analysis.Analysis;
import org.harmolog.grammar.Constituent;
import org.harmolog.grammar.Reading;
import org.harmolog.io.Numbers;
import org.harmolog.music.Key;
import org.harmolog.music.Piece;
import org.harmolog.music.Tonality;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.TermWriter;
import org.harmolog.result.form.Fields;
import org.harmolog.result.form.Page;
import org.harmolog.result.form.Result;
import org.harmolog.result.form.Rows;
import org.harmolog.result.form.TextTable;
import org.harmolog.select.PieceColumns;

/** The functional analyses of some pieces, and for each piece the best first. */
public record AnalysisResult(
    Stream<List<Analysis>> pieces, PieceColumns columns, SurpriseColumn surprise, Extent extent)
    implements Result.Tabular {
  /** How much the text shows. The fields and the rows always have all. */
  public enum Extent {
    /** Each chord and remark, but a repeat only once. */
    SHEET,
    /** The sheet, the tree and its score. */
    TREE,
    /** Every chord with every rule, every remark, the tree and its score. */
    ALL
  }

  private static final Map<String, String> LETTERS =
      Map.of("tonic", "T", "dominant", "D", "subdominant", "S");

  @Override
  public Fields fields() {
    return Fields.of(
        "pieces",
        pieces.map(
            trees ->
                PieceFields.heading(trees.get(0).piece())
                    .and(analysis(trees.get(0), surprise))
                    .each(
                        "alternatives",
                        trees.subList(1, trees.size()),
                        other -> analysis(other, surprise))));
  }

  /** One tree, with its chords and what there is to say of them. */
  public static Fields analysis(Analysis analysis, SurpriseColumn surprise) {
    return Fields.of("score", analysis.score())
        .put("style", analysis.style())
        .put("grammar", analysis.grammar())
        .and(tonality(analysis.tonality()))
        .put("deleted", analysis.count(Constituent.Kind.DELETED))
        .put("unexplained", analysis.count(Constituent.Kind.DELETED))
        .put("inserted", analysis.count(Constituent.Kind.INSERTED))
        .each(
            "chords",
            analysis.readings(),
            reading ->
                reading(analysis, reading).and(surprise.of(analysis.piece(), reading.index())))
        .each(
            "cadences",
            analysis.cadences(),
            cadence ->
                Fields.of("kind", cadence.kind())
                    .put("type", cadence.type().isEmpty() ? null : cadence.type())
                    .put("text", cadence.words())
                    .and(span(analysis, cadence.from(), cadence.to())))
        .each("modulations", analysis.modulations(), modulation -> modulation(analysis, modulation))
        .each(
            "progressions",
            analysis.progressions(),
            named ->
                Fields.of("name", named.name())
                    .put("kind", named.kind())
                    .put("title", named.title())
                    .and(span(analysis, named.from(), named.to())))
        .each(
            "remarks",
            analysis.remarks(),
            remark ->
                Fields.of("text", remark.text())
                    .put("where", remark.where().where())
                    .and(span(analysis, remark.from(), remark.to())))
        .put("tree", node(analysis, analysis.tree()));
  }

  static Fields tonality(Tonality tonality) {
    return new Fields()
        .each(
            "keys",
            tonality.keys().entrySet(),
            key -> Fields.of("key", key.getKey()).put("probability", key.getValue()))
        .each(
            "styles",
            tonality.styles().entrySet(),
            style -> Fields.of("style", style.getKey()).put("probability", style.getValue()));
  }

  private static Fields modulation(Analysis analysis, Analysis.Modulation modulation) {
    Fields fields =
        Fields.of("index", index(analysis, modulation.place()))
            .put("from", modulation.from())
            .put("to", modulation.to());
    modulation
        .pivot()
        .ifPresent(
            pivot ->
                fields.put(
                    "pivot",
                    Fields.of("index", index(analysis, pivot.place()))
                        .put("before", pivot.before())
                        .put("after", pivot.after())));
    return fields;
  }

  private static int index(Analysis analysis, int place) {
    return analysis.readings().get(place).index() + 1;
  }

  private static Fields span(Analysis analysis, int from, int to) {
    return PieceFields.span(analysis.passage(from, to));
  }

  static Fields reading(Analysis analysis, Reading reading) {
    return Fields.of("index", reading.index() + 1)
        .and(PieceFields.symbol(reading.chord()))
        .put("key", reading.key())
        .put("numeral", reading.numeral())
        .put("figured", reading.figured())
        .put("romanText", reading.label().name().romanText().get())
        .put("function", reading.function())
        .put("rules", reading.rules())
        .put("leadsTo", reading.leadsTo() < 0 ? null : index(analysis, reading.leadsTo()))
        .cell("cadence", reading.label().cadence());
  }

  private static Fields node(Analysis analysis, Constituent node) {
    return Fields.of("kind", node.kind().name().toLowerCase(Locale.ROOT))
        .put("function", node.function())
        .put("rule", node.rule())
        .put("key", node.key())
        .put("numeral", node.numeral())
        .and(node.to() > node.from() ? span(analysis, node.from(), node.to()) : new Fields())
        .each("children", node.children(), child -> node(analysis, child));
  }

  @Override
  public Stream<List<?>> rows() {
    return Rows.of(
        surprise.after(
            "title index chord=name key numeral function rules figured romantext=romanText cadence"),
        pieces
            .flatMap(List::stream)
            .flatMap(
                analysis ->
                    analysis.readings().stream()
                        .map(
                            reading ->
                                PieceFields.titled(analysis.piece())
                                    .and(reading(analysis, reading))
                                    .and(surprise.of(analysis.piece(), reading.index())))),
        columns);
  }

  @Override
  public void print(Page page) {
    pieces.flatMap(List::stream).forEach(analysis -> print(page, analysis));
  }

  private void print(Page page, Analysis analysis) {
    Piece piece = analysis.piece();
    long unexplained = analysis.count(Constituent.Kind.DELETED);
    page.line(
        piece.title()
            + "    "
            + KeyText.of(piece)
            + "    "
            + analysis.style()
            + (extent == Extent.SHEET ? "" : "    score " + Numbers.decimal(analysis.score()))
            + (unexplained == 0 ? "" : "    " + unexplained + " unexplained")
            + "\n");
    if (extent == Extent.ALL) {
      printEveryChord(page, analysis);
    } else {
      new Handout(analysis, surprise).print(page);
    }
    if (extent != Extent.SHEET) {
      analysis.tree().children().forEach(phrase -> printTree(page, analysis, phrase, "  ", "  "));
      page.line("");
    }
  }

  private void printEveryChord(Page page, Analysis analysis) {
    Piece piece = analysis.piece();
    TextTable table =
        new TextTable("  ").alignRight(surprise.wanted() ? IntStream.of(5) : IntStream.empty());
    table.add(row(List.of("where", "chord", "key", "numeral", "function"), () -> "bits", "rules"));
    Key before = null;
    for (int place = 0; place < analysis.readings().size(); place++) {
      Reading reading = analysis.readings().get(place);
      table.add(
          row(
              List.of(
                  analysis.passage(place, place + 1).where(),
                  reading.chord(),
                  reading.key().equals(before) ? "" : reading.key(),
                  reading.figured(),
                  reading.function()),
              () -> surprise.text(piece, reading.index()),
              words(String.join(", ", reading.rules()))));
      before = reading.key();
    }
    table.print(page);
    page.line("");
    if (!analysis.remarks().isEmpty()) {
      new TextTable("  ")
          .each(analysis.remarks(), remark -> List.of(remark.where().where(), remark.text()))
          .print(page);
      page.line("");
    }
  }

  /** The rules come last, since they are long. */
  private List<?> row(List<?> cells, Supplier<String> bits, String rules) {
    return Rows.joined(cells, surprise.wanted() ? List.of(bits.get(), rules) : List.of(rules));
  }

  /** A node with one child shares its line, so that the tree is as deep as its branching. */
  private static void printTree(
      Page page, Analysis analysis, Constituent top, String first, String rest) {
    Constituent node = top;
    List<String> rules = new ArrayList<>();
    for (; node.children().size() == 1; node = node.children().get(0)) {
      rules.add(words(node.rule()));
    }
    String key = node.key().equals(analysis.piece().key()) ? "" : " in " + node.key();
    String label =
        switch (node.kind()) {
          case INSERTED -> "(" + node.numeral() + key + ", inserted)";
          case DELETED ->
              "? "
                  + analysis.readings().get(node.from()).chord()
                  + "  "
                  + analysis.readings().get(node.from()).figured()
                  + key
                  + "  (unexplained)";
          case CHORD ->
              LETTERS.getOrDefault(node.function(), "-")
                  + " "
                  + analysis.readings().get(node.from()).chord()
                  + "  "
                  + analysis.readings().get(node.from()).figured()
                  + key;
          case NODE, PIECE ->
              LETTERS.getOrDefault(node.function(), "-") + " " + words(node.rule()) + key;
        };
    page.line(first + label + (rules.isEmpty() ? "" : "  (" + String.join(", ", rules) + ")"));
    for (int i = 0; i < node.children().size(); i++) {
      boolean last = i == node.children().size() - 1;
      printTree(
          page,
          analysis,
          node.children().get(i),
          rest + (last ? "└─ " : "├─ "),
          rest + (last ? "   " : "│  "));
    }
  }

  private static String words(String rule) {
    return rule.replace('_', ' ');
  }

  /** A tree as a fact. */
  public static String prolog(Analysis analysis) {
    return TermWriter.SPACED.clause(
        Struct.of("analysis", new Atom(analysis.piece().title()), analysis.toTerm()));
  }
}
