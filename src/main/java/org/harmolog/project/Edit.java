package org.harmolog.project;

import java.util.List;

/**
 * A row of a document's corrections or marks.
 *
 * @param step the rows that were made at once share it, and are undone together
 * @param from where the passage begins, as a table of marks has it; empty for the whole piece
 * @param value empty where a correction is taken back
 * @param was the chord or the text that a correction replaced
 */
public record Edit(
    int step, Target piece, String from, String to, String name, String value, String was) {
  /** The home key of a piece. */
  public static final String KEY = "key";

  /** The chord of a passage, its local key, or both. */
  public static final String CHORD = "chord";

  public static final String REQUIRE = "require";
  public static final String FORBID = "forbid";
  public static final String NOTATION = "notation";
  public static final String CAPO = "capo";

  /** The text of a typed document was changed. */
  public static final String TEXT = "text";

  /** What a correction may be called. A mark may have any name. */
  public static final List<String> CORRECTIONS =
      List.of(KEY, CHORD, REQUIRE, FORBID, NOTATION, CAPO, TEXT);

  /**
   * The piece that a row is about. One of a document goes by its number there. One of the corpus
   * goes by its title and its file, since its number holds only for the same inputs.
   */
  public record Target(String document, int number, String title, String file) {
    /** Stands for all the pieces of the document that has the row. */
    public static final Target ALL = new Target("", 0, "", "");
  }

  /** A correction of a whole piece, or of all of them. */
  public static Edit of(Target piece, String name, String value) {
    return new Edit(0, piece, "", "", name, value, "");
  }

  Edit inStep(int other) {
    return new Edit(other, piece, from, to, name, value, was);
  }

  public Edit named(String other) {
    return new Edit(step, piece, from, to, other, value, was);
  }
}
