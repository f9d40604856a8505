package org.harmolog.recognize;

import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.harmolog.music.Chord;
import org.harmolog.music.Mark;
import org.harmolog.music.Piece;
import org.harmolog.music.Score;
import org.harmolog.music.Texture;

/** Gives a piece the chords and keys that were found in its notes, in place of its source's. */
public final class Reanalysis {
  private Reanalysis() {}

  /** It keeps its title, labels and notes, and each mark stays where it was in time. */
  public static Piece of(Piece written, Function<Score, Transcription> recogniser) {
    Texture before = written.texture().orElseThrow();
    Score notes = before.score().withChords(new TreeMap<>());
    Piece found = recogniser.apply(notes).piece();
    Piece heard =
        new Piece(
                written.title(),
                written.labels(),
                found.homeKey(),
                written.origin(),
                found.events())
            .withNotes(() -> notes);
    return heard.withMarks(
        written.marks().stream().map(mark -> moved(mark, written, heard)).toList());
  }

  /**
   * A chord may be heard to begin a little later than it is written. So a mark on one chord goes to
   * the first on its root that sounds with it, if there is one.
   */
  private static Mark moved(Mark mark, Piece written, Piece heard) {
    Texture before = written.texture().orElseThrow();
    Texture now = heard.texture().orElseThrow();
    int first = Math.max(0, now.chordAt(before.start(mark.first())));
    int last = Math.max(first, now.chordAt(Math.nextDown(before.start(mark.last() + 1))));
    if (mark.first() < mark.last()) {
      return new Mark(mark.name(), mark.value(), first, last);
    }
    int own =
        IntStream.rangeClosed(first, last)
            .filter(at -> haveOneRoot(heard.chord(at), written.chord(mark.first())))
            .findFirst()
            .orElse(first);
    return new Mark(mark.name(), mark.value(), own, own);
  }

  private static boolean haveOneRoot(Chord one, Chord other) {
    return one.hasRoot() && other.hasRoot() && one.root().pitchClass() == other.root().pitchClass();
  }
}
