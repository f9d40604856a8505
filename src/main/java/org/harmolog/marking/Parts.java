package org.harmolog.marking;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.music.Score;
import org.harmolog.theory.RootedCode;

/**
 * Puts each voice of an exercise on a staff of its own, numbered from the top. Voices that are
 * written out are followed. Those of block chords are counted from the top, and where a chord is a
 * note short, two voices share one.
 */
final class Parts {
  private static final int CHOIR = 4;
  private static final int MOST = 6;

  /** Music is in so many parts if this share of its onsets has them all or all but one. */
  private static final double USUALLY = 0.75;

  /** The number of parts is the most notes that this share of the onsets has. */
  private static final double OFTEN = 0.2;

  /** As much as a leap of two octaves, so that a voice stays on its staff if it can. */
  private static final int CHANGE_OF_STAFF = 24;

  private static final Comparator<Score.Tone> FROM_THE_TOP =
      Comparator.<Score.Tone>comparingInt(note -> note.head().staff())
          .thenComparingInt(note -> -note.pitch());

  private record Voice(int staff, int number) {
    static Voice of(Score.Tone note) {
      return new Voice(note.head().staff(), note.head().voice());
    }
  }

  private final List<Onset> onsets;
  private final List<List<Score.Tone>> lines = new ArrayList<>();

  private Parts(List<Score.Tone> notes) {
    onsets = Onset.of(notes);
  }

  /** Nothing for music such as a piano piece. The tracks of a performance may be in any order. */
  static Optional<Score> of(Score score, boolean performed) {
    Parts parts = new Parts(score.notes());
    parts.trace(score.notes(), performed);
    // A fermata is often written over the top voice alone.
    Set<Double> pauses = new HashSet<>();
    score.notes().stream()
        .filter(note -> note.head().fermata())
        .forEach(note -> pauses.add(note.end()));
    List<Score.Tone> notes = new ArrayList<>();
    for (int part = 0; part < parts.lines.size(); part++) {
      for (Score.Tone note : parts.lines.get(part)) {
        notes.add(
            new Score.Tone(
                note.pitch(),
                note.start(),
                note.end(),
                note.head().in(part + 1, 1).withFermata(pauses.contains(note.end()))));
      }
    }
    return notes.isEmpty() ? Optional.empty() : Optional.of(score.withNotes(notes));
  }

  private void trace(List<Score.Tone> notes, boolean performed) {
    Map<Voice, List<Score.Tone>> voices =
        new TreeMap<>(Comparator.comparingInt(Voice::staff).thenComparingInt(Voice::number));
    notes.forEach(
        note -> voices.computeIfAbsent(Voice.of(note), voice -> new ArrayList<>()).add(note));
    Map<Integer, List<List<Score.Tone>>> staves = new TreeMap<>();
    voices.forEach(
        (voice, line) -> staves.computeIfAbsent(voice.staff, staff -> new ArrayList<>()).add(line));
    int count = usualCount();
    boolean single = voices.values().stream().allMatch(Parts::hasNoChords);
    int mostOnStaff = staves.values().stream().mapToInt(List::size).max().orElse(0);
    boolean full = share(size -> size == voices.size()) == 1;
    if (single && (mostOnStaff == 1 || full || (mostOnStaff == 2 && voices.size() <= count))) {
      staves.values().forEach(this::addStaff);
      dropDoublings();
      if (performed) {
        lines.sort(Comparator.comparingDouble(line -> -meanPitch(line)));
      }
    } else if (count <= MOST && share(size -> size == count || size == count - 1) >= USUALLY) {
      deal(count);
    }
  }

  /**
   * Beyond four voices, an instrument that plays along with one of them, as a continuo does, is no
   * voice of its own.
   */
  private void dropDoublings() {
    for (int line = lines.size() - 1; line > 0 && lines.size() > CHOIR; line--) {
      List<Score.Tone> own = lines.get(line);
      if (lines.subList(0, line).stream().anyMatch(other -> doubles(own, other))) {
        lines.remove(line);
      }
    }
  }

