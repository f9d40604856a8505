package org.harmolog.sequence;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.harmolog.grammar.Lattice;
import org.harmolog.io.FactFile;
import org.harmolog.music.Chord;
import org.harmolog.music.Corpus;
import org.harmolog.music.Piece;
import org.harmolog.music.Style;
import org.harmolog.prolog.term.Expect;
import org.harmolog.theory.KeyCode;
import org.harmolog.theory.RootedCode;

/** How often each of the {@link BassFigures} followed each other, in major and in minor keys. */
final class BassCounts {
  /** What stands before the first chord of a piece. */
  static final int START = BassFigures.COUNT;

  private static final List<String> MODES = List.of("major", "minor");

  /**
   * A piece counts at most so often for one succession, so that its loops do not swamp the rest.
   */
  private static final int MOST_A_PIECE = 6;

  /** A succession that fewer pieces have is not kept. */
  private static final int LEAST_PIECES = 2;

  /** Two figures in a row, in a mode of {@link KeyCode}. */
  record Succession(int mode, int before, int next) {}

  private final Map<Succession, Integer> counts;

  private BassCounts(Map<Succession, Integer> counts) {
    this.counts = counts;
  }

  Map<Succession, Integer> counts() {
    return counts;
  }

  static BassCounts of(Corpus corpus, Style style) {
    Map<Succession, Integer> counts = new HashMap<>();
    Map<Succession, Integer> pieces = new HashMap<>();
    for (Piece piece : corpus.pieces()) {
      successions(piece, style)
          .forEach(
              (succession, times) -> {
                counts.merge(succession, Math.min(times, MOST_A_PIECE), Integer::sum);
                pieces.merge(succession, 1, Integer::sum);
              });
    }
    counts.keySet().removeIf(succession -> pieces.getOrDefault(succession, 0) < LEAST_PIECES);
    return new BassCounts(counts);
  }

  private static Map<Succession, Integer> successions(Piece piece, Style style) {
    Map<Succession, Integer> times = new HashMap<>();
    Chord last = Chord.NONE;
    for (int index : Lattice.sounding(piece)) {
      int key = KeyCode.of(piece.localKey(index));
      int before = last.hasRoot() ? BassFigures.of(last, key, style) : START;
      last = piece.chord(index);
      int next = BassFigures.of(last, key, style);
      if (before != next) {
        times.merge(new Succession(RootedCode.kind(key), before, next), 1, Integer::sum);
      }
    }
    return times;
  }

  private static String name(int figure) {
    return figure == START ? "" : BassFigures.name(figure);
  }

  void write(StringBuilder out) {
    out.append(
        "\n% basses(Mode, Chord, Counts): what followed a chord, or began a piece, with the figures of"
            + "\n% the basses. A / is a bass that is no tone of its chord.\n");
    Map<String, List<String>> rows = new TreeMap<>();
    counts.entrySet().stream()
        .sorted(
            Map.Entry.<Succession, Integer>comparingByValue()
                .reversed()
                .thenComparing(entry -> entry.getKey().next))
        .forEach(
            entry ->
                rows.computeIfAbsent(
                        MODES.get(entry.getKey().mode) + ", '" + name(entry.getKey().before) + "'",
                        fresh -> new ArrayList<>())
                    .add("'" + name(entry.getKey().next) + "':" + entry.getValue()));
    rows.forEach(
        (row, items) -> out.append("basses(" + row + ", [" + String.join(", ", items) + "]).\n"));
  }

  static BassCounts read(FactFile facts) {
    Map<String, Integer> figures =
        SequenceCounts.numbered(
            IntStream.range(0, BassFigures.COUNT).mapToObj(BassFigures::name).toList());
    Map<Succession, Integer> counts = new HashMap<>();
    facts.forEach(
        "basses",
        3,
        fact -> {
          int mode = KeyCode.modeNamed(fact.arg(0));
          String chord = Expect.atom(fact.arg(1));
          int before = chord.isEmpty() ? START : SequenceCounts.numberOf(chord, figures);
          SequenceCounts.readCounts(
              fact.arg(2),
              figures,
              (next, count) -> counts.put(new Succession(mode, before, next), count));
        });
    return new BassCounts(counts);
  }
}
