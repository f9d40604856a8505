package org.harmolog.recognize.audio.logic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.harmolog.explain.Claim;
import org.harmolog.inference.LogScores;
import org.harmolog.inference.MapSolver;
import org.harmolog.io.InputException;
import org.harmolog.mln.Counterfactual;
import org.harmolog.mln.GroundNetwork;
import org.harmolog.music.Chord;
import org.harmolog.recognize.Comparison;
import org.harmolog.recognize.audio.AudioVocabulary;
import org.harmolog.recognize.audio.ChordDictionary;

/** Why a run of a Markov logic network chose one chord over another. */
final class LogicReasons {
  private static final int FORMULAS_SHOWN = 4;

  private final LogicRun run;

  LogicReasons(LogicRun run) {
    this.run = run;
  }

  /** For the run's steps from {@code from} up to {@code to}. */
  Comparison compare(int from, int to, Chord chord, Optional<Chord> asked) {
    int triad = asked.map(run.cues.triads()::find).orElseGet(() -> runnerUp(from, to));
    Chord rival = asked.orElseGet(() -> run.cues.triads().chord(triad));
    if (triad == ChordDictionary.OTHER) {
      throw new InputException(
          run.cues.prepared.recording().file(),
          0,
          "this model cannot hear "
              + rival
              + "; its triads are "
              + String.join(", ", run.cues.triads().shapes()));
    }
    if (triad == run.path[from] && run.forms.isPresent()) {

      int form =
          NetworkEvidence.FORMS.indexOf(
              NetworkEvidence.formName(AudioVocabulary.BUNDLED.chords().find(rival)));
      return new Comparison(chord, rival, margin(run.groundForms(), from, to, form), List.of());
    }
    return new Comparison(chord, rival, margin(run.groundTriads(), from, to, triad), List.of());
  }

  private int runnerUp(int from, int to) {
    double[] sums = new double[run.cues.triads().size()];
    Arrays.setAll(
        sums,
        triad ->
            triad == run.path[from]
                ? -1
                : IntStream.range(from, to)
                    .mapToDouble(step -> run.triads.chances(step)[triad])
                    .sum());
    return LogScores.best(sums);
  }

  /**
   * Against the best world that has a value at all these steps, by the headings of the formulas.
   */
  private Claim margin(GroundSteps ground, int from, int to, int value) {
    int[] given = ground.network.known();
    IntStream.range(from, to).forEach(step -> given[ground.variables[step]] = value);
    int[] other =
        new MapSolver(ground.network.graph(), given, run.effort)
            .near(ground.world)
            .orElseThrow(() -> ruledOut(run))
            .world;
    return margin(ground.network, ground.world, other);
  }

  static InputException ruledOut(LogicRun run) {
    return new InputException(
        run.cues.prepared.recording().file(), 0, "the network's hard formulas rule that chord out");
  }

  /** The terms by which one world beats another. */
  static Claim margin(GroundNetwork network, int[] best, int[] other) {
    Map<String, Map<Integer, List<Counterfactual.Term>>> topics = new LinkedHashMap<>();
    for (Counterfactual.Term term : Counterfactual.terms(network, best, other)) {
      String topic =
          term.topic().contains(":")
              ? term.topic().substring(0, term.topic().indexOf(':')).toLowerCase(Locale.ROOT)
              : "other";
      topics
          .computeIfAbsent(topic, name -> new LinkedHashMap<>())
          .computeIfAbsent(term.line(), line -> new ArrayList<>())
          .add(term);
    }
    Comparator<Claim> largestFirst = Comparator.comparingDouble(claim -> -Math.abs(claim.share()));
    List<Claim> parts = new ArrayList<>();
    topics.forEach(
        (topic, lines) -> {
          List<Claim> all =
              lines.values().stream().map(LogicReasons::claim).sorted(largestFirst).toList();
          List<Claim> shown = new ArrayList<>(all.subList(0, Math.min(FORMULAS_SHOWN, all.size())));
          if (shown.size() < all.size()) {
            shown.add(
                Claim.of(
                    "other formulas",
                    "",
                    all.stream().skip(shown.size()).mapToDouble(Claim::share).sum()));
          }
          parts.add(Claim.sum(topic, shown));
        });
    parts.sort(largestFirst);
    return Claim.sum("margin", parts);
  }

  /** One formula's groundings, named by its heading and by the constants that it quotes. */
  private static Claim claim(List<Counterfactual.Term> terms) {
    Counterfactual.Term first = terms.get(0);
    String heading = first.topic().substring(first.topic().indexOf(':') + 1).strip();
    String detail =
        Pattern.compile(
                "(?<!!)(?:Move|Degree|Pattern|Beat|Change|Novelty|Pace|Family|Strength)\\(.*?,\"?([^,\"]*)\"?\\)(?: |$)")
            .matcher(first.formula())
            .results()
            .map(found -> EvidenceWords.of(found.group(1)))
            .findFirst()
            .orElse("");
    return new Claim(
        heading.isEmpty() ? first.formula() : heading,
        first.formula(),
        true,
        List.of(),
        detail,
        terms.stream().mapToDouble(Counterfactual.Term::share).sum(),
        List.of());
  }
}
