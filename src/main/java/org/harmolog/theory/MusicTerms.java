package org.harmolog.theory;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.harmolog.music.Chord;
import org.harmolog.music.Interval;
import org.harmolog.music.Key;
import org.harmolog.music.Mode;
import org.harmolog.music.NotationException;
import org.harmolog.music.Note;
import org.harmolog.music.Position;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Int;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Real;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.jspecify.annotations.Nullable;

/** Musical values as the terms that {@code prolog/theory.pl} describes, and back. */
public final class MusicTerms {
  public static final int CHORD_ARITY = 6;

  private static final Atom NONE = new Atom("none");
  private static final Pattern KEY_NAME =
      Pattern.compile("([a-g])((?:Flat){0,2}|(?:Sharp){0,2})([A-Z][a-z]+)");

  private MusicTerms() {}

  public static Term note(Note note) {
    return altered(
        new Atom(String.valueOf(Character.toLowerCase(note.letter()))), note.accidental());
  }

  public static Term degree(Interval interval) {
    return altered(Int.of(interval.number()), interval.alteration());
  }

  private static Term altered(Term natural, int semitones) {
    Term term = natural;
    for (int i = 0; i < Math.abs(semitones); i++) {
      term = Struct.of(semitones < 0 ? "flat" : "sharp", term);
    }
    return term;
  }

  /** A key's name, such as {@code bFlatMajor}. */
  public static Atom keyName(Key key) {
    Note tonic = key.tonic();
    String mode = key.mode().toString();
    return new Atom(
        Character.toLowerCase(tonic.letter())
            + (tonic.accidental() < 0 ? "Flat" : "Sharp").repeat(Math.abs(tonic.accidental()))
            + Character.toUpperCase(mode.charAt(0))
            + mode.substring(1));
  }

  public static Term key(Key key) {
    return Struct.of("key", note(key.tonic()), new Atom(key.mode().toString()));
  }

  static Term root(Chord chord) {
    return chord.hasRoot() ? note(chord.root()) : NONE;
  }

  static Term bass(Chord chord) {
    return chord.hasRoot() ? note(chord.bass()) : NONE;
  }

  public static Term tones(Chord chord) {
    return Lists.of(chord.tones().stream().map(MusicTerms::degree).toList());
  }

  public static Term timing(@Nullable Position position, String section) {
    return position == null
        ? Struct.of("at", NONE, NONE, NONE, new Atom(section))
        : Struct.of(
            "at",
            Real.simplest(position.beat()),
            Real.simplest(position.length()),
            Int.of(position.metre().beats()),
            new Atom(section));
  }

  /** A chord outside any piece, heard in C major. */
  public static Term chord(Chord chord) {
    return chord(chord, new Key(Note.C, Mode.MAJOR));
  }

  /** The same in another key. */
  public static Term chord(Chord chord, Key in) {
    Term key = key(in);
    return Struct.of("chord", root(chord), tones(chord), bass(chord), key, key, timing(null, ""));
  }

  /** The chord that a term stands for, if it is a chord term. */
  public static Optional<Chord> toChord(Term term) {
    if (!term.is("chord", CHORD_ARITY) || !Lists.isList(term.arg(1))) {
      return Optional.empty();
    }
    if (term.arg(0).equals(NONE)) {
      return Optional.of(Chord.NONE);
    }
    try {
      List<Interval> tones = Lists.items(term.arg(1)).stream().map(MusicTerms::toInterval).toList();
      return Optional.of(Chord.of(toNote(term.arg(0)), tones, toNote(term.arg(2))));
    } catch (NotationException e) {
      return Optional.empty();
    }
  }

  /** Reads a degree such as {@code flat(7)}. */
  public static Interval toInterval(Term degree) {
    String text = spell(degree);
    String number = text.replace("#", "").replace("b", "");
    return Interval.parse(text.substring(number.length()) + number);
  }

  private static Note toNote(Term note) {
    return Note.parse(spell(note));
  }

  private static String spell(Term altered) {
    StringBuilder signs = new StringBuilder();
    Term term = altered.deref();
    for (; (term.is("flat", 1) || term.is("sharp", 1)) && signs.length() < 12; term = term.arg(0)) {
      signs.append(term.is("flat", 1) ? 'b' : '#');
    }
    return term.toString() + signs;
  }

  /** A chord or a key as musicians write it; nothing for any other term. */
  public static Optional<String> portray(Term term) {
    if (term instanceof Atom atom) {
      Matcher name = KEY_NAME.matcher(atom.name());
      return !name.matches()
          ? Optional.empty()
          : Mode.named(name.group(3))
              .filter(mode -> mode.toString().equalsIgnoreCase(name.group(3)))
              .map(
                  mode ->
                      new Key(
                              Note.parse(
                                  name.group(1)
                                      + name.group(2).replace("Flat", "b").replace("Sharp", "#")),
                              mode)
                          .toString());
    }
    return toChord(term).map(Chord::toString);
  }

  /** The intervals in a list of names such as {@code ['1', b3, '5']}. */
  public static List<Interval> intervals(Term names) {
    return Lists.items(names).stream().map(Expect::text).map(Interval::parse).toList();
  }
}
