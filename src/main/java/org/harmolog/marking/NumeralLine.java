package org.harmolog.marking;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.harmolog.io.Numbers;
import org.harmolog.io.Problem;
import org.harmolog.io.TextFile;
import org.harmolog.music.Chord;
import org.harmolog.music.Score;
import org.harmolog.theory.RootedCode;

/**
 * Reads numerals that are typed in a row, such as {@code C: I IV | V7 | I}. They have no beats, so
 * those of a bar are laid under the onsets where they fit best.
 */
final class NumeralLine {
  private static final Pattern KEY =
      Pattern.compile("(?<![\\w#])([A-Ga-g][#b♯♭]?)\\s*(?:((?i:major|minor))\\s*)?:\\s*");
  private static final Pattern BAR_LINE = Pattern.compile(":?\\|[|\\]]*:?");
  private static final Set<String> HELD = Set.of("%", "-", "–", "—", ".", "/", "→", "->");

  /** A numeral is moved off a change of chord only if it fits this share of the notes better. */
  private static final double ON_A_CHANGE = 2;

  private final TextFile file;
  private final Exercise exercise;
  private final List<Onset> onsets;

  /** The numerals between two bar lines, and the line that they are on. */
  private record Cell(int line, List<Numeral> numerals) {}

  NumeralLine(TextFile file, Exercise exercise) {
    this.file = file;
    this.exercise = exercise;
    onsets = Onset.of(exercise.score().notes());
  }

  List<Numeral> read(Consumer<Problem> warnings) {
    List<Cell> cells = cells();
    if (cells.stream().allMatch(cell -> cell.numerals.isEmpty())) {
      throw file.error(0, "there are no numerals");
    }
    List<List<Onset>> bars = file.text().contains("|") ? bars() : List.of(onsets);
    if (!file.text().contains("|")) {
      cells =
          List.of(
              new Cell(
                  cells.get(0).line,
                  cells.stream().flatMap(cell -> cell.numerals.stream()).toList()));
    }
    if (cells.size() > bars.size()) {
      throw file.error(
          cells.get(bars.size()).line,
          "there are numerals for "
              + cells.size()
              + " bars, and '"
              + exercise.source().title()
              + "' has "
              + bars.size());
    }
    List<Numeral> placed = new ArrayList<>();
    for (int bar = 0; bar < cells.size(); bar++) {
      placed.addAll(placed(cells.get(bar), bars.get(bar)));
    }
    if (cells.size() < bars.size()) {
      warnings.accept(
          file.problem(
              0,
              "there are numerals for "
                  + cells.size()
                  + " of the "
                  + bars.size()
                  + " bars of '"
                  + exercise.source().title()
                  + "'; an upbeat counts as a bar"));
      bars.stream()
          .skip(cells.size())
          .flatMap(List::stream)
          .findFirst()
          .ifPresent(next -> placed.add(new Numeral(next.time(), "", Chord.NONE, exercise.key())));
    }
    return placed;
  }

  private List<Cell> cells() {
    NumeralReader reader = new NumeralReader(exercise.key());
    List<Cell> cells = new ArrayList<>();
    for (TextFile.Line line : file.lines().toList()) {
      if (line.text().isBlank() || line.text().matches("\\s*(?:#\\s|//).*")) {
        continue;
      }
      String keyed =
          KEY.matcher(line.text())
              .replaceAll(NumeralLine::keyByCase)
              .replaceAll("\\s*=\\s*", "=")
              .replaceAll("(?<=[IVivo°ø\\d]) +(?=\\d)", "");
      List<String> texts = new ArrayList<>(List.of(BAR_LINE.split(keyed, -1)));
      if (texts.size() > 1 && texts.get(texts.size() - 1).isBlank()) {
        texts.remove(texts.size() - 1);
      }
      for (int i = 0; i < texts.size(); i++) {
        List<Numeral> numerals = new ArrayList<>();
        // A cadential six-four and its resolution are often written as one.
        String text =
            texts
                .get(i)
                .replaceAll("V(6/?4)[-–](?:5/?3|(7)(?:53)?)(/[#b]?[IViv]+)?", "V$1$3 V$2$3");
        for (String word : text.strip().split("[\\s,;]+", -1)) {
          if (!word.isEmpty() && !HELD.contains(word)) {
            file.at(line.number(), () -> reader.read(0, word)).ifPresent(numerals::add);
          }
        }
        // What stands before a line's first bar line may be only a key.
        if (i > 0 || !numerals.isEmpty() || HELD.contains(text.strip())) {
          cells.add(new Cell(line.number(), numerals));
        }
      }
    }
    return cells;
  }

