package org.harmolog.steering;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.harmolog.io.TextFile;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.learn.model.Background;
import org.harmolog.prolog.Prolog;
import org.harmolog.prolog.runtime.Layer;
import org.harmolog.prolog.syntax.Sentence;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Indicator;
import org.harmolog.prolog.term.PrologError;
import org.harmolog.prolog.term.Real;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.TermWriter;

/**
 * Reads rules from a Prolog program, whose own non-terminals they may use: {@code prefer(Weight,
 * Pattern)}, {@code prefer_once(Weight, Pattern)}, {@code require(Pattern)} and {@code
 * forbid(Pattern)}, each with a name as a further argument if it has one.
 */
public final class PrologRules {
  private static final Map<String, UserRule.Force> FORCES =
      Map.of(
          "prefer",
          UserRule.Force.EACH,
          "prefer_once",
          UserRule.Force.ONCE,
          "require",
          UserRule.Force.REQUIRED,
          "forbid",
          UserRule.Force.FORBIDDEN);

  /** Each file has its own rules, so it is no news that they take the place of another's. */
  private static final Pattern OWN_PREDICATE =
      Pattern.compile("\\b(?:prefer|prefer_once|require|forbid|harmolog_model)/\\d");

  private static final Pattern CLAUSE =
      Pattern.compile(
          "(?m)^(?:(?:prefer|prefer_once|require|forbid)\\(.*\\)\\s*(?:\\.\\s*(?:%.*)?$|:-)|[a-z]\\w*(?:\\(.*\\))?\\s*-->|:-\\s)");

  private PrologRules() {}

  public static boolean recognises(TextFile file) {
    return file.hasExtension("pl", "prolog") || CLAUSE.matcher(file.text()).find();
  }

  /** Consults the program. A clause with a body gives a rule for each of its solutions. */
  public static List<WrittenRule> read(
      KnowledgeBase base, TextFile file, Consumer<String> warnings) {
    List<Sentence> sentences =
        base.prolog()
            .consult(
                file.name(),
                file.text(),
                Layer.USER,
                warning -> {
                  if (!OWN_PREDICATE.matcher(warning).find()) {
                    warnings.accept(warning);
                  }
                });
    List<WrittenRule> rules = new ArrayList<>();
    for (Sentence sentence : sentences) {
      Term clause = sentence.term();
      Term head = clause.is(":-", 2) ? clause.arg(0) : clause;
      UserRule.Force force = FORCES.get(Indicator.of(head).name());
      try {
        if (force != null) {
          for (Term fact :
              clause.is(":-", 2) ? base.prolog().findAll(head, clause.arg(1)) : List.of(head)) {
            rules.add(
                new WrittenRule(rule(base, file, sentence.line(), fact, force), sentence.line()));
          }
        }
      } catch (PrologError e) {
        throw file.error(sentence.line(), e.reason());
      }
    }
    return rules;
  }

  private static UserRule rule(
      KnowledgeBase base, TextFile file, int line, Term fact, UserRule.Force force) {
    int at = force == UserRule.Force.EACH || force == UserRule.Force.ONCE ? 1 : 0;
    int arity = fact.args().size();
    if (arity <= at || arity > at + 2 || (at == 1 && !fact.arg(0).isNumber())) {
      throw file.error(
          line,
          "write "
              + Indicator.of(fact).name()
              + (at == 1 ? "(Weight, Pattern)" : "(Pattern)")
              + ", with a name as a last argument if you like");
    }
    double weight = at == 1 ? WrittenRule.weight(file, line, Expect.number(fact.arg(0))) : 0;
    UserRule rule = WrittenRule.parse(base, file, line, progression(fact.arg(at)), force, weight);
    return arity == at + 2
        ? rule.named(Expect.letters(fact.arg(at + 1)))
        : rule.named(rule.name().replaceFirst("^\\{(.*)}$", "$1"));
  }

  /** A text as it stands, and a grammar body in the braces that the notation of find has for it. */
  public static String progression(Term pattern) {
    if (Expect.bound(pattern) instanceof Atom text) {
      return text.name();
    }
    return Expect.spelled(pattern)
        .orElseGet(() -> "{" + TermWriter.SPACED.namingVariablesOf(pattern).write(pattern) + "}");
  }

  /**
   * Weighted rules as a program that this class reads, with the user's own clauses that they call.
   */
  public static String write(Prolog prolog, List<UserRule> rules) {
    StringBuilder out = new StringBuilder(":- encoding(utf8).\n\n");
    for (UserRule rule : rules) {
      Term pattern =
          rule.fromStart() ? new Atom("^ " + progression(rule.pattern())) : rule.pattern();
      Term fact =
          Struct.of(
              rule.force() == UserRule.Force.ONCE ? "prefer_once" : "prefer",
              new Real(rule.weight()),
              pattern,
              new Atom(rule.name()));
      out.append(TermWriter.SPACED.clause(fact));
    }
    Background.of(prolog, List.of(), List.of(), rules.stream().map(UserRule::pattern).toList())
        .forEach(clause -> out.append(TermWriter.SPACED.clause(clause)));
    return out.toString();
  }
}
