package org.harmolog.metric;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The scores of some transcriptions against their references, each by the name of its measure. */
public record Evaluation(List<Row> rows) {
  /**
   * One pair's scores, the seconds by which they are weighted, and where it differs if that was
   * asked for.
   */
  public record Row(
      String title, double seconds, Map<String, Double> scores, List<Difference> differences) {
    public Row(String title, double seconds, Map<String, Double> scores) {
      this(title, seconds, scores, List.of());
    }

    public Row with(List<Difference> found) {
      return new Row(title, seconds, scores, found);
    }
  }

  public Evaluation {
    rows = List.copyOf(rows);
  }

  /** The weighted mean of each measure, over the pairs that have it. */
  public Map<String, Double> totals() {
    Map<String, Double> totals = new LinkedHashMap<>();
    rows.forEach(
        row -> row.scores.keySet().forEach(name -> totals.computeIfAbsent(name, this::mean)));
    return totals;
  }

  private double mean(String measure) {
    List<Row> having = rows.stream().filter(row -> row.scores.containsKey(measure)).toList();
    return having.stream()
            .mapToDouble(row -> row.seconds * row.scores.getOrDefault(measure, 0.0))
            .sum()
        / having.stream().mapToDouble(Row::seconds).sum();
  }
}
