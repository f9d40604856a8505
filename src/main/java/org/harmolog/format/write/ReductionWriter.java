package org.harmolog.format.write;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.harmolog.music.Key;
import org.harmolog.music.Metre;
import org.harmolog.music.Mode;
import org.harmolog.music.Note;
import org.harmolog.music.Score;
import org.harmolog.theory.RootedCode;
import org.harmolog.theory.Spelling;

/** Writes the notes of a score as MusicXML on two staves, each with one voice of tied chords. */
final class ReductionWriter {
  private static final int DIVISIONS = 24;
  private static final int MIDDLE_C = 60;

  /** The finest plain value, a thirty-second note, and the finest triplet. */
  private static final int PLAIN = 3;

  private static final int TRIPLET = 4;

  /** A note value in divisions, and the elements that say so. */
  private record Value(int length, String elements) {}

  private static final String IN_THREE =
      "<time-modification><actual-notes>3</actual-notes><normal-notes>2</normal-notes></time-modification>";
  private static final List<Value> PLAIN_VALUES =
      List.of(
          value(96, "whole", ""),
          value(72, "half", "<dot/>"),
          value(48, "half", ""),
          value(36, "quarter", "<dot/>"),
          value(24, "quarter", ""),
          value(18, "eighth", "<dot/>"),
          value(12, "eighth", ""),
          value(6, "16th", ""),
          value(3, "32nd", ""));
  private static final List<Value> TRIPLET_VALUES =
      List.of(
          value(24, "quarter", ""),
          value(16, "quarter", IN_THREE),
          value(8, "eighth", IN_THREE),
          value(4, "16th", IN_THREE));

  private final Score score;
  private final StringBuilder out = new StringBuilder();
  private Metre metre = Metre.COMMON;
  private int signature;

  private ReductionWriter(Score score) {
    this.score = score;
  }

  private static Value value(int length, String type, String more) {
    return new Value(length, "<type>" + type + "</type>" + more);
  }

  /** There is a measure for each entry of {@link Score#bars}. */
  static String text(Score score) {
    return new ReductionWriter(score).write();
  }

  private String write() {
    out.append(
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<score-partwise version=\"3.1\">\n<work><work-title>")
        .append(MusicXmlWriter.escaped(score.title()))
        .append(
            "</work-title></work>\n<part-list><score-part id=\"P1\"><part-name/></score-part></part-list>\n<part id=\"P1\">\n");
    List<Score.Tone> sounding = new ArrayList<>();
    int next = 0;
    for (Map.Entry<Double, Score.Measure> bar : score.bars().entrySet()) {
      double start = bar.getKey();
      Metre own = bar.getValue().metre();
      double end =
          Objects.requireNonNullElse(
              score.bars().higherKey(start),
              start + 4.0 * own.count() / own.unit() - bar.getValue().lead());
      sounding.removeIf(note -> note.end() <= start);
      for (; next < score.notes().size() && score.notes().get(next).start() < end; next++) {
        sounding.add(score.notes().get(next));
      }
      out.append("<measure number=\"")
          .append(score.position(start, start).printedBar())
          .append("\">\n");
      attributes(start, own);
      int length = PLAIN * (int) Math.max(1, Math.round((end - start) * DIVISIONS / PLAIN));
      staff(1, sounding.stream().filter(note -> note.pitch() >= MIDDLE_C).toList(), start, length);
      out.append("<backup><duration>").append(length).append("</duration></backup>\n");
      staff(2, sounding.stream().filter(note -> note.pitch() < MIDDLE_C).toList(), start, length);
      out.append("</measure>\n");
    }
    return out.append("</part>\n</score-partwise>\n").toString();
  }

  private void attributes(double start, Metre own) {
    boolean first = start == score.bars().firstKey();
    Map.Entry<Double, Integer> stated = score.writing().signatures().floorEntry(start);
    int sharps =
        stated == null ? score.key().key().map(Key::signature).orElse(0) : stated.getValue();
    String elements =
        (first ? "<divisions>" + DIVISIONS + "</divisions>" : "")
            + (first || sharps != signature ? "<key><fifths>" + sharps + "</fifths></key>" : "")
            + (first || !own.equals(metre)
                ? "<time><beats>"
                    + own.count()
                    + "</beats><beat-type>"
                    + own.unit()
                    + "</beat-type></time>"
                : "")
            + (first
                ? "<staves>2</staves><clef number=\"1\"><sign>G</sign><line>2</line></clef><clef number=\"2\"><sign>F</sign><line>4</line></clef>"
                : "");
    out.append(elements.isEmpty() ? "" : "<attributes>" + elements + "</attributes>\n");
    metre = own;
    signature = sharps;
  }

