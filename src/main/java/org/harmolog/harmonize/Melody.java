package org.harmolog.harmonize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.harmolog.io.InputException;
import org.harmolog.music.Key;
import org.harmolog.music.Metre;
import org.harmolog.music.Piece;
import org.harmolog.music.Place;
import org.harmolog.music.Score;
import org.harmolog.music.Texture;
import org.harmolog.theory.RootedCode;
import org.jspecify.annotations.Nullable;

/**
 * The melody of a piece in its bars. Times are in quarter notes. It knows nothing of the chords.
 */
public final class Melody {
  /** Times that are as near as this are the same. */
  static final double NEAR = 1e-3;

  /** A played note that begins within this of a beat is meant to be on it. */
  private static final double LOOSE = 0.15;

  /** A rest up to this long only detaches a note. */
  private static final double DETACHED = 0.5;

  /** A note ends a phrase if the next comes this many times the usual distance later. */
  private static final double LONG = 2;

  private static final double LEAST_LONG = 1.5;

  private static final int MOST_BARS = 20_000;

  /** A note as it is meant, which lasts to the next unless there is a real rest. */
  record Sung(int pitch, double start, double end, boolean endsPhrase, Score.Tone tone) {}

  /**
   * A bar, which is whole even if a repeat sign divides it.
   *
   * @param downbeat is before the start in an upbeat
   * @param count the bars since the section's first downbeat; an upbeat has -1
   * @param marked the key that the source marks here
   */
  public record Span(
      double start,
      double end,
      double downbeat,
      Metre metre,
      int count,
      String section,
      @Nullable Key marked,
      @Nullable Integer signature) {}

  /** A part of a bar that has one chord. */
  public record Cell(int bar, double start, double end) {}

  final Score score;
  final List<Sung> notes;
  private final List<Span> bars;
  private final double[] starts;

  /**
   * Finds the melody among a piece's notes.
   *
   * @throws InputException if there is none
   */
  public Melody(Piece piece) {
    Texture texture =
        piece
            .texture()
            .orElseThrow(() -> refusal(piece, "there is no melody to harmonise, only chords"));
    score = texture.score();
    notes = sung(texture);
    if (notes.isEmpty()) {
      throw refusal(piece, "there is no melody to harmonise");
    }
    if (score.position(score.end(), score.end()).bar() > MOST_BARS) {
      throw refusal(piece, "the melody has more than " + MOST_BARS + " bars");
    }
    starts = notes.stream().mapToDouble(Sung::start).toArray();
    bars = spans(piece, texture);
  }

  private static InputException refusal(Piece piece, String cause) {
    return new InputException(piece.origin().file(), piece.origin().line(), cause);
  }

  private static List<Sung> sung(Texture texture) {
    boolean played = texture.score().clock().size() >= 2;
    NavigableMap<Double, Score.Tone> line = new TreeMap<>();
    IntStream.range(0, texture.notes().size())
        .filter(texture::isMelody)
        .mapToObj(texture.notes()::get)
        .forEach(tone -> line.put(played ? meant(tone.start()) : tone.start(), tone));
    double[] onsets = line.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    double[] gaps =
        IntStream.range(1, onsets.length)
            .mapToDouble(i -> onsets[i] - onsets[i - 1])
            .sorted()
            .toArray();
    double usual = gaps.length == 0 ? 1 : Math.max(DETACHED, gaps[gaps.length / 2]);
    List<Sung> notes = new ArrayList<>();
    for (Score.Tone tone : line.values()) {
      double start = onsets[notes.size()];
      double next =
          notes.size() + 1 < onsets.length ? onsets[notes.size() + 1] : Double.POSITIVE_INFINITY;
      double end =
          Math.max(played ? meant(tone.end()) : tone.end(), start + Math.min(LOOSE, tone.length()));
      notes.add(
          new Sung(
              tone.pitch(),
              start,
              next - end < DETACHED + NEAR ? next : end,
              tone.head().fermata() || next - start > Math.max(LEAST_LONG, LONG * usual) - NEAR,
              tone));
    }
    return notes;
  }

  /** The beat, the half of one, or else the sixteenth or triplet that a played time stands for. */
  private static double meant(double time) {
    double beat = Math.rint(time);
    if (Math.abs(time - beat) < LOOSE) {
      return beat;
    }
    double half = Math.rint(2 * time) / 2;
    return Math.abs(time - half) < LOOSE * 2 / 3 ? half : Score.snapped(Math.rint(12 * time) / 12);
  }

