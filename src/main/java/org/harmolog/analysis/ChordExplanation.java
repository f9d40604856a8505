package org.harmolog.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.harmolog.explain.Claim;
import org.harmolog.grammar.Lattice;
import org.harmolog.grammar.Reading;
import org.harmolog.io.InputException;
import org.harmolog.music.Chord;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Key;
import org.harmolog.music.Piece;
import org.harmolog.steering.UserRules;

/**
 * Why a chord is where it is, and why not another.
 *
 * @param plain the answer in a few lines that could be read aloud
 * @param sentences every rule and count that bears on the chord
 * @param keys the margin of the home key if it was estimated, and then that of the local key if it
 *     is another; or, if a key was asked about, the margins over that
 */
public record ChordExplanation(
    Analysis analysis,
    int place,
    List<String> plain,
    List<String> sentences,
    List<Claim> keys,
    Optional<Rival> rival) {
  /** So many chords that fit the neighbours are tried in the whole piece, if no rival is named. */
  private static final int RIVALS_TRIED = 3;

  /**
   * The analysis with another chord in that place.
   *
   * @param place where that analysis has the chord, which may have merged with the one before
   * @param margin by how much it loses, with a part for each term of the score; negative if it wins
   */
  public record Rival(Analysis analysis, int place, List<String> sentences, Claim margin) {
    public Reading reading() {
      return analysis.readings().get(place);
    }
  }

  public Reading reading() {
    return analysis.readings().get(place);
  }

  /**
   * Explains one of the places of a piece's analysis, against a chord or else the strongest rival.
   */
  public static ChordExplanation of(
      Chooser chooser, Analysis analysis, int place, Optional<Chord> instead) {
    List<Chord> rivals =
        instead.map(List::of).orElseGet(() -> chooser.rivals(analysis, place, RIVALS_TRIED));
    return explain(
        chooser.analyser(),
        chooser.weigh(analysis, place),
        List.of(),
        rivals.stream().map(chord -> chooser.weigh(analysis, place, chord)));
  }

  /** Explains the chord that has an index in a piece. It must not be silence. */
  public static ChordExplanation of(
      Chooser chooser, Piece piece, int index, Optional<Chord> instead) {
    Analysis analysis = chooser.analyser().analyse(piece);
    return of(chooser, analysis, analysis.placeOf(index), instead);
  }

  /**
   * Explains the chord that is chosen at one of the places of a lattice. Unless a rival is named,
   * it is the best of the other candidates, or where there is none the strongest of all chords.
   */
  public static ChordExplanation of(
      Chooser chooser, Lattice lattice, HomeKey key, int place, Optional<Chord> instead) {
    LatticeJudge setting = chooser.setting(lattice, key);
    WeighedChord own = setting.weigh(lattice, place);
    Map<String, Lattice> rivals = new LinkedHashMap<>();
    if (instead.isPresent()) {
      rivals.put(instead.get().toString(), lattice.forcing(place, instead.get()));
    } else if (lattice.places().get(place).size() > 1) {
      without(lattice, place, own.chord())
          .ifPresent(others -> rivals.put("Any other chord", others));
    } else {
      chooser
          .under(UserRules.NONE)
          .rivals(own.analysis(), own.place(), RIVALS_TRIED)
          .forEach(chord -> rivals.put(chord.toString(), lattice.forcing(place, chord)));
    }
    if (instead.isEmpty() && chooser.rules().areHard()) {
      Chord free =
          chooser
              .under(UserRules.NONE)
              .setting(lattice, own.analysis().piece().homeKey())
              .weigh(lattice, place)
              .chord();
      if (!free.equals(own.chord())) {
        rivals.put(
            "Without your rules it would be " + free + ". That", lattice.forcing(place, free));
      }
    }
    List<String> ruled =
        new ArrayList<>(RuleLines.at(chooser.rules(), own.analysis().piece(), place));
    List<WeighedChord> weighed = new ArrayList<>();
    rivals.forEach(
        (name, other) -> {
          try {
            weighed.add(setting.weigh(other, place));
          } catch (InputException conflict) {
            if (!chooser.rules().areHard()) {
              throw conflict;
            }
            ruled.add(RuleLines.ruledOut(name, conflict));
          }
        });
    return explain(chooser.analyser(), own, ruled, weighed.stream());
  }

  /** Explains why one of the places of an analysis is in its key, and not in another. */
  public static ChordExplanation ofKey(Chooser chooser, Analysis analysis, int place, Key instead) {
    Analyser analyser = chooser.analyser();
    WeighedChord own = chooser.weigh(analysis, place);
    KeyRivalry rivalry = new KeyRivalry(analyser, own.analysis(), own.place(), instead);
    List<String> plain = new ArrayList<>(List.of(new ChordRole(analyser, own).identity()));
    plain.addAll(rivalry.plain());
    return new ChordExplanation(
        own.analysis(),
        own.place(),
        plain,
        sentences(analyser, own),
        rivalry.margins(),
        Optional.empty());
  }

  /** This answer about a key, and then another about a rival for the same chord. */
  public ChordExplanation and(ChordExplanation ofChord) {
    return new ChordExplanation(
        analysis,
        place,
        Stream.concat(plain.stream(), ofChord.plain.stream()).distinct().toList(),
        sentences,
        keys,
        ofChord.rival);
  }

  /** At a {@code ?}, a chord stands for all on its root. */
  private static Optional<Lattice> without(Lattice lattice, int place, Chord chosen) {
    Predicate<Chord> same =
        lattice.isOpen(place)
            ? chord -> chord.root().pitchClass() == chosen.root().pitchClass()
            : chosen::equals;
    List<List<Lattice.Candidate>> places = new ArrayList<>(lattice.places());
    places.set(place, places.get(place).stream().filter(own -> !same.test(own.chord())).toList());
    return places.get(place).isEmpty() ? Optional.empty() : Optional.of(lattice.with(places));
  }

  private static ChordExplanation explain(
      Analyser analyser, WeighedChord own, List<String> ruled, Stream<WeighedChord> rivals) {
    Piece piece = own.analysis().piece();
    Optional<Claim> home = analyser.tonal().homeReasons(piece);
    Optional<Claim> local = analyser.tonal().localReasons(piece, own.reading().index());
    List<String> plain = new ArrayList<>(new ChordRole(analyser, own).plain());
    plain.addAll(ruled);
    Optional<Rival> rival = Optional.empty();
    Optional<WeighedChord> strongest = rivals.max(Comparator.comparingDouble(WeighedChord::score));
    if (strongest.isPresent()) {
      WeighedChord other = strongest.get();
      Rivalry rivalry = new Rivalry(analyser, own, other);
      plain.addAll(rivalry.plain());
      rival =
          Optional.of(
              new Rival(
                  other.analysis(), other.place(), sentences(analyser, other), rivalry.margin()));
    }
    local
        .filter(margin -> !Certainty.isClear(margin.share()))
        .map(
            margin ->
                "The key is in doubt: this passage could also be heard in the home key, "
                    + piece.key()
                    + ".")
        .or(
            () ->
                Certainty.ofHomeKey(piece).filter(doubt -> own.reading().key().equals(piece.key())))
        .ifPresent(plain::add);
    return new ChordExplanation(
        own.analysis(),
        own.place(),
        plain,
        sentences(analyser, own),
        Stream.concat(home.stream(), local.stream()).toList(),
        rival);
  }

  private static List<String> sentences(Analyser analyser, WeighedChord chord) {
    return Stream.concat(
            new ChordRole(analyser, chord).full().stream(),
            Usage.counted(List.of(chord.usage())).stream().map(reason -> reason + "."))
        .toList();
  }
}
