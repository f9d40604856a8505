package org.harmolog;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.harmolog.grammar.Analysis;
import org.harmolog.grammar.Constituent;
import org.harmolog.music.Key;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;

/** A piece as the functional grammar reads it. */
public final class Parse {
  private final Analysis analysis;

  Parse(Analysis analysis) {
    this.analysis = analysis;
  }

  /**
   * {@return the piece in the key that the parse has} After {@link Harmolog#choose}, it has the
   * chosen chords.
   */
  public Piece piece() {
    return analysis.piece();
  }

  /** {@return the log probability of the tree, with any evidence and any bonus for its phrasing} */
  public double score() {
    return analysis.score();
  }

  /** {@return the terms of the score by their rules} They add up to it. */
  public Map<String, Double> terms() {
    return Collections.unmodifiableMap(analysis.terms());
  }

  /** {@return the top of the tree, which covers the whole piece} */
  public Node tree() {
    return new Node(analysis, analysis.tree());
  }

  /** {@return the Roman numeral of each change of chord, in its local key} Silence has none. */
  public List<String> numerals() {
    return analysis.readings().stream().map(Analysis.Reading::numeral).toList();
  }

  /**
   * {@return the function of each of those: tonic, dominant, subdominant, preparation or deleted}
   */
  public List<String> functions() {
    return analysis.readings().stream().map(Analysis.Reading::function).toList();
  }

  /** {@return the index in the piece of each of those, counted from 0} */
  public List<Integer> indexes() {
    return analysis.readings().stream().map(Analysis.Reading::index).toList();
  }

  @Override
  public String toString() {
    return String.join(" ", numerals());
  }

  /** A stretch of chords that has one function. */
  public static final class Node {
    private final Analysis analysis;
    private final Constituent own;

    private Node(Analysis analysis, Constituent own) {
      this.analysis = analysis;
      this.own = own;
    }

    /** {@return its function in its key} */
    public String function() {
      return own.function();
    }

    /**
     * {@return the grammar rule that made it, such as {@code authentic_cadence}} It is empty for a
     * leaf and for the top.
     */
    public String rule() {
      return own.rule();
    }

    /** {@return the local key} */
    public Key key() {
      return own.key();
    }

    /** {@return its head chord as a Roman numeral in that key} */
    public String numeral() {
      return own.numeral();
    }

    /** {@return the chords that it covers; none if the parser had to supply a missing one} */
    public Optional<Passage> passage() {
      return own.to() > own.from()
          ? Optional.of(analysis.passage(own.from(), own.to()))
          : Optional.empty();
    }

    /** {@return its parts, in the order of time} */
    public List<Node> children() {
      return own.children().stream().map(child -> new Node(analysis, child)).toList();
    }
  }
}
