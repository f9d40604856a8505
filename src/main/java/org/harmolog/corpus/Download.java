package org.harmolog.corpus;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.io.IOException;
import java.net.URI;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.harmolog.io.InputException;
import org.harmolog.io.OutputFile;

/**
 * Fetches a public corpus. This is the only code that uses the network.
 *
 * <p>A file is known by its digest and never by its name in the archive, so nothing unverified is
 * written, and nothing is written outside the folder.
 */
public final class Download {
  /** Where GitHub serves archives of repositories. */
  public static final String GITHUB = "https://codeload.github.com";

  private static final int LARGEST_FILE = 1 << 25;
  private static final int PATIENCE_MILLIS = 60_000;

  private final Path folder;
  private final Map<String, List<String>> wanted;

  private Download(PublicCorpus corpus, Path folder) {
    this.folder = folder;
    this.wanted =
        corpus.missing(folder).stream()
            .collect(
                groupingBy(
                    file -> requireNonNull(corpus.files().get(file)),
                    HashMap::new,
                    Collectors.toList()));
  }

  /**
   * Fetches what the folder lacks from {@code server}. What has arrived stays, even after a
   * failure.
   */
  public static void complete(PublicCorpus corpus, Path folder, String server) {
    Download download = new Download(corpus, folder);
    for (String source : corpus.sources()) {
      if (!download.wanted.isEmpty()) {
        download.fetch(
            server.replaceFirst("/$", "") + "/" + source.replaceFirst("/(\\w+)$", "/zip/$1"));
      }
    }
    List<String> missing =
        download.wanted.values().stream().flatMap(List::stream).sorted().toList();
    if (!missing.isEmpty()) {
      throw new InputException(
          corpus.name(),
          0,
          "the download lacks "
              + missing.size()
              + " of "
              + corpus.files().size()
              + " files or has them changed, such as "
              + missing.get(0));
    }
  }

  private void fetch(String address) {
    try {
      URLConnection connection = URI.create(address).toURL().openConnection();
      connection.setConnectTimeout(PATIENCE_MILLIS);
      connection.setReadTimeout(PATIENCE_MILLIS);
      try (ZipInputStream zip =
          new ZipInputStream(connection.getInputStream(), StandardCharsets.ISO_8859_1)) {
        sift(zip, true);
      }
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException(
          address,
          0,
          "the download failed, was cut off or is damaged ("
              + e
              + "); the files that arrived are kept");
    }
  }

  /** One repository keeps its files in a zip of their own. */
  private void sift(ZipInputStream zip, boolean outermost) throws IOException {
    for (ZipEntry entry = zip.getNextEntry();
        entry != null;
        entry = wanted.isEmpty() ? null : zip.getNextEntry()) {
      if (outermost && entry.getName().endsWith(".zip")) {
        sift(new ZipInputStream(zip, StandardCharsets.ISO_8859_1), false);
        continue;
      }
      byte[] bytes = zip.readNBytes(LARGEST_FILE);
      for (String name :
          Objects.requireNonNullElse(
              wanted.remove(PublicCorpus.digest(bytes)), List.<String>of())) {
        Path file = folder.resolve(name);
        Files.createDirectories(file.resolveSibling(""));
        OutputFile.writeBytes(file, out -> out.write(bytes));
      }
    }
  }
}
