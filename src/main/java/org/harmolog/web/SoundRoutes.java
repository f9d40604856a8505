package org.harmolog.web;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.harmolog.audio.Playback;
import org.harmolog.audio.SoundFile;
import org.harmolog.io.InputException;
import org.harmolog.io.ScratchFolder;
import org.harmolog.io.TemporaryFiles;
import org.harmolog.project.Document;
import org.harmolog.workspace.documents.OpenPiece;
import org.jspecify.annotations.Nullable;

/** The sound of a recording and its pictures. The last few are kept decoded, until it is closed. */
final class SoundRoutes implements AutoCloseable {
  private static final int MOST_KEPT = 4;

  private final Map<String, Playback> kept = new LinkedHashMap<>(16, 0.75f, true);
  private @Nullable ScratchFolder scratch;

  private synchronized Playback playback(Document document) {
    if (document.kind() != Document.Kind.RECORDING || !SoundFile.recognises(document.original())) {
      throw new Request.Refusal(400, "this document has no sound");
    }
    Playback known = kept.get(document.id());
    if (known == null) {
      scratch = Objects.requireNonNullElseGet(scratch, () -> new ScratchFolder(""));
      known = Playback.of(document.original(), scratch.folder().resolve(document.id()));
      kept.put(document.id(), known);
    }
    if (kept.size() > MOST_KEPT) {
      TemporaryFiles.remove(requireNonNull(kept.remove(kept.keySet().iterator().next())).wav());
    }
    return known;
  }

  void sound(Request request) {
    Path wav = playback(request.document()).wav();
    try {
      request
          .context()
          .writeSeekableStream(Files.newInputStream(wav), "audio/wav", Files.size(wav));
    } catch (IOException e) {
      throw InputException.of(wav, e);
    }
  }

  /** The waveform, if there was sound, and the chroma and the scales. */
  void timeline(Request request) {
    OpenPiece open = request.piece();
    Document document = open.document();
    if (document.kind() != Document.Kind.RECORDING) {
      throw new Request.Refusal(400, "this document is no recording");
    }
    Optional<Playback> sound =
        Optional.of(document)
            .filter(own -> SoundFile.recognises(own.original()))
            .map(this::playback);
    request.json(
        request
            .library()
            .heard(open, RecordingRoutes::pictures)
            .put(
                "peaks",
                sound.map(
                    own -> own.peaks().stream().map(peak -> Math.round(100 * peak) / 100.0))));
  }

  @Override
  public synchronized void close() {
    Optional.ofNullable(scratch).ifPresent(ScratchFolder::close);
  }
}
