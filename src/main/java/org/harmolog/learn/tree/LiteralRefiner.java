package org.harmolog.learn.tree;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.learn.data.Bias;
import org.harmolog.learn.data.TrainingSet;
import org.harmolog.learn.model.Rule;
import org.harmolog.prolog.Prolog;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.StandardOrder;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Terms;
import org.harmolog.prolog.term.Var;

/** Refines by ordinary predicates with shared variables, and tests them by resolution. */
public final class LiteralRefiner implements Refiner {
  /**
   * What every node of a tree shares. With {@code random}, a node tries only half of its
   * refinements.
   */
  public record Setting(
      Prolog prolog,
      Literals literals,
      TrainingSet set,
      Var example,
      Optional<SplittableRandom> random) {}

  private final Setting setting;
  private final List<Term> goals;
  private final Map<Var, Term> types;
  private final List<Literals.Addition> proposed = new ArrayList<>();

  public LiteralRefiner(Setting setting) {
    this(setting, List.of(), Map.of(setting.example(), Bias.EXAMPLE));
  }

  private LiteralRefiner(Setting setting, List<Term> goals, Map<Var, Term> types) {
    this.setting = setting;
    this.goals = goals;
    this.types = types;
  }

  @Override
  public void propose(Sample sample, Proposals proposals) {
    proposed.clear();
    for (Literals.Addition open : setting.literals().after(types)) {
      if (setting.random().filter(SplittableRandom::nextBoolean).isPresent()) {
        continue;
      }
      for (Literals.Addition addition : withConstantsFromData(open, sample)) {
        int[] counts = new int[sample.counts.length];
        passed(addition.goals(), sample).stream()
            .forEach(row -> counts[sample.label[row]] += sample.weight[row]);
        proposals.offer(counts, 0, proposed.size());
        proposed.add(addition);
      }
    }
  }

  private List<Literals.Addition> withConstantsFromData(Literals.Addition open, Sample sample) {
    if (open.constants().isEmpty()) {
      return List.of(open);
    }
    Term wanted = Lists.of(open.constants());
    Set<Term> found = new TreeSet<>(StandardOrder::compare);
    found.addAll(
        setting
            .prolog()
            .findAll(wanted, Struct.of(",", eachRow(new Var(), sample), query(open.goals()))));
    return found.stream()
        .filter(Terms::isGround)
        .map(
            values -> {
              List<Term> items = Lists.items(values);
              Map<Var, Term> bindings =
                  IntStream.range(0, items.size())
                      .boxed()
                      .collect(toMap(open.constants()::get, items::get));
              return new Literals.Addition(
                  open.goals().stream().map(goal -> Terms.substitute(goal, bindings)).toList(),
                  open.types(),
                  List.of());
            })
        .toList();
  }

  /** A goal that binds the example's variable to each row's example in turn. */
  private Term eachRow(Var number, Sample sample) {
    return Struct.of(
        "arg",
        number,
        Struct.of(
            "examples",
            IntStream.of(sample.example)
                .mapToObj(example -> setting.set().examples().get(example).id())
                .toList()),
        setting.example());
  }

  private Term query(List<Term> added) {
    return Lists.join(
        ",",
        Stream.concat(Rule.context(goals, added, setting.example()).stream(), added.stream())
            .toList());
  }

  private BitSet passed(List<Term> added, Sample sample) {
    Var number = new Var();
    BitSet passed = new BitSet();
    setting
        .prolog()
        .solve(number, Struct.of(",", eachRow(number, sample), Struct.of("once", query(added))))
        .forEachRemaining(row -> passed.set(Expect.count(row) - 1));
    return passed;
  }

  @Override
  public Refinement refine(Sample sample, long code) {
    Literals.Addition chosen = proposed.get((int) code);
    return new Refinement(
        chosen.goals(),
        Rule.context(goals, chosen.goals(), setting.example()),
        passed(chosen.goals(), sample),
        new LiteralRefiner(
            setting,
            Stream.concat(goals.stream(), chosen.goals().stream()).toList(),
            chosen.types()));
  }

  @Override
  public Refiner select(int[] rows) {
    return this;
  }
}
