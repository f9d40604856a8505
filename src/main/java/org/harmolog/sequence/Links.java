package org.harmolog.sequence;

/** What it adds to the log score that one candidate follows another, or is held. */
@FunctionalInterface
public interface Links {
  Links NONE = (slot, before, candidate) -> 0;

  /**
   * The score of a candidate of a slot after one of the slot before, each by its index. Minus
   * infinity rules the pair out. It is not asked about the first slot.
   */
  double score(int slot, int before, int candidate);

  default Links plus(Links other) {
    return (slot, before, candidate) ->
        score(slot, before, candidate) + other.score(slot, before, candidate);
  }
}
