package org.harmolog.sequence;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.harmolog.grammar.Lattice;
import org.harmolog.music.Chord;
import org.harmolog.music.Piece;
import org.harmolog.steering.PlaceRule;
import org.harmolog.steering.UserRules;

/**
 * What {@link SequenceSearch} chooses from, and by what it scores.
 *
 * @param outline has a chord for each slot, of which only the place and the local key count, and
 *     any notes
 * @param lattice the candidates of each slot, with the score that each has by itself
 * @param history how the whole sequence so far predicts the next chord
 * @param ties for a slot, an earlier one whose chord it must have. They give way if no sequence can
 *     keep them.
 */
public record Choices(
    Piece outline,
    Lattice lattice,
    Links links,
    Optional<History> history,
    Map<Integer, Integer> ties,
    UserRules rules) {
  /**
   * The part of the sequence model.
   *
   * @param share what its log probabilities are multiplied by
   * @param scoresHolds whether a slot that keeps the chord before it is scored, as an unlikely
   *     event
   * @param open the slots at which any chord was allowed. There a chord stands for its triad, so
   *     its form counts only against the usual form, and no form is offered that would make no
   *     difference.
   */
  public record History(
      SequenceModel model, double share, boolean scoresHolds, IntPredicate open) {}

  /** Candidates that are scored by themselves alone. */
  public static Choices of(Piece outline, Lattice lattice) {
    return new Choices(outline, lattice, Links.NONE, Optional.empty(), Map.of(), UserRules.NONE);
  }

  public Choices with(Lattice other) {
    return new Choices(outline, other, links, history, ties, rules);
  }

  public Choices with(Links other) {
    return new Choices(outline, lattice, other, history, ties, rules);
  }

  public Choices with(History other) {
    return new Choices(outline, lattice, links, Optional.of(other), ties, rules);
  }

  public Choices with(UserRules other) {
    return new Choices(outline, lattice, links, history, ties, other);
  }

  public Choices tied(Map<Integer, Integer> slots) {
    return new Choices(outline, lattice, links, history, slots, rules);
  }

  int size() {
    return lattice.size();
  }

  Lattice.Candidate candidate(int slot, int index) {
    return lattice.places().get(slot).get(index);
  }

  Chord chord(int slot, int index) {
    return candidate(slot, index).chord();
  }

  List<List<Chord>> chords() {
    return lattice.places().stream()
        .map(place -> place.stream().map(Lattice.Candidate::chord).toList())
        .toList();
  }

  /** All that depends on a candidate and the one before it alone. At the first slot that is -1. */
  double step(int slot, int before, int candidate) {
    double score =
        candidate(slot, candidate).evidence()
            + (slot == 0 ? 0 : links.score(slot, before, candidate));
    for (PlaceRule rule : rules.placed()) {
      score +=
          rule.at(
              outline, slot, slot == 0 ? null : chord(slot - 1, before), chord(slot, candidate));
    }
    return score;
  }
}
