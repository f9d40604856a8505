package org.harmolog.cli.option;

import java.nio.file.Path;
import java.util.Optional;
import org.harmolog.workspace.RdfService;
import org.harmolog.workspace.Workspace;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What RDF holds besides the pieces. */
public final class RdfOptions {
  @Option(
      names = "--analyses",
      description =
          "In MusicXML, ChordPro and HTML, add the numerals, keys and cadences. In RDF, add each piece's functional tree.")
  boolean analyses;

  @Option(
      names = "--rules",
      paramLabel = "FILE",
      description =
          "In RDF, add these learned rules, and their reasons for each piece. For db, the weighted rules.")
  @Nullable Path rules;

  public boolean analyses() {
    return analyses;
  }

  /** Consults any rules that were named. */
  public RdfService.Extras extras(Workspace workspace) {
    return new RdfService.Extras(
        analyses, Optional.ofNullable(rules).map(workspace.learning()::model));
  }
}
