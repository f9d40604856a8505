package org.harmolog.workspace;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.cache.Cache;
import org.harmolog.music.Corpus;
import org.harmolog.music.Piece;
import org.harmolog.prolog.term.Int;
import org.harmolog.select.PieceColumns;
import org.harmolog.select.Selection;
import org.harmolog.theory.PieceNumbers;
import org.jspecify.annotations.Nullable;

/**
 * Narrows the corpus to some pieces or sections. Each keeps its id: its number among the pieces as
 * they were read.
 */
public final class SelectionService {
  /** Some pieces of a whole corpus. */
  private record Narrowed(Corpus whole, PieceNumbers wholeNumbers, Corpus part) {}

  /**
   * A corpus with its ids and the pieces that it was chosen from, to come back to in any workspace.
   */
  public static final class State {
    private final Narrowed pieces;
    private final PieceNumbers numbers;

    private State(Narrowed pieces, PieceNumbers numbers) {
      this.pieces = pieces;
      this.numbers = numbers;
    }
  }

  private final Workspace workspace;

  /** It holds only while its part is the corpus. */
  private @Nullable Narrowed narrowed;

  SelectionService(Workspace workspace) {
    this.workspace = workspace;
  }

  private Optional<Narrowed> current() {
    return Optional.ofNullable(narrowed).filter(last -> last.part.equals(workspace.corpus()));
  }

  /** The pieces from which the corpus was chosen. */
  Corpus whole() {
    return current().map(Narrowed::whole).orElseGet(workspace::corpus);
  }

  PieceNumbers wholeNumbers() {
    return current().map(Narrowed::wholeNumbers).orElseGet(workspace.base()::numbers);
  }

  /** The ids of other pieces, which follow on from those of all that were read. */
  PieceNumbers following(Corpus others) {
    return PieceNumbers.from(nextId(), others.size());
  }

  /** The first of those ids. */
  public int nextId() {
    return whole().size() + 1;
  }

  /** The piece with an id, in the corpus or among others whose ids follow on. */
  public Optional<Piece> piece(int id, Corpus others) {
    Corpus corpus = workspace.corpus();
    return workspace.base().numbers().and(following(others)).index(Int.of(id)).stream()
        .mapToObj(i -> i < corpus.size() ? corpus.piece(i) : others.piece(i - corpus.size()))
        .findFirst();
  }

  public State state() {
    return new State(
        new Narrowed(whole(), wholeNumbers(), workspace.corpus()), workspace.base().numbers());
  }

  /** Makes the corpus what it was in a state. */
  public void resume(State state) {
    workspace.base().use(state.pieces.part, state.numbers, Cache.OFF);
    narrowed = new Narrowed(state.pieces.whole, state.pieces.wholeNumbers, workspace.corpus());
  }

  /** The id of each piece that is now in the corpus, and 0 for any other. */
  public ToIntFunction<Piece> ids() {
    List<Piece> pieces = workspace.corpus().pieces();
    PieceNumbers numbers = workspace.base().numbers();
    IdentityHashMap<Piece, Integer> ids = new IdentityHashMap<>();
    return piece -> {
      // Results come in the order of the corpus, so a few of them need only its beginning.
      for (int next = ids.size(); !ids.containsKey(piece) && next < pieces.size(); next++) {
        ids.putIfAbsent(pieces.get(next), numbers.number(next));
      }
      return ids.getOrDefault(piece, 0);
    };
  }

  /** What each row of a table says of its piece. */
  public PieceColumns columns() {
    return new PieceColumns(workspace.corpus(), ids());
  }

  /** Makes what is chosen the corpus. */
  public Corpus select(Selection selection) {
    if (!selection.equals(Selection.ALL)) {
      List<Selection.Chosen> chosen = selection.from(workspace.corpus(), workspace::warn);
      narrow(
          chosen.stream().map(Selection.Chosen::piece).toList(),
          // The sections of one piece are counted apart, so each needs a number of its own.
          selection.bySection()
              ? PieceNumbers.from(1, chosen.size())
              : workspace.base().numbers().at(chosen.stream().mapToInt(Selection.Chosen::index)),
          workspace.base().kept().with(selection.toString()));
    }
    return workspace.corpus();
  }

  /** Keeps the pieces that pass a test. */
  public void keep(Predicate<Piece> wanted) {
    Corpus corpus = workspace.corpus();
    int[] kept =
        IntStream.range(0, corpus.size()).filter(i -> wanted.test(corpus.piece(i))).toArray();
    narrow(
        IntStream.of(kept).mapToObj(corpus::piece).toList(),
        workspace.base().numbers().at(IntStream.of(kept)),
        Cache.OFF);
  }

  /** Puts a changed piece in the place of each of the corpus, under the same id. */
  public void replace(Corpus changed) {
    replace(changed, Cache.OFF);
  }

  void replace(Corpus changed, Cache place) {
    boolean whole = current().isEmpty();
    narrow(changed.pieces(), workspace.base().numbers(), place);
    if (whole) {
      narrowed = null;
    }
  }

  private void narrow(List<Piece> pieces, PieceNumbers numbers, Cache place) {
    Corpus whole = whole();
    PieceNumbers wholeNumbers = wholeNumbers();
    workspace.base().use(new Corpus(workspace.corpus().name(), pieces), numbers, place);
    narrowed = new Narrowed(whole, wholeNumbers, workspace.corpus());
  }

  /** What some work gives with what is chosen as the corpus. The corpus is then as before. */
  public <T> T within(Selection selection, Supplier<T> work) {
    return restoring(
        () -> {
          select(selection);
          return work.get();
        });
  }

  /** The same with other pieces, whose ids follow on from the corpus's. */
  public <T> T within(Corpus others, Supplier<T> work) {
    return within(others, following(others), work);
  }

  /** The same with both: each piece of the corpus as it is changed, and then the others. */
  public <T> T beside(UnaryOperator<Piece> change, Corpus others, Supplier<T> work) {
    Corpus corpus = workspace.corpus();
    return within(
        new Corpus(
            corpus.name(),
            Stream.concat(corpus.pieces().stream().map(change), others.pieces().stream()).toList()),
        workspace.base().numbers().and(following(others)),
        work);
  }

  private <T> T within(Corpus pieces, PieceNumbers numbers, Supplier<T> work) {
    return restoring(
        () -> {
          workspace.base().use(pieces, numbers, Cache.OFF);
          return work.get();
        });
  }

  /** What some work gives that may select or use other pieces. The corpus is then as before. */
  public <T> T restoring(Supplier<T> work) {
    Narrowed before = narrowed;
    List<T> result = new ArrayList<>();
    try {
      workspace.base().restoring(() -> result.add(work.get()));
    } finally {
      narrowed = before;
    }
    return result.get(0);
  }

  /**
   * What is chosen from pieces that are not the corpus. Whole pieces stay without the keys that
   * they lack.
   */
  public Corpus from(Corpus other, Selection selection) {
    if (selection.equals(Selection.ALL)) {
      return other;
    }
    Corpus keyed =
        new Corpus(other.name(), workspace.base().tonal().complete(other.pieces(), Cache.OFF));
    return new Corpus(
        other.name(),
        selection.from(keyed, workspace::warn).stream()
            .map(each -> selection.sections().isEmpty() ? other.piece(each.index()) : each.piece())
            .toList());
  }
}
