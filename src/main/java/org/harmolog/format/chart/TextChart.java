package org.harmolog.format.chart;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.harmolog.format.Bar;
import org.harmolog.format.PieceBuilder;
import org.harmolog.format.Unfolding;
import org.harmolog.io.Problem;
import org.harmolog.io.TextFile;
import org.harmolog.music.ChordSymbols;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Key;
import org.harmolog.music.Metre;
import org.harmolog.music.Piece;
import org.jspecify.annotations.Nullable;

/** Reads the lines of one plain-text chart: headers, section names and lines of chords. */
public final class TextChart {
  private static final String SECTION_WORDS =
      "(?i:intro|verse|pre-?chorus|chorus|refrain|bridge|middle ?(?:8|eight)|solos?|interlude|instrumental"
          + "|break|vamp|tag|head|turnaround|outro|ending|coda|part|section)";
  private static final Pattern SECTION_NAME =
      Pattern.compile("(?:" + SECTION_WORDS + "(?: ?[\\dA-Z]\\d?)?|[A-Z]\\d?'*)");
  private static final Pattern BARE_SECTION = Pattern.compile(SECTION_WORDS + "(?: ?\\d{1,2})?");
  private static final Pattern BRACKETED = Pattern.compile("\\[(\\p{L}[^\\]|]*)]:?(.*)");
  private static final Pattern HEADER =
      Pattern.compile("(\\p{L}[\\p{L}\\d '_-]*?) *(?::(?!\\|)|=)(\\s*)(.*)");
  private static final Pattern KEY_OF =
      Pattern.compile("(?i)key (?:of )?([A-H](?:[#b♭♯]|[ -]flat|[ -]sharp)? ?(?:m|major|minor)?)");
  private static final Pattern GERMAN =
      Pattern.compile("(?:^|[\\s|/])(?:H|[ACDFG]is|[DG]es)(?:m|maj|dim|sus)?\\d*(?=$|[\\s|/])");
  private static final Pattern NEARLY_A_CHORD =
      Pattern.compile("[A-Z]\\S*[\\d#♭♯]\\S*|[A-H]b?(?:m|maj|min|dim|aug|sus)?");
  public static final Set<String> LABELS =
      Set.of("genre", "subgenre", "style", "composer", "artist", "year", "tempo", "source");

  private final TextFile file;
  private final Consumer<Problem> warnings;
  private final Map<String, String> labels = new HashMap<>();
  private final ChordLines lines;
  private HomeKey key = HomeKey.UNKNOWN;
  private TextFile.@Nullable Line firstHeading;
  private int headings;

  TextChart(TextFile file, Consumer<Problem> warnings) {
    this.file = file;
    this.warnings = warnings;
    this.lines = new ChordLines(file);
  }

