package org.harmolog.prolog;

import java.util.List;
import java.util.Set;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Indicator;
import org.harmolog.prolog.term.Int;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Term;

/** Tells the kinds of directive apart. */
final class Directives {
  /** Declarations that other systems want: here all modules are one, and clauses may be apart. */
  private static final Set<String> NEEDLESS =
      Set.of(
          "discontiguous/1",
          "encoding/1",
          "meta_predicate/1",
          "module_transparent/1",
          "public/1",
          "license/1",
          "license/2",
          "set_stream/2");

  private static final Set<String> LOADING =
      Set.of(
          "use_module/1",
          "use_module/2",
          "ensure_loaded/1",
          "consult/1",
          "include/1",
          "reexport/1",
          "reexport/2",
          "autoload/1",
          "autoload/2",
          "load_files/1",
          "load_files/2");

  private Directives() {}

  static boolean isDirective(Term sentence) {
    return sentence.is(":-", 1) || sentence.is("?-", 1);
  }

  private static String form(Term goal) {
    return goal.isCallable() ? Indicator.of(goal).name() + "/" + goal.args().size() : "";
  }

  static boolean isNeedless(Term goal) {
    return NEEDLESS.contains(form(goal));
  }

  /** Whether it must be obeyed before the rest of the text is read. */
  static boolean bearsOnSyntax(Term goal) {
    return goal.is("op", 3)
        || goal.is("module", 2)
        || (goal.is("set_prolog_flag", 2) && goal.arg(0).is("double_quotes", 0))
        || !loaded(goal).isEmpty();
  }

  /** The files and libraries that a goal loads. */
  static List<Term> loaded(Term goal) {
    if (Lists.isCons(goal)) {
      return Lists.items(goal);
    }
    if (!LOADING.contains(form(goal))) {
      return List.of();
    }
    return Lists.isList(goal.arg(0)) && !isCodes(goal.arg(0))
        ? Lists.items(goal.arg(0))
        : List.of(goal.arg(0));
  }

  private static boolean isCodes(Term list) {
    return Lists.isCons(list) && list.arg(0) instanceof Int;
  }

  /** A path that is written as text, or as {@code folder/name}. */
  static String path(Term name) {
    return name.is("/", 2) ? path(name.arg(0)) + "/" + path(name.arg(1)) : Expect.text(name);
  }
}
