package org.harmolog.recognize.score.feature;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.inference.Chain;
import org.harmolog.inference.LogScores;
import org.harmolog.io.InputException;
import org.harmolog.music.Chord;
import org.harmolog.music.Score;
import org.harmolog.prolog.term.Expect;
import org.harmolog.recognize.audio.AudioVocabulary;
import org.harmolog.recognize.audio.Templates;
import org.harmolog.theory.KeyCode;
import org.harmolog.theory.RootedCode;
import org.jspecify.annotations.Nullable;

/**
 * A score cut at every onset and offset, with what the features need to know of each slice and
 * note.
 */
public final class ScoreEvents {
  /** The names of the kinds of figuration, in the order of the constants below. */
  static final List<String> FIGURES =
      List.of("passing note", "neighbour note", "suspension", "anticipation");

  static final int PASSING = 0;
  static final int NEIGHBOUR = 1;
  static final int SUSPENSION = 2;
  static final int ANTICIPATION = 3;

  /** More notes than this at once are a cluster, of which the lowest are enough. */
  private static final int MOST_VOICES = 32;

  /**
   * What a change of key costs when it serves as context, and when it is written into the result.
   */
  private static final double CONTEXT_CHANGE = 5;

  public static final double WRITTEN_CHANGE = 25;

  /** A bit for each consonant interval, in semitones. */
  private static final int CONSONANT =
      ScoreLabels.FACTS.of("consonant", 1).stream()
          .mapToInt(fact -> 1 << Expect.count(fact.arg(0)))
          .reduce(0, (a, b) -> a | b);

  /** A note, and the notes that touch it in time and are at most a step away. */
  public static final class Voiced {
    private final Score.Tone tone;
    private final int pitchClass;
    private int first = -1;
    int last;
    double accent;
    final List<Voiced> before = new ArrayList<>(2);
    final List<Voiced> after = new ArrayList<>(2);

    /** Whether it is consonant with the other notes of its first event, and of its last. */
    boolean harmonicAtStart;

    boolean harmonicAtEnd;

    Voiced(Score.Tone tone) {
      this.tone = tone;
      this.pitchClass = RootedCode.pitchClass(tone.pitch());
    }

    public Score.Tone tone() {
      return tone;
    }

    public int pitchClass() {
      return pitchClass;
    }

    public int first() {
      return first;
    }

    boolean isStepFrom(Voiced other) {
      return tone.pitch() != other.tone.pitch();
    }
  }

  private final Score score;
  private final int count;
  private final double[] starts;
  private final double[] ends;
  final double[] lengths;
  private final double[] accents;

  /** The length of a beat at each event, in quarters. */
  final double[] beats;

  private final Voiced[][] notes;

  final int[] masks;

  private final int[] keys;

  /** Rests are no events. */
  public ScoreEvents(Score score) {
    this.score = score;
    double[] cuts =
        DoubleStream.concat(
                score.notes().stream()
                    .flatMapToDouble(note -> DoubleStream.of(note.start(), note.end())),
                score.accents().keySet().stream().mapToDouble(Double::doubleValue))
            .sorted()
            .distinct()
            .toArray();
    List<Voiced> all = score.notes().stream().map(Voiced::new).toList();
    List<Voiced[]> slices = new ArrayList<>();
    List<Integer> kept = new ArrayList<>();
    List<Voiced> sounding = new ArrayList<>();
    for (int cut = 0, next = 0; cut + 1 < cuts.length; cut++) {
      double now = cuts[cut];
      sounding.removeIf(note -> note.tone.end() <= now);
      for (; next < all.size() && all.get(next).tone.start() <= now; next++) {
        if (sounding.size() < MOST_VOICES) {
          sounding.add(all.get(next));
        }
      }
      sounding.sort(Comparator.comparingInt(note -> note.tone.pitch()));
      for (Voiced note : sounding) {
        note.first = note.first < 0 ? slices.size() : note.first;
        note.last = slices.size();
      }
      if (!sounding.isEmpty()) {
        slices.add(sounding.toArray(Voiced[]::new));
        kept.add(cut);
      }
    }
    count = slices.size();
    notes = slices.toArray(Voiced[][]::new);
    starts = kept.stream().mapToDouble(cut -> cuts[cut]).toArray();
    ends = kept.stream().mapToDouble(cut -> cuts[cut + 1]).toArray();
    lengths = kept.stream().mapToDouble(cut -> cuts[cut + 1] - cuts[cut]).toArray();
    accents = DoubleStream.of(starts).map(score::accent).toArray();
    beats =
        DoubleStream.of(starts).map(time -> 1 / score.position(time, time + 1).length()).toArray();
    masks =
        slices.stream()
            .mapToInt(
                slice ->
                    Stream.of(slice)
                        .mapToInt(note -> 1 << note.pitchClass)
                        .reduce(0, (a, b) -> a | b))
            .toArray();
    all.stream().filter(note -> note.first >= 0).forEach(this::link);
    keys = keys(CONTEXT_CHANGE);
  }

