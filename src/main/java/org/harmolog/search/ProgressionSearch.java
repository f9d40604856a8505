package org.harmolog.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.harmolog.io.InputException;
import org.harmolog.io.TextFile;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.music.Corpus;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.harmolog.pattern.BlockScanner;
import org.harmolog.pattern.Scanner;
import org.harmolog.pattern.table.ChangeIndex;
import org.harmolog.pattern.table.EncodedChanges;
import org.harmolog.prolog.limit.LimitExceeded;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Indicator;
import org.harmolog.prolog.term.Int;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.PrologError;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Terms;
import org.harmolog.theory.MusicTerms;

/** Looks for a progression in every piece, on all cores if it is compiled. */
public final class ProgressionSearch {
  private static final int PIECES_PER_TASK = 64 * ChangeIndex.PIECES_IN_BLOCK;

  /** Fewer pieces are searched sooner than they are indexed. */
  private static final int LEAST_INDEXED = 20_000;

  /** What one run of pieces gave. */
  static final class Part {
    /** Piece, start and end of each match. */
    int[] matches = new int[48];

    int size;
    final Neighbours before;
    final Neighbours next;

    Part(EncodedChanges symbols, Progression progression) {
      before = new Neighbours(symbols, progression);
      next = new Neighbours(symbols, progression);
    }

    void add(int piece, int start, int end) {
      matches = size < matches.length ? matches : Arrays.copyOf(matches, 2 * size);
      matches[size++] = piece;
      matches[size++] = start;
      matches[size++] = end;
    }
  }

  private final Corpus corpus;
  private final EncodedChanges symbols;
  private final Progression progression;
  private final boolean moves;
  private final Thread caller = Thread.currentThread();

  private ProgressionSearch(KnowledgeBase base, Progression progression) {
    this.corpus = base.corpus();
    this.symbols =
        progression.frame() == Progression.Frame.LOCAL_KEY
            ? base.symbols().withLocalKeys()
            : base.symbols();
    this.progression = progression;
    this.moves = Terms.variables(progression.pattern()).contains(progression.tonic());
  }

  static Findings run(KnowledgeBase base, Progression progression, int leastIndexed) {
    ProgressionSearch search = new ProgressionSearch(base, progression);
    Scanner scanner =
        base.scanner(progression.pattern(), search.moves ? progression.tonic() : Atom.NIL);
    Optional<Supplier<BlockScanner>> indexed =
        base.corpus().size() >= leastIndexed ? search.overBlocks(scanner) : Optional.empty();
    IntFunction<Part> task =
        number ->
            indexed.isPresent()
                ? search.search(indexed.get().get(), number * PIECES_PER_TASK)
                : search.search(scanner.copy().orElse(scanner), number * PIECES_PER_TASK);
    IntStream tasks =
        IntStream.range(0, (base.corpus().size() + PIECES_PER_TASK - 1) / PIECES_PER_TASK);
    Supplier<List<Part>> work =
        () -> (scanner.copy().isPresent() ? tasks.parallel() : tasks).mapToObj(task).toList();
    return new Findings(base, search.symbols, progression, base.prolog().withinLimits(work));
  }

  private Optional<Supplier<BlockScanner>> overBlocks(Scanner scanner) {
    return progression.fromStart()
            || progression.frame() == Progression.Frame.LOCAL_KEY
            || progression.voiced()
            || symbols.hasParts()
        ? Optional.empty()
        : scanner.overBlocks(Set.of(rootTrait()));
  }

  /** What {@link Neighbours} needs to know of a root. */
  private ChangeIndex.Trait rootTrait() {
    return moves || progression.namedFrom().isPresent()
        ? ChangeIndex.Trait.ROOT
        : ChangeIndex.Trait.ROOT_ABOVE_TONIC;
  }

  private Part search(BlockScanner blocks, int from) {
    Part part = new Part(symbols, progression);
    checkInterrupt();
    new IndexedSearch(blocks, symbols, rootTrait(), part)
        .search(from, Math.min(corpus.size(), from + PIECES_PER_TASK), moves);
    return part;
  }

