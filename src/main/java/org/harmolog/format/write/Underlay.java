package org.harmolog.format.write;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.harmolog.music.Score;

/**
 * The words under the notes of a page: where each syllable stands in its word, and which are held.
 */
final class Underlay {
  /** A run of more notes than this with no words is played, and is no melisma. */
  private static final int LONGEST_MELISMA = 12;

  /**
   * A syllable without its hyphen.
   *
   * @param verse counted from 0
   * @param follows whether its word began before it
   * @param goesOn whether its word goes on after it
   * @param heldOver how many further notes it is sung to, if it ends its word
   */
  record Syllable(int verse, String text, boolean follows, boolean goesOn, int heldOver) {}

  private final Map<Score.Tone, List<Syllable>> byNote = new HashMap<>();

  Underlay(List<PageBar> bars) {
    Map<List<Integer>, List<Score.Tone>> voices = new HashMap<>();
    for (PageBar bar : bars) {
      for (Score.Tone note : bar.notes()) {
        if (note.start() >= bar.start()) {
          List<Score.Tone> line =
              voices.computeIfAbsent(
                  List.of(note.head().staff(), note.head().voice()), voice -> new ArrayList<>());
          // Of a chord, the highest note that has words carries them.
          if (line.isEmpty() || line.get(line.size() - 1).start() != note.start()) {
            line.add(note);
          } else if (isSung(note)) {
            line.set(line.size() - 1, note);
          }
        }
      }
    }
    voices.values().forEach(this::lay);
  }

  private static boolean isSung(Score.Tone note) {
    return note.head().syllables().stream().anyMatch(text -> !text.isEmpty());
  }

  private void lay(List<Score.Tone> line) {
    BitSet inWord = new BitSet();
    for (int i = 0; i < line.size(); i++) {
      List<String> sung = line.get(i).head().syllables();
      for (int verse = 0; verse < sung.size(); verse++) {
        String text = sung.get(verse);
        if (!text.isEmpty()) {
          boolean goesOn = text.length() > 1 && text.endsWith("-");
          byNote
              .computeIfAbsent(line.get(i), note -> new ArrayList<>())
              .add(
                  new Syllable(
                      verse,
                      goesOn ? text.substring(0, text.length() - 1) : text,
                      inWord.get(verse),
                      goesOn,
                      goesOn ? 0 : melisma(line, i, verse)));
          inWord.set(verse, goesOn);
        }
      }
    }
  }

  private static int melisma(List<Score.Tone> line, int sung, int verse) {
    int last = sung;
    while (last + 1 < line.size()
        && !isSung(line.get(last + 1))
        && line.get(last + 1).start() == line.get(last).end()) {
      last++;
    }
    // An editor draws the line on to the verse's next syllable or a rest, however far that is.
    List<String> next =
        last + 1 < line.size() && line.get(last + 1).start() == line.get(last).end()
            ? line.get(last + 1).head().syllables()
            : List.of();
    boolean stops = next.isEmpty() || (verse < next.size() && !next.get(verse).isEmpty());
    return stops && last - sung <= LONGEST_MELISMA ? last - sung : 0;
  }

  List<Syllable> at(Score.Tone note) {
    return byNote.getOrDefault(note, List.of());
  }
}
