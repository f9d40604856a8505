package org.harmolog.recognize;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.harmolog.explain.Claim;
import org.harmolog.music.Chord;

/**
 * Why a chord was recognised, and not a rival.
 *
 * @param margin the terms by which the chord wins; below 0 if the rival is the better
 * @param remarks what else there is to say of it, in sentences
 * @param ruledOut whether the rival cannot be chosen, whatever the margin
 * @param broken the user's hard rules that the rival would break
 */
public record Comparison(
    Chord chord,
    Chord rival,
    Claim margin,
    List<String> remarks,
    boolean ruledOut,
    List<String> broken) {
  /** With a rival that breaks no rule of the user's. */
  public Comparison(
      Chord chord, Chord rival, Claim margin, List<String> remarks, boolean ruledOut) {
    this(chord, rival, margin, remarks, ruledOut, List.of());
  }

  /** With a rival that could have been chosen. */
  public Comparison(Chord chord, Chord rival, Claim margin, List<String> remarks) {
    this(chord, rival, margin, remarks, false);
  }

  /** The same with more terms, and with any rules that the rival would break. */
  Comparison with(List<Claim> terms, List<String> rules) {
    List<Claim> parts =
        Stream.concat(margin.parts().stream(), terms.stream())
            .sorted(Comparator.comparingDouble(claim -> -Math.abs(claim.share())))
            .toList();
    List<String> said =
        Stream.concat(
                remarks.stream(),
                rules.stream()
                    .map(
                        rule -> rival + " would break " + rule + ", whatever the terms below say."))
            .toList();
    return new Comparison(
        chord, rival, Claim.sum(margin.rule(), parts), said, ruledOut || !rules.isEmpty(), rules);
  }
}
