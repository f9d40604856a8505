package org.harmolog.recognize.numeral;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.harmolog.Fixtures;

/** Model-written scores for the tests. */
public final class Chorales {
  /** In C minor, with a Neapolitan sixth, a German sixth and two cadential six-fours. */
  public static final String MINOR =
      """
      C3,G3,Eb4,C5:2 B2,G3,D4,D5:2 | C3,G3,C4,Eb5:2 F3,Ab3,F4,Db5:2 | G3,G3,Eb4,C5:2 G2,G3,D4,B4:2 | C3,G3,Eb4,C5:4 |
      C3,G3,Eb4,C5:2 F3,Ab3,F4,C5:2 | Ab2,F#3,Eb4,C5:4 | G2,G3,Eb4,C5:2 G2,F3,D4,B4:2 | C3,Eb3,G4,C5:4""";

  /** In C major, with a pickup, an applied dominant and two endings. */
  public static final String ENDINGS =
      """
      G2,G3,D4,B4 | C3,G3,E4,C5:2 F3,A3,F4,C5:2 | F#3,A3,D4,C5:2 G3,G3,D4,B4:2 | C3,G3,E4,C5:2 F3,A3,D4,D5:2 |
      [1 G3,G3,D4,B4:4 ] | [2 G2,F3,D4,B4:4 | C3,E3,G4,C5:4""";

  private static final Pattern NOTE = Pattern.compile("([A-G])([#b]?)(\\d)");

  private Chorales() {}

  /**
   * Bars of 4/4 are divided by bar lines. A chord lasts a quarter, or as many as follow its colon.
   */
  public static String musicXml(int sharps, String bars) {
    StringBuilder out =
        new StringBuilder(
            """
            <?xml version="1.0" encoding="UTF-8"?>
            <!-- a <note> in a comment -->
            <score-partwise version="3.1">
            <part-list><score-part id="P1"><part-name>Organ</part-name></score-part></part-list>
            <part id="P1">
            """);
    String[] all = bars.split("\\|", -1);
    int number = all[0].strip().matches("[^ :]*") ? 0 : 1;
    for (String bar : all) {
      out.append("<measure number=\"").append(bar.contains("[2") ? "X1" : number++).append("\">\n");
      if (bar.equals(all[0]) && !out.toString().contains("<attributes>")) {
        out.append(
            "<attributes><divisions>1</divisions><key><fifths>"
                + sharps
                + "</fifths></key><time><beats>4</beats><beat-type>4</beat-type></time></attributes>\n");
      }
      Stream.of(bar.strip().split("\\s+")).forEach(word -> out.append(element(word)));
      out.append("</measure>\n");
    }
    return out + "</part>\n</score-partwise>\n";
  }

  private static String element(String word) {
    if (word.startsWith("[")) {
      return "<barline location=\"left\"><ending number=\""
          + word.charAt(1)
          + "\" type=\"start\"/></barline>\n";
    }
    if (word.equals("]")) {
      return "<barline location=\"right\"><ending number=\"1\" type=\"stop\"/><repeat direction=\"backward\"/></barline>\n";
    }
    int length = word.contains(":") ? Integer.parseInt(word.replaceAll(".*:", "")) : 1;
    return NOTE.matcher(word)
        .results()
        .map(
            note ->
                "  <note>"
                    + (note.start() > 0 ? "<chord/>" : "")
                    + "<pitch><step>"
                    + note.group(1)
                    + "</step><alter>"
                    + Map.of("#", 1, "b", -1, "", 0).get(note.group(2))
                    + "</alter><octave>"
                    + note.group(3)
                    + "</octave></pitch><duration>"
                    + length
                    + "</duration><type>"
                    + Map.of(1, "quarter", 2, "half", 4, "whole").get(length)
                    + "</type></note>\n")
        .collect(joining());
  }

  public static Path minor() {
    return Fixtures.file("minor.musicxml", musicXml(-3, MINOR));
  }

  public static Path endings() {
    return Fixtures.file("endings.musicxml", musicXml(0, ENDINGS));
  }
}
