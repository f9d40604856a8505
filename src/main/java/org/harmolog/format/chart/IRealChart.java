package org.harmolog.format.chart;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.harmolog.format.Bar;
import org.harmolog.format.BarWriter;
import org.harmolog.format.PieceBuilder;
import org.harmolog.format.Unfolding;
import org.harmolog.io.Problem;
import org.harmolog.io.TextFile;
import org.harmolog.music.Chord;
import org.harmolog.music.ChordSymbols;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Key;
import org.harmolog.music.Metre;
import org.harmolog.music.Note;
import org.harmolog.music.Piece;
import org.jspecify.annotations.Nullable;

/**
 * Reads one iReal song's music: a grid of cells, each empty or holding a chord, between bar lines.
 */
final class IRealChart {
  private static final Pattern CHORD =
      Pattern.compile(
          "([A-GW][b#]?)((?:sus|alt|add|min|maj|[-+^oh#b\\d])*+)(?:\\*(?![A-DVi])([^*|]*)\\*)?(/[A-G][b#]?)?");
  private static final Pattern TIMES =
      Pattern.compile("(?i)(?:repeat |play )?\\(?(?:(\\d{1,3}) ?x|x ?(\\d{1,3}))s?\\)?");
  private static final Map<Character, String> SECTIONS =
      Map.of('i', "Intro", 'V', "Verse", 'v', "Verse");

  private static final int MOST_BARS_EARLY = 2;

  private final TextFile file;
  private final int line;
  private final Consumer<Problem> warnings;
  private final BarWriter writer = new BarWriter();
  private final List<@Nullable UnaryOperator<Chord>> cells = new ArrayList<>();
  private final List<Bar[]> codaSigns = new ArrayList<>();
  private String music = "";
  private int at;
  private int lastClosed;

  /** Whether a bar line has opened a bar. Empty cells after a closing line only pad the page. */
  private boolean open;

  private boolean begun;
  private boolean secondOfTwo;

  IRealChart(TextFile file, int line, Consumer<Problem> warnings) {
    this.file = file;
    this.line = line;
    this.warnings = warnings;
  }

  Piece read(IRealFormat.Song song) {
    music = song.music();
    while (at < music.length()) {
      readToken();
    }
    finishBar(false);
    BarWriter.markCodaSigns(codaSigns);
    Map<String, String> labels =
        new HashMap<>(Map.of("composer", song.composer().strip(), "style", song.style().strip()));
    labels.values().removeIf(String::isEmpty);
    HomeKey key =
        song.key().isBlank()
            ? HomeKey.UNKNOWN
            : HomeKey.given(file.at(line, () -> Key.parse(song.key())));
    return PieceBuilder.withNotes(
        file, line, song.title(), labels, key, Unfolding.unfold(file, writer.bars, warnings));
  }

  private void readToken() {
    char sign = music.charAt(at++);
    switch (sign) {
      case ' ', 'p' -> {
        cells.add(null);
        begun |= sign == 'p';
      }
      case '|', '[', '{' -> {
        finishBar(sign == '|');
        open = true;
        writer.current.repeatStart |= sign == '{';
        if (sign != '|') {
          moveWordsToClosingLine();
        }
      }
      case ']', '}', 'Z' -> {
        finishBar(true);
        open = false;
        writer.latest(false).repeatEnd |= sign == '}';
        moveWordsToClosingLine();
      }
      case 'x', 'r' -> {
        writer.current.simile = sign == 'x' ? 1 : 2;
        cells.add(null);
        begun = true;
      }
      case 'n' -> addChord(before -> Chord.NONE);
      case '*' -> readSection(next());
      case 'T' -> readMetre(next(), next());
      case 'N' -> readEnding(next());
      case 'S' -> writer.current.segno = true;
      case 'Q' -> codaSigns.add(new Bar[] {writer.latest(begun || open), writer.current});
      case '<' -> readComment(upTo('>'));
      case '(' -> upTo(')');
      case ',', 's', 'l', 'f', 'Y', 'U' -> {} // Size, fermata, spacing and the player's last bar.
      default -> readChord();
    }
  }

