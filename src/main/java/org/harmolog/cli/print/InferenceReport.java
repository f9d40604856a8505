package org.harmolog.cli.print;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.harmolog.cli.terminal.Console;
import org.harmolog.cli.terminal.OutputForm;
import org.harmolog.cli.terminal.TextTable;
import org.harmolog.io.Numbers;
import org.harmolog.mln.Counterfactual;
import org.harmolog.mln.GroundNetwork;
import org.harmolog.report.MarkovLogicJson;
import org.harmolog.workspace.MarkovLogicService;

/** Shows what was inferred in a Markov logic network. */
public final class InferenceReport {
  private static final int TERMS_SHOWN = 30;

  private final Console console;
  private final OutputForm form;

  public InferenceReport(Console console, OutputForm form) {
    this.console = console;
    this.form = form;
  }

  public void print(GroundNetwork.Probabilities result) {
    if (form == OutputForm.JSON) {
      console.json(MarkovLogicJson.marginals(result));
      return;
    }
    List<List<?>> rows = new ArrayList<>(List.of(List.of("atom", "probability")));
    result
        .atoms()
        .forEach(
            (atom, p) ->
                rows.add(
                    List.of(
                        atom, form == OutputForm.CSV ? p : String.format(Locale.ROOT, "%.7f", p))));
    table(
        rows,
        result.isExact()
            ? "These are exact."
            : String.format(
                Locale.ROOT,
                "These are sampled, in %d sweeps. The largest standard error is %.4f.",
                result.sweeps(),
                result.standardError()));
  }

  public void print(MarkovLogicService.World world) {
    if (form == OutputForm.JSON) {
      console.json(MarkovLogicJson.world(world));
      return;
    }
    table(
        Stream.concat(Stream.of("atom"), world.atoms().stream()).<List<?>>map(List::of).toList(),
        world.gap() == 0
            ? "This world is the best."
            : "This is the best world that was found. None scores more than "
                + Numbers.decimal(world.gap())
                + " above it.");
  }

  public void print(Counterfactual why) {
    if (form == OutputForm.JSON) {
      console.json(MarkovLogicJson.counterfactual(why));
      return;
    }
    String verdict = why.atom() + " is " + why.holds();
    if (why.forced()) {
      console.line(verdict + " in every world that the evidence and the hard formulas allow.");
      return;
    }
    boolean csv = form == OutputForm.CSV;
    int shown = csv ? why.terms().size() : Math.min(TERMS_SHOWN, why.terms().size());
    List<List<?>> rows = new ArrayList<>(List.of(List.of("share", "holds in", "ground formula")));
    why.terms()
        .subList(0, shown)
        .forEach(
            term ->
                rows.add(
                    List.of(
                        csv ? term.share() : Numbers.signed(term.share()),
                        term.holdsInBest() ? "the best" : "the other",
                        term.formula())));
    if (shown < why.terms().size()) {
      rows.add(
          List.of(
              Numbers.signed(
                  why.terms().stream().skip(shown).mapToDouble(Counterfactual.Term::share).sum()),
              "",
              (why.terms().size() - shown) + " more"));
    }
    table(
        rows,
        verdict
            + " in the best world"
            + (why.exact() ? "" : " that was found")
            + ", by a margin of "
            + Numbers.decimal(why.margin())
            + ". The other has "
            + why.changes().stream().limit(TERMS_SHOWN).collect(joining(", "))
            + (why.changes().size() > TERMS_SHOWN ? " and more." : "."));
  }

  private void table(List<List<?>> rows, String remark) {
    if (form == OutputForm.CSV) {
      rows.forEach(console::csv);
      console.note(remark);
      return;
    }
    TextTable table = new TextTable("");
    rows.forEach(table::add);
    table.print(console);
    console.line("\n" + remark);
  }

  /** Learned weights. As text they are the network's file, which is left out if it was saved. */
  public void print(MarkovLogicService.Fit fit, boolean saved) {
    if (form == OutputForm.JSON) {
      console.json(MarkovLogicJson.weights(fit.learned()));
    } else if (form == OutputForm.CSV) {
      console.line("weight,formula");
      fit.learned()
          .network()
          .formulas()
          .forEach(
              formula ->
                  console.csv(
                      List.of(formula.isHard() ? "hard" : formula.weight(), formula.text())));
    } else if (!saved) {
      console.out().print(fit.text());
    }
  }
}
