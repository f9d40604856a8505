package org.harmolog.recognize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.harmolog.explain.Claim;
import org.harmolog.format.Voices;
import org.harmolog.grammar.Lattice;
import org.harmolog.inference.LogScores;
import org.harmolog.inference.SemiMarkov;
import org.harmolog.io.InputException;
import org.harmolog.music.Chord;
import org.harmolog.music.Event;
import org.harmolog.music.Piece;
import org.harmolog.sequence.SequenceSearch;
import org.harmolog.steering.UserRule;
import org.harmolog.steering.UserRules;

/**
 * Chooses a transcription's chords again under a user's rules. Its keys stay as they were found, so
 * a rule about degrees cannot be evaded by hearing another key.
 */
final class SteeredReading {
  /** A smaller term comes from rounding. */
  private static final double NOTHING = 1e-4;

  private final Transcription found;
  private final SlotScores scores;
  private final OfferedChords offered;

  /** With a chord for each slot: those that were found, and those that the rules lead to. */
  private final Piece outline;

  private final Piece chosen;
  private final int[] labels;
  private final List<SemiMarkov.Segment> runs = new ArrayList<>();

  private SteeredReading(Transcription found, SlotScores scores, UserRules rules) {
    this.found = found;
    this.scores = scores;
    Piece piece = found.piece();
    int[] starts = scores.starts();
    List<Event> events = new ArrayList<>();
    for (int index = 0; index < piece.size(); index++) {
      for (int slot = starts[index]; slot < starts[index + 1]; slot++) {
        events.add(
            new Event(piece.chord(index), scores.place(slot, slot + 1, piece.localKey(index))));
      }
    }
    outline = noted(found, piece(events));
    offered = new OfferedChords(scores, piece, outline, rules);
    List<Lattice.Candidate> path =
        new SequenceSearch(offered.choices()).bestFirstOrder().candidates();
    labels =
        IntStream.range(0, path.size()).map(slot -> offered.label(slot, path.get(slot))).toArray();
    chosen =
        outline.withEvents(
            IntStream.range(0, path.size())
                .mapToObj(slot -> new Event(path.get(slot).chord(), outline.place(slot)))
                .toList());
    int[] changes = chosen.changes();
    for (int i = 0; i < changes.length; i++) {
      runs.add(
          new SemiMarkov.Segment(
              changes[i],
              i + 1 < changes.length ? changes[i + 1] : labels.length,
              labels[changes[i]]));
    }
  }

  /** The transcription under the rules, whose reasons have the rules' terms. */
  static Transcription of(Transcription found, UserRules rules) {
    Piece whole = noted(found, found.piece());
    boolean weighted =
        !rules.placed().isEmpty() || !rules.patterns().stream().allMatch(UserRule::isHard);
    if (!weighted && rules.allow(whole)) {
      return found.explainedBy(
          rules,
          (index, rival) ->
              RuleTerms.added(found.explain(index, rival), rules, whole, index, index + 1));
    }
    SlotScores scores =
        found
            .scores()
            .orElseThrow(
                () ->
                    new InputException(
                        whole.origin().file(),
                        0,
                        "this model has no scores by which rules could choose other chords; take the default model"));
    return new SteeredReading(found, scores, rules).transcription(rules);
  }

  private static Piece noted(Transcription found, Piece piece) {
    return found
        .score()
        .map(source -> piece.withNotes(() -> Voices.separated(source.score())))
        .orElse(piece);
  }

  private Piece piece(List<Event> events) {
    return new Piece(
        found.piece().title(), Map.of(), found.piece().homeKey(), found.piece().origin(), events);
  }

  private Transcription transcription(UserRules rules) {
    if (chosen.events().equals(outline.events())) {
      int[] starts = scores.starts();
      return found.explainedBy(
          rules,
          (index, rival) ->
              RuleTerms.added(
                  found.explain(index, rival), rules, outline, starts[index], starts[index + 1]));
    }
    Piece piece =
        piece(
            runs.stream()
                .map(
                    run ->
                        new Event(
                            chosen.chord(run.start()),
                            scores.place(run.start(), run.end(), outline.localKey(run.start()))))
                .toList());
    // The search sees a chord's length as the sum of its slots, which rounding can make another.
    if (!rules.allow(noted(found, piece))) {
      throw new InputException(
          piece.origin().file(),
          0,
          "no chords were found that keep the rules as they are written out; leave lengths and sections out of the rules");
    }
    Transcription read = scores.read(piece, runs);
    return read.explainedBy(
        rules,
        (index, rival) -> {
          SemiMarkov.Segment run = runs.get(index);
          return RuleTerms.added(
              compare(read, index, rival.orElseGet(() -> rival(run))),
              rules,
              chosen,
              run.start(),
              run.end());
        });
  }

  /** The chord that the rules overruled there, or else the runner-up. */
  private Chord rival(SemiMarkov.Segment run) {
    Chord own = chosen.chord(run.start());
    Chord heard = outline.chord((run.start() + run.end() - 1) / 2);
    if (!heard.equals(own)) {
      return heard;
    }
    List<Chord> vocabulary = offered.vocabulary(outline.localKey(run.start()));
    double[] totals = totals(run);
    Arrays.setAll(
        totals,
        label ->
            label == run.label() || vocabulary.get(label).equals(own)
                ? LogScores.IMPOSSIBLE
                : totals[label]);
    return vocabulary.get(LogScores.best(totals));
  }

  /** The score of each label over a run, with the chords on both sides held. */
  private double[] totals(SemiMarkov.Segment run) {
    double[] totals = scores.alone(run.start()).clone();
    for (int slot = run.start() + 1; slot < run.end(); slot++) {
      double[] alone = scores.alone(slot);
      for (int label = 0; label < totals.length; label++) {
        totals[label] += alone[label] + scores.link(slot, label, label);
      }
    }
    for (int label = 0; label < totals.length; label++) {
      totals[label] +=
          run.start() == 0 ? 0 : scores.link(run.start(), labels[run.start() - 1], label);
      totals[label] +=
          run.end() == labels.length ? 0 : scores.link(run.end(), label, labels[run.end()]);
    }
    return totals;
  }

  /** The model's reasons, made up to the margin by which the search judged. */
  private Comparison compare(Transcription read, int index, Chord rival) {
    Comparison own = read.explain(index, Optional.of(rival));
    SemiMarkov.Segment run = runs.get(index);
    int label = scores.label(rival, outline.localKey(run.start()));
    double[] totals = totals(run);
    double rest = label < 0 ? 0 : totals[run.label()] - totals[label] - own.margin().share();
    return Double.isFinite(rest) && Math.abs(rest) > NOTHING
        ? own.with(List.of(Claim.of(scores.remainder(), "", rest)), List.of())
        : own;
  }
}
