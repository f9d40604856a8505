package org.harmolog;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.harmolog.analysis.Analysis;
import org.harmolog.analysis.Usage;
import org.harmolog.grammar.Constituent;
import org.harmolog.grammar.Reading;
import org.harmolog.music.Key;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.harmolog.music.Style;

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
    return analysis.readings().stream().map(Reading::numeral).toList();
  }

  /**
   * {@return the same numerals as an analyst writes them, such as {@code V65/V} or {@code Ger65}}
   */
  public List<String> figures() {
    return analysis.readings().stream().map(Reading::figured).toList();
  }

  /** {@return the same numerals in RomanText} */
  public List<String> romanText() {
    return analysis.readings().stream()
        .map(reading -> reading.label().name().romanText().get())
        .toList();
  }

  /** {@return the local key of each of those} */
  public List<Key> keys() {
    return analysis.readings().stream().map(Reading::key).toList();
  }

  /** {@return the style whose grammar and conventions it follows} */
  public Style style() {
    return analysis.style();
  }

  /** {@return the chords of each cadence, under its kind, such as {@code deceptive}} */
  public List<Named> cadences() {
    return analysis.cadences().stream()
        .map(own -> new Named(own.kind(), analysis.passage(own.from(), own.to())))
        .toList();
  }

  /** {@return the same cadences, each with its type and the rule by which it ends a phrase} */
  public List<Close> closes() {
    return analysis.cadences().stream()
        .map(
            own ->
                new Close(
                    own.kind(),
                    Optional.of(own.type()).filter(type -> !type.isEmpty()),
                    own.words(),
                    own.reason(),
                    analysis.passage(own.from(), own.to())))
        .toList();
  }

  /**
   * A cadence.
   *
   * @param kind such as {@code authentic}
   * @param type PAC, IAC, HC, DC, EC or PC, where it can be told
   * @param text what a musician calls it, such as {@code perfect authentic cadence in G major}
   * @param rule why a phrase ends there
   * @param passage its chords
   */
  public record Close(
      String kind, Optional<String> type, String text, String rule, Passage passage) {}

  /**
   * {@return the progressions that the catalogue knows, under their names there, such as {@code
   * doo_wop}}
   */
  public List<Named> progressions() {
    return analysis.progressions().stream()
        .map(own -> new Named(own.name(), analysis.passage(own.from(), own.to())))
        .toList();
  }

  /** {@return the changes of key, in order} */
  public List<Modulation> modulations() {
    return analysis.modulations().stream()
        .map(
            own ->
                new Modulation(
                    indexes().get(own.place()),
                    own.from(),
                    own.to(),
                    own.pivot().map(pivot -> indexes().get(pivot.place()))))
        .toList();
  }

  /**
   * {@return after {@link Harmolog#choose}, what the sequence model says of the first chords that
   * were chosen}
   */
  public List<String> reasons() {
    return Usage.counted(analysis.reasons());
  }

  /**
   * Some chords that have a name.
   *
   * @param name the name
   * @param passage the chords
   */
  public record Named(String name, Passage passage) {}

  /**
   * A change of key.
   *
   * @param index the index in the piece of the first chord in the new key
   * @param from the key before
   * @param to the new key
   * @param pivot the index of a chord there that belongs to both keys, if there is one
   */
  public record Modulation(int index, Key from, Key to, Optional<Integer> pivot) {}

  /**
   * {@return the function of each of those: tonic, dominant, subdominant, preparation or
   * unexplained}
   */
  public List<String> functions() {
    return analysis.readings().stream().map(Reading::function).toList();
  }

  /** {@return the index in the piece of each of those, counted from 0} */
  public List<Integer> indexes() {
    return analysis.readings().stream().map(Reading::index).toList();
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
