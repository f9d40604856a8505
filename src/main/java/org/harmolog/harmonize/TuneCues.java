package org.harmolog.harmonize;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.harmolog.music.Key;
import org.harmolog.music.Note;
import org.harmolog.theory.RootedCode;

/** What the networks hear of many bars at once. A change here needs a new format of the model. */
public final class TuneCues {
  private static final int LENGTHS = 7;
  private static final int INTERVALS = 9;

  private TuneCues() {}

  /** For the key of the bars from one up to another, to be counted from each tonic in turn. */
  public static Heard ofKey(Melody melody, int first, int end, boolean withSignature) {
    Heard heard = new Heard();
    List<Melody.Span> bars = melody.bars().subList(first, end);
    List<Melody.Sung> notes = melody.during(bars.get(0).start(), bars.get(bars.size() - 1).end());
    double[] shares = shares(notes.stream());
    heard.row(CellCues.roots(shares));
    heard.row(DoubleStream.of(shares).map(share -> 3 * share).toArray());
    heard.row(CellCues.roots(shares(notes.stream().filter(Melody.Sung::endsPhrase))));
    List<Melody.Sung> downbeats =
        bars.stream()
            .filter(bar -> bar.count() >= 0)
            .flatMap(bar -> melody.during(bar.start(), bar.end()).stream().limit(1))
            .toList();
    heard.row(CellCues.roots(shares(downbeats.stream())));
    heard.row(CellCues.roots(shares(notes.stream().limit(8))));
    heard.row(CellCues.roots(shares(notes.stream().skip(Math.max(0, notes.size() - 8)))));
    heard.pitch(downbeats.isEmpty() ? -1 : downbeats.get(0).pitch());
    heard.pitch(downbeats.isEmpty() ? -1 : downbeats.get(downbeats.size() - 1).pitch());
    heard.pitch(notes.isEmpty() ? -1 : notes.get(0).pitch());
    heard.pitch(notes.isEmpty() ? -1 : notes.get(notes.size() - 1).pitch());
    Integer signature = bars.get(bars.size() / 2).signature();
    heard.pitch(withSignature && signature != null ? new Note(signature).pitchClass() : -1);
    return heard;
  }

  private static double[] shares(Stream<Melody.Sung> notes) {
    double[] shares = new double[RootedCode.ROOTS];
    notes.forEach(
        note -> shares[note.pitch() % RootedCode.ROOTS] += Math.sqrt(note.end() - note.start()));
    double total = DoubleStream.of(shares).sum();
    return total == 0 ? shares : DoubleStream.of(shares).map(share -> share / total).toArray();
  }

  /** For the idiom of those bars, with each note counted from its own key. */
  public static Heard ofIdiom(Melody melody, int first, int end, List<Key> keys) {
    double[] degrees = new double[RootedCode.ROOTS];
    double[] lengths = new double[LENGTHS];
    double[] intervals = new double[INTERVALS];
    double[] habits = new double[5];
    double count = 0;
    int sung = 0;
    for (int index = first; index < end; index++) {
      Melody.Span bar = melody.bars().get(index);
      double beat = bar.metre().quarters() / bar.metre().beats();
      int last = melody.firstFrom(bar.end());
      sung += melody.firstFrom(bar.start()) < last ? 1 : 0;
      for (int at = melody.firstFrom(bar.start()); at < last; at++) {
        Melody.Sung note = melody.notes.get(at);
        Melody.Sung next = melody.notes.get(Math.min(at + 1, melody.notes.size() - 1));
        double length = note.end() - note.start();
        double inBeat = (note.start() - bar.downbeat() + Melody.NEAR) % beat;
        count++;
        degrees[RootedCode.pitchClass(note.pitch() - Triads.frame(keys.get(index)))]++;
        lengths[
            (int)
                Math.max(
                    0,
                    Math.min(LENGTHS - 1, Math.rint(1.5 * Math.log(length) / Math.log(2)) + 3))]++;
        intervals[Math.min(INTERVALS - 1, Math.abs(next.pitch() - note.pitch()))]++;
        habits[0] += inBeat > 2 * Melody.NEAR ? 1 : 0;
        habits[1] += inBeat > 2 * Melody.NEAR && inBeat + length > beat + 2 * Melody.NEAR ? 1 : 0;
        habits[2] += note.end() > bar.end() + Melody.NEAR ? 1 : 0;
        habits[3] += next.start() > note.end() + Melody.NEAR ? 1 : 0;
        habits[4] += note.endsPhrase() ? 1 : 0;
      }
    }
    Heard heard = new Heard();
    double total = Math.max(1, count);
    Stream.of(degrees, lengths, intervals, habits)
        .flatMapToDouble(DoubleStream::of)
        .forEach(own -> heard.number(2 * Math.sqrt(own / total)));
    heard.number(Math.log(total / Math.max(1, sung)) - 1);
    heard.flag(keys.get(first).mode().hasMinorThird());
    CellCues.metre(heard, melody.bars().get((first + end) / 2).metre());
    return heard;
  }
}
