package org.harmolog.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.music.Mode;
import org.harmolog.music.Style;
import org.harmolog.prolog.Prolog;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Int;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Var;
import org.harmolog.theory.MusicTerms;
import org.harmolog.theory.RootedCode;
import org.harmolog.tonal.feature.Changes;
import org.harmolog.tonal.feature.ChordKinds;

/**
 * Finds the progressions that {@code prolog/catalogue.pl} names, as {@code named//1} does, in one
 * pass over a piece.
 */
public final class Catalogue {
  /**
   * A step as the chords that it allows: a bit for each {@link RootedCode} of a category above the
   * tonic.
   */
  private record Entry(String name, String kind, String title, List<List<BitSet>> forms) {}

  private static final int FORM_STARTS_ON = 4;
  private static final int TO_RELATIVE_MAJOR = 3;

  private final Prolog prolog;
  private final List<Entry> entries;
  private final Map<Term, Boolean> verdicts = new HashMap<>();

  public Catalogue(Prolog prolog) {
    this.prolog = prolog;
    entries =
        prolog.facts("catalogue(_, _, _, _)").stream().map(fact -> entry(prolog, fact)).toList();
  }

  private static Entry entry(Prolog prolog, Term fact) {
    Var played = new Var();
    Map<Term, BitSet> steps = new HashMap<>();
    List<List<BitSet>> forms =
        prolog
            .findAll(played, Struct.of("catalogue_steps_", fact.arg(1), fact.arg(3), played))
            .stream()
            .map(
                form ->
                    Lists.items(form).stream()
                        .map(step -> steps.computeIfAbsent(step, fresh -> allowed(prolog, fresh)))
                        .toList())
            .toList();
    return new Entry(
        Expect.text(fact.arg(0)), Expect.text(fact.arg(1)), Expect.text(fact.arg(2)), forms);
  }

  private static BitSet allowed(Prolog prolog, Term step) {
    BitSet chords = new BitSet();
    if (step.is("any", 0)) {
      chords.set(0, RootedCode.count(ChordKinds.CATEGORIES.names().size()));
    } else if (Lists.isCons(step)) {
      Lists.items(step).forEach(choice -> chords.or(allowed(prolog, choice)));
    } else {
      Var category = new Var();
      List<Term> categories =
          step.arg(1).isNumber()
              ? List.of(step.arg(1))
              : prolog.findAll(category, Struct.of("category_triad", category, step.arg(1)));
      int degree = MusicTerms.toInterval(step.arg(0)).semitones();
      categories.forEach(
          own ->
              chords.set(RootedCode.of(ChordKinds.CATEGORIES.numberOf(Expect.text(own)), degree)));
    }
    return chords;
  }

  /**
   * Every match, as the places from {@code from} up to {@code to}. A form must start on a group of
   * four bars.
   */
  List<Analysis.Progression> matches(Changes changes) {
    int[] all = IntStream.range(0, changes.size()).toArray();
    int[] chords = chords(changes);
    int[] tonics = tonics(changes);
    List<Analysis.Progression> found = new ArrayList<>();
    int[] downbeats = downbeats(changes);
    for (Entry entry : entries) {
      boolean isForm = entry.kind.equals("form");
      boolean local = entry.kind.equals("vamp") || entry.kind.equals("schema");
      int[] places = isForm ? downbeats : all;
      for (List<BitSet> steps : entry.forms) {
        for (int start = 0;
            start + steps.size() <= places.length;
            start += isForm ? FORM_STARTS_ON : 1) {
          if (local
              ? fitsLocally(steps, start, chords, tonics)
              : fitsAnyTonic(steps, places, start, chords)) {
            found.add(
                new Analysis.Progression(
                    entry.name,
                    entry.kind,
                    entry.title,
                    places[start],
                    places[start + steps.size() - 1] + 1));
          }
        }
      }
    }
    return found;
  }

