package org.harmolog.count;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.harmolog.io.Numbers;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.music.Corpus;
import org.harmolog.music.Mark;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.harmolog.pattern.table.EncodedChanges;
import org.harmolog.research.Counting;
import org.harmolog.research.Frequencies;
import org.harmolog.search.Findings;
import org.harmolog.search.Progression;
import org.harmolog.search.ProgressionSearch;

/**
 * Counts the melody's notes or the marks over the chords of a corpus, on all cores. One that lasts
 * through several changes counts with each, unless chords are not told apart.
 */
public final class SignCounts<S> {
  /** The step of a row that is about any chord. */
  private static final int ANY = CountedSteps.SILENCE - 1;

  private static final int CARRIERS_NAMED = 3;

  /** What a row counts. */
  private record Thing<S>(int step, S sign) {}

  /** A change under a note or a mark. */
  private record Carrier(Passage chords, int step, Signs.Spelled spelled) {}

  /** A note or a mark that counts once, with the changes over which it does. */
  private record Occurrence<S>(Thing<S> thing, List<Carrier> carriers) {
    Passage passage() {
      Passage first = carriers.get(0).chords;
      return new Passage(
          first.piece(), first.first(), carriers.get(carriers.size() - 1).chords.last());
    }
  }

  /** The figures of one thing. */
  private static final class Tally {
    long count;
    int pieces;
    final Map<Integer, Long> carriers = new TreeMap<>();
    final Map<Signs.Spelled, Long> spellings = new HashMap<>();

    Tally add(Tally other) {
      count += other.count;
      pieces += other.pieces;
      other.carriers.forEach((step, times) -> carriers.merge(step, times, Long::sum));
      other.spellings.forEach((spelled, times) -> spellings.merge(spelled, times, Long::sum));
      return this;
    }

    /** The commonest, and of equals the one with the fewest accidentals. */
    Signs.Spelled spelled() {
      return Collections.min(
          spellings.keySet(),
          Comparator.<Signs.Spelled>comparingLong(own -> -spellings.getOrDefault(own, 0L))
              .thenComparingInt(own -> Math.abs(own.aboveTonic()))
              .thenComparingInt(Signs.Spelled::aboveTonic)
              .thenComparingInt(Signs.Spelled::aboveRoot));
    }
  }

  private final Counting counting;
  private final Corpus corpus;
  private final EncodedChanges changes;
  private final CountedSteps steps;
  private final Signs<S> signs;

  /** For each piece the chords over which to count, unless it is all of them. */
  private final Optional<Map<Piece, BitSet>> chosen;

  /** Those of all the groups, so that each spells a row alike. */
  private final Map<Thing<S>, Tally> overall = new HashMap<>();

  private final Map<String, int[]> members;
  private final List<Counted> groups;

  private SignCounts(
      KnowledgeBase base,
      Counting counting,
      IntStream pieces,
      Function<CountedSteps, Signs<S>> signs) {
    this.counting = counting;
    corpus = base.corpus();
    changes = counting.localKeys() ? base.symbols().withLocalKeys() : base.symbols();
    steps = new CountedSteps(changes, counting);
    this.signs = signs.apply(steps);
    Progression.Frame frame =
        counting.localKeys() ? Progression.Frame.LOCAL_KEY : Progression.Frame.HOME_KEY;
    chosen = counting.progression().map(text -> covered(ProgressionSearch.find(base, text, frame)));
    members = CountedGroup.members(corpus, pieces, counting.label());
    groups =
        members.entrySet().stream()
            .map(group -> new Counted(group.getKey(), group.getValue()))
            .toList();
    groups.forEach(group -> addAll(overall, group.tallies));
  }

  /**
   * Says which pieces have nothing of the kind to count. Those without notes are in no group of a
   * melody's count.
   */
  public static SignCounts<?> of(KnowledgeBase base, Counting counting, Consumer<String> warnings) {
    Corpus corpus = base.corpus();
    IntStream all = IntStream.range(0, corpus.size());
    if (counting.kind() == Counting.Kind.MARKS) {
      checkMarks(corpus, counting.mark(), warnings);
      return new SignCounts<>(base, counting, all, steps -> new MarkSigns(counting.mark()));
    }
    int[] sung = all.filter(index -> corpus.piece(index).hasNotes()).toArray();
    if (sung.length == 0) {
      warnings.accept(
          "no piece has notes, so there is no melody to count; scores, lead sheets, ABC and MIDI have them");
    } else if (sung.length < corpus.size()) {
      warnings.accept(
          Numbers.count(corpus.size() - sung.length, "piece") + " without notes left out");
    }
    long upbeats =
        IntStream.of(sung)
            .mapToObj(index -> corpus.piece(index).texture().orElseThrow())
            .filter(notes -> notes.firstFrom(notes.start(0)) > 0)
            .count();
    if (upbeats > 0) {
      warnings.accept(
          "notes before the first chord are not counted, in " + Numbers.count(upbeats, "piece"));
    }
    return new SignCounts<>(
        base, counting, IntStream.of(sung), steps -> new MelodySigns(steps, counting.localKeys()));
  }

