package org.harmolog.format.sheet;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.harmolog.format.Notation;

/** Recognises the lines whose shape alone says what they are, in any notation. */
final class LineShapes {
  private static final String SECTION_WORD =
      "(?iu:intro(?:duction|dução|ducción)?|verse|pre[- ]?chorus|post[- ]?chorus|chorus|refrain|bridge|middle ?(?:8|eight)"
          + "|(?:guitar |piano |sax )?solos?|interlude|instrumental|break|vamp|tag|head|hook|turnaround|outro|ending|coda"
          + "|verso|estrofa|estribillo|coro|puente|refrão|ponte|strophe|couplet|pont|refrein|strofa|ritornello|zwrotka|refren)";
  private static final String SECTION_NAME =
      "(?:"
          + SECTION_WORD
          + "(?: ?\\d{1,2}[a-z]?| (?i:one|two|three|four))?|(?i:part|section|verse) [\\dA-Z]\\d?)";
  private static final Pattern SECTION = Pattern.compile(SECTION_NAME);
  private static final Pattern BARE_HEADING =
      Pattern.compile(
          "[(*<=_ -]*((?i:repeat |play |to )(?i:the )?)?("
              + SECTION_NAME
              + ")[)*>=_.-]*(?:\\s+(?:[-–] +)?(.*))?");
  private static final Pattern BRACKETED = Pattern.compile("\\[([\\p{L}\\d][^\\]|\\[]*)]:?(.*)");
  private static final Pattern HEADER =
      Pattern.compile("(\\p{L}[\\p{L}\\d '_()×-]{0,40}?) *(?::(?!\\|)|=)(\\s*)(.*)");
  private static final Pattern COUNTED =
      Pattern.compile("(.*?)[ ,-]*(?<![\\p{L}\\d])(" + Tokeniser.TIMES.pattern() + ")");
  private static final Pattern LETTER_NAME = Pattern.compile("[A-Z]\\d?'*|[IVX]+|\\d{1,2}");
  private static final Pattern LEGEND = Pattern.compile("\\| *[^\\s|A-G\\d]{1,4} +\\p{L}{4}[^|]*");
  private static final Pattern KEY_OF =
      Pattern.compile(
          "(?i)\\(?(?:in the )?key(?: of| -)? +([A-H](?:[#b♭♯]|[ -]flat|[ -]sharp)? ?(?:m|major|minor)?)\\)?");
  private static final Pattern CAPO =
      Pattern.compile(
          "(?iu)[(\\[*]*(?:no |sem |sin |with )?(?:capo|kapo|cejilla|capotraste|capodastre|kapodaster)\\b(?![^\\d]{25}):?(.*)");
  private static final Pattern CAPO_AFTER_TUNING =
      Pattern.compile("(?i)\\(?(?:[\\w-]+ ){0,3}tuning\\b.*\\bcapo\\b:?(.*)");
  private static final Pattern TUNING =
      Pattern.compile(
          "(?i).*\\btun(?:ing|ed?)\\b.*(?-i:(?:\\b[A-G][#b]?\\b\\W*){4}|[A-G]{4}).*|(?-i:[DE] A D G [AB] [DEe]|Eb Ab Db Gb Bb [Ee]b)");
  private static final Pattern STRUMMING =
      Pattern.compile("(?=(?:(?i:strum\\w*|pattern) +)*[DUXdux↓↑v^.,|/ -]+$)(?=.*[Uu↑]).*[Dd↓].*");
  private static final Pattern TABLATURE =
      Pattern.compile(
          "(?:[A-Ha-h][#b]?|\\d)?\\s*[|:\\[]{0,3}[-–—\\dhpbrstvxXo/\\\\~|()<>^*=.:\\] ]*+(?:\\(?(?:x ?\\d+|\\d+x)\\)?)?");
  private static final String FRETS =
      "(?:[xX\\d]{6}|[xX0]\\d{3}|\\d[0-5]{3}|[xX\\d]\\d?(?:[-., ] ?[xX\\d]\\d?){5})";
  private static final Pattern SHAPES =
      Pattern.compile("(?:[(\\[]?" + FRETS + "[)\\]]?[\\s,;|]*)++");
  private static final Pattern FINGERING =
      Pattern.compile(
          "(?:\\[?[A-Z][^\\s:=]{0,12}[\\s:=–-]+[(\\[]?"
              + FRETS
              + "[)\\]]?(?!\\w)[\\s,;|]*)++(?:\\(?\\p{Ll}.*)?");
  private static final Pattern INLINE = Pattern.compile("\\[([^\\[\\]]*)]");

