package org.harmolog.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.harmolog.Fixtures;
import org.harmolog.io.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DownloadTest {
  private static final PublicCorpus CORPUS =
      new PublicCorpus(
          "tunes",
          "a test",
          "CC0",
          List.of("owner/tunes/abc"),
          Map.of("jazz/a.txt", PublicCorpus.digest("Dm7 G7".getBytes(UTF_8))));

  @TempDir Path folder;

  private static byte[] zip(String name, byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      out.putNextEntry(new ZipEntry(name));
      out.write(content);
    }
    return bytes.toByteArray();
  }

  /** Serves these bytes on loopback, and counts the requests. */
  private int get(byte[] archive) throws IOException {
    AtomicInteger calls = new AtomicInteger();
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/owner/tunes/zip/abc",
        exchange -> {
          calls.incrementAndGet();
          exchange.sendResponseHeaders(200, archive.length);
          exchange.getResponseBody().write(archive);
          exchange.close();
        });
    server.start();
    try {
      Download.complete(CORPUS, folder, "http://localhost:" + server.getAddress().getPort());
      return calls.get();
    } finally {
      server.stop(0);
    }
  }

  @Test
  void aFileIsFoundByItsContentAndFetchedOnce() throws IOException {
    byte[] archive = zip("tunes-abc/inner.zip", zip("../elsewhere.txt", "Dm7 G7".getBytes(UTF_8)));
    assertEquals(1, get(archive));
    assertEquals("Dm7 G7", Files.readString(folder.resolve("jazz/a.txt")));
    assertEquals(0, get(archive));
  }

  @Test
  void aChangedOrCutOffDownloadLeavesNothing() throws IOException {
    byte[] changed = zip("jazz/a.txt", "Dm7 G9".getBytes(UTF_8));
    byte[] cut = Arrays.copyOf(zip("jazz/a.txt", "Dm7 G7".getBytes(UTF_8)), 43);
    assertTrue(
        assertThrows(InputException.class, () -> get(changed))
            .getMessage()
            .contains("has them changed, such as jazz/a.txt"));
    assertTrue(assertThrows(InputException.class, () -> get(cut)).getMessage().contains("cut off"));
    assertFalse(Files.exists(folder.resolve("jazz")));
  }

  @Test
  void theIndexDescribesTheRealCorpora() {
    assertEquals(10, PublicCorpus.all().size());
    PublicCorpus.all()
        .forEach(
            corpus ->
                assertEquals(List.of(), corpus.missing(Fixtures.data("corpora/" + corpus.name()))));
  }
}
