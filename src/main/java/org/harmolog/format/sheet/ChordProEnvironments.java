package org.harmolog.format.sheet;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.harmolog.format.Bar;
import org.harmolog.format.chart.AbcFormat;
import org.harmolog.io.InputException;
import org.harmolog.io.Problem;
import org.harmolog.io.TextFile;

/**
 * Follows the sections of a ChordPro song: the chorus that is played again, recalled chords, and
 * embedded ABC.
 */
final class ChordProEnvironments {
  private static final Pattern LABEL = Pattern.compile(".*\\blabel=[\"']([^\"']*)[\"'].*");
  private static final Set<String> DELEGATED = Set.of("tab", "abc", "ly", "svg", "textblock");

  private record Open(String name, String section, int firstBar) {}

  private final TextFile file;
  private final ChordLines chords;
  private final Sections sections;
  private final SheetWords words;
  private final Consumer<Problem> warnings;
  private final Deque<Open> open = new ArrayDeque<>();
  private final List<TextFile.Line> embedded = new ArrayList<>();

  /** By the kind of section, the chords that {@code [^]} recalls. */
  private final Map<String, List<Token>> memory = new HashMap<>();

  private List<Bar> chorus = List.of();
  private int position;

  ChordProEnvironments(
      TextFile file,
      ChordLines chords,
      Sections sections,
      SheetWords words,
      Consumer<Problem> warnings) {
    this.words = words;
    this.file = file;
    this.chords = chords;
    this.sections = sections;
    this.warnings = warnings;
  }

  /** Whether an environment's lines are in another language than ChordPro. */
  static boolean isDelegated(String name) {
    return DELEGATED.contains(name);
  }

  void obey(SheetLine directive) {
    if (directive.name.startsWith("start_of_")) {
      start(directive.name.substring("start_of_".length()), directive.body);
    } else if (directive.name.startsWith("end_of_") && !open.isEmpty()) {
      end(open.pop());
    } else if (directive.name.equals("chorus")) {
      List<Bar> again = chorus.isEmpty() ? sections.earlier("chorus") : chorus;
      if (again.isEmpty()) {
        warnings.accept(
            file.problem(directive.number, "there is no earlier chorus with chords to play again"));
      }
      sections.append(again, directive.number);
    } else if (directive.name.equals("transpose") && !directive.body.matches("0?")) {
      warnings.accept(
          file.problem(
              directive.number, "the transpose is not applied: chords are read as written"));
    }
  }

  private void start(String name, String value) {
    Matcher label = LABEL.matcher(value);
    boolean unnamed =
        value.isEmpty()
            || value.contains("=")
            || (name.equals("grid") && value.matches("[\\d+x]+"));
    String section = unnamed ? name : value;
    if (label.matches()) {
      section = label.group(1);
    } else if (isDelegated(name) || (unnamed && name.equals("grid"))) {
      section = "";
    }
    open.push(new Open(name, section, chords.written().size()));
    if (!section.isEmpty()) {
      sections.open(section, null);
      chords.section(section);
      words.section(section);
      position = 0;
    }
  }

  private void end(Open ended) {
    if (ended.name.equals("chorus")) {
      chorus = List.copyOf(chords.written().subList(ended.firstBar, chords.written().size()));
    } else if (ended.name.equals("abc")) {
      readAbc();
    }
    embedded.clear();
    if (!ended.section.isEmpty()) {
      String outer = open.isEmpty() ? "" : open.getFirst().section;
      sections.open(outer, null);
      chords.section(outer);
      words.section(outer);
    }
  }

  void embed(SheetLine line) {
    embedded.add(new TextFile.Line(line.number, line.text));
    if (!open.isEmpty() && open.getFirst().name.equals("ly") && line.text.contains("\\chord")) {
      warnings.accept(file.unread(line.number, "the chords in LilyPond are not read"));
    }
  }

  private void readAbc() {
    if (embedded.stream().anyMatch(line -> line.text().matches(".*\"[A-G][^\"]*\".*"))) {
      int first = embedded.get(0).number();
      try {
        AbcFormat.tune(file, embedded, warnings)
            .events()
            .forEach(event -> chords.add(event.chord(), first));
      } catch (InputException e) {
        warnings.accept(
            file.unread(e.problem().line(), e.problem().cause() + "; this ABC is left out"));
      }
    }
  }

  /**
   * A line's tokens, with each {@code ^} as the chord that stood at its place in the last section
   * of this kind.
   */
  List<Token> recalled(SheetLine line) {
    if (line.kind != SheetLine.Kind.INLINE) {
      return line.tokens;
    }
    List<Token> known =
        memory.computeIfAbsent(
            open.isEmpty() ? "" : open.getFirst().name, kind -> new ArrayList<>());
    List<Token> tokens = new ArrayList<>();
    for (Token token : line.tokens) {
      if (token.text().equals("^") && token.kind() == Token.Kind.SIGN) {
        if (position < known.size()) {
          tokens.add(known.get(position++));
        } else {
          warnings.accept(file.unread(line.number, "[^] has no chord to recall"));
        }
        continue;
      }
      if (token.isChord() && position++ >= known.size()) {
        known.add(token);
      }
      tokens.add(token);
    }
    return tokens;
  }
}
