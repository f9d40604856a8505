package org.harmolog.grammar;

import java.util.ArrayList;
import java.util.List;
import org.harmolog.music.Key;

/**
 * A node of a functional tree, over the places from {@code from} up to {@code to}.
 *
 * @param function tonic, dominant or subdominant in {@code key}; preparation, for what leads to a
 *     chord; or phrase
 * @param rule the rule that made it; empty for a leaf or the whole piece
 * @param numeral its head chord in {@code key}
 */
public record Constituent(
    Kind kind,
    String function,
    String rule,
    Key key,
    String numeral,
    int from,
    int to,
    List<Constituent> children) {
  /**
   * What a node is. A deleted chord is one that no rule explains, and an inserted one covers no
   * place.
   */
  public enum Kind {
    PIECE,
    NODE,
    CHORD,
    DELETED,
    INSERTED
  }

  /** This node and all below it, parents first. */
  public List<Constituent> all() {
    List<Constituent> all = new ArrayList<>();
    addTo(all);
    return all;
  }

  private void addTo(List<Constituent> all) {
    all.add(this);
    children.forEach(child -> child.addTo(all));
  }
}
