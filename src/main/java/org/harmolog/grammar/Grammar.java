package org.harmolog.grammar;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.harmolog.cache.Cache;
import org.harmolog.io.TextFile;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.music.Chord;
import org.harmolog.music.Note;
import org.harmolog.prolog.Prolog;
import org.harmolog.prolog.runtime.Layer;
import org.harmolog.prolog.syntax.Sentence;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Var;
import org.harmolog.theory.MusicTerms;
import org.harmolog.theory.Numerals;

/** A grounded grammar of functional harmony, with its weights. It serves one thread. */
public final class Grammar {
  /** The grammars in {@code prolog/grammar/} that stand alone. */
  public static final List<String> PRESETS = List.of("jazz", "pop", "classical", "blues");

  static final String OFF_TONIC = "off_tonic";
  static final String NEW_PHRASE = "new_phrase";
  static final String INSERTION = "insertion";
  static final String DELETION = "deletion";

  private static final Map<String, Double> USUAL_WEIGHTS =
      Map.of(OFF_TONIC, -6.0, INSERTION, -7.0, DELETION, -13.0);

  /** A non-terminal's function, and whether its key is minor. */
  record Role(String function, boolean minor) {}

  final List<Term> nonTerminals;
  public final List<Production> productions;

  /** The non-terminal of a phrase in major and in minor, or -1. */
  final int[] starts;

  final Map<Integer, Role> roles = new HashMap<>();
  final Set<String> applied = new HashSet<>();

  /** The non-terminals that pay {@link #OFF_TONIC} for being one chord on the local tonic. */
  final BitSet offTonic = new BitSet();

  /**
   * For each rule that is a cadence at the end of a phrase, its names inside one: on the tonic, and
   * elsewhere.
   */
  final Map<String, List<String>> motions = new HashMap<>();

  /** A rule has its own name only before a chord so many semitones above the tonic. */
  record NamedBefore(int semitones, String otherwise) {}

  final Map<String, NamedBefore> namedBefore = new HashMap<>();

  final RuleNames ruleNames;

  private final String name;
  private final GrammarText text;
  private final KnowledgeBase base = KnowledgeBase.fresh();
  private final Prolog prolog = base.prolog();
  private final Numerals numerals = new Numerals(prolog);
  private final Map<Chord, int[]> terminals = new HashMap<>();

  /** Reads and grounds a grammar. Its helper predicates may use the whole vocabulary. */
  public Grammar(TextFile file) {
    this(file, Cache.OFF);
  }

  private Grammar(TextFile file, Cache prepared) {
    name = file.name();
    KnowledgeBase.consultBundled(prolog, "numerals.pl", Layer.VOCABULARY);
    KnowledgeBase.consultBundled(prolog, "readings.pl", Layer.VOCABULARY);
    KnowledgeBase.consultBundled(prolog, "cadences.pl", Layer.VOCABULARY);
    text = new GrammarText(file);
    ruleNames = new RuleNames(prolog, text.shipped);
    prolog.consult(
        name,
        ":- dynamic((start/2, function/3, applied/1, motion/3, named_before/3, off_tonic/1)).\n"
            + text.clauses.stream().map(Sentence::text).collect(joining()),
        Layer.USER,
        warning -> {});
    GroundRules ground =
        prepared.get(
            GroundRules::read,
            () -> new GrammarGrounder(text, prolog).rulesOf(file),
            GroundRules::write);
    nonTerminals = ground.nonTerminals();
    productions = ground.productions();
    starts = ground.starts().stream().mapToInt(Integer::intValue).toArray();
    prolog.facts("applied(_)").forEach(fact -> applied.add(Expect.text(fact.arg(0))));
    prolog
        .facts("motion(_, _, _)")
        .forEach(
            fact ->
                motions.put(
                    Expect.text(fact.arg(0)),
                    List.of(Expect.text(fact.arg(1)), Expect.text(fact.arg(2)))));
    for (Term fact : prolog.facts("named_before(_, _, _)")) {
      namedBefore.put(
          Expect.text(fact.arg(0)),
          new NamedBefore(
              MusicTerms.toInterval(fact.arg(1)).semitones(), Expect.text(fact.arg(2))));
    }
    IntStream.range(0, nonTerminals.size())
        .forEach(
            number -> {
              offTonic.set(number, prolog.holds(Struct.of("off_tonic", nonTerminals.get(number))));
              Term fact = Struct.of("function", nonTerminals.get(number), new Var(), new Var());
              prolog
                  .first(fact, fact)
                  .ifPresent(
                      found ->
                          roles.put(
                              number,
                              new Role(Expect.text(found.arg(1)), found.arg(2).is("minor", 0))));
            });
  }

  /** One of {@link #PRESETS}. */
  public static Grammar preset(String name) {
    TextFile file = GrammarText.bundled(name).orElseThrow();
    return new Grammar(file, Cache.prepared(file.name()));
  }

  /** The Prolog system that has its helper predicates and {@code prolog/numerals.pl}. */
  public Prolog prolog() {
    return prolog;
  }

  /** The same system, with a corpus of its own. */
  public KnowledgeBase base() {
    return base;
  }

  Numerals numerals() {
    return numerals;
  }

  /** The name of a shipped grammar, such as {@code pop}, or else that of its file. */
  public String shortName() {
    return name.replaceFirst("^prolog/grammar/(\\w+)\\.pl$", "$1");
  }

  public String name() {
    return name;
  }

  /** The sentence that explains a rule; empty for one that is not worth mentioning. */
  public String description(String rule) {
    GrammarText.Named named = text.named.get(rule);
    if (named != null) {
      return named.description();
    }
    return USUAL_WEIGHTS.containsKey(rule) ? rule.replace('_', ' ') + "." : "";
  }

  /** The rules that have a learned weight and are not in this grammar. */
  public List<String> unknownRules(Weights weights) {
    Set<String> own = productions.stream().map(Production::id).collect(toSet());
    return weights.rules().keySet().stream().filter(rule -> !own.contains(rule)).toList();
  }

  /** The weight of one of the parser's own rules. */
  double weight(String rule) {
    GrammarText.Named named = text.named.get(rule);
    return named != null ? named.weight() : USUAL_WEIGHTS.getOrDefault(rule, 0.0);
  }

  boolean isTerminal(int nonTerminal) {
    return nonTerminal < nonTerminals.size() && Lists.isCons(nonTerminals.get(nonTerminal));
  }

  /**
   * The terminals that a chord is, on its own root. Prolog is asked once for each kind of chord.
   */
  int[] terminalsOf(Chord chord) {
    int[] known = terminals.get(chord);
    if (known == null) {
      known =
          terminals.computeIfAbsent(
              chord.transposed(chord.root().upTo(Note.C)), this::askTerminals);
      terminals.put(chord, known);
    }
    return known;
  }

  private int[] askTerminals(Chord onC) {
    Term chords = Lists.of(List.of(MusicTerms.chord(onC)));
    return IntStream.range(0, nonTerminals.size())
        .filter(
            number ->
                isTerminal(number)
                    && prolog.holds(Struct.of("phrase", nonTerminals.get(number).arg(0), chords)))
        .toArray();
  }
}
