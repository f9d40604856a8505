package org.harmolog.grammar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.harmolog.music.Chord;
import org.harmolog.music.Key;
import org.harmolog.music.Note;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.theory.MusicTerms;
import org.harmolog.theory.RootedCode;

/**
 * Turns a derivation into a {@link ParseTree}: it hides the grammar's bookkeeping, and reads each
 * chord.
 */
final class TreeBuilder {
  /** What is known on the way down to a head: its function, the rules above it, and its goal. */
  private record Above(String function, List<String> rules, int leadsTo, boolean applied) {}

  private final Chart chart;
  private final ProductionIndex rules;
  private final Grammar grammar;
  private final List<ChordLabel> labels;
  private final Reading[] readings;

  private TreeBuilder(Chart chart, List<ChordLabel> labels) {
    this.chart = chart;
    this.rules = chart.rules;
    this.grammar = rules.grammar;
    this.labels = labels;
    this.readings = new Reading[labels.size()];
  }

  static ParseTree build(Chart chart, Derivation whole, Key home, List<ChordLabel> labels) {
    TreeBuilder builder = new TreeBuilder(chart, labels);
    List<Derivation> steps = whole.steps();
    List<Constituent> phrases =
        steps.stream()
            .filter(step -> step.item().kind() == Derivation.Kind.ROW && !step.parts().isEmpty())
            .sorted(Comparator.comparingInt(step -> step.item().end()))
            .flatMap(
                step ->
                    builder
                        .nodes(
                            step.parts().get(1),
                            new Above(Reading.PREPARATION, List.of(), -1, false))
                        .stream())
            .toList();
    Constituent tree =
        new Constituent(Constituent.Kind.PIECE, "piece", "", home, "", 0, labels.size(), phrases);
    int errors =
        (int)
            steps.stream()
                .map(Derivation::step)
                .filter(
                    step ->
                        step.name().equals(Grammar.DELETION)
                            || (step.rule() != null && step.rule().inserted() != null))
                .count();
    int size =
        (int)
            steps.stream()
                .filter(step -> step.step().rule() != null && !step.step().rule().id().isEmpty())
                .count();
    return new ParseTree(
        tree,
        List.of(builder.readings),
        whole.score(),
        builder.terms(steps),
        errors,
        size,
        whole.depth());
  }

  private Map<String, Double> terms(List<Derivation> steps) {
    Map<String, Double> terms = new TreeMap<>();
    for (Derivation step : steps) {
      Production rule = step.step().rule();
      Derivation.Item item = step.item();
      double phrasing =
          rule == null || rule.left() == null ? 0 : chart.bonus(item.end(), item.width());
      double stray =
          rule == null || rule.left() != null
              ? 0
              : chart.offTonic(rule, RootedCode.root(item.symbol()), item.end());
      double repair = rule == null || rule.inserted() == null ? 0 : rules.score(Grammar.INSERTION);
      String name = name(step);
      terms.merge(
          grammar.description(name).isEmpty() ? ParseTree.CHORD_FORMS : name,
          step.own() - phrasing - stray - repair,
          Double::sum);
      terms.merge(ParseTree.PHRASING, phrasing, Double::sum);
      terms.merge(Grammar.OFF_TONIC, stray, Double::sum);
      terms.merge(Grammar.INSERTION, repair, Double::sum);
    }
    terms.values().removeIf(share -> Math.abs(share) < 1e-12);
    return terms;
  }

  /**
   * A step's rule. One that can be a cadence is named by the chord that it arrives on, and by
   * whether a phrase ends there. So is one that {@code named_before/3} lists, by that chord alone.
   */
  private String name(Derivation step) {
    String name = step.step().name();
    Grammar.NamedBefore condition = grammar.namedBefore.get(name);
    if (condition != null && step.parts().size() == 2) {
      return arrival(step).degree() == condition.semitones() ? name : condition.otherwise();
    }
    List<String> inside = grammar.motions.get(name);
    if (inside == null) {
      return name;
    }
    if (step.parts().size() < 2) {
      return inside.get(1);
    }
    ChordLabel arrival = arrival(step);
    String cadence = arrival.cadence() + "_cadence";
    boolean onTonic = arrival.isOnTonic();
    if (!grammar.description(cadence).isEmpty()
        && (onTonic || arrival.cadence().equals("deceptive"))) {
      return cadence;
    }
    return inside.get(onTonic ? 0 : 1);
  }

  /** The first chord of a step's second part. */
  private ChordLabel arrival(Derivation step) {
    Derivation.Item head = step.parts().get(1).item();
    return labels.get(head.end() - head.width());
  }