  private static boolean doubles(List<Score.Tone> line, List<Score.Tone> other) {
    Map<Double, Integer> classes = new HashMap<>();
    other.forEach(note -> classes.put(note.start(), RootedCode.pitchClass(note.pitch())));
    long shared =
        line.stream()
            .filter(
                note ->
                    classes.getOrDefault(note.start(), -1) == RootedCode.pitchClass(note.pitch()))
            .count();
    return shared > CHOIR && shared >= USUALLY * Math.min(line.size(), other.size());
  }

  private int usualCount() {
    int count = 1;
    for (int more = 2; more <= MOST + 1; more++) {
      int least = more;
      // One chord of a few may be divided, as the last often is.
      if (share(size -> size >= least)
          >= Math.max(OFTEN, onsets.size() > 3 ? 1.5 / onsets.size() : 0)) {
        count = more;
      }
    }
    return count;
  }

  private double share(IntPredicate ofSize) {
    return (double) onsets.stream().filter(onset -> ofSize.test(onset.sounding().size())).count()
        / onsets.size();
  }

  private static boolean hasNoChords(List<Score.Tone> line) {
    return IntStream.range(1, line.size())
        .allMatch(i -> line.get(i).start() >= line.get(i - 1).end());
  }

  private static double meanPitch(List<Score.Tone> line) {
    return line.stream().mapToInt(Score.Tone::pitch).average().orElseThrow();
  }

  /** The bass is often entered as the first voice of its staff, and the tenor as the second. */
  private void addStaff(List<List<Score.Tone>> voices) {
    List<List<Score.Tone>> ordered = new ArrayList<>(voices);
    if (voices.size() > 2) {
      ordered.sort(Comparator.comparingDouble(line -> -meanPitch(line)));
    } else if (voices.size() == 2) {
      List<Score.Tone> first = withUnisons(voices.get(0), voices.get(1));
      List<Score.Tone> second = withUnisons(voices.get(1), voices.get(0));
      ordered = liesAbove(second, first) ? List.of(second, first) : List.of(first, second);
    }
    lines.addAll(ordered);
  }

  private static boolean liesAbove(List<Score.Tone> line, List<Score.Tone> other) {
    Map<Double, Integer> pitches = new HashMap<>();
    other.forEach(note -> pitches.put(note.start(), note.pitch()));
    int above = 0;
    int below = 0;
    for (Score.Tone note : line) {
      int distance = note.pitch() - pitches.getOrDefault(note.start(), note.pitch());
      above += distance > 0 ? 1 : 0;
      below += distance < 0 ? 1 : 0;
    }
    return above > 2 * below;
  }

  /**
   * One notehead stands for both voices of a staff, where the other staves go on and only one or
   * two are so.
   */
  private List<Score.Tone> withUnisons(List<Score.Tone> line, List<Score.Tone> other) {
    NavigableMap<Double, Score.Tone> own = new TreeMap<>();
    line.forEach(note -> own.put(note.start(), note));
    List<Score.Tone> filled = new ArrayList<>(line);
    List<Score.Tone> run = new ArrayList<>();
    for (int i = 0; i <= other.size(); i++) {
      if (i < other.size() && isAlone(other.get(i), own)) {
        run.add(other.get(i));
      } else {
        filled.addAll(run.size() <= 2 ? run : List.of());
        run.clear();
      }
    }
    filled.sort(Comparator.comparingDouble(Score.Tone::start));
    return filled;
  }

  private boolean isAlone(Score.Tone note, NavigableMap<Double, Score.Tone> neighbour) {
    Map.Entry<Double, Score.Tone> last = neighbour.lowerEntry(note.end());
    if (last != null && last.getValue().end() > note.start()) {
      return false;
    }
    return onsets.stream()
        .filter(onset -> onset.time() == note.start())
        .flatMap(onset -> onset.sounding().stream())
        .anyMatch(beside -> beside.head().staff() != note.head().staff());
  }

