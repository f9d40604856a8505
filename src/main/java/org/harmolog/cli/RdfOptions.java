package org.harmolog.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.harmolog.learn.Model;
import org.harmolog.workspace.Workspace;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What RDF holds besides the pieces. */
final class RdfOptions {
  @Option(names = "--analyses", description = "In RDF, add each piece's functional tree.")
  boolean analyses;

  @Option(
      names = "--rules",
      paramLabel = "FILE",
      description =
          "In RDF, add these learned rules, and their reasons for each piece. For db, the weighted rules.")
  @Nullable Path rules;

  Optional<Model> model(Workspace workspace) {
    return Optional.ofNullable(rules).map(workspace::text).map(workspace::model);
  }
}