  /**
   * The title of the entry that is just these chords, each the {@link RootedCode} of a category
   * above the tonic. A loop may also count from the relative major of a minor tonic that it holds.
   *
   * @param goesRound whether any of the chords may come first
   */
  public Optional<String> titleOf(int[] chords, boolean goesRound) {
    int[] rounds =
        IntStream.range(0, 3 * chords.length).map(i -> chords[i % chords.length]).toArray();
    int[] places = IntStream.range(0, rounds.length).toArray();
    int[] tonics = new int[rounds.length];
    Optional<String> title =
        titleOf(
            chords.length,
            goesRound,
            (kind, steps, start) ->
                kind.equals("sequence")
                    ? fitsAnyTonic(steps, places, start, rounds)
                    : fitsLocally(steps, start, rounds, tonics));
    boolean inMinor =
        IntStream.of(chords)
            .anyMatch(
                chord ->
                    RootedCode.root(chord) == 0
                        && ChordKinds.CATEGORIES
                            .names()
                            .get(RootedCode.kind(chord))
                            .startsWith("min"));
    if (title.isPresent() || !inMinor) {
      return title;
    }
    Arrays.fill(tonics, TO_RELATIVE_MAJOR);
    return titleOf(
            chords.length,
            goesRound,
            (kind, steps, start) ->
                kind.equals("loop") && fitsLocally(steps, start, rounds, tonics))
        .map(name -> name + ", in the relative minor");
  }

  @FunctionalInterface
  private interface Fit {
    boolean test(String kind, List<BitSet> steps, int start);
  }

  /** The first entry that fits. A vamp is listed twice round. */
  private Optional<String> titleOf(int length, boolean goesRound, Fit fits) {
    for (Entry entry : entries) {
      int listed = goesRound && entry.kind.equals("vamp") ? 2 * length : length;
      if (entry.kind.equals("form") || entry.forms.get(0).size() != listed) {
        continue;
      }
      for (int start = 0; start < (goesRound ? length : 1); start++) {
        for (List<BitSet> steps : entry.forms) {
          if (fits.test(entry.kind, steps, start)) {
            return Optional.of(entry.title);
          }
        }
      }
    }
    return Optional.empty();
  }

  private static int[] chords(Changes changes) {
    return IntStream.range(0, changes.size())
        .map(i -> RootedCode.of(changes.kind(i).category(), changes.root(i)))
        .toArray();
  }

  private static int[] tonics(Changes changes) {
    return IntStream.range(0, changes.size())
        .map(i -> RootedCode.root(changes.relative(changes.piece().localKey(changes.index(i)))))
        .toArray();
  }

  /**
   * The change that sounds on each downbeat. Each section is padded to whole groups, with its last
   * chord.
   */
  private static int[] downbeats(Changes changes) {
    IntStream.Builder places = IntStream.builder();
    int count = 0;
    for (int i = 0; i < changes.size(); i++) {
      double onset = changes.onset(i);
      for (double bar = Math.max(0, Math.ceil(onset - 0.01));
          bar < onset + changes.bars(i) - 0.01;
          bar++) {
        places.add(i);
        count++;
      }
      for (;
          changes.closesSection(i) && i + 1 < changes.size() && count % FORM_STARTS_ON != 0;
          count++) {
        places.add(i);
      }
    }
    return places.build().toArray();
  }

  private static boolean fitsLocally(List<BitSet> steps, int start, int[] chords, int[] tonics) {
    for (int i = 0; i < steps.size(); i++) {
      if (!steps.get(i).get(RootedCode.transposed(chords[start + i], -tonics[start + i]))) {
        return false;
      }
    }
    return true;
  }

  /** Each chord that the first step allows gives a tonic to try. */
  private static boolean fitsAnyTonic(List<BitSet> steps, int[] places, int start, int[] chords) {
    int first = chords[places[start]];
    int lowest = RootedCode.of(RootedCode.kind(first), 0);
    for (int allowed = steps.get(0).nextSetBit(lowest);
        allowed >= 0 && allowed < lowest + RootedCode.ROOTS;
        allowed = steps.get(0).nextSetBit(allowed + 1)) {
      int step = 1;
      while (step < steps.size()
          && steps
              .get(step)
              .get(RootedCode.transposed(chords[places[start + step]], allowed - first))) {
        step++;
      }
      if (step == steps.size()) {
        return true;
      }
    }
    return false;
  }

  /**
   * The matches worth pointing out, in order. Overlapping ones of a title are joined, Prolog says
   * which a listener would hear as such, and one inside a longer progression is left out.
   */
  List<Analysis.Progression> notable(Changes changes, Style style) {
    List<Analysis.Progression> matches = new ArrayList<>(matches(changes));
    matches.sort(Comparator.comparingInt(Analysis.Progression::from));
    List<Analysis.Progression> runs = joined(matches);
    Hearing hearing = new Hearing(changes, style, runs);
    List<Analysis.Progression> heard =
        Stream.concat(runs.stream(), matches.stream())
            .distinct()
            .filter(hearing::isWorthNaming)
            .sorted(Comparator.comparingInt(Analysis.Progression::from))
            .toList();
    return heard.stream()
        .filter(match -> heard.stream().noneMatch(other -> covers(other, match)))
        .toList();
  }

