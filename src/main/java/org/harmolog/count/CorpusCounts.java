package org.harmolog.count;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.harmolog.analysis.Catalogue;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.music.Corpus;
import org.harmolog.music.Passage;
import org.harmolog.pattern.table.EncodedChanges;
import org.harmolog.research.Counting;
import org.harmolog.research.Frequencies;

/** Counts chords over a corpus on all cores, and turns the tables into {@link Frequencies}. */
public final class CorpusCounts {
  private static final int AXIS = 12;

  /**
   * A group's value, its pieces, its table, and the sum of the counts that begin with each step.
   */
  private final class Counted implements CountedGroup<short[]> {
    final String value;
    final int pieces;
    final GramTable table;
    final long[] byFirstStep;
    final long total;

    Counted(String value, int pieces, GramTable table, int steps) {
      this.value = value;
      this.pieces = pieces;
      this.table = table;
      byFirstStep = new long[steps];
      for (int entry = 0; entry < table.size(); entry++) {
        byFirstStep[table.steps(entry)[0]] += table.count(entry);
      }
      total = LongStream.of(byFirstStep).sum();
    }

    @Override
    public int size() {
      return pieces;
    }

    @Override
    public int piecesWith(short[] gram) {
      return table.pieces(table.find(gram));
    }

    @Override
    public Frequencies.Row row(short[] gram) {
      return new Frequencies.Row(
          IntStream.range(0, gram.length).mapToObj(i -> steps.numeral(gram[i])).toList(),
          title(gram),
          table.count(table.find(gram)),
          share(this, gram),
          piecesWith(gram));
    }
  }

  private final Counting counting;
  private final EncodedChanges changes;
  private final CountedSteps steps;
  private final Catalogue catalogue;

  public CorpusCounts(KnowledgeBase base, Counting counting) {
    this.counting = counting;
    changes = counting.localKeys() ? base.symbols().withLocalKeys() : base.symbols();
    steps = new CountedSteps(changes, counting);
    catalogue = new Catalogue(base.prolog());
  }

  /** Pieces that lack the label are left out. */
  public Frequencies of(Corpus corpus) {
    List<Counted> groups =
        members(corpus).entrySet().stream()
            .map(group -> count(group.getKey(), group.getValue()))
            .toList();
    int[] axis = counting.kind() == Counting.Kind.TRANSITIONS ? axis(groups) : new int[0];
    return new Frequencies(
        counting,
        groups.stream().map(group -> group(group, axis)).toList(),
        IntStream.of(axis).mapToObj(steps::numeral).toList(),
        groups.size() == 2 ? differences(groups.get(0), groups.get(1)) : List.of());
  }

  /** For each group of {@link #of}, the passages that a row counts there. */
  public Map<String, List<Passage>> passages(Corpus corpus, String row) {
    Optional<short[]> gram = steps.named(row);
    return CountedGroup.passages(
        members(corpus), piece -> gram.map(own -> passages(piece, own)).orElse(List.of()));
  }

  private List<Passage> passages(int piece, short[] gram) {
    return new GramCounter(counting, steps.numbers)
        .spans(changes.of(piece), gram).stream()
            .map(span -> changes.passage(piece, span.start(), span.end()))
            .toList();
  }

  private Map<String, int[]> members(Corpus corpus) {
    return CountedGroup.members(corpus, IntStream.range(0, corpus.size()), counting.label());
  }

  private Counted count(String value, int[] pieces) {
    int parts = Math.min(pieces.length, Runtime.getRuntime().availableProcessors());
    GramTable table =
        IntStream.range(0, parts)
            .parallel()
            .mapToObj(part -> count(pieces, part, parts))
            .reduce(GramTable::addAll)
            .orElseThrow();
    return new Counted(value, pieces.length, table, steps.size());
  }

  private GramTable count(int[] pieces, int part, int parts) {
    GramTable table = new GramTable(counting.length());
    GramCounter counter = new GramCounter(counting, steps.numbers);
    for (int i = (int) ((long) pieces.length * part / parts);
        i < (long) pieces.length * (part + 1) / parts;
        i++) {
      counter.count(changes.of(pieces[i]), i, table);
    }
    return table;
  }

  /** The steps that are commonest when every group weighs the same. */
  private int[] axis(List<Counted> groups) {
    double[] weights = new double[steps.size()];
    for (Counted group : groups) {
      for (int entry = 0; entry < group.table.size(); entry++) {
        for (short step : group.table.steps(entry)) {
          weights[step] += (double) group.table.count(entry) / group.total;
        }
      }
    }
    return IntStream.range(0, weights.length)
        .filter(step -> weights[step] > 0)
        .boxed()
        .sorted(Comparator.comparingDouble(step -> -(float) weights[step]))
        .limit(AXIS)
        .mapToInt(step -> step)
        .sorted()
        .toArray();
  }

  private Frequencies.Group group(Counted group, int[] axis) {
    boolean byPieces =
        counting.kind() == Counting.Kind.PROGRESSIONS || counting.kind() == Counting.Kind.LOOPS;
    List<List<Double>> matrix = new ArrayList<>();
    for (int from : axis) {
      matrix.add(
          IntStream.of(axis)
              .mapToObj(to -> share(group, new short[] {(short) from, (short) to}))
              .toList());
    }
    return new Frequencies.Group(
        group.value,
        group.pieces,
        group.total,
        group.table.best(counting.limit(), byPieces).stream()
            .map(entry -> group.row(group.table.steps(entry)))
            .toList(),
        List.copyOf(matrix));
  }

  private double share(Counted group, short[] gram) {
    long among =
        counting.kind() == Counting.Kind.TRANSITIONS ? group.byFirstStep[gram[0]] : group.total;
    return among == 0 ? 0 : (double) group.table.count(group.table.find(gram)) / among;
  }

  /** The catalogue knows progressions by their chords, and not by their roots alone. */
  private String title(short[] gram) {
    if (counting.level() == Counting.Level.ROOTS) {
      return "";
    }
    int[] chords = IntStream.range(0, gram.length).map(i -> steps.code(gram[i])).toArray();
    return catalogue.titleOf(chords, counting.kind() == Counting.Kind.LOOPS).orElse("");
  }

  private List<Frequencies.Gap> differences(Counted first, Counted second) {
    GramTable both = new GramTable(counting.length()).addAll(first.table).addAll(second.table);
    List<short[]> grams =
        IntStream.range(0, both.size())
            .filter(entry -> both.pieces(entry) >= CountedGroup.FEWEST_COMPARED)
            .mapToObj(both::steps)
            .sorted(Arrays::compare)
            .toList();
    return first.against(second, grams, counting.limit());
  }
}
