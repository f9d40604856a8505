package org.harmolog.induce;

import java.util.function.BooleanSupplier;
import org.harmolog.error.Steps;
import org.harmolog.prolog.limit.Watchdog;
import org.harmolog.relational.Oracle;

/** How long a search may go on: by the work that it has done, unless something stops it before. */
final class Allowance {
  /** The usual work, in rows looked at, for up to so many examples. */
  private static final double USUAL = 4e8;

  private static final int USUAL_EXAMPLES = 2000;

  private final Oracle oracle;
  private final BooleanSupplier stop;
  private final double allowance;

  Allowance(Oracle oracle, int examples, double effort, BooleanSupplier stop) {
    this.oracle = oracle;
    this.stop = stop;
    this.allowance = effort * USUAL * Math.max(1, Math.sqrt((double) examples / USUAL_EXAMPLES));
  }

  /** The share of the allowance that is spent. */
  double spent() {
    return oracle.work() / allowance;
  }

  /** Any thread may ask. */
  boolean isStopped() {
    return stop.getAsBoolean();
  }

  /** Whether another parallel step may begin, if this share of the allowance may be spent. */
  boolean lasts(double share) {
    Steps.check();
    Watchdog.checkCurrent();
    oracle.review();
    return spent() < share && !isStopped();
  }
}
