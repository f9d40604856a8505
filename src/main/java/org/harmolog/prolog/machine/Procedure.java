package org.harmolog.prolog.machine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.harmolog.prolog.runtime.Relation;
import org.harmolog.prolog.term.Indicator;
import org.harmolog.prolog.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * A predicate of the native engine: clauses, indexed on the first argument that a call gives, or
 * Java code.
 */
public final class Procedure {
  public enum Kind {
    UNDEFINED,
    CLAUSES,
    BUILTIN,
    /**
     * A built-in predicate that works on the machine's own state, which another engine does not
     * have.
     */
    CONTROL,
    GENERATOR,
    RELATION,
    CALL,
    CATCH
  }

  /** With fewer clauses, looking at each is quicker than hashing. */
  private static final int INDEX_FROM = 8;

  private static final int INDEXED_ARGUMENTS = 4;

  public final Indicator indicator;
  public Kind kind = Kind.UNDEFINED;
  public boolean dynamic;

  /** If it is tabled, its declaration: an indicator, or a head with modes. */
  public @Nullable Term tabling;

  /** What a call runs: this procedure, or the library's while the user has none of this name. */
  public Procedure target = this;

  /**
   * The largest array that a clause has needed, so that one array serves the call and the clause.
   */
  int slots;

  /** The interpreted calls since the clauses last changed. */
  int calls;

  @Nullable CompiledProcedure compiled;
  public @Nullable Builtin builtin;
  public Generator.@Nullable Source generator;
  public @Nullable Relation relation;

  /** Whether its Java code changes anything, or reads more than its arguments. */
  public boolean hasEffects;

  /**
   * Whether it is a plain built-in predicate that no program can replace, so that compiled code may
   * call it in line.
   */
  boolean isFixed;

  /** For a control predicate, the feature that needs it. */
  public String feature = "";

  /** Whether a goal, and no text, has declared it dynamic or changed its clauses. */
  boolean changedByGoal;

  /** Whether it was static until a goal declared it dynamic. */
  boolean wasStatic;

  /** The loaded clauses that goals have taken away. */
  final List<Term> retracted = new ArrayList<>();

  private @Nullable ClauseChanges changes;
  private ClauseList all = new ClauseList();
  private final @Nullable ClauseIndex[] indexes;

  public Procedure(Indicator indicator) {
    this.indicator = indicator;
    this.slots = indicator.arity();
    this.indexes = new ClauseIndex[Math.min(INDEXED_ARGUMENTS, indicator.arity())];
  }

  boolean isStatic() {
    return !dynamic && kind != Kind.UNDEFINED;
  }

  /** What goals have done to it. This is worked out again only after a change. */
  ClauseChanges changes() {
    if (changes == null) {
      changes = new ClauseChanges(this);
    }
    return changes;
  }

  public ClauseList clauses() {
    return all;
  }

  /** The clauses that may match these arguments, and perhaps some that do not. */
  public ClauseList clauses(Term[] args) {
    return all.end < INDEX_FROM ? all : indexed(args);
  }

  private ClauseList indexed(Term[] args) {
    ClauseList fewest = all;
    for (int i = 0; i < indexes.length && fewest.size() >= INDEX_FROM; i++) {
      Object key = Clause.keyOf(args[i].deref());
      if (key != null) {
        ClauseIndex index = indexes[i];
        if (index == null) {
          index = new ClauseIndex(i, all);
          indexes[i] = index;
        }
        ClauseList list = index.get(key);
        fewest = list.size() < fewest.size() ? list : fewest;
      }
    }
    return fewest;
  }

  void add(Clause clause, boolean atEnd) {
    kind = Kind.CLAUSES;
    dropCode();
    all.add(clause, atEnd);
    for (ClauseIndex index : indexes) {
      if (index != null) {
        index.add(clause, atEnd);
      }
    }
  }

  void erase(Clause clause, long generation) {
    changes = null;
    clause.erased = generation;
    all.noteErased();
    for (int i = 0; i < indexes.length; i++) {
      ClauseIndex index = indexes[i];
      if (index != null && !index.noteErased(clause)) {
        indexes[i] = null;
      }
    }
  }

  void clear() {
    kind = Kind.UNDEFINED;
    dynamic = false;
    tabling = null;
    all = new ClauseList();
    Arrays.fill(indexes, null);
    dropCode();
  }

  void dropCode() {
    changes = null;
    compiled = null;
    calls = 0;
  }
}