  /** The names of metadata in several languages, by what they mean. */
  private static final Map<String, Pattern> FIELDS =
      Map.of(
          "title", Pattern.compile("title"),
          "key",
              Pattern.compile(
                  "(?:original )?key|tom|tono|tonalidad|tonalidade|tonalité|tonalità|tonart|toonsoort|tonacja"),
          "time", Pattern.compile("time|meter|metre|time signature"),
          "capo", Pattern.compile("capo|kapo|cejilla|capotraste|capodastre|kapodaster"),
          "flow", Pattern.compile("flow|presentation"),
          "advice",
              Pattern.compile(
                  "(?:\\w+ )?(?:tuning|strumm?(?:ing)?|picking|pattern|rhythm|scale)(?: pattern)?|notes?|afinação|afinación|stimmung|accordage|batida|rasgueo"
                      + "|order|structure|form"),
          "inventory",
              Pattern.compile(
                  "(?:the )?chords?(?: used| needed| list| shapes| diagrams)?|acordes|akkorde|accords|accordi|akkoorden"));

  /** The short lines of a corpus, such as its headings and keys, come again and again. */
  private static final Map<String, SheetLine> KNOWN = new ConcurrentHashMap<>();

  private static final Map<String, SheetLine> KNOWN_INLINE = new ConcurrentHashMap<>();
  private static final int MOST_KNOWN = 20_000;
  private static final int SHORT = 40;

  private LineShapes() {}

  static boolean isSectionName(String text) {
    return SECTION.matcher(text).matches();
  }

  /** What a name before a colon, or a heading, means; or the empty string. */
  static String field(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    if (lower.equals("title") || lower.equals("key")) {
      return lower;
    }
    return FIELDS.entrySet().stream()
        .filter(field -> field.getValue().matcher(lower).matches())
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse("");
  }

  /**
   * Whether a line is only fret numbers, such as stand under the names in a table of fingerings.
   */
  static boolean isShapes(String text) {
    return SHAPES.matcher(text).matches();
  }

  /**
   * Sets what a line's shape shows. It stays open if that is nothing. {@code inline} says whether
   * the sheet brackets its chords.
   */
  static void recognise(SheetLine line, boolean inline) {
    if (line.text.length() > SHORT || line.text.startsWith("|")) {
      recogniseAnew(line, inline);
      return;
    }
    Map<String, SheetLine> known = inline ? KNOWN_INLINE : KNOWN;
    SheetLine alike = known.get(line.text);
    if (alike == null) {
      alike = new SheetLine(0, line.text);
      recogniseAnew(alike, inline);
      if (known.size() < MOST_KNOWN) {
        known.put(line.text, alike);
      }
    }
    line.takeShape(alike);
  }

  private static void recogniseAnew(SheetLine line, boolean inline) {
    String text = line.text;
    if (text.startsWith("#")
        || text.startsWith("//")
        || (text.lastIndexOf('|') == 0 && LEGEND.matcher(text).matches())) {
      line.as(SheetLine.Kind.REMARK);
    } else if (isTablature(text)) {
      line.as(
          text.chars().allMatch(c -> c == '-' || c == '=')
              ? SheetLine.Kind.REMARK
              : SheetLine.Kind.TABLATURE);
    } else if (text.startsWith("|") && text.indexOf('[') < 0 && text.indexOf('U') < 0) {
      return;
    } else if (!recogniseHeader(line) && !recogniseAside(line) && !recogniseHeading(line, inline)) {
      line.as(hasBracketedChords(text, inline) ? SheetLine.Kind.INLINE : SheetLine.Kind.OPEN);
    }
    if (!line.section.isEmpty()) {
      readHeading(line, inline);
    }
  }