  private List<Span> spans(Piece piece, Texture texture) {
    NavigableMap<Double, Score.Measure> all = score.everyBar();
    List<Span> spans = new ArrayList<>();
    double last = notes.get(notes.size() - 1).end();
    for (Map.Entry<Double, Score.Measure> entry : all.entrySet()) {
      double start = entry.getKey();
      Metre metre = entry.getValue().metre();
      double downbeat = start - entry.getValue().lead();
      Double next = all.higherKey(start);
      if (next == null && start > last - NEAR && start > score.bars().lastKey()) {
        break;
      }
      double end = next == null ? Score.snapped(downbeat + metre.quarters()) : next;
      Span before = spans.isEmpty() ? null : spans.get(spans.size() - 1);
      if (before != null && Math.abs(before.downbeat - downbeat) < NEAR) {
        spans.set(
            spans.size() - 1,
            new Span(
                before.start,
                end,
                before.downbeat,
                before.metre,
                before.count,
                before.section,
                before.marked,
                before.signature));
      } else if (end > start + NEAR) {
        Place place =
            piece.size() == 0
                ? new Place(null, null, null, "")
                : piece.place(Math.max(0, texture.chordAt(start + NEAR)));
        Map.Entry<Double, Integer> signed = score.writing().signatures().floorEntry(start + NEAR);
        Integer signature = signed == null ? score.key().signature() : signed.getValue();
        boolean fresh =
            before == null
                || !before.section.equals(place.section())
                || !before.metre.equals(metre)
                || !Objects.equals(before.signature, signature);
        int count = fresh || before == null ? 0 : before.count + 1;
        boolean upbeat =
            starts[0] > (start + end) / 2 - NEAR
                || (count == 0 && end - start < metre.quarters() - NEAR);
        spans.add(
            new Span(
                start,
                end,
                downbeat,
                metre,
                upbeat ? -1 : count,
                place.section(),
                place.localKey(),
                signature));
      }
    }
    return spans;
  }

  public List<Span> bars() {
    return bars;
  }

  /** The first bar after any upbeat. */
  int firstBar() {
    return IntStream.range(0, bars.size())
        .filter(bar -> bars.get(bar).count >= 0)
        .findFirst()
        .orElse(0);
  }

  /** The bar in which the last note ends. */
  int lastBar() {
    double end = notes.get(notes.size() - 1).end();
    int bar = bars.size() - 1;
    while (bar > 0 && bars.get(bar).start > end - NEAR) {
      bar--;
    }
    return bar;
  }

  /** The index of the first note that begins at a time or later, or else the number of notes. */
  int firstFrom(double time) {
    int found = Arrays.binarySearch(starts, time - NEAR);
    return found >= 0 ? found : -found - 1;
  }

  /** The index of the note that sounds at a time, or else of the next. */
  int firstHeard(double time) {
    int next = firstFrom(time);
    return next > 0 && notes.get(next - 1).end > time + NEAR ? next - 1 : next;
  }

  /** The notes that sound at some time in a stretch. */
  List<Sung> during(double from, double to) {
    int first = firstHeard(from);
    return notes.subList(first, Math.max(first, firstFrom(to)));
  }

  /** For each pitch class, the share of a stretch in which it sounds. */
  double[] shares(double from, double to) {
    double[] shares = new double[RootedCode.ROOTS];
    for (Sung note : during(from, to)) {
      shares[note.pitch % RootedCode.ROOTS] +=
          (Math.min(to, note.end) - Math.max(from, note.start)) / (to - from);
    }
    return shares;
  }

  /** The same for the bars from one to another, as far as there are such bars. */
  double[] sharesOfBars(int first, int last) {
    return last < 0 || first >= bars.size()
        ? new double[RootedCode.ROOTS]
        : shares(bars.get(Math.max(0, first)).start, bars.get(Math.min(last, bars.size() - 1)).end);
  }

  /**
   * The stretches at which a chord may change: the halves of a bar of four beats or more, and
   * otherwise its beats, if they are no shorter than a quarter.
   *
   * @param cuts further times at which one begins
   */
  public List<Cell> cells(boolean eachBeat, NavigableSet<Double> cuts) {
    List<Cell> cells = new ArrayList<>();
    for (int index = 0; index < bars.size(); index++) {
      Span bar = bars.get(index);
      int beats = bar.metre.beats();
      double beat = bar.metre.quarters() / beats;
      double step = beat;
      if (beats % 2 == 0 && (!eachBeat || beat < 1)) {
        step = beat * beats / 2;
      }
      if (step < 1) {
        step = beats <= 3 ? bar.metre.quarters() : 2 * beat;
      }
      NavigableSet<Double> ends = new TreeSet<>(cuts.subSet(bar.start, bar.end));
      for (int part = 1; bar.downbeat + part * step < bar.end - DETACHED - NEAR; part++) {
        ends.add(Score.snapped(bar.downbeat + part * step));
      }
      double start = bar.start;
      for (double end : ends) {
        if (end > start + NEAR && end < bar.end - NEAR) {
          cells.add(new Cell(index, start, end));
          start = end;
        }
      }
      cells.add(new Cell(index, start, bar.end));
    }
    return cells;
  }

  /** The MIDI pitches that sound in a stretch, in their order. */
  public List<Integer> pitches(double from, double to) {
    return during(from, to).stream().map(Sung::pitch).toList();
  }

  /** Whether a cell lies in a short first bar that leads to a whole one, and so needs no chord. */
  boolean isUpbeat(Cell cell) {
    Span bar = bars.get(0);
    return cell.bar == 0 && bars.size() > 1 && bar.end - bar.start < bar.metre.quarters() - NEAR;
  }
}
