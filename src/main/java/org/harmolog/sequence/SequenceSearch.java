package org.harmolog.sequence;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.harmolog.grammar.Lattice;
import org.harmolog.inference.LogScores;
import org.harmolog.music.Chord;
import org.jspecify.annotations.Nullable;

/**
 * Finds the likeliest paths through a lattice by the sequence model and the confidences. A beam
 * search reads from left to right. The best path is then changed one place at a time, so that what
 * a piece plays later also speaks for an earlier chord.
 */
public final class SequenceSearch {
  private static final int LEAST_BEAM = 64;

  /** A narrower beam serves a lattice whose places times the beam would be more than this. */
  private static final int MOST_STATES = 40_000;

  /** The most chords that the changing of single places may predict. */
  private static final long MOST_PREDICTIONS = 400_000;

  private static final int SWEEPS = 3;

  /**
   * One candidate for each place, and the sum of the model's log probabilities and the evidence.
   */
  public record Path(List<Lattice.Candidate> candidates, double score) {
    public List<Chord> chords() {
      return candidates.stream().map(Lattice.Candidate::chord).toList();
    }
  }

  /** A beginning of a path. Beginnings share their earlier parts. */
  private record Partial(
      @Nullable Partial before, Lattice.Candidate last, int chord, double score) {}

  private final SequenceModel model;
  private final Lattice lattice;
  private final IntPredicate open;

  /**
   * {@code open} tells the places at which any chord was allowed. There a chord stands for its
   * triad, so its form is not scored.
   */
  public SequenceSearch(SequenceModel model, Lattice lattice, IntPredicate open) {
    this.model = model;
    this.lattice = lattice;
    this.open = open;
  }

  /** At least so many of the best paths, if there are that many, the best first. */
  public List<Path> best(int count) {
    int width = Math.max(Math.max(count, 4), Math.min(LEAST_BEAM, MOST_STATES / lattice.size()));
    Map<List<Lattice.Candidate>, Double> scores = new LinkedHashMap<>();
    beam(width).forEach(path -> scores.put(path.candidates, path.score));
    improve(scores);
    return scores.entrySet().stream()
        .map(entry -> new Path(entry.getKey(), entry.getValue()))
        .sorted(Comparator.comparingDouble(path -> -path.score))
        .limit(width)
        .toList();
  }

  private List<Path> beam(int width) {
    List<Partial> beam = new ArrayList<>(extensions(null, 0));
    for (int place = 1; place <= lattice.size(); place++) {
      beam.sort(Comparator.comparingDouble(partial -> -partial.score));
      List<Partial> kept = beam.subList(0, Math.min(width, beam.size()));
      if (place == lattice.size()) {
        return kept.stream().map(SequenceSearch::path).toList();
      }
      beam = new ArrayList<>();
      for (Partial partial : kept) {
        beam.addAll(extensions(partial, place));
      }
    }
    throw new IllegalArgumentException("a lattice has at least one place");
  }

  private static Path path(Partial last) {
    List<Lattice.Candidate> candidates = new ArrayList<>();
    for (Partial partial = last; partial != null; partial = partial.before) {
      candidates.add(partial.last);
    }
    Collections.reverse(candidates);
    return new Path(candidates, last.score);
  }

  private List<Partial> extensions(@Nullable Partial before, int place) {
    int[] chords = new int[Math.min(place, SequenceModel.MEMORY)];
    Partial earlier = before;
    for (int i = chords.length - 1; i >= 0; i--) {
      chords[i] = requireNonNull(earlier).chord;
      earlier = earlier.before;
    }
    SequenceModel.Prediction prediction = model.after(chords, chords.length, place);
    List<Partial> extensions = new ArrayList<>();
    for (Lattice.Candidate candidate :
        lattice.isOpen(place) ? distinct(place, before, prediction) : lattice.places().get(place)) {
      int chord = Words.chord(candidate.chord());
      extensions.add(
          new Partial(
              before,
              candidate,
              chord,
              (before == null ? 0 : before.score)
                  + terms(prediction, chord, place).sum()
                  + candidate.evidence()));
    }
    return extensions;
  }

  /** For a {@code ?}: the likeliest form of each word, but for the words of its neighbours. */
  private Collection<Lattice.Candidate> distinct(
      int place, @Nullable Partial before, SequenceModel.Prediction prediction) {
    Map<Integer, Lattice.Candidate> best = new LinkedHashMap<>();
    Map<Integer, Double> forms = new HashMap<>();
    for (Lattice.Candidate candidate : lattice.places().get(place)) {
      int chord = Words.chord(candidate.chord());
      double form = prediction.terms(chord).form();
      if (form > forms.getOrDefault(model.word(chord), LogScores.IMPOSSIBLE)) {
        forms.put(model.word(chord), form);
        best.put(model.word(chord), candidate);
      }
    }
    if (before != null) {
      best.remove(model.word(before.chord));
    }
    if (place + 1 < lattice.size() && lattice.places().get(place + 1).size() == 1) {
      best.remove(model.word(Words.chord(lattice.places().get(place + 1).get(0).chord())));
    }
    return best.values();
  }

  private SequenceModel.Terms terms(SequenceModel.Prediction prediction, int chord, int place) {
    SequenceModel.Terms terms = prediction.terms(chord);
    return open.test(place) ? new SequenceModel.Terms(terms.style(), terms.memory(), 0) : terms;
  }

  /** The model's terms at each place of a path. */
  public List<SequenceModel.Terms> terms(List<Chord> path) {
    int[] chords = path.stream().mapToInt(Words::chord).toArray();
    return IntStream.range(0, chords.length)
        .mapToObj(place -> terms(model.after(chords, place, place), chords[place], place))
        .toList();
  }

  private double score(List<Lattice.Candidate> path) {
    return terms(path.stream().map(Lattice.Candidate::chord).toList()).stream()
            .mapToDouble(SequenceModel.Terms::sum)
            .sum()
        + path.stream().mapToDouble(Lattice.Candidate::evidence).sum();
  }

  /** Adds the paths that differ from the best at one listed place, until none is better. */
  private void improve(Map<List<Lattice.Candidate>, Double> scores) {
    int[] listed =
        IntStream.range(0, lattice.size())
            .filter(place -> !lattice.isOpen(place) && lattice.places().get(place).size() > 1)
            .toArray();
    long perSweep =
        (long) lattice.size()
            * IntStream.of(listed).map(place -> lattice.places().get(place).size()).sum();
    List<Lattice.Candidate> best = scores.keySet().iterator().next();
    for (int sweep = 1; sweep <= SWEEPS && sweep * perSweep <= MOST_PREDICTIONS; sweep++) {
      for (int place : listed) {
        for (Lattice.Candidate candidate : lattice.places().get(place)) {
          List<Lattice.Candidate> changed = new ArrayList<>(best);
          changed.set(place, candidate);
          if (scores.computeIfAbsent(changed, this::score) > requireNonNull(scores.get(best))) {
            best = changed;
          }
        }
      }
    }
  }
}
