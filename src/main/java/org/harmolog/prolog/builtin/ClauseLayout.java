package org.harmolog.prolog.builtin;

import java.util.Iterator;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.TermWriter;

/**
 * A clause as {@code portray_clause/1} and {@code listing/1} lay it out: a goal on each line, and
 * branches in brackets.
 */
final class ClauseLayout {
  private static final int INDENT = 4;
  private static final int ARGUMENT = 999;

  private final TermWriter writer;
  private final StringBuilder out = new StringBuilder();

  ClauseLayout(TermWriter plain, Term clause) {
    writer = plain.spacingArguments().namingVariablesOf(clause);
    if (clause.is(":-", 2) && !clause.arg(1).equals(Atom.TRUE)) {
      out.append(writer.write(clause.arg(0), ARGUMENT)).append(" :-");
      newLine(INDENT);
      body(clause.arg(1), INDENT);
      out.append(".\n");
    } else if (clause.is(":-", 1)) {
      out.append(":- ").append(writer.line(clause.arg(0)));
    } else {
      out.append(writer.line(clause.is(":-", 2) ? clause.arg(0) : clause));
    }
  }

  private void newLine(int indent) {
    out.append('\n').append(" ".repeat(indent));
  }

  private void body(Term body, int indent) {
    for (Iterator<Term> goals = Lists.conjuncts(body).iterator(); goals.hasNext(); ) {
      goal(goals.next(), indent);
      if (goals.hasNext()) {
        out.append(',');
        newLine(indent);
      }
    }
  }

  private void goal(Term goal, int indent) {
    if (isBranch(goal)) {
      out.append("(   ");
      branches(goal, indent);
      newLine(indent);
      out.append(')');
    } else if (goal.is("\\+", 1) && goal.arg(0).is(",", 2)) {
      out.append("\\+ ( ");
      body(goal.arg(0), indent + "\\+ ( ".length());
      newLine(indent + "\\+ ".length());
      out.append(')');
    } else if (goal.is("\\+", 1)) {
      out.append("\\+ ");
      goal(goal.arg(0), indent + "\\+ ".length());
    } else {
      out.append(writer.write(goal, ARGUMENT));
    }
  }

  private static boolean isBranch(Term goal) {
    return goal.is(";", 2) || goal.is("->", 2) || goal.is("*->", 2);
  }

  private void branches(Term goal, int indent) {
    if (!isBranch(goal)) {
      body(goal, indent + INDENT);
      return;
    }
    boolean choice = goal.is(";", 2);
    if (choice && !goal.arg(0).is(";", 2)) {
      branches(goal.arg(0), indent);
    } else {
      body(goal.arg(0), indent + INDENT);
    }
    newLine(indent);
    out.append((((Struct) goal).name + "   ").substring(0, INDENT));
    if (choice) {
      branches(goal.arg(1), indent);
    } else {
      body(goal.arg(1), indent + INDENT);
    }
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
