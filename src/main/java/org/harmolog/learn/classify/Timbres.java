package org.harmolog.learn.classify;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.harmolog.audio.SoundFile;
import org.harmolog.audio.Timbre;
import org.harmolog.io.InputException;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.music.Piece;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Indicator;
import org.harmolog.prolog.term.Real;

/**
 * The timbre of the pieces that are recordings. Each file is measured once, when it is first asked
 * for.
 */
public final class Timbres {
  private static final int MOST_REMEMBERED = 20_000;
  private static final Map<List<Object>, Map<String, Double>> KNOWN = new ConcurrentHashMap<>();

  private Timbres() {}

  /** Makes {@code timbre(Piece, Name, Value)} true of each measure of each recording. */
  public static void install(KnowledgeBase base) {
    base.defineForPieces(
        new Indicator("timbre", 3),
        piece ->
            isSound(piece)
                ? of(piece).entrySet().stream()
                    .map(entry -> List.of(new Atom(entry.getKey()), new Real(entry.getValue())))
                : Stream.empty());
  }

  /** Whether the piece was transcribed from a sound file. */
  public static boolean isSound(Piece piece) {
    return piece.origin().heard()
        && Files.isRegularFile(Path.of(piece.origin().file()))
        && SoundFile.recognises(Path.of(piece.origin().file()));
  }

  public static Map<String, Double> of(Piece piece) {
    if (!isSound(piece)) {
      throw new InputException(
          piece.origin().file(),
          0,
          piece.title() + " is not a sound file on disk, and a combined model needs its timbre");
    }
    Path file = Path.of(piece.origin().file());
    if (KNOWN.size() > MOST_REMEMBERED) {
      KNOWN.clear();
    }
    // Any damage was reported when the file was transcribed.
    return KNOWN.computeIfAbsent(
        List.of(file.toAbsolutePath(), file.toFile().lastModified()),
        fresh -> Timbre.of(Timbre.samples(file, Timbre.RATE, Timbre.SECONDS, problem -> {})));
  }
}
