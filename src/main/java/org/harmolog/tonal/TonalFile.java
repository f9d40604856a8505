package org.harmolog.tonal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.io.FactFile;
import org.harmolog.io.ModelHeader;
import org.harmolog.io.TextFile;
import org.harmolog.music.Style;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Indicator;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Term;
import org.harmolog.theory.KeyCode;
import org.harmolog.theory.RootedCode;
import org.harmolog.tonal.feature.ChordKinds;
import org.harmolog.tonal.feature.Cue;
import org.harmolog.tonal.feature.Feature;

/**
 * The weights of the tonal analysis as a Prolog file. {@code docs/keys.md} describes its formats.
 */
public final class TonalFile {
  public static final String KIND = "keys";

  private static final String WRITER = "train --model keys";
  private static final String ANY_STYLE = "any";
  private static final int LINE = 96;

  /** By shape, each chord or note as it is written, with its {@link RootedCode} above the tonic. */
  private static final Map<Cue.Shape, Map<String, Integer>> NUMERALS = numerals();

  private TonalFile() {}

  private static Map<Cue.Shape, Map<String, Integer>> numerals() {
    Map<Cue.Shape, Integer> kinds =
        Map.of(
            Cue.Shape.CATEGORY,
            ChordKinds.CATEGORIES.names().size(),
            Cue.Shape.CLASS,
            ChordKinds.CLASSES.names().size(),
            Cue.Shape.NOTE,
            1,
            Cue.Shape.NONE,
            0);
    Map<Cue.Shape, Map<String, Integer>> all = new EnumMap<>(Cue.Shape.class);
    kinds.forEach(
        (shape, count) -> {
          Map<String, Integer> codes = new HashMap<>();
          IntStream.range(0, RootedCode.count(count))
              .forEach(code -> codes.put(Feature.numeral(shape, code), code));
          all.put(shape, codes);
        });
    return all;
  }

  public static String write(TonalModel model) {
    StringBuilder out =
        ModelHeader.start(
            "Weights for Harmolog's tonal analysis: pass this file with --weights.",
            KIND,
            model.provenance());
    out.append(
        "\n% style_weights(Style, Cue, Weights): the numerals count from the first chord.\n");
    facts(model.styles(), (part, cell) -> "style_weights(" + styleName(part), out);
    out.append(
        "\n% key_weights(Style, Mode, Cue, Weights): prolog/keys.pl says what each cue is.\n");
    for (WeightTable table : List.of(model.home(), model.local())) {
      facts(
          table, (part, cell) -> "key_weights(" + styleName(part) + ", " + KeyCode.mode(cell), out);
    }
    return out.toString();
  }

  private static String styleName(int part) {
    return part == WeightTable.SHARED
        ? ANY_STYLE
        : List.of(Style.values()).get(part - 1).toString();
  }

  /** A fact for each beginning and cue, with its weights from the highest to the lowest. */
  private static void facts(
      WeightTable table, BiFunction<Integer, Integer, String> beginning, StringBuilder out) {
    Map<String, List<Map.Entry<String, Float>>> groups = new LinkedHashMap<>();
    for (long feature : table.features()) {
      float[] row = requireNonNull(table.find(feature));
      String cue =
          Feature.cue(feature)
              + (Feature.caseOf(feature).isEmpty() ? "" : "(" + Feature.caseOf(feature) + ")");
      for (int part = 0; part < WeightTable.PARTS; part++) {
        for (int cell = 0; cell < KeyCode.COUNT; cell++) {
          float weight = row[part * KeyCode.COUNT + cell];
          if (weight != 0) {
            groups
                .computeIfAbsent(
                    beginning.apply(part, cell) + ", " + cue, name -> new ArrayList<>())
                .add(Map.entry(Feature.numerals(feature, RootedCode.root(cell)), weight));
          }
        }
      }
    }
    groups.forEach((start, weights) -> fact(start, weights, out));
  }

  private static void fact(
      String start, List<Map.Entry<String, Float>> weights, StringBuilder out) {
    weights.sort(Map.Entry.<String, Float>comparingByValue().reversed());
    out.append(start).append(", [");
    int column = LINE;
    for (int i = 0; i < weights.size(); i++) {
      String item =
          String.format(
                  Locale.ROOT, "'%s': %.2f", weights.get(i).getKey(), weights.get(i).getValue())
              + (i + 1 < weights.size() ? "," : "]).\n");
      if (column + item.length() >= LINE) {
        out.append("\n ");
        column = 1;
      }
      out.append(' ').append(item);
      column += 1 + item.length();
    }
  }

