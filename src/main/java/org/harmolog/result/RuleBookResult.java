package org.harmolog.result;

import java.util.List;
import java.util.stream.Stream;
import org.harmolog.marking.RuleBook;
import org.harmolog.result.form.Fields;
import org.harmolog.result.form.Page;
import org.harmolog.result.form.Result;
import org.harmolog.result.form.Rows;
import org.harmolog.result.form.TextTable;

/** The rules of {@code check}, and which are on. */
public record RuleBookResult(RuleBook rules) implements Result.Tabular {
  private Stream<Fields> lines() {
    return rules.lines().stream()
        .map(
            line ->
                Fields.of("rule", line.name()).put("on", line.on()).put("meaning", line.meaning()));
  }

  @Override
  public Fields fields() {
    return Fields.of("rules", lines());
  }

  @Override
  public Stream<List<?>> rows() {
    return Rows.of("rule on meaning", lines());
  }

  @Override
  public void print(Page page) {
    new TextTable("")
        .each(rules.lines(), line -> List.of(line.name(), line.on() ? "on" : "off", line.meaning()))
        .print(page);
  }
}
