package org.harmolog.format.write;

import static org.harmolog.format.write.MusicXmlWriter.element;

import java.util.List;
import org.harmolog.music.Layout;

/** Repeats, endings and jumps, as MusicXML has them at the two ends of a measure. */
final class RepeatSigns {
  private final List<PageBar> bars;
  private final int[] brackets;

  RepeatSigns(List<PageBar> bars) {
    this.bars = bars;
    brackets = PageBar.brackets(bars);
  }

  /** The left bar line of a bar. */
  String opening(int index) {
    PageBar bar = bars.get(index);
    boolean repeats = bar.has(Layout.Sign.REPEAT_START);
    return barline(
        "left",
        (repeats ? element("bar-style", "heavy-light") : "")
            + (bar.passes().isEmpty()
                ? ""
                : "<ending number=\""
                    + bar.passes()
                    + "\" type=\"start\">"
                    + bar.passes()
                    + ".</ending>")
            + (repeats ? "<repeat direction=\"forward\"/>" : ""));
  }

  /** The right bar line of a bar. */
  String closing(int index) {
    PageBar bar = bars.get(index);
    boolean last = index == bars.size() - 1;
    boolean repeats = bar.has(Layout.Sign.REPEAT_END);
    String content = "";
    if (repeats || last) {
      content = element("bar-style", "light-heavy");
    } else if (!bar.form().jump().isEmpty()
        || !bar.section().equals(bars.get(index + 1).section())) {
      content = element("bar-style", "light-light");
    }
    if (brackets[index] >= 0 && (last || brackets[index + 1] != brackets[index])) {
      content +=
          "<ending number=\""
              + bars.get(brackets[index]).passes()
              + "\" type=\""
              + (repeats ? "stop" : "discontinue")
              + "\"/>";
    }
    if (repeats) {
      content +=
          "<repeat direction=\"backward\""
              + (bar.form().times() > 0 ? " times=\"" + bar.form().times() + "\"" : "")
              + (bar.has(Layout.Sign.REPEAT_AFTER_JUMP) ? " after-jump=\"yes\"/>" : "/>");
    }
    return barline("right", content);
  }

  /** The segno and coda signs that stand over the start of a bar. */
  static String targets(PageBar bar) {
    return (bar.has(Layout.Sign.SEGNO) ? played("<segno/>", "segno=\"segno\"") : "")
        + (bar.has(Layout.Sign.CODA) ? played("<coda/>", "coda=\"coda\"") : "");
  }

  /** Fine, the jumps and the count of a repeat, which stand over the end of a bar. */
  static String jumps(PageBar bar) {
    String jump = bar.form().jump();
    return (bar.has(Layout.Sign.TO_CODA)
            ? played(element("words", "To Coda"), "tocoda=\"coda\"")
            : "")
        + (bar.has(Layout.Sign.FINE) ? played(element("words", "Fine"), "fine=\"yes\"") : "")
        + (jump.isEmpty()
            ? ""
            : played(
                element("words", MusicXmlWriter.escaped(jump)),
                jump.startsWith("D.S") ? "dalsegno=\"segno\"" : "dacapo=\"yes\""));
  }

  private static String played(String content, String sound) {
    return "<direction placement=\"above\">"
        + element("direction-type", content)
        + "<sound "
        + sound
        + "/></direction>\n";
  }

  private static String barline(String side, String content) {
    return content.isEmpty()
        ? ""
        : "<barline location=\"" + side + "\">" + content + "</barline>\n";
  }
}
