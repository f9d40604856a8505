package org.harmolog.pattern.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.music.Chord;
import org.harmolog.music.Corpus;
import org.harmolog.music.Key;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.harmolog.music.Place;
import org.harmolog.music.Position;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.theory.MusicTerms;
import org.jspecify.annotations.Nullable;

/**
 * The changes of each piece as numbers. Equal numbers stand for equal chord terms.
 *
 * <p>Estimating local keys takes far longer than a search, so the plain encoding leaves them out,
 * and refuses a test that reads them. {@link #withLocalKeys} has them.
 */
public final class EncodedChanges {
  /** A change with all that its term says of it. The bar number is no part of that. */
  private record Symbol(
      Chord chord, Key home, Key local, @Nullable Position position, String section) {
    @Override
    public int hashCode() {
      int place =
          position == null
              ? 0
              : (int) (position.beat() * 12) + 101 * (int) (position.length() * 12);
      int keys = home.hashCode() * 521 + local.hashCode();
      return ((chord.hashCode() * 0x9E3779B9 + keys) * 0x85EBCA6B + place) * 0xC2B2AE35
          + section.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object object) {
      return object instanceof Symbol other
          && chord.equals(other.chord)
          && home.equals(other.home)
          && local.equals(other.local)
          && Objects.equals(position, other.position)
          && section.equals(other.section);
    }
  }

  private static final int LOCAL_KEY = 4;

  private final Corpus corpus;
  private final boolean hasLocalKeys;
  private @Nullable EncodedChanges withLocalKeys;
  private final @Nullable Series series;
  private final int[][] pieces;
  private final List<Map<String, String>> labels;
  private final List<Symbol> symbols = new ArrayList<>();
  private final List<@Nullable Term> terms;

  /**
   * Quality, root and tonics in one word for each symbol, since a search reads them at every match.
   */
  private final long[] digests;

  /** Terms of the parts, which many symbols share. */
  private final Map<Object, Term> parts = new HashMap<>();

  private final Map<Integer, int[]> values = new HashMap<>();

  /**
   * Lists the series of changes that may occur, given how each symbol looks and the longest wanted.
   */
  @FunctionalInterface
  public interface Series {
    Stream<int[]> of(int[] looks, int width);
  }

  public EncodedChanges(Corpus corpus) {
    this(corpus, null, false);
  }

  /** With {@code series}, the pieces only supply symbols, and it says which may follow which. */
  public EncodedChanges(Corpus corpus, Series series) {
    this(corpus, series, true);
  }

  private EncodedChanges(Corpus corpus, @Nullable Series series, boolean hasLocalKeys) {
    this.hasLocalKeys = hasLocalKeys;
    this.series = series;
    this.corpus = corpus;
    labels = corpus.pieces().stream().map(Piece::labels).toList();
    pieces = new int[corpus.size()][];
    Map<Symbol, Integer> numbers = new HashMap<>();
    for (int p = 0; p < pieces.length; p++) {
      Piece piece = corpus.piece(p);
      Key home = piece.key();
      int[] changes = piece.changes();
      for (int i = 0; i < changes.length; i++) {
        Symbol symbol =
            symbol(
                piece,
                home,
                hasLocalKeys ? piece.localKey(changes[i]) : home,
                changes[i],
                i + 1 < changes.length ? changes[i + 1] : piece.size());
        Integer number = numbers.get(symbol);
        if (number == null) {
          number = symbols.size();
          numbers.put(symbol, number);
          symbols.add(symbol);
        }
        changes[i] = number;
      }
      pieces[p] = changes;
    }
    terms = new ArrayList<>(Collections.nCopies(symbols.size(), null));
    int[] tones = values(1);
    digests =
        IntStream.range(0, tones.length)
            .mapToLong(symbol -> digest(symbols.get(symbol), tones[symbol]))
            .toArray();
  }

  /** The same changes with the local keys of the tonal analysis, which all cores work out. */
  public EncodedChanges withLocalKeys() {
    if (withLocalKeys == null && !hasLocalKeys) {
      corpus.pieces().parallelStream().forEach(Piece::tonality);
      withLocalKeys = new EncodedChanges(corpus, null, true);
    }
    return Objects.requireNonNullElse(withLocalKeys, this);
  }

  private static Symbol symbol(Piece piece, Key home, Key local, int from, int to) {
    Place place = piece.place(from);
    Position first = place.position();
    double length = 0;
    for (int i = from; i < to; i++) {
      Position position = piece.place(i).position();
      length += position == null ? 0 : position.length();
    }
    return new Symbol(
        piece.chord(from),
        home,
        local,
        first == null ? null : new Position(0, first.beat(), length, first.metre()),
        place.section());
  }

