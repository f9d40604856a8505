package org.harmolog.explain;

import java.util.List;
import org.harmolog.music.Passage;

/**
 * A reason, or a group of reasons.
 *
 * @param rule what is claimed, as a musician would write it
 * @param source the same as Prolog, or the empty string
 * @param holds false if it is the absence of the rule's pattern that counts
 * @param places where in the piece to look
 * @param evidence why it matters, such as how common the pattern is in each class
 * @param share its term of the score; the sum of the parts' shares, if it has parts
 * @param probability that it holds, where the chords are uncertain; the share is the weight times
 *     this
 * @param sentence the rule in plain English, or the empty string
 */
public record Claim(
    String rule,
    String source,
    boolean holds,
    List<Passage> places,
    String evidence,
    double share,
    List<Claim> parts,
    double probability,
    String sentence) {
  /**
   * Copies the lists.
   *
   * @param rule what is claimed
   * @param source the same as Prolog, or the empty string
   * @param holds false if the pattern's absence counts
   * @param places where in the piece to look
   * @param evidence why it matters
   * @param share its term of the score
   * @param parts the claims that it sums
   * @param probability that it holds
   * @param sentence the rule in plain English, or the empty string
   */
  public Claim {
    places = List.copyOf(places);
    parts = List.copyOf(parts);
  }

  /**
   * A claim with no sentence.
   *
   * @param rule what is claimed
   * @param source the same as Prolog, or the empty string
   * @param holds false if the pattern's absence counts
   * @param places where in the piece to look
   * @param evidence why it matters
   * @param share its term of the score
   * @param parts the claims that it sums
   * @param probability that it holds
   */
  public Claim(
      String rule,
      String source,
      boolean holds,
      List<Passage> places,
      String evidence,
      double share,
      List<Claim> parts,
      double probability) {
    this(rule, source, holds, places, evidence, share, parts, probability, "");
  }

  /**
   * A claim that is certain.
   *
   * @param rule what is claimed
   * @param source the same as Prolog, or the empty string
   * @param holds false if the pattern's absence counts
   * @param places where in the piece to look
   * @param evidence why it matters
   * @param share its term of the score
   * @param parts the claims that it sums
   */
  public Claim(
      String rule,
      String source,
      boolean holds,
      List<Passage> places,
      String evidence,
      double share,
      List<Claim> parts) {
    this(rule, source, holds, places, evidence, share, parts, 1);
  }

  /**
   * {@return a term of the score that belongs to no place, such as a prior}
   *
   * @param rule what is claimed
   * @param evidence why it matters
   * @param share its term of the score
   */
  public static Claim of(String rule, String evidence, double share) {
    return new Claim(rule, "", true, List.of(), evidence, share, List.of());
  }

  /**
   * {@return a claim whose share is the sum of its parts'}
   *
   * @param rule what is claimed
   * @param parts the claims that it sums
   */
  public static Claim sum(String rule, List<Claim> parts) {
    return new Claim(
        rule, "", true, List.of(), "", parts.stream().mapToDouble(Claim::share).sum(), parts);
  }
}
