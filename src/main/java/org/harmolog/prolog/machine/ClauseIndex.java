package org.harmolog.prolog.machine;

import java.util.HashMap;
import java.util.Map;

/** A predicate's clauses by the key of one argument. */
final class ClauseIndex {
  private final int argument;
  private final ClauseList keyless = new ClauseList();
  private final Map<Object, ClauseList> lists = new HashMap<>();

  ClauseIndex(int argument, ClauseList all) {
    this.argument = argument;
    all.stream().forEach(clause -> add(clause, true));
  }

  ClauseList get(Object key) {
    return lists.getOrDefault(key, keyless);
  }

  void add(Clause clause, boolean atEnd) {
    Object key = clause.keyAt(argument);
    if (key == null) {
      keyless.add(clause, atEnd);
      lists.values().forEach(list -> list.add(clause, atEnd));
      return;
    }
    ClauseList list = lists.get(key);
    if (list == null) {
      list = new ClauseList();
      for (int i = keyless.start; i < keyless.end; i++) {
        list.add(keyless.items[i], true);
      }
      lists.put(key, list);
    }
    list.add(clause, atEnd);
  }

  /** Takes note of an erased clause. False if the index must be made anew. */
  boolean noteErased(Clause clause) {
    Object key = clause.keyAt(argument);
    ClauseList list = key == null ? null : lists.get(key);
    if (list != null) {
      list.noteErased();
      if (list.size() == 0) {
        lists.remove(key);
      }
    }
    return list != null;
  }
}
