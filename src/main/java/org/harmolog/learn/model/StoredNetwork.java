package org.harmolog.learn.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.harmolog.error.UserError;
import org.harmolog.io.Comments;
import org.harmolog.io.TextFile;
import org.harmolog.mln.Formula;
import org.harmolog.mln.Network;
import org.harmolog.mln.WeightedFormula;
import org.harmolog.prolog.syntax.TermReader;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.TermWriter;
import org.harmolog.prolog.term.Terms;

/** The weighted rules in a {@code .mln} file that {@code learn} wrote, read back. */
public final class StoredNetwork {
  /** What begins the comment that gives the Prolog for the constant of a pattern. */
  static final String MEANING = "means";

  /**
   * A formula that has a pattern speak for a class.
   *
   * @param goals what the name means, about a piece called {@code piece}; older files do not say
   */
  public record Entry(
      String name, Optional<List<Term>> goals, String label, double weight, int line) {}

  /** The term by which the goals refer to the piece. */
  public static final Term PIECE = new Atom("piece");

  private final TextFile file;
  private final Network network;

  public StoredNetwork(TextFile file) {
    this.file = file;
    network = Network.parse(file.name(), file.text());
  }

  public static boolean recognises(TextFile file) {
    return file.lines()
        .anyMatch(line -> line.text().replace(" ", "").startsWith("Genre(piece,label!)"));
  }

  public List<String> classes() {
    return network.formulas().stream()
        .flatMap(formula -> constant(formula, "Genre").stream())
        .distinct()
        .sorted()
        .toList();
  }

  /** Where the weights are calibrated by length, those for the shortest pieces. */
  public List<Entry> entries() {
    Map<String, List<Term>> meanings = meanings();
    List<Entry> entries = new ArrayList<>();
    for (WeightedFormula formula : network.formulas()) {
      Optional<String> name = constant(formula, "Has");
      if (name.isPresent() && constant(formula, "Changes").orElse("From0").equals("From0")) {
        Optional<String> label = constant(formula, "Genre");
        if (label.isEmpty()
            || !Double.isFinite(formula.weight())
            || !formula.text().matches("Has\\(p,[^^]+(?:\\^ Changes\\(p,\\w+\\) )?=> Genre\\(.*")) {
          throw file.error(
              formula.line(),
              "a learned rule has the form WEIGHT Has(p, PATTERN) => Genre(p, CLASS)");
        }
        entries.add(
            new Entry(
                name.get(),
                Optional.ofNullable(meanings.get(name.get())),
                label.get(),
                formula.weight(),
                formula.line()));
      }
    }
    return entries;
  }

  private Map<String, List<Term>> meanings() {
    Map<String, List<Term>> meanings = new HashMap<>();
    for (TextFile.Line line :
        file.lines().filter(own -> own.text().startsWith("// " + MEANING + "(")).toList()) {
      try {
        Term fact = TermReader.parse(line.text().substring("// ".length()));
        meanings.put(Expect.text(fact.arg(0)), Lists.items(fact.arg(fact.args().size() - 1)));
      } catch (UserError e) {
        throw file.error(line.number(), e.reason());
      }
    }
    return meanings;
  }

  private static Optional<String> constant(WeightedFormula formula, String predicate) {
    return formula.atoms().stream()
        .filter(atom -> atom.predicate().equals(predicate) && atom.arguments().size() == 2)
        .map(atom -> atom.arguments().get(1))
        .filter(argument -> !argument.isVariable())
        .map(Formula.Argument::name)
        .findFirst();
  }

  /** The comments that say what each pattern's constant means. */
  static String meanings(Model model, Map<List<Term>, String> names) {
    StringBuilder out = new StringBuilder("\n");
    names.forEach(
        (goals, name) -> {
          Term fact =
              Terms.substitute(
                  Struct.of(MEANING, new Atom(name), Lists.of(goals)),
                  Map.of(model.example(), PIECE));
          out.append(Comments.line("//", TermWriter.SPACED.namingVariablesOf(fact).write(fact)));
        });
    return out.toString();
  }
}
