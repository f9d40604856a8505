package org.harmolog.format.sheet;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/** A line of a sheet, and what it has been found to be. */
final class SheetLine {
  /** What a line may be. */
  enum Kind {
    /** Not yet known: chords, or words of some kind. */
    OPEN,
    CHORDS,
    /** Lyrics with chords in square brackets. */
    INLINE,
    LYRICS,
    TITLE,
    HEADING,
    METADATA,
    DIRECTIVE,
    TABLATURE,
    FINGERING,
    /** A line of a score that a ChordPro song holds. */
    EMBEDDED,
    REMARK;

    @Override
    public String toString() {
      return this == INLINE ? "chords in lyrics" : name().toLowerCase(Locale.ROOT);
    }
  }

  private static final int TAB = 8;

  final int number;
  final String text;
  Kind kind = Kind.OPEN;

  /** What may hold chords; for metadata and a directive, the value. */
  String body;

  /** The name of the metadata or the directive, in lower case. */
  String name = "";

  /** The section that starts here, which may have chords on the same line; or the empty string. */
  String section = "";

  /** The columns of white space that stood before the text. */
  int indent;

  /** How often that section is played. */
  int times = 1;

  /** Whether it only asks for an earlier section again. */
  boolean recalls;

  List<Token> tokens = List.of();

  /**
   * For chords that came apart from their words, the lines with each chord in brackets at its
   * place.
   */
  List<String> sung = List.of();

  /** Why it may hold music that is not read; or the empty string. */
  String doubt = "";

  SheetLine(int number, String text) {
    this.number = number;
    this.text = text;
    this.body = text;
  }

  /** Takes its indent from the line as the file has it. */
  SheetLine indented(String raw) {
    indent = widened(raw.substring(0, raw.length() - raw.stripLeading().length()), 0).length();
    return this;
  }

  /** Text that begins at a column, with spaces for its tabs. */
  static String widened(String text, int column) {
    StringBuilder wide = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      wide.append(
          text.charAt(i) == '\t'
              ? " ".repeat(TAB - (column + wide.length()) % TAB)
              : text.charAt(i));
    }
    return wide.toString();
  }

  SheetLine as(Kind found) {
    kind = found;
    return this;
  }

  SheetLine as(Kind found, String field, String value) {
    name = field;
    body = value;
    return as(found);
  }

  void takeShape(SheetLine alike) {
    as(alike.kind, alike.name, alike.body);
    section = alike.section;
    times = alike.times;
    recalls = alike.recalls;
  }

  int count(Predicate<Token> test) {
    int count = 0;
    for (Token token : tokens) {
      count += test.test(token) ? 1 : 0;
    }
    return count;
  }

  boolean isBarred() {
    return count(Token::isBarLine) > 0;
  }

  boolean isRightUnder(SheetLine other) {
    return number == other.number + 1 && section.isEmpty();
  }
}
