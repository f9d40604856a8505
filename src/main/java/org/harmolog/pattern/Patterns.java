package org.harmolog.pattern;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.harmolog.pattern.compile.Automaton;
import org.harmolog.pattern.compile.BitProgram;
import org.harmolog.pattern.compile.PatternCompiler;
import org.harmolog.pattern.table.AnswerTable;
import org.harmolog.pattern.table.ChordWindows;
import org.harmolog.pattern.table.EncodedChanges;
import org.harmolog.pattern.table.Footprint;
import org.harmolog.pattern.table.Footprints;
import org.harmolog.pattern.table.LocalKeysNeeded;
import org.harmolog.pattern.table.NotRegular;
import org.harmolog.pattern.table.Tabulator;
import org.harmolog.prolog.Prolog;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.StandardOrder;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Terms;
import org.harmolog.prolog.term.Var;
import org.harmolog.theory.NoteWords;
import org.harmolog.theory.PieceNumbers;
import org.jspecify.annotations.Nullable;

/** Makes scanners for one corpus under one state of the program. */
public final class Patterns {
  private static final int MOST_REMEMBERED = 100_000;

  private final Prolog prolog;
  private final EncodedChanges symbols;
  private final PieceNumbers numbers;
  private final Footprints footprints;
  private final Tabulator tabulator;
  private final Map<Term, Optional<BitProgram>> programs = new HashMap<>();

  /** Serves the patterns that read local keys, which are those in {@link #readLocalKeys}. */
  private @Nullable Patterns withLocalKeys;

  private final Set<Term> readLocalKeys = new HashSet<>();

  /** Serves the patterns that read notes or marks. It is this one, if this has them. */
  private @Nullable Patterns withVoices;

  /** Likewise for the patterns that read the form. */
  private @Nullable Patterns withForm;

  public Patterns(Prolog prolog, EncodedChanges symbols, PieceNumbers numbers) {
    this(prolog, symbols, numbers, new Footprints(prolog));
  }

  /** With what is already known of the program, which holds for any pieces. */
  public Patterns(
      Prolog prolog, EncodedChanges symbols, PieceNumbers numbers, Footprints footprints) {
    this.numbers = numbers;
    this.prolog = prolog;
    this.symbols = symbols;
    this.footprints = footprints;
    this.tabulator = new Tabulator(prolog, symbols, footprints);
  }

  /** A scanner for a grammar body: compiled if it is regular, and by resolution otherwise. */
  public Scanner scanner(Term pattern) {
    return scanner(pattern, Atom.NIL);
  }

  /** A scanner that also reports what each match makes of {@code result}. */
  public Scanner scanner(Term pattern, Term result) {
    Term both = Terms.copy(Struct.of("-", pattern, result));
    Term key = Terms.variantKey(both);
    if (programs.size() + readLocalKeys.size() >= MOST_REMEMBERED) {
      programs.clear();
      readLocalKeys.clear();
    }
    if (!programs.containsKey(key) && !serving(pattern).equals(this)) {
      return serving(pattern).scanner(pattern, result);
    }
    if (!readLocalKeys.contains(key)) {
      try {
        return programs
            .computeIfAbsent(
                key,
                fresh ->
                    PatternCompiler.compile(prolog, footprints, tabulator, both.arg(0), both.arg(1))
                        .map(BitProgram::new))
            .<Scanner>map(program -> new BitScanner(program, symbols))
            .orElseGet(() -> new ResolvingScanner(prolog, symbols, pattern, result));
      } catch (LocalKeysNeeded e) {
        readLocalKeys.add(key);
      }
    }
    return withLocalKeys().scanner(pattern, result);
  }

  private Patterns withLocalKeys() {
    if (withLocalKeys == null) {
      withLocalKeys = new Patterns(prolog, symbols.withLocalKeys(), numbers, footprints);
    }
    return withLocalKeys;
  }

  /** The patterns over the changes with their notes and marks, if this one reads any. */
  private Patterns serving(Term pattern) {
    if (!NoteWords.areUsed(prolog, pattern)) {
      return this;
    }
    if (NoteWords.readForm(prolog, pattern)) {
      if (withForm == null) {
        withForm = over(symbols.withForm());
      }
      return withForm;
    }
    if (withVoices == null) {
      withVoices = over(symbols.withVoices());
    }
    return withVoices;
  }

