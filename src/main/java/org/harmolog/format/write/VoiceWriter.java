package org.harmolog.format.write;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.harmolog.format.write.MusicXmlWriter.element;

import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.harmolog.music.Note;
import org.harmolog.music.Score;
import org.harmolog.theory.RootedCode;

/** Writes one voice of one bar as MusicXML notes, with what stands over and under them. */
final class VoiceWriter {
  private static final List<String> ACCIDENTALS =
      List.of("flat-flat", "flat", "natural", "sharp", "double-sharp");

  /**
   * Where the voice stands.
   *
   * @param staff counted from 1 within its part
   * @param voice its number within its part
   * @param main whether it is its staff's first, whose rests are shown
   */
  record Line(int staff, int voice, boolean main) {}

  /**
   * A chord symbol or a direction, so many quarter notes into the bar.
   *
   * @param xml its elements, given the divisions by which it follows the start of its note
   * @param words what is sung there, where there is no melody; or the empty string
   */
  record Inset(double offset, IntFunction<String> xml, String words) {}

  private final Line line;
  private final PageBar bar;
  private final WrittenVoice voice;
  private final List<Inset> insets;
  private final Underlay underlay;

  /** {@code notes} are spelled, and sound in the bar. */
  VoiceWriter(
      Line line, PageBar bar, List<Score.Tone> notes, List<Inset> insets, Underlay underlay) {
    this.line = line;
    this.bar = bar;
    this.insets = insets;
    this.underlay = underlay;
    voice = new WrittenVoice(bar, notes, insets.stream().map(Inset::offset).toList());
  }

  int length() {
    return voice.rhythm.length();
  }

  /** {@code signed} has the notes that need an accidental where they begin. */
  String text(Set<Score.Tone> signed) {
    if (voice.isSilent()
        && bar.isFull()
        && insets.stream().allMatch(inset -> inset.words.isEmpty())) {
      return over(0, length())
          + "<note><rest measure=\"yes\"/>"
          + element("duration", length())
          + element("voice", line.voice)
          + element("staff", line.staff)
          + "</note>\n";
    }
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < voice.cells.size(); i++) {
      WrittenVoice.Cell cell = voice.cells.get(i);
      Rhythm.Value value = cell.value();
      out.append(over(value.start(), value.end()));
      if (cell.notes().isEmpty()) {
        out.append(line.main || value.tuplet() > 0 ? "<note>" : "<note print-object=\"no\">")
            .append("<rest/>")
            .append(body(value, "", ""))
            .append(notations(tuplet(value)))
            .append(spoken(value))
            .append("</note>\n");
      }
      for (Score.Tone note : cell.notes()) {
        out.append(note(i, note, signed.contains(note)));
      }
    }
    return out.toString();
  }

  private int time(Inset inset) {
    return (int) Math.min(length() - 1L, Math.round(inset.offset * Rhythm.DIVISIONS));
  }

  private Stream<Inset> during(int from, int to) {
    return insets.stream().filter(inset -> from <= time(inset) && time(inset) < to);
  }

  private String over(int from, int to) {
    return during(from, to).map(inset -> inset.xml.apply(time(inset) - from)).collect(joining());
  }

  private String spoken(Rhythm.Value rest) {
    String words = during(rest.start(), rest.end()).map(Inset::words).collect(joining()).strip();
    return words.isEmpty()
        ? ""
        : "<lyric number=\"1\" justify=\"left\">"
            + element("syllabic", "single")
            + element("text", MusicXmlWriter.escaped(words))
            + "</lyric>";
  }

  private String note(int index, Score.Tone note, boolean signed) {
    WrittenVoice.Cell cell = voice.cells.get(index);
    Rhythm.Value value = cell.value();
    boolean first = note.equals(cell.notes().get(0));
    boolean tiedFrom = voice.isTiedFrom(cell, note);
    boolean tiedOn = voice.isTiedOn(cell, note);
    String ties =
        (tiedFrom ? "<tie type=\"stop\"/>" : "") + (tiedOn ? "<tie type=\"start\"/>" : "");
    Note name = requireNonNull(note.head().spelling());
    int alter = name.accidental();
    String sign =
        signed && !tiedFrom && Math.abs(alter) <= 2
            ? element("accidental", ACCIDENTALS.get(alter + 2))
            : "";
    String pitch =
        element("step", name.letter())
            + (alter == 0 ? "" : element("alter", alter))
            + element(
                "octave", Math.max(0, Math.floorDiv(note.pitch() - alter, RootedCode.ROOTS) - 1));
    String marks =
        ties.replace("<tie ", "<tied ")
            + (first ? tuplet(value) : "")
            + (first && !tiedOn && note.head().fermata() ? "<fermata/>" : "");
    return element(
            "note",
            (first ? "" : "<chord/>")
                + element("pitch", pitch)
                + body(value, ties, sign)
                + (first ? beams(index) : "")
                + notations(marks)
                + (tiedFrom ? "" : lyrics(note)))
        + "\n";
  }

  private String body(Rhythm.Value value, String ties, String accidental) {
    return element("duration", value.length())
        + ties
        + element("voice", line.voice)
        + element("type", value.type())
        + (value.dotted() ? "<dot/>" : "")
        + accidental
        + (value.tuplet() > 0
            ? element(
                "time-modification",
                element("actual-notes", value.tuplet())
                    + element("normal-notes", Rhythm.inTimeOf(value.tuplet())))
            : "")
        + element("staff", line.staff);
  }

  private String tuplet(Rhythm.Value value) {
    return (voice.rhythm.opensTuplet(value) ? "<tuplet type=\"start\"/>" : "")
        + (voice.rhythm.closesTuplet(value) ? "<tuplet type=\"stop\"/>" : "");
  }

  private static String notations(String marks) {
    return marks.isEmpty() ? "" : element("notations", marks);
  }

  private String beams(int index) {
    int before = voice.beamsBeside(index, index - 1);
    int after = voice.beamsBeside(index, index + 1);
    StringBuilder beams = new StringBuilder();
    for (int level = 1;
        before + after > 0 && level <= voice.cells.get(index).value().beams();
        level++) {
      String kind;
      if (before >= level) {
        kind = after >= level ? "continue" : "end";
      } else if (after >= level) {
        kind = "begin";
      } else {
        kind = before > 0 ? "backward hook" : "forward hook";
      }
      beams.append("<beam number=\"" + level + "\">" + kind + "</beam>");
    }
    return beams.toString();
  }

  private String lyrics(Score.Tone note) {
    StringBuilder out = new StringBuilder();
    for (Underlay.Syllable sung : underlay.at(note)) {
      String place;
      if (sung.follows()) {
        place = sung.goesOn() ? "middle" : "end";
      } else {
        place = sung.goesOn() ? "begin" : "single";
      }
      out.append("<lyric number=\"" + (sung.verse() + 1) + "\">")
          .append(element("syllabic", place))
          .append(element("text", MusicXmlWriter.escaped(sung.text())))
          .append(sung.heldOver() > 0 ? "<extend/>" : "")
          .append("</lyric>");
    }
    return out.toString();
  }
}
