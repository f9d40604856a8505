package org.harmolog.recognize.audio.logic;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.audio.Chromagram;
import org.harmolog.inference.Chain;
import org.harmolog.inference.LogScores;
import org.harmolog.inference.Vectors;
import org.harmolog.mln.Evidence;
import org.harmolog.mln.Network;
import org.harmolog.music.Piece;
import org.harmolog.recognize.audio.AudioVocabulary;
import org.harmolog.recognize.audio.ChordDictionary;
import org.harmolog.recognize.audio.PreparedRecording;
import org.harmolog.recognize.audio.Templates;
import org.harmolog.recognize.audio.network.AudioParameters;
import org.harmolog.recognize.audio.network.ChordEvidence;
import org.harmolog.recognize.audio.network.ChromaWindows;

/**
 * The evidence of the default model. {@code rules/audio/default.mln} says what each predicate
 * means.
 */
public final class NetworkEvidence extends AudioEvidence {
  public static final String FORM = "Form";

  static final List<String> FORMS = AudioVocabulary.BUNDLED.forms();

  /** The steps that share a key. */
  public static final int REGION = 48;

  /** A probability counts as no less than this, so that most triads need no fact. */
  private static final double FLOOR = 0.002;

  /** Weaker evidence is left out. Faint echoes are many, and matter only to models of format 1. */
  private static final double NEGLIGIBLE = 0.4;

  private static final double FAINT_ECHO = 2;
  private static final double SILENCE = 100;
  private static final double GUESS_CHANGE = 6;
  private static final int CLARITY_BEATS = 6;
  private static final double[] CLARITIES = {0.12, 0.25};
  private static final double[] NOVELTIES = {0.02, 0.06, 0.15, 0.3};
  private static final double[] CHANGES = {0.03, 0.08, 0.2, 0.4};
  private static final double[] STRENGTHS = {0.15, 0.3, 0.5, 0.75};
  private static final double MATCH_SCALE = 10;
  private static final double MATCH_RANGE = 3;
  private static final double[] PACES = {0.7, 1, 1.5, 2.4};
  private static final int[] TRIAD_OF = AudioVocabulary.BUNDLED.triadOfEach();
  private static final int[] FORM_OF = AudioVocabulary.BUNDLED.formOfEach();

  private static final List<List<Integer>> TRIAD_NOTES = notes(AudioVocabulary.BUNDLED.triads());
  private static final List<List<Integer>> CHORD_NOTES = notes(AudioVocabulary.BUNDLED.chords());

  /** By triad, the chords that are forms of it. */
  private static final int[][] FORMS_OF = AudioVocabulary.BUNDLED.chordsOfEachTriad();

  private static final List<String> BASS_LEVELS = levels(STRENGTHS, "bass");
  private static final List<String> ADDED_LEVELS = levels(STRENGTHS, "added");

  private final ChromaWindows around;
  private final AudioParameters parameters;
  private final float[] changes;

  /** By step, the probability of each chord of the vocabulary, judged with the repeats. */
  private final float[][] chordChances;

  /** By step, the probability of each triad, without the repeats and with them. */
  private final double[][] alone;

  private final double[][] echoed;

  public NetworkEvidence(
      PreparedRecording prepared,
      ChromaWindows around,
      ChordEvidence.Hearing hearing,
      AudioParameters parameters) {
    super(prepared, prepared.onBeats(around.edges()), AudioVocabulary.BUNDLED.triads());
    this.around = around;
    this.parameters = parameters;
    chordChances = hearing.chords();
    changes = hearing.changes();
    echoed = byTriad(chordChances);
    alone = Arrays.equals(hearing.alone(), chordChances) ? echoed : byTriad(hearing.alone());
  }

  private double[][] byTriad(float[][] chords) {
    double[][] sums = new double[chords.length][triads().size()];
    for (int step = 0; step < chords.length; step++) {
      for (int chord = 0; chord < TRIAD_OF.length; chord++) {
        sums[step][TRIAD_OF[chord]] += chords[step][chord];
      }
    }
    return sums;
  }

