package org.harmolog.format.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.inference.Chain;
import org.harmolog.inference.LogScores;
import org.harmolog.music.Chord;
import org.harmolog.music.Interval;
import org.harmolog.music.Piece;
import org.harmolog.music.Position;
import org.harmolog.music.Score;
import org.harmolog.music.Texture;
import org.harmolog.theory.RootedCode;

/**
 * A melody with its chords played under it. The bass line is chosen first, and then the inner
 * voices between it and the melody, each as the cheapest path by {@code prolog/voicing.pl}.
 */
final class Arrangement {
  private static final int OCTAVE = 12;
  private static final int FIFTH = 7;
  private static final int SIXTH = 9;
  private static final int VOICES = 3;

  /** So many of the voicings that are best by themselves are tried at each chord. */
  private static final int MOST_VOICINGS = 40;

  /** A stretch in which the accompaniment has one chord, and the metrical weight of its start. */
  private record Stroke(Chord chord, double start, double end, boolean changes, double weight) {}

  final List<Score.Tone> melody;
  final List<Score.Tone> bass = new ArrayList<>();
  final List<Score.Tone> inner = new ArrayList<>();

  private final Piece piece;
  private final Texture texture;
  private final NavigableMap<Double, Score.Tone> melodyByStart = new TreeMap<>();
  private final NavigableMap<Double, Score.Tone> bassByStart = new TreeMap<>();

  /** The piece must have notes. */
  Arrangement(Piece piece) {
    this.piece = piece;
    texture = piece.texture().orElseThrow();
    melody =
        raised(
            IntStream.range(0, texture.notes().size())
                .filter(texture::isMelody)
                .mapToObj(texture.notes()::get)
                .toList());
    melody.forEach(note -> melodyByStart.put(note.start(), note));
    playBass(strokes(true));
    playInner(strokes(false));
  }

  private static List<Score.Tone> raised(List<Score.Tone> line) {
    int middle =
        line.stream()
            .mapToInt(Score.Tone::pitch)
            .sorted()
            .skip(line.size() / 2)
            .findFirst()
            .orElse(VoicingCosts.LOWEST_MELODY);
    int shift =
        OCTAVE
            * Math.max(0, Math.floorDiv(VoicingCosts.LOWEST_MELODY - middle + OCTAVE - 1, OCTAVE));
    return line.stream()
        .map(note -> new Score.Tone(note.pitch() + shift, note.start(), note.end(), note.head()))
        .toList();
  }

  /**
   * A chord is struck where it begins and on each downbeat. The bass may also move in the middle of
   * a bar and on the beat before a change, except under the last chord.
   */
  private List<Stroke> strokes(boolean ofBass) {
    Score score = texture.score();
    NavigableMap<Double, Score.Measure> bars = score.everyBar();
    int[] changes = piece.changes();
    List<Stroke> strokes = new ArrayList<>();
    for (int change = 0; change < changes.length; change++) {
      boolean last = change + 1 == changes.length;
      Chord chord = piece.chord(changes[change]);
      double start = texture.start(changes[change]);
      double end = texture.start(last ? piece.size() : changes[change + 1]);
      if (!chord.hasRoot() || end <= start) {
        continue;
      }
      NavigableSet<Double> times = new TreeSet<>(List.of(start));
      List<Double> beats = beats(bars, start, end);
      for (double beat : beats) {
        boolean leads = beat == beats.get(beats.size() - 1);
        if (score.accent(beat) == 1 || (ofBass && !last && (leads || isMidBar(beat)))) {
          times.add(beat);
        }
      }
      for (double time : times) {
        strokes.add(
            new Stroke(
                chord,
                time,
                Objects.requireNonNullElse(times.higher(time), end),
                time == start || last,
                score.accent(time) == 1 ? 1 : isMidBar(time) ? 0.5 : 0));
      }
    }
    return strokes;
  }

  private boolean isMidBar(double time) {
    Position at = texture.score().position(time, time);
    return at.metre().beats() % 2 == 0 && at.beat() - 1 == at.metre().beats() / 2.0;
  }

  /** The beats after one time and before another. */
  private static List<Double> beats(
      NavigableMap<Double, Score.Measure> bars, double from, double to) {
    List<Double> beats = new ArrayList<>();
    double first = Objects.requireNonNullElse(bars.floorKey(from), from);
    bars.subMap(first, to)
        .forEach(
            (start, bar) -> {
              double until = Math.min(to, Objects.requireNonNullElse(bars.higherKey(start), to));
              for (int beat = 0; beat < bar.metre().beats(); beat++) {
                double time =
                    Score.snapped(
                        start - bar.lead() + beat * bar.metre().quarters() / bar.metre().beats());
                if (time > from && time >= start && time < until) {
                  beats.add(time);
                }
              }
            });
    return beats;
  }

