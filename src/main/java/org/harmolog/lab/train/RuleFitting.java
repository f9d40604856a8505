package org.harmolog.lab.train;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.grammar.Lattice;
import org.harmolog.inference.LogScores;
import org.harmolog.inference.Optimizer;
import org.harmolog.io.Problem;
import org.harmolog.music.Chord;
import org.harmolog.music.Event;
import org.harmolog.music.Piece;
import org.harmolog.sequence.SequenceModel;
import org.harmolog.sequence.Words;
import org.harmolog.steering.RuleCounts;
import org.harmolog.steering.UserRules;
import org.harmolog.theory.Spelling;
import org.harmolog.workspace.Workspace;

/**
 * Fits the weights of a user's rules by pseudo-likelihood (Besag, 1975): each change of each piece
 * is to be likely given all the others. The sequence model's score is a fixed part of that, so a
 * weight says what the pieces do beyond their style.
 */
final class RuleFitting {
  /** The precision of the prior, by which a weight is expected within about 2 of the given one. */
  private static final double PRIOR = 0.25;

  private static final int ITERATIONS = 200;

  /** The sequence model is asked about so many chords after one that is replaced. */
  private static final int FOLLOWERS = 3;

  /** A rival that the model expects less than this, in log probability, is not followed further. */
  private static final double REMOTE = -9;

  /**
   * One change and its rivals.
   *
   * @param rivals for each difference from the counts of the rules that the piece has, the sequence
   *     model's log score of the chords that make it
   */
  private record Choice(Map<List<Double>, Double> rivals) {}

  private final Workspace workspace;
  private final UserRules counted;
  private final int size;
  private final List<Choice> choices = new ArrayList<>();

  /** The rules have the weight 1. Their weights are numbered with the patterns first. */
  RuleFitting(Workspace workspace, UserRules counted) {
    this.workspace = workspace;
    this.counted = counted;
    size = counted.patterns().size() + counted.placed().size();
  }

  /** Takes in every so many of the changes of a piece. */
  void add(Piece piece, int stride) {
    int[] sounding = Lattice.sounding(piece);
    if (sounding.length < 2) {
      return;
    }
    List<Chord> candidates = candidates(piece);
    Optional<RuleCounts> counts = RuleCounts.of(piece, candidates, counted);
    if (counts.isEmpty()) {
      workspace.warn(
          new Problem(
              piece.title(),
              0,
              "left out, since a chord is held for too long for rules about timing"));
      return;
    }
    SequenceModel model = workspace.analysis().expectations().model(piece, IntStream.of(sounding));
    int[] codes = IntStream.of(sounding).map(index -> Words.chord(piece.chord(index))).toArray();
    for (int place = choices.size() % stride; place < codes.length; place += stride) {
      choices.add(choice(model, codes, place, candidates, counts.get(), sounding[place]));
    }
  }

  /** The piece's own chords, and those of a {@code ?} that sound otherwise. */
  private static List<Chord> candidates(Piece piece) {
    List<Chord> own = piece.events().stream().map(Event::chord).distinct().toList();
    Set<Integer> heard =
        own.stream().filter(Chord::hasRoot).map(Words::chord).collect(Collectors.toSet());
    Stream<Chord> others =
        Lattice.of(List.of()).withOpenEnd().places().get(0).stream()
            .map(candidate -> Spelling.onChart(candidate.chord(), piece.key()))
            .filter(chord -> !heard.contains(Words.chord(chord)));
    return Stream.concat(own.stream(), others).distinct().toList();
  }

  private Choice choice(
      SequenceModel model,
      int[] codes,
      int place,
      List<Chord> candidates,
      RuleCounts counts,
      int index) {
    List<Chord> allowed =
        candidates.stream()
            .filter(chord -> chord.hasRoot() && counts.mayReplace(index, chord))
            .toList();
    Map<Integer, Long> forms =
        allowed.stream().collect(Collectors.groupingBy(Words::chord, Collectors.counting()));
    SequenceModel.Prediction arrival = model.after(codes, place, place);
    Map<Integer, Double> scores = new HashMap<>();
    Map<List<Double>, Double> rivals = new LinkedHashMap<>();
    for (Chord chord : allowed) {
      int code = Words.chord(chord);
      double first = arrival.terms(code).sum();
      if (first > REMOTE || code == codes[place]) {
        // Inversions and spellings that the model cannot tell apart share its probability.
        double score =
            first
                + scores.computeIfAbsent(code, fresh -> following(model, codes, place, fresh))
                - Math.log(forms.getOrDefault(code, 1L));
        rivals.merge(
            counts.difference(index, chord),
            score,
            (one, other) -> LogScores.logSum(new double[] {one, other}));
      }
    }
    return new Choice(rivals);
  }

  private static double following(SequenceModel model, int[] codes, int place, int code) {
    int own = codes[place];
    codes[place] = code;
    double score = 0;
    for (int next = place + 1; next <= place + FOLLOWERS && next < codes.length; next++) {
      score += model.after(codes, next, next).terms(codes[next]).sum();
    }
    codes[place] = own;
    return score;
  }

  int places() {
    return choices.size();
  }

  /** Whether any rival would have changed a rule's count. If not, the pieces say nothing of it. */
  boolean bearsOn(int rule) {
    return choices.stream()
        .flatMap(choice -> choice.rivals.keySet().stream())
        .anyMatch(difference -> difference.get(rule) != 0);
  }

  /**
   * The likeliest weights, where each rule has that of its group, and the given ones are the prior.
   */
  double[] fit(int[] groups, double[] given) {
    double[] moves =
        Optimizer.minimise(
            (moved, gradient) -> {
              double[] weights =
                  IntStream.of(groups).mapToDouble(group -> given[group] + moved[group]).toArray();
              double[] slopes = new double[size];
              double loss = 0;
              for (Choice choice : choices) {
                loss += loss(choice, weights, slopes);
              }
              Arrays.fill(gradient, 0);
              IntStream.range(0, size).forEach(rule -> gradient[groups[rule]] += slopes[rule]);
              return loss;
            },
            given.length,
            PRIOR,
            ITERATIONS);
    return IntStream.range(0, given.length)
        .mapToDouble(group -> given[group] + moves[group])
        .toArray();
  }

  /**
   * The piece's own chord makes no difference, so but for a constant this is minus its log
   * probability.
   */
  private double loss(Choice choice, double[] weights, double[] slopes) {
    List<List<Double>> differences = List.copyOf(choice.rivals.keySet());
    double[] scores = choice.rivals.values().stream().mapToDouble(Double::doubleValue).toArray();
    for (int rival = 0; rival < scores.length; rival++) {
      for (int rule = 0; rule < size; rule++) {
        scores[rival] += weights[rule] * differences.get(rival).get(rule);
      }
    }
    double total = LogScores.logSum(scores);
    for (int rival = 0; rival < scores.length; rival++) {
      double share = Math.exp(scores[rival] - total);
      for (int rule = 0; rule < size; rule++) {
        slopes[rule] += share * differences.get(rival).get(rule);
      }
    }
    return total;
  }
}
