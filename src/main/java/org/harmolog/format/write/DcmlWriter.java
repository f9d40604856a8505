package org.harmolog.format.write;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.music.Chord;
import org.harmolog.music.Interval;
import org.harmolog.music.Key;
import org.harmolog.music.Mode;
import org.harmolog.music.Piece;
import org.harmolog.music.Position;
import org.harmolog.music.RomanNumeral;
import org.harmolog.music.Score;
import org.harmolog.music.Writing;
import org.harmolog.theory.KeyCode;
import org.harmolog.theory.NumeralNames;
import org.harmolog.theory.StackedChord;

/** Writes an analysis as a table of harmonies in the DCML standard. */
public final class DcmlWriter {
  private static final String HEADER =
      "mc mn volta quarterbeats duration_qb mc_onset mn_onset timesig label globalkey localkey chord numeral form figbass changes relativeroot globalkey_is_minor localkey_is_minor";
  private static final List<String> TRIAD_FIGURES = List.of("", "6", "64");
  private static final List<String> SEVENTH_FIGURES = List.of("7", "65", "43", "2");
  private static final Pattern SIXTH = Pattern.compile("(Ger|It|Fr)(\\d+).*");
  private static final int FINEST = 6720;

  /** The parts of a chord's label. */
  private record Parts(String numeral, String form, String figures, String changes, String target) {
    String chord() {
      return numeral
          + form
          + figures
          + (changes.isEmpty() ? "" : "(" + changes + ")")
          + (target.isEmpty() ? "" : "/" + target);
    }
  }

  private DcmlWriter() {}

  public static String table(NumberedScore analysis) {
    StringBuilder out = new StringBuilder(HEADER.replace(' ', '\t')).append('\n');
    for (int i = 0; i < analysis.piece().size(); i++) {
      out.append(row(analysis, i).map(String::valueOf).collect(joining("\t"))).append('\n');
    }
    return out.toString();
  }

  private static Stream<Object> row(NumberedScore analysis, int index) {
    Piece piece = analysis.piece();
    Score score = analysis.score();
    Position at = requireNonNull(piece.place(index).position());
    double onset = analysis.onsets().get(index);
    double barStart = Objects.requireNonNullElse(score.bars().floorKey(onset), onset);
    Writing.PrintedBar written = score.writing().bars().get(barStart);
    double quarters = 1 / at.metre().beatsIn(0.25);
    double inBar = (at.beat() - 1) * quarters;
    Key home = KeyCode.majorOrMinor(piece.key());
    Key local = KeyCode.majorOrMinor(piece.localKey(index));
    Parts parts = parts(analysis, index, local);
    String localName = degree(local, home);
    boolean newKey =
        index == 0
            ? !local.equals(home)
            : !local.equals(KeyCode.majorOrMinor(piece.localKey(index - 1)));
    char ending = at.printedBar().charAt(at.printedBar().length() - 1);
    return Stream.of(
        written == null ? at.bar() : written.index() + 1,
        at.printedBar().replaceAll("\\D", ""),
        Character.isLetter(ending) ? ending - 'a' + 1 : "",
        fraction(onset),
        Math.round(1e4 * at.length() * quarters) / 1e4,
        fraction((written == null ? inBar : onset - barStart) / 4),
        fraction(inBar / 4),
        at.metre(),
        (index == 0 ? RomanTextWriter.keyName(home) + "." : "")
            + (newKey ? localName + "." : "")
            + parts.chord(),
        RomanTextWriter.keyName(home),
        localName,
        parts.chord(),
        parts.numeral,
        parts.form,
        parts.figures,
        parts.changes,
        parts.target,
        home.mode() == Mode.MINOR ? 1 : 0,
        local.mode() == Mode.MINOR ? 1 : 0);
  }

  private static Parts parts(NumberedScore analysis, int index, Key local) {
    String numeral = analysis.numerals().get(index);
    String[] halves = numeral.split("/", 2);
    Key key = local;
    if (halves.length > 1) {
      Chord goal = RomanNumeral.chord(halves[1], local);
      key =
          new Key(
              goal.root(), goal.tones().contains(new Interval(3, -1)) ? Mode.MINOR : Mode.MAJOR);
    }
    String target = halves.length > 1 ? degree(key, local) : "";
    Matcher sixth = SIXTH.matcher(numeral);
    if (sixth.matches()) {
      return new Parts(
          sixth.group(1),
          "",
          numeral.matches("(?:Ger65|Fr43|It53).*") ? "" : sixth.group(2).replace("42", "2"),
          "",
          target);
    }
    Piece piece = analysis.piece();
    if (numeral.equals(local.mode() == Mode.MINOR ? "i64" : "I64")
        && index + 1 < piece.size()
        && piece.chord(index + 1).root().equals(local.step(5))) {
      return new Parts("V", "", "", "64", "");
    }
    Chord chord = RomanNumeral.chord(numeral, local);
    StackedChord stacked = StackedChord.of(chord, local);
    List<Interval> tones = stacked.on(chord.root()).tones();
    return new Parts(
        degree(
            new Key(chord.root(), tones.contains(new Interval(3, 0)) ? Mode.MAJOR : Mode.MINOR),
            key),
        form(tones),
        (stacked.size() == TRIAD_FIGURES.size() ? TRIAD_FIGURES : SEVENTH_FIGURES)
            .get(stacked.inversion()),
        "",
        target);
  }

  private static String form(List<Interval> tones) {
    if (tones.contains(new Interval(5, -1))) {
      return tones.contains(new Interval(7, -1)) ? "%" : "o";
    }
    if (tones.contains(new Interval(5, 1))) {
      return "+";
    }
    return tones.contains(new Interval(7, 0)) ? "M" : "";
  }

  /** The numeral of a key's tonic triad. In minor, DCML counts from the natural scale. */
  private static String degree(Key inner, Key outer) {
    int step = outer.tonic().upTo(inner.tonic()).step();
    int shift = inner.tonic().accidental() - outer.step(step).accidental();
    String numeral = NumeralNames.of(step);
    return (shift < 0 ? "b" : "#").repeat(Math.abs(shift))
        + (inner.mode() == Mode.MINOR ? numeral.toLowerCase(Locale.ROOT) : numeral);
  }

  private static String fraction(double value) {
    int denominator =
        IntStream.range(1, FINEST)
            .filter(own -> Math.abs(value * own - Math.rint(value * own)) < 1e-4 * own)
            .findFirst()
            .orElse(FINEST);
    return Math.round(value * denominator) + (denominator == 1 ? "" : "/" + denominator);
  }
}
