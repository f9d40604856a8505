package org.harmolog.similar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.harmolog.io.Bundled;
import org.harmolog.io.FactFile;
import org.harmolog.music.Chord;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Term;
import org.harmolog.theory.MusicTerms;
import org.harmolog.theory.RootedCode;
import org.harmolog.tonal.feature.ChordKinds;

/**
 * How well chords stand in each other's place, as {@code prolog/similarity.pl} says. A sound is the
 * {@link RootedCode} of one of its classes.
 */
final class ChordRelations {
  /** The closeness of a sound to itself. */
  static final int SAME = 100;

  private static final FactFile FACTS = new FactFile(Bundled.text("prolog/similarity.pl"));
  private static final List<Term> CLASSES = FACTS.of("sound_class", 2);

  static final int SOUNDS = RootedCode.count(CLASSES.size());

  private static final int[] CLASS_OF_CATEGORY =
      ChordKinds.CATEGORIES.names().stream().mapToInt(ChordRelations::classOf).toArray();

  private static final List<Integer> MINOR_CLASSES =
      classes(FACTS.of("minor_classes", 1).get(0).arg(0));

  private record Kinship(int closeness, String words) {}

  private record Move(List<Integer> classes, int semitones) {}

  /** Chords that only lead to the one after them. */
  record Approach(int length, String words) {}

  private static final Kinship UNRELATED = new Kinship(0, "another chord");

  /** By the class of one chord, and then by the other's sound above its root. */
  private static final Kinship[][] RELATIONS = relations();

  private static final Map<List<Move>, Approach> APPROACHES = approaches();

  private ChordRelations() {}

  private static int classOf(String category) {
    return IntStream.range(0, CLASSES.size())
        .filter(
            own ->
                Lists.items(CLASSES.get(own).arg(1)).stream()
                    .map(Expect::text)
                    .anyMatch(category::equals))
        .findFirst()
        .orElse(CLASSES.size() - 1);
  }

  private static List<Integer> classes(Term names) {
    List<Term> all = CLASSES.stream().map(fact -> fact.arg(0)).toList();
    return Lists.items(names).stream().map(all::indexOf).toList();
  }

  private static Kinship[][] relations() {
    Kinship[][] table = new Kinship[CLASSES.size()][SOUNDS];
    for (int own = 0; own < table.length; own++) {
      Arrays.fill(table[own], UNRELATED);
    }
    List<Term> lastFirst = new ArrayList<>(FACTS.of("stands_for", 5));
    Collections.reverse(lastFirst);
    for (Term fact : lastFirst) {
      int closeness = Expect.count(fact.arg(3));
      for (Term interval : Lists.items(fact.arg(1))) {
        int up = MusicTerms.toInterval(interval).semitones();
        for (int first : classes(fact.arg(0))) {
          for (int second : classes(fact.arg(2))) {
            table[first][RootedCode.of(second, up)] = new Kinship(closeness, words(fact.arg(4), 1));
            table[second][RootedCode.of(first, RootedCode.pitchClass(-up))] =
                new Kinship(closeness, words(fact.arg(4), 0));
          }
        }
      }
    }
    for (int own = 0; own < table.length; own++) {
      table[own][RootedCode.of(own, 0)] = new Kinship(SAME, "");
    }
    return table;
  }

  /** {@code substitute} says which of a pair stands in for the other. */
  private static String words(Term words, int substitute) {
    return words.is("/", 2)
        ? Expect.text(words.arg(substitute)) + " for " + Expect.text(words.arg(1 - substitute))
        : Expect.text(words);
  }

  private static Map<List<Move>, Approach> approaches() {
    Map<List<Move>, Approach> all = new LinkedHashMap<>();
    for (Term fact : FACTS.of("approach", 2)) {
      List<Move> moves =
          Lists.items(fact.arg(0)).stream()
              .map(
                  step ->
                      new Move(
                          classes(step.arg(0)), MusicTerms.toInterval(step.arg(1)).semitones()))
              .toList();
      all.put(moves, new Approach(moves.size(), Expect.text(fact.arg(1))));
    }
    return all;
  }

  /** Of a chord that has a root. */
  static int sound(Chord chord) {
    return RootedCode.of(
        CLASS_OF_CATEGORY[ChordKinds.of(chord).category()], chord.root().pitchClass());
  }

  static boolean isMinor(int sound) {
    return MINOR_CLASSES.contains(RootedCode.kind(sound));
  }

  private static Kinship relation(int first, int second) {
    return RELATIONS[RootedCode.kind(first)][
        RootedCode.transposed(second, -RootedCode.root(first))];
  }

  static int closeness(int first, int second) {
    return relation(first, second).closeness;
  }

  /**
   * The name of the second's substitution for the first, or the empty string for what is the same
   * chord to a player.
   */
  static String words(int first, int second) {
    return relation(first, second).words;
  }

  /** The first approach that some sounds begin with. */
  static Optional<Approach> approach(int[] sounds) {
    return APPROACHES.entrySet().stream()
        .filter(entry -> begins(sounds, entry.getKey()))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  private static boolean begins(int[] sounds, List<Move> moves) {
    return sounds.length > moves.size()
        && IntStream.range(0, moves.size())
            .allMatch(
                i ->
                    moves.get(i).classes.contains(RootedCode.kind(sounds[i]))
                        && moves.get(i).semitones == RootedCode.interval(sounds[i], sounds[i + 1]));
  }
}