  /** The nodes for a derivation: one, or its children's if its rule is not worth showing. */
  private List<Constituent> nodes(Derivation step, Above above) {
    Derivation.Item item = step.item();
    Production rule = step.step().rule();
    int nonTerminal = rules.closed(RootedCode.kind(item.symbol()));
    Grammar.Role role = grammar.roles.get(nonTerminal);
    Above here =
        role == null
            ? above
            : new Above(role.function(), above.rules(), above.leadsTo(), above.applied());
    if (rule == null) {
      return List.of(leaf(item, here));
    }
    String name = name(step);
    boolean shown = !grammar.description(name).isEmpty() && !name.equals(Grammar.DELETION);
    boolean single = rule.left() == null;
    List<String> own =
        shown && single && role != null
            ? Stream.concat(Stream.of(name), here.rules().stream()).toList()
            : here.rules();
    Above head = new Above(here.function(), own, here.leadsTo(), here.applied());
    Above dependent =
        new Above(
            Reading.PREPARATION,
            shown ? List.of(name) : here.rules(),
            rule.inserted() != null ? -1 : item.end() - 1,
            grammar.applied.contains(name) && !single);
    List<Constituent> last =
        nodes(step.parts().get(single ? 0 : 1), rule.inserted() != null ? dependent : head);
    List<Constituent> children =
        new ArrayList<>(single ? List.of() : nodes(step.parts().get(0), dependent));
    children.addAll(last);
    if (rule.inserted() != null) {
      children.add(
          inserted(rule.inserted().symbol(RootedCode.root(item.symbol())), here, item.end()));
    }
    if (!shown) {
      return children;
    }
    Constituent headNode = children.get(children.size() - 1);
    boolean phrase =
        role == null && (grammar.starts[0] == nonTerminal || grammar.starts[1] == nonTerminal);
    return List.of(
        new Constituent(
            Constituent.Kind.NODE,
            phrase ? "phrase" : headNode.function(),
            name,
            headNode.key(),
            headNode.numeral(),
            item.end() - item.width(),
            item.end(),
            children));
  }

  private Constituent leaf(Derivation.Item item, Above above) {
    int place = item.end() - 1;
    ChordLabel label = labels.get(place);
    boolean unexplained = RootedCode.kind(item.symbol()) == rules.deleted;
    readings[place] =
        unexplained
            ? new Reading(label, label.name().numeral(), Reading.UNEXPLAINED, List.of(), -1)
            : new Reading(
                label,
                numeral(label, above),
                function(label.name(), above.function()),
                above.rules(),
                above.leadsTo());
    return new Constituent(
        unexplained ? Constituent.Kind.DELETED : Constituent.Kind.CHORD,
        readings[place].function(),
        "",
        label.key(),
        readings[place].numeral(),
        place,
        place + 1,
        List.of());
  }

  private static String function(ChordLabel.Name name, String byTree) {
    if (!name.function().isEmpty()) {
      return name.function();
    }
    return byTree.equals(Reading.PREPARATION) && !name.usualFunction().isEmpty()
        ? name.usualFunction()
        : byTree;
  }

  /**
   * The label's numeral, or under a rule that is declared {@code applied} one that counts from its
   * goal.
   */
  private String numeral(ChordLabel label, Above above) {
    if (!above.applied()) {
      return label.name().numeral();
    }
    ChordLabel goal = labels.get(above.leadsTo());
    return plainNumeral(label.chord(), goal.chord().root())
        + "/"
        + plainNumeral(goal.chord(), label.key().tonic()).replaceFirst("^([b#]*[IViv]+).*", "$1");
  }

  private String plainNumeral(Chord chord, Note tonic) {
    return grammar.numerals().of(chord.transposed(tonic.upTo(Note.C))).replace("!", "");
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
    Key key = labels.get(place - 1).key();
    Term degree =
        MusicTerms.degree(Note.C.upTo(Note.ofPitchClass(symbol - key.tonic().pitchClass())));
    Term word =
        grammar.isTerminal(RootedCode.kind(symbol))
            ? grammar.nonTerminals.get(RootedCode.kind(symbol)).arg(0)
            : Atom.NIL;
    String numeral =
        grammar
            .numerals()
            .of(
                word.is("category", 1)
                    ? Struct.of("degree", degree, word.arg(0))
                    : Struct.of("degree", degree))
            .replace("!", "");
    return new Constituent(
        Constituent.Kind.INSERTED, above.function(), "", key, numeral, place, place, List.of());
  }
}
