package org.harmolog.io;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.TermWriter;

/**
 * The fact {@code harmolog_model(Kind, Format)}, by which a Prolog file says what model it is. It
 * is found in the text, since a newer format might not survive parsing.
 */
public record ModelHeader(String kind, int format, int line) {
  /** The kinds of model that have had more than one format, with their newest. */
  private static final Map<String, Integer> NEWEST =
      Map.of("keys", 3, "weighted", 3, "listener", 2, "sequence", 2);

  private static final Pattern FACT =
      Pattern.compile(
          "(?m)^[ \\t]*+harmolog_model\\(\\s*+'?(\\w++)'?\\s*+,\\s*+([^()\\s]++)\\s*+\\)");

  /** The line that a model of this kind starts with. */
  public static String of(String kind) {
    return "harmolog_model(" + kind + ", " + newest(kind) + ").\n";
  }

  /**
   * How a model's file begins: a comment, that line, and a {@code model_property/2} fact for each
   * property.
   */
  public static StringBuilder start(String comment, String kind, Map<String, Term> properties) {
    StringBuilder out = new StringBuilder("% " + comment.replace("\n", "\n% ") + "\n\n" + of(kind));
    properties.forEach(
        (name, value) ->
            out.append(
                TermWriter.SPACED.clause(Struct.of("model_property", new Atom(name), value))));
    return out;
  }

  /** The format that is written for a kind, and the newest that is read. */
  public static int newest(String kind) {
    return NEWEST.getOrDefault(kind, 1);
  }

  /** A file's header, if it has one. A format that this version does not know is refused. */
  public static Optional<ModelHeader> find(TextFile file) {
    Matcher fact = FACT.matcher(file.text());
    if (!fact.find()) {
      return Optional.empty();
    }
    int line = (int) file.text().substring(0, fact.start(1)).lines().count();
    int newest = newest(fact.group(1));
    if (IntStream.rangeClosed(1, newest)
        .mapToObj(String::valueOf)
        .noneMatch(fact.group(2)::equals)) {
      throw file.error(
          line,
          "this "
              + fact.group(1)
              + " model has format "
              + fact.group(2)
              + ", and this Harmolog reads format "
              + newest
              + "; use a newer Harmolog");
    }
    return Optional.of(new ModelHeader(fact.group(1), Integer.parseInt(fact.group(2)), line));
  }

  /**
   * The file's kind, which must be one of these. {@code writer} is the command that writes them.
   */
  public static String require(TextFile file, List<String> kinds, String writer) {
    ModelHeader header =
        find(file)
            .orElseThrow(
                () ->
                    file.error(
                        1,
                        "this is not a Harmolog model: it has no harmolog_model/2 fact; '"
                            + writer
                            + "' writes one"));
    if (!kinds.contains(header.kind)) {
      throw file.error(
          header.line,
          "this model's kind is "
              + header.kind
              + ", and not "
              + String.join(" or ", kinds)
              + "; '"
              + writer
              + "' writes the right one");
    }
    return header.kind;
  }
}
