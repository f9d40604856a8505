package org.harmolog.recognize.numeral;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.harmolog.music.Chord;
import org.harmolog.music.Event;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Key;
import org.harmolog.music.Mode;
import org.harmolog.music.Note;
import org.harmolog.music.Piece;
import org.harmolog.recognize.Moments;
import org.harmolog.recognize.numeral.cue.ChordSpan;
import org.harmolog.recognize.numeral.cue.KeyCues;
import org.harmolog.theory.KeyCode;
import org.harmolog.theory.RootedCode;
import org.harmolog.theory.Spelling;
import org.harmolog.theory.StackedChord;
import org.harmolog.tonal.TonalAnalyser;

/** Spells the chords and keys that were found, and puts them in their places. */
public final class NumeralPieces {
  /**
   * The notes of a major key lie around its second degree, two fifths above the tonic, and those of
   * a minor key around the tonic.
   */
  private static final int CENTRE_OF_MAJOR = 2;

  private NumeralPieces() {}

  /** With the chords as the tonal analysis hears them, in a home key if one is given. */
  public static KeyCues keyCues(Moments moments, List<ChordSpan> spans, HomeKey home) {
    Key plain = new Key(Note.C, Mode.MAJOR);
    List<Event> events =
        spans.stream()
            .map(
                span ->
                    new Event(
                        chord(moments, span, span.chord(), plain),
                        moments.place(span.start(), span.end(), null)))
            .toList();
    return new KeyCues(
        moments,
        spans,
        TonalAnalyser.SHIPPED.complete(
            new Piece(moments.score.title(), Map.of(), home, moments.score.origin(), events)));
  }

  /** A chord as the score spells most of its notes, or else as is usual in the key. */
  static Chord chord(Moments moments, ChordSpan span, StackedChord chord, Key key) {
    Chord usual = usual(chord, key);
    Set<Note> written = new HashSet<>();
    for (int at = span.start(); at < span.end(); at++) {
      Stream.of(moments.notes[at])
          .map(moments::spelling)
          .filter(Objects::nonNull)
          .forEach(written::add);
    }
    return Stream.of(0, -RootedCode.ROOTS, RootedCode.ROOTS)
        .map(shift -> chord.on(new Note(usual.root().fifths() + shift)))
        .filter(own -> Math.abs(own.root().accidental()) < 3)
        .max(
            Comparator.comparingLong(own -> own.notes().stream().filter(written::contains).count()))
        .orElse(usual);
  }

  /** A key as the notes from one moment up to another spell it. */
  static Key key(Moments moments, int from, int to, int code) {
    Key usual = KeyCode.key(code);
    double offset =
        moments.centre(from, to)
            - usual.tonic().fifths()
            - (KeyCode.isMinor(code) ? 0 : CENTRE_OF_MAJOR);
    int turns = Double.isNaN(offset) ? 0 : (int) Math.round(offset / RootedCode.ROOTS);
    return new Key(
        new Note(usual.tonic().fifths() + RootedCode.ROOTS * Math.max(-1, Math.min(1, turns))),
        usual.mode());
  }

  /** A chord as it is usually spelled in a key. */
  static Chord usual(StackedChord chord, Key key) {
    return chord.isOfClass("sixth")
        ? chord.on(Spelling.from(key.tonic().fifths() - 2, chord.root()))
        : Spelling.chord(chord.on(Note.ofPitchClass(chord.root())), key);
  }
}
