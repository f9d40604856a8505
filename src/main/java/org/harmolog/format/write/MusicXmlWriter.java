package org.harmolog.format.write;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.harmolog.format.score.MusicXmlFormat;
import org.harmolog.format.score.MusicXmlHarmony;
import org.harmolog.music.Chord;
import org.harmolog.music.Interval;
import org.harmolog.music.Layout;
import org.harmolog.music.Metre;
import org.harmolog.music.Note;
import org.harmolog.music.Writing;

/**
 * Writes a MusicXML lead sheet: chord symbols over the notes, or else over rests, which carry the
 * words of a song sheet. The analysis is words under the staff.
 */
final class MusicXmlWriter {
  private static final String LINES_ARE_SET =
      element(
          "encoding",
          "<supports element=\"print\" attribute=\"new-system\" type=\"yes\" value=\"yes\"/>");

  /** In tenths of a staff space, upwards from the top line. */
  private static final int UNDER_THE_STAFF = -85;

  private static final int ROW = 22;

  private final LeadSheet sheet;
  private final Glossary glossary;

  /** By the index of a chord, the words of a song sheet from there to the next chord. */
  private final Map<Integer, String> sung = new HashMap<>();

  /** The lines of a song sheet that have no chords. */
  private final List<String> verses = new ArrayList<>();

  /** Where the numerals stand, so that they make one row under the words. */
  private final int depth;

  private int captions;

  private MusicXmlWriter(LeadSheet sheet) {
    this.sheet = sheet;
    glossary = sheet.glossary();
    if (!sheet.hasNotes()) {
      sheet.piece.layout().lines().stream()
          .filter(line -> line.kind() == Layout.Kind.SUNG)
          .forEach(this::cut);
    }
    int rows =
        sheet.bars.stream()
            .flatMap(bar -> bar.notes().stream())
            .mapToInt(note -> note.head().syllables().size())
            .max()
            .orElse(sung.isEmpty() ? 0 : 1);
    depth = UNDER_THE_STAFF - ROW * rows;
  }

  private void cut(Layout.Line line) {
    List<Layout.Cue> chords = line.cues().stream().filter(cue -> cue.chord() >= 0).toList();
    String text = line.text();
    if (chords.isEmpty() && !text.isEmpty()) {
      verses.add(text);
    }
    for (int i = 0; i < chords.size(); i++) {
      int to = i + 1 < chords.size() ? chords.get(i + 1).column() : text.length();
      String words = text.substring(i == 0 ? 0 : chords.get(i).column(), to);
      boolean inWord =
          !words.isEmpty()
              && to < text.length()
              && Character.isLetter(text.charAt(to - 1))
              && Character.isLetter(text.charAt(to));
      sung.put(chords.get(i).chord(), inWord ? words + "-" : words);
    }
  }

  static String text(LeadSheet sheet) {
    StringBuilder credits = new StringBuilder();
    sheet
        .credits()
        .forEach(
            (role, name) ->
                credits.append("<creator type=\"" + role + "\">" + escaped(name) + "</creator>"));
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<score-partwise version=\"4.0\">\n"
        + element("work", element("work-title", escaped(sheet.piece.title())))
        + "\n"
        + element("identification", credits + (sheet.hasNotes() ? "" : LINES_ARE_SET))
        + "\n"
        + new ScoreWriter(sheet.bars, Optional.of(new MusicXmlWriter(sheet)::lettering)).parts()
        + "</score-partwise>\n";
  }

  private List<VoiceWriter.Inset> lettering(PageBar bar) {
    List<VoiceWriter.Inset> insets = new ArrayList<>();
    for (PageBar.Symbol symbol : bar.symbols()) {
      Glossary.Caption caption = glossary.next(symbol.index());
      String under =
          caption(caption.label(), " default-y=\"" + depth + "\"")
              + caption(
                  caption.cadence(),
                  " default-y=\"" + (depth - ROW) + "\" font-style=\"italic\" font-size=\"8\"");
      insets.add(
          new VoiceWriter.Inset(
              symbol.offset(),
              late -> symbol(sheet.chord(symbol), late) + delayed(under, late),
              sung.getOrDefault(symbol.index(), "")));
    }
    for (Writing.Sign remark : bar.remarks()) {

      double offset =
          remark.closes() ? Math.max(0, bar.quarters() - 1) : remark.time() - bar.start();
      insets.add(
          new VoiceWriter.Inset(offset, late -> delayed(remark(remark, bar.metre()), late), ""));
    }
    if (!verses.isEmpty() && bar.equals(sheet.bars.get(sheet.bars.size() - 1))) {
      String words = verses.stream().map(MusicXmlWriter::escaped).collect(joining("\n"));
      insets.add(
          new VoiceWriter.Inset(
              0,
              late ->
                  "<direction placement=\"below\">"
                      + element("direction-type", element("words", words))
                      + "</direction>\n",
              ""));
    }
    return insets;
  }

