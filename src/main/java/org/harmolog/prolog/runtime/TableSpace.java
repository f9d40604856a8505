package org.harmolog.prolog.runtime;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Terms;
import org.harmolog.prolog.term.Variant;
import org.jspecify.annotations.Nullable;

/**
 * The tables of tabled calls, filled by linear tabling (Zhou, Sato and Shen, 2008). A call that
 * meets a variant of a running one takes the answers so far. Calls that depend on each other are
 * found as in Tarjan's algorithm, and the first of them runs again until no answer is new.
 */
public final class TableSpace {
  private enum Status {
    STALE,
    RUNNING,
    EVALUATED,
    COMPLETE
  }

  /** The answers to one call. One that a better has replaced is null. */
  public static final class Table {
    public final int number;
    private final List<@Nullable Term> answers = new ArrayList<>();
    private final Map<Variant, Integer> places = new HashMap<>();
    private Status status = Status.STALE;

    /** When its evaluation began, and the earliest unfinished evaluation that it has used. */
    private long index;

    private long lowLink;
    private long additionsBefore;
    private int waitingBefore;

    private Table(int number) {
      this.number = number;
    }

    public int size() {
      return answers.size();
    }

    public boolean isComplete() {
      return status == Status.COMPLETE;
    }

    public @Nullable Term answer(int place) {
      return answers.get(place);
    }

    /** The answer that was added under a key. */
    public Optional<Term> under(Term key) {
      return Optional.ofNullable(places.get(Variant.of(key))).map(answers::get);
    }
  }

  private final Map<Variant, Table> byCall = new HashMap<>();
  private final Map<Integer, Table> byNumber = new HashMap<>();
  private final Deque<Table> running = new ArrayDeque<>();

  /** Tables that were evaluated in this round, and are complete when their leader is. */
  private final List<Table> waiting = new ArrayList<>();

  private int made;
  private long clock;
  private long additions;

  public Table of(Term call) {
    Table table = byCall.computeIfAbsent(Variant.of(call), fresh -> new Table(made++));
    byNumber.put(table.number, table);
    return table;
  }

  /** None if the table has been abolished. */
  public Optional<Table> numbered(int number) {
    return Optional.ofNullable(byNumber.get(number));
  }

  /** Tells whether the caller must run the clauses, and then ask {@link #again}. */
  public boolean begin(Table table) {
    if (table.status == Status.STALE) {
      table.status = Status.RUNNING;
      table.index = clock++;
      table.waitingBefore = waiting.size();
      running.push(table);
      beginRound(table);
      return true;
    }
    if (!table.isComplete()) {
      dependOn(table.index);
    }
    return false;
  }

  private void beginRound(Table table) {
    table.lowLink = Long.MAX_VALUE;
    table.additionsBefore = additions;
  }

  private void dependOn(long index) {
    Table caller = running.element();
    caller.lowLink = Math.min(caller.lowLink, index);
  }

  /** Adds an answer if its key is new, or with {@code replace} in any case. */
  public void add(Table table, Term key, Term answer, boolean replace) {
    Variant variant = Variant.of(key);
    Integer before = table.places.get(variant);
    if (before != null && !replace) {
      return;
    }
    if (before != null) {
      table.answers.set(before, null);
    }
    table.places.put(variant, table.answers.size());
    table.answers.add(Terms.copy(answer));
    additions++;
  }

  /** Ends a round of the newest running table, and tells whether its clauses must run once more. */
  public boolean again() {
    Table table = running.element();
    if (table.lowLink < table.index) {
      running.pop();
      table.status = Status.EVALUATED;
      waiting.add(table);
      dependOn(table.lowLink);
      return false;
    }
    if (table.lowLink != Long.MAX_VALUE && additions > table.additionsBefore) {
      release(table, Status.STALE);
      beginRound(table);
      return true;
    }
    release(table, Status.COMPLETE);
    running.pop().status = Status.COMPLETE;
    return false;
  }

  private void release(Table leader, Status status) {
    List<Table> followers = waiting.subList(leader.waitingBefore, waiting.size());
    followers.forEach(follower -> follower.status = status);
    followers.clear();
  }

  /** How many tables are being filled. */
  public int depth() {
    return running.size();
  }

  /** Gives up the evaluations above a depth, after an exception. */
  public void abandonTo(int depth) {
    while (running.size() > depth) {
      Table table = running.pop();
      release(table, Status.STALE);
      table.status = Status.STALE;
    }
  }

  /** Forgets all tables but those that are being filled. */
  public void abolish() {
    Predicate<Table> finished =
        table -> table.status == Status.COMPLETE || table.status == Status.STALE;
    byCall.values().removeIf(finished);
    byNumber.values().removeIf(finished);
  }
}
