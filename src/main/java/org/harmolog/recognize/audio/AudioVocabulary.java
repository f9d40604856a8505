package org.harmolog.recognize.audio;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.io.Bundled;
import org.harmolog.io.FactFile;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Term;
import org.harmolog.theory.KeyCode;
import org.harmolog.theory.RootedCode;

/**
 * The chords and key profiles that the models for recordings use, from {@code prolog/hearing.pl}.
 */
public final class AudioVocabulary {
  public static final AudioVocabulary BUNDLED = new AudioVocabulary();

  private final ChordDictionary triads;

  private final ChordDictionary chords;
  private final List<String> forms;

  private final List<Term> heard;
  private final FactFile facts = new FactFile(Bundled.text("prolog/hearing.pl"));

  private AudioVocabulary() {
    heard = facts.of("heard", 3);
    triads = new ChordDictionary(column(0).distinct().toList());
    forms = column(1).distinct().toList();
    chords = new ChordDictionary(column(2).toList());
  }

  /** The triads of the default model, and every form of them. */
  public ChordDictionary triads() {
    return triads;
  }

  public ChordDictionary chords() {
    return chords;
  }

  public List<String> forms() {
    return forms;
  }

  private Stream<String> column(int argument) {
    return heard.stream().map(fact -> Expect.text(fact.arg(argument)));
  }

  private List<Term> list(String predicate, String name) {
    return Lists.items(
        facts.of(predicate, 2).stream()
            .filter(fact -> fact.arg(0).is(name, 0))
            .findFirst()
            .orElseThrow()
            .arg(1));
  }

  public ChordDictionary dictionary(String model) {
    return new ChordDictionary(list("dictionary", model).stream().map(Expect::text).toList());
  }

  /** The ratings of the pitch classes from C, in a key as {@link KeyCode} numbers it. */
  public float[] profile(int key) {
    List<Term> ratings = list("key_profile", KeyCode.mode(key).toString());
    float[] profile = new float[12];
    IntStream.range(0, 12)
        .forEach(i -> profile[RootedCode.tone(key, i)] = (float) Expect.number(ratings.get(i)));
    return profile;
  }

  /** For each of {@link #chords}, the number of its triad. */
  public int[] triadOfEach() {
    return IntStream.range(0, chords.size()).map(this::triadOf).toArray();
  }

  /** For each triad, the numbers of the {@link #chords} that are forms of it. */
  public int[][] chordsOfEachTriad() {
    int[] triadOf = triadOfEach();
    int[][] all = new int[triads.size()][0];
    for (int chord = 0; chord < triadOf.length; chord++) {
      int[] own = Arrays.copyOf(all[triadOf[chord]], all[triadOf[chord]].length + 1);
      own[own.length - 1] = chord;
      all[triadOf[chord]] = own;
    }
    return all;
  }

  private int triadOf(int chord) {
    if (chord == chords.none()) {
      return triads.none();
    }
    String shape = Expect.text(heard.get(RootedCode.kind(chord)).arg(0));
    return RootedCode.of(triads.shapes().indexOf(shape), RootedCode.root(chord));
  }

  /** For each of {@link #chords}, the number of its form. */
  public int[] formOfEach() {
    return IntStream.range(0, chords.size())
        .map(
            i ->
                i == chords.none()
                    ? 0
                    : forms.indexOf(Expect.text(heard.get(RootedCode.kind(i)).arg(1))))
        .toArray();
  }
}
