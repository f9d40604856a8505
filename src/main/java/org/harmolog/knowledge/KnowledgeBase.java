package org.harmolog.knowledge;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.harmolog.io.Bundled;
import org.harmolog.io.TextFile;
import org.harmolog.music.Corpus;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.harmolog.pattern.Patterns;
import org.harmolog.pattern.Scanner;
import org.harmolog.pattern.table.EncodedChanges;
import org.harmolog.prolog.Prolog;
import org.harmolog.prolog.runtime.Layer;
import org.harmolog.prolog.term.Indicator;
import org.harmolog.prolog.term.Term;
import org.harmolog.theory.MusicTerms;
import org.harmolog.theory.Numerals;
import org.harmolog.tonal.TonalAnalyser;
import org.jspecify.annotations.Nullable;

/** A Prolog system that knows music theory and one corpus. It serves one thread. */
public final class KnowledgeBase {
  /** The files of {@code prolog/} that every query can use. */
  public static final List<String> VOCABULARY =
      List.of(
          "theory.pl",
          "patterns.pl",
          "context.pl",
          "idioms.pl",
          "catalogue.pl",
          "keys.pl",
          "notation.pl",
          "words.pl",
          "substitutions.pl");

  /** Fewer pieces are not worth the start of a thread. */
  private static final int MANY_PIECES = 200;

  private final Prolog prolog = new Prolog();
  private TonalAnalyser tonal = TonalAnalyser.SHIPPED;
  private final List<Indicator> added = new ArrayList<>();
  private Corpus corpus = Corpus.EMPTY;
  private @Nullable EncodedChanges symbols;
  private @Nullable Patterns patterns;
  private int patternsVersion;

  public KnowledgeBase() {
    new CorpusFacts(this)
        .relations()
        .forEach(
            (predicate, relation) -> prolog.define(predicate.name(), predicate.arity(), relation));
    consultBundled("lists.pl", Layer.LIBRARY);
    VOCABULARY.forEach(name -> consultBundled(name, Layer.VOCABULARY));
    prolog.setPortrayal(MusicTerms::portray);
  }

  private void consultBundled(String name, Layer layer) {
    TextFile file = Bundled.text("prolog/" + name);
    prolog.consult(
        file.name(),
        file.text(),
        layer,
        warning -> {
          throw new IllegalStateException(warning);
        });
  }

  public Prolog prolog() {
    return prolog;
  }

  /** The corpus, in which every piece has a key. */
  public Corpus corpus() {
    return corpus;
  }

  /** Makes these the pieces that the facts speak of, and estimates any missing keys. */
  public void use(Corpus pieces) {
    corpus =
        new Corpus(
            pieces.name(),
            (pieces.size() > MANY_PIECES
                    ? pieces.pieces().parallelStream()
                    : pieces.pieces().stream())
                .map(tonal::complete)
                .toList());
    symbols = null;
    patterns = null;
  }

  /** Does some work with other pieces, which have keys, in place of the corpus. */
  public void using(Corpus other, Runnable work) {
    Corpus own = corpus;
    EncodedChanges ownSymbols = symbols;
    Patterns ownPatterns = patterns;
    int ownVersion = patternsVersion;
    use(other);
    try {
      work.run();
    } finally {
      corpus = own;
      symbols = ownSymbols;
      patterns = ownPatterns;
      patternsVersion = ownVersion;
    }
  }

  public TonalAnalyser tonal() {
    return tonal;
  }

  /** Takes another tonal analysis for the pieces that are used from now on. */
  public void useTonal(TonalAnalyser analyser) {
    tonal = analyser;
  }

  /**
   * Adds a predicate whose first argument is a piece, and whose others are the rows that the piece
   * gives.
   */
  public void defineForPieces(Indicator predicate, Function<Piece, Stream<List<Term>>> rows) {
    prolog.defineInLibrary(
        predicate, new CorpusFacts(this).perPiece((index, piece, args) -> rows.apply(piece)));
    added.add(predicate);
  }

  /** The predicates that {@link #defineForPieces} has added. */
  List<Indicator> added() {
    return added;
  }

  public EncodedChanges symbols() {
    if (symbols == null) {
      symbols = new EncodedChanges(corpus);
    }
    return symbols;
  }

  /** The pattern matcher for the corpus and the program as they now are. */
  public Patterns patterns() {
    if (patterns == null || patternsVersion != prolog.program().version()) {
      patterns = new Patterns(prolog, symbols());
      patternsVersion = prolog.program().version();
    }
    return patterns;
  }

  /**
   * The first of the shortest matches in a piece. It takes in the chord that an interval leads to.
   */
  public Optional<Passage> clearest(int piece, Term pattern) {
    Scanner scanner = patterns().scanner(pattern);
    scanner.scan(piece);
    int from = -1;
    int length = Integer.MAX_VALUE;
    for (int start = scanner.nextStart(0); start >= 0; start = scanner.nextStart(start + 1)) {
      int own = scanner.firstEnd(start) - start;
      if (own > 0 && own < length) {
        from = start;
        length = own;
      }
    }
    if (from < 0) {
      return Optional.empty();
    }
    int end = Math.min(from + length + patterns().lookahead(pattern), symbols().of(piece).length);
    return Optional.of(symbols().passage(piece, from, end));
  }

  /** The corpus facts and every consulted predicate but the helpers, whose names end in _. */
  public List<Indicator> harmonyPredicates() {
    return Stream.of(
            new CorpusFacts(this).relations().keySet(),
            added,
            prolog.program().definitions().keySet())
        .flatMap(Collection::stream)
        .filter(predicate -> !predicate.name().endsWith("_"))
        .toList();
  }

  /** Writes the vocabulary, the user's program and the corpus facts as Prolog. */
  public void export(Writer out) throws IOException {
    new PrologExport(this, out).write();
  }

  public Numerals numerals() {
    return new Numerals(prolog);
  }
}