  /** The title that stands above a chart with no {@code Title:} line. */
  static Optional<String> heading(String text) {
    return text.lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty() && !line.startsWith("//"))
        .findFirst()
        .filter(
            line ->
                line.startsWith("# ")
                    || (!isComment(line) && !HEADER.matcher(line).matches() && isHeading(line)))
        .map(line -> line.replaceFirst("^#+ *", ""));
  }

  void read(String text, int firstLine) {
    List<String> texts = text.lines().map(String::strip).toList();
    if ((text.indexOf('H') >= 0 || text.indexOf('s') >= 0)
        && texts.stream().anyMatch(TextChart::isGerman)) {
      lines.readGerman(!text.matches("(?s).*\\bB[b♭].*"));
    }
    for (int i = 0; i < texts.size(); i++) {
      if (!texts.get(i).isEmpty() && !isComment(texts.get(i))) {
        readLine(texts.get(i), firstLine + i);
      }
    }
  }

  private static boolean isGerman(String line) {
    return (line.indexOf('H') >= 0 || line.contains("is") || line.contains("es"))
        && GERMAN.matcher(line).find()
        && !isComment(line)
        && (line.contains("|") || !isHeading(line));
  }

  private static boolean isComment(String line) {
    return line.startsWith("#")
        || line.startsWith("//")
        || (line.length() > 2 && line.chars().allMatch(c -> c == '=' || c == '-' || c == '_'));
  }

  private void readLine(String line, int number) {
    Matcher bracketed = BRACKETED.matcher(line);
    if (bracketed.matches()) {
      lines.section(bracketed.group(1).strip());
      lines.read(bracketed.group(2), number);
    } else if (BARE_SECTION.matcher(line).matches()) {
      lines.section(line);
    } else if (!readHeader(line, number)) {
      if (!hasChords() && isHeading(line)) {
        if (headings++ == 0) {
          firstHeading = new TextFile.Line(number, line);
        } else {
          warnings.accept(
              file.problem(number, "'" + line + "' is not chords; it is taken as a remark"));
        }
      } else {
        lines.read(line, number);
      }
    }
  }

  private boolean readHeader(String line, int number) {
    Matcher keyOf = KEY_OF.matcher(line);
    if (keyOf.matches()) {
      readKey(keyOf.group(1), number);
      return true;
    }
    Matcher header = HEADER.matcher(line);
    if (!header.matches()) {
      return false;
    }
    String name = header.group(1).toLowerCase(Locale.ROOT);
    String value = header.group(3);
    boolean spaced = !header.group(2).isEmpty() || value.isEmpty();
    if (!spaced && ChordSymbols.tryParse(header.group(1).split(" ", -1)[0]).isPresent()) {
      return false; // Harte's colon, as in A:min.
    }
    switch (name) {
      case "title" -> headings++;
      case "key" -> readKey(value, number);
      case "time", "meter", "metre", "time signature" ->
          lines.metre(file.at(number, () -> Metre.parse(value)));
      case "capo" ->
          warnings.accept(
              file.problem(number, "the capo is not applied: chords are read as written"));
      default -> {
        if (!LABELS.contains(name)
            && (value.isEmpty()
                || SECTION_NAME.matcher(header.group(1)).matches()
                || !isHeading(value))) {
          lines.section(header.group(1));
          lines.read(value, number);
        } else if (!value.isEmpty()) {
          labels.put(name, value);
        }
      }
    }
    return true;
  }

  private void readKey(String value, int number) {
    if (value.isEmpty()) {
      return;
    }
    if (hasChords()) {
      lines.modulate(file.at(number, () -> Key.parse(value)));
    } else {
      key = file.at(number, () -> HomeKey.parse(value));
    }
  }

  /** Words are a heading when fewer than half of them even look like chords. */
  private static boolean isHeading(String line) {
    if (line.indexOf('|') >= 0
        || BRACKETED.matcher(line).matches()
        || BARE_SECTION.matcher(line).matches()
        || KEY_OF.matcher(line).matches()) {
      return false;
    }
    List<String> words =
        Stream.of(line.split("[\\s,;]+"))
            .filter(word -> word.codePoints().anyMatch(Character::isLetterOrDigit))
            .toList();
    long chords =
        words.stream()
            .filter(
                word ->
                    NEARLY_A_CHORD.matcher(word).matches()
                        || word.matches("\\{[A-G].*|[A-G].*}")
                        || ChordLines.isSign(word)
                        || ChordSymbols.tryParse(ChordSymbols.fromGerman(word)).isPresent())
            .count();
    return 2 * chords < words.size();
  }

  static boolean isSectionName(String text) {
    return text.matches(SECTION_WORDS + "(?: ?[\\dA-Z]\\d?)?");
  }

  static boolean isNearlyAChord(String word) {
    return NEARLY_A_CHORD.matcher(word).matches();
  }

  boolean hasChords() {
    return lines.hasChords();
  }

  Piece piece(String title, int line) {
    if (!hasChords() && firstHeading != null) {
      // Words and nothing else: the fault is more likely in them than in what is missing.
      lines.read(firstHeading.text(), firstHeading.number());
    }
    lines.germanNotice().ifPresent(warnings);
    List<Bar> played = Unfolding.unfold(file, lines.bars(), warnings);
    return lines.choices.resolved(
        PieceBuilder.piece(file, line, title, labels, key, PieceBuilder.events(file, played)));
  }
}
