package org.harmolog.key;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.harmolog.music.Chord;
import org.harmolog.music.Interval;
import org.harmolog.prolog.Prolog;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Var;
import org.harmolog.theory.MusicTerms;
import org.jspecify.annotations.Nullable;

/**
 * Each chord's root and broad class as one small number, by {@code key_class/2} in {@code
 * prolog/keys.pl}.
 */
public final class ChordClasses {
  private final Prolog prolog;
  private final Map<List<Interval>, Integer> known = new HashMap<>();
  private @Nullable List<Term> names;

  public ChordClasses(Prolog prolog) {
    this.prolog = prolog;
  }

  /** The classes, in the order of their numbers. The last is for chords that have none. */
  public List<Term> names() {
    if (names == null) {
      names =
          Stream.concat(
                  prolog.facts("key_class(_, _)").stream().map(fact -> fact.arg(1)),
                  Stream.of(new Atom("other")))
              .distinct()
              .toList();
    }
    return names;
  }

  public int of(Chord chord) {
    return known.computeIfAbsent(
        chord.tones(),
        tones -> {
          Var category = new Var();
          Var kind = new Var();
          return prolog
              .first(
                  kind,
                  Struct.of(
                      ",",
                      Struct.of("chord_category", MusicTerms.chord(chord), category),
                      Struct.of("key_class", category, kind)))
              .map(names()::indexOf)
              .orElse(names().size() - 1);
        });
  }
}
