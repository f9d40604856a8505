package org.harmolog.count;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.harmolog.inference.FalseDiscoveries;
import org.harmolog.inference.Proportions;
import org.harmolog.music.Corpus;
import org.harmolog.music.Passage;
import org.harmolog.research.Frequencies;
import org.harmolog.select.PieceField;

/** The counts of some kind of thing in the pieces that have one value of a label. */
interface CountedGroup<T> {
  /** What is in fewer pieces than this is not compared. */
  int FEWEST_COMPARED = 5;

  /** The number of its pieces. */
  int size();

  /** The number of those that have a thing. */
  int piecesWith(T thing);

  Frequencies.Row row(T thing);

  /**
   * The indexes of some pieces by their values, the largest group first. Pieces that lack the label
   * are left out.
   */
  static Map<String, int[]> members(Corpus corpus, IntStream pieces, Optional<String> label) {
    Optional<PieceField> field = label.map(name -> PieceField.named(name, corpus));
    Map<String, IntStream.Builder> members = new TreeMap<>();
    pieces.forEach(
        index -> {
          Optional<String> value =
              field.isEmpty() ? Optional.of("all") : field.get().of(corpus.piece(index));
          value.ifPresent(
              own -> members.computeIfAbsent(own, fresh -> IntStream.builder()).add(index));
        });
    Map<String, int[]> groups = new LinkedHashMap<>();
    members.entrySet().stream()
        .map(group -> Map.entry(group.getKey(), group.getValue().build().toArray()))
        .sorted(Comparator.comparingInt(group -> -group.getValue().length))
        .forEach(group -> groups.put(group.getKey(), group.getValue()));
    return groups;
  }

  /** What the pieces of each group give, on all cores and in the order of the corpus. */
  static Map<String, List<Passage>> passages(
      Map<String, int[]> members, IntFunction<List<Passage>> inPiece) {
    Map<String, List<Passage>> groups = new LinkedHashMap<>();
    members.forEach(
        (value, pieces) ->
            groups.put(
                value,
                IntStream.of(pieces).parallel().mapToObj(inPiece).flatMap(List::stream).toList()));
    return groups;
  }

  /** At most so many of the things that set this group apart from another, the surest first. */
  default List<Frequencies.Gap> against(CountedGroup<T> other, List<T> things, int most) {
    double[] p =
        things.parallelStream()
            .mapToDouble(
                thing ->
                    Proportions.fisher(
                        piecesWith(thing), size(), other.piecesWith(thing), other.size()))
            .toArray();
    double[] q = FalseDiscoveries.qValues(p);
    return IntStream.range(0, p.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> p[i]))
        .limit(most)
        .map(i -> new Frequencies.Gap(row(things.get(i)), other.row(things.get(i)), p[i], q[i]))
        .toList();
  }
}
