package org.harmolog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Past each limit of docs/limits.md there is a clear refusal, in a heap of 512 MB. */
class LimitsIT {
  private static final byte[] MEBIBYTE = " ".repeat(1 << 20).getBytes(UTF_8);

  @TempDir static Path folder;

  @BeforeAll
  static void makeFiles() throws IOException {
    sparse("large.txt", new byte[] {'C'}, (1L << 30) + 1);
    sparse("large.mid", "MThd".getBytes(UTF_8), (1L << 24) + 1);
    int bytes = 5 * 3600 * 8000;
    sparse(
        "long.au",
        ByteBuffer.allocate(24)
            .put(".snd".getBytes(UTF_8))
            .putInt(24)
            .putInt(bytes)
            .putInt(2)
            .putInt(8000)
            .putInt(1)
            .array(),
        24L + bytes);
    ByteArrayOutputStream member = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(member)) {
      out.write(MEBIBYTE);
    }
    try (OutputStream out = Files.newOutputStream(folder.resolve("swells.txt.gz"))) {
      for (int copy = 0; copy < 2000; copy++) {
        member.writeTo(out);
      }
    }
    claiming("swells.zip");
    claiming("swells.mxl");
    write("deep.musicxml", "<score-partwise>" + "<part>".repeat(100_000));
    write("deep.jams", "{\"annotations\": " + "[".repeat(100_000));
    write("deep.pl", "a(" + "f(".repeat(100_000) + "x" + ")".repeat(100_001) + ".");
    write("deep.mln", "P(t)\n1 " + "(".repeat(100_000) + "P(x)" + ")".repeat(100_000));
    write("deep.ttl", "@prefix : <urn:x:> .\n:a :b " + "[ :b ".repeat(500_000));
    write("wide.mln", "t = {1, ..., 100000}\nP(t)\n1 P(x) ^ P(y) => P(z)");
    write("repeats.txt", ("|: " + "C | G | ".repeat(500) + "C :| x99\n").repeat(3));
    write("parts.abc", "X:1\nT:t\nP:((((A99)99)99)99)99\nK:C\nP:A\n\"C\"C8|\n");
    write("places.txt", "? ".repeat(200_000));
  }

  private static void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  private static void sparse(String name, byte[] head, long size) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(folder.resolve(name).toFile(), "rw")) {
      file.write(head);
      file.setLength(size);
    }
  }

  /** An archive whose directory gives 3 GiB as the size of its file. */
  private static void claiming(String name) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      out.putNextEntry(new ZipEntry("a.xml"));
      out.write(MEBIBYTE);
    }
    int directory = bytes.toString(StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
    Files.write(
        folder.resolve(name),
        ByteBuffer.wrap(bytes.toByteArray())
            .order(ByteOrder.LITTLE_ENDIAN)
            .putInt(directory + 24, 3 << 30)
            .array());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      chords large.txt;                     large.txt: the file is larger than 1 GiB
      chords large.mid;                     large.mid: the MIDI file is larger than 16 MiB
      chords swells.txt.gz;                 swells.txt.gz: this expands to more than 256 MiB
      chords swells.mxl;                    swells.mxl: this expands to more than 256 MiB
      chords swells.zip;                    swells.zip: this expands to more than 2 GiB
      transcribe long.au;                   long.au: the recording is longer than 4 hours
      chords deep.musicxml;                 deep.musicxml:1: elements are nested more than 100 deep
      chords deep.jams;                     deep.jams:1: this is not valid JSON
      chords deep.ttl;                      deep.ttl:1: the RDF is nested too deeply
      query true --consult deep.pl;         deep.pl:1:2001: syntax error: terms are nested more than 1000 deep
      mln infer deep.mln;                   deep.mln:2: a formula may have at most 1000
      mln infer wide.mln;                   wide.mln:3: the ground network is too large
      chords repeats.txt;                   repeats.txt:2: the repeats unfold to more than 100000 bars
      chords parts.abc;                     parts.abc:3: the parts unfold to more than 100000 bars
      choose places.txt;                    places.txt:1: a chart may have at most 65536 choices
      find '((((I V){60}){60}){60}){60}';   progression:1: at column 3, the repetitions make it longer than 2000
      find "$(printf '(%.0s' {1..9999})I";  progression:1: at column 51, brackets are nested more than 50
      """)
  void isRefused(String command, String message) throws Exception {
    Fixtures.Run run =
        Fixtures.exec(
            folder,
            "bash",
            "-c",
            "HARMOLOG_OPTS=-Xmx512m timeout 60 \"$0\" " + command,
            LauncherIT.LAUNCHER);
    assertEquals(1, run.status(), run.err());
    assertTrue(
        run.err().startsWith("harmolog: " + message) && run.err().lines().count() == 1, run.err());
  }
}
