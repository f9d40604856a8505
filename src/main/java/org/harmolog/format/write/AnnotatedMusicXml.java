package org.harmolog.format.write;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.harmolog.format.score.MusicXmlHarmony;
import org.harmolog.format.score.WrittenNumerals;
import org.harmolog.io.TextFile;
import org.harmolog.io.Xml;
import org.harmolog.music.Note;
import org.harmolog.music.Score;
import org.harmolog.music.Writing;
import org.harmolog.prolog.term.Real;

/**
 * Puts the numerals of an analysis under the lowest staff of a MusicXML score, in the place of any
 * that it has. The rest of its text stays as it is.
 *
 * <p>They are written as words. MuseScore 3 shows no {@code harmony} that is a numeral, and music21
 * refuses one that names its key.
 */
public final class AnnotatedMusicXml {
  /** The start tags, and whatever else may hold a less-than sign. */
  private static final Pattern MARKUP =
      Pattern.compile("(?s)<!--.*?-->|<!\\[CDATA\\[.*?]]>|<\\?.*?\\?>|<([^!/?\\s>][^\\s/>]*+)");

  private static final Pattern ENCODING =
      Pattern.compile("^(\\s*<\\?xml[^>]*encoding=[\"'])(?!(?i:utf-8))[^\"']*");
  private static final Pattern ANNOTATION =
      Pattern.compile(
          "(?s)(?:<forward>(<duration>\\d+</duration>)</forward>(?=(?><direction.*?</direction>)<backup>\\1))?(<(harmony|direction)(?:\\s[^>]*)?(?<!/)>.*?</\\3>)(?:<backup>\\1</backup>)?\\s*");
  private static final double SLACK = 1e-4;

  /** An engraved note is named by its time in these parts of a quarter note, and by its pitch. */
  private static final int TICKS = 48;

  /** A note or a rest, with its time in the bar in quarter notes. */
  private record Onset(Xml element, double time, int staff) {}

  private final NumberedScore analysis;
  private final boolean forEngraver;
  private final String text;
  private final Xml root;
  private final IdentityHashMap<Xml, Integer> starts = new IdentityHashMap<>();
  private final NavigableMap<Integer, String> insertions = new TreeMap<>();

  /** By written bar, when it is first played. */
  private final Map<Integer, Double> played = new HashMap<>();

  private final NavigableMap<Double, Score.Measure> bars;
  private double divisions;
  private int transposition;

  private AnnotatedMusicXml(
      NumberedScore analysis, Optional<TextFile> musicXml, boolean forEngraver) {
    this.analysis = analysis;
    this.forEngraver = forEngraver;
    TextFile file =
        musicXml.orElseGet(
            () ->
                TextFile.of(
                    "reduction", ScoreWriter.text(Reduction.of(analysis), analysis.piece().key())));
    // The engraver would show the score's own chord symbols among the numerals.
    text = withoutNumerals(file, forEngraver);
    root = Xml.parse(new TextFile(file.name(), text));
    locate(root, MARKUP.matcher(text));
    bars = analysis.score().everyBar();
    for (double start : bars.keySet()) {
      Writing.PrintedBar bar = analysis.score().writing().bars().get(start);
      played.putIfAbsent(musicXml.isEmpty() || bar == null ? played.size() : bar.index(), start);
    }
  }

  private static String withoutNumerals(TextFile file, boolean norSymbols) {
    boolean words = WrittenNumerals.standAsWords(file.text());
    return ANNOTATION
        .matcher(file.text())
        .replaceAll(
            found -> {
              boolean harmony = found.group(3).equals("harmony");
              TextFile element = new TextFile(file.name(), found.group(2));
              boolean drop =
                  harmony
                      ? norSymbols || MusicXmlHarmony.isAnalysis(Xml.parse(element))
                      : words
                          && found.group().contains("<words")
                          && WrittenNumerals.inDirection(Xml.parse(element)).isPresent();
              return drop ? "" : "$0";
            });
  }

  /** A score that did not come as MusicXML is written out anew. */
  public static String text(NumberedScore analysis, Optional<TextFile> musicXml) {
    return new AnnotatedMusicXml(analysis, musicXml, false).write();
  }

  /**
   * The same for Verovio. A numeral has the type {@code chord-INDEX}, and a note the id {@code
   * note-TICKS-PITCH-N}.
   */
  public static String forEngraver(NumberedScore analysis, Optional<TextFile> musicXml) {
    return new AnnotatedMusicXml(analysis, musicXml, true).write();
  }

  private void locate(Xml element, Matcher markup) {
    boolean found = markup.find();
    while (found && markup.group(1) == null) {
      found = markup.find();
    }
    starts.put(element, markup.start());
    element.children().forEach(child -> locate(child, markup));
  }

