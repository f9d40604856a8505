package org.harmolog.grammar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.key.KeyFinder;
import org.harmolog.music.Chord;
import org.harmolog.music.Key;
import org.harmolog.music.Note;
import org.harmolog.music.Piece;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.theory.KeyCode;
import org.harmolog.theory.MusicTerms;
import org.harmolog.theory.Numerals;
import org.harmolog.theory.RootedCode;

/**
 * Turns a derivation into an {@link Analysis}: it hides the grammar's bookkeeping, and reads each
 * chord.
 */
final class TreeBuilder {
  private static final String PREPARATION = "preparation";

  /**
   * What is known on the way down to a head: its key and function, the rules above it, and its
   * goal.
   */
  private record Above(
      int key, String function, List<String> rules, int leadsTo, boolean applied) {}

  private final ProductionIndex rules;
  private final Grammar grammar;
  private final Numerals numerals;
  private final Piece piece;
  private final int[] indexes;
  private final Analysis.Reading[] readings;
  private final Map<Integer, Key> keys = new HashMap<>();

  private TreeBuilder(ProductionIndex rules, Numerals numerals, Piece piece, int[] indexes) {
    this.rules = rules;
    this.grammar = rules.grammar;
    this.numerals = numerals;
    this.piece = piece;
    this.indexes = indexes;
    this.readings = new Analysis.Reading[indexes.length];
    keys.put(KeyCode.of(piece.key()), piece.key());
  }

  /** {@code indexes} gives each place's chord in the piece. */
  static Analysis build(
      Chart chart, Numerals numerals, Derivation whole, Piece piece, int[] indexes) {
    TreeBuilder builder = new TreeBuilder(chart.rules, numerals, piece, indexes);
    List<Derivation> steps = whole.steps();
    List<Constituent> phrases =
        steps.stream()
            .filter(step -> step.item().kind() == Derivation.Kind.AFTER && !step.parts().isEmpty())
            .sorted(Comparator.comparingInt(step -> step.item().end()))
            .flatMap(
                step ->
                    builder
                        .nodes(
                            step.parts().get(1),
                            new Above(step.item().symbol(), PREPARATION, List.of(), -1, false))
                        .stream())
            .toList();
    Constituent tree =
        new Constituent(
            Constituent.Kind.PIECE, "piece", "", piece.key(), "", 0, indexes.length, phrases);
    int errors =
        (int)
            steps.stream()
                .map(Derivation::step)
                .filter(
                    step ->
                        Set.of(Grammar.DELETION, Grammar.KEY_CHANGE).contains(step.name())
                            || (step.rule() != null && step.rule().inserted() != null))
                .count();
    int size =
        (int)
            steps.stream()
                .filter(step -> step.step().rule() != null && !step.step().rule().id().isEmpty())
                .count();
    return new Analysis(
        piece,
        tree,
        List.of(builder.readings),
        whole.score(),
        terms(chart, steps),
        errors,
        size,
        whole.depth());
  }

  private static Map<String, Double> terms(Chart chart, List<Derivation> steps) {
    Map<String, Double> terms = new TreeMap<>();
    for (Derivation step : steps) {
      Production rule = step.step().rule();
      double phrasing =
          rule == null || rule.left() == null
              ? 0
              : chart.bonus(step.item().end(), step.item().width());
      double repair =
          rule == null || rule.inserted() == null ? 0 : chart.rules.score(Grammar.INSERTION);
      String name = step.step().name();
      if (step.step().candidate() != null) {
        name = Analyser.EVIDENCE;
      } else if (chart.rules.grammar.description(name).isEmpty()) {
        name = Analyser.CHORD_FORMS;
      }
      terms.merge(name, step.own() - phrasing - repair, Double::sum);
      terms.merge(Analyser.PHRASING, phrasing, Double::sum);
      terms.merge(Grammar.INSERTION, repair, Double::sum);
    }
    terms.values().removeIf(share -> Math.abs(share) < 1e-12);
    return terms;
  }

  private Key key(int number) {
    return keys.computeIfAbsent(number, unused -> KeyFinder.spell(number, piece));
  }

