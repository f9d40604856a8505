package org.harmolog.knowledge;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.FutureTask;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.harmolog.cache.Cache;
import org.harmolog.error.Steps;
import org.harmolog.io.Bundled;
import org.harmolog.io.TextFile;
import org.harmolog.music.Chord;
import org.harmolog.music.Corpus;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.harmolog.pattern.Patterns;
import org.harmolog.pattern.Scanner;
import org.harmolog.pattern.table.EncodedChanges;
import org.harmolog.pattern.table.Footprints;
import org.harmolog.prolog.Prolog;
import org.harmolog.prolog.SourceFiles;
import org.harmolog.prolog.runtime.Layer;
import org.harmolog.prolog.runtime.Relation;
import org.harmolog.prolog.term.Indicator;
import org.harmolog.prolog.term.Term;
import org.harmolog.theory.MusicTerms;
import org.harmolog.theory.NoteWords;
import org.harmolog.theory.Numerals;
import org.harmolog.theory.PieceNumbers;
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

  private static final Queue<FutureTask<KnowledgeBase>> AHEAD = new ConcurrentLinkedQueue<>();

  private final Prolog prolog = new Prolog();
  private TonalAnalyser tonal = TonalAnalyser.SHIPPED;
  private final List<Indicator> added = new ArrayList<>();
  private Corpus corpus = Corpus.EMPTY;
  private PieceNumbers numbers = PieceNumbers.from(1, 0);
  private Cache kept = Cache.OFF;
  private @Nullable EncodedChanges symbols;
  private @Nullable Patterns patterns;
  private int patternsVersion;
  private @Nullable Footprints footprints;
  private int footprintsVersion;
  private @Nullable Numerals numerals;
  private int numeralsVersion;
  private @Nullable PassageTests passages;

  private final Map<Indicator, Relation> facts = new CorpusFacts(this).relations();
  private final Map<Indicator, Relation> notes = new NoteFacts(this).relations();
  private Consumer<String> warnings = warning -> {};
  private @Nullable TextArguments texts;

  public KnowledgeBase() {
    facts.forEach(
        (predicate, relation) -> prolog.define(predicate.name(), predicate.arity(), relation));
    prolog.define("$pattern_body", 3, PatternFacts::body);
    notes.forEach(prolog::defineInLibrary);
    NoteWords.install(prolog);
    ProofSteps.install(this);
    consultBundled(prolog, "lists.pl", Layer.LIBRARY);
    VOCABULARY.forEach(name -> consultBundled(prolog, name, Layer.VOCABULARY));
    prolog.makeExtensible(new Indicator("category_tones", 3));
    prolog.makeExtensible(new Indicator("category_triad", 2));
    prolog.makeExtensible(new Indicator("category_notation", 3));
    prolog.setPortrayal(MusicTerms::portray);
  }

  /** Work for another thread, which makes the base for a later call of {@link #fresh}. */
  public static Runnable ahead() {
    FutureTask<KnowledgeBase> making = new FutureTask<>(KnowledgeBase::new);
    AHEAD.add(making);
    return making;
  }

  /** A base that nothing has used. */
  public static KnowledgeBase fresh() {
    FutureTask<KnowledgeBase> making = AHEAD.poll();
    if (making == null) {
      return new KnowledgeBase();
    }
    making.run();
    return Steps.await(making);
  }

  /** Sets who is told of a title or a label that no piece has. */
  public void warnTo(Consumer<String> consumer) {
    warnings = consumer;
  }

  /** Does some work that may well ask about notes or marks that no piece has. */
  public <T> T quietly(Supplier<T> work) {
    TextArguments usual = texts;
    texts = new TextArguments(corpus, warning -> {});
    try {
      return work.get();
    } finally {
      texts = usual;
    }
  }

  TextArguments texts() {
    if (texts == null) {
      texts = new TextArguments(corpus, warnings);
    }
    return texts;
  }

  /** Whether a predicate is answered from the pieces. */
  public boolean isFact(Indicator predicate) {
    return facts.containsKey(predicate)
        || notes.containsKey(predicate)
        || added.contains(predicate);
  }

  /** The facts about notes and marks. */
  Map<Indicator, Relation> noteFacts() {
    return notes;
  }

  /** Loads a user's program, and warns of a chord category that can fit no chord. */
  public void consult(SourceFiles.Source program) {
    prolog.consult(program, Layer.USER, warnings);
    for (Term line :
        prolog.facts(
            "category_tones(_, Present, Absent), (member(Tone, Present) ; member(Tone, Absent)), nonvar(Tone), \\+ degree_fifths(Tone, _)")) {
      warnings.accept(
          program.name()
              + ": the category "
              + line.arg(0).arg(0)
              + " has the tone "
              + line.arg(1).arg(1).arg(0).arg(0)
              + ", which is no degree; write 3, flat(7) or sharp(9)");
    }
  }

  /** Loads a file of {@code prolog/} into any Prolog system. */
  public static void consultBundled(Prolog prolog, String name, Layer layer) {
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
    use(pieces, Cache.OFF);
  }

  /**
   * The same, with a place in the cache that depends on the pieces. Only the shipped analysis is
   * kept there.
   */
  public void use(Corpus pieces, Cache place) {
    use(pieces, PieceNumbers.from(1, pieces.size()), place);
  }

  /** The same for pieces that keep the numbers that they had in a larger corpus. */
  public void use(Corpus pieces, PieceNumbers own, Cache place) {
    numbers = own;
    kept = tonal.equals(TonalAnalyser.SHIPPED) ? place : Cache.OFF;
    corpus = new Corpus(pieces.name(), tonal.complete(pieces.pieces(), kept));
    symbols = null;
    patterns = null;
    forgetAnswers();
  }

  /** The way between the number of a piece and its index in the corpus. */
  public PieceNumbers numbers() {
    return numbers;
  }

  /** Where results that depend on the corpus alone may be kept. */
  public Cache kept() {
    return kept;
  }

  /** Does some work with other pieces, which have keys, in place of the corpus. */
  public void using(Corpus other, Runnable work) {
    restoring(
        () -> {
          use(other);
          work.run();
        });
  }

  /** Does some work that may use other pieces, and then goes back to the present ones. */
  public void restoring(Runnable work) {
    Corpus own = corpus;
    PieceNumbers ownNumbers = numbers;
    Cache ownKept = kept;
    EncodedChanges ownSymbols = symbols;
    Patterns ownPatterns = patterns;
    int ownVersion = patternsVersion;
    try {
      work.run();
    } finally {
      if (!corpus.equals(own) || !numbers.equals(ownNumbers)) {
        corpus = own;
        numbers = ownNumbers;
        kept = ownKept;
        symbols = ownSymbols;
        patterns = ownPatterns;
        patternsVersion = ownVersion;
        forgetAnswers();
      }
    }
  }

  private void forgetAnswers() {
    texts = null;
    prolog.forgetTables();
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
    define(predicate, new CorpusFacts(this).perPiece((index, piece, args) -> rows.apply(piece)));
  }

  /**
   * The same for rows that depend on the arguments of the call, of which the piece is the first.
   */
  public void defineForPieces(
      Indicator predicate, BiFunction<Piece, List<Term>, Stream<List<Term>>> rows) {
    define(
        predicate, new CorpusFacts(this).perPiece((index, piece, args) -> rows.apply(piece, args)));
  }

  /** Adds a predicate about the corpus. A user's own of that name takes its place. */
  public void define(Indicator predicate, Relation relation) {
    prolog.defineInLibrary(predicate, TextArguments.accepting(relation));
    added.add(predicate);
  }

  /** The predicates that {@link #define} has added. */
  List<Indicator> added() {
    return added;
  }

  public EncodedChanges symbols() {
    if (symbols == null) {
      List<Piece> pieces = corpus.pieces();
      TonalAnalyser analyser = tonal;
      Cache place = kept;
      symbols = new EncodedChanges(corpus, place, () -> analyser.analyse(pieces, place));
    }
    return symbols;
  }

  /** The pattern matcher for the corpus and the program as they now are. */
  public Patterns patterns() {
    if (patterns == null || patternsVersion != prolog.program().version()) {
      patterns = patternsOver(symbols(), numbers);
      patternsVersion = prolog.program().version();
    }
    return patterns;
  }

  /** A pattern matcher for any changes, under the program as it now is. */
  public Patterns patternsOver(EncodedChanges changes, PieceNumbers own) {
    if (footprints == null || footprintsVersion != prolog.program().version()) {
      footprints = new Footprints(prolog);
      footprintsVersion = prolog.program().version();
    }
    return new Patterns(prolog, changes, own, footprints);
  }

  /** The tests of passages, for the corpus and the program as they now are. */
  public PassageTests passages() {
    if (passages == null || !passages.isFor(patterns())) {
      passages = new PassageTests(this);
    }
    return passages;
  }

  /** A scanner for a pattern that a user wrote, who is told if it asks for what no piece has. */
  public Scanner scanner(Term pattern, Term result) {
    Scanner scanner = patterns().scanner(pattern, result);
    texts().checkWords(pattern, this);
    return scanner;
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
            facts.keySet(),
            notes.keySet(),
            added,
            prolog.program().definitions().keySet(),
            NoteWords.definitions(prolog).keySet())
        .flatMap(Collection::stream)
        .filter(predicate -> !predicate.name().endsWith("_") && !predicate.name().startsWith("$"))
        .distinct()
        .toList();
  }

  /** Writes the vocabulary, the user's program and the corpus facts as Prolog. */
  public void export(Writer out) throws IOException {
    new PrologExport(this, out).write();
  }

  public Numerals numerals() {
    return new Numerals(prolog);
  }

  /** The numeral of a chord in C. It is remembered for as long as the program stays as it is. */
  public String numeralOf(Chord chord) {
    if (numerals == null || numeralsVersion != prolog.program().version()) {
      numerals = numerals();
      numeralsVersion = prolog.program().version();
    }
    return numerals.of(chord);
  }
}