  private static boolean isTablature(String text) {
    return (text.contains("--") || text.contains("——") || text.contains("|-"))
        && TABLATURE.matcher(text).matches();
  }

  /** The search for a word spares long lines of chords the slow pattern. */
  private static boolean isTuning(String text) {
    return (text.length() <= SHORT || text.toLowerCase(Locale.ROOT).contains("tun"))
        && TUNING.matcher(text).matches();
  }

  private static boolean recogniseAside(SheetLine line) {
    Matcher key = KEY_OF.matcher(line.text);
    Matcher capo = CAPO.matcher(line.text);
    Matcher tunedCapo = CAPO_AFTER_TUNING.matcher(line.text);
    if (key.matches()) {
      line.as(SheetLine.Kind.METADATA, "key", key.group(1));
    } else if (capo.matches()) {
      line.as(SheetLine.Kind.METADATA, "capo", capo.group(1));
    } else if (tunedCapo.matches()) {
      line.as(SheetLine.Kind.METADATA, "capo", tunedCapo.group(1));
    } else if (FINGERING.matcher(line.text).matches()
        || (isShapes(line.text) && line.text.matches(".*[xX0].*|\\d{6}.*"))) {
      line.as(SheetLine.Kind.FINGERING);
    } else if (isTuning(line.text) || STRUMMING.matcher(line.text).matches()) {
      line.as(SheetLine.Kind.REMARK);
    } else if (line.text.indexOf('|') < 0
        && field(line.text).matches("advice|inventory")
        && Character.isUpperCase(line.text.charAt(0))) {
      line.as(SheetLine.Kind.METADATA, field(line.text), "");
    }
    return line.kind != SheetLine.Kind.OPEN;
  }

  private static boolean recogniseHeader(SheetLine line) {
    Matcher header = HEADER.matcher(line.text);
    if (!header.matches()) {
      return false;
    }
    String name = header.group(1).toLowerCase(Locale.ROOT);
    String value = header.group(3);
    String field = Sheet.LABELS.contains(name) ? name : field(name);
    if (!field.isEmpty()) {
      line.as(SheetLine.Kind.METADATA, field, value);
      return true;
    }
    String firstWord = header.group(1).split(" ", -1)[0];
    boolean harte =
        header.group(2).isEmpty() && !value.isEmpty() && ChordNotation.ENGLISH.reads(firstWord);
    if (harte || FINGERING.matcher(line.text).matches()) {
      return false;
    }
    line.section = header.group(1);
    line.body = value;
    return true;
  }

  private static boolean recogniseHeading(SheetLine line, boolean inline) {
    Matcher bracketed = BRACKETED.matcher(line.text);
    if (bracketed.matches() && isHeading(bracketed.group(1).strip(), bracketed.group(2), inline)) {
      line.section = bracketed.group(1).strip();
      line.body = bracketed.group(2).strip();
      return true;
    }
    Matcher bare = BARE_HEADING.matcher(line.text);
    if (!bare.matches()) {
      return false;
    }
    String rest = Objects.toString(bare.group(3), "");
    // "Coda" and "To Coda" before chords are signs, and "Break my heart" is sung.
    boolean sign =
        bare.group(2).equalsIgnoreCase("coda") && (bare.group(1) != null || !rest.isEmpty());
    if (sign || !mayFollowHeading(rest)) {
      return false;
    }
    line.section = bare.group(2);
    line.recalls = bare.group(1) != null;
    line.body = rest;
    return true;
  }

  private static boolean mayFollowHeading(String rest) {
    return Stream.of(ChordNotation.LETTERS, ChordNotation.of(Notation.LATIN))
        .anyMatch(
            notation ->
                Tokeniser.of(notation).tokens(rest).stream()
                    .noneMatch(
                        token -> token.kind() == Token.Kind.WORD && !token.isNearlyAChord()));
  }