  /**
   * Long words such as "D.C. al 2nd ending" start a bar or two early, to end at the line they mean.
   */
  private void moveWordsToClosingLine() {
    List<Bar> bars = writer.bars;
    for (int i = Math.max(lastClosed, bars.size() - 1 - MOST_BARS_EARLY);
        i < bars.size() - 1;
        i++) {
      if (bars.get(i).jump != null) {
        writer.latest(false).jump = bars.get(i).jump;
        bars.get(i).jump = null;
      }
    }
    lastClosed = bars.size();
  }

  private char next() {
    if (at == music.length()) {
      throw file.error(line, "the music is cut short");
    }
    return music.charAt(at++);
  }

  private String upTo(char close) {
    int end = music.indexOf(close, at);
    if (end < 0) {
      throw file.error(
          line,
          "'" + music.charAt(at - 1) + "' is never closed, in bar " + (writer.bars.size() + 1));
    }
    String inside = music.substring(at, end);
    at = end + 1;
    return inside;
  }

  private void readSection(char mark) {
    writer.current.section = SECTIONS.getOrDefault(mark, String.valueOf(mark));
  }

  private void readMetre(char count, char unit) {
    String name = count == '1' && unit == '2' ? "12/8" : count + "/" + unit;
    writer.current.metre = file.at(line, () -> Metre.parse(name));
  }

  /** N0 is a bracket with no number, which the player ignores. */
  private void readEnding(char number) {
    if (number >= '1' && number <= '9') {
      writer.current.ending = Set.of(number - '0');
    }
  }

  private void readComment(String raw) {
    String comment = raw.replaceFirst("^\\*\\d\\d", "").strip();
    Bar bar =
        writer.latest(begun || open || CHORD.matcher(music).region(at, music.length()).lookingAt());
    Matcher times = TIMES.matcher(comment);
    if (times.matches()) {
      bar.times = Integer.parseInt(times.group(times.group(1) != null ? 1 : 2));
    }
    Bar.Jump.in(comment).ifPresent(jump -> bar.jump = jump);
    bar.fine |= comment.matches("(?i)fine\\b.*");
  }

  private void readChord() {
    Matcher parts = CHORD.matcher(music).region(at - 1, music.length());
    if (!parts.lookingAt()) {
      String near = music.substring(Math.max(0, at - 6), Math.min(music.length(), at + 6));
      throw file.error(
          line,
          "cannot read '"
              + music.charAt(at - 1)
              + "' in bar "
              + (writer.bars.size() + 1)
              + ", near '"
              + near
              + "'");
    }
    at = parts.end();
    String bass = Objects.toString(parts.group(4), "");
    if (parts.group(1).startsWith("W")) {
      // An invisible root: the chord goes on, perhaps over a new bass.
      addChord(
          bass.isEmpty()
              ? UnaryOperator.identity()
              : before -> before.over(Note.parse(bass.substring(1))));
      return;
    }
    String plain = parts.group(1) + parts.group(2);
    String custom = Objects.toString(parts.group(3), "").strip();
    if (ChordSymbols.tryParse(plain + custom + bass).isEmpty() && !custom.isEmpty()) {
      warnings.accept(
          file.unread(line, "the typed-in chord '" + plain + custom + "' is read as " + plain));
      custom = "";
    }
    String symbol = plain + custom + bass;
    Chord chord = ChordSymbols.tryParse(symbol).orElse(Chord.UNKNOWN);
    if (chord.equals(Chord.UNKNOWN)) {
      warnings.accept(
          file.unread(line, "'" + symbol + "' is not a chord; it is read as an unknown chord"));
    }
    addChord(before -> chord);
  }

  private void addChord(UnaryOperator<Chord> chord) {
    if (!begun && !open) {
      cells.clear();
    }
    cells.add(chord);
    begun = true;
  }

  private void finishBar(boolean mayBeEmpty) {
    if (begun || (open && !cells.isEmpty() && (mayBeEmpty || secondOfTwo))) {
      Bar bar = writer.current;
      boolean firstOfTwo = bar.simile == 2;
      if (secondOfTwo && !begun) {
        bar.simile = 2;
      }
      secondOfTwo = firstOfTwo;
      bar.spread(cells);
      writer.finishBar(line);
    }
    cells.clear();
    begun = false;
  }
}