  /** The nodes for a derivation: one, or its children's if its rule is not worth showing. */
  private List<Constituent> nodes(Derivation step, Above above) {
    Derivation.Item item = step.item();
    Production rule = step.step().rule();
    Grammar.Role role = grammar.roles.get(rules.closed(RootedCode.kind(item.symbol())));
    Above here =
        role == null
            ? above
            : new Above(
                KeyCode.of(RootedCode.root(item.symbol()), role.minor()),
                role.function(),
                above.rules(),
                above.leadsTo(),
                above.applied());
    if (rule == null) {
      return List.of(leaf(item, here));
    }
    boolean shown =
        !grammar.description(rule.name()).isEmpty() && !rule.name().equals(Grammar.DELETION);
    boolean single = rule.left() == null;
    List<String> own =
        shown && single && role != null
            ? Stream.concat(Stream.of(rule.name()), here.rules().stream()).toList()
            : here.rules();
    Above head = new Above(here.key(), here.function(), own, here.leadsTo(), here.applied());
    Above dependent =
        new Above(
            here.key(),
            PREPARATION,
            shown ? List.of(rule.name()) : here.rules(),
            rule.inserted() != null ? -1 : item.end() - 1,
            grammar.applied.contains(rule.name()) && !single);
    List<Constituent> last =
        nodes(step.parts().get(single ? 0 : 1), rule.inserted() != null ? dependent : head);
    List<Constituent> children =
        new ArrayList<>(single ? List.of() : nodes(step.parts().get(0), dependent));
    children.addAll(last);
    if (rule.inserted() != null) {
      children.add(
          inserted(rule.inserted().symbol(RootedCode.root(item.symbol())), here, item.end()));
    }
    Constituent headNode = children.get(children.size() - 1);
    boolean phrase =
        role == null
            && IntStream.of(grammar.starts)
                .anyMatch(start -> start == rules.closed(RootedCode.kind(item.symbol())));
    return shown
        ? List.of(
            new Constituent(
                Constituent.Kind.NODE,
                phrase ? "phrase" : here.function(),
                rule.name(),
                key(here.key()),
                headNode.numeral(),
                item.end() - item.width(),
                item.end(),
                children))
        : children;
  }

  private Constituent leaf(Derivation.Item item, Above above) {
    int place = item.end() - 1;
    Chord chord = piece.chord(indexes[place]);
    Key key = key(above.key());
    boolean deleted = RootedCode.kind(item.symbol()) == rules.deleted;
    String numeral = numeral(chord, key.tonic());
    // Heads are read before what leads to them, so the goal's reading is there.
    if (above.applied() && !deleted && readings[above.leadsTo()] != null) {
      Analysis.Reading goal = readings[above.leadsTo()];
      numeral =
          numeral(chord, goal.chord().root())
              + "/"
              + numeral(goal.chord(), key.tonic()).replaceFirst("^([b#]*[IViv]+).*", "$1");
    }
    readings[place] =
        new Analysis.Reading(
            indexes[place],
            chord,
            key,
            numeral,
            deleted ? "deleted" : above.function(),
            deleted ? List.of(Grammar.DELETION) : above.rules(),
            deleted ? -1 : above.leadsTo());
    return new Constituent(
        deleted ? Constituent.Kind.DELETED : Constituent.Kind.CHORD,
        readings[place].function(),
        "",
        key,
        numeral,
        place,
        place + 1,
        List.of());
  }

  private String numeral(Chord chord, Note tonic) {
    return numerals.of(chord.transposed(tonic.upTo(Note.C))).replace("!", "");
  }

  /** The degree of the chord that the missing part would most likely have been. */
  private Constituent inserted(int missing, Above above, int place) {
    int symbol = missing;
    while (!grammar.isTerminal(RootedCode.kind(symbol))) {
      Optional<Production> likeliest =
          Stream.of(rules.byParent[RootedCode.kind(symbol)])
              .filter(rule -> rule.left() == null)
              .max(Comparator.comparingDouble(Production::weight));
      if (likeliest.isEmpty()) {
        break;
      }
      symbol = likeliest.get().right().symbol(RootedCode.root(symbol));
    }
    Term degree = MusicTerms.degree(Note.C.upTo(Note.ofPitchClass(symbol - above.key())));
    Term word =
        grammar.isTerminal(RootedCode.kind(symbol))
            ? grammar.nonTerminals.get(RootedCode.kind(symbol)).arg(0)
            : Atom.NIL;
    String numeral =
        numerals
            .of(
                word.is("category", 1)
                    ? Struct.of("degree", degree, word.arg(0))
                    : Struct.of("degree", degree))
            .replace("!", "");
    return new Constituent(
        Constituent.Kind.INSERTED,
        above.function(),
        "",
        key(above.key()),
        numeral,
        place,
        place,
        List.of());
  }
}