  private static void checkMarks(
      Corpus corpus, Optional<String> wanted, Consumer<String> warnings) {
    Set<String> names =
        corpus.pieces().parallelStream()
            .flatMap(piece -> MarkSigns.all(piece).stream())
            .map(Mark::name)
            .collect(Collectors.toCollection(TreeSet::new));
    if (names.isEmpty()) {
      warnings.accept(
          "no piece has marks or sections; analyses have them, and --marks adds your own");
    } else if (wanted.isPresent() && !names.contains(wanted.get())) {
      warnings.accept(
          "no piece has a mark called "
              + wanted.get()
              + "; the marks are "
              + String.join(", ", names));
    }
  }

  private static Map<Piece, BitSet> covered(Findings found) {
    Map<Piece, BitSet> chords = new HashMap<>();
    found
        .matches()
        .forEach(
            match ->
                chords
                    .computeIfAbsent(match.piece(), fresh -> new BitSet())
                    .set(match.first(), match.last() + 1));
    return chords;
  }

  /** For each group, the chords under each note or mark that a row counts there. */
  public Map<String, List<Passage>> passages(String row) {
    Set<Thing<S>> named =
        overall.keySet().stream()
            .filter(thing -> written(thing).equals(row))
            .collect(Collectors.toSet());
    return CountedGroup.passages(
        members,
        piece ->
            occurrences(piece).stream()
                .filter(occurrence -> named.contains(occurrence.thing))
                .map(Occurrence::passage)
                .toList());
  }

  public Frequencies frequencies() {
    List<Frequencies.Gap> differences = List.of();
    if (groups.size() == 2) {
      List<Thing<S>> common =
          overall.entrySet().stream()
              .filter(entry -> entry.getValue().pieces >= CountedGroup.FEWEST_COMPARED)
              .map(Map.Entry::getKey)
              .sorted(Comparator.comparing(this::written))
              .toList();
      differences = groups.get(0).against(groups.get(1), common, counting.limit());
    }
    return new Frequencies(
        counting, groups.stream().map(Counted::group).toList(), List.of(), differences);
  }

  private void addAll(Map<Thing<S>, Tally> sums, Map<Thing<S>, Tally> more) {
    more.forEach((thing, tally) -> sums.computeIfAbsent(thing, fresh -> new Tally()).add(tally));
  }

  /** All that is counted in a piece, in order. */
  private List<Occurrence<S>> occurrences(int index) {
    Piece piece = corpus.piece(index);
    List<Occurrence<S>> occurrences = new ArrayList<>();
    Optional<BitSet> wanted = chosen.map(all -> all.getOrDefault(piece, new BitSet()));
    if (wanted.filter(BitSet::isEmpty).isPresent()) {
      return occurrences;
    }
    boolean apart = counting.level() != Counting.Level.ANY;
    Function<Passage, List<Signs.Met<S>>> over = signs.in(piece);
    Map<Integer, Occurrence<S>> bySource = new HashMap<>();
    int[] starts = piece.changes();
    for (int change = 0; change < starts.length; change++) {
      if (wanted.isPresent() && !wanted.get().get(starts[change])) {
        continue;
      }
      int step = steps.numbers[changes.of(index)[change]];
      int end = change + 1 < starts.length ? starts[change + 1] : piece.size();
      for (Passage chords : kept(piece, starts[change], end)) {
        for (Signs.Met<S> met : over.apply(chords)) {
          Occurrence<S> occurrence = bySource.get(met.source());
          if (occurrence == null || apart) {
            occurrence =
                new Occurrence<>(new Thing<>(apart ? step : ANY, met.sign()), new ArrayList<>());
            occurrences.add(occurrence);
            bySource.put(met.source(), occurrence);
          }
          Signs.Spelled spelled =
              apart ? met.spelled() : new Signs.Spelled(met.spelled().aboveTonic(), 0);
          // A note that is held into another key keeps the degree on which it began.
          if (occurrence.thing.sign.equals(met.sign())) {
            occurrence.carriers.add(new Carrier(chords, step, spelled));
          }
        }
      }
    }
    return occurrences;
  }

