package org.harmolog.prolog.tu;

import it.unibo.tuprolog.core.Struct;
import it.unibo.tuprolog.core.Term;
import it.unibo.tuprolog.solve.channel.InputChannel;
import it.unibo.tuprolog.solve.channel.OutputChannel;
import it.unibo.tuprolog.solve.classic.AbstractClassicSolver;
import it.unibo.tuprolog.solve.classic.ChoicePointContext;
import it.unibo.tuprolog.solve.classic.ClassicExecutionContext;
import it.unibo.tuprolog.solve.classic.ClassicSolverFactory;
import it.unibo.tuprolog.solve.classic.MutableSolutionIterator;
import it.unibo.tuprolog.solve.classic.SolutionIterator;
import it.unibo.tuprolog.solve.classic.fsm.State;
import it.unibo.tuprolog.solve.classic.fsm.StateGoalSelection;
import it.unibo.tuprolog.solve.classic.fsm.StatePrimitiveSelection;
import it.unibo.tuprolog.solve.exception.Warning;
import it.unibo.tuprolog.solve.flags.FlagStore;
import it.unibo.tuprolog.solve.library.Runtime;
import it.unibo.tuprolog.theory.Theory;
import it.unibo.tuprolog.unify.Unificator;
import java.util.Set;
import java.util.function.IntConsumer;
import kotlin.Unit;
import kotlin.jvm.functions.Function3;
import org.jspecify.annotations.Nullable;

/**
 * 2p-kt's classic solver, with a hook between its states. The hook carries out cuts, which 2p-kt
 * gets wrong in a clause with two, and enforces limits, since it heeds no interrupt.
 */
final class TuSolver extends AbstractClassicSolver {
  private static final Set<String> TRANSPARENT = Set.of("$if", "$or", "$transparent");
  private static final ClassicSolverFactory DEFAULTS = ClassicSolverFactory.INSTANCE;

  /** Is told the depth at each goal. */
  private final IntConsumer watch;

  TuSolver(Runtime libraries, Theory clauses, IntConsumer watch) {
    // Without track_variables, bindings are lost. Last calls must keep their contexts for cuts to
    // find.
    super(
        Unificator.strict(),
        libraries,
        DEFAULTS
            .getDefaultFlags()
            .set("track_variables", it.unibo.tuprolog.core.Atom.of("on"))
            .set("last_call_optimization", it.unibo.tuprolog.core.Atom.of("off"))
            .set("unknown", it.unibo.tuprolog.core.Atom.of("error")),
        clauses,
        Theory.empty(Unificator.strict()),
        DEFAULTS.getDefaultInputChannel(),
        DEFAULTS.getDefaultOutputChannel(),
        DEFAULTS.getDefaultErrorChannel(),
        DEFAULTS.getDefaultWarningsChannel(),
        true);
    this.watch = watch;
  }

  @Override
  protected SolutionIterator solutionIterator(
      State initial, Function3<? super State, ? super State, ? super Long, Unit> onTransition) {
    return MutableSolutionIterator.of(
        initial,
        (from, to, step) -> to instanceof StatePrimitiveSelection ? beforeGoal(to) : to,
        onTransition);
  }

  private State beforeGoal(State state) {
    ClassicExecutionContext context = state.getContext();
    watch.accept(context.getDepth());
    Term goal = context.getGoals().getCurrent();
    String name =
        goal instanceof Struct struct && struct.getArity() == 0 ? struct.getFunctor() : "";
    if (!name.equals("$cut") && !name.equals("$commit")) {
      return state;
    }
    ClassicExecutionContext owner = context;
    while (name.equals("$cut") && TRANSPARENT.contains(owner.getProcedure().getFunctor())) {
      owner = owner.getParent();
    }
    // The caller's context still holds the choice points as they were at the call.
    return new StateGoalSelection(nextGoal(context, owner.getParent().getChoicePoints()));
  }

  private static ClassicExecutionContext nextGoal(
      ClassicExecutionContext c, @Nullable ChoicePointContext choices) {
    return c.copy(
        c.getProcedure(),
        c.getUnificator(),
        c.getLibraries(),
        c.getFlags(),
        c.getStaticKb(),
        c.getDynamicKb(),
        c.getOperators(),
        c.getInputChannels(),
        c.getOutputChannels(),
        c.getCustomData(),
        c.getSubstitution(),
        c.getQuery(),
        c.getGoals().getNext(),
        c.getRules(),
        c.getPrimitives(),
        c.getStartTime(),
        c.getMaxDuration(),
        choices,
        c.getParent(),
        c.getDepth(),
        c.getStep(),
        c.getRelevantVariables());
  }

  @Override
  public TuSolver copy(
      Unificator unificator,
      Runtime libraries,
      FlagStore flags,
      Theory staticKb,
      Theory dynamicKb,
      InputChannel<String> in,
      OutputChannel<String> out,
      OutputChannel<String> err,
      OutputChannel<Warning> warnings) {
    return new TuSolver(libraries, staticKb, watch);
  }

  @Override
  public TuSolver clone() {
    return new TuSolver(getLibraries(), getStaticKb(), watch);
  }
}
