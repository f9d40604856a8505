package org.harmolog.rdf;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.harmolog.io.Bundled;
import org.harmolog.io.TextFile;
import org.harmolog.music.Corpus;
import org.harmolog.music.Piece;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.TermWriter;

/** Brings the genre hierarchy and a user's statements about pieces to Prolog and the learners. */
public final class Metadata {
  private final List<TextFile> files;
  private final Statements known;

  /** The genres directly above each genre. */
  private final Map<String, Set<String>> broader = new TreeMap<>();

  public Metadata(List<TextFile> files) {
    this.files = files;
    this.known = Statements.withOntology(files);
    known.graph.stream(Node.ANY, Names.term("skos:broader"), Node.ANY)
        .forEach(
            link ->
                broader
                    .computeIfAbsent(genre(link.getSubject()), lower -> new TreeSet<>())
                    .add(genre(link.getObject())));
  }

  /** The subjects that stand for a piece: its own name, and whatever has its title. */
  static List<Node> subjectsOf(Statements known, Node name, Piece piece) {
    return Stream.concat(
            Stream.of(name),
            known.graph.stream(Node.ANY, Names.term("dcterms:title"), Names.node(piece.title()))
                .map(Triple::getSubject))
        .distinct()
        .toList();
  }

  /**
   * Each property becomes a label, by the last part of its name; {@code family} is the broadest
   * genre.
   */
  public Corpus label(Corpus corpus, Consumer<String> warnings) {
    List<Node> names = Names.pieces(corpus);
    List<Piece> pieces = new ArrayList<>();
    Set<Node> strangers = new HashSet<>(known.subjects("dcterms:title", Node.ANY));
    known.graph.stream()
        .map(Triple::getSubject)
        .filter(subject -> subject.isURI() && subject.getURI().matches("urn:harmolog:piece:[^/]*"))
        .forEach(strangers::add);
    for (int i = 0; i < corpus.size(); i++) {
      List<Node> subjects = subjectsOf(known, names.get(i), corpus.piece(i));
      subjects.forEach(strangers::remove);
      Map<String, String> labels =
          new HashMap<>(
              subjects.stream()
                  .flatMap(subject -> known.graph.stream(subject, Node.ANY, Node.ANY))
                  .filter(
                      fact ->
                          !fact.getPredicate().equals(Names.term("dcterms:title"))
                              && !fact.getPredicate().equals(Names.term("rdf:type"))
                              && !value(fact.getObject()).isEmpty())
                  .collect(
                      groupingBy(
                          fact -> Names.text(fact.getPredicate()).toLowerCase(Locale.ROOT),
                          Collectors.collectingAndThen(
                              Collectors.mapping(
                                  fact -> value(fact.getObject()),
                                  Collectors.toCollection(TreeSet<String>::new)),
                              values -> String.join(", ", values)))));
      Piece piece = corpus.piece(i).withLabels(labels);
      piece
          .label("genre")
          .or(() -> piece.label("subgenre"))
          .ifPresent(genre -> labels.putIfAbsent("family", family(genre.toLowerCase(Locale.ROOT))));
      pieces.add(piece.withLabels(labels));
    }
    if (!strangers.isEmpty()) {
      warnings.accept(
          files.stream().map(TextFile::name).collect(joining(", "))
              + ": "
              + strangers.size()
              + " of the subjects match no piece, such as "
              + strangers.stream()
                  .map(subject -> known.text(subject, "dcterms:title").orElse(subject.toString()))
                  .sorted()
                  .findFirst()
                  .orElseThrow());
    }
    return new Corpus(corpus.name(), pieces);
  }

  private String value(Node object) {
    return known.text(object, "rdfs:label", "skos:prefLabel").orElse(Names.text(object));
  }

  private String genre(Node node) {
    return value(node).toLowerCase(Locale.ROOT);
  }

  /** A genre and all above it, nearest first. A circle ends where it closes. */
  private List<String> ancestors(String genre) {
    List<String> found = new ArrayList<>(List.of(genre));
    for (int i = 0; i < found.size(); i++) {
      found.addAll(
          broader.getOrDefault(found.get(i), Set.of()).stream()
              .filter(upper -> !found.contains(upper))
              .toList());
    }
    return found;
  }

  private String family(String genre) {
    List<String> ancestors = ancestors(genre);
    return ancestors.get(ancestors.size() - 1);
  }

  /** The hierarchy as Prolog facts, with the rules of {@code prolog/genres.pl}. */
  public TextFile program() {
    return TextFile.of(
        "prolog/genres.pl",
        Bundled.text("prolog/genres.pl").text()
            + broader.keySet().stream()
                .flatMap(
                    genre ->
                        ancestors(genre).stream()
                            .skip(1)
                            .map(
                                upper ->
                                    TermWriter.SPACED.clause(
                                        Struct.of(
                                            "broader_genre", new Atom(genre), new Atom(upper)))))
                .collect(joining()));
  }
}
