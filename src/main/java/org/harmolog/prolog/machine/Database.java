package org.harmolog.prolog.machine;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.harmolog.prolog.runtime.Layer;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Indicator;
import org.harmolog.prolog.term.PrologError;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Terms;

/**
 * The native engine's predicates, in two layers. A user's predicate hides a library predicate of
 * the same name from the user's clauses only, so the library goes on working.
 */
public final class Database {
  private final Map<Indicator, Procedure> bundled = new HashMap<>();
  private final Map<Indicator, Procedure> user = new HashMap<>();

  private final Set<Indicator> locked = new HashSet<>();

  private boolean changesTerms;

  /** For the user's clauses and every meta-call. */
  final Linker userLinker =
      new Linker() {
        @Override
        public Procedure link(Indicator predicate) {
          return visible(predicate);
        }

        @Override
        public boolean copiesConstants() {
          return changesTerms;
        }
      };

  /** Whether a text is being consulted, so that what changes is its doing and no goal's. */
  public boolean loading;

  /** Counts retractions. */
  long generation;

  /** What the user's clauses and every meta-call reach under this name. */
  public Procedure visible(Indicator indicator) {
    Procedure procedure = user.get(indicator);
    if (procedure == null) {
      procedure = new Procedure(indicator);
      procedure.target = bundled.getOrDefault(indicator, procedure);
      user.put(indicator, procedure);
    }
    return procedure;
  }

  /** What bundled clauses reach: the library's own, whatever the user has defined. */
  private Procedure bundledOrVisible(Indicator indicator) {
    Procedure procedure = bundled.get(indicator);
    return procedure != null ? procedure : visible(indicator);
  }

  /** The procedure of a built-in or library predicate, to be filled in. */
  Procedure bundle(Indicator indicator, boolean lock) {
    if (lock) {
      locked.add(indicator);
    }
    Procedure procedure = bundled.computeIfAbsent(indicator, Procedure::new);
    Procedure users = visible(indicator);
    if (users.kind == Procedure.Kind.UNDEFINED) {
      users.target = procedure;
    }
    return procedure;
  }

  void add(Term clause, Layer layer, boolean atEnd) {
    Indicator indicator = Indicator.of(Terms.headOf(clause));
    Procedure procedure =
        layer == Layer.SYSTEM || layer == Layer.LIBRARY
            ? bundle(indicator, layer == Layer.SYSTEM)
            : own(indicator);
    if (layer == Layer.USER) {
      noteChanges(clause);
    }
    procedure.add(
        new Clause(clause, layer == Layer.USER ? userLinker : this::bundledOrVisible), atEnd);
  }

  /** Looks for the predicates that change terms in place. */
  private void noteChanges(Term clause) {
    Terms.forEachSubterm(
        clause, part -> changesTerms |= part.is("setarg", 3) || part.is("nb_setarg", 3));
  }

  /** Refuses a body that is no goal. */
  public static void check(Term body) {
    ClauseCompiler.goal(body, Procedure::new);
  }

  /** Has a predicate's answers tabled, as an indicator or a head with modes declares. */
  public void table(Term declaration) {
    Procedure procedure = own(Indicator.ofDeclared(declaration));
    procedure.kind = Procedure.Kind.CLAUSES;
    procedure.tabling = Terms.copy(declaration);
    procedure.dropCode();
  }

  public boolean isLocked(Indicator indicator) {
    return locked.contains(indicator)
        || ClauseCompiler.isControl(indicator.name(), indicator.arity());
  }

  /** The user's procedure, which from now on hides any in the library. */
  Procedure own(Indicator indicator) {
    if (isLocked(indicator)) {
      throw PrologError.permission("modify", "built_in_procedure", indicator.toTerm());
    }
    Procedure procedure = visible(indicator);
    procedure.target = procedure;
    return procedure;
  }

