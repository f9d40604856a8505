package org.harmolog.knowledge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.music.Corpus;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.harmolog.pattern.Scanner;
import org.harmolog.prolog.runtime.Relation;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Indicator;
import org.harmolog.prolog.term.Int;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Real;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Terms;
import org.harmolog.prolog.term.Var;
import org.harmolog.theory.MusicTerms;

/** The predicates of {@code prolog/corpus.pl}, answered straight from the pieces. */
final class CorpusFacts {
  private final KnowledgeBase base;

  CorpusFacts(KnowledgeBase base) {
    this.base = base;
  }

  /** The rows that one piece gives; its number is put before each. */
  @FunctionalInterface
  interface PerPiece {
    Stream<List<Term>> rows(int index, Piece piece, List<Term> args);
  }

  Map<Indicator, Relation> relations() {
    Map<Indicator, Relation> all = new LinkedHashMap<>();
    all.put(new Indicator("piece", 1), perPiece((p, piece, args) -> Stream.of(List.of())));
    all.put(
        new Indicator("title", 2),
        perPiece(
            (p, piece, args) ->
                Stream.of(piece.title())
                    .filter(
                        title ->
                            !(args.get(1) instanceof Atom wanted) || wanted.name().equals(title))
                    .map(title -> List.of(new Atom(title)))));
    all.put(
        new Indicator("label", 3),
        perPiece(
            (p, piece, args) ->
                piece.labels().entrySet().stream()
                    .map(label -> List.of(new Atom(label.getKey()), new Atom(label.getValue())))));
    all.put(
        new Indicator("key", 2),
        perPiece((p, piece, args) -> Stream.of(List.of(MusicTerms.keyName(piece.key())))));
    all.put(
        new Indicator("chord", 3),
        perPiece(
            (p, piece, args) ->
                indexes(args.get(1), piece.size())
                    .mapToObj(i -> List.of(Int.of(i + 1), base.symbols().termOfChord(piece, i)))));
    all.put(
        new Indicator("position", 4),
        perPiece(
            (p, piece, args) ->
                indexes(args.get(1), piece.size())
                    .boxed()
                    .flatMap(
                        i ->
                            Stream.ofNullable(piece.place(i).position())
                                .map(
                                    at ->
                                        List.of(
                                            Int.of(i + 1),
                                            Int.of(at.bar()),
                                            Real.simplest(at.beat()))))));
    all.put(
        new Indicator("chords", 2),
        perPiece((p, piece, args) -> Stream.of(List.of(base.symbols().changesOf(p, 0)))));
    all.put(
        new Indicator("change", 4),
        perPiece(
            (p, piece, args) -> {
              int[] changes = piece.changes();
              return indexes(args.get(1), changes.length)
                  .mapToObj(
                      i ->
                          List.of(
                              Int.of(i + 1),
                              Int.of(changes[i] + 1),
                              Int.of(i + 1 < changes.length ? changes[i + 1] : piece.size())));
            }));
    all.put(
        new Indicator("chord_symbol", 2),
        args ->
            MusicTerms.toChord(Expect.bound(args.get(0))).stream()
                .map(chord -> List.of(args.get(0), new Atom(chord.toString())))
                .iterator());
    all.put(
        new Indicator("contains", 2),
        search(
            (scanner, p, pattern) -> scanner.occursIn(p) ? Stream.of(List.of()) : Stream.empty()));
    all.put(new Indicator("match", 4), search(this::matches));
    return all;
  }

  /** The zero-based indexes that an argument counted from 1 can stand for. */
  private static IntStream indexes(Term argument, int count) {
    if (argument instanceof Var) {
      return IntStream.range(0, count);
    }
    return argument instanceof Int number && number.value() >= 1 && number.value() <= count
        ? IntStream.of((int) number.value() - 1)
        : IntStream.empty();
  }

  Relation perPiece(PerPiece facts) {
    return args -> {
      Corpus corpus = base.corpus();
      return indexes(args.get(0), corpus.size())
          .boxed()
          .flatMap(
              p ->
                  facts
                      .rows(p, corpus.piece(p), args)
                      .map(
                          row -> {
                            List<Term> whole = new ArrayList<>(row);
                            whole.add(0, Int.of(p + 1));
                            return whole;
                          }))
          .iterator();
    };
  }

  @FunctionalInterface
  private interface Search {
    Stream<List<Term>> rows(Scanner scanner, int piece, Term pattern);
  }

  private Relation search(Search search) {
    return args -> {
      // A copy, because rows are worked out ahead, while the caller's variables are bound
      // otherwise.
      Term pattern = Terms.copy(Expect.bound(args.get(1)));
      Scanner scanner = base.patterns().scanner(pattern);
      return perPiece((p, piece, unused) -> search.rows(scanner, p, pattern)).rows(args);
    };
  }

  private Stream<List<Term>> matches(Scanner scanner, int piece, Term pattern) {
    List<List<Term>> rows = new ArrayList<>();
    scanner.scan(piece);
    for (int start = scanner.nextStart(0); start >= 0; start = scanner.nextStart(start + 1)) {
      List<Term> found =
          Terms.isGround(pattern)
              ? scanner.ends(start).stream()
                  .<Term>mapToObj(end -> Struct.of("-", Int.of(end), pattern))
                  .toList()
              : bindings(piece, start, pattern);
      for (Term match : found) {
        if (Expect.integer(match.arg(0)) > start) {
          Passage passage = base.symbols().passage(piece, start, Expect.count(match.arg(0)));
          rows.add(List.of(match.arg(1), Int.of(passage.first() + 1), Int.of(passage.last() + 1)));
        }
      }
    }
    return rows.stream();
  }

  /** The scanner says where matches start, and resolution from there says what they bind. */
  private List<Term> bindings(int piece, int start, Term pattern) {
    int[] changes = base.symbols().of(piece);
    Var rest = new Var();
    Set<Term> seen = new HashSet<>();
    return base
        .prolog()
        .findAll(
            Struct.of("-", rest, pattern),
            Struct.of("phrase", pattern, base.symbols().changesOf(piece, start), rest))
        .stream()
        .<Term>map(
            answer ->
                Struct.of(
                    "-", Int.of(changes.length - Lists.items(answer.arg(0)).size()), answer.arg(1)))
        .filter(answer -> seen.add(Terms.variantKey(answer)))
        .sorted(Comparator.comparingLong(answer -> Expect.integer(answer.arg(0))))
        .toList();
  }
}
