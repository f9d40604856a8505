package org.harmolog.format.sheet;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import org.harmolog.format.Bar;
import org.harmolog.format.BarWriter;
import org.harmolog.format.Notation;
import org.harmolog.io.Problem;
import org.harmolog.io.TextFile;
import org.harmolog.music.Chord;
import org.harmolog.music.Key;
import org.harmolog.music.Metre;
import org.harmolog.music.NotationException;
import org.jspecify.annotations.Nullable;

/**
 * Writes lines of tokens down as bars.
 *
 * <p>On a line with bar lines the chords share their bar. On a line without, each chord is a bar,
 * unless slashes count out the beats.
 */
final class ChordLines {
  /** A token that has been read, with the chord that it put into a bar, if it did. */
  record Read(Token token, @Nullable UnaryOperator<Chord> cell) {}

  final CandidateChart choices = new CandidateChart();

  /** The tokens since this was last cleared. */
  final List<Read> latestTokens = new ArrayList<>();

  private final TextFile file;
  private final ChordNotation notation;
  private final Consumer<Problem> warnings;
  private final BarWriter writer = new BarWriter();
  private final List<@Nullable UnaryOperator<Chord>> cells = new ArrayList<>();
  private final List<Bar[]> codaSigns = new ArrayList<>();
  private @Nullable Key key;
  private int line;

  ChordLines(TextFile file, ChordNotation notation, Consumer<Problem> warnings) {
    this.file = file;
    this.notation = notation;
    this.warnings = warnings;
  }

  boolean hasChords() {
    return !writer.bars.isEmpty();
  }

  /** The bars so far. A reader may add to them. */
  List<Bar> written() {
    return writer.bars;
  }

  void section(String name) {
    writer.current.section = name;
    writer.current.coda |= name.equalsIgnoreCase("coda");
  }

  void metre(Metre metre) {
    writer.current.metre = metre;
  }

  /** Sets the key from which numbers and numerals count. */
  void countFrom(Key home) {
    key = home;
  }

  void modulate(Key next) {
    key = next;
    writer.current.key = next;
  }

  /** Joins the coda signs up, once all the lines have been read. */
  void finish() {
    BarWriter.markCodaSigns(codaSigns);
  }

  /** Adds a chord as a bar of its own. */
  void add(Chord chord, int number) {
    line = number;
    cells.add(before -> chord);
    finishBar();
  }

  /**
   * Chords in round brackets are alternatives that take no beats, unless {@code playsBrackets} or
   * the line has no others.
   */
  void read(List<Token> tokens, int number, boolean playsBrackets) {
    line = number;
    boolean barred = false;
    boolean slashed = false;
    boolean plain = false;
    for (Token token : tokens) {
      barred |= token.isBarLine();
      slashed |= token.text().equals("/") || token.text().equals(".");
      plain |= token.isChord() && token.kind() != Token.Kind.BRACKETED;
    }
    int firstBar = writer.bars.size();
    String previous = "";
    for (Token token : tokens) {
      int before = cells.size();
      switch (token.kind()) {
        case CHORD -> addCell(notation.parse(token.text(), key));
        case BRACKETED -> {
          if (!plain || (playsBrackets && !barred)) {
            addCell(notation.parse(token.text(), key));
          }
        }
        case BASS -> readBass(token.text());
        case CHOICE -> addCell(file.at(line, () -> choices.standIn(token.text())));
        case SIGN -> readSign(token.text(), previous, firstBar, barred || slashed);
        case WORD -> leaveOut(token.text(), barred);
        case KEY, REMARK -> {}
      }
      latestTokens.add(
          new Read(token, token.isChord() && cells.size() > before ? cells.get(before) : null));
      if (!barred && (!slashed || cells.size() == writer.current.metre.beats())) {
        finishBar();
      }
      previous = token.text();
    }
    finishBar();
  }

  private void addCell(Chord chord) {
    cells.add(before -> chord);
  }

  private void readBass(String name) {
    Chord bass = notation.parse(name, key);
    if (bass.hasRoot()
        && bass.equals(Chord.parse(bass.root().toString()))
        && (hasChords() || !cells.isEmpty())) {
      cells.add(before -> before.hasRoot() ? before.over(bass.root()) : before);
    } else {
      addCell(bass);
    }
  }

  /**
   * Between bar lines, what cannot be read keeps its beats, so that the bars after it keep their
   * numbers.
   */
  private void leaveOut(String word, boolean barred) {
    String cause;
    try {
      notation.parse(word, key);
      cause = "'" + word + "' is out of place";
    } catch (NotationException e) {
      cause = requireNonNull(e.getMessage());
    }
    warnings.accept(file.unread(line, cause + "; it is left out"));
    if (barred) {
      cells.add(null);
    }
  }

