package org.harmolog.sequence;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.inference.LogScores;
import org.harmolog.io.FactFile;
import org.harmolog.io.ModelHeader;
import org.harmolog.io.TextFile;
import org.harmolog.music.Corpus;
import org.harmolog.music.Piece;
import org.harmolog.music.Style;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Int;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Term;
import org.harmolog.theory.KeyCode;
import org.harmolog.theory.RootedCode;
import org.harmolog.tonal.feature.Changes;
import org.harmolog.tonal.feature.ChordKinds;

/**
 * In how many pieces of one style each chord followed each run of up to three, counted from the
 * local key and also from the last chord. A piece counts once for each, so that its own repeats do
 * not swamp the rest. It is immutable once it is made.
 */
public final class SequenceCounts {
  public static final String KIND = "sequence";

  /** The longest run before a chord. */
  static final int LONGEST = 3;

  /**
   * The frame in which words count from the last chord's root. The other two are the modes of
   * {@link KeyCode}.
   */
  static final int MOVES = 2;

  private static final List<String> FRAMES = List.of("major", "minor", "moves");

  /** What is taken from each count and given to the shorter run (Ney, Essen and Kneser, 1994). */
  private static final double DISCOUNT = 0.85;

  /** A shorter run also weighs as this many further cases. */
  private static final double PRIOR_CASES = 4;

  /** Rarer successions after two chords or more are not kept. */
  private static final int LEAST_KEPT = 2;

  /** The cases of a run, and how many of them went on to each word. */
  static final class Row {
    int cases;
    final int[] counts;

    Row(int size) {
      counts = new int[size];
    }
  }

  private final Style style;
  private final Map<String, Term> provenance;

  /** By the frame and then the words of a run. */
  private final Map<List<Integer>, Row> follows = new HashMap<>();

  /** By the mode and a word, the counts of its categories. */
  private final Map<List<Integer>, Row> forms = new HashMap<>();

  private final BassCounts bassCounts;
  private final BassModel basses;

  private SequenceCounts(Style style, Map<String, Term> provenance, BassCounts bassCounts) {
    this.bassCounts = bassCounts;
    basses = new BassModel(bassCounts, style);
    this.style = style;
    this.provenance = provenance;
  }

  public Style style() {
    return style;
  }

  /** The style's basses. A file of format 1 has none, and scores every bass 0. */
  public BassModel basses() {
    return basses;
  }

  /** Counts pieces that have their tonality. */
  public static SequenceCounts of(Corpus corpus, Style style) {
    SequenceCounts counts =
        new SequenceCounts(
            style,
            new TreeMap<>(
                Map.of(
                    "data",
                    new Atom(corpus.name()),
                    "pieces",
                    Int.of(corpus.size()),
                    "style",
                    new Atom(style.toString()))),
            BassCounts.of(corpus, style));
    corpus.pieces().forEach(counts::count);
    counts.follows.forEach(
        (run, row) ->
            Arrays.setAll(
                row.counts,
                word -> run.size() > 2 && row.counts[word] < LEAST_KEPT ? 0 : row.counts[word]));
    counts.follows.values().removeIf(row -> IntStream.of(row.counts).sum() == 0);
    return counts;
  }

  private void count(Piece piece) {
    Changes changes = new Changes(piece);
    Set<List<Object>> seen = new HashSet<>();
    int[] words = new int[changes.size()];

    int size = 0;
    for (int i = 0; i < changes.size(); i++) {
      int chord = Words.chord(changes.chord(i));
      int word = Words.of(chord, style);
      int key = KeyCode.of(piece.localKey(changes.index(i)));
      add(
          forms,
          List.of(RootedCode.kind(key), RootedCode.transposed(word, -key)),
          RootedCode.kind(chord),
          Words.CATEGORIES,
          seen);
      if (size > 0 && words[size - 1] == word) {
        continue;
      }
      for (int length = 0; length <= Math.min(LONGEST, size); length++) {
        add(
            follows,
            run(RootedCode.kind(key), words, size, length, key),
            RootedCode.transposed(word, -key),
            Words.COUNT,
            seen);
        if (length > 0) {
          add(
              follows,
              run(MOVES, words, size, length, words[size - 1]),
              RootedCode.transposed(word, -words[size - 1]),
              Words.COUNT,
              seen);
        }
      }
      words[size++] = word;
    }
  }

  private static void add(
      Map<List<Integer>, Row> table,
      List<Integer> run,
      int next,
      int size,
      Set<List<Object>> seen) {
    if (seen.add(List.of(size, run, next))) {
      Row row = table.computeIfAbsent(run, fresh -> new Row(size));
      row.cases++;
      row.counts[next]++;
    }
  }

  /** The frame, and then the last so many of the words before {@code end}, counted from a root. */
  static List<Integer> run(int frame, int[] words, int end, int length, int root) {
    List<Integer> run = new ArrayList<>(List.of(frame));
    for (int i = end - length; i < end; i++) {
      run.add(RootedCode.transposed(words[i], -root));
    }
    return run;
  }

  Optional<Row> row(List<Integer> run) {
    return Optional.ofNullable(follows.get(run));
  }

