package org.harmolog.io;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.harmolog.prolog.syntax.Sentence;
import org.harmolog.prolog.syntax.TermReader;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Indicator;
import org.harmolog.prolog.term.Operators;
import org.harmolog.prolog.term.PrologError;
import org.harmolog.prolog.term.Term;

/** The facts of a Prolog file, which are read and not run. */
public final class FactFile {
  final TextFile file;
  private final List<Sentence> sentences;

  public FactFile(TextFile file) {
    this.file = file;
    this.sentences = new TermReader(file.name(), file.text(), new Operators()).rest();
  }

  /**
   * The facts of a model's file, once its header is seen to name this kind. {@code writer} is the
   * command that makes one.
   */
  public static FactFile ofModel(TextFile file, String kind, String writer) {
    ModelHeader.require(file, List.of(kind), writer);
    return new FactFile(file);
  }

  public List<Term> of(String name, int arity) {
    return sentences.stream().map(Sentence::term).filter(term -> term.is(name, arity)).toList();
  }

  /** Reads each fact of a predicate, and gives any fault its line. */
  public void forEach(String name, int arity, Consumer<Term> reader) {
    for (Sentence sentence : sentences) {
      try {
        if (sentence.term().is(name, arity)) {
          reader.accept(sentence.term());
        }
      } catch (PrologError | IllegalArgumentException e) {
        throw file.error(sentence.line(), String.valueOf(e.getMessage()));
      }
    }
  }

  /** Refuses a file that holds a fact of any predicate but these and the model's own header. */
  public void allowOnly(List<Indicator> predicates) {
    for (Sentence sentence : sentences) {
      Term fact = sentence.term();
      if (!fact.is("harmolog_model", 2)
          && !fact.is("model_property", 2)
          && predicates.stream().noneMatch(allowed -> fact.is(allowed.name(), allowed.arity()))) {
        throw file.error(
            sentence.line(),
            predicates.stream()
                .map(Indicator::toString)
                .collect(joining(", ", "expected ", " or model_property/2")));
      }
    }
  }

  /** What a model's {@code model_property/2} facts say of its data and settings, in their order. */
  public Map<String, Term> properties() {
    Map<String, Term> properties = new LinkedHashMap<>();
    forEach("model_property", 2, fact -> properties.put(Expect.atom(fact.arg(0)), fact.arg(1)));
    return properties;
  }
}