  private void readSign(String token, String previous, int firstBarOfLine, boolean inBar) {
    if (token.startsWith("|") || token.startsWith(":")) {
      readBarLine(token, previous);
      return;
    }
    switch (token) {
      case "%", "𝄎" -> readSimile();
      case "%%" -> {
        for (int bar = 0; bar < 2; bar++) {
          finishBar();
          writer.current.simile = 2;
          cells.add(null);
        }
      }
      case "/", "." -> cells.add(null);
      case "-", "–", "—", "->", ">", "→" -> {
        if (inBar) {
          cells.add(null);
        }
      }
      case "𝄌", "⊕" -> codaSigns.add(new Bar[] {latest(), writer.current});
      default -> readWrittenSign(token, previous, firstBarOfLine);
    }
  }

  private void readSimile() {
    if (cells.isEmpty()) {
      writer.current.simile = 1;
      cells.add(null);
    } else {
      cells.add(UnaryOperator.identity());
    }
  }

  private void readWrittenSign(String token, String previous, int firstBarOfLine) {
    Matcher metre = Tokeniser.METRE.matcher(token);
    if (Tokeniser.TIMES.matcher(token).matches()) {
      repeatLine(LineShapes.count(token), firstBarOfLine);
    } else if (metre.matches()) {
      if (notation.names() == Notation.NASHVILLE && token.equals("3/4")) {
        warnings.accept(
            file.problem(
                line, token + " is taken as a time signature, and not as a chord over a bass"));
      }
      metre(file.at(line, () -> Metre.parse(metre.group(1))));
    } else if (!Tokeniser.ENDING.matcher(token).matches()) {
      readWords(token.replaceAll("[()]", "").toLowerCase(Locale.ROOT));
    } else if (isEnding(token, previous)) {
      finishBar();
      writer.current.ending = Bar.passes(token);
    } else if (!(token.endsWith(".") && previous.isEmpty())) {
      leaveOut(token, false);
    }
  }

  /** A number is an ending after a bar line, or anywhere with a bracket before it. */
  private boolean isEnding(String token, String previous) {
    return token.startsWith("[")
        || (hasChords() && cells.isEmpty() && (token.length() > 1 || previous.contains("|")));
  }

  private void readBarLine(String token, String previous) {
    if (token.equals("|") && previous.equals("|")) {
      cells.add(null); // An empty bar holds the chord.
    }
    finishBar();
    if (token.startsWith(":")) {
      if (!hasChords()) {
        throw file.error(line, "a repeat closes before any bar");
      }
      latest().repeatEnd = true;
    }
    writer.current.repeatStart |= token.endsWith(":");
  }

  /**
   * A count after a repeat sign is that repeat's. Anywhere else it repeats the last line of chords.
   */
  private void repeatLine(int times, int firstBarOfLine) {
    finishBar();
    if (!hasChords() || times == 0) {
      warnings.accept(
          file.unread(
              line,
              times == 0
                  ? "a repeat cannot be played 0 times"
                  : "a repeat count has no bars before it"));
      return;
    }
    Bar last = latest();
    if (!last.repeatEnd) {
      int first = Math.min(firstBarOfLine, writer.bars.size() - 1);
      while (first > 0
          && writer.bars.get(first - 1).line == last.line
          && !writer.bars.get(first - 1).repeatEnd) {
        first--;
      }
      writer.bars.get(first).repeatStart = true;
      last.repeatEnd = true;
    }
    last.times = times;
  }

  /**
   * Repeats the bars from one on, unless a repeat sign closes them already. Returns whether that is
   * more than one line.
   */
  boolean repeatFrom(int first, int times, int number) {
    line = number;
    if (first >= writer.bars.size()
        || writer.bars.subList(first, writer.bars.size()).stream().anyMatch(bar -> bar.repeatEnd)) {
      repeatLine(times, writer.bars.size());
      return false;
    }
    repeatLine(times, first);
    return writer.bars.get(first).line != latest().line;
  }

  private void readWords(String words) {
    switch (words) {
      case "segno", "𝄋" -> writer.current.segno = true;
      case "coda" -> writer.current.coda = true;
      case "to coda" -> latest().toCoda = true;
      case "fine" -> latest().fine = true;
      default -> latest().jump = Bar.Jump.in(words).orElseThrow();
    }
  }

  private Bar latest() {
    return writer.latest(!cells.isEmpty());
  }

  private void finishBar() {
    if (!cells.isEmpty()) {
      if (cells.size() % writer.current.metre.beats() == 0) {
        writer.current.spreadEvenly(cells);
      } else {
        writer.current.spread(cells);
      }
      writer.finishBar(line);
      cells.clear();
    }
  }
}
