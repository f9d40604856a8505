package org.harmolog.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.grammar.Lattice;
import org.harmolog.inference.LogScores;
import org.harmolog.music.Chord;
import org.harmolog.music.Key;
import org.harmolog.music.Piece;
import org.harmolog.music.Style;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Var;
import org.harmolog.sequence.Links;
import org.harmolog.sequence.SequenceModel;
import org.harmolog.sequence.Words;
import org.harmolog.theory.KeyCode;
import org.harmolog.theory.RootedCode;
import org.harmolog.theory.Spelling;
import org.harmolog.tonal.feature.Changes;
import org.harmolog.tonal.feature.ChordKinds;

/** What each {@code ?} of a lattice may be, and what is asked of a phrase that is made of them. */
final class OpenPlaces {
  private static final Term PHRASE = Words.FACTS.of("written_phrase", 2).get(0);

  private final Lattice whole;
  private final Piece outline;
  private final Key home;
  private final boolean phrase;

  /** The {@link ChordKinds#CLASSES} that are at rest on the tonic. */
  private final Set<Integer> resting;

  /** What it costs to close a phrase from anything but the dominant. */
  private final double undominated;

  OpenPlaces(Lattice whole, Piece outline, Key home, Style style) {
    resting =
        factsOf(style, "closing_tonic", 3)
            .filter(fact -> KeyCode.modeNamed(fact.arg(1)) == RootedCode.kind(KeyCode.of(home)))
            .map(fact -> ChordKinds.CLASSES.numberOf(Expect.atom(fact.arg(2))))
            .collect(Collectors.toSet());
    undominated =
        factsOf(style, "closing_dominant", 2).mapToDouble(fact -> Expect.number(fact.arg(1))).sum();
    this.whole = whole;
    this.outline = outline;
    this.home = home;
    int run = Expect.count(PHRASE.arg(0));
    phrase =
        IntStream.rangeClosed(0, whole.size() - run)
            .anyMatch(from -> IntStream.range(from, from + run).allMatch(whole::isOpen));
  }

  private static Stream<Term> factsOf(Style style, String name, int arity) {
    return Words.FACTS.of(name, arity).stream()
        .filter(fact -> fact.arg(0) instanceof Var || fact.arg(0).is(style.toString(), 0));
  }

  /** Whether so many stand in a row that they ask for a phrase to be written. */
  boolean writePhrase() {
    return phrase;
  }

  /** Whether the lattice ends by asking what comes next. */
  boolean askForNext() {
    return !phrase && whole.isOpen(whole.size() - 1);
  }

  /** Whether any place offers one chord over different basses. */
  boolean offerBasses() {
    return IntStream.range(0, whole.size())
        .anyMatch(
            place -> {
              List<Chord> own =
                  whole.places().get(place).stream()
                      .map(Lattice.Candidate::chord)
                      .distinct()
                      .toList();
              return whole.isOpen(place)
                  || own.stream().map(chord -> chord.over(chord.root())).distinct().count()
                      < own.size();
            });
  }

  /**
   * A lattice in which each {@code ?} has inversions too. Its roots are spelled for the key, since
   * their degrees depend on that.
   */
  Lattice offered(Lattice lattice, BiFunction<Chord, Key, List<Chord>> inversions) {
    Map<List<Object>, List<Lattice.Candidate>> known = new HashMap<>();
    List<List<Lattice.Candidate>> places = new ArrayList<>(lattice.places());
    for (int place = 0; place < places.size(); place++) {
      Key key = outline.localKey(place).equals(outline.key()) ? home : outline.localKey(place);
      List<Lattice.Candidate> own = places.get(place);
      BiFunction<Chord, Key, List<Chord>> more =
          lattice.isOpen(place) ? inversions : (chord, in) -> List.of();
      if (whole.isOpen(place)) {
        places.set(
            place, known.computeIfAbsent(List.of(key, own), fresh -> offered(own, key, more)));
      }
    }
    return lattice.with(places);
  }

  private static List<Lattice.Candidate> offered(
      List<Lattice.Candidate> written, Key key, BiFunction<Chord, Key, List<Chord>> inversions) {
    Map<Chord, Double> all = new LinkedHashMap<>();
    for (Lattice.Candidate candidate : written) {
      Chord chord = Spelling.onChart(candidate.chord(), key);
      all.merge(chord, candidate.evidence(), Math::max);
      inversions
          .apply(chord, key)
          .forEach(inverted -> all.putIfAbsent(inverted, candidate.evidence()));
    }
    return all.entrySet().stream()
        .map(own -> new Lattice.Candidate(own.getKey(), own.getValue()))
        .toList();
  }

  /**
   * A {@code ?} asks for another chord than its neighbours. With {@code formsDiffer}, as a hard
   * rule may need, another form of the same one will do.
   */
  Links changing(Lattice lattice, SequenceModel model, boolean formsDiffer) {
    return (place, before, candidate) -> {
      List<Lattice.Candidate> own = lattice.places().get(place);
      if (!lattice.isOpen(place) && !(lattice.isOpen(place - 1) && own.size() == 1)) {
        return 0;
      }
      Chord last = lattice.places().get(place - 1).get(before).chord();
      Chord next = own.get(candidate).chord();
      boolean alike =
          last.root().pitchClass() == next.root().pitchClass()
              && (formsDiffer
                  ? last.equals(next)
                  : model.word(Words.chord(last)) == model.word(Words.chord(next)));
      return alike ? LogScores.IMPOSSIBLE : 0;
    };
  }

  /** A written phrase opens and closes on the tonic. */
  Links framing(Lattice lattice) {
    return (place, before, candidate) ->
        frame(
            place,
            lattice.places().get(place - 1).get(before).chord(),
            lattice.places().get(place).get(candidate).chord());
  }

  /** What those links add to a path. */
  double frame(List<Chord> path) {
    return IntStream.range(1, phrase ? path.size() : 0)
        .mapToDouble(place -> frame(place, path.get(place - 1), path.get(place)))
        .sum();
  }

  private double frame(int place, Chord before, Chord chord) {
    double score = place == 1 && whole.isOpen(0) ? rest(before) : 0;
    if (place == whole.size() - 1 && whole.isOpen(place)) {
      boolean dominant =
          standsOn(before, RootedCode.ROOTS - Changes.FOURTH)
              && ChordKinds.of(before).chordClass() <= ChordKinds.DOMINANT;
      score += rest(chord) - (dominant ? 0 : undominated);
    }
    return score;
  }

  private double rest(Chord chord) {
    return standsOn(chord, 0) && resting.contains(ChordKinds.of(chord).chordClass())
        ? 0
        : -Expect.number(PHRASE.arg(1));
  }

  /** Whether a chord is in root position, so many semitones above the tonic. */
  private boolean standsOn(Chord chord, int semitones) {
    return chord.bass().equals(chord.root())
        && RootedCode.interval(home.tonic().pitchClass(), chord.root().pitchClass()) == semitones;
  }
}