  /** The procedure that {@code assert} and {@code retract} may change, made if there is none. */
  public Procedure dynamic(Indicator indicator) {
    Procedure procedure = visible(indicator);
    if (procedure.dynamic) {
      return procedure;
    }
    if (isLocked(indicator) || procedure.isStatic()) {
      throw PrologError.permission("modify", "static_procedure", indicator.toTerm());
    }
    return makeDynamic(indicator);
  }

  /** Declares a predicate dynamic on behalf of a goal or a directive. */
  public Procedure makeDynamic(Indicator indicator) {
    Procedure procedure = own(indicator);
    if (!loading && !procedure.dynamic) {
      procedure.changedByGoal = true;
      procedure.wasStatic |= procedure.isStatic();
    }
    return declareDynamic(indicator);
  }

  public Procedure declareDynamic(Indicator indicator) {
    Procedure procedure = own(indicator);
    procedure.kind = Procedure.Kind.CLAUSES;
    procedure.dynamic = true;
    procedure.dropCode();
    return procedure;
  }

  public void assertClause(Term term, boolean atEnd) {
    Clause clause = new Clause(Terms.copy(Terms.unqualified(term)), userLinker);
    Procedure procedure = dynamic(Indicator.of(clause.head));
    if (!clause.body.equals(Atom.TRUE)) {
      clause.code(); // A body that is no goal is refused now.
    }
    if (!loading) {
      clause.origin = atEnd ? Clause.Origin.ASSERTZ : Clause.Origin.ASSERTA;
      procedure.changedByGoal = true;
    }
    procedure.add(clause, atEnd);
  }

  void retract(Procedure procedure, Clause clause) {
    noteRetracted(procedure, clause);
    procedure.erase(clause, ++generation);
  }

  private void noteRetracted(Procedure procedure, Clause clause) {
    if (!loading && clause.origin == Clause.Origin.LOADED) {
      procedure.retracted.add(clause.term());
      procedure.changedByGoal = true;
    }
  }

  /** Takes a dynamic predicate away on behalf of a goal or a directive. */
  public void abolish(Indicator indicator) {
    Procedure procedure = dynamic(indicator);
    procedure.clauses().stream().forEach(clause -> noteRetracted(procedure, clause));
    procedure.changedByGoal |= !loading;
    clear(procedure);
  }

  /** What goals have done to the predicates. */
  public List<ClauseChanges> changes() {
    return user.values().stream()
        .filter(procedure -> procedure.changedByGoal)
        .map(Procedure::changes)
        .toList();
  }

  /** Takes a predicate away, and forgets what goals have done to it. */
  public void remove(Indicator indicator) {
    Procedure procedure = own(indicator);
    procedure.changedByGoal = false;
    procedure.wasStatic = false;
    procedure.retracted.clear();
    clear(procedure);
  }

  private void clear(Procedure procedure) {
    procedure.clear();
    procedure.target = bundled.getOrDefault(procedure.indicator, procedure);
  }

  /** Every predicate that can be called. */
  public Stream<Procedure> defined() {
    return user.values().stream()
        .map(procedure -> procedure.target)
        .filter(procedure -> procedure.kind != Procedure.Kind.UNDEFINED)
        .sorted(
            Comparator.comparing((Procedure procedure) -> procedure.indicator.name())
                .thenComparing(procedure -> procedure.indicator.arity()));
  }

  /** The library's predicates that a user's program hides. */
  public Stream<Procedure> hidden() {
    return List.copyOf(bundled.values()).stream()
        .filter(procedure -> isHidden(procedure.indicator));
  }

  public boolean isHidden(Indicator indicator) {
    return bundled.containsKey(indicator) && !isBundled(visible(indicator).target);
  }

  public boolean isBundled(Procedure procedure) {
    return procedure.equals(bundled.get(procedure.indicator));
  }

  /** Lets a user's clauses hide a built-in predicate, as they may hide one of the library. */
  public void unlock(Indicator indicator) {
    locked.remove(indicator);
  }
}