  private String caption(String words, String style) {
    if (words.isEmpty()) {
      return "";
    }
    return "<direction placement=\"below\" id=\""
        + MusicXmlFormat.ANALYSIS
        + nextId()
        + "\">"
        + element("direction-type", "<words" + style + ">" + escaped(words) + "</words>")
        + "</direction>\n";
  }

  /** A score keeps a tempo's number and not its note value, which is sure only in simple time. */
  private static String remark(Writing.Sign remark, Metre metre) {
    String value = escaped(remark.value());
    return switch (remark.name()) {
      case "dynamics" ->
          direction(
              element(
                  "dynamics",
                  value.matches("p{1,4}|f{1,4}|m[pf]|sfz?|fp")
                      ? "<" + value + "/>"
                      : element("other-dynamics", value)));
      case "tempo" ->
          metre.unit() == 4
              ? direction(
                  element(
                      "metronome", element("beat-unit", "quarter") + element("per-minute", value)))
              : "";
      default -> direction(element("words", value));
    };
  }

  /** Directions so many divisions later. MuseScore 3 passes over the offset of a direction. */
  private static String delayed(String directions, long offset) {
    String step = element("duration", offset);
    return offset == 0 || directions.isEmpty()
        ? directions
        : element("forward", step) + directions + element("backup", step);
  }

  /**
   * A chord symbol, so many divisions into its note. MuseScore 3 makes names from kinds and
   * degrees, whatever their text, and so prints "CN.C." and "G7no5b9#9#11b13". These two are hidden
   * under words that say what is meant.
   */
  private String symbol(Chord chord, long offset) {
    String content = harmony(chord) + (offset == 0 ? "" : element("offset", offset));
    if (chord.hasRoot() && !chord.toString().contains("alt")) {
      return element("harmony", content) + "\n";
    }
    String name = chord.hasRoot() ? chord.toString().replace('b', '♭').replace('#', '♯') : "N.C.";
    String words =
        "<direction placement=\"above\" id=\""
            + MusicXmlFormat.ANALYSIS
            + nextId()
            + "\">"
            + element("direction-type", "<words font-size=\"12\">" + name + "</words>")
            + "</direction>\n";
    return "<harmony print-object=\"no\">" + content + "</harmony>\n" + delayed(words, offset);
  }

  private int nextId() {
    captions++;
    return captions;
  }

  static String direction(String content) {
    return "<direction placement=\"above\">"
        + element("direction-type", content)
        + "</direction>\n";
  }

  /** What a {@code harmony} element holds for a chord symbol. */
  private static String harmony(Chord chord) {
    if (!chord.hasRoot()) {
      return "<root><root-step text=\"\">C</root-step></root><kind text=\"N.C.\">none</kind>";
    }
    String kind = MusicXmlHarmony.nearestKind(chord);
    List<Interval> usual = MusicXmlHarmony.tonesOf(kind);
    List<Interval> added = new ArrayList<>(chord.tones());
    added.removeAll(usual);
    StringBuilder degrees = new StringBuilder();
    for (Interval tone : usual.stream().filter(own -> !chord.tones().contains(own)).toList()) {
      Optional<Interval> altered = MusicXmlHarmony.alteration(tone, usual, chord.tones());
      altered.ifPresent(added::remove);
      degrees.append(
          altered
              .map(own -> degree(own.number(), own.alteration(), "alter"))
              .orElseGet(() -> degree(tone.number(), 0, "subtract")));
    }
    added.forEach(
        tone ->
            degrees.append(
                degree(tone.number(), tone.alteration() + (tone.number() == 7 ? 1 : 0), "add")));
    // Nobody wants to read G7sus4 as a seventh with no third and an added fourth.
    boolean named = degrees.indexOf("subtract") >= 0;
    String text = "";
    if (named) {
      text = chord.over(chord.root()).toString().substring(chord.root().toString().length());
    } else if (kind.equals("major-minor") && added.isEmpty()) {
      text = "m(maj7)"; // MuseScore's own name is "mmaj7".
    }
    return note("root", chord.root())
        + (text.isEmpty()
            ? element("kind", kind)
            : "<kind text=\"" + text + "\">" + kind + "</kind>")
        + (chord.bass().equals(chord.root()) ? "" : note("bass", chord.bass()))
        + (named
            ? degrees.toString().replace("<degree>", "<degree print-object=\"no\">")
            : degrees);
  }

  private static String degree(int number, int alter, String type) {
    return element(
        "degree",
        element("degree-value", number)
            + element("degree-alter", alter)
            + element("degree-type", type));
  }

  private static String note(String part, Note note) {
    return element(
        part,
        element(part + "-step", note.letter())
            + (note.accidental() == 0 ? "" : element(part + "-alter", note.accidental())));
  }

  static String element(String name, Object content) {
    return "<" + name + ">" + content + "</" + name + ">";
  }

  static String escaped(String text) {
    return WrittenBar.oneLine(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