  private static String keyByCase(MatchResult key) {
    String name = key.group(1);
    boolean minor =
        key.group(2) == null
            ? Character.isLowerCase(name.charAt(0))
            : key.group(2).equalsIgnoreCase("minor");
    return (minor ? Character.toLowerCase(name.charAt(0)) : Character.toUpperCase(name.charAt(0)))
        + name.substring(1)
        + ":";
  }

  /**
   * The onsets of each bar, up to the last note. The halves of a bar that a repeat sign divides are
   * one.
   */
  private List<List<Onset>> bars() {
    Score score = exercise.score();
    List<List<Onset>> bars = new ArrayList<>();
    int number = Integer.MIN_VALUE;
    for (Map.Entry<Double, Score.Measure> bar :
        score.bars().headMap(score.end(), false).entrySet()) {
      if (bar.getValue().number() != number) {
        bars.add(new ArrayList<>());
      }
      number = bar.getValue().number();
      double end = Objects.requireNonNullElse(score.bars().higherKey(bar.getKey()), score.end());
      List<Onset> own = bars.get(bars.size() - 1);
      onsets.stream()
          .filter(onset -> onset.time() >= bar.getKey() && onset.time() < end)
          .forEach(own::add);
      List<Score.Tone> held =
          score.notes().stream()
              .filter(note -> note.start() < bar.getKey() && note.end() > bar.getKey())
              .toList();
      if (own.isEmpty() && !held.isEmpty()) {
        own.add(new Onset(bar.getKey(), List.of(), held));
      }
    }
    return bars;
  }

  private List<Numeral> placed(Cell cell, List<Onset> bar) {
    List<Numeral> numerals = cell.numerals;
    if (numerals.size() > bar.size()) {
      throw file.error(
          cell.line,
          "'"
              + numerals.stream().map(Numeral::text).collect(joining(" "))
              + "' is more numerals than the "
              + Numbers.count(bar.size(), "chord")
              + " over them; an upbeat counts as a bar");
    }
    // best[i][j] is the best fit of the numerals from i on, where the onset j is under numeral i.
    double[][] best = new double[numerals.size() + 1][bar.size() + 1];
    for (double[] row : best) {
      Arrays.fill(row, Double.NEGATIVE_INFINITY);
    }
    for (int i = numerals.size() - 1; i >= 0; i--) {
      for (int j = bar.size() - 1; j >= 0; j--) {
        double rest =
            j + 1 < bar.size()
                ? Math.max(best[i][j + 1], best[i + 1][j + 1] + opening(bar.get(j + 1)))
                : i + 1 < numerals.size() ? Double.NEGATIVE_INFINITY : 0;
        best[i][j] = fit(numerals.get(i).chord(), bar.get(j)) + rest;
      }
    }
    List<Numeral> placed = new ArrayList<>();
    for (int j = 0; placed.size() < numerals.size(); j++) {
      int i = placed.size();
      if (j == 0 || best[i][j] + opening(bar.get(j)) >= best[i - 1][j]) {
        Numeral next = numerals.get(i);
        placed.add(new Numeral(bar.get(j).time(), next.text(), next.chord(), next.key()));
      }
    }
    return placed;
  }

  private double opening(Onset onset) {
    return (exercise.heard().containsKey(onset.time()) ? ON_A_CHANGE : 0)
        + exercise.score().accent(onset.time());
  }

  private static double fit(Chord chord, Onset onset) {
    return (double)
            onset.sounding().stream()
                .filter(note -> chord.pitchClasses().contains(RootedCode.pitchClass(note.pitch())))
                .count()
        / onset.sounding().size();
  }
}
