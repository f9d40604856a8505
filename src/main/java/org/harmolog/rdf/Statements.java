package org.harmolog.rdf;

import com.apicatalog.jsonld.JsonLdError;
import com.apicatalog.jsonld.JsonLdErrorCode;
import com.apicatalog.jsonld.JsonLdOptions;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.atlas.AtlasException;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.RiotParseException;
import org.apache.jena.riot.lang.LangJSONLD11;
import org.apache.jena.riot.system.ErrorHandlerFactory;
import org.apache.jena.shared.JenaException;
import org.apache.jena.sparql.graph.GraphFactory;
import org.harmolog.io.Bundled;
import org.harmolog.io.TextFile;
import org.harmolog.music.NotationException;

/** RDF files, read into one graph. Nothing is fetched. */
final class Statements {
  /** Jena fails on a duration with more than nine decimals, which programs do write. */
  private static final Pattern LONG_DURATION =
      Pattern.compile("([\">]PT[\\dHM]*\\.\\d{9})\\d+(?=S[\"<])");

  final Graph graph = GraphFactory.createDefaultGraph();

  /** The ontology, and these files. */
  static Statements withOntology(List<TextFile> files) {
    Statements all = new Statements().read(Bundled.text("ontology/harmolog.ttl"), RdfSyntax.TURTLE);
    files.forEach(file -> all.read(file, RdfSyntax.of(file).orElse(RdfSyntax.TURTLE)));
    return all;
  }

  Statements read(TextFile file, RdfSyntax syntax) {
    JsonLdOptions offline =
        new JsonLdOptions(
            (address, options) -> {
              throw new JsonLdError(
                  JsonLdErrorCode.LOADING_REMOTE_CONTEXT_FAILED,
                  "the context " + address + " is not fetched; put it in the file");
            });
    try {
      RDFParser.fromString(
              LONG_DURATION.matcher(file.text()).replaceAll("$1"),
              switch (syntax) {
                case JSONLD -> Lang.JSONLD;
                case RDFXML -> Lang.RDFXML;
                default -> Lang.TURTLE;
              })
          .base("file:///")
          .set(LangJSONLD11.JSONLD_OPTIONS, offline)
          .errorHandler(ErrorHandlerFactory.errorHandlerExceptionOnError())
          .parse(graph);
    } catch (RiotParseException e) {
      throw file.error(
          (int) Math.max(1, e.getLine()), "this is not valid RDF: " + e.getOriginalMessage());
    } catch (JenaException | AtlasException e) {
      throw file.error(1, "this is not valid RDF: " + e.getMessage());
    } catch (StackOverflowError e) {
      throw file.error(1, "the RDF is nested too deeply to be read");
    }
    return this;
  }

  /** In the order of their names, so that no result depends on hashing. */
  List<Node> objects(Node subject, String property) {
    return graph.stream(subject, Names.term(property), Node.ANY)
        .map(Triple::getObject)
        .sorted(Comparator.comparing(Node::toString))
        .toList();
  }

  List<Node> subjects(String property, Node object) {
    return graph.stream(Node.ANY, Names.term(property), object)
        .map(Triple::getSubject)
        .distinct()
        .sorted(Comparator.comparing(Node::toString))
        .toList();
  }

  /** The value of the first of these properties that the subject has. */
  Optional<Node> object(Node subject, String... properties) {
    return Stream.of(properties)
        .flatMap(property -> objects(subject, property).stream())
        .findFirst();
  }

  Optional<String> text(Node subject, String... properties) {
    return object(subject, properties).map(Names::text);
  }

  String required(Node subject, String... properties) {
    return text(subject, properties)
        .orElseThrow(() -> new NotationException(subject + " has no " + properties[0]));
  }
}
