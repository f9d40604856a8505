package org.harmolog.pattern.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.cache.Cache;
import org.harmolog.music.Chord;
import org.harmolog.music.Corpus;
import org.harmolog.music.Key;
import org.harmolog.music.LazyPieces;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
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
 * and refuses a test that reads them. {@link #withLocalKeys} has them, and {@link #withVoices} has
 * the notes and marks.
 */
public sealed class EncodedChanges permits VoicedChanges {

  private final Corpus corpus;
  private final boolean hasLocalKeys;
  private @Nullable EncodedChanges withLocalKeys;
  private @Nullable EncodedChanges withVoices;
  private @Nullable EncodedChanges withForm;
  private final @Nullable Series series;
  private final IntFunction<int[]> pieces;
  private final boolean hasParts;
  private @Nullable LabelSets labels;
  private final Map<ChangeIndex.Trait, ChangeIndex> slices = new EnumMap<>(ChangeIndex.Trait.class);
  private final List<ChangeSymbol> symbols;
  private final Cache kept;
  private final Runnable keyAnalysis;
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
    this(corpus, Cache.OFF, () -> corpus.pieces().parallelStream().forEach(Piece::tonality));
  }

  /**
   * @param kept a place in the cache that depends on the pieces and their keys
   * @param keyAnalysis gives every piece its tonality, more quickly than asking each would
   */
  public EncodedChanges(Corpus corpus, Cache kept, Runnable keyAnalysis) {
    this(corpus, null, false, kept, keyAnalysis);
  }

  /** With {@code series}, the pieces only supply symbols, and it says which may follow which. */
  public EncodedChanges(Corpus corpus, Series series) {
    this(corpus, series, true, Cache.OFF, () -> {});
  }

  private EncodedChanges(
      Corpus corpus,
      @Nullable Series series,
      boolean hasLocalKeys,
      Cache kept,
      Runnable keyAnalysis) {
    this.kept = kept;
    this.keyAnalysis = keyAnalysis;
    this.hasLocalKeys = hasLocalKeys;
    this.series = series;
    this.corpus = corpus;

    SymbolTable table =
        kept.with(hasLocalKeys ? "changes in local keys" : "changes")
            .get(SymbolTable::read, () -> SymbolTable.of(corpus, hasLocalKeys), SymbolTable::write);
    pieces = table.pieces;
    hasParts = table.hasParts;
    symbols = table.symbols;
    terms = new ArrayList<>(Collections.nCopies(symbols.size(), null));
    int[] tones = plainValues(1);
    digests =
        IntStream.range(0, tones.length)
            .mapToLong(symbol -> digest(symbols.get(symbol), tones[symbol]))
            .toArray();
  }

  /** Other symbols for the same changes, each of which refines the plain one in {@code origins}. */
  EncodedChanges(EncodedChanges plain, int[][] pieces, int[] origins) {
    corpus = plain.corpus;
    hasLocalKeys = plain.hasLocalKeys;
    series = plain.series;
    hasParts = plain.hasParts;
    kept = plain.kept;
    keyAnalysis = plain.keyAnalysis;
    this.pieces = piece -> pieces[piece];
    symbols = IntStream.of(origins).mapToObj(plain.symbols::get).toList();
    terms = List.of();
    digests = IntStream.of(origins).mapToLong(origin -> plain.digests[origin]).toArray();
  }

  /** The same changes with what their notes and marks do. */
  public EncodedChanges withVoices() {
    if (withVoices == null) {
      withVoices =
          new VoicedChanges(
              this,
              corpus,
              kept.with("voices")
                  .get(VoiceTable::read, () -> VoiceTable.of(corpus, false), VoiceTable::write));
    }
    return withVoices;
  }

  /** The same with their local keys, and with the place of each in the form of its piece. */
  public EncodedChanges withForm() {
    if (!hasLocalKeys) {
      return withLocalKeys().withForm();
    }
    if (withForm == null) {
      withForm =
          new VoicedChanges(
              this,
              corpus,
              kept.with("form")
                  .get(VoiceTable::read, () -> VoiceTable.of(corpus, true), VoiceTable::write));
    }
    return withForm;
  }

  /** The list of one piece's changes with all that is said of them. */
  public static Term described(Piece piece) {
    return new EncodedChanges(
            new Corpus(piece.title(), List.of(piece)), null, true, Cache.OFF, () -> {})
        .withForm()
        .changesOf(0, 0);
  }

  @Nullable Position position(int symbol) {
    return symbols.get(symbol).position();
  }

  /** The same changes with the local keys of the tonal analysis, which all cores work out. */
  public EncodedChanges withLocalKeys() {
    if (withLocalKeys == null && !hasLocalKeys) {
      keyAnalysis.run();
      withLocalKeys = new EncodedChanges(corpus, null, true, kept, keyAnalysis);
    }
    return Objects.requireNonNullElse(withLocalKeys, this);
  }

  public LabelSets labels() {
    if (labels == null) {
      labels = new LabelSets(LazyPieces.labelsOf(corpus.pieces()));
    }
    return labels;
  }

  public int pieceCount() {
    return corpus.size();
  }

  /** Whether any piece is only a part of one, so that a silence may stand for what is left out. */
  public boolean hasParts() {
    return hasParts;
  }

  /** The index of one trait of the changes, which is made on first use. */
  public ChangeIndex index(ChangeIndex.Trait trait) {
    return slices.computeIfAbsent(
        trait, own -> new ChangeIndex(this, own, kept.with("slices of " + own)));
  }

  Stream<int[]> series(int[] looks, int width) {
    return series == null
        ? IntStream.range(0, corpus.size()).mapToObj(pieces)
        : series.of(looks, width);
  }

  /** Whether any test so far has been tabulated by the beat, length or section of a change. */
  public boolean timingWasRead() {
    return values.containsKey(ChordFields.TIMING);
  }

  /** The number of distinct symbols. */
  public int count() {
    return symbols.size();
  }

  /** A piece's changes. The array is shared, and must not be written to. */
  public int[] of(int piece) {
    return pieces.apply(piece);
  }

  /** The number of a piece's first change that is not silence, or 0. */
  public int firstSounding(int piece) {
    int[] changes = of(piece);
    return IntStream.range(0, changes.length)
        .filter(at -> quality(changes[at]) != 0)
        .findFirst()
        .orElse(0);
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

  private long digest(ChangeSymbol symbol, int tones) {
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
      ChangeSymbol own = symbols.get(of(piece)[i]);
      Key local = whole.localKey(indexes[i]);
      list =
          Lists.cons(
              local.equals(own.local())
                  ? term(of(piece)[i])
                  : term(
                      new ChangeSymbol(
                          own.chord(), own.home(), local, own.position(), own.section())),
              list);
    }
    return list;
  }

  /** The term of one chord as it was read, not merged with its neighbours. */
  public Term termOfChord(Piece piece, int index) {
    return term(ChangeSymbol.of(piece, piece.key(), piece.localKey(index), index, index + 1));
  }

  private Term term(ChangeSymbol symbol) {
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
            field(symbol, ChordFields.TIMING),
            key -> MusicTerms.timing(symbol.position(), symbol.section())));
  }

  /** A number for each symbol, equal for two just when that one of the {@link ChordFields} is. */
  int[] values(int field) {
    if (field > ChordFields.DOUBT) {
      throw new NotRegular();
    }
    return field == ChordFields.DOUBT ? new int[count()] : plainValues(field);
  }

  private int[] plainValues(int argument) {
    if (argument == ChordFields.LOCAL_KEY && !hasLocalKeys) {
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

  private static Object field(ChangeSymbol symbol, int argument) {
    Chord chord = symbol.chord();
    return switch (argument) {
      case 0 -> chord.hasRoot() ? chord.root() : Chord.NONE;
      case 1 -> chord.tones();
      case 2 -> chord.hasRoot() ? chord.bass() : Chord.NONE;
      case 3 -> symbol.home();
      case ChordFields.LOCAL_KEY -> symbol.local();
      default -> Arrays.asList(symbol.position(), symbol.section());
    };
  }
}