  private void playBass(List<Stroke> strokes) {
    List<Integer> line =
        cheapest(
            strokes.stream().map(this::bassNotes).toList(),
            (step, pitch) -> bassCost(strokes.get(step), pitch),
            step ->
                (before, pitch) ->
                    bassMove(strokes.get(step - 1), before, strokes.get(step), pitch));
    for (int step = 0; step < line.size(); step++) {
      Stroke stroke = strokes.get(step);
      boolean held =
          !stroke.changes && stroke.weight < 1 && line.get(step).equals(line.get(step - 1));
      double start = held ? bassByStart.lastKey() : stroke.start;
      bassByStart.put(start, new Score.Tone(line.get(step), start, stroke.end));
    }
    bass.addAll(bassByStart.values());
  }

  /** A chord begins on its own bass. One in root position may go on to its third or fifth. */
  private List<Integer> bassNotes(Stroke stroke) {
    Chord chord = stroke.chord;
    Set<Integer> allowed = new HashSet<>(List.of(chord.bass().pitchClass()));
    if (!stroke.changes && chord.bass().equals(chord.root())) {
      chord.tones().stream()
          .filter(tone -> tone.number() == 3 || tone.number() == 5)
          .forEach(tone -> allowed.add(chord.root().plus(tone).pitchClass()));
    }
    int highest = Math.min(VoicingCosts.BASS.highest(), lowestOfMelody(stroke) - OCTAVE);
    return pitches(
        allowed,
        VoicingCosts.BASS.lowest(),
        Math.max(highest, VoicingCosts.BASS.lowest() + OCTAVE - 1));
  }

  private static List<Integer> pitches(Collection<Integer> classes, int lowest, int highest) {
    return IntStream.rangeClosed(lowest, highest)
        .filter(pitch -> classes.contains(pitch % OCTAVE))
        .boxed()
        .toList();
  }

  private double bassCost(Stroke stroke, int pitch) {
    double cost = VoicingCosts.BASS.cost(pitch);
    int above = RootedCode.pitchClass(pitch - stroke.chord.bass().pitchClass());
    if (above == 0) {
      return cost;
    }
    if (above != FIFTH
        && melodyAt(stroke.start)
            .filter(note -> (note.pitch() - pitch) % OCTAVE == 0)
            .isPresent()) {
      cost += VoicingCosts.of("doubled_third");
    }
    return cost
        + (stroke.weight == 1
            ? VoicingCosts.of("bass_leaves_on_one")
            : VoicingCosts.of("bass_leaves"));
  }

  private double bassMove(Stroke earlier, int before, Stroke stroke, int pitch) {
    int distance = Math.abs(pitch - before);
    if (distance == 0) {
      return stroke.weight == 0.5 && !stroke.changes ? VoicingCosts.of("bass_repeats") : 0;
    }
    double cost = distance * VoicingCosts.of("bass_motion");
    cost += distance > FIFTH ? VoicingCosts.of("bass_leap") : 0;
    cost += distance <= 2 && stroke.changes ? VoicingCosts.of("bass_step") : 0;
    cost += stroke.weight == 0 && !stroke.changes ? VoicingCosts.of("bass_leaves_late") : 0;
    Optional<Score.Tone> now = melodyAt(stroke.start);
    // The ear also hears parallels from one beat of the bass to the next, past a quick note.
    return cost
        + Math.max(
            parallels(before, pitch, melodyAt(stroke.start - 1e-3), now),
            parallels(before, pitch, melodyAt(earlier.start), now) / 2);
  }

  private static double parallels(
      int before, int pitch, Optional<Score.Tone> from, Optional<Score.Tone> to) {
    if (from.isEmpty()
        || to.isEmpty()
        || !VoicingCosts.areConsecutive(before, from.get().pitch(), pitch, to.get().pitch())) {
      return 0;
    }
    boolean contrary = (pitch - before) * (to.get().pitch() - from.get().pitch()) < 0;
    return VoicingCosts.of(contrary ? "contrary_parallels" : "parallels");
  }

  private Optional<Score.Tone> melodyAt(double time) {
    return Optional.ofNullable(melodyByStart.floorEntry(time))
        .map(Map.Entry::getValue)
        .filter(note -> note.end() > time);
  }

  private static IntStream during(NavigableMap<Double, Score.Tone> line, Stroke stroke) {
    double from = Objects.requireNonNullElse(line.floorKey(stroke.start), stroke.start);
    return line.subMap(from, stroke.end).values().stream()
        .filter(note -> note.end() > stroke.start)
        .mapToInt(Score.Tone::pitch);
  }

  private int lowestOfMelody(Stroke stroke) {
    return during(melodyByStart, stroke).min().orElse(VoicingCosts.INNER.highest() + 1);
  }

  private int bassAt(double time) {
    return Objects.requireNonNull(bassByStart.floorEntry(time)).getValue().pitch();
  }

  private void playInner(List<Stroke> all) {
    List<Stroke> strokes = new ArrayList<>();
    List<List<List<Integer>>> options = new ArrayList<>();
    for (Stroke stroke : all) {
      List<List<Integer>> voicings = voicings(stroke);
      if (!voicings.isEmpty()) {
        strokes.add(stroke);
        options.add(voicings);
      }
    }
    List<List<Integer>> chosen =
        cheapest(
            options,
            (step, voicing) -> voicingCost(strokes.get(step), voicing),
            step -> (before, voicing) -> innerMove(before, voicing, strokes.get(step)));
    for (int step = 0; step < chosen.size(); step++) {
      Stroke stroke = strokes.get(step);
      chosen.get(step).stream()
          .distinct()
          .forEach(pitch -> inner.add(new Score.Tone(pitch, stroke.start, stroke.end)));
    }
  }