  private String write() {
    Map<String, List<Xml>> parts = new LinkedHashMap<>();
    root.all("part").forEach(part -> parts.put(part.attribute("id"), part.all("measure").toList()));
    root.all("measure/part")
        .forEach(
            bar -> parts.computeIfAbsent(bar.attribute("id"), id -> new ArrayList<>()).add(bar));
    int left = parts.size();
    for (List<Xml> bars : parts.values()) {
      left--;
      divisions = 1;
      transposition = 0;
      for (int index = 0; index < bars.size(); index++) {
        Double start = played.get(index);
        List<Onset> onsets = onsets(bars.get(index), start == null ? 0 : start);
        if (left == 0 && start != null && !onsets.isEmpty()) {
          addNumerals(onsets, start);
        }
      }
    }
    StringBuilder out = new StringBuilder();
    int done = 0;
    for (Map.Entry<Integer, String> insertion : insertions.entrySet()) {
      out.append(text, done, insertion.getKey()).append(insertion.getValue());
      done = insertion.getKey();
    }
    return ENCODING.matcher(out.append(text, done, text.length())).replaceFirst("$1UTF-8");
  }

  private List<Onset> onsets(Xml bar, double start) {
    List<Onset> onsets = new ArrayList<>();
    double now = 0;
    double struck = 0;
    for (Xml element : bar.children()) {
      double length = element.number("duration", 0) / divisions;
      switch (element.name()) {
        case "attributes" -> {
          divisions = element.number("divisions", divisions);
          transposition =
              element.has("transpose")
                  ? (int)
                      (element.number("transpose/chromatic", 0)
                          + 12 * element.number("transpose/octave-change", 0))
                  : transposition;
        }
        case "backup" -> now -= length;
        case "forward" -> now += length;
        case "note" -> {
          if (!element.has("chord")) {
            onsets.add(new Onset(element, now, (int) element.number("staff", 1)));
            struck = now;
            now += length;
          }
          if (forEngraver && element.has("pitch") && !element.has("grace")) {
            name(element, start + struck);
          }
        }
        default -> {}
      }
    }
    return onsets;
  }

  private void name(Xml note, double time) {
    long pitch =
        Note.parse(note.text("pitch/step").orElse("C")).pitch((int) note.number("pitch/octave", 4))
            + Math.round(note.number("pitch/alter", 0))
            + transposition;
    insertions.put(
        requireNonNull(starts.get(note)) + "<note".length(),
        " id=\"note-" + Math.round(TICKS * time) + "-" + pitch + "-" + insertions.size() + "\"");
  }

  /**
   * A numeral goes before the last note of the lowest staff that is not later, with an offset for
   * what is left.
   */
  private void addNumerals(List<Onset> onsets, double start) {
    double end = Objects.requireNonNullElse(bars.higherKey(start), Double.MAX_VALUE);
    int staff = onsets.stream().mapToInt(Onset::staff).max().orElseThrow();
    List<Onset> lowest = onsets.stream().filter(onset -> onset.staff == staff).toList();
    int first = Collections.binarySearch(analysis.onsets(), start);
    for (int i = first < 0 ? -first - 1 : first;
        i < analysis.onsets().size() && analysis.onsets().get(i) < end;
        i++) {
      double time = analysis.onsets().get(i) - start;
      Onset anchor =
          lowest.stream()
              .filter(onset -> onset.time < time + SLACK)
              .max(Comparator.comparingDouble(Onset::time))
              .orElse(lowest.get(0));
      int place = requireNonNull(starts.get(anchor.element));
      int blank = place;
      while (Character.isWhitespace(text.charAt(blank - 1))) {
        blank--;
      }
      insertions.merge(
          place,
          harmony(i, (time - anchor.time) * divisions, staff) + text.substring(blank, place),
          String::concat);
    }
  }

  /** Verovio reads a whole numeral from the text of {@code numeral-root}. */
  private String harmony(int index, double offset, int staff) {
    String label = analysis.label(index);
    double rounded = Math.rint(1000 * offset) / 1000;
    String place =
        (rounded == 0 ? "" : "<offset>" + Real.simplest(rounded) + "</offset>")
            + "<staff>"
            + staff
            + "</staff>";
    if (forEngraver) {
      return "<harmony placement=\"below\" type=\"chord-"
          + index
          + "\"><numeral><numeral-root text=\""
          + label
          + "\">1</numeral-root></numeral><kind text=\"\">none</kind>"
          + place
          + "</harmony>";
    }
    String words =
        "<direction placement=\"below\"><direction-type><words>"
            + label
            + "</words></direction-type>";
    if (rounded <= 0 || rounded != Math.rint(rounded)) {
      return words + place + "</direction>";
    }
    // MuseScore 3 passes over the offset of a direction.
    String step = "<duration>" + (long) rounded + "</duration>";
    return "<forward>"
        + step
        + "</forward>"
        + words
        + "<staff>"
        + staff
        + "</staff></direction><backup>"
        + step
        + "</backup>";
  }
}