  @Override
  public String keyTime(int step) {
    return String.valueOf(step / REGION);
  }

  @Override
  public Evidence evidence(Network network, int from, int to) {
    Evidence evidence =
        start(
            from,
            to,
            "Sound",
            "Match",
            "Strength",
            "Gain",
            "Echo",
            "Clarity",
            "Beat",
            "Novelty",
            "Pace",
            "Change",
            "Follows",
            "Within",
            "Then",
            "Move",
            "Degree",
            "Pattern",
            "Shade",
            "Holds",
            "Family");
    for (int step = from; step < to; step++) {
      String time = times().get(step);
      add(evidence, "Sound", step, sound(step));
      add(evidence, "Gain", step, gain(step));
      add(evidence, "Echo", step, echo(step));
      evidence.add("Within", time, keyTime(step));
      evidence.add("Beat", time, beat(step));
      evidence.add("Clarity", time, clarity(step));
      evidence.add("Change", time, change(step));
      addOnRequest(network, evidence, step);
      if (step > from && step % REGION == 0) {
        evidence.add("Then", keyTime(step - 1), keyTime(step));
      }
    }
    TheoryEvidence.add(evidence, names, parameters);
    return evidence;
  }

  /** The evidence that is worked out only for a network that declares it. */
  private void addOnRequest(Network network, Evidence evidence, int step) {
    String time = times().get(step);
    if (network.declares("Match")) {
      add(evidence, "Match", step, match(step));
    }
    if (network.declares("Pace")) {
      evidence.add("Pace", time, "Pace" + level(around.pace(step), PACES));
    }
    if (network.declares("Novelty")) {
      boolean peak =
          novelty(step)
              >= Math.max(
                  novelty(Math.max(0, step - 1)), novelty(Math.min(times().size() - 1, step + 1)));
      evidence.add("Novelty", time, (peak ? "Peak" : "Slope") + level(novelty(step), NOVELTIES));
    }
  }

  /** The values of {@code Sound} at a step, by triad. The next three are alike. */
  double[] sound(int step) {
    double[] values = strengths(alone[step], NEGLIGIBLE);
    if (Chromagram.isSilent(
        prepared
            .chroma()
            .mean(edges()[step] - ChromaWindows.STEP, edges()[step + 1] + ChromaWindows.STEP))) {
      values[triads().none()] = SILENCE;
    }
    return values;
  }

  private double[] gain(int step) {
    double[] values = new double[triads().size()];
    for (int triad = 0; triad < values.length && alone != echoed; triad++) {
      double gain = strength(echoed[step][triad]) - strength(alone[step][triad]);
      values[triad] = Math.abs(gain) > NEGLIGIBLE ? gain : 0;
    }
    return values;
  }

  double[] echo(int step) {
    double[] shares = around.echoShares(step);
    double[] repeats = shares.length == 0 ? echoed[step] : new double[triads().size()];
    for (int echo = 0; echo < shares.length; echo++) {
      Vectors.add(repeats, shares[echo], echoed[around.echoes().get(step).get(echo).step()]);
    }
    return strengths(repeats, alone == echoed ? FAINT_ECHO : NEGLIGIBLE);
  }

  /**
   * Templates have learned nothing, so they hold up on music that is unlike the chord network's
   * training data.
   */
  double[] match(int step) {
    double[] similarities = Templates.similarities(new float[][] {frame(step)}, MATCH_SCALE)[0];
    double least = LogScores.max(similarities) - MATCH_RANGE;
    double[] values = new double[triads().size()];
    for (int triad = 0; triad < Templates.TRIADS.none(); triad++) {
      values[triad] = similarities[triad] - least > NEGLIGIBLE ? similarities[triad] - least : 0;
    }
    return values;
  }

  private float[] frame(int step) {
    return prepared.chroma().mean(edges()[step], edges()[step + 1]);
  }

  /** The values of {@code Shade} at a step, by form. */
  double[] shades(int step, int triad) {
    double[] chances = new double[FORMS.size()];
    for (int chord : FORMS_OF[triad]) {
      chances[FORM_OF[chord]] = chordChances[step][chord] + 1e-12;
    }
    return strengths(LogScores.normalised(chances), 0);
  }