  /**
   * The best ways to lay the chord between the bass and the melody, each from the lowest voice up.
   */
  private List<List<Integer>> voicings(Stroke stroke) {
    List<Integer> pitches =
        pitches(
            stroke.chord.over(stroke.chord.root()).pitchClasses(),
            Math.max(VoicingCosts.INNER.lowest(), during(bassByStart, stroke).max().orElseThrow()),
            Math.min(VoicingCosts.INNER.highest(), lowestOfMelody(stroke) - 1));
    Map<List<Integer>, Double> costs = new LinkedHashMap<>();
    for (int low = 0; low < pitches.size(); low++) {
      for (int middle = low; middle < pitches.size(); middle++) {
        for (int high = middle; high < pitches.size(); high++) {
          List<Integer> voicing = List.of(pitches.get(low), pitches.get(middle), pitches.get(high));
          costs.put(voicing, voicingCost(stroke, voicing));
        }
      }
    }
    return costs.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .limit(MOST_VOICINGS)
        .map(Map.Entry::getKey)
        .toList();
  }

  private double voicingCost(Stroke stroke, List<Integer> voicing) {
    int lowest = bassAt(stroke.start);
    int top = melodyAt(stroke.start).map(Score.Tone::pitch).orElse(-1);
    double cost = 0;
    for (Interval tone : stroke.chord.tones()) {
      int pitchClass = stroke.chord.root().plus(tone).pitchClass();
      long played =
          Stream.concat(Stream.of(lowest), voicing.stream())
              .filter(pitch -> pitch % OCTAVE == pitchClass)
              .count();
      boolean sung = top % OCTAVE == pitchClass;
      if (played == 0) {
        cost += VoicingCosts.ofOmitting(tone) / (sung ? 2 : 1);
      } else if (tone.step() != 1 && tone.step() != 5) {
        cost += (played - (sung ? 0 : 1)) * VoicingCosts.of("doubled_third");
      }
    }
    for (int voice = 0; voice < VOICES; voice++) {
      int pitch = voicing.get(voice);
      int below = voice == 0 ? lowest : voicing.get(voice - 1);
      cost += VoicingCosts.INNER.cost(pitch);
      cost += pitch == below ? VoicingCosts.of("unison") : 0;
      cost += VoicingCosts.isMuddy(below, pitch) ? VoicingCosts.of("muddy") : 0;
      cost += voice > 0 && pitch - below > SIXTH ? VoicingCosts.of("wide_gap") : 0;
      cost += (top - pitch) % OCTAVE == 1 ? VoicingCosts.of("rubs_melody") : 0;
    }
    return cost;
  }

  private double innerMove(List<Integer> before, List<Integer> voicing, Stroke stroke) {
    int bassNow = bassAt(stroke.start);
    int bassBefore =
        Objects.requireNonNull(bassByStart.lowerEntry(stroke.start)).getValue().pitch();
    int motion = 0;
    int parallels = 0;
    for (int voice = 0; voice < VOICES; voice++) {
      motion += Math.abs(voicing.get(voice) - before.get(voice));
      for (int lower = -1; lower < voice; lower++) {
        parallels +=
            VoicingCosts.areConsecutive(
                    lower < 0 ? bassBefore : before.get(lower),
                    before.get(voice),
                    lower < 0 ? bassNow : voicing.get(lower),
                    voicing.get(voice))
                ? 1
                : 0;
      }
    }
    return motion * VoicingCosts.of("inner_motion")
        + parallels * VoicingCosts.of("inner_parallels");
  }

  /**
   * One option of each step, so that their own costs and those of the moves between them are least.
   */
  private static <T> List<T> cheapest(
      List<List<T>> options,
      ToDoubleBiFunction<Integer, T> own,
      IntFunction<ToDoubleBiFunction<T, T>> moveInto) {
    int size = options.stream().mapToInt(List::size).max().orElse(0);
    double[][] states = new double[options.size()][size];
    for (int step = 0; step < states.length; step++) {
      Arrays.fill(states[step], LogScores.IMPOSSIBLE);
      for (int state = 0; state < options.get(step).size(); state++) {
        states[step][state] = -own.applyAsDouble(step, options.get(step).get(state));
      }
    }
    int[] path =
        new Chain(
                states,
                step -> {
                  double[] moves = new double[size * size];
                  ToDoubleBiFunction<T, T> move = moveInto.apply(step);
                  for (int from = 0; from < options.get(step - 1).size(); from++) {
                    for (int to = 0; to < options.get(step).size(); to++) {
                      moves[from * size + to] =
                          -move.applyAsDouble(
                              options.get(step - 1).get(from), options.get(step).get(to));
                    }
                  }
                  return moves;
                })
            .viterbi();
    return IntStream.range(0, path.length)
        .mapToObj(step -> options.get(step).get(path[step]))
        .toList();
  }
}
