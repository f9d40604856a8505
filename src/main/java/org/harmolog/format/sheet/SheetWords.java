package org.harmolog.format.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.harmolog.format.Bar;
import org.harmolog.music.Chord;
import org.harmolog.music.Layout;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the lines of a song sheet as they are read: the words, and where each chord stands over
 * them.
 */
final class SheetWords {
  private static final Pattern BRACKETS = Pattern.compile("\\[[^\\[\\]]*]");
  private static final Pattern SPACES = Pattern.compile("\\s+");

  /** A chord or a sign at a column. Which chord of the piece it is comes out only at the end. */
  private record Placed(int column, @Nullable UnaryOperator<Chord> cell, String sign) {}

  private record Draft(Layout.Kind kind, String text, int times, List<Placed> cues) {}

  private final List<Draft> drafts = new ArrayList<>();

  /** The headings that stand for an environment, which never ask for an earlier section. */
  private final BitSet environments = new BitSet();

  private @Nullable SheetLine previous;
  private int capo;

  /** In ChordPro, whatever is not marked as something else is sung. */
  private final boolean chordPro;

  SheetWords(boolean chordPro) {
    this.chordPro = chordPro;
  }

  /** Notes any blank line before one that is about to be read. */
  void reach(SheetLine line) {
    if (previous != null && line.number > previous.number + 1) {
      add(Layout.Kind.SUNG, "");
    }
  }

  /** Takes a line, with the tokens that were read from it. */
  void add(SheetLine line, List<ChordLines.Read> tokens) {
    SheetLine above = previous;
    previous = line;
    // In "Hark: the [G]herald", what looks like a heading is sung.
    boolean whole =
        line.kind == SheetLine.Kind.INLINE
            && !LineShapes.isUsualHeading(line.section)
            && line.text.startsWith(line.section + ":")
            && hasWords(line.body);
    if (!line.section.isEmpty() && !whole) {
      drafts.add(
          new Draft(
              line.recalls ? Layout.Kind.RECALL : Layout.Kind.HEADING,
              line.section,
              line.times,
              List.of()));
    }
    if (!line.sung.isEmpty()) {
      addEach(line.sung, tokens);
      return;
    }
    switch (line.kind) {
      case INLINE -> addInline(whole ? line.text : line.body, tokens);
      case CHORDS -> drafts.add(new Draft(Layout.Kind.SUNG, "", 1, overWords(line, tokens)));
      case LYRICS ->
          addWords(
              line,
              above != null && above.kind == SheetLine.Kind.CHORDS && line.isRightUnder(above));
      case METADATA -> {
        if (line.name.matches("time|flow")) {
          add(Layout.Kind.SETTING, line.name + ": " + line.body);
        } else if (isSungLabel(line)) {
          add(Layout.Kind.SUNG, line.text);
        }
      }
      case DIRECTIVE -> addDirective(line);
      case REMARK -> addRemark(line);
      default -> {}
    }
  }

  /** Once the song has begun, words on both sides of a colon are sung, unless they name a field. */
  private boolean isSungLabel(SheetLine line) {
    return !line.text.startsWith("{")
        && !Sheet.LABELS.contains(line.name)
        && !line.name.matches("title|key|capo|advice|inventory")
        && hasBegun();
  }

  private boolean hasBegun() {
    return drafts.stream().anyMatch(draft -> !draft.cues.isEmpty());
  }

  private void add(Layout.Kind kind, String text) {
    drafts.add(new Draft(kind, text, 1, List.of()));
  }

  /** Notes a capo that the chords have not been raised by. */
  void capo(int fret) {
    capo = fret;
  }

  /** Notes the section that an environment begins, or the one that goes on after it. */
  void section(String name) {
    environments.set(drafts.size());
    add(Layout.Kind.HEADING, name);
  }

  private void addDirective(SheetLine line) {
    if (line.name.equals("chorus")) {
      add(Layout.Kind.RECALL, "");
    } else if (!line.name.matches("(?:start|end)_of_.*|transpose")) {
      add(Layout.Kind.SETTING, line.body.isEmpty() ? line.name : line.name + ": " + line.body);
    }
  }

  /** Above the music stand a web page's menus and the like, which are no part of the song. */
  private void addRemark(SheetLine line) {
    if (line.name.equals("comment")) {
      if (!line.body.startsWith(ChordProFormat.ANALYSIS)) {
        add(Layout.Kind.COMMENT, line.body);
      }
    } else if (line.text.matches("\\(.*\\)") && hasBegun()) {
      add(Layout.Kind.COMMENT, line.text);
    } else if (line.count(token -> token.kind() == Token.Kind.WORD) > 0
        && !line.isBarred()
        && (chordPro || drafts.stream().anyMatch(draft -> draft.kind == Layout.Kind.HEADING))) {
      add(Layout.Kind.SUNG, line.text);
    }
  }

  private static boolean hasWords(String text) {
    return Tokeniser.of(ChordNotation.LETTERS)
        .tokens(BRACKETS.matcher(text).replaceAll(""))
        .stream()
        .anyMatch(token -> token.kind() == Token.Kind.WORD || token.mayBeSung());
  }

  private static List<Placed> overWords(SheetLine line, List<ChordLines.Read> tokens) {
    String text = SheetLine.widened(line.text, line.indent);
    int from =
        line.section.isEmpty()
            ? 0
            : Math.max(0, text.indexOf(line.section) + line.section.length());
    return placed(text, from, tokens, at -> line.indent + at);
  }

