package org.harmolog.harmonize;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Stream;
import org.harmolog.grammar.Lattice;
import org.harmolog.music.Chord;
import org.harmolog.music.Interval;
import org.harmolog.music.Key;
import org.harmolog.music.Note;
import org.harmolog.music.Style;
import org.harmolog.prolog.term.Lists;
import org.harmolog.sequence.Links;
import org.harmolog.theory.RootedCode;
import org.harmolog.tonal.feature.ChordKinds;

/** The terms of a chord at a slot, and of one chord after another. */
final class Scoring {
  /** A chord with what the model knows it by. Silence has the triad -1. */
  record Voiced(Chord chord, int triad, int form, int bass) {}

  /** How much of the reward goes to a degree of a chorus that is not the first of its bar. */
  private static final double SECOND_CHOICE = 0.6;

  private static final int FIFTH = 7;

  private final Melody melody;
  private final Manner manner;
  private final List<Melody.Cell> cells;
  private final List<MelodySlot> slots;
  private final TriadScores scores;
  private final Balance weights;
  private final List<Nudge> nudges;
  private final List<List<Interval>> chorus;
  private final Map<Key, List<Voiced>> usual = new HashMap<>();
  private final Map<Chord, Voiced> known = new HashMap<>();
  private final int firstBar;
  private final Map<Key, List<Integer>> modal = new HashMap<>();
  private final boolean strict;
  private final boolean mindsClashes;

  /** The pitch that begins each slot, if the style minds parallels and one does, or else -1. */
  private final int[] tops;

  Scoring(
      Melody melody,
      Manner manner,
      List<Melody.Cell> cells,
      List<MelodySlot> slots,
      TriadScores scores,
      Balance weights,
      List<Nudge> nudges) {
    this.melody = melody;
    this.manner = manner;
    this.cells = cells;
    this.slots = slots;
    this.scores = scores;
    this.weights = weights;
    this.nudges = nudges;
    chorus = chorus(melody, manner.style());
    firstBar = melody.firstBar();
    strict = Lore.holds("avoids_parallels(" + manner.style() + ")");
    mindsClashes = Lore.holds("avoids_clashes(" + manner.style() + ")");
    tops =
        slots.stream()
            .mapToInt(
                slot ->
                    strict
                        ? melody.pitches(slot.start(), slot.end()).stream().findFirst().orElse(-1)
                        : -1)
            .toArray();
  }

  /**
   * The degrees that each bar of a chorus expects, if the melody is made of the style's choruses.
   */
  static List<List<Interval>> chorus(Melody melody, Style style) {
    int bars = melody.lastBar() - melody.firstBar() + 1;
    return Lore.all("chorus(" + style + ", _)").stream()
        .map(fact -> Lists.items(fact.arg(1)))
        .filter(form -> (bars + 1) % form.size() <= 1)
        .findFirst()
        .orElse(List.of())
        .stream()
        .map(bar -> Lists.items(bar).stream().map(Palette::degree).toList())
        .toList();
  }

  Voiced voiced(Chord chord) {
    return known.computeIfAbsent(
        chord,
        own ->
            own.hasRoot()
                ? new Voiced(
                    own, Triads.of(own, scores.frame), Triads.form(own), own.bass().pitchClass())
                : new Voiced(own, -1, 0, 0));
  }

  /** Gives each term of a chord by itself at a slot. */
  void local(MelodySlot slot, Voiced own, ObjDoubleConsumer<String> term) {
    if (own.triad < 0) {
      return;
    }
    int at = slot.index();
    double fit = scores.fit[at][own.triad];
    term.accept(
        Harmoniser.NOTES, (weights.chain() + weights.outlook()) * fit + clash(slot, own.chord));
    term.accept(
        Harmoniser.CONTEXT,
        weights.chain() * scores.context[at][own.triad]
            + weights.outlook() * (scores.outlook[at][own.triad] - fit)
            - weights.rarity() * scores.usage[at][own.triad]);
    term.accept(Harmoniser.COLOUR, colour(slot, own) + leading(slot, own.chord));
    term.accept(
        Harmoniser.FORM,
        opening(slot, own.chord) + close(slot, own.chord) + inChorus(slot, own.chord));
    nudges.forEach(nudge -> term.accept(nudge.name(), nudge.score(slot, own.chord)));
  }

  double local(MelodySlot slot, Voiced own) {
    double[] sum = {0};
    local(slot, own, (name, share) -> sum[0] += share);
    return sum[0];
  }

  /**
   * The best form that the style has of a triad scores 0, so that forms do not choose the triad.
   */
  private double colour(MelodySlot slot, Voiced own) {
    double form = form(slot, own);
    double best = form;
    for (Voiced other :
        usual.computeIfAbsent(
            slot.key(),
            key ->
                Palette.offered(manner.style(), key, Richness.RICH).stream()
                    .map(this::voiced)
                    .toList())) {
      best = other.triad == own.triad ? Math.max(best, form(slot, other)) : best;
    }
    return form - best;
  }

  private double form(MelodySlot slot, Voiced own) {
    return weights.colour() * scores.form(slot.index(), own.triad, own.form)
        + weights.addedTone() * Math.min(4, own.chord.tones().size());
  }

  /** The cost of the note that would take a modal tune out of its mode. */
  private double leading(MelodySlot slot, Chord chord) {
    List<Integer> avoided = modal.computeIfAbsent(slot.key(), this::foreignToMode);
    return avoided.stream().anyMatch(chord.pitchClasses()::contains) ? -weights.leading() : 0;
  }

