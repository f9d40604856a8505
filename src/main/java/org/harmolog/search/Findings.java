package org.harmolog.search;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.knowledge.MatchProbability;
import org.harmolog.music.Note;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.harmolog.pattern.table.EncodedChanges;
import org.harmolog.pattern.table.LabelSets;
import org.jspecify.annotations.Nullable;

/**
 * Where a progression occurs. It has one match for each chord at which it can start, so matches may
 * overlap.
 */
public final class Findings {
  /** Labels with more values than this, such as composers, are not broken down unless asked for. */
  private static final int MOST_VALUES = 12;

  /**
   * The posteriors of a recording do not know of a wrong key, or of a sound that misleads them
   * throughout. In held-out songs, matches were right this share as often as the posteriors said.
   */
  private static final double TRUST = 0.83;

  /** How many of the pieces with one value of a label hold the progression. */
  public record Share(String value, int matched, int pieces) {
    public double share() {
      return (double) matched / pieces;
    }
  }

  /** A chord beside the matches, or {@code ^} or {@code $} for the edge of the piece. */
  public record Neighbour(String chord, int count, double probability) {}

  private final KnowledgeBase base;
  private final Map<Piece, Optional<MatchProbability.Occurrence>> occurrences = new HashMap<>();
  private final EncodedChanges symbols;
  private final int searched;
  private int @Nullable [] matched;
  private final Progression progression;
  private final List<ProgressionSearch.Part> parts;

  Findings(
      KnowledgeBase base,
      EncodedChanges symbols,
      Progression progression,
      List<ProgressionSearch.Part> parts) {
    this.base = base;
    this.symbols = symbols;
    this.searched = base.corpus().size();
    this.progression = progression;
    this.parts = parts;
  }

  public Progression progression() {
    return progression;
  }

  public int searched() {
    return searched;
  }

  /** Whether any piece that was searched is only a part of one. */
  public boolean searchedParts() {
    return symbols.hasParts();
  }

  /** The number of pieces with a match. */
  public int pieces() {
    return IntStream.of(matchedBySet()).sum();
  }

  /** For each set of labels, the number of pieces with a match. */
  private int[] matchedBySet() {
    if (matched == null) {
      LabelSets labels = symbols.labels();
      matched = new int[labels.sizes.length];
      for (ProgressionSearch.Part part : parts) {
        for (int at = 0; at < part.size; at += 3) {
          matched[labels.ofPieces[part.matches[at]]] +=
              at > 0 && part.matches[at - 3] == part.matches[at] ? 0 : 1;
        }
      }
    }
    return matched;
  }

  public int count() {
    return parts.stream().mapToInt(part -> part.size / 3).sum();
  }

  /** The number of matches in each piece of the corpus. */
  public int[] matchesByPiece() {
    int[] counts = new int[searched];
    for (ProgressionSearch.Part part : parts) {
      for (int at = 0; at < part.size; at += 3) {
        counts[part.matches[at]]++;
      }
    }
    return counts;
  }

  /** The number of a piece's changes that are not silence. */
  public int changesOf(int piece) {
    int count = 0;
    for (int change : symbols.of(piece)) {
      count += symbols.quality(change) == 0 ? 0 : 1;
    }
    return count;
  }

  /** The matches, in the order of the corpus. */
  public Stream<Passage> matches() {
    return parts.stream()
        .flatMap(
            part ->
                IntStream.range(0, part.size / 3)
                    .mapToObj(
                        i ->
                            symbols.passage(
                                part.matches[3 * i],
                                part.matches[3 * i + 1],
                                part.matches[3 * i + 2])));
  }

  /**
   * The probability that a match starts at about the first chord of this one, if the piece's chords
   * are uncertain and the progression is regular.
   */
  public OptionalDouble probability(Passage match) {
    Piece piece = match.piece();
    Optional<MatchProbability.Occurrence> found =
        piece
            .uncertainty()
            .flatMap(
                doubts ->
                    occurrences.computeIfAbsent(
                        piece, key -> new MatchProbability(base, piece).of(progression.pattern())));
    if (found.isEmpty()) {
      return OptionalDouble.empty();
    }
    List<Double> starts = found.get().starts();
    int[] own =
        IntStream.range(0, starts.size())
            .filter(slot -> piece.chordAt(slot) == match.first())
            .toArray();
    if (own.length == 0) {
      return OptionalDouble.of(0);
    }
    // In a recording the change may have come a beat sooner.
    int from = starts.size() == piece.size() ? own[0] : Math.max(0, own[0] - 1);
    double chance = IntStream.rangeClosed(from, own[own.length - 1]).mapToDouble(starts::get).sum();
    return OptionalDouble.of((piece.origin().heard() ? TRUST : 1) * Math.min(1, chance));
  }

  /** The shares for each label that divides the pieces into a few classes. */
  public Map<String, List<Share>> shares() {
    Map<String, List<Share>> all = new TreeMap<>();
    symbols.labels().sets.stream()
        .flatMap(labels -> labels.keySet().stream())
        .distinct()
        .filter(label -> !label.equals("fold"))
        .forEach(label -> all.put(label, shares(label)));
    all.values().removeIf(shares -> shares.size() < 2 || shares.size() > MOST_VALUES);
    return all;
  }

  /** The shares for the values of one label, the largest first. */
  public List<Share> shares(String label) {
    Map<String, Share> shares = new TreeMap<>();
    LabelSets labels = symbols.labels();
    for (int set = 0; set < labels.sizes.length; set++) {
      String value = labels.sets.get(set).get(label);
      if (value != null) {
        shares.merge(
            value,
            new Share(value, matchedBySet()[set], labels.sizes[set]),
            (a, b) -> new Share(value, a.matched() + b.matched(), a.pieces() + b.pieces()));
      }
    }
    return shares.values().stream()
        .sorted(Comparator.comparingDouble(share -> -share.share()))
        .toList();
  }

  /** What follows the matches, the likeliest first. */
  public List<Neighbour> next() {
    return neighbours(part -> part.next, "$");
  }

  /** What comes before the matches, the likeliest first. */
  public List<Neighbour> before() {
    return neighbours(part -> part.before, "^");
  }

  private List<Neighbour> neighbours(
      Function<ProgressionSearch.Part, Neighbours> side, String edge) {
    Neighbours chords = new Neighbours(symbols, progression);
    parts.stream().map(side).forEach(chords::addAll);
    Map<String, Integer> counts = new TreeMap<>(Map.of(edge, chords.edges()));
    chords.forEach(
        (chord, count) ->
            counts.merge(
                progression
                    .namedFrom()
                    .map(from -> chord.transposed(Note.C.upTo(from)).toString())
                    .orElseGet(() -> base.numeralOf(chord)),
                count,
                Integer::sum));
    int total = count();
    return counts.entrySet().stream()
        .filter(entry -> entry.getValue() > 0)
        .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
        .map(
            entry ->
                new Neighbour(entry.getKey(), entry.getValue(), (double) entry.getValue() / total))
        .toList();
  }

  /**
   * The matches in at most {@code limit} pieces, after those in the first {@code offset} that have
   * any.
   */
  public List<Passage> page(int offset, int limit) {
    List<Piece> page = matches().map(Passage::piece).distinct().skip(offset).limit(limit).toList();
    return matches()
        .dropWhile(match -> !page.contains(match.piece()))
        .takeWhile(match -> page.contains(match.piece()))
        .toList();
  }
}
