package org.harmolog.harmonize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.harmolog.inference.Chain;
import org.harmolog.inference.LogScores;
import org.harmolog.inference.neural.SparseNetwork;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Key;
import org.harmolog.music.Mode;
import org.harmolog.music.Note;
import org.harmolog.theory.KeyCode;
import org.harmolog.theory.RootedCode;

/**
 * The keys of a melody. Its bars are first divided where the scale changes, and a network then
 * names the key of each stretch, from its notes, its cadences and any signature.
 *
 * @param home the key of the whole
 * @param bars the key of each bar
 */
public record MelodyKeys(HomeKey home, List<Key> bars) {
  /** The first key is the home key if it has this share of the bars. */
  private static final double SETTLED = 0.25;

  /**
   * A stretch is drawn to the key that the whole melody suggests by this much, in log probability.
   */
  private static final double HOMING = 1.5;

  /** The bars at which a new scale begins, with 0 first and the number of bars last. */
  public static int[] stretches(Melody melody, MelodyModel model) {
    List<Melody.Span> bars = melody.bars();
    float[] scale = model.row(MelodyModel.Part.SCALE, -1);
    int anchor = melody.notes.get(0).pitch();
    double[][] states = new double[bars.size()][KeyCode.COUNT];
    double[][] entering = new double[bars.size()][KeyCode.COUNT];
    for (int index = 0; index < states.length; index++) {
      Melody.Span bar = bars.get(index);
      for (Melody.Sung note : melody.during(bar.start(), bar.end())) {
        double weight =
            Math.sqrt(Math.min(bar.end(), note.end()) - Math.max(bar.start(), note.start()));
        for (int key = 0; key < KeyCode.COUNT; key++) {
          states[index][key] +=
              weight * scale[RootedCode.of(RootedCode.kind(key), note.pitch() - anchor - key)];
        }
      }
      Arrays.fill(
          entering[index],
          -Lore.number(
              "key_change_cost(" + border(bars.get(Math.max(0, index - 1)), bar) + ", _)", 1));
    }
    double[] free = new double[KeyCode.COUNT * KeyCode.COUNT];
    int[] path =
        new Chain(states, new double[bars.size()][KeyCode.COUNT], entering, step -> free).viterbi();
    return IntStream.rangeClosed(0, path.length)
        .filter(bar -> bar == 0 || bar == path.length || path[bar] != path[bar - 1])
        .toArray();
  }

  private static String border(Melody.Span before, Melody.Span bar) {
    if (!Objects.equals(before.signature(), bar.signature())) {
      return "signature";
    }
    return before.section().equals(bar.section()) ? "anywhere" : "section";
  }

  /** The score of each {@link KeyCode}. */
  private static double[] scores(Melody melody, MelodyModel model, int first, int end) {
    Heard heard = TuneCues.ofKey(melody, first, end, true);
    SparseNetwork.Pass pass = model.pass(MelodyModel.Part.KEY);
    double[] scores = new double[KeyCode.COUNT];
    for (int tonic = 0; tonic < RootedCode.ROOTS; tonic++) {
      heard.put(pass, tonic);
      float[] modes = pass.run();
      scores[KeyCode.of(tonic, false)] = modes[0];
      scores[KeyCode.of(tonic, true)] = modes[1];
    }
    return scores;
  }

  /**
   * Finds the keys.
   *
   * @param stated a tonic or a whole key, which wins, or else nothing
   * @param obeysMarks whether a key that the source marks at a bar wins there
   */
  public static MelodyKeys of(
      Melody melody, MelodyModel model, HomeKey stated, boolean obeysMarks) {
    int[] borders = stretches(melody, model);
    int count = melody.bars().size();
    double[] whole = scores(melody, model, 0, count);
    Note tonic = stated.tonic();
    Optional<Key> given =
        tonic == null
            ? Optional.empty()
            : stated
                .key()
                .or(
                    () ->
                        Optional.of(
                            new Key(
                                tonic,
                                whole[KeyCode.of(tonic.pitchClass(), true)]
                                        > whole[KeyCode.of(tonic.pitchClass(), false)]
                                    ? Mode.MINOR
                                    : Mode.MAJOR)));
    int likeliest = given.map(KeyCode::of).orElseGet(() -> LogScores.best(whole));
    List<Key> keys = new ArrayList<>();
    for (int stretch = 1; stretch < borders.length; stretch++) {
      double[] scores = scores(melody, model, borders[stretch - 1], borders[stretch]);
      scores[likeliest] += HOMING;
      Key key = spelled(LogScores.best(scores), melody, borders[stretch - 1], borders[stretch]);
      keys.addAll(Collections.nCopies(borders[stretch] - borders[stretch - 1], key));
    }
    Key found = home(keys);
    Key home = given.orElse(found);
    int replaced =
        keys.stream().anyMatch(key -> KeyCode.of(key) == KeyCode.of(home))
            ? KeyCode.of(home)
            : KeyCode.of(found);
    keys.replaceAll(key -> KeyCode.of(key) == replaced ? home : key);
    for (int bar = 0; obeysMarks && bar < count; bar++) {
      keys.set(bar, Objects.requireNonNullElse(melody.bars().get(bar).marked(), keys.get(bar)));
    }
    HomeKey.Origin origin =
        tonic == null ? HomeKey.Origin.ESTIMATED : HomeKey.Origin.MODE_ESTIMATED;
    return new MelodyKeys(
        stated.key().isPresent() ? stated : new HomeKey(home.tonic(), home.mode(), origin), keys);
  }

  private static Key home(List<Key> keys) {
    return Collections.frequency(keys, keys.get(0)) >= SETTLED * keys.size()
        ? keys.get(0)
        : keys.stream()
            .distinct()
            .max(Comparator.comparingInt(key -> Collections.frequency(keys, key)))
            .orElseThrow();
  }

  /** A key with its tonic as the melody writes it, or else as near as can be to the signature. */
  private static Key spelled(int code, Melody melody, int first, int end) {
    Melody.Span bar = melody.bars().get((first + end) / 2);
    Key usual = KeyCode.key(code);
    OptionalDouble written =
        melody.during(melody.bars().get(first).start(), melody.bars().get(end - 1).end()).stream()
            .map(note -> note.tone().head().spelling())
            .filter(Objects::nonNull)
            .mapToInt(Note::fifths)
            .average();
    Integer signature = bar.signature();
    // The notes of a scale lie, on average, two fifths above the tonic of its signature.
    double centre =
        written.isPresent()
            ? written.getAsDouble() - 2
            : Objects.requireNonNullElse(signature, usual.signature());
    int turns = (int) Math.rint((centre - usual.signature()) / RootedCode.ROOTS);
    return new Key(new Note(usual.tonic().fifths() + RootedCode.ROOTS * turns), usual.mode());
  }

  /** These keys with one key throughout. */
  MelodyKeys throughout(Key key) {
    return new MelodyKeys(
        new HomeKey(key.tonic(), key.mode(), home.origin()), Collections.nCopies(bars.size(), key));
  }
}