  private List<Integer> foreignToMode(Key key) {
    return Lore.all("foreign_to_mode(" + key.mode() + ", _)").stream()
        .filter(fact -> manner.style() != Style.BLUES)
        .map(fact -> key.tonic().plus(Palette.degree(fact.arg(1))).pitchClass())
        .filter(
            foreign ->
                melody.notes.stream().noneMatch(note -> note.pitch() % RootedCode.ROOTS == foreign))
        .toList();
  }

  /** The cost of a chord that alters a note of the key while the melody sings it unaltered. */
  private double clash(MelodySlot slot, Chord chord) {
    if (!mindsClashes) {
      return 0;
    }
    for (Note note : chord.notes()) {
      int own = slot.key().step(slot.key().tonic().upTo(note).step()).pitchClass();
      if (own != note.pitchClass() && sings(slot, own) && !sings(slot, note.pitchClass())) {
        return -weights.clash();
      }
    }
    return 0;
  }

  private static boolean sings(MelodySlot slot, int pitchClass) {
    return slot.notes().stream().anyMatch(note -> note.pitch() % RootedCode.ROOTS == pitchClass);
  }

  /** The cost of leaving a six-four otherwise than over its bass, or by step. */
  double sixFour(Voiced before, Voiced own) {
    boolean free =
        strict
            && before.triad >= 0
            && own.triad >= 0
            && RootedCode.interval(before.chord.root().pitchClass(), before.bass) == FIFTH
            && (before.equals(own)
                || Math.abs(RootedCode.interval(before.bass, own.bass + 2) - 2) > 2);
    return free ? -weights.sixFour() : 0;
  }

  /** Only a blues opens on a tonic that is a dominant seventh. */
  private double opening(MelodySlot slot, Chord chord) {
    boolean restless =
        slot.index() == 0
            && manner.style() != Style.BLUES
            && chord.root().equals(slot.key().tonic())
            && ChordKinds.of(chord).chordClass() == ChordKinds.DOMINANT;
    return restless ? -weights.close() : 0;
  }

  private double close(MelodySlot slot, Chord chord) {
    Melody.Sung last = melody.notes.get(melody.notes.size() - 1);
    Note tonic = slot.key().tonic();
    boolean closing =
        slot.index() == slots.size() - 1 || (slot.start() + slot.end()) / 2 > last.start();
    if (!closing) {
      return 0;
    }
    // Only a chorale ends a minor key on a major chord.
    boolean restful =
        manner.style() == Style.BLUES
            || ChordKinds.of(chord).chordClass()
                == (slot.key().mode().hasMinorThird() ? ChordKinds.MINOR : ChordKinds.MAJOR)
            || (manner.eachBeat() && ChordKinds.of(chord).chordClass() == ChordKinds.MAJOR);
    return restful
            && chord.root().equals(tonic)
            && chord.bass().equals(tonic)
            && Stream.of(1, 3, 5)
                .anyMatch(
                    step -> slot.key().step(step).pitchClass() == last.pitch() % RootedCode.ROOTS)
        ? weights.close()
        : 0;
  }

  private double inChorus(MelodySlot slot, Chord chord) {
    int bar = cells.get(slot.index()).bar() - firstBar;
    if (chorus.isEmpty() || bar < 0) {
      return 0;
    }
    int rank = chorus.get(bar % chorus.size()).indexOf(slot.key().tonic().upTo(chord.root()));
    if (rank < 0) {
      return 0;
    }
    return weights.chorus() * (rank == 0 ? 1 : SECOND_CHOICE);
  }

  /**
   * The term for which triad follows which, and for a form that leads on, as a dominant seventh
   * does.
   */
  double succession(int slot, Voiced before, Voiced own) {
    if (before.triad < 0 || own.triad < 0) {
      return 0;
    }
    return weights.chain() * scores.move(slot, before.triad, own.triad)
        + (before.triad == own.triad
            ? 0
            : weights.colour() * scores.lead(before.triad, before.form, own.triad));
  }

  /** The term for changing the chord at a slot. */
  double rhythm(int slot, Voiced before, Voiced own) {
    if (before.equals(own) || before.triad < 0 || own.triad < 0) {
      return 0;
    }
    return before.triad == own.triad
        ? -weights.recolouring()
        : weights.chain() * scores.change[slot] + weights.change();
  }

  /** The term for fifths or octaves between the melody and the bass. */
  double parallels(int slot, Voiced before, Voiced own) {
    if (tops[slot] < 0
        || tops[slot - 1] < 0
        || before.triad < 0
        || own.triad < 0
        || before.bass == own.bass) {
      return 0;
    }
    int interval = RootedCode.pitchClass(tops[slot] - own.bass);
    return (interval == 0 || interval == FIFTH)
            && interval == RootedCode.pitchClass(tops[slot - 1] - before.bass)
        ? -weights.parallels()
        : 0;
  }

  /** The sum of those, for the candidates of a lattice. */
  Links links(Lattice lattice) {
    Voiced[][] all =
        lattice.places().stream()
            .map(
                place ->
                    place.stream()
                        .map(candidate -> voiced(candidate.chord()))
                        .toArray(Voiced[]::new))
            .toArray(Voiced[][]::new);
    return (slot, from, to) -> {
      Voiced before = all[slot - 1][from];
      Voiced own = all[slot][to];
      return succession(slot, before, own)
          + rhythm(slot, before, own)
          + parallels(slot, before, own)
          + sixFour(before, own);
    };
  }
}