  /**
   * Visits the level and the form of each {@code Strength} at a step: how strong a chord's bass is
   * among the low notes, and any added note against those of its triad.
   */
  void forEachStrength(int step, int triad, ObjIntConsumer<String> visitor) {
    if (triad == triads().none()) {
      return;
    }
    float[] frame = frame(step);
    float[] all = Templates.folded(frame);
    double lowest = frame[0];
    for (int note = 1; note < Chromagram.TREBLE; note++) {
      lowest = frame[note] > lowest ? frame[note] : lowest;
    }
    List<Integer> plain = TRIAD_NOTES.get(triad);
    double usual = 0;
    for (int note : plain) {
      usual += all[note];
    }
    usual /= plain.size();
    for (int chord : FORMS_OF[triad]) {
      int bass = AudioVocabulary.BUNDLED.chords().chord(chord).bass().pitchClass();
      visitor.accept(BASS_LEVELS.get(level(frame[bass] / lowest, STRENGTHS)), FORM_OF[chord]);
      for (int note : CHORD_NOTES.get(chord)) {
        if (!plain.contains(note)) {
          visitor.accept(ADDED_LEVELS.get(level(all[note] / usual, STRENGTHS)), FORM_OF[chord]);
        }
      }
    }
  }

  private static List<List<Integer>> notes(ChordDictionary chords) {
    return IntStream.range(0, chords.size())
        .mapToObj(number -> chords.chord(number).pitchClasses())
        .toList();
  }

  private static double strength(double probability) {
    return probability < 1e-2 * FLOOR ? 0 : Math.log(1 + probability / FLOOR);
  }

  /** With 0 for those that are no more than {@code least}. */
  private static double[] strengths(double[] probabilities, double least) {
    double[] values = new double[probabilities.length];
    for (int i = 0; i < values.length; i++) {
      // A strength is below the probability over the floor, which spares most logarithms.
      double value = probabilities[i] > least * FLOOR ? strength(probabilities[i]) : 0;
      values[i] = value > least ? value : 0;
    }
    return values;
  }

  private void add(Evidence evidence, String predicate, int step, double[] values) {
    for (int triad = 0; triad < values.length; triad++) {
      if (values[triad] != 0) {
        evidence.addReal(values[triad], predicate, times().get(step), names.get(triad));
      }
    }
  }

  String change(int step) {
    return "Change" + level(changes[step], CHANGES);
  }

  String clarity(int step) {
    return "Clarity" + level(prominence(step), CLARITIES);
  }

  /** How likely a chord is to change at the start of a step. */
  private double novelty(int step) {
    return prepared.activations().changeAt(edges()[step]);
  }

