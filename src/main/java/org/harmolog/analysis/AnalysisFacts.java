package org.harmolog.analysis;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.grammar.Constituent;
import org.harmolog.grammar.Lattice;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.music.Chord;
import org.harmolog.music.ChordSymbols;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.harmolog.music.Tonality;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Indicator;
import org.harmolog.prolog.term.Int;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.PrologError;
import org.harmolog.prolog.term.Real;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Var;
import org.harmolog.theory.MusicTerms;
import org.jspecify.annotations.Nullable;

/** The predicates of {@code prolog/analysis.pl}. A piece is parsed when it is first asked about. */
public final class AnalysisFacts {
  private static final int MOST_REMEMBERED = 20_000;
  private static final int SUGGESTIONS = 10;

  private final KnowledgeBase base;
  private final Supplier<Chooser> chooser;
  private final IdentityHashMap<Piece, Analysis> known = new IdentityHashMap<>();
  private @Nullable Analyser knownBy;

  private AnalysisFacts(KnowledgeBase base, Supplier<Chooser> chooser) {
    this.base = base;
    this.chooser = chooser;
  }

  public static void install(KnowledgeBase base, Supplier<Chooser> chooser) {
    AnalysisFacts facts = new AnalysisFacts(base, chooser);
    facts.defineTonality();
    facts.defineTree();
    facts.defineRemarks();
    facts.defineReasons();
  }

  private void defineTonality() {
    base.defineForPieces(
        new Indicator("piece_style", 2),
        piece -> Stream.of(List.of(new Atom(piece.tonality().orElseThrow().style().toString()))));
    base.defineForPieces(
        new Indicator("likely_key", 3),
        piece ->
            piece.tonality().orElseThrow().keys().entrySet().stream()
                .map(key -> List.of(MusicTerms.keyName(key.getKey()), new Real(key.getValue()))));
    base.defineForPieces(
        new Indicator("key_region", 4),
        piece -> {
          List<Tonality.Region> regions = piece.tonality().orElseThrow().regions();
          return IntStream.range(0, regions.size())
              .mapToObj(
                  i ->
                      List.of(
                          MusicTerms.keyName(regions.get(i).key()),
                          Int.of(regions.get(i).first() + 1),
                          Int.of(
                              i + 1 < regions.size() ? regions.get(i + 1).first() : piece.size())));
        });
    base.defineForPieces(
        new Indicator("likely_next", 4),
        piece ->
            chooser.get().next(piece, SUGGESTIONS).stream()
                .map(
                    next ->
                        List.of(
                            new Atom(next.chord().toString()),
                            new Atom(next.numeral()),
                            new Real(next.probability()))));
  }

  private void defineRemarks() {
    define(
        "chord_figures",
        4,
        analysis ->
            analysis.readings().stream()
                .map(
                    reading ->
                        List.of(
                            Int.of(reading.index() + 1),
                            new Atom(reading.figured()),
                            new Atom(reading.label().name().romanText().get()))));
    define(
        "phrase_cadence",
        4,
        analysis ->
            analysis.cadences().stream()
                .map(cadence -> spanning(analysis, cadence.kind(), cadence.from(), cadence.to())));
    define(
        "cadence_type",
        4,
        analysis ->
            analysis.cadences().stream()
                .filter(cadence -> !cadence.type().isEmpty())
                .map(cadence -> spanning(analysis, cadence.type(), cadence.from(), cadence.to())));
    define(
        "cadence_rule",
        4,
        analysis ->
            analysis.cadences().stream()
                .map(
                    cadence -> {
                      List<Term> row =
                          spanning(analysis, cadence.reason(), cadence.from(), cadence.to());
                      return List.of(row.get(1), row.get(2), row.get(0));
                    }));
    define(
        "named_progression",
        4,
        analysis ->
            analysis.progressions().stream()
                .map(named -> spanning(analysis, named.name(), named.from(), named.to())));
    define(
        "pivot_chord",
        4,
        analysis ->
            analysis.modulations().stream()
                .flatMap(
                    modulation ->
                        modulation.pivot().stream()
                            .map(
                                pivot ->
                                    List.of(
                                        Int.of(analysis.readings().get(pivot.place()).index() + 1),
                                        MusicTerms.keyName(modulation.from()),
                                        MusicTerms.keyName(modulation.to())))));
  }

