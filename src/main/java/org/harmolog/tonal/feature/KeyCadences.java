package org.harmolog.tonal.feature;

import static java.util.stream.Collectors.toSet;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Term;
import org.harmolog.theory.MusicTerms;
import org.harmolog.theory.RootedCode;

/**
 * The cadences of {@code key_cadence_/2} in {@code prolog/keys.pl}, and the changes around each
 * that keep to its key. They are evidence for keys, so they are found before any key is known.
 */
public final class KeyCadences {
  private record Step(Set<Integer> degrees, Set<Integer> classes, Set<Integer> basses) {}

  private static final List<Term> FACTS = ChordKinds.FACTS.of("key_cadence_", 2);
  static final List<String> NAMES = FACTS.stream().map(fact -> Expect.text(fact.arg(0))).toList();

  private static final List<List<Step>> PATTERNS =
      FACTS.stream()
          .map(fact -> Lists.items(fact.arg(1)).stream().map(KeyCadences::step).toList())
          .toList();

  /** The piece ends with a cadence, or goes on in its key, or leaves that key at once. */
  private static final List<String> SEQUELS = List.of("ends", "stays", "leaves");

  static final List<String> WITH_SEQUELS =
      NAMES.stream().flatMap(name -> SEQUELS.stream().map(sequel -> name + "_" + sequel)).toList();

  /** A cadence speaks for the changes that lie this far from it at most. */
  private static final int REACH = 6;

  /**
   * The amount of two cadences, which are rarer than one, and so have fewer examples to learn from.
   */
  private static final double TWICE = 4;

  private final Changes changes;

  /** For each change, the number of the cadence that ends on it, or -1. */
  private final int[] kinds;

  /** For each cadence, the first and the last change within reach that keep to its key. */
  private final int[] from;

  private final int[] to;

  /** For each change between two cadences in one key, the second of them; else 0. */
  private final int[] second;

  /** For each such second cadence, whether the pair brings a note that was not heard before it. */
  private final boolean[] fresh;

  KeyCadences(Changes changes) {
    this.changes = changes;
    kinds = IntStream.range(0, changes.size()).map(this::find).toArray();
    from = new int[kinds.length];
    to = new int[kinds.length];
    second = new int[kinds.length];
    fresh = new boolean[kinds.length];
    for (int i = 0; i < kinds.length; i++) {
      if (kinds[i] >= 0) {
        from[i] = keptUntil(i, -1, REACH);
        to[i] = keptUntil(i, 1, REACH);
        pair(i);
      }
    }
  }

  private static Step step(Term chord) {
    Set<Integer> degrees =
        Lists.items(chord.arg(0).arg(0)).stream()
            .map(degree -> MusicTerms.toInterval(degree).semitones())
            .collect(toSet());
    Set<Integer> classes =
        Lists.items(chord.arg(0).arg(1)).stream()
            .map(name -> ChordKinds.CLASSES.numberOf(Expect.text(name)))
            .collect(toSet());
    Stream<String> basses =
        chord.arg(1).is("any", 0)
            ? ChordKinds.INVERSIONS.stream()
            : Lists.items(chord.arg(1)).stream().map(Expect::text);
    return new Step(degrees, classes, basses.map(ChordKinds.INVERSIONS::indexOf).collect(toSet()));
  }

  private int find(int last) {
    if (last == 0 || changes.root(last) == changes.root(last - 1)) {
      return -1;
    }
    for (int kind = 0; kind < PATTERNS.size(); kind++) {
      if (matches(PATTERNS.get(kind), last)) {
        return kind;
      }
    }
    return -1;
  }

  /** Of several changes on one root, such as V and V7, the last stands for all. */
  private boolean matches(List<Step> pattern, int last) {
    int i = last;
    for (int at = pattern.size() - 1; at >= 0; at--) {
      Step step = pattern.get(at);
      if (i < 0
          || !step.degrees.contains(RootedCode.interval(changes.root(last), changes.root(i)))
          || !step.classes.contains(changes.kind(i).chordClass())
          || !step.basses.contains(changes.kind(i).inversion())) {
        return false;
      }
      i = changes.firstOnRoot(i) - 1;
    }
    return true;
  }

  private int keptUntil(int cadence, int direction, int reach) {
    int key = changes.keyOn(cadence);
    int end = cadence;
    while (Math.abs(end - cadence) < reach
        && end + direction >= 0
        && end + direction < kinds.length
        && KeyAnchors.fits(changes, end + direction, key)) {
      end += direction;
    }
    return end;
  }

  /** Joins a cadence to an earlier one in its key, if more than tonic and dominant lies between. */
  private void pair(int last) {
    int start = keptUntil(last, -1, 2 * REACH);
    boolean prepared = false;
    for (int i = last - 1; i > start; i--) {
      prepared |=
          changes.root(i) != changes.root(last) && changes.root(i) != changes.root(last - 1);
      if (prepared && kinds[i] >= 0 && changes.keyOn(i) == changes.keyOn(last)) {
        Arrays.fill(second, i - 1, last + 1, last);
        fresh[last] =
            i > 3 && (notes(i - 1, last + 1) & ~notes(Math.max(0, i - 1 - 2 * REACH), i - 1)) != 0;
        return;
      }
    }
  }

  private int notes(int first, int end) {
    int notes = 0;
    for (int i = first; i < end; i++) {
      notes |= changes.coreDegrees(i, 0);
    }
    return notes;
  }

  /** Whether a cadence ends on a change. */
  public boolean endsOn(int change) {
    return kinds[change] >= 0;
  }

  /** The name of the cadence with which the piece ends, however long it then stays on that root. */
  Optional<String> closing() {
    int kind = kinds[changes.firstOnRoot(kinds.length - 1)];
    return kind < 0 ? Optional.empty() : Optional.of(NAMES.get(kind));
  }

  /** What the cadences nearby say of the key at a change. */
  void features(int i, FeatureSink sink) {
    for (int at = Math.max(0, i - REACH); at < Math.min(kinds.length, i + REACH + 1); at++) {
      if (kinds[at] >= 0 && from[at] <= i && i <= to[at]) {
        if (i <= at) {
          tonic(Cue.CONFIRMED, kinds[at] * SEQUELS.size() + sequel(at), at, 1, sink);
        } else {
          tonic(Cue.AFTER_CADENCE, kinds[at], at, 1, sink);
        }
      }
    }
    if (second[i] > 0) {
      tonic(Cue.CONFIRMED_TWICE, fresh[second[i]] ? 1 : 0, second[i], TWICE, sink);
    }
  }

  private int sequel(int cadence) {
    if (cadence + 1 == kinds.length) {
      return SEQUELS.indexOf("ends");
    }
    return SEQUELS.indexOf(to[cadence] > cadence ? "stays" : "leaves");
  }

  private void tonic(Cue cue, int kindOfCase, int at, double amount, FeatureSink sink) {
    sink.add(
        LocalFeatures.single(cue, kindOfCase, changes.kind(at).chordClass()),
        changes.root(at),
        amount);
  }
}
