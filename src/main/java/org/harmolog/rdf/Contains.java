package org.harmolog.rdf;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.query.QueryExecException;
import org.apache.jena.sparql.core.Substitute;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.engine.iterator.QueryIterPlainWrapper;
import org.apache.jena.sparql.pfunction.PropFuncArg;
import org.apache.jena.sparql.pfunction.PropertyFunctionBase;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.music.Piece;
import org.harmolog.search.Progression;
import org.harmolog.search.ProgressionSearch;

/**
 * {@code ?piece h:contains "ii7 V7"}, and {@code (?piece ?from ?to) h:contains "ii7 V7"} for each
 * match.
 */
final class Contains extends PropertyFunctionBase {
  private final KnowledgeBase base;
  private final IdentityHashMap<Piece, Node> names = new IdentityHashMap<>();
  private final Map<String, Map<Node, List<List<Node>>>> found = new HashMap<>();

  Contains(KnowledgeBase base, List<Node> pieces) {
    this.base = base;
    IntStream.range(0, pieces.size())
        .forEach(i -> names.put(base.corpus().piece(i), pieces.get(i)));
  }

  @Override
  public QueryIterator exec(
      Binding binding,
      PropFuncArg subject,
      Node predicate,
      PropFuncArg object,
      ExecutionContext context) {
    List<Node> wanted =
        (subject.isList() ? subject.getArgList() : List.of(subject.getArg()))
            .stream().map(node -> Substitute.substitute(node, binding)).toList();
    Node pattern = object.isList() ? Node.ANY : Substitute.substitute(object.getArg(), binding);
    if (!pattern.isLiteral() || wanted.isEmpty() || wanted.size() > 3) {
      throw new QueryExecException(
          "write ?piece h:contains \"ii7 V7\", or (?piece ?from ?to) h:contains \"ii7 V7\"");
    }
    Map<Node, List<List<Node>>> byPiece =
        found.computeIfAbsent(
            pattern.getLiteralLexicalForm(),
            text ->
                ProgressionSearch.find(base, text, Progression.Frame.HOME_KEY)
                    .matches()
                    .map(
                        match ->
                            List.of(
                                requireNonNull(names.get(match.piece())),
                                Names.node(match.first() + 1),
                                Names.node(match.last() + 1)))
                    .collect(
                        groupingBy(
                            match -> match.get(0), LinkedHashMap::new, Collectors.toList())));
    Stream<List<Node>> matches =
        wanted.get(0).isVariable()
            ? byPiece.values().stream().flatMap(List::stream)
            : byPiece.getOrDefault(wanted.get(0), List.of()).stream();
    return QueryIterPlainWrapper.create(
        matches
            .map(match -> match.subList(0, wanted.size()))
            .distinct()
            .flatMap(match -> bind(binding, wanted, match).stream())
            .iterator(),
        context);
  }

  private static Optional<Binding> bind(Binding outer, List<Node> wanted, List<Node> match) {
    Binding binding = outer;
    for (int i = 0; i < wanted.size(); i++) {
      Node node = Substitute.substitute(wanted.get(i), binding);
      if (node.isVariable()) {
        binding = BindingFactory.binding(binding, Var.alloc(node), match.get(i));
      } else if (!node.equals(match.get(i))) {
        return Optional.empty();
      }
    }
    return Optional.of(binding);
  }
}
