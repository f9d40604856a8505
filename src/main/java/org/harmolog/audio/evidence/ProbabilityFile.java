package org.harmolog.audio.evidence;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.harmolog.audio.FrameProbabilities;
import org.harmolog.audio.Recording;
import org.harmolog.io.InputException;
import org.harmolog.io.Problem;
import org.harmolog.io.ScratchFolder;
import org.harmolog.io.TextFile;

/**
 * Reads the frame-wise chord probabilities of another recogniser: a table, NumPy arrays, or JAMS
 * with confidences.
 */
public final class ProbabilityFile {
  private static final int HEAD = 1 << 15;

  private ProbabilityFile() {}

  /** Whether a file is such evidence, and no list of chords that are settled. */
  public static boolean recognises(Path file) {
    return is(file, true);
  }

  /** The same, or JAMS that has a confidence for each of a few long chords. */
  public static boolean accepts(Path file) {
    return is(file, false);
  }

  private static boolean is(Path file, boolean framesOnly) {
    try {
      if (!Files.isRegularFile(file)) {
        return false;
      }
      if (NumpyFile.recognises(file)) {
        return true;
      }
      TextFile head = TextFile.head(file, HEAD);
      if (head.text().stripLeading().startsWith("{")) {
        return ConfidentJams.mayBeIn(head)
            && ConfidentJams.isEvidence(TextFile.read(file, problem -> {}), framesOnly);
      }
      return ProbabilityTable.opens(head);
    } catch (InputException unreadable) {
      return false; // Whichever reader is tried next will report it.
    }
  }

  public static Recording read(
      Path file, FrameProbabilities.Layout layout, Consumer<Problem> warnings) {
    RawFrames frames;
    if (NumpyFile.recognises(file)) {
      frames = NumpyEvidence.read(file, layout);
    } else {
      TextFile text = TextFile.read(file, warnings);
      frames =
          text.text().stripLeading().startsWith("{")
              ? ConfidentJams.read(text)
              : ProbabilityTable.read(text);
    }
    return Recording.of(
        ScratchFolder.shown(file.toString()),
        Recording.titleOf(file),
        frames.checked(ScratchFolder.shown(file.toString()), layout, warnings));
  }
}