  /** The pitch class that a match takes for its tonic, or -1. */
  static int tonic(Scanner scanner, int start) {
    return scanner.firstResult(start) instanceof Int pitchClass ? (int) pitchClass.value() : -1;
  }

  private void checkInterrupt() {
    if (caller.isInterrupted()) {
      throw LimitExceeded.interrupted();
    }
  }

  private Part search(Scanner scanner, int from) {
    Part part = new Part(symbols, progression);
    for (int piece = from; piece < Math.min(corpus.size(), from + PIECES_PER_TASK); piece++) {
      checkInterrupt();
      searchPiece(scanner, piece, part);
    }
    return part;
  }

  private void searchPiece(Scanner scanner, int piece, Part part) {
    int[] changes = symbols.of(piece);
    int latest = progression.fromStart() ? symbols.firstSounding(piece) : changes.length;
    scanner.scan(piece);
    for (int start = scanner.nextStart(progression.fromStart() ? latest : 0);
        start >= 0 && start <= latest;
        start = scanner.nextStart(start + 1)) {
      int end = scanner.firstEnd(start);
      if (end > start && !spansGap(piece, start, end)) {
        int tonic = moves ? tonic(scanner, start) : -1;
        part.add(piece, start, end);
        if (start == 0 || spansGap(piece, start - 1, start)) {
          part.before.countEdges(1);
        } else {
          part.before.count(changes, start - 1, start, tonic);
        }
        if (end == changes.length || spansGap(piece, end, end + 1)) {
          part.next.countEdges(1);
        } else {
          part.next.count(changes, end, end - 1, tonic);
        }
      }
    }
  }

  /** Whether some changes hold a stretch that is left out. Only a silence can stand for one. */
  private boolean spansGap(int piece, int start, int end) {
    if (!symbols.hasParts()) {
      return false;
    }
    int[] changes = symbols.of(piece);
    int at = start;
    while (at < end && symbols.quality(changes[at]) != 0) {
      at++;
    }
    if (at == end) {
      return false;
    }
    Piece own = corpus.piece(piece);
    if (own.whole().equals(own)) {
      return false;
    }
    Passage passage = symbols.passage(piece, at, end);
    return IntStream.rangeClosed(passage.first(), passage.last()).anyMatch(own::isLeftOut);
  }

  /** Searches the corpus for a progression as musicians write it. */
  public static Findings find(KnowledgeBase base, String progression, Progression.Frame frame) {
    try {
      return run(base, parse(base, progression, frame), LEAST_INDEXED);
    } catch (PrologError e) {
      throw new InputException("progression", 1, e.getMessage());
    }
  }

  /** Reads a progression, which needs no pieces. */
  public static Progression parse(KnowledgeBase base, String progression, Progression.Frame frame) {
    try {
      return new ProgressionParser(
              TextFile.of("progression", progression).text(), base.prolog(), frame)
          .parse();
    } catch (PrologError e) {
      throw new InputException("progression", 1, e.getMessage());
    }
  }

  /**
   * Makes any progression a non-terminal of that name, such as {@code 'ii7 V7 I'}, when it is first
   * called on chords.
   */
  public static void install(KnowledgeBase base) {
    base.prolog()
        .setRuleMaker(
            goal -> {
              boolean onChords =
                  goal.args().size() == 2
                      && (goal.arg(0).equals(Atom.NIL)
                          || (Lists.isCons(goal.arg(0))
                              && goal.arg(0).arg(0).is("chord", MusicTerms.CHORD_ARITY)));
              return onChords ? rule(base, Indicator.of(goal).name()) : Optional.empty();
            });
  }

  private static Optional<Term> rule(KnowledgeBase base, String name) {
    try {
      Progression progression = parse(base, name, Progression.Frame.HOME_KEY);
      if (progression.fromStart()) {
        throw new InputException(
            "progression", 1, "^ may begin only the whole pattern of contains/2 or match/4");
      }
      return Optional.of(Struct.of("-->", new Atom(name), progression.pattern()));
    } catch (InputException e) {
      if (name.matches("[a-z]\\w*")) {
        return Optional.empty();
      }
      throw new InputException("'" + name + "'", 0, e.reason());
    }
  }
}
