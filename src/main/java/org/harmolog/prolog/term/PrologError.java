package org.harmolog.prolog.term;

import java.util.Optional;
import org.harmolog.error.ErrorKind;
import org.harmolog.prolog.limit.PrologException;

/** A thrown term on its way to a {@code catch/3}, with the ISO errors ready made. */
public final class PrologError extends PrologException {
  private final transient Term ball;

  private final String hint;

  public PrologError(Term ball) {
    this(ball, "");
  }

  private PrologError(Term ball, String hint) {
    super(ErrorKind.PROLOG, null, "");
    this.ball = Terms.copy(ball);
    this.hint = hint;
  }

  /** This error, with advice after its message. */
  public PrologError withHint(String advice) {
    return new PrologError(ball, advice.isEmpty() ? "" : "; " + advice);
  }

  /** The predicate that was not found, if that is the error. */
  public Optional<Indicator> missing() {
    boolean unknown =
        ball.is("error", 2)
            && ball.arg(0).is("existence_error", 2)
            && ball.arg(0).arg(0).is("procedure", 0);
    if (unknown
        && ball.arg(0).arg(1).is("/", 2)
        && ball.arg(0).arg(1).arg(0) instanceof Atom name
        && ball.arg(0).arg(1).arg(1) instanceof Int arity) {
      return Optional.of(new Indicator(name.name, (int) arity.value));
    }
    return Optional.empty();
  }

  /** Whether {@code halt/0} threw this, to end the goal. */
  public boolean isHalt() {
    return ball.is("unwind", 1)
        && ball.arg(0).is("halt", 1)
        && ball.arg(0).arg(0).equals(Int.of(0));
  }

  /** The error of an engine that lacks a feature. */
  public static PrologError unsupported(String engine, String feature) {
    return error(Struct.of("unsupported", new Atom(engine), new Atom(feature)));
  }

  public Term ball() {
    return ball;
  }

  private static PrologError error(Term formal) {
    return new PrologError(Struct.of("error", formal, new Var()));
  }

  public static PrologError instantiation() {
    return error(new Atom("instantiation_error"));
  }

  public static PrologError type(String type, Term culprit) {
    return error(Struct.of("type_error", new Atom(type), culprit));
  }

  public static PrologError domain(String domain, Term culprit) {
    return error(Struct.of("domain_error", new Atom(domain), culprit));
  }

  public static PrologError unknownProcedure(Indicator procedure) {
    return new PrologError(
        Struct.of(
            "error",
            Struct.of("existence_error", new Atom("procedure"), procedure.toTerm()),
            procedure.toTerm()));
  }

  public static PrologError permission(String action, String kind, Term culprit) {
    return error(Struct.of("permission_error", new Atom(action), new Atom(kind), culprit));
  }

  /** An error of one argument, such as {@code evaluation_error(zero_divisor)}. */
  public static PrologError of(String kind, String detail) {
    return error(Struct.of(kind, new Atom(detail)));
  }

  static PrologError cyclic() {
    return of("representation_error", "cyclic_term");
  }

  /** This error, naming the predicate that raised it unless it names one already. */
  public PrologError in(Indicator predicate) {
    if (predicate.name().equals("throw")
        || predicate.name().startsWith("$")
        || !ball.is("error", 2)
        || !(ball.arg(1) instanceof Var)) {
      return this;
    }
    return new PrologError(
        Struct.of("error", ball.arg(0), Struct.of("context", predicate.toTerm(), new Var())));
  }

  @Override
  public String reason() {
    if (!ball.is("error", 2)) {
      return "uncaught exception: " + brief(ball);
    }
    Term context = ball.arg(1);
    return describe(ball.arg(0))
        + (context.is("context", 2) && context.arg(0).is("/", 2) ? ", in " + context.arg(0) : "")
        + hint;
  }

  private static String describe(Term formal) {
    if (formal.is("instantiation_error", 0)) {
      return "an argument is still unbound (instantiation error)";
    }
    if (formal.is("type_error", 2) && formal.arg(0).is("evaluable", 0)) {
      return brief(formal.arg(1)) + " is not a number or an arithmetic function (type error)";
    }
    if (formal.is("type_error", 2) || formal.is("domain_error", 2)) {
      return "expected "
          + words(formal.arg(0))
          + " but found "
          + brief(formal.arg(1))
          + " ("
          + words(new Atom(((Struct) formal).name))
          + ")";
    }
    if (formal.is("assertion_error", 2)) {
      return "the assertion " + brief(Terms.unqualified(formal.arg(1))) + " failed";
    }
    if (formal.is("format_argument_type", 2)) {
      return "~" + words(formal.arg(0)) + " expects an integer but found " + brief(formal.arg(1));
    }
    if (formal.is("unsupported", 2)) {
      return words(formal.arg(0))
          + " does not support "
          + formal.arg(1).toString().replace("'", "")
          + "; use the native engine";
    }
    if (formal.is("existence_error", 2)) {
      return "unknown " + words(formal.arg(0)) + " " + brief(formal.arg(1));
    }
    if (formal.is("permission_error", 3)) {
      return "no permission to "
          + words(formal.arg(0))
          + " the "
          + words(formal.arg(1))
          + " "
          + brief(formal.arg(2));
    }
    if (formal instanceof Struct struct && struct.args.length == 1) {
      return words(new Atom(struct.name)) + ": " + words(formal.arg(0));
    }
    return "error: " + brief(formal);
  }

  private static String words(Term term) {
    return term instanceof Atom atom ? atom.name.replace('_', ' ') : brief(term);
  }

  private static String brief(Term term) {
    String text = term.toString();
    return text.length() > 120 ? text.substring(0, 117) + "..." : text;
  }
}