  private static List<Analysis.Progression> joined(List<Analysis.Progression> matches) {
    Map<String, Integer> latest = new HashMap<>();
    List<Analysis.Progression> joined = new ArrayList<>();
    for (Analysis.Progression match : matches) {
      Integer at = latest.get(match.title());
      if (at != null && match.from() < joined.get(at).to() && !match.kind().equals("form")) {
        Analysis.Progression run = joined.get(at);
        joined.set(
            at,
            new Analysis.Progression(
                run.name(), run.kind(), run.title(), run.from(), Math.max(match.to(), run.to())));
      } else {
        latest.put(match.title(), joined.size());
        joined.add(match);
      }
    }
    return joined;
  }

  /** Describes the matches of one piece to {@code worth_naming_/4}. */
  private final class Hearing {
    private final Changes changes;
    private final Style style;
    private final int[] chords;
    private final int[] tonics;
    private final int[] relatives;

    /** The places that lie in a loop which counts from the local tonic. */
    private final BitSet inOwnLoop = new BitSet();

    Hearing(Changes changes, Style style, List<Analysis.Progression> runs) {
      this.changes = changes;
      this.style = style;
      chords = chords(changes);
      tonics = tonics(changes);
      relatives = tonics.clone();
      for (int i = 0; i < relatives.length; i++) {
        if (changes.piece().localKey(changes.index(i)).mode() == Mode.MINOR) {
          relatives[i] = RootedCode.transposed(tonics[i], TO_RELATIVE_MAJOR);
        }
      }
      runs.stream()
          .filter(run -> run.kind().equals("loop") && firstStep(run, tonics) > 0)
          .forEach(run -> inOwnLoop.set(run.from(), run.to()));
    }

    boolean isWorthNaming(Analysis.Progression match) {
      int first = firstStep(match, tonics);
      String tonic = first > 0 ? "key" : "other";
      if (first == 0 && inOwnLoop.get(match.from(), match.to()).isEmpty()) {
        first = firstStep(match, relatives);
        tonic = first > 0 ? "relative" : tonic;
      }
      Term described =
          Struct.of(
              "match",
              Int.of(match.to() - match.from()),
              Int.of(forms(match).get(0).size()),
              Int.of(first),
              new Atom(tonic),
              new Atom(place(match)),
              Int.of(changes.kind(match.to() - 1).inversion()));
      return holds(
          Struct.of(
              "worth_naming_",
              new Atom(style.toString()),
              new Atom(match.name()),
              new Atom(match.kind()),
              described));
    }

    /** The step on which a match begins, from 1, if it counts from one of these tonics; or 0. */
    private int firstStep(Analysis.Progression match, int[] from) {
      List<List<BitSet>> forms = forms(match);
      if (match.kind().equals("form")
          || from[match.from()] != from[match.from() + forms.get(0).size() - 1]) {
        return 0;
      }
      for (int step = 0; step < forms.size(); step++) {
        if (fitsLocally(forms.get(step), match.from(), chords, from)) {
          return step + 1;
        }
      }
      return 0;
    }

    private String place(Analysis.Progression match) {
      if (changes.opensSection(match.from()) && changes.closesSection(match.to() - 1)) {
        return "whole";
      }
      boolean aligned =
          Double.isNaN(changes.onset(match.from())) || changes.beginsOn(match.from(), 2);
      return aligned ? "aligned" : "unaligned";
    }
  }

  private boolean holds(Term goal) {
    return verdicts.computeIfAbsent(goal, prolog::holds);
  }

  private List<List<BitSet>> forms(Analysis.Progression match) {
    return entries.stream()
        .filter(entry -> entry.name.equals(match.name()))
        .findFirst()
        .orElseThrow()
        .forms;
  }

  private boolean covers(Analysis.Progression outer, Analysis.Progression inner) {
    boolean larger =
        outer.to() - outer.from() > inner.to() - inner.from()
            || (outer.kind().equals("form") && !inner.kind().equals("form"));
    return larger
        && outer.from() <= inner.from()
        && inner.to() <= outer.to()
        && !(outer.kind().equals("form")
            && holds(Struct.of("stands_out_", new Atom(inner.name()))));
  }
}
