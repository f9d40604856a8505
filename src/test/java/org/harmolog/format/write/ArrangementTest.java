package org.harmolog.format.write;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.harmolog.Harmolog;
import org.harmolog.format.score.ScoreFile;
import org.harmolog.music.Piece;
import org.harmolog.music.Score;
import org.harmolog.music.Texture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArrangementTest {
  private static final String TUNE =
      "X:1\nT:Tune\nM:4/4\nL:1/4\nK:C\nG|\"C\"c2 ec|\"Dm\"d2 fd|\"Em\"e2 ge|\"F\"f2 \"G7/B\"gf|\"C\"e4|]\n";

  @TempDir Path folder;

  private static Piece read(String abc) {
    Harmolog harmolog = new Harmolog(warning -> {});
    return harmolog.readChart(abc).pieces().get(0);
  }

  private static List<Integer> at(List<Score.Tone> notes, double time) {
    return notes.stream()
        .filter(note -> note.start() <= time && time < note.end())
        .map(Score.Tone::pitch)
        .toList();
  }

  @Test
  void theFileHasTheMelodyInItsBarsAboveTheRest() throws IOException {
    Piece piece = read(TUNE);
    Path file =
        Files.write(
            folder.resolve("tune.mid"),
            PieceWriter.ARRANGEMENT.bytes(List.of(piece), problem -> {}));
    Score played = ScoreFile.read(file, problem -> {});
    // The upbeat comes after three beats of silence.
    assertEquals(
        piece.score().orElseThrow().notes().stream()
            .map(note -> List.of(note.pitch(), note.start() + 3, note.end() + 3))
            .toList(),
        played.notes().stream()
            .filter(note -> note.head().staff() == 1)
            .map(note -> List.of(note.pitch(), note.start(), note.end()))
            .toList());
    assertEquals(3, played.notes().stream().map(note -> note.head().staff()).distinct().count());
  }

  @Test
  void aChartWithNoMelodyGetsBlockChords() {
    List<Piece> chart = List.of(read("C | F | G7 | C"));
    assertArrayEquals(
        PieceWriter.MIDI.bytes(chart, problem -> {}),
        PieceWriter.ARRANGEMENT.bytes(chart, problem -> {}));
  }

  @Test
  void anyChordsArePlayedSmoothlyUnderAnyTuneWithNoParallelsInTheOuterVoices() {
    Random random = new Random(1);
    List<String> chords = List.of("C", "Dm7", "Em", "F", "G7", "Am", "D7", "Bb", "Fm6", "C#dim7");
    for (int round = 0; round < 20; round++) {
      StringBuilder abc = new StringBuilder("X:1\nM:4/4\nL:1/4\nK:C\n");
      for (int half = 0; half < 16; half++) {
        abc.append('"')
            .append(chords.get(random.nextInt(chords.size())))
            .append('"')
            .append("GABcdefg".charAt(random.nextInt(8)))
            .append("GABcdefg".charAt(random.nextInt(8)))
            .append(half % 2 == 1 ? "|" : " ");
      }
      Piece piece = read(abc + "\n");
      Arrangement played = new Arrangement(piece);
      Texture texture = piece.texture().orElseThrow();
      int motion = 0;
      for (int index : piece.changes()) {
        double time = texture.start(index);
        int bass = at(played.bass, time).get(0);
        int top = at(played.melody, time).get(0);
        List<Integer> inner = at(played.inner, time);
        assertEquals(piece.chord(index).bass().pitchClass(), bass % 12, abc::toString);
        assertTrue(inner.size() >= 2, abc::toString);
        for (int pitch : inner) {
          assertTrue(
              bass <= pitch
                  && pitch < top
                  && piece.chord(index).pitchClasses().contains(pitch % 12),
              abc::toString);
        }
        if (index > 0) {
          int bassBefore = at(played.bass, time - 0.5).get(0);
          int topBefore = at(played.melody, time - 0.5).get(0);
          boolean perfect =
              Set.of(0, 7).contains((top - bass) % 12)
                  && (top - bass) % 12 == (topBefore - bassBefore) % 12;
          assertFalse(perfect && (bass - bassBefore) * (top - topBefore) > 0, abc + " at " + time);
          motion +=
              Math.abs(Collections.max(inner) - Collections.max(at(played.inner, time - 0.5)));
        }
      }
      assertTrue(motion <= 2.5 * piece.changes().length, abc + " moves by " + motion);
    }
  }

  @Test
  void aLowMelodyIsPlayedAnOctaveHigher() {
    Arrangement played = new Arrangement(read("X:1\nM:4/4\nL:1/4\nK:C\n\"C\"C,E,G,E,|\"G\"D,4|\n"));
    assertEquals(
        List.of(60, 64, 67, 64, 62), played.melody.stream().map(Score.Tone::pitch).toList());
  }
}
