package org.harmolog.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.music.Style;
import org.harmolog.prolog.Prolog;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Var;
import org.harmolog.theory.MusicTerms;
import org.harmolog.tonal.feature.Changes;

/** Finds the pedals, lines and suspensions of {@code prolog/devices.pl} in a piece. */
final class Devices {
  private static final String KIND = "device";

  private Devices() {}

  static List<Analysis.Progression> of(KnowledgeBase base, Changes changes, Style style) {
    base.prolog().loadLibrary("prolog/devices.pl");
    List<Analysis.Progression> found = inChords(base.prolog(), changes, style);
    if (changes.piece().texture().isPresent()) {
      found.addAll(suspensions(base, changes));
    }
    return found;
  }

  private static List<Analysis.Progression> inChords(Prolog prolog, Changes changes, Style style) {
    List<Term> chords =
        IntStream.range(0, changes.size())
            .mapToObj(
                i -> MusicTerms.chord(changes.chord(i), changes.piece().localKey(changes.index(i))))
            .toList();
    Var all = new Var();
    Term goal = Struct.of("devices_", new Atom(style.toString()), Lists.of(chords), all);
    List<Analysis.Progression> found = new ArrayList<>();
    for (Term device : Lists.items(prolog.first(all, goal).orElse(Atom.NIL))) {
      found.add(
          new Analysis.Progression(
              Expect.text(device.arg(0)),
              KIND,
              Expect.text(device.arg(1)),
              Expect.count(device.arg(2)),
              Expect.count(device.arg(3))));
    }
    return found;
  }

  /** Notes are facts only for the pieces of the corpus. */
  private static List<Analysis.Progression> suspensions(KnowledgeBase base, Changes changes) {
    int inCorpus = base.corpus().pieces().indexOf(changes.piece());
    if (inCorpus < 0) {
      return List.of();
    }
    int[] indexes = IntStream.range(0, changes.size()).map(changes::index).toArray();
    Term goal = Struct.of("suspension_figure", base.numbers().term(inCorpus), new Var(), new Var());
    Set<Analysis.Progression> found = new LinkedHashSet<>();
    for (Term answer : base.quietly(() -> base.prolog().findAll(goal, goal))) {
      int place = Arrays.binarySearch(indexes, Expect.count(answer.arg(1)) - 1);
      if (place >= 0) {
        String title = "a " + Expect.text(answer.arg(2)) + " suspension";
        found.add(new Analysis.Progression("suspension", KIND, title, place, place + 1));
      }
    }
    return List.copyOf(found);
  }
}
