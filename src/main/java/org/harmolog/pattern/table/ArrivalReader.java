package org.harmolog.pattern.table;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.harmolog.music.Piece;
import org.harmolog.music.Score;
import org.harmolog.music.Texture;
import org.harmolog.prolog.term.Int;
import org.harmolog.prolog.term.Real;
import org.harmolog.prolog.term.Term;
import org.harmolog.theory.MusicTerms;
import org.harmolog.theory.RootedCode;
import org.harmolog.theory.Spelling;

/** Measures how the notes come to each change and go on from it, for {@link FormReader}. */
final class ArrivalReader {
  /** The name of each thing that is said, in the order of {@link #describe}. */
  static final List<String> NAMES =
      List.of(
          "goal",
          "breath",
          "breath_times",
          "breath_peak",
          "lull",
          "melody_fall",
          "melody_leap",
          "bass_depth",
          "bass_octave",
          "together",
          "thinning",
          "melody_low");

  /** Intervals are told apart up to this many semitones. */
  private static final int WIDEST = 12;

  private final Piece piece;
  private final Texture texture;
  private final List<Score.Tone> notes;
  private final double usualGap;
  private final double usualWait;

  ArrivalReader(Piece piece, Texture texture) {
    this.piece = piece;
    this.texture = texture;
    notes = texture.notes();
    usualGap = VoiceReader.medianGap(notes.stream().mapToDouble(Score.Tone::start).toArray());
    usualWait =
        VoiceReader.medianGap(
            IntStream.range(0, notes.size())
                .filter(texture::isMelody)
                .mapToDouble(note -> notes.get(note).start())
                .toArray());
  }

  /** Adds a value for each of the {@link #NAMES}, for the chords from one index up to another. */
  void describe(int first, int end, List<Term> row) {
    double from = texture.start(first);
    double to = texture.start(end);
    double bar = texture.score().position(from, to).metre().quarters();
    double soon = Math.min(to, from + bar);
    int[] melody = line(texture::isMelody, from, soon);
    int goal =
        IntStream.of(melody)
            .reduce((one, other) -> wait(other, bar) > wait(one, bar) ? other : one)
            .orElse(-1);
    row.add(goal < 0 ? VoiceReader.NONE : MusicTerms.note(Spelling.of(notes.get(goal), piece)));
    row.add(
        goal < 0
            ? VoiceReader.NONE
            : Real.simplest(Math.floor(4 * wait(goal, bar) / bar + 0.01) / 4));
    row.add(goal < 0 ? VoiceReader.NONE : VoiceReader.ratio(wait(goal, bar), usualWait));
    row.add(
        goal < 0 ? VoiceReader.NONE : VoiceReader.ratio(wait(goal, bar), longestBeside(goal, bar)));
    row.add(VoiceReader.ratio(lull(from, soon), usualGap));
    int[] before = line(texture::isMelody, from - 2 * bar, from);
    row.add(
        melody.length == 0 || before.length == 0
            ? VoiceReader.NONE
            : interval(pitches(before).max().orElseThrow() - pitch(melody[0])));
    int after = goal < 0 ? -1 : nextOfMelody(goal, 2 * bar);
    row.add(after < 0 ? VoiceReader.NONE : interval(Math.abs(pitch(after) - pitch(goal))));
    int[] bass = line(texture::isBass, from, soon);
    int[] later = line(texture::isBass, soon, soon + bar);
    row.add(
        bass.length == 0 || later.length == 0
            ? VoiceReader.NONE
            : interval(pitches(later).min().orElseThrow() - pitches(bass).min().orElseThrow()));
    row.add(
        bass.length == 0
            ? VoiceReader.NONE
            : Int.of(
                pitches(bass)
                        .anyMatch(other -> Math.abs(other - pitch(bass[0])) == RootedCode.ROOTS)
                    ? 1
                    : 0));
    row.add(Int.of(Math.min(6, texture.firstFrom(from + 0.01) - texture.firstFrom(from))));
    int dense = texture.firstFrom(from) - texture.firstFrom(from - bar);
    row.add(
        VoiceReader.ratio(
            dense, Math.max(1, texture.firstFrom(from + bar) - texture.firstFrom(from))));
    row.add(
        melody.length == 0 || before.length == 0
            ? VoiceReader.NONE
            : interval(pitches(before).min().orElseThrow() - pitch(melody[0])));
  }

  /** The notes of a line that begin within a stretch, or the one that is held through it. */
  private int[] line(IntPredicate belongs, double from, double to) {
    int[] begun =
        IntStream.range(texture.firstFrom(from), texture.firstFrom(to)).filter(belongs).toArray();
    return begun.length > 0 ? begun : texture.during(from, to).filter(belongs).toArray();
  }

  private int pitch(int note) {
    return notes.get(note).pitch();
  }

  private IntStream pitches(int[] some) {
    return IntStream.of(some).map(this::pitch);
  }

  private static Term interval(int semitones) {
    return Int.of(Math.max(-WIDEST, Math.min(WIDEST, semitones)));
  }

  /** The melody's next note, if it comes within so many quarter notes, and else -1. */
  private int nextOfMelody(int note, double within) {
    double limit = notes.get(note).start() + within;
    for (int next = note + 1; next < notes.size() && notes.get(next).start() < limit; next++) {
      if (texture.isMelody(next)) {
        return next;
      }
    }
    return -1;
  }

  /** The time from a note of the melody to its next, which is counted up to two bars. */
  private double wait(int note, double bar) {
    int next = nextOfMelody(note, 2 * bar);
    return next < 0 ? 2 * bar : notes.get(next).start() - notes.get(note).start();
  }

  /** The longest time from an onset within a stretch to the next in any voice. */
  private double lull(double from, double to) {
    double longest = 0;
    for (int note = texture.firstFrom(from), end = texture.firstFrom(to); note < end; note++) {
      longest =
          Math.max(
              longest,
              (note + 1 < notes.size() ? notes.get(note + 1).start() : notes.get(note).end())
                  - notes.get(note).start());
    }
    return longest;
  }

  /** The longest wait of the melody's other notes, in the bar before one and the bar after it. */
  private double longestBeside(int note, double bar) {
    double start = notes.get(note).start();
    return IntStream.of(line(texture::isMelody, start - bar, start + wait(note, bar) + bar))
        .filter(other -> other != note)
        .mapToDouble(other -> wait(other, bar))
        .max()
        .orElse(usualWait);
  }
}
