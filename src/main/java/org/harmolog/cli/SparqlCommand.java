package org.harmolog.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.harmolog.format.CsvWriter;
import org.harmolog.format.TextFile;
import org.harmolog.rdf.Sparql;
import org.harmolog.report.Json;
import org.harmolog.workspace.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code harmolog sparql}. */
@Command(
    description = "Run a SPARQL query over the pieces as RDF.",
    footer =
        "%nExample: harmolog sparql 'SELECT ?t { ?p h:contains \"bVII7 I\" ; dcterms:title ?t }'")
final class SparqlCommand implements Runnable {
  @Parameters(
      index = "0",
      paramLabel = "QUERY",
      description = "The query, or a file that holds it.")
  String query = "";

  @Mixin InputOptions input;
  @Mixin OutputOptions output;
  @Mixin RdfOptions rdf;

  private final Session session;

  SparqlCommand(Session session) {
    this.session = session;
  }

  @Override
  public void run() {
    Console console = session.console;
    OutputOptions.Form form = output.form();
    Workspace workspace = input.open(session);
    Sparql.Answer answer =
        workspace.sparql(
            query.matches("(?s).*[{<].*")
                ? TextFile.of("query", query)
                : workspace.text(Path.of(query)),
            rdf.analyses,
            rdf.model(workspace));
    Stream<List<String>> rows = Stream.concat(Stream.of(answer.columns()), answer.rows().stream());
    if (answer.turtle().isPresent()) {
      console.out().print(answer.turtle().get());
    } else if (form == OutputOptions.Form.JSON) {
      Json.print(
          console.out(),
          json ->
              json.objects(
                  "answers",
                  answer.rows().iterator(),
                  row -> {
                    for (int i = 0; i < row.size(); i++) {
                      json.put(answer.columns().get(i), row.get(i));
                    }
                  }));
    } else if (form == OutputOptions.Form.CSV) {
      rows.forEach(row -> console.line(CsvWriter.row(row)));
    } else {
      TextTable table = new TextTable("");
      rows.forEach(table::add);
      table.print(console);
    }
  }
}
