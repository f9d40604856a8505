package org.harmolog.format;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.harmolog.corpus.CorpusLoader;
import org.harmolog.io.InputException;
import org.harmolog.io.TextFile;
import org.harmolog.music.Event;
import org.harmolog.music.Piece;
import org.harmolog.music.Position;

/** One text as the loader reads it, in forms that are short to compare. */
public record Reading(List<Piece> pieces, List<String> warnings) {
  /** In {@code text}, a tilde stands for a line end. */
  public static Reading of(String text) {
    List<String> warnings = new ArrayList<>();
    return new Reading(
        new CorpusLoader(false, problem -> warnings.add(problem.toString()))
            .add(TextFile.of("f.txt", text.replace('~', '\n')))
            .corpus()
            .pieces(),
        warnings);
  }

  public static String error(String text) {
    return assertThrows(InputException.class, () -> of(text)).getMessage();
  }

  public Piece piece() {
    assertEquals(1, pieces.size());
    return pieces.get(0);
  }

  public String chords() {
    return piece().events().stream().map(event -> event.chord().toString()).collect(joining(" "));
  }

  /** Chords with bar lines between bars, and with their beat unless that is the first. */
  public String bars() {
    StringJoiner text = new StringJoiner(" ");
    int bar = piece().place(0).position().bar();
    for (Event event : piece().events()) {
      Position at = event.place().position();
      for (; bar < at.bar(); bar++) {
        text.add("|");
      }
      text.add(
          event.chord()
              + (at.beat() == 1 ? "" : "@" + String.valueOf(at.beat()).replace(".0", "")));
    }
    return text.toString();
  }
}