  private Patterns over(EncodedChanges other) {
    return other.equals(symbols) ? this : new Patterns(prolog, other, numbers, footprints);
  }

  /** The changes as a pattern needs them: with notes and marks if it reads any. */
  public EncodedChanges changesFor(Term pattern) {
    return serving(pattern).symbols;
  }

  /** Does some work for a pattern, with local keys if it turns out to read them. */
  private <T> T served(Term pattern, Function<Patterns, T> work) {
    Patterns own = serving(pattern);
    try {
      return work.apply(own);
    } catch (LocalKeysNeeded e) {
      return work.apply(own.withLocalKeys());
    }
  }

  public Optional<Automaton> automaton(Term pattern) {
    return served(
        pattern,
        own ->
            PatternCompiler.compile(
                prolog, own.footprints, own.tabulator, Terms.copy(pattern), Atom.NIL));
  }

  /** A scanner that never compiles, against which the compiled ones are tested. */
  public Scanner byResolution(Term pattern) {
    return new ResolvingScanner(prolog, changesFor(pattern), pattern, Atom.NIL);
  }

  /** How many chords past its end a pattern's last step looks: one for a root interval. */
  public int lookahead(Term pattern) {
    List<Term> steps = Lists.conjuncts(pattern);
    return footprints
        .of(steps.get(steps.size() - 1), Atom.NIL)
        .map(last -> last.window() - last.consumed())
        .orElse(0);
  }

  /** How many changes a pattern looks at, if that is always the same. */
  public OptionalInt window(Term pattern) {
    return footprints.of(pattern, Atom.NIL).stream().mapToInt(Footprint::window).findAny();
  }

  /** The ground instances of a pattern that match in these pieces, the commonest first. */
  public List<Term> instances(Term pattern, int[] pieces) {
    return served(pattern, own -> own.countInstances(pattern, pieces));
  }

  private List<Term> countInstances(Term pattern, int[] pieces) {
    Map<Term, Integer> counts = new TreeMap<>(StandardOrder::compare);
    Optional<Map<Term, AnswerTable>> tables = tabulated(pattern, Lists.of(List.of(pattern)));
    if (tables.isEmpty()) {
      for (int piece : pieces) {
        prolog
            .findAll(
                pattern, Struct.of("match", numbers.term(piece), pattern, new Var(), new Var()))
            .forEach(instance -> counts.merge(instance, 1, Integer::sum));
      }
    } else if (!tables.get().isEmpty()) {
      ChordWindows windows = tables.get().values().iterator().next().windows;
      int[] frequency = new int[windows.count()];
      for (int piece : pieces) {
        int[] changes = symbols.of(piece);
        IntStream.range(0, changes.length).forEach(at -> frequency[windows.at(changes, at)]++);
      }
      tables
          .get()
          .forEach(
              (instance, table) ->
                  counts.put(
                      instance.arg(0), table.passing().map(window -> frequency[window]).sum()));
    }
    return counts.entrySet().stream()
        .filter(entry -> entry.getValue() > 0 && Terms.isGround(entry.getKey()))
        .sorted(Map.Entry.<Term, Integer>comparingByValue().reversed())
        .map(Map.Entry::getKey)
        .toList();
  }

  private Optional<Map<Term, AnswerTable>> tabulated(Term test, Term outputs) {
    try {
      return footprints
          .of(test, outputs)
          .filter(footprint -> footprint.window() <= 2 && footprint.consumed() == 1)
          .map(footprint -> tabulator.tabulate(test, outputs, footprint));
    } catch (NotRegular e) {
      return Optional.empty();
    }
  }

  /** Finds many ground steps in one pass, which is far quicker than a scanner for each. */
  public StepFinder steps(List<Term> steps) {
    return served(
        Lists.of(steps),
        own ->
            new StepFinder(
                own.symbols,
                steps,
                step -> own.tabulated(step, Atom.NIL).map(tables -> tables.get(Atom.NIL)),
                own::scanner));
  }
}
