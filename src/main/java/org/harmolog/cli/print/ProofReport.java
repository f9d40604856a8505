package org.harmolog.cli.print;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.harmolog.cli.terminal.Console;
import org.harmolog.cli.terminal.OutputForm;
import org.harmolog.explain.Claim;
import org.harmolog.explain.Proof;
import org.harmolog.music.Passage;
import org.harmolog.report.ProofJson;

/** Shows proofs as trees, with the bars and chords of each step beside it. */
public final class ProofReport {
  private static final int WIDEST_STEP = 60;

  private record Line(String step, String remark) {}

  private final Console console;

  public ProofReport(Console console) {
    this.console = console;
  }

  public void print(OutputForm form, Stream<Proof> proofs) {
    switch (form) {
      case JSON -> console.json(ProofJson.proofs(proofs.toList()));
      case CSV -> {
        console.csv(
            List.of("answer", "depth", "holds", "step", "prolog", "where", "chords", "note"));
        int[] number = {0};
        proofs.forEach(proof -> printRows(++number[0], 1, proof.steps()));
      }
      case TEXT -> {
        for (Iterator<Proof> each = proofs.iterator(); each.hasNext(); ) {
          print(each.next());
          if (each.hasNext()) {
            console.line("");
          }
        }
      }
    }
  }

  private void printRows(int answer, int depth, List<Claim> steps) {
    for (Claim step : steps) {
      Optional<Passage> place = step.places().stream().findFirst();
      console.csv(
          List.of(
              String.valueOf(answer),
              String.valueOf(depth),
              String.valueOf(step.holds()),
              step.rule(),
              step.source(),
              place.map(Passage::where).orElse(""),
              place.map(ProofJson::chords).orElse(""),
              step.evidence()));
      printRows(answer, depth + 1, step.parts());
    }
  }

  public void print(Proof proof) {
    StringJoiner answer =
        new StringJoiner(", ")
            .setEmptyValue(proof.holds() ? "true" : "false; this is as far as it got");
    proof.answer().forEach((name, value) -> answer.add(name + " = " + value));
    console.line(answer.toString());
    List<Line> lines = new ArrayList<>();
    addLines(proof.steps(), "", lines);
    int width =
        lines.stream()
            .filter(line -> !line.remark.isEmpty())
            .mapToInt(line -> line.step.length())
            .filter(own -> own <= WIDEST_STEP)
            .max()
            .orElse(0);
    lines.forEach(
        line ->
            console.line(
                (line.step + " ".repeat(Math.max(0, width - line.step.length()) + 3) + line.remark)
                    .stripTrailing()));
  }

  private static void addLines(List<Claim> steps, String indent, List<Line> lines) {
    for (int i = 0; i < steps.size(); i++) {
      Claim step = steps.get(i);
      boolean last = i == steps.size() - 1;
      lines.add(
          new Line(
              indent + (last ? "└─ " : "├─ ") + (step.holds() ? "" : "✗ ") + step.rule(),
              ProofJson.remark(step)));
      addLines(step.parts(), indent + (last ? "   " : "│  "), lines);
    }
  }
}
