package org.harmolog.recognize.audio.logic;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.harmolog.explain.Claim;
import org.harmolog.inference.FactorGraph;
import org.harmolog.inference.LogScores;
import org.harmolog.recognize.audio.AudioVocabulary;
import org.harmolog.recognize.audio.ChordDictionary;
import org.harmolog.recognize.audio.StepScores;

/**
 * The chain of chords in a Markov logic network, with the keys of its best world held. A form can
 * only lose against the one that was settled, or a stray triad would pay for itself by letting a
 * seventh in.
 */
final class LogicScores implements StepScores {
  private static final int[] TRIAD_OF = AudioVocabulary.BUNDLED.triadOfEach();
  private static final int[] FORM_OF = AudioVocabulary.BUNDLED.formOfEach();
  private static final int FORMS = NetworkEvidence.FORMS.size();

  /** Gives the run that decides a step. */
  private final IntFunction<LogicRun> runs;

  private final ChordDictionary chords;
  private final int[] triadOf;

  /** Most steps have one of a few tables. */
  private final Map<DoubleBuffer, double[]> tables = new HashMap<>();

  /** The scores for one form after another, as they last were where a triad was held. */
  private double[] held = new double[FORMS * FORMS];

  LogicScores(IntFunction<LogicRun> runs) {
    this.runs = runs;
    boolean formed = runs.apply(0).forms.isPresent();
    chords = formed ? AudioVocabulary.BUNDLED.chords() : runs.apply(0).cues.triads();
    triadOf = formed ? TRIAD_OF : IntStream.range(0, chords.size()).toArray();
  }

  @Override
  public ChordDictionary chords() {
    return chords;
  }

  @Override
  public Step at(int step) {
    LogicRun run = runs.apply(step);
    int own = step - run.first;
    GroundSteps ground = run.groundTriads();
    FactorGraph graph = ground.network.graph();
    int before = own == 0 ? -1 : ground.variables[own - 1];
    int after = own + 1 == run.path.length ? -1 : ground.variables[own + 1];
    double[] triads = graph.alone(ground.variables[own], before, after, ground.world);
    int width = triads.length;
    double[] moves =
        shared(
            own == 0
                ? new double[width * width]
                : graph.between(before, ground.variables[own], ground.world));
    double[] sure =
        IntStream.range(0, width).mapToDouble(triad -> run.confidence(own, triad)).toArray();
    Step plain =
        new Step(
            IntStream.of(triadOf).mapToDouble(triad -> triads[triad]).toArray(),
            (first, second) -> moves[triadOf[first] * width + triadOf[second]],
            IntStream.of(triadOf).mapToDouble(triad -> sure[triad]).toArray());
    return run.forms.isPresent() ? withForms(plain, run, own) : plain;
  }

  private double[] shared(double[] table) {
    return tables.computeIfAbsent(DoubleBuffer.wrap(table), fresh -> table);
  }

  /** The network settles only the best triad's forms. A rival's come from the chord network. */
  private Step withForms(Step plain, LogicRun run, int step) {
    GroundSteps forms = run.groundForms();
    FactorGraph graph = forms.network.graph();
    int variable = forms.variables[step];
    int before = step == 0 ? -1 : forms.variables[step - 1];
    int after = step + 1 == run.path.length ? -1 : forms.variables[step + 1];
    double[] settled = graph.alone(variable, before, after, forms.world);
    double[] rivals = ((NetworkEvidence) run.cues).shadesBelowBest(run.first + step);
    int triad = run.path[step];
    int form = FORM_OF[NetworkEvidence.chord(triad, forms.world[variable])];
    double[] alone = plain.alone();
    Arrays.setAll(
        alone,
        chord ->
            alone[chord]
                + (TRIAD_OF[chord] == triad
                    ? Math.min(0, settled[FORM_OF[chord]] - settled[form])
                    : rivals[chord]));
    boolean holds = step > 0 && run.path[step - 1] == triad;
    held = holds ? shared(graph.between(before, variable, forms.world)) : held;
    double[] table = held;
    double usual = holds ? table[forms.world[before] * FORMS + forms.world[variable]] : 0;
    Moves triads = plain.moves();
    Moves moves =
        (first, second) -> {
          double score = triads.score(first, second);
          if (TRIAD_OF[first] != TRIAD_OF[second]) {
            return score;
          }
          int row = FORM_OF[first] * FORMS;
          double against = holds && TRIAD_OF[first] == triad ? usual : table[row + FORM_OF[first]];
          return score + Math.min(0, table[row + FORM_OF[second]] - against);
        };
    return new Step(alone, moves, plain.confidences());
  }

  @Override
  public Claim margin(int[] path, int from, int to, int rival) {
    LogicRun run = runs.apply((from + to - 1) / 2);
    GroundSteps ground = run.groundTriads();
    int[] own = ground.world.clone();
    int[] other = ground.world.clone();
    for (int step = 0; step < ground.variables.length; step++) {
      int whole = run.first + step;
      own[ground.variables[step]] = triadOf[path[whole]];
      other[ground.variables[step]] = triadOf[whole >= from && whole < to ? rival : path[whole]];
    }
    if (ground.network.graph().score(other) == LogScores.IMPOSSIBLE) {
      throw LogicReasons.ruledOut(run);
    }
    return LogicReasons.margin(ground.network, own, other);
  }
}