  public Score score() {
    return score;
  }

  public int count() {
    return count;
  }

  public double[] starts() {
    return starts;
  }

  public double[] ends() {
    return ends;
  }

  public double[] accents() {
    return accents;
  }

  /** By event: its notes from the lowest, and a bit for each of their pitch classes. */
  public Voiced[][] notes() {
    return notes;
  }

  /** The local key of each event, from the notes alone. */
  public int[] keys() {
    return keys;
  }

  private @Nullable ContextFeatures context;

  public synchronized ContextFeatures context() {
    context = context == null ? new ContextFeatures(this) : context;
    return context;
  }

  private void link(Voiced note) {
    note.accent = accents[note.first];
    note.harmonicAtStart = isHarmonic(note, note.first);
    note.harmonicAtEnd = isHarmonic(note, note.last);
    for (Voiced next : note.last + 1 < count ? notes[note.last + 1] : new Voiced[0]) {
      if (next.tone.start() == note.tone.end()
          && Math.abs(next.tone.pitch() - note.tone.pitch()) <= 2) {
        note.after.add(next);
        next.before.add(note);
      }
    }
  }

  /**
   * Whether a note is consonant with two of an event's other notes, or with the only one (Masada
   * and Bunescu, 2019, appendix B).
   */
  boolean isHarmonic(Voiced note, int event) {
    int consonant = -1;
    for (Voiced other : notes[event]) {
      consonant +=
          (CONSONANT >> RootedCode.pitchClass(Math.abs(other.tone.pitch() - note.tone.pitch())))
              & 1;
    }
    return consonant >= Math.min(2, notes[event].length - 1);
  }

  /**
   * The best path through the keys, whose squared profiles are taken as the odds of each pitch
   * class.
   */
  public int[] keys(double change) {
    double[][] logShares = new double[KeyCode.COUNT][];
    Arrays.setAll(
        logShares,
        key -> {
          float[] profile = AudioVocabulary.BUNDLED.profile(key);
          return DoubleStream.of(
                  LogScores.normalised(
                      IntStream.range(0, 12)
                          .mapToDouble(i -> Math.pow(profile[i] - 1.8, 1.3))
                          .toArray()))
              .map(Math::log)
              .toArray();
        });
    double[][] states = new double[count][KeyCode.COUNT];
    for (int event = 0; event < count; event++) {
      for (int rest = masks[event]; rest != 0; rest &= rest - 1) {
        for (int key = 0; key < KeyCode.COUNT; key++) {
          states[event][key] +=
              Math.min(2, lengths[event] / beats[event])
                  * logShares[key][Integer.numberOfTrailingZeros(rest)];
        }
      }
    }
    double[] moves = Templates.uniformMoves(KeyCode.COUNT, change);
    return new Chain(states, step -> moves).viterbi();
  }

  /**
   * The analyst's label for each event. Where there is none, the nearest before it holds, or else
   * the first.
   */
  public int[] truth() {
    NavigableMap<Double, Integer> labels = new TreeMap<>();
    Map<Chord, Integer> known = new HashMap<>();
    score
        .chords()
        .forEach((time, chord) -> labels.put(time, known.computeIfAbsent(chord, ScoreLabels::of)));
    labels.values().removeIf(label -> label < 0);
    if (labels.isEmpty()) {
      throw new InputException(
          score.origin().file(),
          0,
          "there are no chords to learn from: no **harm spine, chord symbols or .lab file");
    }
    return DoubleStream.of(starts)
        .mapToInt(
            time ->
                Objects.requireNonNullElse(labels.floorEntry(time + 1e-3), labels.firstEntry())
                    .getValue())
        .toArray();
  }

  /** Whether an event's pitch classes are three that lie major thirds apart. */
  public boolean isAugmented(int event) {
    return masks[event] >> Integer.numberOfTrailingZeros(masks[event]) == 0b1_0001_0001;
  }
}