  private void staff(int staff, List<Score.Tone> notes, double start, int length) {
    int[] grids = grids(notes, start, length);
    ToIntFunction<Double> snapped =
        time -> {
          double exact = Math.max(0, Math.min(length, (time - start) * DIVISIONS));
          int grid = grids[(int) exact / DIVISIONS];
          return Math.min(length, grid * (int) Math.round(exact / grid));
        };
    NavigableSet<Integer> cuts = new TreeSet<>(List.of(0, length));
    notes.forEach(
        note ->
            cuts.addAll(List.of(snapped.applyAsInt(note.start()), snapped.applyAsInt(note.end()))));
    IntStream.range(0, grids.length)
        .filter(quarter -> grids[quarter] == TRIPLET)
        .forEach(quarter -> cuts.addAll(List.of(quarter * DIVISIONS, (quarter + 1) * DIVISIONS)));
    Map<Integer, Integer> accidentals = new HashMap<>();
    for (int now = 0; now < length; ) {
      int from = now;
      int left = requireNonNull(cuts.higher(now)) - now;
      Value value =
          (grids[now / DIVISIONS] == TRIPLET ? TRIPLET_VALUES : PLAIN_VALUES)
              .stream().filter(own -> own.length <= left).findFirst().orElseThrow();
      Map<Integer, Score.Tone> chord = new TreeMap<>();
      notes.stream()
          .filter(
              note ->
                  snapped.applyAsInt(note.start()) <= from && snapped.applyAsInt(note.end()) > from)
          .forEach(note -> chord.put(note.pitch(), note));
      now += value.length;
      if (chord.isEmpty()) {
        out.append(
            "<note><rest/><duration>"
                + value.length
                + "</duration><voice>"
                + staff
                + "</voice>"
                + value.elements
                + "<staff>"
                + staff
                + "</staff></note>\n");
      }
      String member = "";
      for (Score.Tone note : chord.values()) {
        boolean tiedFrom = note.start() < start || snapped.applyAsInt(note.start()) < from;
        boolean tiedOn =
            snapped.applyAsInt(note.end()) > now
                || (note.end() - start) * DIVISIONS > length + PLAIN;
        out.append("<note>").append(member);
        note(
            note,
            value,
            staff,
            (tiedFrom ? "<tie type=\"stop\"/>" : "") + (tiedOn ? "<tie type=\"start\"/>" : ""),
            accidentals);
        member = "<chord/>";
      }
    }
  }

  /** For each quarter of a bar, the grid that its onsets lie nearer to. */
  private static int[] grids(List<Score.Tone> notes, double start, int length) {
    int[] grids = new int[length / DIVISIONS + 1];
    double[] gain = new double[grids.length];
    for (Score.Tone note : notes) {
      double exact = (note.start() - start) * DIVISIONS;
      if (exact >= 0 && exact < length) {
        gain[(int) exact / DIVISIONS] +=
            Math.abs(Math.IEEEremainder(exact, PLAIN))
                - Math.abs(Math.IEEEremainder(exact, TRIPLET));
      }
    }
    Arrays.setAll(
        grids,
        quarter -> gain[quarter] > 0.5 && (quarter + 1) * DIVISIONS <= length ? TRIPLET : PLAIN);
    return grids;
  }

  /**
   * {@code accidentals} has those that are in force in this bar, by the pitch of the natural note.
   */
  private void note(
      Score.Tone note, Value value, int staff, String ties, Map<Integer, Integer> accidentals) {
    Key key = new Key(new Note(signature), Mode.MAJOR);
    Note name =
        score
            .writing()
            .spellings()
            .getOrDefault(note, Spelling.note(RootedCode.pitchClass(note.pitch()), key));
    int alter = name.accidental();
    int usual =
        Objects.requireNonNullElse(
            accidentals.put(note.pitch() - alter, alter),
            key.step(key.tonic().upTo(name).step()).accidental());
    String sign =
        alter == usual || ties.contains("stop") || Math.abs(alter) > 2
            ? ""
            : "<accidental>"
                + List.of("flat-flat", "flat", "natural", "sharp", "double-sharp").get(alter + 2)
                + "</accidental>";
    String elements =
        value.elements.endsWith(IN_THREE)
            ? value.elements.replace(IN_THREE, sign + IN_THREE)
            : value.elements + sign;
    out.append(
        "<pitch><step>"
            + name.toString().charAt(0)
            + "</step><alter>"
            + alter
            + "</alter><octave>"
            + Math.max(0, Math.floorDiv(note.pitch() - alter, RootedCode.ROOTS) - 1)
            + "</octave></pitch><duration>"
            + value.length
            + "</duration>"
            + ties
            + "<voice>"
            + staff
            + "</voice>"
            + elements
            + "<staff>"
            + staff
            + "</staff>"
            + (ties.isEmpty()
                ? ""
                : "<notations>" + ties.replace("<tie ", "<tied ") + "</notations>")
            + "</note>\n");
  }
}
