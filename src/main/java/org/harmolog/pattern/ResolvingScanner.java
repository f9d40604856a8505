package org.harmolog.pattern;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.harmolog.pattern.table.EncodedChanges;
import org.harmolog.prolog.Prolog;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Terms;
import org.harmolog.prolog.term.Var;

/** Matches any pattern at all, by plain resolution. */
final class ResolvingScanner implements Scanner {
  private final Prolog prolog;
  private final EncodedChanges symbols;
  private final Var chords = new Var();
  private final Var rest = new Var();
  private final Term goal;
  private final Term result;
  private final List<Term> suffixes = new ArrayList<>();

  ResolvingScanner(Prolog prolog, EncodedChanges symbols, Term pattern, Term result) {
    this.result = result;
    this.prolog = prolog;
    this.symbols = symbols;
    this.goal = Struct.of("phrase", pattern, chords, rest);
  }

  @Override
  public void scan(int piece) {
    suffixes.clear();
    for (Term list = symbols.changesOf(piece, 0); Lists.isCons(list); list = list.arg(1)) {
      suffixes.add(list);
    }
    suffixes.add(Atom.NIL);
  }

  @Override
  public int nextStart(int from) {
    return IntStream.range(from, suffixes.size())
        .filter(start -> remainders(start).hasNext())
        .findFirst()
        .orElse(-1);
  }

  @Override
  public int firstEnd(int start) {
    return placeOf(remainders(start).next());
  }

  @Override
  public Term firstResult(int start) {
    return solve(result, start).next();
  }

  @Override
  public BitSet ends(int start) {
    BitSet ends = new BitSet();
    remainders(start).forEachRemaining(remainder -> ends.set(placeOf(remainder)));
    return ends;
  }

  @Override
  public Optional<Scanner> copy() {
    return Optional.empty();
  }

  private Iterator<Term> remainders(int start) {
    return solve(rest, start);
  }

  private Iterator<Term> solve(Term template, int start) {
    return prolog.solve(template, Terms.substitute(goal, Map.of(chords, suffixes.get(start))));
  }

  private int placeOf(Term remainder) {
    return Math.max(0, suffixes.size() - 1 - Lists.items(remainder).size());
  }
}