  /** Finds the tokens in the text, one after another. */
  private static List<Placed> placed(
      String text, int from, List<ChordLines.Read> tokens, IntUnaryOperator column) {
    List<Placed> cues = new ArrayList<>();
    int next = from;
    for (ChordLines.Read read : tokens) {
      String name = read.token().text();
      int found = text.indexOf(name, next);
      int recalled = text.indexOf("[^]", next);
      if (recalled >= 0 && (found < 0 || recalled < found)) {
        found = recalled;
        name = "[^]";
      }
      int at = found < 0 ? next : found;
      next = found < 0 ? next : found + name.length();
      if (read.cell() != null || read.token().kind() == Token.Kind.SIGN) {
        cues.add(new Placed(column.applyAsInt(at), read.cell(), read.token().text()));
      }
    }
    return cues;
  }

  private void addInline(String text, List<ChordLines.Read> tokens) {
    String words = BRACKETS.matcher(text).replaceAll("");
    boolean dress =
        !text.startsWith(ChordProFormat.SUNG)
            && !hasWords(text)
            && Tokeniser.of(ChordNotation.LETTERS).tokens(words).stream()
                .allMatch(token -> token.kind() != Token.Kind.CHORD || token.isSurelyAChord());
    if (dress) {
      drafts.add(new Draft(Layout.Kind.SUNG, "", 1, placed(text, 0, tokens, at -> 0)));
      return;
    }
    StringBuilder inside = new StringBuilder(" ".repeat(text.length()));
    int[] columns = new int[text.length() + 1];
    int removed = 0;
    for (MatchResult found : BRACKETS.matcher(text).results().toList()) {
      if (!found.group().startsWith("[*")) {
        inside.replace(found.start(), found.end(), found.group());
      }
      Arrays.fill(columns, found.start(), columns.length, found.start() - removed);
      removed += found.group().length();
    }
    // A count at the end stays among the words.
    int counted = LineShapes.closingCount(words).isPresent() && !tokens.isEmpty() ? 1 : 0;
    drafts.add(
        sung(
            words,
            placed(
                inside.toString(),
                0,
                tokens.subList(0, tokens.size() - counted),
                at -> columns[at])));
  }

  private void addEach(List<String> lines, List<ChordLines.Read> tokens) {
    int from = 0;
    for (int i = 0; i < lines.size(); i++) {
      int to =
          i == lines.size() - 1
              ? tokens.size()
              : Math.min(tokens.size(), from + LineShapes.brackets(lines.get(i)).size());
      addInline(lines.get(i), tokens.subList(from, to));
      from = to;
    }
  }

  private void addWords(SheetLine line, boolean underChords) {
    String words = " ".repeat(line.indent) + SheetLine.widened(line.text, line.indent);
    drafts.add(sung(words, underChords ? drafts.remove(drafts.size() - 1).cues : List.of()));
  }

  /** Spaces that only made room for the chords are closed up. */
  private static Draft sung(String words, List<Placed> cues) {
    String text = SPACES.matcher(words).replaceAll(" ").strip();
    List<Placed> moved = new ArrayList<>();
    for (Placed cue : cues) {
      String before =
          SPACES
              .matcher(words.substring(0, Math.min(cue.column, words.length())))
              .replaceAll(" ")
              .stripLeading();
      moved.add(new Placed(Math.min(before.length(), text.length()), cue.cell, cue.sign));
    }
    return new Draft(Layout.Kind.SUNG, text, 1, moved);
  }

  /** The lines, or none if nothing is sung. */
  List<Layout.Line> lines(List<Bar> played) {
    if (drafts.stream()
        .noneMatch(draft -> draft.kind == Layout.Kind.SUNG && !draft.text.isEmpty())) {
      return List.of();
    }
    IdentityHashMap<UnaryOperator<Chord>, Integer> firstPlayed = new IdentityHashMap<>();
    int index = 0;
    for (Bar bar : played) {
      for (Bar.Slot slot : bar.slots) {
        firstPlayed.putIfAbsent(slot.chord(), index++);
      }
    }
    List<Layout.Line> lines = new ArrayList<>();
    if (capo > 0) {
      lines.add(new Layout.Line(Layout.Kind.SETTING, "capo: " + capo, 1, List.of()));
    }
    for (int i = 0; i < drafts.size(); i++) {
      Draft draft = drafts.get(i);
      List<Layout.Cue> cues = new ArrayList<>();
      for (Placed cue : draft.cues) {
        int column = Math.min(cue.column, draft.text.length());
        if (cue.cell == null) {
          cues.add(new Layout.Cue(column, -1, cue.sign));
        } else if (firstPlayed.containsKey(cue.cell)) {
          cues.add(new Layout.Cue(column, firstPlayed.get(cue.cell), ""));
        }
      }
      lines.add(
          new Layout.Line(
              isBare(i) ? Layout.Kind.RECALL : draft.kind,
              draft.text,
              draft.times,
              List.copyOf(cues)));
    }
    return List.copyOf(lines);
  }

  /** A heading with nothing under it asks for the earlier section of that name. */
  private boolean isBare(int index) {
    return drafts.get(index).kind == Layout.Kind.HEADING
        && !environments.get(index)
        && drafts.stream()
            .skip(index + 1L)
            .takeWhile(
                draft -> draft.kind != Layout.Kind.HEADING && draft.kind != Layout.Kind.RECALL)
            .allMatch(
                draft ->
                    draft.kind == Layout.Kind.COMMENT
                        || (draft.kind == Layout.Kind.SUNG
                            && draft.text.isEmpty()
                            && draft.cues.isEmpty()));
  }
}
