package org.harmolog.grammar;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Indicator;
import org.harmolog.prolog.term.Int;
import org.harmolog.prolog.term.Term;
import org.harmolog.theory.MusicTerms;
import org.jspecify.annotations.Nullable;

/** The predicates of {@code prolog/analysis.pl}. A piece is parsed when it is first asked about. */
public final class AnalysisFacts {
  private static final int MOST_REMEMBERED = 20_000;

  private final KnowledgeBase base;
  private final Supplier<Analyser> analyser;
  private final IdentityHashMap<Piece, Analysis> known = new IdentityHashMap<>();
  private @Nullable Analyser knownBy;

  private AnalysisFacts(KnowledgeBase base, Supplier<Analyser> analyser) {
    this.base = base;
    this.analyser = analyser;
  }

  public static void install(KnowledgeBase base, Supplier<Analyser> analyser) {
    AnalysisFacts facts = new AnalysisFacts(base, analyser);
    facts.define("analysis", 2, analysis -> Stream.of(List.of(analysis.toTerm())));
    facts.define(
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
    facts.define(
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
    facts.define(
        "uses_rule",
        2,
        analysis ->
            nodes(analysis).map(Constituent::rule).distinct().map(rule -> List.of(new Atom(rule))));
    facts.define(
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
    Analyser current = analyser.get();
    if (!current.equals(knownBy) || known.size() == MOST_REMEMBERED) {
      known.clear();
      knownBy = current;
    }
    return known.computeIfAbsent(piece, current::analyse);
  }
}
