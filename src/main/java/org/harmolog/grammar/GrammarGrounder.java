package org.harmolog.grammar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.harmolog.error.ErrorKind;
import org.harmolog.io.TextFile;
import org.harmolog.music.NotationException;
import org.harmolog.prolog.Prolog;
import org.harmolog.prolog.limit.PrologException;
import org.harmolog.prolog.syntax.Sentence;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Indicator;
import org.harmolog.prolog.term.Int;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Terms;
import org.harmolog.prolog.term.Var;
import org.harmolog.theory.MusicTerms;
import org.harmolog.theory.RootedCode;

/**
 * Has Prolog work out every rule that the start symbols can reach, and cuts long rules into pairs.
 */
final class GrammarGrounder {
  private static final int MOST_NON_TERMINALS = 2000;
  private static final int MOST_PRODUCTIONS = 50_000;

  /** Terminals are lists of one word, and the parts of a long rule are {@code '$rest'(N)}. */
  private final List<Term> nonTerminals = new ArrayList<>();

  private final List<Production> productions = new ArrayList<>();

  private final GrammarText text;
  private final Prolog prolog;
  private final Map<Term, Integer> numbers = new HashMap<>();
  private final List<Sentence> firstUse = new ArrayList<>();

  GrammarGrounder(GrammarText text, Prolog prolog) {
    this.text = text;
    this.prolog = prolog;
  }

  GroundRules rulesOf(TextFile file) {
    Sentence top = new Sentence(Atom.NIL, Map.of(), file.name(), 1);
    List<Integer> starts = Arrays.asList(-1, -1);
    for (Term start : prolog.facts("start(_, _)")) {
      starts.set(start.arg(0).is("minor", 0) ? 1 : 0, number(start.arg(1), top));
    }
    if (nonTerminals.isEmpty()) {
      throw file.error(
          1,
          "the grammar has no start(Mode, NonTerminal); begin with extends(core) to take the usual ones");
    }
    groundAll();
    return new GroundRules(
        List.copyOf(nonTerminals), List.copyOf(productions), List.copyOf(starts));
  }

  /** The number of a non-terminal. A new one is grounded by {@link #groundAll}. */
  private int number(Term nonTerminal, Sentence use) {
    if (!Terms.isGround(nonTerminal)
        || nonTerminals.size() == MOST_NON_TERMINALS
        || productions.size() > MOST_PRODUCTIONS) {
      throw GrammarText.error(
          use,
          Terms.isGround(nonTerminal)
              ? "the grammar grounds to too many rules; does an argument grow without end?"
              : "an argument of a part is left open; bind it in braces");
    }
    return numbers.computeIfAbsent(
        nonTerminal,
        fresh -> {
          nonTerminals.add(fresh);
          firstUse.add(use);
          return nonTerminals.size() - 1;
        });
  }

  private void groundAll() {
    for (int parent = 0; parent < nonTerminals.size(); parent++) {
      Term head = nonTerminals.get(parent);
      if (Lists.isCons(head) || head.is("$rest", 1)) {
        continue;
      }
      if (!head.isCallable()
          || text.rules.stream()
              .noneMatch(
                  rule ->
                      rule.term().arg(0).isCallable()
                          && Indicator.of(rule.term().arg(0)).equals(Indicator.of(head)))) {
        throw GrammarText.error(firstUse.get(parent), "no rule defines " + head);
      }
      for (Sentence rule : text.rules) {
        ground(parent, rule);
      }
    }
  }

  private void ground(int parent, Sentence rule) {
    try {
      Terms.unified(rule.term().arg(0), nonTerminals.get(parent), rule.term().arg(1))
          .ifPresent(
              body -> {
                Var parts = new Var();
                prolog.solve(parts, goal(body, parts, Atom.NIL)).stream()
                    .limit(MOST_PRODUCTIONS + 1L)
                    .toList()
                    .forEach(found -> add(parent, Lists.items(found), rule));
              });
    } catch (PrologException | NotationException e) {
      if (e instanceof PrologException stopped && stopped.kind() == ErrorKind.INTERRUPTED) {
        throw stopped;
      }
      throw GrammarText.error(rule, String.valueOf(e.getMessage()));
    }
  }

  /** A goal that runs the body's braces and choices, and lists its other parts. */
  private static Term goal(Term body, Term list, Term tail) {
    if (body.is(",", 2)) {
      Var middle = new Var();
      return Struct.of(",", goal(body.arg(0), list, middle), goal(body.arg(1), middle, tail));
    }
    if (body.is(";", 2) || body.is("|", 2)) {
      return Struct.of(";", goal(body.arg(0), list, tail), goal(body.arg(1), list, tail));
    }
    if (body.is("{}", 1)) {
      return Struct.of(",", body.arg(0), Struct.of("=", list, tail));
    }
    List<Term> parts =
        Lists.isList(body)
            ? Lists.items(body).stream().map(word -> Lists.of(List.of(word))).toList()
            : List.of(body);
    return Struct.of("=", list, Lists.of(parts, tail));
  }

  private void add(int parent, List<Term> all, Sentence rule) {
    List<Term> written = all.stream().filter(part -> !part.is("by", 1)).toList();
    String name =
        all.stream()
            .filter(part -> part.is("by", 1))
            .map(part -> Expect.atom(part.arg(0)))
            .findFirst()
            .orElse("");
    GrammarText.Named named = name.isEmpty() ? new GrammarText.Named(-1, "") : text.named.get(name);
    if (named == null || written.isEmpty()) {
      throw GrammarText.error(
          rule,
          named == null
              ? "no rule(" + name + ", Weight, Description) declares this name"
              : "a rule must have at least one part");
    }
    List<Production.Part> parts =
        new ArrayList<>(written.stream().map(part -> part(part, rule)).toList());
    while (parts.size() > 2) {
      int rest = number(Struct.of("$rest", Int.of(nonTerminals.size())), rule);
      productions.add(new Production(rest, parts.get(0), parts.get(1), "", "", 0, null));
      parts.subList(0, 2).clear();
      parts.add(0, new Production.Part(rest, 0));
    }
    String id = Struct.of("-->", nonTerminals.get(parent), Lists.join(",", all)).toString();
    productions.add(
        new Production(
            parent,
            parts.size() == 2 ? parts.get(0) : null,
            parts.get(parts.size() - 1),
            name,
            id,
            named.weight(),
            null));
  }

  private Production.Part part(Term written, Sentence rule) {
    if (!written.is("on", 2)) {
      return new Production.Part(number(written, rule), 0);
    }
    Production.Part inner = part(written.arg(1), rule);
    return new Production.Part(
        inner.nonTerminal(),
        RootedCode.tone(inner.shift(), MusicTerms.toInterval(written.arg(0)).semitones()));
  }
}
