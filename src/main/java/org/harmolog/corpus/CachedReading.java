package org.harmolog.corpus;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.harmolog.cache.Cache;
import org.harmolog.cache.Decoder;
import org.harmolog.cache.Fingerprint;
import org.harmolog.cache.PieceCodec;
import org.harmolog.format.score.ScoreFile;
import org.harmolog.format.timed.Sidecars;
import org.harmolog.io.Archive;
import org.harmolog.io.Folders;
import org.harmolog.io.InputException;
import org.harmolog.io.Problem;
import org.harmolog.io.ScratchFolder;
import org.harmolog.music.Corpus;
import org.harmolog.music.Piece;

/**
 * Reads inputs through the cache. Each input has an entry, and so has each recording or score, so
 * that a new file in a folder does not have the others transcribed again. Warnings are kept and
 * repeated.
 */
public final class CachedReading {
  /** A chart of fewer bytes is read more quickly than its entry. */
  private static final int SMALL = 8192;

  /**
   * What an input held.
   *
   * @param place where results that depend on just these pieces may be kept
   */
  public record Result(Corpus corpus, Cache place) {}

  private final Cache cache;
  private final CorpusLoader.Media media;
  private final Function<Consumer<Problem>, CorpusLoader> loaders;

  /**
   * @param cache a place that depends on every setting of the loaders and of {@code media}
   * @param loaders makes a loader that reports to a consumer
   */
  public CachedReading(
      Cache cache, CorpusLoader.Media media, Function<Consumer<Problem>, CorpusLoader> loaders) {
    this.cache = cache;
    this.media = media;
    this.loaders = loaders;
  }

  public Result read(Path input, InputStream standardInput, Consumer<Problem> warnings) {
    long start = System.currentTimeMillis();
    boolean lasts =
        !input.toString().equals("-") && (Files.isDirectory(input) || Files.isRegularFile(input));
    Cache place =
        lasts && cache.isOn() ? cache.with(input + " " + digest(List.of(input))) : Cache.OFF;
    Optional<Result> kept = place.read().flatMap(in -> recall(in, place, warnings));
    if (kept.isPresent()) {
      return kept.get();
    }
    List<Problem> problems = new ArrayList<>();
    CachedMedia transcriber = new CachedMedia();
    CorpusLoader loader =
        loaders.apply(warnings.andThen(problems::add)).with(transcriber).add(input, standardInput);
    Corpus corpus = loader.corpus();
    List<Path> named = loader.namedFiles();
    boolean small =
        named.isEmpty()
            && Files.isRegularFile(input)
            && input.toFile().length() < SMALL
            && corpus.pieces().stream().noneMatch(Piece::hasNotes);
    // A recording may have failed for want of a decoder, which no digest shows.
    if (!place.isOn() || small || transcriber.failed) {
      return new Result(corpus, Cache.OFF);
    }
    String ofNamed = digest(named);
    if (changedSince(
        start, Stream.concat(Stream.of(input), named.stream()).flatMap(CachedReading::files))) {
      return new Result(corpus, Cache.OFF);
    }
    place.write(
        out -> {
          out.list(named, (each, file) -> each.text(file.toString()));
          out.text(ofNamed);
          out.list(problems, PieceCodec::writeProblem);
          out.text(corpus.name());
          PieceCodec.writePieces(out, corpus.pieces());
        });
    return new Result(corpus, place.with(ofNamed));
  }

  /** An entry holds good only while the files that its manifest names are as they were. */
  private static Optional<Result> recall(Decoder in, Cache place, Consumer<Problem> warnings) {
    String ofNamed = digest(in.list(each -> Path.of(each.text())));
    if (!ofNamed.equals(in.text())) {
      return Optional.empty();
    }
    in.list(PieceCodec::readProblem).forEach(warnings);
    return Optional.of(
        new Result(new Corpus(in.text(), PieceCodec.readPieces(in)), place.with(ofNamed)));
  }

  private static String digest(List<Path> inputs) {
    Fingerprint digest = new Fingerprint();
    // A file's title may come from a folder above it.
    digest.add(Path.of("").toAbsolutePath().toString());
    inputs.stream().flatMap(CachedReading::files).distinct().forEach(digest::add);
    return digest.toString();
  }

  /** Every file that the reading of an input looks at, but for those that a manifest names. */
  private static Stream<Path> files(Path input) {
    List<Path> own = new ArrayList<>();
    if (Files.isDirectory(input)) {
      own.addAll(Folders.filesUnder(input));
    } else {
      own.add(input);
      Archive.holding(input).ifPresent(own::add);
      if (Files.isRegularFile(input)) {
        own.addAll(Sidecars.of(input));
      }
    }
    // A folder holds the scores of its analyses, unless it is DCML's folder of harmonies.
    boolean open =
        !Files.isDirectory(input) || input.toAbsolutePath().normalize().endsWith("harmonies");
    Stream<Path> scores =
        open
            ? own.stream().flatMap(AnalysedScores::candidates).filter(Files::exists)
            : Stream.empty();
    return Stream.of(
            own.stream(),
            scores,
            own.stream().flatMap(file -> DcmlMetadata.tableFor(file).stream()))
        .flatMap(files -> files);
  }

  /** What was read of a file that was saved meanwhile may not be what was digested. */
  private static boolean changedSince(long start, Stream<Path> files) {
    return files
        .mapToLong(file -> file.toFile().lastModified())
        .anyMatch(saved -> saved > start && saved <= System.currentTimeMillis());
  }

  private final class CachedMedia implements CorpusLoader.Media {
    volatile boolean failed;

    @Override
    public boolean recognises(Path file) {
      return media.recognises(file);
    }

    @Override
    public boolean findsChords(Piece piece) {
      return media.findsChords(piece);
    }

    @Override
    public List<Piece> revised(List<Piece> pieces) {
      return media.revised(pieces);
    }

    @Override
    public Piece read(Path file, Consumer<Problem> warnings) {
      long start = System.currentTimeMillis();

      Cache place =
          ScratchFolder.holds(file) || !cache.isOn()
              ? Cache.OFF
              : cache.with("transcription " + digest(List.of(file)));
      Optional<Decoder> kept = place.read();
      if (kept.isPresent()) {
        kept.get().list(PieceCodec::readProblem).forEach(warnings);
        return PieceCodec.readPiece(kept.get());
      }
      List<Problem> problems = new ArrayList<>();
      Piece piece = transcribe(file, warnings.andThen(problems::add));
      if (!changedSince(start, Stream.of(file))) {
        place.write(
            out -> {
              out.list(problems, PieceCodec::writeProblem);
              PieceCodec.writePiece(out, piece);
            });
      }
      return piece;
    }

    private Piece transcribe(Path file, Consumer<Problem> warnings) {
      try {
        return media.read(file, warnings);
      } catch (InputException e) {
        if (!ScoreFile.hasNotes(file)) {
          failed = true;
        }
        throw e;
      }
    }
  }
}