  /** A piece's labels, kept here so that a search need not touch the pieces. */
  public Map<String, String> labels(int piece) {
    return labels.get(piece);
  }

  Stream<int[]> series(int[] looks, int width) {
    return series == null ? Stream.of(pieces) : series.of(looks, width);
  }

  /** The number of distinct symbols. */
  public int count() {
    return symbols.size();
  }

  /** A piece's changes. The array is shared, and must not be written to. */
  public int[] of(int piece) {
    return pieces[piece];
  }

  /** The chords that the changes from {@code start} up to {@code end} stand for. */
  public Passage passage(int piece, int start, int end) {
    Piece whole = corpus.piece(piece);
    int[] changes = whole.changes();
    return new Passage(
        whole, changes[start], (end < changes.length ? changes[end] : whole.size()) - 1);
  }

  public Chord chord(int symbol) {
    return symbols.get(symbol).chord();
  }

  /** The root's place on the line of fifths; 0 for a no-chord. */
  public int rootFifths(int symbol) {
    return (short) (digests[symbol] >>> 16);
  }

  /** The place of the home or the local tonic on the line of fifths. */
  public int tonicFifths(int symbol, boolean local) {
    return (byte) (digests[symbol] >>> (local ? 0 : 8));
  }

  /** A number that is equal for chords with the same tones, and 0 for a no-chord. */
  public int quality(int symbol) {
    return (int) (digests[symbol] >>> Integer.SIZE);
  }

  private long digest(Symbol symbol, int tones) {
    Chord chord = symbol.chord();
    long sound =
        chord.hasRoot()
            ? (tones + 1L) << Integer.SIZE | (chord.root().fifths() & 0xFFFFL) << 16
            : 0;
    return sound
        | (symbol.home().tonic().fifths() & 0xFF) << 8
        | (symbol.local().tonic().fifths() & 0xFF);
  }

  public Term term(int symbol) {
    Term term = terms.get(symbol);
    if (term == null) {
      term = term(symbols.get(symbol));
      terms.set(symbol, term);
    }
    return term;
  }

  /** The list of the terms of {@code changes}, from {@code start} on. */
  public Term list(int[] changes, int start) {
    Term list = Atom.NIL;
    for (int i = changes.length - 1; i >= start; i--) {
      list = Lists.cons(term(changes[i]), list);
    }
    return list;
  }

  /** The list of the terms of a piece's changes with their local keys, from {@code start} on. */
  public Term changesOf(int piece, int start) {
    Piece whole = corpus.piece(piece);
    int[] indexes = whole.changes();
    Term list = Atom.NIL;
    for (int i = indexes.length - 1; i >= start; i--) {
      Symbol own = symbols.get(pieces[piece][i]);
      Key local = whole.localKey(indexes[i]);
      list =
          Lists.cons(
              local.equals(own.local)
                  ? term(pieces[piece][i])
                  : term(new Symbol(own.chord, own.home, local, own.position, own.section)),
              list);
    }
    return list;
  }

  /** The term of one chord as it was read, not merged with its neighbours. */
  public Term termOfChord(Piece piece, int index) {
    return term(symbol(piece, piece.key(), piece.localKey(index), index, index + 1));
  }

  private Term term(Symbol symbol) {
    Chord chord = symbol.chord();
    Term sound = parts.computeIfAbsent(chord, key -> MusicTerms.chord(chord));
    return Struct.of(
        "chord",
        sound.arg(0),
        sound.arg(1),
        sound.arg(2),
        parts.computeIfAbsent(symbol.home(), key -> MusicTerms.key(symbol.home())),
        parts.computeIfAbsent(symbol.local(), key -> MusicTerms.key(symbol.local())),
        parts.computeIfAbsent(
            field(symbol, 5), key -> MusicTerms.timing(symbol.position(), symbol.section())));
  }

  /** A number for each symbol, equal for two just when that argument of their terms is. */
  int[] values(int argument) {
    if (argument == LOCAL_KEY && !hasLocalKeys) {
      throw new LocalKeysNeeded();
    }
    return values.computeIfAbsent(
        argument,
        unused -> {
          Map<Object, Integer> numbers = new HashMap<>();
          return symbols.stream()
              .mapToInt(
                  symbol ->
                      numbers.computeIfAbsent(field(symbol, argument), value -> numbers.size()))
              .toArray();
        });
  }

  private static Object field(Symbol symbol, int argument) {
    Chord chord = symbol.chord();
    return switch (argument) {
      case 0 -> chord.hasRoot() ? chord.root() : Chord.NONE;
      case 1 -> chord.tones();
      case 2 -> chord.hasRoot() ? chord.bass() : Chord.NONE;
      case 3 -> symbol.home();
      case LOCAL_KEY -> symbol.local();
      default -> Arrays.asList(symbol.position(), symbol.section());
    };
  }
}