  /**
   * Deals the notes of each onset to the voices that are free, in order and with the least motion.
   */
  private void deal(int count) {
    List<Score.Tone> latest =
        new ArrayList<>(
            onsets.stream()
                .map(Onset::sounding)
                .filter(notes -> notes.size() >= count)
                .min(Comparator.comparingInt(List::size))
                .orElseThrow());
    latest.sort(FROM_THE_TOP);
    for (int part = 0; part < count; part++) {
      lines.add(new ArrayList<>());
    }
    for (Onset onset : onsets) {
      List<Integer> free =
          IntStream.range(0, count)
              .filter(part -> lines.get(part).isEmpty() || latest.get(part).end() <= onset.time())
              .boxed()
              .toList();
      List<Score.Tone> struck = onset.struck().stream().sorted(FROM_THE_TOP).toList();
      List<Score.Tone> before = free.stream().map(latest::get).toList();
      long staves = onset.sounding().stream().map(note -> note.head().staff()).distinct().count();
      Deal deal =
          new Deal(
              before, struck, onset.sounding().size() >= Math.max(2, count - Math.max(1, staves)));
      List<Integer> dealt = deal.certain();
      for (int i = 0; i < free.size(); i++) {
        if (dealt.get(i) >= 0) {
          latest.set(free.get(i), struck.get(dealt.get(i)));
          lines.get(free.get(i)).add(struck.get(dealt.get(i)));
        }
      }
    }
  }

  /** For each voice, the index of its note or -1. */
  private record Dealt(int motion, List<Integer> notes) {
    Dealt after(int note, int more) {
      return new Dealt(motion + more, Stream.concat(Stream.of(note), notes.stream()).toList());
    }
  }

  /** Voices too many share a note, or else rest. Of notes too many, inner ones are passed over. */
  private record Deal(List<Score.Tone> before, List<Score.Tone> struck, boolean shared) {
    /**
     * Of three voices on two notes of a staff, the middle one may have either, and so is given
     * none.
     */
    List<Integer> certain() {
      List<Integer> dealt = new ArrayList<>(from(0, 0).notes);
      for (int voice = 1; voice < dealt.size(); voice++) {
        int note = dealt.get(voice);
        if (note >= 0 && note == dealt.get(voice - 1)) {
          if (shareStaff(note - 1, note)) {
            dealt.set(voice - 1, -1);
          } else if (shareStaff(note, note + 1)) {
            dealt.set(voice, -1);
          }
        }
      }
      return dealt;
    }

    private boolean shareStaff(int upper, int lower) {
      return upper >= 0
          && lower < struck.size()
          && struck.get(upper).head().staff() == struck.get(lower).head().staff();
    }

    private Dealt from(int voice, int note) {
      int voices = before.size() - voice;
      int notes = struck.size() - note;
      if (voices == 0) {
        return new Dealt(0, List.of());
      }
      List<Dealt> ways = new ArrayList<>();
      if (notes > 0) {
        int own = voices == 1 && voice > 0 ? struck.size() - 1 : note;
        ways.add(from(voice + 1, own + 1).after(own, motion(voice, own)));
      }
      if (notes > voices && voice > 0) {
        ways.add(from(voice, note + 1));
      } else if (voices > notes && !shared) {
        ways.add(from(voice + 1, note).after(-1, 0));
      } else if (voices > notes && note > 0) {
        ways.add(from(voice + 1, note).after(note - 1, motion(voice, note - 1)));
      }
      return Collections.min(ways, Comparator.comparingInt(Dealt::motion));
    }

    private int motion(int voice, int note) {
      Score.Tone from = before.get(voice);
      Score.Tone to = struck.get(note);
      return Math.abs(to.pitch() - from.pitch())
          + (to.head().staff() == from.head().staff() ? 0 : CHANGE_OF_STAFF);
    }
  }
}
