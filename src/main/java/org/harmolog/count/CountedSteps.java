package org.harmolog.count;

import static java.util.stream.Collectors.toMap;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.music.Chord;
import org.harmolog.music.Interval;
import org.harmolog.music.Note;
import org.harmolog.pattern.table.EncodedChanges;
import org.harmolog.prolog.Prolog;
import org.harmolog.prolog.runtime.Layer;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Var;
import org.harmolog.research.Counting;
import org.harmolog.theory.MusicTerms;
import org.harmolog.theory.RootedCode;
import org.harmolog.tonal.feature.ChordKinds;

/** The numerals that the changes of a corpus are counted as, numbered in the order of the scale. */
final class CountedSteps {
  /** The number of a change that is silence. */
  static final int SILENCE = -1;

  /**
   * @param category the chord's, or that of its triad
   */
  private record Step(int semitones, String numeral, String category) {}

  private record Voicing(List<Interval> tones, int root, int bass) {}

  private final Prolog prolog = naming();
  private final Map<Integer, String> degrees = new HashMap<>();
  private final List<Step> steps;

  /** By symbol of the encoded changes. */
  final short[] numbers;

  /** At the level that tells no chords apart, they are still named, as triads. */
  CountedSteps(EncodedChanges changes, Counting counting) {
    Counting.Level level =
        counting.level() == Counting.Level.ANY ? Counting.Level.TRIADS : counting.level();
    Map<Voicing, Step> asked = new HashMap<>();
    Map<String, Step> byNumeral = new HashMap<>();
    String[] numerals = new String[changes.count()];
    for (int symbol = 0; symbol < numerals.length; symbol++) {
      Chord chord = changes.chord(symbol);
      if (chord.hasRoot()) {
        int root =
            new Note(changes.rootFifths(symbol) - changes.tonicFifths(symbol, counting.localKeys()))
                .pitchClass();
        int bass =
            counting.level() == Counting.Level.INVERSIONS
                ? chord.bass().fifths() - chord.root().fifths()
                : 0;
        Step step =
            asked.computeIfAbsent(
                new Voicing(chord.tones(), root, bass), fresh -> ask(level, fresh));
        byNumeral.putIfAbsent(step.numeral, step);
        numerals[symbol] = step.numeral;
      }
    }
    steps =
        byNumeral.values().stream()
            .sorted(Comparator.comparingInt(Step::semitones).thenComparing(Step::numeral))
            .toList();
    Map<String, Integer> order =
        IntStream.range(0, steps.size()).boxed().collect(toMap(this::numeral, step -> step));
    numbers = new short[numerals.length];
    for (int symbol = 0; symbol < numbers.length; symbol++) {
      numbers[symbol] = order.getOrDefault(numerals[symbol], SILENCE).shortValue();
    }
  }

  /** A Prolog system of its own, so that the helpers of these files take no names from the user. */
  private static Prolog naming() {
    Prolog prolog = new Prolog();
    for (String name :
        List.of(
            "lists.pl", "theory.pl", "context.pl", "notation.pl", "numerals.pl", "counting.pl")) {
      KnowledgeBase.consultBundled(prolog, name, Layer.VOCABULARY);
    }
    return prolog;
  }

  /** The degree of a note that lies so many fifths above a tonic or a root, such as {@code b3}. */
  String degree(int fifths) {
    return degrees.computeIfAbsent(
        fifths,
        fresh -> {
          Var text = new Var();
          Term goal =
              Struct.of(
                  "counted_degree",
                  MusicTerms.note(Note.C),
                  MusicTerms.note(new Note(fresh)),
                  text);
          return Expect.text(prolog.first(text, goal).orElseThrow());
        });
  }

  private Step ask(Counting.Level level, Voicing voicing) {
    Note root = Note.ofPitchClass(voicing.root);
    Chord chord = Chord.of(root, voicing.tones, root.plus(Interval.ofFifths(voicing.bass)));
    Term goal =
        Struct.of(
            "counted_as",
            new Atom(level.toString()),
            MusicTerms.chord(chord),
            new Var(),
            new Var());
    Term answer = prolog.first(goal, goal).orElseThrow();
    return new Step(voicing.root, Expect.text(answer.arg(3)), Expect.text(answer.arg(2)));
  }

  int size() {
    return steps.size();
  }

  String numeral(int step) {
    return steps.get(step).numeral;
  }

  /** The steps of some numerals with spaces between them, if the corpus has them all. */
  Optional<short[]> named(String numerals) {
    List<String> known = steps.stream().map(Step::numeral).toList();
    String[] words = numerals.split("\\s+", -1);
    short[] gram = new short[words.length];
    for (int i = 0; i < gram.length; i++) {
      gram[i] = (short) known.indexOf(words[i]);
      if (gram[i] < 0) {
        return Optional.empty();
      }
    }
    return Optional.of(gram);
  }

  /** The {@link RootedCode} of a step's category above the tonic. */
  int code(int step) {
    return RootedCode.of(
        ChordKinds.CATEGORIES.numberOf(steps.get(step).category), steps.get(step).semitones);
  }
}
