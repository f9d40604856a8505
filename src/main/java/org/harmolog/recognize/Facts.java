package org.harmolog.recognize;

import java.util.List;
import java.util.function.Consumer;
import org.harmolog.format.ModelHeader;
import org.harmolog.format.TextFile;
import org.harmolog.prolog.Operators;
import org.harmolog.prolog.PrologError;
import org.harmolog.prolog.Sentence;
import org.harmolog.prolog.Term;
import org.harmolog.prolog.TermReader;

/** The facts of a Prolog file, which are read and not run. */
final class Facts {
  final TextFile file;
  private final List<Sentence> sentences;

  Facts(TextFile file) {
    this.file = file;
    this.sentences = new TermReader(file.name(), file.text(), new Operators()).rest();
  }

  /** The facts of a model's file, once its header is seen to name this kind. */
  static Facts ofModel(TextFile file, String kind) {
    ModelHeader.require(file, List.of(kind), "train");
    return new Facts(file);
  }

  List<Term> of(String name, int arity) {
    return sentences.stream().map(Sentence::term).filter(term -> term.is(name, arity)).toList();
  }

  /** Reads each fact of a predicate, and gives any fault its line. */
  void forEach(String name, int arity, Consumer<Term> reader) {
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
}
