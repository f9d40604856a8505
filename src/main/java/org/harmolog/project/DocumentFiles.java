package org.harmolog.project;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.harmolog.io.InputGuard;
import org.harmolog.io.OutputFile;
import org.harmolog.io.TextFile;

/** The files in the folder of one document. Each is replaced whole or not at all. */
final class DocumentFiles {
  static final String CARD = "document.json";
  private static final String ORIGINAL = "original";
  private static final String CORRECTIONS = "corrections.csv";
  private static final String MARKS = "marks.csv";

  private final Path folder;

  DocumentFiles(Path folder) {
    this.folder = folder;
  }

  Path original(String name) {
    return folder.resolve(ORIGINAL).resolve(name);
  }

  Document read() {
    TextFile file = TextFile.read(folder.resolve(CARD), problem -> {});
    try {
      JsonObject card = JsonParser.parseString(file.text()).getAsJsonObject();
      String name = member(card, "file").getAsString();
      if (name.matches("(?s)\\.*|.*[/\\\\\\x00].*")) {
        throw new IllegalArgumentException("'" + name + "' is no name of a file");
      }
      return read(
          new Document.Card(
              kind(member(card, "kind").getAsString()),
              member(card, "title").getAsString(),
              member(card, "renamed").getAsBoolean(),
              member(card, "pieces").getAsInt(),
              Instant.parse(member(card, "added").getAsString())),
          original(name),
          member(card, "typed").getAsBoolean());
    } catch (JsonParseException | IllegalStateException e) {
      throw file.error(0, "this is not an object in JSON");
    } catch (IllegalArgumentException | DateTimeParseException e) {
      throw file.error(0, String.valueOf(e.getMessage()));
    }
  }

  private static Document.Kind kind(String name) {
    return Stream.of(Document.Kind.values())
        .filter(kind -> kind.toString().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("'" + name + "' is no kind of document"));
  }

  private static JsonPrimitive member(JsonObject card, String name) {
    if (card.get(name) instanceof JsonPrimitive value) {
      return value;
    }
    throw new IllegalArgumentException("it has no '" + name + "'");
  }

  Document read(Document.Card card, Path original, boolean typed) {
    return new Document(
        String.valueOf(folder.getFileName()),
        card,
        original,
        typed ? "" : original.toFile().length() + " " + original.toFile().lastModified(),
        typed ? Optional.of(TextFile.read(original, problem -> {}).text()) : Optional.empty(),
        EditTable.read(folder.resolve(CORRECTIONS), Edit.CORRECTIONS),
        EditTable.read(folder.resolve(MARKS), List.of()));
  }

  /**
   * Writes what has changed. A text is replaced only while the corrections hold the other version,
   * so a crash between two files loses neither.
   */
  void write(Document before, Document after) {
    boolean undone = after.corrections().size() < before.corrections().size();
    if (undone) {
      writeText(before, after);
    }
    if (!after.corrections().equals(before.corrections())) {
      EditTable.write(folder.resolve(CORRECTIONS), after.corrections());
    }
    if (!after.marks().equals(before.marks())) {
      EditTable.write(folder.resolve(MARKS), after.marks());
    }
    if (!undone) {
      writeText(before, after);
    }
    if (!after.card().equals(before.card())) {
      writeCard(after);
    }
  }

  private static void writeText(Document before, Document after) {
    if (!after.text().equals(before.text())) {
      new OutputFile(after.original(), InputGuard.NONE).write(after.text().orElseThrow());
    }
  }

  void writeCard(Document document) {
    JsonObject card = new JsonObject();
    card.addProperty("kind", document.kind().toString());
    card.addProperty("title", document.title());
    card.addProperty("renamed", document.card().renamed());
    card.addProperty("file", String.valueOf(document.original().getFileName()));
    card.addProperty("typed", document.text().isPresent());
    card.addProperty("pieces", document.card().pieces());
    card.addProperty("added", document.card().added().toString());
    new OutputFile(folder.resolve(CARD), InputGuard.NONE)
        .write(
            new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(card)
                + "\n");
  }
}
