package org.harmolog.format.write;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.harmolog.music.Layout;
import org.harmolog.music.Score;

/**
 * Sets the words of a melody out as the lines of a song sheet, in the order of playing, with a
 * verse for each time round. Verses that the repeats leave over follow without chords.
 */
final class SungLines {
  /** In letters: a line may end at a breath after so many, and ends at any word after so many. */
  private static final int SHORTEST = 20;

  private static final int LONGEST = 64;
  private static final int CHORDS_A_LINE = 8;

  /** In quarter notes: a chord that comes this little after a syllable belongs to it. */
  private static final double ANTICIPATION = 0.51;

  private final List<Layout.Line> lines = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();
  private final List<Layout.Cue> cues = new ArrayList<>();

  /** The chords that have come since the last syllable. */
  private final List<Integer> waiting = new ArrayList<>();

  private boolean inWord;
  private double sungUntil;

  private SungLines() {}

  /** None if the melody has no words. */
  static List<Layout.Line> of(LeadSheet sheet) {
    List<PageBar> played = sheet.hasNotes() ? sung(sheet.played) : List.of();
    List<BitSet> unsung = new ArrayList<>();
    sheet.bars.forEach(bar -> unsung.add(new BitSet()));
    for (int i = 0; i < played.size(); i++) {
      unsung.get(sheet.order.get(i)).or(verses(played.get(i)));
    }
    if (unsung.stream().allMatch(BitSet::isEmpty)) {
      return List.of();
    }
    SungLines song = new SungLines();
    int[] passes = new int[sheet.bars.size()];
    int verse = 0;
    for (int i = 0; i < played.size(); i++) {
      int written = sheet.order.get(i);
      int pass = passes[written]++;
      int chosen = verse(played, i, pass, verse);
      verse = verses(played.get(i)).get(chosen) ? chosen : verse;
      unsung.get(written).clear(chosen);
      if (!played.get(i).section().equals(i == 0 ? "" : played.get(i - 1).section())) {
        song.head(played.get(i).section());
      }
      song.add(played.get(i), chosen, played.get(i).symbols());
    }
    song.finish();
    for (int left = 0; left < unsung.stream().mapToInt(BitSet::length).max().orElse(0); left++) {
      int number = left;
      if (unsung.stream().anyMatch(bar -> bar.get(number))) {
        song.lines.add(new Layout.Line(Layout.Kind.HEADING, "Verse " + (left + 1), 1, List.of()));
        for (int written = 0; written < unsung.size(); written++) {
          if (unsung.get(written).get(left)) {
            song.add(played.get(sheet.order.indexOf(written)), left, List.of());
          }
        }
        song.finish();
      }
    }
    return song.lines;
  }

  /** The bars with one note for each moment at which the first staff that has words sings. */
  private static List<PageBar> sung(List<PageBar> bars) {
    int staff =
        bars.stream()
            .flatMap(bar -> bar.notes().stream())
            .filter(note -> !note.head().syllables().isEmpty())
            .mapToInt(note -> note.head().staff())
            .min()
            .orElse(0);
    List<PageBar> sung = new ArrayList<>();
    for (PageBar bar : bars) {
      Map<Double, Score.Tone> notes = new TreeMap<>();
      bar.notes().stream()
          .filter(note -> note.head().staff() == staff && note.start() >= bar.start())
          .forEach(
              note ->
                  notes.merge(
                      note.start(),
                      note,
                      (lower, upper) -> upper.head().syllables().isEmpty() ? lower : upper));
      sung.add(bar.with(bar.number(), bar.form(), bar.symbols(), List.copyOf(notes.values())));
    }
    return sung;
  }

  private static BitSet verses(PageBar bar) {
    BitSet verses = new BitSet();
    for (Score.Tone note : bar.notes()) {
      List<String> sung = note.head().syllables();
      IntStream.range(0, sung.size())
          .filter(verse -> !sung.get(verse).isEmpty())
          .forEach(verses::set);
    }
    return verses;
  }

  /**
   * Each pass has its verse. A last ending may go on with the verse that leads into it, and a
   * refrain has one line for every pass. A verse that rests for a bar is no refrain.
   */
  private static int verse(List<PageBar> played, int index, int pass, int current) {
    BitSet verses = verses(played.get(index));
    if (current > pass && !verses.get(pass) && verses.get(current)) {
      return current;
    }
    boolean rests =
        index > 0
            && index + 1 < played.size()
            && verses(played.get(index - 1)).get(pass)
            && verses(played.get(index + 1)).get(pass);
    return verses.length() > pass || verses.isEmpty() || rests ? pass : verses.length() - 1;
  }

  private void head(String section) {
    Layout.Line heading = new Layout.Line(Layout.Kind.HEADING, section, 1, List.of());
    // The words of an upbeat go with the section that they lead to.
    if (!cues.isEmpty() || !waiting.isEmpty() || text.length() > SHORTEST) {
      finish();
    }
    lines.add(heading);
  }

  private void add(PageBar bar, int verse, List<PageBar.Symbol> symbols) {
    Deque<PageBar.Symbol> coming = new ArrayDeque<>(symbols);
    for (int i = 0; i < bar.notes().size(); i++) {
      Score.Tone note = bar.notes().get(i);
      List<String> sung = note.head().syllables();
      double next = i + 1 < bar.notes().size() ? bar.notes().get(i + 1).start() : bar.end();
      double reach =
          Math.min(note.start() + ANTICIPATION, Math.min(next, note.end()) - 0.01) - bar.start();
      if (verse < sung.size() && !sung.get(verse).isEmpty()) {
        boolean own = false;
        while (!coming.isEmpty() && coming.element().offset() <= reach) {
          own = bar.start() + coming.element().offset() > note.start() - 0.01;
          waiting.add(coming.remove().index());
        }
        sing(sung.get(verse), note.start() - sungUntil >= 1, own);
      }
      sungUntil = note.end();
    }
    coming.forEach(symbol -> waiting.add(symbol.index()));
  }

  /** {@code own} says that the last chord that is waiting comes with this syllable. */
  private void sing(String syllable, boolean afterRest, boolean own) {
    List<Integer> with = own ? List.of(waiting.remove(waiting.size() - 1)) : List.of();
    boolean breath =
        afterRest
            || Character.isUpperCase(syllable.charAt(0))
            || (!text.isEmpty() && ",.;:!?".indexOf(text.charAt(text.length() - 1)) >= 0);
    if (!inWord && (text.length() > (breath ? SHORTEST : LONGEST) || waiting.size() > 3)) {
      finish();
    }
    if (!inWord && !text.isEmpty()) {
      text.append(' ');
    }
    waiting.addAll(with);
    place(waiting.size());
    inWord = syllable.length() > 1 && syllable.endsWith("-");
    text.append(syllable, 0, syllable.length() - (inWord ? 1 : 0));
  }

  private void place(int chords) {
    List<Integer> first = waiting.subList(0, Math.min(chords, waiting.size()));
    first.forEach(index -> cues.add(new Layout.Cue(text.length(), index, "")));
    first.clear();
  }

  /** Ends the line. Chords that are played with no words get lines of their own. */
  private void finish() {
    while (!text.isEmpty() || !waiting.isEmpty()) {
      place(text.isEmpty() ? CHORDS_A_LINE : 3);
      lines.add(
          new Layout.Line(
              Layout.Kind.SUNG,
              text + (inWord && !text.isEmpty() ? "-" : ""),
              1,
              List.copyOf(cues)));
      text.setLength(0);
      cues.clear();
    }
    inWord = false;
  }
}
