package org.harmolog.format.sheet;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.harmolog.format.ChartFormat;
import org.harmolog.format.Entry;
import org.harmolog.format.ReadOptions;
import org.harmolog.io.TextFile;

/**
 * ChordPro songs, which may also have chords above their lyrics. {@code {new_song}} starts a piece.
 */
public final class ChordProFormat implements ChartFormat {
  /** What a comment begins with that holds numerals or cadences, and never chords. */
  public static final String ANALYSIS = "Analysis: ";

  /** An empty annotation, which shows that the rest of its line is sung. */
  public static final String SUNG = "[*]";

  private static final Pattern KNOWN =
      Pattern.compile(
          "\\{\\s*(?:(?<!\\s)[tc]|[tc](?=\\s*:)|(?i:title|st|subtitle|artist|key|capo|meta|comment|so[cvbtg]|start_of_\\w+|chorus|verse|bridge|intro))(?:-\\w+!?)?\\s*(?:[: ].*)?}");
  private static final Pattern DIRECTIVE =
      Pattern.compile("\\{\\s*([A-Za-z_][\\w-]*!?)(?:\\s*:\\s*|\\s+|(?=}))(.*?)\\s*}");
  private static final Map<String, String> SHORT =
      Map.of("t", "title", "c", "comment", "ci", "comment", "cb", "comment", "ns", "new_song");
  private static final Map<Character, String> ENVIRONMENTS =
      Map.of('c', "chorus", 'v', "verse", 'b', "bridge", 't', "tab", 'g', "grid");
  private static final Set<String> FIELDS = Set.of("title", "key", "capo", "time", "flow");

  private static final Pattern GRID_BAR = Pattern.compile("(?<=[|:\\d])\\s[^|:]*");
  private static final Pattern STEERING =
      Pattern.compile("(?:(?:" + Tokeniser.TIMES + "|" + Tokeniser.WORDS + ")\\s*){1,4}");
  private static final Pattern TARGETS = Pattern.compile("(?i)segno|coda|segno coda");
  private static final int FINEST_DIVISION = 24;

  private final ReadOptions options;

  public ChordProFormat(ReadOptions options) {
    this.options = options;
  }

  @Override
  public boolean recognises(TextFile file) {
    return file.opensWith(KNOWN);
  }

  @Override
  public boolean claims(TextFile file) {
    return file.hasExtension("cho", "chopro", "chordpro");
  }

  @Override
  public Stream<Entry> entries(TextFile file) {
    List<List<TextFile.Line>> songs = new ArrayList<>(List.of(new ArrayList<>()));
    for (TextFile.Line line : file.lines().toList()) {
      if (directive(line).filter(found -> found.name.equals("new_song")).isPresent()) {
        songs.add(new ArrayList<>());
      } else {
        songs.get(songs.size() - 1).add(line);
      }
    }
    List<String> raw = file.text().lines().toList();
    return songs.stream()
        .filter(lines -> lines.stream().anyMatch(line -> !line.text().startsWith("#")))
        .map(lines -> entry(file, lines, raw));
  }

  private Entry entry(TextFile file, List<TextFile.Line> lines, List<String> raw) {
    String title =
        lines.stream()
            .flatMap(line -> directive(line).stream())
            .filter(found -> found.name.equals("title") && !found.body.isEmpty())
            .map(found -> found.body)
            .findFirst()
            .orElse(file.stem());
    int first = lines.get(0).number();
    return new Entry(
        title,
        first,
        warnings ->
            new Sheet(
                    file,
                    marked(ChordProSelectors.applied(file, lines, warnings), raw),
                    true,
                    options,
                    warnings)
                .read(title, first));
  }

  /** The lines, with a kind for each that a directive or an environment settles. */
  private static List<SheetLine> marked(List<TextFile.Line> lines, List<String> raw) {
    List<SheetLine> marked = new ArrayList<>();
    String environment = "";
    for (TextFile.Line line : lines) {
      Optional<SheetLine> directive = directive(line);
      SheetLine own =
          new SheetLine(line.number(), line.text()).indented(raw.get(line.number() - 1));
      if (directive.isPresent()) {
        own = directive.get();
        if (own.name.startsWith("start_of_") || own.name.startsWith("end_of_")) {
          environment =
              own.name.startsWith("start") ? own.name.substring("start_of_".length()) : "";
        }
      } else if (ChordProEnvironments.isDelegated(environment)) {
        own.as(environment.equals("tab") ? SheetLine.Kind.TABLATURE : SheetLine.Kind.EMBEDDED);
      } else if (environment.equals("grid") && line.text().contains("|")) {
        markGrid(own);
      }
      marked.add(own);
    }
    markHeadings(marked);
    return marked;
  }

  /**
   * People write <code>{Verse 1}</code> for a heading. So is <code>{Chorus}</code>, unless it can
   * ask for an earlier chorus and has no lines right under it.
   */
  private static void markHeadings(List<SheetLine> lines) {
    boolean environments = lines.stream().anyMatch(line -> line.name.equals("start_of_chorus"));
    boolean chorus = false;
    for (int i = 0; i < lines.size(); i++) {
      SheetLine line = lines.get(i);
      String name =
          line.kind == SheetLine.Kind.DIRECTIVE ? line.text.replaceAll("[{}:]", "").strip() : "";
      boolean heads =
          i + 1 < lines.size()
              && lines.get(i + 1).isRightUnder(line)
              && lines.get(i + 1).kind == SheetLine.Kind.OPEN;
      if (LineShapes.isSectionName(name)
          && !(line.name.equals("chorus") && (environments || (chorus && !heads)))) {
        line.as(SheetLine.Kind.HEADING).section = name;
      }
      chorus |= line.section.regionMatches(true, 0, "chorus", 0, "chorus".length());
    }
  }