  /**
   * The probability of each word after some, in a frame whose words count from a root. The result
   * counts from C.
   */
  double[] next(int frame, int[] words, int root) {
    double[] chances = new double[Words.COUNT];
    Arrays.fill(chances, 1.0 / Words.COUNT);
    for (int length = 0; length <= words.length; length++) {
      row(run(frame, words, words.length, length, root))
          .ifPresent(row -> interpolate(row, chances));
    }

    return IntStream.range(0, Words.COUNT)
        .mapToDouble(word -> chances[RootedCode.transposed(word, -root)])
        .toArray();
  }

  /** The probability of each category, for a word in a key. */
  double[] form(int word, int key) {
    double[] chances =
        IntStream.range(0, Words.CATEGORIES)
            .mapToDouble(
                category -> Words.classOf(category, style) == RootedCode.kind(word) ? 1 : 0)
            .toArray();
    LogScores.normalised(chances);
    Optional.ofNullable(forms.get(List.of(RootedCode.kind(key), RootedCode.transposed(word, -key))))
        .ifPresent(row -> interpolate(row, chances));
    return chances;
  }

  private static void interpolate(Row row, double[] chances) {
    double total = row.cases + PRIOR_CASES;
    double left = total;
    for (int count : row.counts) {
      left -= Math.max(0, count - DISCOUNT);
    }
    for (int i = 0; i < chances.length; i++) {
      chances[i] = (Math.max(0, row.counts[i] - DISCOUNT) + left * chances[i]) / total;
    }
  }

  public String program() {
    StringBuilder out =
        ModelHeader.start(
            "What follows what, for `choose`: pass this file with --weights.", KIND, provenance);
    out.append(
        "\n% follows(Frame, Run, Cases, Counts): in the frame `moves`, numerals count from the last chord.\n");
    facts("follows", follows, Words::numeral, out);
    out.append("\n% form(Mode, Numeral, Cases, Counts): the categories in which a chord came.\n");
    facts("form", forms, ChordKinds.CATEGORIES.names()::get, out);
    bassCounts.write(out);
    return out.toString();
  }

  private static void facts(
      String predicate,
      Map<List<Integer>, Row> table,
      IntFunction<String> name,
      StringBuilder out) {
    Map<String, Row> sorted = new TreeMap<>();
    table.forEach(
        (run, row) ->
            sorted.put(
                FRAMES.get(run.get(0))
                    + ", '"
                    + run.stream().skip(1).map(Words::numeral).collect(joining(" "))
                    + "'",
                row));
    sorted.forEach(
        (run, row) -> {
          String counts =
              IntStream.of(LogScores.ranking(IntStream.of(row.counts).asDoubleStream().toArray()))
                  .filter(i -> row.counts[i] > 0)
                  .mapToObj(i -> "'" + name.apply(i) + "':" + row.counts[i])
                  .collect(joining(", "));
          out.append(predicate + "(" + run + ", " + row.cases + ", [" + counts + "]).\n");
        });
  }

  public static SequenceCounts read(TextFile file) {
    FactFile facts =
        FactFile.ofModel(file, KIND, "train --model sequence", "follows/4", "form/4", "basses/3");
    Map<String, Term> provenance = facts.properties();
    Style style =
        Stream.of(Style.values())
            .filter(own -> new Atom(own.toString()).equals(provenance.get("style")))
            .findFirst()
            .orElseThrow(
                () ->
                    file.error(
                        0, "model_property/2 must give a style: classical, jazz, pop or blues"));
    SequenceCounts counts = new SequenceCounts(style, provenance, BassCounts.read(facts));
    Map<String, Integer> words =
        numbered(IntStream.range(0, Words.COUNT).mapToObj(Words::numeral).toList());
    Map<String, Integer> categories = numbered(ChordKinds.CATEGORIES.names());
    facts.forEach(
        "follows", 4, fact -> counts.follows.put(readRun(fact, words), readRow(fact, words)));
    facts.forEach(
        "form", 4, fact -> counts.forms.put(readRun(fact, words), readRow(fact, categories)));
    return counts;
  }

  static Map<String, Integer> numbered(List<String> names) {
    return IntStream.range(0, names.size()).boxed().collect(toMap(names::get, i -> i));
  }

  static int numberOf(String name, Map<String, Integer> numbers) {
    Integer number = numbers.get(name);
    if (number == null) {
      throw new IllegalArgumentException("'" + name + "' has no meaning here");
    }
    return number;
  }

  private static List<Integer> readRun(Term fact, Map<String, Integer> words) {
    List<Integer> run =
        new ArrayList<>(List.of(numberOf(Expect.atom(fact.arg(0)), numbered(FRAMES))));
    for (StringTokenizer numerals = new StringTokenizer(Expect.atom(fact.arg(1)));
        numerals.hasMoreTokens(); ) {
      run.add(numberOf(numerals.nextToken(), words));
    }
    return run;
  }

  private static Row readRow(Term fact, Map<String, Integer> names) {
    Row row = new Row(names.size());
    row.cases = Expect.count(fact.arg(2));
    readCounts(fact.arg(3), names, (number, count) -> row.counts[number] = count);
    if (IntStream.of(row.counts).asLongStream().sum() > row.cases) {
      throw new IllegalArgumentException("the counts add up to more than the cases");
    }
    return row;
  }

  static void readCounts(
      Term list, Map<String, Integer> names, BiConsumer<Integer, Integer> reader) {
    for (Term item : Lists.items(list)) {
      if (!item.is(":", 2)) {
        throw new IllegalArgumentException(item + " is not Name:Count");
      }
      reader.accept(numberOf(Expect.text(item.arg(0)), names), Expect.count(item.arg(1)));
    }
  }
}
