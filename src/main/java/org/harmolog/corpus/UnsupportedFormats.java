package org.harmolog.corpus;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.harmolog.io.InputException;

/** Names the formats that people bring and Harmolog does not read, with the way to convert each. */
final class UnsupportedFormats {
  private static final String MUSICXML = "export it as MusicXML";
  private static final String TEXT = "save it as plain text, or paste its text into a .txt file";

  /** Extensions of what is read, which spare a large corpus the look into each file. */
  private static final Set<String> USUAL =
      Set.of("tsv", "csv", "jazz", "krn", "abc", "lab", "jams", "mxl", "mid");

  private record Format(String name, String extensions, String start, String advice) {}

  private static final List<Format> FORMATS =
      List.of(
          new Format(
              "a Band-in-a-Box song",
              "[sm]g[u1-9a-z]",
              "",
              "open it in Band-in-a-Box or MuseScore, and " + MUSICXML),
          new Format(
              "a Guitar Pro file",
              "gp[345x]?|gtp",
              "(?s).FICHIER GUITAR.*|BCF[ZS].*",
              "open it in Guitar Pro, TuxGuitar or MuseScore, and " + MUSICXML),
          new Format(
              "a PDF",
              "pdf",
              "(?s)%PDF-.*",
              "get its text with 'pdftotext -layout', or scan a score with Audiveris and "
                  + MUSICXML),
          new Format("a Word document", "docx?", "(?s)\\xD0\\xCF\\x11\\xE0.*", TEXT),
          new Format("a word processor's document", "odt|rtf|pages", "(?s)\\{\\\\rtf.*", TEXT),
          new Format("a spreadsheet", "xlsx?|ods", "", "save it as CSV"),
          new Format("a Sibelius or Finale score", "sib|musx?", "(?s).SIBELIUS.*", MUSICXML));

  private UnsupportedFormats() {}

  /** Refuses a file that is in one of them, by its extension or else by its first bytes. */
  static void check(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    String extension = name.substring(name.lastIndexOf('.') + 1);
    if (USUAL.contains(extension) || !Files.isRegularFile(file)) {
      return;
    }
    String start;
    try (InputStream in = Files.newInputStream(file)) {
      start = new String(in.readNBytes(32), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
    Optional<Format> found =
        FORMATS.stream()
            .filter(format -> name.contains(".") && extension.matches(format.extensions))
            .findFirst()
            .or(
                () ->
                    FORMATS.stream()
                        .filter(format -> !format.start.isEmpty() && start.matches(format.start))
                        .findFirst());
    if (found.isPresent()) {
      throw new InputException(
          file.toString(),
          0,
          "this is " + found.get().name + ", which is not read; " + found.get().advice);
    }
  }
}
