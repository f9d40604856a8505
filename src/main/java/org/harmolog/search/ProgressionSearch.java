package org.harmolog.search;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.harmolog.io.InputException;
import org.harmolog.io.TextFile;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.music.Corpus;
import org.harmolog.pattern.Scanner;
import org.harmolog.pattern.table.EncodedChanges;
import org.harmolog.prolog.limit.LimitExceeded;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Int;
import org.harmolog.prolog.term.PrologError;
import org.harmolog.prolog.term.Terms;

/** Looks for a progression in every piece, on all cores if it is compiled. */
public final class ProgressionSearch {
  private static final int PIECES_PER_TASK = 16_384;

  /** What one run of pieces gave. */
  static final class Part {
    /** Piece, start and end of each match. */
    int[] matches = new int[48];

    int size;
    final Neighbours before;
    final Neighbours next;

    /**
     * For each set of labels, the pieces that match and all pieces. Equal sets are mostly one
     * object.
     */
    final IdentityHashMap<Map<String, String>, int[]> labels = new IdentityHashMap<>();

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

  static Findings run(KnowledgeBase base, Progression progression) {
    ProgressionSearch search = new ProgressionSearch(base, progression);
    Scanner scanner =
        base.patterns()
            .scanner(progression.pattern(), search.moves ? progression.tonic() : Atom.NIL);
    IntStream tasks =
        IntStream.range(0, (base.corpus().size() + PIECES_PER_TASK - 1) / PIECES_PER_TASK);
    Supplier<List<Part>> work =
        () ->
            (scanner.copy().isPresent() ? tasks.parallel() : tasks)
                .mapToObj(
                    task -> search.search(scanner.copy().orElse(scanner), task * PIECES_PER_TASK))
                .toList();
    return new Findings(base, search.symbols, progression, base.prolog().withinLimits(work));
  }

  private Part search(Scanner scanner, int from) {
    Part part = new Part(symbols, progression);
    for (int piece = from; piece < Math.min(corpus.size(), from + PIECES_PER_TASK); piece++) {
      if (caller.isInterrupted()) {
        throw LimitExceeded.interrupted();
      }
      int before = part.size;
      searchPiece(scanner, piece, part);
      int[] counts = part.labels.computeIfAbsent(symbols.labels(piece), labels -> new int[2]);
      counts[0] += part.size > before ? 1 : 0;
      counts[1]++;
    }
    return part;
  }

  private void searchPiece(Scanner scanner, int piece, Part part) {
    int[] changes = symbols.of(piece);
    int latest = progression.fromStart() ? firstSounding(changes) : changes.length;
    scanner.scan(piece);
    for (int start = scanner.nextStart(progression.fromStart() ? latest : 0);
        start >= 0 && start <= latest;
        start = scanner.nextStart(start + 1)) {
      int end = scanner.firstEnd(start);
      if (end > start) {
        int tonic =
            moves && scanner.firstResult(start) instanceof Int pitchClass
                ? (int) pitchClass.value()
                : -1;
        part.add(piece, start, end);
        part.before.count(changes, start - 1, start, tonic);
        part.next.count(changes, end, end - 1, tonic);
      }
    }
  }

  private int firstSounding(int[] changes) {
    return IntStream.range(0, changes.length)
        .filter(at -> symbols.quality(changes[at]) != 0)
        .findFirst()
        .orElse(0);
  }

  /** Searches the corpus for a progression as musicians write it. */
  public static Findings find(KnowledgeBase base, String progression, Progression.Frame frame) {
    try {
      return run(base, parse(base, progression, frame));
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
}
