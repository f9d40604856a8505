package org.harmolog.pattern.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.harmolog.music.Chord;
import org.harmolog.music.Mark;
import org.harmolog.music.Metre;
import org.harmolog.music.Note;
import org.harmolog.music.Piece;
import org.harmolog.music.Score;
import org.harmolog.music.Texture;
import org.harmolog.prolog.syntax.TermReader;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Int;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Real;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.theory.MusicTerms;
import org.harmolog.theory.RootedCode;
import org.harmolog.theory.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * Says what the notes and the marks do during each change of a piece, as the words of {@code
 * prolog/lines.pl} ask for it. It only measures: what counts as a leap or as slowing is Prolog.
 */
final class VoiceReader {
  /** The name of each thing that is said, in the order of {@link #row}. */
  static final List<Term> NAMES =
      Lists.items(
          TermReader.parse(
              """
          [notes(melody, any), notes(melody, first), notes(melody, last), move(melody), length(melody), rest(melody), wait(melody),
           notes(bass, any), notes(bass, first), notes(bass, last), move(bass), length(bass), rest(bass), wait(bass),
           onsets, pause, fermata, notes(top, first), stay, marks]"""));

  static final Atom NONE = new Atom("none");

  /** Lengths are rounded to this part of a beat, so that played notes have few distinct ones. */
  private static final int STEPS_PER_BEAT = 48;

  private static final double[] RATIOS = {0.5, 1, 1.5, 2, 3, 4, 6, 8, 16};

  private final Piece piece;
  private final @Nullable Texture texture;
  private final List<Score.Tone> notes;
  private final List<Line> lines;

  /** The median length of a change, in quarter notes. */
  private final double usualStay;

  VoiceReader(Piece piece) {
    this.piece = piece;
    Texture own = piece.texture().orElse(null);
    texture = own;
    notes = own == null ? List.of() : own.notes();
    lines = own == null ? List.of() : List.of(new Line(own::isMelody), new Line(own::isBass));
    usualStay =
        own == null
            ? 1
            : medianGap(IntStream.of(piece.changes()).mapToDouble(own::start).toArray());
  }

  static double medianGap(double[] times) {
    double[] gaps =
        IntStream.range(1, times.length)
            .mapToDouble(i -> times[i] - times[i - 1])
            .filter(gap -> gap > 0)
            .sorted()
            .toArray();
    return gaps.length == 0 ? 1 : gaps[gaps.length / 2];
  }

  /** The largest of a few simple ratios that a length reaches, so that it has few values. */
  static Term ratio(double length, double usual) {
    return Real.simplest(
        DoubleStream.of(RATIOS).filter(ratio -> ratio <= length / usual + 1e-3).max().orElse(0));
  }

  /** One value for each of the {@link #NAMES}, for the chords from one index to another. */
  List<Term> row(int first, int last) {
    List<Term> row = new ArrayList<>(NAMES.size());
    if (texture != null) {
      double from = texture.start(first);
      double to = texture.start(last + 1);
      Metre metre = texture.score().position(from, to).metre();
      int[] sounding = texture.sounding(first, last).toArray();
      for (Line line : lines) {
        line.describe(sounding, piece.chord(first), from, to, metre, row);
      }
      row.add(
          Struct.of(
              "-",
              onsets(texture, from - metre.quarters(), from),
              onsets(texture, from, from + metre.quarters())));
      row.add(beats(pause(sounding, from, to), metre));
      row.add(
          flag(
              IntStream.of(sounding)
                  .mapToObj(notes::get)
                  .anyMatch(note -> note.head().fermata() && note.end() <= to)));
      row.add(top(sounding, from));
      row.add(ratio(to - from, usualStay));
    }
    row.addAll(Collections.nCopies(NAMES.size() - 1 - row.size(), NONE));
    row.add(marks(first, last));
    return row;
  }

  /** The number of moments in a stretch at which some note begins. */
  private Term onsets(Texture all, double from, double to) {
    int count = 0;
    double latest = Double.NEGATIVE_INFINITY;
    for (int note = all.firstFrom(from), end = all.firstFrom(to); note < end; note++) {
      count += notes.get(note).start() > latest ? 1 : 0;
      latest = notes.get(note).start();
    }
    return Int.of(count);
  }

  /** The highest of the notes with which a chord begins, in whichever voice. */
  private Term top(int[] sounding, double from) {
    double begun = sounding.length == 0 ? from : Math.max(from, notes.get(sounding[0]).start());
    return Lists.of(
        IntStream.of(sounding)
            .mapToObj(notes::get)
            .filter(note -> note.start() <= begun)
            .max(Comparator.comparingInt(Score.Tone::pitch))
            .map(note -> MusicTerms.note(Spelling.of(note, piece)))
            .stream()
            .toList());
  }

