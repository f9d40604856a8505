package org.harmolog.recognize.audio.logic;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.audio.Chromagram;
import org.harmolog.inference.Chain;
import org.harmolog.inference.LogScores;
import org.harmolog.mln.Evidence;
import org.harmolog.mln.Network;
import org.harmolog.music.Chord;
import org.harmolog.music.Piece;
import org.harmolog.recognize.audio.AudioVocabulary;
import org.harmolog.recognize.audio.ChordDictionary;
import org.harmolog.recognize.audio.PreparedRecording;
import org.harmolog.recognize.audio.Templates;
import org.harmolog.recognize.audio.network.AudioParameters;
import org.harmolog.recognize.audio.network.ChordEvidence;
import org.harmolog.recognize.audio.network.ChromaWindows;
import org.harmolog.theory.RootedCode;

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
      addSound(evidence, step);
      evidence.add("Within", time, keyTime(step));
      evidence.add("Beat", time, beat(step));
      evidence.add("Clarity", time, "Clarity" + level(clarity(step), CLARITIES));
      evidence.add("Change", time, "Change" + level(changes[step], CHANGES));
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
      addMatches(evidence, step);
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

  private void addSound(Evidence evidence, int step) {
    double[] shares = around.echoShares(step);
    double[] repeats = new double[triads().size()];
    for (int echo = 0; echo < shares.length; echo++) {
      double[] there = echoed[around.echoes().get(step).get(echo).step()];
      for (int triad = 0; triad < repeats.length; triad++) {
        repeats[triad] += shares[echo] * there[triad];
      }
    }
    boolean silent =
        Chromagram.isSilent(
            prepared
                .chroma()
                .mean(edges()[step] - ChromaWindows.STEP, edges()[step + 1] + ChromaWindows.STEP));
    for (int triad = 0; triad < triads().size(); triad++) {
      double own = strength(alone[step][triad]);
      add(evidence, "Sound", step, triad, silent && triad == triads().none() ? SILENCE : own);
      if (echoed[step][triad] != alone[step][triad]) {
        add(evidence, "Gain", step, triad, strength(echoed[step][triad]) - own);
      }
      double echo = strength(shares.length == 0 ? echoed[step][triad] : repeats[triad]);
      add(evidence, "Echo", step, triad, echo > FAINT_ECHO || alone != echoed ? echo : 0);
    }
  }

  /**
   * Templates have learned nothing, so they hold up on music that is unlike the chord network's
   * training data.
   */
  private void addMatches(Evidence evidence, int step) {
    double[] similarities =
        Templates.similarities(
            new float[][] {prepared.chroma().mean(edges()[step], edges()[step + 1])}, MATCH_SCALE)[
            0];
    double least = LogScores.max(similarities) - MATCH_RANGE;
    for (int triad = 0; triad < Templates.TRIADS.none(); triad++) {
      add(evidence, "Match", step, triad, Math.max(0, similarities[triad] - least));
    }
  }

  /**
   * How strong a chord's bass is among the low notes, and any added note against those of its
   * triad.
   */
  private void addStrengths(Evidence evidence, int step, int chord) {
    Chord full = AudioVocabulary.BUNDLED.chords().chord(chord);
    if (!full.hasRoot()) {
      return;
    }
    float[] frame = prepared.chroma().mean(edges()[step], edges()[step + 1]);
    float[] low = Chromagram.bass(frame);
    float[] all = Templates.folded(frame);
    double lowest = IntStream.range(0, 12).mapToDouble(note -> low[note]).max().orElseThrow();
    evidence.add(
        "Strength",
        times().get(step),
        formName(chord),
        "bass" + level(low[full.bass().pitchClass()] / lowest, STRENGTHS));
    List<Integer> plain = TRIAD_NOTES.get(TRIAD_OF[chord]);
    double usual = plain.stream().mapToDouble(note -> all[note]).average().orElseThrow();
    for (int note : CHORD_NOTES.get(chord)) {
      if (!plain.contains(note)) {
        evidence.add(
            "Strength",
            times().get(step),
            formName(chord),
            "added" + level(all[note] / usual, STRENGTHS));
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

  private void add(Evidence evidence, String predicate, int step, int triad, double value) {
    if (Math.abs(value) > NEGLIGIBLE) {
      evidence.addReal(value, predicate, times().get(step), names.get(triad));
    }
  }

  /** How likely a chord is to change at the start of a step. */
  private double novelty(int step) {
    return prepared.activations().changeAt(edges()[step]);
  }

  /**
   * How much more the beats around a step stand out than the times between them. Given beats are
   * clear.
   */
  private double clarity(int step) {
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
  private String beat(int step) {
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
    for (int chord = RootedCode.root(triad); chord < forms.length; chord += RootedCode.ROOTS) {
      forms[chord] = TRIAD_OF[chord] == triad ? chordChances[step][chord] + 1e-12 : 0;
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
        double[] forms = forms(step, chords[step]);
        for (int chord = 0; chord < forms.length; chord++) {
          if (forms[chord] > 0) {
            evidence.addReal(strength(forms[chord]), "Shade", times().get(step), formName(chord));
            if (network.declares("Strength")) {
              addStrengths(evidence, step, chord);
            }
          }
        }
        evidence.add("Family", times().get(step), TheoryEvidence.shape(chords[step]));
        if (step > from && chords[step - 1] == chords[step]) {
          evidence.add("Holds", times().get(step - 1), times().get(step));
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
    int plain = ChordDictionary.OTHER;
    // The chords of one root are twelve apart, and no-chord is the last.
    for (int chord = RootedCode.root(triad); chord < TRIAD_OF.length; chord += RootedCode.ROOTS) {
      if (TRIAD_OF[chord] == triad && FORM_OF[chord] == form) {
        return chord;
      }
      plain = TRIAD_OF[chord] == triad && plain == ChordDictionary.OTHER ? chord : plain;
    }
    return plain;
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