  /**
   * How much more the beats around a step stand out than the times between them. Given beats are
   * clear.
   */
  private double prominence(int step) {
    if (!prepared.given().marks().beats().isEmpty()) {
      return 1;
    }
    double[] beats = prepared.beatEdges();
    int at = PreparedRecording.stepAt(beats, edges()[step]);
    int from = Math.max(0, at - CLARITY_BEATS);
    int to = Math.min(beats.length - 1, at + CLARITY_BEATS);
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum +=
          prepared.activations().beatAt(beats[i])
              - prepared.activations().beatAt((beats[i] + beats[i + 1]) / 2);
    }
    return sum / Math.max(1, to - from);
  }

  private static int level(double value, double[] bounds) {
    int level = 0;
    while (level < bounds.length && value >= bounds[level]) {
      level++;
    }
    return level;
  }

  /** Where in the bar a step starts. */
  String beat(int step) {
    Integer number = prepared.beats().get(edges()[step]);
    if (number == null) {
      return "Between";
    }
    return beatName(number);
  }

  static String beatName(int number) {
    return switch (number) {
      case 1 -> "First";
      case 3 -> "Third";
      default -> "Weak";
    };
  }

  /**
   * For a step, the probability of each chord of the vocabulary, given that it is a form of this
   * triad.
   */
  double[] forms(int step, int triad) {
    double[] forms = new double[TRIAD_OF.length];
    for (int chord : FORMS_OF[triad]) {
      forms[chord] = chordChances[step][chord] + 1e-12;
    }
    return LogScores.normalised(forms);
  }

  /** Adds what is needed to settle the form of each triad, once the triads are known. */
  public Evidence addForms(Network network, Evidence evidence, int[] chords, int from, int to) {
    Stream.of("Shade", "Strength", "Holds", "Family").forEach(evidence::close);
    evidence.declare("form", FORMS);
    evidence.declare("time", times().subList(from, to));
    for (int step = from; step < to; step++) {
      if (chords[step] != ChordDictionary.OTHER) {
        String time = times().get(step);
        double[] shades = shades(step, chords[step]);
        for (int chord : FORMS_OF[chords[step]]) {
          evidence.addReal(shades[FORM_OF[chord]], "Shade", time, formName(chord));
        }
        if (network.declares("Strength")) {
          forEachStrength(
              step,
              chords[step],
              (level, form) -> evidence.add("Strength", time, FORMS.get(form), level));
        }
        evidence.add("Family", time, TheoryEvidence.shape(chords[step]));
        if (step > from && chords[step - 1] == chords[step]) {
          evidence.add("Holds", times().get(step - 1), time);
        }
      }
    }
    return evidence;
  }

  public static String formName(int chord) {
    return FORMS.get(FORM_OF[chord]);
  }

  /** The number in the vocabulary of a triad in a form, or else of the plain triad. */
  static int chord(int triad, int form) {
    for (int chord : FORMS_OF[triad]) {
      if (FORM_OF[chord] == form) {
        return chord;
      }
    }
    return FORMS_OF[triad][0];
  }

  /** The triads by the chord network alone, smoothed. */
  public Piece guess() {
    double[] moves = Templates.uniformMoves(triads().size(), GUESS_CHANGE);
    int[] path =
        new Chain(
                Stream.of(echoed)
                    .map(row -> DoubleStream.of(row).map(NetworkEvidence::strength).toArray())
                    .toArray(double[][]::new),
                step -> moves)
            .viterbi();
    return triads().piece(path, edges(), new Piece.Origin(prepared.recording().file(), 1));
  }

  /** By type, every constant that the evidence of some recording can have. */
  static Map<String, Collection<String>> constants(AudioParameters parameters) {
    Map<String, Collection<String>> all = new HashMap<>(TheoryEvidence.constants(parameters));
    all.put("beat", List.of("First", "Third", "Weak", "Between"));
    all.put("clarity", levels(CLARITIES, "Clarity"));
    all.put("change", levels(CHANGES, "Change"));
    all.put("pace", levels(PACES, "Pace"));
    all.put("novelty", levels(NOVELTIES, "Peak", "Slope"));
    all.put("level", levels(STRENGTHS, "bass", "added"));
    return all;
  }

  private static List<String> levels(double[] bounds, String... names) {
    return Stream.of(names)
        .flatMap(name -> IntStream.rangeClosed(0, bounds.length).mapToObj(level -> name + level))
        .toList();
  }

  /**
   * For each chord of the vocabulary, how much less its form is heard at a step than the best of
   * its triad.
   */
  double[] shadesBelowBest(int step) {
    double[] totals = new double[triads().size()];
    double[] best = new double[totals.length];
    double[] shades = new double[TRIAD_OF.length];
    for (int chord = 0; chord < shades.length; chord++) {
      shades[chord] = chordChances[step][chord] + 1e-12;
      totals[TRIAD_OF[chord]] += shades[chord];
    }
    for (int chord = 0; chord < shades.length; chord++) {
      shades[chord] = strength(shades[chord] / totals[TRIAD_OF[chord]]);
      best[TRIAD_OF[chord]] = Math.max(best[TRIAD_OF[chord]], shades[chord]);
    }
    Arrays.setAll(shades, chord -> shades[chord] - best[TRIAD_OF[chord]]);
    return shades;
  }
}
