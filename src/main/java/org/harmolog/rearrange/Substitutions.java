package org.harmolog.rearrange;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.harmolog.music.Chord;
import org.harmolog.music.Interval;
import org.harmolog.music.Key;
import org.harmolog.music.Note;
import org.harmolog.music.Passage;
import org.harmolog.music.Score;
import org.harmolog.music.Style;
import org.harmolog.prolog.Prolog;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Int;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Var;
import org.harmolog.sequence.BassModel;
import org.harmolog.theory.MusicTerms;
import org.harmolog.theory.RootedCode;
import org.harmolog.theory.Spelling;
import org.harmolog.tonal.feature.ChordKinds;

/** What {@code prolog/substitutions.pl} offers for a chord, and which of that a melody allows. */
final class Substitutions {
  /** A note is long from so many quarter notes on, or if it fills half of its chord. */
  private static final double LONG = 1.5;

  private static final double NEAR = 1e-3;

  private final Prolog prolog;
  private final BassModel basses;
  private final Map<String, Double> costs = new HashMap<>();
  private final Map<Integer, String> bassWords = new HashMap<>();
  private final Map<List<Object>, Double> foreign = new HashMap<>();
  private final Map<List<Object>, Boolean> clashes = new HashMap<>();

  Substitutions(Prolog prolog, BassModel basses) {
    this.prolog = prolog;
    this.basses = basses;
    prolog
        .facts("substitution_cost(_, _)")
        .forEach(fact -> costs.put(Expect.atom(fact.arg(0)), Expect.number(fact.arg(1))));
    prolog
        .facts("bass_words_(_, _)")
        .forEach(fact -> bassWords.put(Expect.count(fact.arg(0)), Expect.text(fact.arg(1))));
  }

  /**
   * The chord itself, and then each substitute over its own bass and over those that the style has.
   */
  List<Replacement> of(Chord chord, Chord next, Key key) {
    Map<Chord, Replacement> all = new LinkedHashMap<>(Map.of(chord, Replacement.kept(chord)));
    if (!chord.hasRoot()) {
      return List.copyOf(all.values());
    }
    Map<Chord, String> alone = listed(chord, Chord.NONE, key);
    Map<Chord, String> listed = new LinkedHashMap<>(alone);
    listed(chord, next, key).forEach(listed::putIfAbsent);
    listed.forEach(
        (other, words) -> {
          boolean onlyBass = bassWords.containsValue(words);
          for (Chord voiced :
              onlyBass ? inverted(chord, other, key) : voicings(chord, other, key)) {
            all.putIfAbsent(
                voiced, substitute(chord, voiced, words, onlyBass, !alone.containsKey(other)));
          }
        });
    return List.copyOf(all.values());
  }

  private List<Chord> inverted(Chord chord, Chord other, Key key) {
    Chord own = chord.over(other.bass());
    return other.bass().equals(other.root())
            || basses.inversions(chord.over(chord.root()), key).contains(own)
        ? List.of(own)
        : List.of();
  }

  private List<Chord> voicings(Chord chord, Chord other, Key key) {
    List<Chord> all = new ArrayList<>(List.of(other));
    if (other.notes().contains(chord.bass()) && other.root().equals(chord.root())) {
      all.add(other.over(chord.bass()));
    }
    all.addAll(basses.inversions(other, key));
    return all;
  }

  private Replacement substitute(
      Chord chord, Chord other, String words, boolean onlyBass, boolean leans) {
    boolean sameRoot = other.root().pitchClass() == chord.root().pitchClass();
    if (onlyBass) {
      return new Replacement(other, words, cost("bass"), false, false);
    }
    boolean sameTriad = sameRoot && triad(chord).equals(triad(other));
    double cost = cost(sameTriad ? "colour" : sameRoot ? "triad" : "root");
    int inversion = ChordKinds.of(other).inversion();
    boolean newBass =
        sameRoot ? other.bass().pitchClass() != chord.bass().pitchClass() : inversion > 0;
    return newBass
        ? new Replacement(
            other,
            words + ", and " + bassWords.get(inversion),
            cost + cost("bass"),
            !sameTriad,
            leans)
        : new Replacement(other, words, cost, !sameTriad, leans);
  }

