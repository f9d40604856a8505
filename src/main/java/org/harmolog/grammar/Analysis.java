package org.harmolog.grammar;

import java.util.List;
import java.util.Map;
import org.harmolog.music.Chord;
import org.harmolog.music.Key;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Int;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;

/**
 * A parse of a piece, or of one path through a lattice.
 *
 * @param readings one for each place that was parsed; silence is not, and a held chord is one place
 * @param terms the score by rule, with {@code evidence} and {@code phrasing}; they add up to {@code
 *     score}
 * @param errors insertions, deletions and changes of key, all of which the paper's parser would
 *     count
 * @param size the number of rules used, and {@code depth} the most that lie above one chord
 */
public record Analysis(
    Piece piece,
    Constituent tree,
    List<Reading> readings,
    double score,
    Map<String, Double> terms,
    int errors,
    int size,
    int depth) {
  /**
   * What a chord does.
   *
   * @param index its index in the piece
   * @param rules the rules that give it its function and then attach it, lowest first
   * @param leadsTo the place of the chord that it depends on, or -1
   */
  public record Reading(
      int index,
      Chord chord,
      Key key,
      String numeral,
      String function,
      List<String> rules,
      int leadsTo) {}

  public long count(Constituent.Kind kind) {
    return tree.all().stream().filter(node -> node.kind() == kind).count();
  }

  /** The chords that the places from {@code from} up to {@code to} stand for. */
  public Passage passage(int from, int to) {
    int last = readings.get(to - 1).index();
    int limit = to < readings.size() ? readings.get(to).index() : piece.size();
    while (last + 1 < limit && piece.chord(last + 1).equals(piece.chord(last))) {
      last++;
    }
    return new Passage(piece, readings.get(from).index(), last);
  }

  /** The tree as {@code analysis/2} gives it. */
  public Term toTerm() {
    return toTerm(tree);
  }

  private Term toTerm(Constituent node) {
    return switch (node.kind()) {
      case CHORD ->
          Struct.of(
              "chord",
              new Atom(readings.get(node.from()).chord().toString()),
              new Atom(node.numeral()));
      case DELETED -> Struct.of("deleted", new Atom(readings.get(node.from()).chord().toString()));
      case INSERTED -> Struct.of("inserted", new Atom(node.numeral()));
      case NODE, PIECE ->
          Struct.of(
              "node",
              new Atom(node.function()),
              new Atom(node.rule()),
              Int.of(readings.isEmpty() ? 1 : passage(node.from(), node.to()).first() + 1),
              Int.of(readings.isEmpty() ? 0 : passage(node.from(), node.to()).last() + 1),
              Lists.of(node.children().stream().map(this::toTerm).toList()));
    };
  }

  /** What the confidences of its chords add to the score. */
  public double evidence() {
    return terms().getOrDefault(Analyser.EVIDENCE, 0.0);
  }
}
