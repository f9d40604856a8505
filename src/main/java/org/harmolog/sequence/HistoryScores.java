package org.harmolog.sequence;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.harmolog.music.Chord;
import org.jspecify.annotations.Nullable;

/** What the sequence model adds to the score of some choices. Without one, that is nothing. */
final class HistoryScores {
  private static final SequenceModel.Terms NOTHING = new SequenceModel.Terms(0, 0, 0);

  private final Choices choices;
  private final Choices.@Nullable History history;

  /** By slot and candidate, the chord as the model knows it, or -1 for silence. */
  private final int[][] codes;

  /** The guesses from one chord back, for the slot and the candidate that were last asked about. */
  private IntToDoubleFunction guesses = candidate -> 0;

  private List<Integer> guessed = List.of();

  HistoryScores(Choices choices) {
    this.choices = choices;
    history = choices.history().orElse(null);
    codes =
        choices.chords().stream()
            .map(place -> place.stream().mapToInt(HistoryScores::code).toArray())
            .toArray(int[][]::new);
  }

  private static int code(Chord chord) {
    return chord.hasRoot() ? Words.chord(chord) : -1;
  }

  boolean isOpen(int slot) {
    return history != null && history.open().test(slot);
  }

  int word(Chord chord) {
    return Objects.requireNonNull(history).model().word(Words.chord(chord));
  }

  /** The score of each candidate of a slot, after these candidates of the slots just before it. */
  IntToDoubleFunction after(List<Integer> path, int slot) {
    if (history == null) {
      return candidate -> 0;
    }
    int first = slot - path.size();
    int[] before =
        IntStream.range(first, slot).map(at -> codes[at][path.get(at - first)]).toArray();
    IntFunction<SequenceModel.Terms> terms = predictor(history, before, slot);
    double share = history.share();
    return candidate -> share * terms.apply(codes[slot][candidate]).sum();
  }

  /** The same from one chord back, which is all that a graph can know. */
  double guess(int slot, int before, int candidate) {
    if (history != null
        && (guessed.isEmpty() || guessed.get(0) != slot || guessed.get(1) != before)) {
      guessed = List.of(slot, before);
      guesses = after(slot == 0 ? List.of() : List.of(before), slot);
    }
    return guesses.applyAsDouble(candidate);
  }

  double score(List<Integer> path) {
    List<Chord> chords =
        IntStream.range(0, path.size())
            .mapToObj(slot -> choices.chord(slot, path.get(slot)))
            .toList();
    return history == null
        ? 0
        : history.share() * terms(chords).stream().mapToDouble(SequenceModel.Terms::sum).sum();
  }

  List<SequenceModel.Terms> terms(List<Chord> path) {
    Choices.History own = history;
    int[] all = path.stream().mapToInt(HistoryScores::code).toArray();
    return IntStream.range(0, all.length)
        .mapToObj(
            slot ->
                own == null
                    ? NOTHING
                    : predictor(
                            own,
                            Arrays.copyOfRange(all, Math.max(0, slot - SequenceModel.MEMORY), slot),
                            slot)
                        .apply(all[slot]))
        .toList();
  }

  private static IntFunction<SequenceModel.Terms> predictor(
      Choices.History history, int[] before, int slot) {
    int[] heard =
        IntStream.range(0, before.length)
            .filter(
                at ->
                    before[at] >= 0
                        && (history.scoresHolds() || at == 0 || before[at] != before[at - 1]))
            .map(at -> before[at])
            .toArray();
    SequenceModel.Prediction prediction = history.model().after(heard, heard.length, slot);
    boolean open = history.open().test(slot);
    return code -> {
      if (code < 0
          || (!history.scoresHolds() && before.length > 0 && code == before[before.length - 1])) {
        return NOTHING;
      }
      SequenceModel.Terms terms = prediction.terms(code);
      return open
          ? new SequenceModel.Terms(
              terms.style(), terms.memory(), terms.form() - prediction.usualForm(code))
          : terms;
    };
  }
}
