package org.harmolog.prolog.limit;

import java.math.BigDecimal;
import java.time.Duration;
import org.harmolog.error.ErrorKind;

/** A query that was stopped from outside. No {@code catch/3} can keep it going. */
public final class LimitExceeded extends PrologException {
  public LimitExceeded(ErrorKind kind, String reason) {
    super(kind, null, reason);
  }

  public static LimitExceeded interrupted() {
    return new LimitExceeded(ErrorKind.INTERRUPTED, "the query was interrupted");
  }

  public static LimitExceeded time(Duration limit) {
    String seconds = BigDecimal.valueOf(limit.toMillis(), 3).stripTrailingZeros().toPlainString();
    return new LimitExceeded(
        ErrorKind.TIME_LIMIT, "the query was stopped at its time limit of " + seconds + " s");
  }
}