  /** The longest silence of all the voices. */
  private double pause(int[] sounding, double from, double to) {
    double longest = 0;
    double reach = from;
    for (int note : sounding) {
      longest = Math.max(longest, notes.get(note).start() - reach);
      reach = Math.max(reach, notes.get(note).end());
    }
    return Math.max(longest, to - reach);
  }

  private Term marks(int first, int last) {
    List<Term> found = new ArrayList<>();
    for (Mark mark : piece.marks()) {
      if (mark.first() > last) {
        break;
      }
      if (mark.last() >= first) {
        found.add(
            Struct.of(
                "mark",
                new Atom(mark.name()),
                new Atom(mark.value()),
                flag(mark.first() >= first),
                flag(mark.last() <= last)));
      }
    }
    return Lists.of(found);
  }

  private static Term flag(boolean holds) {
    return new Atom(String.valueOf(holds));
  }

  private static Term beats(double quarters, Metre metre) {
    return Real.simplest(Math.rint(metre.beatsIn(quarters / 4) * STEPS_PER_BEAT) / STEPS_PER_BEAT);
  }

  /** The melody or the bass. */
  private final class Line {
    private final BitSet own = new BitSet();

    /** The median time from one of its notes to the next. */
    private final double usualWait;

    Line(IntPredicate belongs) {
      IntStream.range(0, notes.size()).filter(belongs).forEach(own::set);
      usualWait = medianGap(own.stream().mapToDouble(note -> notes.get(note).start()).toArray());
    }

    void describe(
        int[] sounding, Chord chord, double from, double to, Metre metre, List<Term> row) {
      List<Score.Tone> heard = new ArrayList<>();
      int latest = -1;
      for (int note : sounding) {
        if (own.get(note)) {
          // A note that is still held has left the line once a later one has begun.
          if (notes.get(note).start() <= from) {
            heard.clear();
          }
          heard.add(notes.get(note));
          latest = note;
        }
      }
      if (heard.isEmpty()) {
        Collections.addAll(
            row, Atom.NIL, Atom.NIL, Atom.NIL, NONE, NONE, beats(to - from, metre), NONE);
        return;
      }
      Score.Tone last = notes.get(latest);
      int after = own.nextSetBit(latest + 1);
      boolean held = last.end() > to && (after < 0 || notes.get(after).start() > to);
      row.add(names(heard));
      row.add(edge(heard, chord));
      row.add(edge(reversed(heard), chord));
      row.add(held ? move(last, last) : after < 0 ? NONE : move(last, notes.get(after)));
      row.add(beats(heard.get(0).length(), metre));
      double resumes = after < 0 ? to : notes.get(after).start();
      double rest = held ? 0 : Math.max(0, resumes - last.end());
      for (int i = 1; i < heard.size(); i++) {
        rest = Math.max(rest, heard.get(i).start() - heard.get(i - 1).end());
      }
      row.add(beats(rest, metre));
      row.add(
          ratio(
              (heard.size() > 1 ? heard.get(1).start() : resumes) - heard.get(0).start(),
              usualWait));
    }

    private static List<Score.Tone> reversed(List<Score.Tone> tones) {
      List<Score.Tone> reversed = new ArrayList<>(tones);
      Collections.reverse(reversed);
      return reversed;
    }

    /** The first note, and the first that belongs to the chord. */
    private Term edge(List<Score.Tone> heard, Chord chord) {
      List<Score.Tone> both = new ArrayList<>(heard.subList(0, 1));
      heard.stream()
          .filter(note -> chord.pitchClasses().contains(RootedCode.pitchClass(note.pitch())))
          .findFirst()
          .ifPresent(both::add);
      return names(both);
    }

    private Term names(List<Score.Tone> tones) {
      SortedSet<Integer> fifths = new TreeSet<>();
      tones.forEach(note -> fifths.add(Spelling.of(note, piece).fifths()));
      List<Term> names = new ArrayList<>();
      fifths.forEach(place -> names.add(MusicTerms.note(new Note(place))));
      return Lists.of(names);
    }

    private Term move(Score.Tone from, Score.Tone to) {
      return Struct.of(
          "by",
          Int.of(to.pitch() - from.pitch()),
          Int.of(Spelling.of(to, piece).fifths() - Spelling.of(from, piece).fifths()));
    }
  }
}