  /** A tilde divides a cell among its chords, so every cell of that bar is written as so many. */
  private static String undivided(String bar) {
    if (bar.indexOf('~') < 0) {
      return bar;
    }
    List<List<String>> cells =
        Stream.of(bar.strip().split("\\s+", -1)).map(cell -> List.of(cell.split("~", -1))).toList();
    int parts =
        Math.min(
            FINEST_DIVISION,
            cells.stream()
                .mapToInt(List::size)
                .distinct()
                .reduce(1, (first, second) -> first * second));
    return cells.stream()
        .flatMap(
            cell ->
                cell.stream()
                    .map(
                        part ->
                            (part.isEmpty() ? "." : part)
                                + " .".repeat(Math.max(0, parts / cell.size() - 1))))
        .collect(joining(" ", " ", " "));
  }

  /**
   * A grid has words in its margins, some of which steer the player, and a line that starts with
   * {@code |s} shows the strumming.
   */
  private static void markGrid(SheetLine line) {
    String text = line.text;
    int end = text.lastIndexOf('|') + 1;
    String cells = text.substring(text.indexOf('|'), end);
    if (cells.matches("\\|[sS](?:\\s.*)?")) {
      line.as(SheetLine.Kind.REMARK);
      return;
    }
    String margin = text.substring(end).strip();
    String left = text.substring(0, text.indexOf('|')).strip();
    boolean steers = STEERING.matcher(margin).matches();
    boolean unclosed =
        NotationVote.isWhollyChords(Tokeniser.of(ChordNotation.ENGLISH).tokens(margin));
    line.as(
        SheetLine.Kind.CHORDS,
        "",
        GRID_BAR
            .matcher(
                ((TARGETS.matcher(left).matches() ? left + " " : "")
                        + cells
                        + (steers || unclosed ? " " + margin : ""))
                    .replace("|.", "|")
                    .replaceAll("(\\|\\d)>", "$1"))
            .replaceAll(bar -> Matcher.quoteReplacement(undivided(bar.group()))));
  }

  /** A directive under its full name. A colon or a space parts that from its value. */
  private static Optional<SheetLine> directive(TextFile.Line line) {
    Matcher parts = DIRECTIVE.matcher(line.text());
    if (!line.text().startsWith("{") || !parts.matches()) {
      return Optional.empty();
    }
    String name = fullName(parts.group(1).toLowerCase(Locale.ROOT));
    String value = parts.group(2);
    SheetLine directive = new SheetLine(line.number(), line.text());
    if (name.equals("meta")) {
      String[] field = value.split("[\\s:]+", 2);
      return Optional.of(
          directive.as(
              SheetLine.Kind.METADATA,
              field[0].toLowerCase(Locale.ROOT),
              field.length > 1 ? field[1] : ""));
    }
    if (FIELDS.contains(name) || Sheet.LABELS.contains(name)) {
      return Optional.of(directive.as(SheetLine.Kind.METADATA, name, value));
    }
    return Optional.of(
        name.equals("comment")
            ? comment(directive, value)
            : directive.as(SheetLine.Kind.DIRECTIVE, name, value));
  }

  private static String fullName(String name) {
    if (name.matches("[se]o[cvbtg]")) {
      return (name.startsWith("s") ? "start_of_" : "end_of_") + ENVIRONMENTS.get(name.charAt(2));
    }
    return name.startsWith("comment_") ? "comment" : SHORT.getOrDefault(name, name);
  }

  /** A comment may head a section, and may hold chords, as in <code>{c: Intro: [G] [D]}</code>. */
  private static SheetLine comment(SheetLine directive, String words) {
    if (words.startsWith(ANALYSIS)) {
      return directive.as(SheetLine.Kind.REMARK, "comment", words);
    }
    SheetLine inner =
        new SheetLine(directive.number, LineShapes.isUsualHeading(words) ? words + ":" : words);
    if (!words.isEmpty()) {
      LineShapes.recognise(inner, false);
    }
    boolean heads = LineShapes.isUsualHeading(inner.section);
    if (!heads && inner.kind != SheetLine.Kind.INLINE && !inner.name.equals("capo")) {
      long chords =
          Tokeniser.of(ChordNotation.ENGLISH).tokens(words).stream()
              .filter(Token::isSurelyAChord)
              .count();
      directive.doubt = chords > 1 ? "it is taken as a comment, though it has chords" : "";
      return directive.as(SheetLine.Kind.REMARK, "comment", words);
    }
    directive.section = heads ? inner.section : "";
    directive.times = inner.times;
    directive.recalls = inner.recalls;
    return directive.as(
        inner.kind == SheetLine.Kind.OPEN ? SheetLine.Kind.CHORDS : inner.kind,
        inner.name,
        inner.body);
  }
}
