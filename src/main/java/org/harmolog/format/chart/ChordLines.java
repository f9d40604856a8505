package org.harmolog.format.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.harmolog.format.Bar;
import org.harmolog.format.BarWriter;
import org.harmolog.io.Problem;
import org.harmolog.io.TextFile;
import org.harmolog.music.Chord;
import org.harmolog.music.ChordSymbols;
import org.harmolog.music.Key;
import org.harmolog.music.Metre;
import org.jspecify.annotations.Nullable;

/**
 * Reads the lines of a plain-text chart that hold chords, bar lines and repeat signs.
 *
 * <p>On a line with bar lines the chords share their bar. On a line without, each chord is a bar,
 * unless slashes count out the beats.
 */
final class ChordLines {
  private static final Pattern BAR_LINE = Pattern.compile(":*\\|[|\\]]*:*|::");
  private static final Pattern TIMES =
      Pattern.compile("\\(?(?:[x×X](\\d{1,4})|(\\d{1,4})[x×X])\\)?");
  private static final Pattern ENDING = Pattern.compile("\\[?\\d(?:[,-]\\d)*+[.\\])]?");
  private static final Pattern METRE = Pattern.compile("\\(?(\\d{1,2}/\\d{1,2})\\)?");
  private static final Pattern WORDS =
      Pattern.compile("\\(?(?:" + Bar.Jump.syntax() + "|(?i:to coda|coda|segno|fine)\\b)\\)?");

  private final TextFile file;
  final CandidateChart choices = new CandidateChart();
  private final BarWriter writer = new BarWriter();
  private final List<@Nullable UnaryOperator<Chord>> cells = new ArrayList<>();
  private final List<Bar[]> codaSigns = new ArrayList<>();
  private boolean german;
  private boolean germanB;
  private int lineWithB;
  private int line;

  ChordLines(TextFile file) {
    this.file = file;
  }

  static boolean isSign(String word) {
    return TIMES.matcher(word).matches()
        || METRE.matcher(word).matches()
        || word.equalsIgnoreCase("segno");
  }

  /** Takes German note names. B is then B flat, unless the chart writes that as Bb. */
  void readGerman(boolean flatB) {
    german = true;
    germanB = flatB;
  }

  Optional<Problem> germanNotice() {
    return lineWithB == 0
        ? Optional.empty()
        : Optional.of(
            file.problem(
                lineWithB, "the chart has German note names such as H, so B is read as B flat"));
  }

  boolean hasChords() {
    return !writer.bars.isEmpty();
  }

  void section(String name) {
    writer.current.section = name;
    writer.current.coda |= name.equalsIgnoreCase("coda");
  }

  void metre(Metre metre) {
    writer.current.metre = metre;
  }

  void modulate(Key key) {
    writer.current.key = key;
  }

  List<Bar> bars() {
    BarWriter.markCodaSigns(codaSigns);
    return writer.bars;
  }

  void read(String source, int number) {
    line = number;
    String text =
        file.at(number, () -> choices.withStandIns(source))
            .replace("𝄆", "|:")
            .replace("𝄇", ":|")
            .replace('‖', '|')
            .replace('│', '|')
            .replace('¦', '|');
    List<String> tokens = tokens(text);
    boolean barred = text.indexOf('|') >= 0;
    boolean counted = !barred && (tokens.contains("/") || tokens.contains("."));
    int firstBar = writer.bars.size();
    String previous = "";
    for (String token : tokens) {
      if (!readSign(token, previous, firstBar)) {
        readCell(token, barred || counted);
      }
      if (!barred && (!counted || cells.size() == writer.current.metre.beats())) {
        finishBar();
      }
      previous = token;
    }
    finishBar();
  }

  /** Splits at spaces, bar lines and commas, but not inside brackets or the words of a sign. */
  private static List<String> tokens(String text) {
    List<String> tokens = new ArrayList<>();
    Matcher barLine = BAR_LINE.matcher(text);
    Matcher words = WORDS.matcher(text);
    int at = 0;
    while (at < text.length()) {
      char first = text.charAt(at);
      int end = at + 1;
      if (Character.isWhitespace(first) || first == ',' || first == ';') {
        at++;
        continue;
      }
      if ((first == '|' || first == ':') && barLine.region(at, text.length()).lookingAt()) {
        end = barLine.end();
      } else if ("(DdTtCcSsFf".indexOf(first) >= 0
          && mayBeWords(text, at)
          && words.region(at, text.length()).lookingAt()
          && endsToken(text, words.end(), false)) {
        end = words.end();
      } else {
        int depth = first == '(' ? 1 : 0;
        for (;
            end < text.length()
                && !endsToken(text, end, depth > 0 || Character.isDigit(first) || first == '[');
            end++) {
          depth +=
              switch (text.charAt(end)) {
                case '(' -> 1;
                case ')' -> -1;
                default -> 0;
              };
        }
        if (depth > 0
            && text.indexOf(')', end) > 0
            && (text.indexOf('|', end) < 0 || text.indexOf(')', end) < text.indexOf('|', end))) {
          end = text.indexOf(')', end) + 1;
        }
      }
      tokens.add(text.substring(at, end));
      at = end;
    }
    return tokens;
  }