  /**
   * {@code [A]} is a section in a sheet that brackets no chords, and {@code [Am]} is always a
   * chord.
   */
  private static boolean isHeading(String name, String rest, boolean inline) {
    if (isSectionName(name)) {
      return true;
    }
    if (LETTER_NAME.matcher(name).matches() && !inline) {
      return true;
    }
    return !holdsChords(name)
        && !(inline && isRelative(name))
        && !Tokeniser.TIMES.matcher(name).matches()
        && (!inline || rest.isBlank() || COUNTED.matcher(rest).matches());
  }

  /**
   * Takes a count off a heading, and lets one such as {@code [Chords]} be the metadata that it is.
   */
  private static void readHeading(SheetLine line, boolean inline) {
    Matcher inName = COUNTED.matcher(line.section);
    if (inName.matches() && !inName.group(1).isEmpty()) {
      line.section = inName.group(1);
      line.times = count(inName.group(2));
    }
    if (Tokeniser.TIMES.matcher(line.body).matches()) {
      line.times = count(line.body);
      line.body = "";
    }
    if (line.section.matches("(?i)repeat .+")) {
      line.section = line.section.substring("repeat ".length());
      line.recalls = true;
    }
    if (line.body.isEmpty() && field(line.section).matches("advice|inventory")) {
      line.as(SheetLine.Kind.METADATA, field(line.section), "");
      line.section = "";
    } else if (line.body.isEmpty()) {
      line.as(SheetLine.Kind.HEADING);
    } else if (hasBracketedChords(line.body, inline)) {
      line.as(SheetLine.Kind.INLINE);
    }
  }

  /** The count in a match of {@link Tokeniser#TIMES}. */
  static int count(String times) {
    return Integer.parseInt(times.replaceAll("\\D", ""));
  }

  /** The count with which a line of lyrics ends, if it has one. */
  static Optional<String> closingCount(String text) {
    return Optional.of(COUNTED.matcher(text)).filter(Matcher::matches).map(found -> found.group(2));
  }

  /** Whether a heading's name is a usual one, or a letter. */
  static boolean isUsualHeading(String name) {
    return isSectionName(name) || LETTER_NAME.matcher(name).matches();
  }

  private static boolean holdsChords(String inside) {
    return Stream.of(
            ChordNotation.LETTERS.with(ChordNotation.SmallLetters.MINOR),
            ChordNotation.of(Notation.LATIN))
        .map(notation -> Tokeniser.of(notation).tokens(inside))
        .anyMatch(
            tokens ->
                !tokens.isEmpty()
                    && tokens.get(0).isChord()
                    && tokens.stream().noneMatch(token -> token.kind() == Token.Kind.WORD));
  }

  private static boolean isRelative(String inside) {
    return ChordNotation.of(Notation.NASHVILLE).reads(inside)
        || ChordNotation.of(Notation.ROMAN).reads(inside);
  }

  private static boolean hasBracketedChords(String text, boolean inline) {
    return text.indexOf('[') >= 0
        && (inline
            || INLINE.matcher(text).results().anyMatch(found -> holdsChords(found.group(1))));
  }

  /**
   * Whether a line shows that its sheet brackets its chords: two of them, or one that touches a
   * word.
   */
  static boolean bracketsChords(String text) {
    if (text.indexOf('[') < 0
        || (text.lastIndexOf('[') == 0 && text.indexOf(']') == text.length() - 1)) {
      return false;
    }
    List<MatchResult> found =
        INLINE.matcher(text).results().filter(own -> holdsChords(own.group(1))).toList();
    return found.size() > 1
        || (brackets(text).size() > 1 && NotationVote.fitsARival(String.join(" ", brackets(text))))
        || found.stream()
            .anyMatch(
                own ->
                    own.start() > 0
                        ? !text.matches("[^\\[]*:\\s*\\[.*")
                        : text.substring(own.end()).matches("\\s?\\p{Ll}.*|\\p{L}\\p{Ll}{2}.*"));
  }

  /** What the brackets of a line hold, in order. */
  static List<String> brackets(String text) {
    return INLINE.matcher(text).results().map(found -> found.group(1).strip()).toList();
  }

  /** The line with its brackets and what they hold taken out, or only the brackets. */
  static String withoutBrackets(String text, boolean keepInside) {
    return INLINE.matcher(text).replaceAll(keepInside ? " $1 " : "");
  }
}
