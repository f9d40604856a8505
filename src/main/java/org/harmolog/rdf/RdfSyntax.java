package org.harmolog.rdf;

import java.util.Optional;
import java.util.regex.Pattern;
import org.harmolog.io.TextFile;

/** The ways of writing RDF. Recognising one loads nothing of Jena. */
public enum RdfSyntax {
  TURTLE,
  JSONLD,
  NTRIPLES,
  RDFXML;

  private static final int SAMPLE = 4096;
  private static final Pattern TURTLE_START =
      Pattern.compile(
          "(?im)^\\s*(?:@?(?:prefix\\s+[\\w-]*:|base)\\s*<|(?:<[a-z]+:[^\\s>]+>|_:\\w+)\\s+<[a-z]+:)");

  /** N-Triples is read as Turtle, of which it is a part. */
  public static Optional<RdfSyntax> of(TextFile file) {
    String start = file.text().substring(0, Math.min(SAMPLE, file.text().length())).stripLeading();
    if (start.startsWith("{") || start.startsWith("[")) {
      return start.matches("(?s)[\\[\\s]*\\{.*\"@(?:id|context|graph)\"\\s*:.*")
          ? Optional.of(JSONLD)
          : Optional.empty();
    }
    if (start.startsWith("<") && start.contains("<rdf:RDF")) {
      return Optional.of(RDFXML);
    }
    return (start.contains("<") && TURTLE_START.matcher(start).find())
            || file.name().endsWith(".ttl")
        ? Optional.of(TURTLE)
        : Optional.empty();
  }
}
