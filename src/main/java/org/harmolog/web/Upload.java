package org.harmolog.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Function;
import org.harmolog.io.ScratchFolder;

/** A request's body as a file, in a folder of its own that is removed afterwards. */
final class Upload {
  static final int MOST_TEXT = 1 << 20;
  static final long MOST_BYTES = 200L << 20;

  private Upload() {}

  /** The body as text. */
  static String text(Request request) {
    try {
      byte[] bytes = request.context().bodyInputStream().readNBytes(MOST_TEXT + 1);
      if (bytes.length > MOST_TEXT) {
        throw new Request.Refusal(413, "a query may have at most 1 MiB");
      }
      return new String(bytes, UTF_8);
    } catch (IOException e) {
      throw new Request.Refusal(400, "the request was cut off");
    }
  }

  /** Only the letters and digits of the file's name are kept, so it can name no other place. */
  static <T> T read(Request request, Function<Path, T> reader) {
    String name =
        request
            .optional("name")
            .orElse("chart")
            .replaceAll("(?s).*[/\\\\]", "")
            .replaceAll("[^\\p{L}\\p{N} .,'()&_-]", "_")
            .replaceFirst("^\\.+", "_");
    Request.Refusal tooLarge =
        new Request.Refusal(413, "a file may have at most " + (MOST_BYTES >> 20) + " MiB");
    if (request.context().req().getContentLengthLong() > MOST_BYTES) {
      throw tooLarge;
    }
    try (ScratchFolder scratch = new ScratchFolder("")) {
      return reader.apply(
          scratch
              .copy(
                  name.isBlank() ? "chart" : name.substring(Math.max(0, name.length() - 60)),
                  request.context().bodyInputStream(),
                  MOST_BYTES)
              .orElseThrow(() -> tooLarge));
    } catch (IOException e) {
      throw new Request.Refusal(400, "the upload could not be stored: " + e.getMessage());
    }
  }
}