  /**
   * Reads any format. Format 2 lacks some cues, which then weigh nothing. One of format 1 speaks
   * only of home keys, so its styles and local keys are those that ship.
   */
  public static TonalModel read(TextFile file) {

    WeightTable home = new WeightTable();
    if (ModelHeader.find(file).filter(header -> header.format() == 1).isPresent()) {
      FactFile facts = FactFile.ofModel(file, KIND, WRITER, "key_weight/5");
      facts.forEach("key_weight", 5, fact -> migrate(fact, home));
      return new TonalModel(
          TonalModel.shipped().styles(), TonalModel.shipped().local(), home, facts.properties());
    }
    FactFile facts = FactFile.ofModel(file, KIND, WRITER, "style_weights/3", "key_weights/4");
    WeightTable styles = new WeightTable();
    WeightTable local = new WeightTable();
    facts.forEach(
        "style_weights",
        3,
        fact -> put(fact.arg(2), fact.arg(1), part(fact.arg(0)), KeyCode.MAJOR, styles));
    facts.forEach(
        "key_weights",
        4,
        fact ->
            put(
                fact.arg(3),
                fact.arg(2),
                part(fact.arg(0)),
                KeyCode.modeNamed(fact.arg(1)),
                cue(fact.arg(2)).isForHome() ? home : local));
    return new TonalModel(styles, local, home, facts.properties());
  }

  private static int part(Term style) {
    return FactFile.oneOf(
        IntStream.range(0, WeightTable.PARTS).mapToObj(TonalFile::styleName).toList(),
        Expect.atom(style));
  }

  private static Cue cue(Term written) {
    List<String> names = Stream.of(Cue.values()).map(Cue::toString).toList();
    return List.of(Cue.values())
        .get(FactFile.oneOf(names, Indicator.of(Expect.callable(written)).name()));
  }

  private static void put(Term weights, Term written, int part, int mode, WeightTable table) {
    Cue cue = cue(written);
    long bare =
        Feature.of(
            cue,
            FactFile.oneOf(
                cue.cases(), written.args().isEmpty() ? "" : Expect.atom(written.arg(0))));
    Map<String, Integer> numerals = requireNonNull(NUMERALS.get(cue.shape()));
    for (Term item : Lists.items(weights)) {
      if (!item.is(":", 2)) {
        throw new IllegalArgumentException(item + " is not Numerals: Weight");
      }
      StringTokenizer words = new StringTokenizer(Expect.atom(item.arg(0)));
      int[] chords = new int[words.countTokens()];
      for (int i = 0; i < chords.length; i++) {
        String word = words.nextToken();
        chords[i] = numerals.getOrDefault(word, -1);
        if (chords[i] < 0 || i > 2) {
          throw new IllegalArgumentException(item.arg(0) + " is no feature of the cue " + cue);
        }
      }
      put(bare, chords, part, mode, Expect.number(item.arg(1)), table);
    }
  }

  /** {@code chords} are {@link RootedCode}s above the tonic. */
  private static void put(
      long bare, int[] chords, int part, int mode, double weight, WeightTable table) {
    long feature = bare;
    int degree = chords.length == 0 ? 0 : RootedCode.root(chords[0]);
    for (int slot = 0; slot < chords.length; slot++) {
      feature =
          Feature.with(
              feature,
              slot,
              RootedCode.kind(chords[slot]),
              RootedCode.interval(degree, chords[slot]));
    }
    table.row(feature)[part * KeyCode.COUNT + RootedCode.of(mode, degree)] = (float) weight;
  }

  /**
   * Reads {@code key_weight(Mode, Cue, Chord, Next, Weight)}, where a chord is {@code
   * Semitones-Class} or {@code none}.
   */
  private static void migrate(Term fact, WeightTable home) {
    int[] chords =
        Stream.of(fact.arg(2), fact.arg(3))
            .filter(chord -> !chord.is("none", 0))
            .mapToInt(TonalFile::oldChord)
            .toArray();
    put(
        Feature.of(cue(fact.arg(1)), 0),
        chords,
        WeightTable.SHARED,
        KeyCode.modeNamed(fact.arg(0)),
        Expect.number(fact.arg(4)),
        home);
  }

  private static int oldChord(Term chord) {
    if (!chord.is("-", 2) || Expect.count(chord.arg(0)) >= RootedCode.ROOTS) {
      throw new IllegalArgumentException(chord + " is neither none nor Semitones-Class");
    }
    return RootedCode.of(
        ChordKinds.CLASSES.numberOf(Expect.text(chord.arg(1))), Expect.count(chord.arg(0)));
  }
}
