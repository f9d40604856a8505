package org.harmolog.prolog.machine;

import java.util.HashMap;
import java.util.Map;
import org.harmolog.prolog.runtime.Relation;
import org.harmolog.prolog.term.Indicator;
import org.jspecify.annotations.Nullable;

/** A predicate of the native engine: clauses, indexed on their first argument, or Java code. */
public final class Procedure {
  public enum Kind {
    UNDEFINED,
    CLAUSES,
    BUILTIN,
    RELATION,
    CALL,
    CATCH
  }

  /** With fewer clauses, looking at each is quicker than hashing. */
  private static final int INDEX_FROM = 8;

  public final Indicator indicator;
  public Kind kind = Kind.UNDEFINED;
  public boolean dynamic;

  /** What a call runs: this procedure, or the library's while the user has none of this name. */
  public Procedure target = this;

  /**
   * The largest array that a clause has needed, so that one array serves the call and the clause.
   */
  int slots;

  public @Nullable Builtin builtin;
  public @Nullable Relation relation;

  private ClauseList all = new ClauseList();
  private ClauseList keyless = new ClauseList();
  private @Nullable Map<Object, ClauseList> index;

  public Procedure(Indicator indicator) {
    this.indicator = indicator;
    this.slots = indicator.arity();
  }

  /** The clauses that may match a first argument with this key, and perhaps some that do not. */
  public ClauseList clauses(@Nullable Object key) {
    return key == null || all.end < INDEX_FROM ? all : indexed(key);
  }

  private ClauseList indexed(Object key) {
    Map<Object, ClauseList> lists = index;
    if (lists == null) {
      lists = new HashMap<>();
      index = lists;
      all.stream().forEach(clause -> addToIndex(clause, true));
    }
    return lists.getOrDefault(key, keyless);
  }

  void add(Clause clause, boolean atEnd) {
    kind = Kind.CLAUSES;
    all.add(clause, atEnd);
    addToIndex(clause, atEnd);
  }

  private void addToIndex(Clause clause, boolean atEnd) {
    if (index == null) {
      return;
    }
    if (clause.key == null) {
      keyless.add(clause, atEnd);
      index.values().forEach(list -> list.add(clause, atEnd));
      return;
    }
    index
        .computeIfAbsent(
            clause.key,
            key -> {
              ClauseList list = new ClauseList();
              keyless.stream().forEach(general -> list.add(general, true));
              return list;
            })
        .add(clause, atEnd);
  }

  void erase(Clause clause, long generation) {
    clause.erased = generation;
    all.noteErased();
    if (index != null && clause.key == null) {
      dropIndex();
    } else if (index != null) {
      index.computeIfPresent(
          clause.key,
          (key, list) -> {
            list.noteErased();
            return list.size() == 0 ? null : list;
          });
    }
  }

  void clear() {
    kind = Kind.UNDEFINED;
    dynamic = false;
    all = new ClauseList();
    dropIndex();
  }

  private void dropIndex() {
    index = null;
    keyless = new ClauseList();
  }
}