  private double cost(String kind) {
    return Objects.requireNonNull(costs.get(kind));
  }

  /** Its third and its fifth. A suspension has those of the major triad to which it resolves. */
  private static List<Boolean> triad(Chord chord) {
    return List.of(
        chord.tones().contains(new Interval(3, -1)),
        chord.tones().contains(new Interval(5, -1)) && !chord.tones().contains(new Interval(3, 0)));
  }

  private Map<Chord, String> listed(Chord chord, Chord next, Key key) {
    Term goal = Struct.of("substitution", term(chord, key), term(next, key), new Var(), new Var());
    Map<Chord, String> all = new LinkedHashMap<>();
    for (Term found : prolog.findAll(goal, goal)) {
      Note root = chord.root().plus(MusicTerms.toInterval(found.arg(2).arg(0)));
      Chord other =
          Chord.of(
              root,
              Lists.items(found.arg(2).arg(1)).stream().map(MusicTerms::toInterval).toList(),
              root.plus(MusicTerms.toInterval(found.arg(2).arg(2))));
      all.putIfAbsent(
          root.equals(chord.root()) ? other : Spelling.playable(other, key),
          Expect.text(found.arg(3)));
    }
    return all;
  }

  /**
   * The pitch classes of the melody's notes in a passage that are long, or sound as a chord or a
   * bar begins.
   */
  static Set<Integer> exposed(Passage passage) {
    Set<Integer> pitches = new HashSet<>();
    passage
        .piece()
        .texture()
        .ifPresent(
            texture -> {
              double from = texture.start(passage.first());
              double to = texture.start(passage.last() + 1);
              for (int note : texture.during(from, to).filter(texture::isMelody).toArray()) {
                Score.Tone tone = texture.notes().get(note);
                double length = Math.min(to, tone.end()) - Math.max(from, tone.start());
                boolean strong =
                    IntStream.rangeClosed(passage.first(), passage.last())
                        .mapToDouble(texture::start)
                        .anyMatch(
                            start -> tone.start() < start + NEAR && tone.end() > start + NEAR);
                if (strong || length > Math.min(LONG, (to - from) / 2) - NEAR) {
                  pitches.add(RootedCode.pitchClass(tone.pitch()));
                }
              }
            });
    return pitches;
  }

  /** Whether a substitute clashes with none of these notes that the written chord suits. */
  boolean suits(Chord written, Chord other, Set<Integer> pitches) {
    return written.equals(other)
        || pitches.stream().noneMatch(pitch -> clashes(other, pitch) && !clashes(written, pitch));
  }

  private boolean clashes(Chord chord, int pitch) {
    int above = RootedCode.interval(chord.root().pitchClass(), pitch);
    return clashes.computeIfAbsent(
        List.of(chord.tones(), above),
        fresh -> prolog.holds(Struct.of("melody_clash", MusicTerms.chord(chord), Int.of(above))));
  }

  /** What a chord costs before another in an arrangement in a style. */
  double outOfStyle(Style style, Chord chord, Chord next, Key key) {
    return foreign.computeIfAbsent(
        List.of(style, chord, next, key),
        fresh -> {
          Var cost = new Var();
          Term goal =
              Struct.of(
                  "out_of_style",
                  new Atom(style.toString()),
                  term(chord, key),
                  term(next, key),
                  cost);
          return prolog.findAll(cost, goal).stream().mapToDouble(Expect::number).sum();
        });
  }

  private static Term term(Chord chord, Key key) {
    return chord.hasRoot() ? MusicTerms.chord(chord, key) : new Atom("none");
  }
}