  /** A change less what is left out of it, which may lie beside a real silence or between two. */
  private static List<Passage> kept(Piece piece, int start, int end) {
    List<Passage> runs = new ArrayList<>();
    int first = start;
    for (int at = start; at <= end; at++) {
      if (at == end || piece.isLeftOut(at)) {
        if (first < at) {
          runs.add(new Passage(piece, first, at - 1));
        }
        first = at + 1;
      }
    }
    return runs;
  }

  private Map<Thing<S>, Tally> tallies(int index) {
    Map<Thing<S>, Tally> tallies = new HashMap<>();
    for (Occurrence<S> occurrence : occurrences(index)) {
      Tally tally = tallies.computeIfAbsent(occurrence.thing, fresh -> new Tally());
      tally.pieces = 1;
      tally.count++;
      for (Carrier carrier : occurrence.carriers) {
        tally.carriers.merge(carrier.step, 1L, Long::sum);
        tally.spellings.merge(carrier.spelled, 1L, Long::sum);
      }
    }
    return tallies;
  }

  private String chord(int step) {
    return switch (step) {
      case ANY -> "?";
      case CountedSteps.SILENCE -> "N.C.";
      default -> steps.numeral(step);
    };
  }

  private Signs.Spelled spelled(Thing<S> thing) {
    return Objects.requireNonNull(overall.get(thing)).spelled();
  }

  private String written(Thing<S> thing) {
    return signs.written(chord(thing.step), thing.sign, spelled(thing));
  }

  /** Such as {@code on I 71%, i 25%, V 4%}. */
  private String carriers(Tally tally) {
    double total = tally.carriers.values().stream().mapToLong(times -> times).sum();
    return tally.carriers.entrySet().stream()
        .sorted(Map.Entry.<Integer, Long>comparingByValue().reversed())
        .limit(CARRIERS_NAMED)
        .map(
            carrier ->
                chord(carrier.getKey()) + " " + Numbers.wholePercent(carrier.getValue() / total))
        .collect(Collectors.joining(", ", total == 0 ? "" : "on ", ""));
  }

  private final class Counted implements CountedGroup<Thing<S>> {
    final String value;
    final int size;
    final Map<Thing<S>, Tally> tallies;
    final long total;

    Counted(String value, int[] pieces) {
      this.value = value;
      size = pieces.length;
      tallies =
          IntStream.of(pieces)
              .parallel()
              .mapToObj(SignCounts.this::tallies)
              .collect(HashMap::new, SignCounts.this::addAll, SignCounts.this::addAll);
      total = tallies.values().stream().mapToLong(tally -> tally.count).sum();
    }

    private Tally tally(Thing<S> thing) {
      return tallies.getOrDefault(thing, new Tally());
    }

    @Override
    public int size() {
      return size;
    }

    @Override
    public int piecesWith(Thing<S> thing) {
      return tally(thing).pieces;
    }

    @Override
    public Frequencies.Row row(Thing<S> thing) {
      Tally tally = tally(thing);
      Map<String, String> parts =
          new TreeMap<>(signs.parts(thing.sign, spelled(thing), thing.step >= 0));
      parts.put("chord", chord(thing.step));
      String inChord = parts.getOrDefault("inChord", "");
      String name = inChord.isEmpty() ? "" : inChord + " of the chord";
      return new Frequencies.Row(
          List.of(written(thing)),
          thing.step == ANY ? carriers(tally) : name,
          tally.count,
          total == 0 ? 0 : (double) tally.count / total,
          tally.pieces,
          Collections.unmodifiableMap(parts));
    }

    Frequencies.Group group() {
      List<Frequencies.Row> rows =
          tallies.keySet().stream()
              .map(this::row)
              .sorted(
                  Comparator.comparingLong((Frequencies.Row row) -> -row.count())
                      .thenComparingInt(row -> -row.pieces())
                      .thenComparing(row -> row.numerals().get(0)))
              .limit(counting.limit())
              .toList();
      return new Frequencies.Group(value, size, total, rows, List.of());
    }
  }
}
