package org.harmolog.grammar;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.music.Chord;
import org.harmolog.music.Key;
import org.harmolog.music.Note;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Indicator;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.theory.MusicTerms;
import org.harmolog.theory.RootedCode;

/**
 * Turns a derivation into a {@link ParseTree}: it hides the grammar's bookkeeping, and reads each
 * chord.
 */
final class TreeBuilder {
  /** A goal is sought by its root among so many chords, as past a six-four or a ii. */
  private static final int CLOSE_BY = 4;

  /**
   * What is known on the way down to a head.
   *
   * @param kinds the rules that give it its function, lowest first
   * @param link the rule that attaches it to the chord at {@code leadsTo}
   */
  private record Above(
      String function, List<String> kinds, String link, int leadsTo, boolean applied) {
    static final Above PHRASE =
        new Above(Reading.PREPARATION, List.of(), RuleNames.NONE, -1, false);

    Above as(String newFunction, List<String> newKinds) {
      return new Above(newFunction, newKinds, link, leadsTo, applied);
    }
  }

  private static final String TONIC_SUBSTITUTE = "tonic_substitute";

  private final Chart chart;
  private final ProductionIndex rules;
  private final Grammar grammar;
  private final List<ChordLabel> labels;
  private final Reading[] readings;

  /** The places whose chords lead to wherever the next one does. */
  private final BitSet onward = new BitSet();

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
            .flatMap(step -> builder.nodes(step.parts().get(1), Above.PHRASE).stream())
            .toList();
    builder.followGoals();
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

  /** A step's rule, under a name that is true of the chord that it reads or attaches. */
  private String name(Derivation step) {
    String declared = declaredName(step);
    Production rule = step.step().rule();
    if (rule == null || grammar.description(declared).isEmpty()) {
      return declared;
    }
    Derivation.Item read = step.parts().get(0).item();
    int place = read.end() - 1;
    String name = declared;
    if (RootedCode.kind(read.symbol()) >= rules.deleted) {
      // The chord that the rule is about is missing.
      return name;
    } else if (rule.left() != null || rule.inserted() != null) {
      int head = rule.left() == null ? -1 : step.item().end() - 1;
      name = withCadence(grammar.ruleNames.link(declared, labels, place, head).name(), place);
    } else if (grammar.roles.containsKey(rule.parent())) {
      name = grammar.ruleNames.kind(declared, labels, place);
    }
    return name.equals(RuleNames.NONE) ? declared : name;
  }

  /**
   * A step's rule as the grammar names it. One that can be a cadence is named by the chord that it
   * arrives on, and so is one that {@code named_before/3} lists.
   */
  private String declaredName(Derivation step) {
    String name = step.step().name();
    Grammar.NamedBefore condition = grammar.namedBefore.get(name);
    if (condition != null && step.parts().size() == 2) {
      return arrival(step).degree() == condition.semitones() ? name : condition.otherwise();
    }
    List<String> inside = grammar.motions.get(name);
    if (inside == null) {
      return name;
    }
    return inside.get(step.parts().size() == 2 && arrival(step).isOnTonic() ? 0 : 1);
  }

  /** The cadence that a motion from a place makes, if a phrase ends there, and else the motion. */
  private String withCadence(String motion, int place) {
    if (place + 1 == labels.size()
        || grammar.motions.values().stream().noneMatch(names -> names.contains(motion))) {
      return motion;
    }
    ChordLabel arrival = labels.get(place + 1);
    String cadence = arrival.cadence() + "_cadence";
    boolean arrives = arrival.isOnTonic() || arrival.cadence().equals("deceptive");
    return arrives && !grammar.description(cadence).isEmpty() ? cadence : motion;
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
    Above here = role == null ? above : above.as(role.function(), above.kinds());
    if (rule == null) {
      return List.of(leaf(item, here));
    }
    String name = name(step);
    boolean shown = !grammar.description(name).isEmpty() && !name.equals(Grammar.DELETION);
    boolean single = rule.left() == null;
    String declared = declaredName(step);
    List<String> kinds =
        shown && single && role != null
            ? Stream.concat(Stream.of(declared), here.kinds().stream()).toList()
            : here.kinds();
    Above head = here.as(here.function(), kinds);
    Above dependent =
        new Above(
            Reading.PREPARATION,
            List.of(),
            shown ? declared : here.link(),
            rule.inserted() != null ? -1 : item.end() - 1,
            grammar.applied.contains(declared) && !single);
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
            : reading(place, above);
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

  private Reading reading(int place, Above above) {
    ChordLabel label = labels.get(place);
    if (label.cadence().equals("deceptive") && !grammar.description(TONIC_SUBSTITUTE).isEmpty()) {
      // It ends a phrase in the tonic's place, whatever the tree has it prepare.
      return new Reading(label, label.name().numeral(), "tonic", List.of(TONIC_SUBSTITUTE), -1);
    }
    RuleNames names = grammar.ruleNames;
    RuleNames.Link link = names.link(above.link(), labels, place, above.leadsTo());
    Set<String> said = new LinkedHashSet<>();
    for (String kind : above.kinds().isEmpty() ? List.of(RuleNames.NONE) : above.kinds()) {
      said.add(names.kind(kind, labels, place));
    }
    said.addAll(names.marks(label));
    said.add(withCadence(link.name(), place));
    said.remove(RuleNames.NONE);
    onward.set(place, link.goal().is("onward", 0));
    return new Reading(
        label,
        numeral(label, above),
        function(label.name(), above.function()),
        List.copyOf(said),
        goal(link.goal(), place, above.leadsTo()));
  }

  /** The place that a goal of {@code link_rule/5} stands for, or -1. */
  private int goal(Term goal, int place, int head) {
    return switch (Indicator.of(goal).name()) {
      case "next", "onward" -> place + 1 < labels.size() ? place + 1 : -1;

      case "tree" -> head >= 0 && step(place, head) == 0 && head > place + 1 ? place + 1 : head;
      case "near" -> head == place + 1 && step(place, head) != 0 ? head : -1;
      case "up" ->
          IntStream.range(place + 1, Math.min(labels.size(), place + 1 + CLOSE_BY))
              .filter(later -> step(place, later) == Expect.count(goal.arg(0)))
              .findFirst()
              .orElse(-1);
      default -> -1;
    };
  }

  /** The semitones by which the root rises from one place to another. */
  private int step(int from, int to) {
    return RootedCode.interval(
        labels.get(from).heard().root().pitchClass(), labels.get(to).heard().root().pitchClass());
  }

  /** A chord that is only prolonged leads to where it leads in the end. */
  private void followGoals() {
    for (int place = readings.length - 1; place >= 0; place--) {
      Reading own = readings[place];
      if (onward.get(place) && own.leadsTo() >= 0) {
        int goal = readings[own.leadsTo()].leadsTo();
        if (goal >= 0 && step(place, goal) == 0) {
          goal = -1;
        }
        readings[place] =
            new Reading(own.label(), own.numeral(), own.function(), own.rules(), goal);
      }
    }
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