  /** A cheap test that spares most chords the pattern of the signs in words. */
  private static boolean mayBeWords(String text, int at) {
    return text.charAt(at) == '('
        || (at + 1 < text.length() && ".oOeEiIaACScs".indexOf(text.charAt(at + 1)) >= 0);
  }

  private static boolean endsToken(String text, int at, boolean keepCommas) {
    if (at == text.length()) {
      return true;
    }
    char c = text.charAt(at);
    return Character.isWhitespace(c)
        || c == '|'
        || c == ';'
        || (c == ',' && !keepCommas)
        || text.startsWith(":|", at)
        || text.startsWith("::", at);
  }

  private boolean readSign(String token, String previous, int firstBarOfLine) {
    char first = token.charAt(0);
    if (first == '|' || first == ':') {
      readBarLine(token, previous);
      return true;
    }
    if (first >= 'A' && first <= 'G' && !mayBeWords(token, 0)) {
      return false;
    }
    Matcher times = TIMES.matcher(token);
    Matcher metre = METRE.matcher(token);
    if (times.matches()) {
      readTimes(Integer.parseInt(times.group(times.group(1) != null ? 1 : 2)), firstBarOfLine);
    } else if (metre.matches()) {
      metre(file.at(line, () -> Metre.parse(metre.group(1))));
    } else if (isEnding(token, previous)) {
      finishBar();
      writer.current.ending = Bar.passes(token);
    } else if (token.equals("𝄌") || token.equals("⊕")) {
      codaSigns.add(new Bar[] {latest(), writer.current});
    } else if (token.equals("𝄋") || WORDS.matcher(token).matches()) {
      readWords(token.replaceAll("[()]", "").toLowerCase(Locale.ROOT));
    } else {
      return false;
    }
    return true;
  }

  /** A number is an ending after a bar line, or anywhere with a bracket before it. */
  private boolean isEnding(String token, String previous) {
    return ENDING.matcher(token).matches()
        && (token.startsWith("[")
            || (hasChords() && cells.isEmpty() && (token.length() > 1 || previous.contains("|"))));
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

  /** A count after a repeat sign is that repeat's. Anywhere else it repeats its line. */
  private void readTimes(int times, int firstBarOfLine) {
    finishBar();
    if (!hasChords() || times == 0) {
      throw file.error(
          line,
          times == 0
              ? "a repeat cannot be played 0 times"
              : "a repeat count has no bars before it");
    }
    Bar last = latest();
    if (!last.repeatEnd) {
      int first = Math.min(firstBarOfLine, writer.bars.size() - 1);
      while (first > 0 && writer.bars.get(first - 1).line == last.line) {
        first--;
      }
      writer.bars.get(first).repeatStart = true;
      last.repeatEnd = true;
    }
    last.times = times;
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

  private void readCell(String token, boolean inBar) {
    switch (token) {
      case "%", "𝄎" -> {
        if (cells.isEmpty()) {
          writer.current.simile = 1;
          cells.add(null);
        } else {
          cells.add(UnaryOperator.identity());
        }
      }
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
      default -> readChord(token);
    }
  }

  private void readChord(String token) {
    if (token.startsWith("(") && token.endsWith(")")) {
      // An alternative takes no beats, but it must be chords.
      Stream.of(token.substring(1, token.length() - 1).strip().split("\\s+")).forEach(this::parse);
    } else {
      Chord chord = parse(token);
      cells.add(before -> chord);
    }
  }

  private Chord parse(String token) {
    String symbol = token;
    boolean hasB = german && token.matches("(.*/)?B(?![b#♭♯]).*");
    if (german && (germanB || !hasB)) {
      symbol = ChordSymbols.fromGerman(token);
      lineWithB = hasB && lineWithB == 0 ? line : lineWithB;
    }
    String english = symbol;
    return file.at(line, () -> Chord.parse(english));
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