  /** A reason costs several parses, so only those of the chords that are asked for are made. */
  private void defineReasons() {
    base.defineForPieces(
        new Indicator("chord_reason", 3),
        (piece, args) ->
            reasons(piece, args.get(1), Optional.empty())
                .map(row -> List.of(row.index, row.lines)));
    base.defineForPieces(
        new Indicator("chord_reason", 4),
        (piece, args) -> {
          String symbol = Expect.text(args.get(2));
          Chord rival =
              ChordSymbols.tryParse(symbol)
                  .filter(Chord::hasRoot)
                  .orElseThrow(() -> PrologError.domain("chord_symbol", args.get(2)));
          return reasons(piece, args.get(1), Optional.of(rival))
              .map(row -> List.of(row.index, args.get(2), row.lines));
        });
  }

  private record Reason(Term index, Term lines) {}

  private Stream<Reason> reasons(Piece piece, Term asked, Optional<Chord> rival) {
    Analysis analysis = analysisOf(piece);
    return IntStream.of(Lattice.sounding(piece))
        .filter(index -> asked instanceof Var || asked.equals(Int.of(index + 1)))
        .mapToObj(
            index -> {
              List<String> plain =
                  ChordExplanation.of(chooser.get(), analysis, analysis.placeOf(index), rival)
                      .plain();
              return new Reason(
                  Int.of(index + 1), Lists.of(plain.stream().<Term>map(Atom::new).toList()));
            });
  }

  private static List<Term> spanning(Analysis analysis, String name, int from, int to) {
    Passage passage = analysis.passage(from, to);
    return List.of(new Atom(name), Int.of(passage.first() + 1), Int.of(passage.last() + 1));
  }

  private void defineTree() {
    define("analysis", 2, analysis -> Stream.of(List.of(analysis.toTerm())));
    define(
        "constituent",
        5,
        analysis ->
            nodes(analysis)
                .map(
                    node -> {
                      Passage passage = analysis.passage(node.from(), node.to());
                      return List.of(
                          new Atom(node.function()),
                          new Atom(node.rule()),
                          Int.of(passage.first() + 1),
                          Int.of(passage.last() + 1));
                    }));
    define(
        "chord_function",
        5,
        analysis ->
            analysis.readings().stream()
                .map(
                    reading ->
                        List.of(
                            Int.of(reading.index() + 1),
                            new Atom(reading.function()),
                            new Atom(reading.numeral()),
                            MusicTerms.keyName(reading.key()))));
    define(
        "uses_rule",
        2,
        analysis ->
            nodes(analysis).map(Constituent::rule).distinct().map(rule -> List.of(new Atom(rule))));
    define(
        "function_motion",
        3,
        analysis ->
            IntStream.range(1, analysis.readings().size())
                .mapToObj(
                    i ->
                        List.of(
                            analysis.readings().get(i - 1).function(),
                            analysis.readings().get(i).function()))
                .distinct()
                .map(pair -> List.of(new Atom(pair.get(0)), new Atom(pair.get(1)))));
  }

  private static Stream<Constituent> nodes(Analysis analysis) {
    return analysis.tree().all().stream().filter(node -> node.kind() == Constituent.Kind.NODE);
  }

  private void define(String name, int arity, Function<Analysis, Stream<List<Term>>> rows) {
    base.defineForPieces(new Indicator(name, arity), piece -> rows.apply(analysisOf(piece)));
  }

  private Analysis analysisOf(Piece piece) {
    Analyser current = chooser.get().analyser();
    if (!current.equals(knownBy) || known.size() == MOST_REMEMBERED) {
      known.clear();
      knownBy = current;
    }
    return known.computeIfAbsent(piece, current::analyse);
  }
}
