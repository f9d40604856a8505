package org.harmolog.project;

import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.harmolog.io.InputException;

/**
 * Something that a user typed, dropped or learned, as it stands at one moment.
 *
 * @param original the file as it was given; that of a typed document follows its text
 * @param stamp the size and the date of a file that was dropped
 * @param text that of a typed document
 * @param corrections in the order in which they were made
 */
public record Document(
    String id,
    Card card,
    Path original,
    String stamp,
    Optional<String> text,
    List<Edit> corrections,
    List<Edit> marks) {

  /** The id under which the corrections and marks of the corpus's own pieces are kept. */
  public static final String CORPUS = "corpus";

  /** What a document is. */
  public enum Kind {
    /** Any pieces whose chords are written down, and bare melodies. */
    CHART,
    /** Notes whose chords must be found. */
    SCORE,
    RECORDING,
    /** A table of marks. */
    MARKS,
    /** A model that was learned. */
    RULES,
    /** Clauses that were learned from a task. */
    CLAUSES,
    /** Prolog that is consulted with the project. */
    PROGRAM,
    /** A non-terminal that is taught by marks, and is consulted too. */
    WORD;

    public boolean hasPieces() {
      return this == CHART || this == SCORE || this == RECORDING;
    }

    public boolean isConsulted() {
      return this == PROGRAM || this == WORD;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * What the library shows of a document.
   *
   * @param renamed whether the user chose the title, which otherwise follows the content
   */
  public record Card(Kind kind, String title, boolean renamed, int pieces, Instant added) {}

  public Kind kind() {
    return card.kind;
  }

  public String title() {
    return card.title;
  }

  public Document renamed(String title) {
    return with(new Card(card.kind, title, true, card.pieces, card.added));
  }

  /** The same, known to have so many pieces, and a title unless the user has given one. */
  public Document described(String title, int pieces) {
    return with(
        new Card(card.kind, card.renamed ? card.title : title, card.renamed, pieces, card.added));
  }

  private Document with(Card other) {
    return new Document(id, other, original, stamp, text, corrections, marks);
  }

  /** The same with a text that follows from the rest, so that it is no step to undo. */
  public Document withText(String other) {
    return new Document(id, card, original, stamp, Optional.of(other), corrections, marks);
  }

  public Document withMarks(List<Edit> others) {
    return new Document(id, card, original, stamp, text, corrections, List.copyOf(others));
  }

  /** The same with each correction changed. */
  public Document withEachCorrection(UnaryOperator<Edit> change) {
    return new Document(
        id, card, original, stamp, text, corrections.stream().map(change).toList(), marks);
  }

  /** The same with more corrections, as one step. */
  public Document corrected(List<Edit> more) {
    int step = corrections.isEmpty() ? 1 : lastStep() + 1;
    List<Edit> all = new ArrayList<>(corrections);
    more.forEach(edit -> all.add(edit.inStep(step)));
    return new Document(id, card, original, stamp, text, List.copyOf(all), marks);
  }

  /** The correction that keeps the present text, for when it is replaced. */
  public Edit textEdit(String remark) {
    // As JSON, the text keeps its blanks and stays on one line.
    String was = new JsonPrimitive(text.orElseThrow()).toString();
    return new Edit(0, Edit.Target.ALL, "", "", Edit.TEXT, remark, was);
  }

  /** The same without the corrections of a step. */
  public Document without(int step) {
    List<Edit> kept = corrections.stream().filter(edit -> edit.step() != step).toList();
    Optional<String> earlier =
        corrections.stream()
            .filter(edit -> edit.step() == step && edit.name().equals(Edit.TEXT))
            .findFirst()
            .map(this::earlierText);
    return new Document(id, card, original, stamp, earlier.or(() -> text), kept, marks);
  }

  private String earlierText(Edit edit) {
    try {
      return JsonParser.parseString(edit.was()).getAsJsonPrimitive().getAsString();
    } catch (JsonParseException | IllegalStateException e) {
      throw new InputException(title(), 0, "the earlier text in its corrections is damaged");
    }
  }

  private int lastStep() {
    return corrections.stream().mapToInt(Edit::step).max().orElseThrow();
  }

  /** The corrections of the piece with a number, and those of all pieces. */
  public List<Edit> correctionsOf(int number) {
    return corrections.stream()
        .filter(edit -> edit.piece().number() == number || edit.piece().number() == 0)
        .toList();
  }

  /** The last value that some corrections give to a name, unless it was taken back. */
  public static Optional<String> setting(List<Edit> corrections, String name) {
    return corrections.stream()
        .filter(edit -> edit.name().equals(name))
        .map(Edit::value)
        .reduce((earlier, later) -> later)
        .filter(value -> !value.isEmpty());
  }
}
