package org.harmolog.prolog.machine;

import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.harmolog.prolog.limit.Limits;
import org.harmolog.prolog.limit.Watchdog;
import org.harmolog.prolog.term.Bindings;
import org.harmolog.prolog.term.Term;
import org.jspecify.annotations.Nullable;

/** The choice points of a running query, above its bindings. */
public abstract class ChoiceStack extends Bindings {
  /** A clause body in progress. Frames live on the heap, and a last call leaves none behind. */
  public static final class Frame {
    public static final Frame ROOT = new Frame();

    final Term[] slots;

    /** Where to go on when the body is done. */
    final Instruction next;

    final Frame parent;

    /** The height to which a cut in this body cuts. */
    final int cut;

    final int depth;

    Frame(Term[] slots, Instruction next, Frame parent, int cut) {
      this.slots = slots;
      this.next = next;
      this.parent = parent;
      this.cut = cut;
      this.depth = parent.depth + 1;
    }

    private Frame() {
      slots = new Term[0];
      next = Instruction.SUCCEED;
      parent = this;
      cut = 0;
      depth = 0;
    }
  }

  /** What is left to try, and the state to try it in. The objects are reused. */
  public static final class Choice {
    public enum Kind {
      CLAUSES,
      COMPILED,
      BRANCH,
      ROWS,
      GENERATOR,
      /** Has a goal that runs when the choice goes, by a cut too. */
      CLEANUP,
      BARRIER
    }

    Kind kind = Kind.BARRIER;
    int trailTop;
    long clock;
    Instruction next = Instruction.SUCCEED;
    Frame frame = Frame.ROOT;
    Term[] args = Frame.ROOT.slots;
    Clause[] clauses = {};
    int at;
    int end;
    long generation;
    @Nullable Object key;
    Iterator<List<Term>> rows = Collections.emptyIterator();
    @Nullable Generator generator;
    @Nullable CompiledProcedure compiled;
  }

  public final Watchdog watchdog;
  final int deepest;
  Choice[] choices = new Choice[8];
  int height;

  /** No choice at or above this height is a cleanup. */
  private int cleanupsBelow;

  private int trialMark;
  private long beforeTrial;

  ChoiceStack(Limits limits) {
    this.watchdog = new Watchdog(limits);
    this.deepest = limits.depth();
  }

  public final Choice push(Choice.Kind kind, Instruction next, Frame frame) {
    if (height == choices.length) {
      choices = Arrays.copyOf(choices, 2 * height);
    }
    Choice choice = choices[height];
    if (choice == null) {
      if (height > deepest) {
        throw watchdog.tooDeep();
      }
      choice = new Choice();
      choices[height] = choice;
    }
    height++;
    choice.kind = kind;
    choice.trailTop = trailTop;
    choice.clock = clock;
    choice.next = next;
    choice.frame = frame;
    newestChoice = clock;
    return choice;
  }

  public final int height() {
    return height;
  }

  public final void cutTo(int newHeight) {
    if (newHeight < height) {
      if (newHeight < cleanupsBelow) {
        cleanUpTo(newHeight);
      }
      height = newHeight;
      newestChoice = newHeight == 0 ? Long.MIN_VALUE : choices[newHeight - 1].clock;
    }
  }

  /** Leaves a choice that has a goal run when it goes, and returns its height. */
  final int pushCleanup(Term goal, Instruction next, Frame frame) {
    push(Choice.Kind.CLEANUP, next, frame).args = new Term[] {goal};
    cleanupsBelow = height;
    return height - 1;
  }

  /** Takes away the choice at a height without running its goal, if it is the newest. */
  public final boolean dropIfNewest(int at) {
    boolean newest = at >= 0 && at == height - 1 && choices[at].kind == Choice.Kind.CLEANUP;
    if (newest) {
      choices[at].kind = Choice.Kind.BARRIER;
      cutTo(at);
    }
    return newest;
  }

  private void cleanUpTo(int newHeight) {
    while (cleanupsBelow > newHeight) {
      Choice choice = choices[--cleanupsBelow];
      if (choice.kind == Choice.Kind.CLEANUP) {
        cleanUp(choice.args[0]);
      }
    }
  }

  abstract void cleanUp(Term goal);

  /**
   * Begins steps that can be undone without a choice point, which is cheaper where they fail or a
   * cut follows. Trials do not nest, and end before any call.
   */
  final void beginTrial() {
    trialMark = trailTop;
    beforeTrial = newestChoice;
    newestChoice = Long.MAX_VALUE;
  }

  final void undoTrial() {
    undoTo(trialMark);
    newestChoice = beforeTrial;
  }

  /** Keeps the trial's bindings, and on the trail those that an earlier choice needs. */
  final void commitTrial() {
    newestChoice = beforeTrial;
    int kept = trialMark;
    for (int at = kept; at < trailTop; at++) {
      if (trail[at].birth < beforeTrial) {
        trail[kept++] = trail[at];
      }
    }
    trailTop = kept;
    if (2 * kept > trail.length) {
      makeRoomOnTrail();
    }
  }

  /** Ends the trial with the choice that it would have begun with. */
  final Choice pushAfterTrial(Choice.Kind kind, Instruction next, Frame frame) {
    Choice choice = push(kind, next, frame);
    choice.trailTop = trialMark;
    return choice;
  }

  /**
   * Drops the entries that cuts have made needless, so a deterministic loop runs in constant space.
   */
  @Override
  public final void makeRoomOnTrail() {
    if (newestChoice == Long.MAX_VALUE) {
      super.makeRoomOnTrail();
      return;
    }
    int kept = 0;
    int from = height == 0 ? trailTop : choices[0].trailTop;
    for (int i = 0; i < height; i++) {
      int to = i + 1 < height ? choices[i + 1].trailTop : trailTop;
      choices[i].trailTop = kept;
      for (; from < to; from++) {
        if (trail[from].birth < choices[i].clock) {
          trail[kept++] = trail[from];
        }
      }
    }
    Arrays.fill(trail, kept, trailTop, null);
    trailTop = kept;
    if (4 * (kept + height) > trail.length) {
      super.makeRoomOnTrail();
    }
  }
}
