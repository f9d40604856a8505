package org.harmolog.io;

import java.util.Base64;
import java.util.Locale;
import java.util.stream.IntStream;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Term;

/**
 * A row of a network's weights as two arguments of a fact: a unit, and its multiples as signed
 * bytes in Base64.
 */
public final class PackedWeights {
  private PackedWeights() {}

  public static String arguments(float[] row) {
    double largest =
        IntStream.range(0, row.length).mapToDouble(i -> Math.abs(row[i])).max().orElseThrow();
    double unit = Math.ceil(1e6 * largest / Byte.MAX_VALUE + 1e-9) / 1e6;
    byte[] bytes = new byte[row.length];
    for (int i = 0; i < row.length; i++) {
      bytes[i] = (byte) Math.round(row[i] / unit);
    }
    return String.format(
        Locale.ROOT, "%.6f, '%s'", unit, Base64.getEncoder().encodeToString(bytes));
  }

  public static float[] row(Term unit, Term multiples) {
    byte[] bytes = Base64.getDecoder().decode(Expect.atom(multiples));
    float step = (float) Expect.number(unit);
    float[] row = new float[bytes.length];
    for (int i = 0; i < row.length; i++) {
      row[i] = step * bytes[i];
    }
    return row;
  }
}
