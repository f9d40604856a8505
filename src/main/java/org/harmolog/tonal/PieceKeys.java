package org.harmolog.tonal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.inference.Chain;
import org.harmolog.inference.LogScores;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Key;
import org.harmolog.music.Mode;
import org.harmolog.music.Note;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.harmolog.music.Style;
import org.harmolog.music.Tonality;
import org.harmolog.music.Uncertainty;
import org.harmolog.theory.KeyCode;
import org.harmolog.theory.RootedCode;
import org.harmolog.tonal.feature.Changes;
import org.harmolog.tonal.feature.KeyRepeats;
import org.jspecify.annotations.Nullable;

/**
 * The inference for one piece: first its style, then its home key, and then its local keys under
 * that home.
 */
final class PieceKeys {
  /** A home key that is less likely than this is not listed. */
  private static final double WORTH_LISTING = 0.02;

  /** The home key holds for this share of the piece, or for so many bars if that is less. */
  private static final double LEAST_HOME_SHARE = 0.25;

  private static final double LEAST_HOME_BARS = 4;

  /** In a piece of no more bars than this, it holds for half. */
  private static final double SHORT = 8;

  /**
   * In log odds, for a church mode of a signature, and for a key outside it. Programs write an
   * empty signature where none was set.
   */
  private static final double MODE_OF_SIGNATURE = -2;

  private static final double OUTSIDE_SIGNATURE = -50;
  private static final double OUTSIDE_EMPTY_SIGNATURE = -4;

  private static final List<Style> STYLES = List.of(Style.values());

  final TonalModel model;

  /** The changes that are analysed. Of a piece that only goes round, they are its first round. */
  final Changes changes;

  private final Changes whole;
  private final int round;
  final double[] mix;
  private final double[] styles;
  private @Nullable Chain chain;

  PieceKeys(TonalModel model, Piece piece) {
    this.model = model;
    whole = new Changes(piece);
    round = isMarked(piece) || piece.uncertainty().isPresent() ? 0 : KeyRepeats.round(whole);
    changes = round == 0 ? whole : firstRound(whole, round);
    styles = LogScores.softmax(model.styleScores(changes));
    mix = TonalModel.mix(styles);
  }

  private static Changes firstRound(Changes whole, int round) {
    Piece piece = whole.piece();
    int end = whole.index(round) + whole.size() % round;
    return new Changes(
        new Piece(
            piece.title(),
            piece.labels(),
            piece.homeKey(),
            piece.origin(),
            piece.events().subList(0, end)));
  }

  /** The one of {@link #changes} that stands for the chord at an index, or -1 before the first. */
  int changeAt(int index) {
    int change = inWhole(index);
    return change < 0 ? change : inRound(change);
  }

  private int inWhole(int index) {
    return (int) IntStream.range(0, whole.size()).filter(i -> whole.index(i) <= index).count() - 1;
  }

  /** The change at an index, with so many before and after it. */
  Passage around(int index, int before, int after) {
    int change = inWhole(index);
    int end = change + after + 1;
    int last = (end < whole.size() ? whole.index(end) : piece().size()) - 1;
    while (!piece().chord(last).hasRoot()) {
      last--;
    }
    return new Passage(piece(), whole.index(Math.max(0, change - before)), last);
  }

  private int inRound(int change) {
    if (round == 0) {
      return change;
    }
    return change + 1 == whole.size() ? changes.size() - 1 : change % round;
  }

  Style style() {
    return STYLES.get(LogScores.best(styles));
  }

  private Chain chain() {
    if (chain == null) {
      chain = model.localKeys(changes, mix);
    }
    return chain;
  }

  double[][] posteriors() {
    return chain().posteriors();
  }

  /**
   * The log odds of each home key, with its tonic counted from the first root. Any tonic that the
   * piece states rules the others out.
   */
  double[] homeScores() {
    double[] scores = model.homeScores(changes, posteriors(), mix);
    Arrays.setAll(scores, key -> scores[key] + signaturePrior(key));
    HomeKey known = changes.piece().homeKey();
    if (known.tonic() != null && known.origin() != HomeKey.Origin.ESTIMATED) {
      int tonic = RootedCode.root(changes.relative(new Key(known.tonic(), Mode.MAJOR)));
      Arrays.setAll(
          scores, key -> RootedCode.root(key) == tonic ? scores[key] : LogScores.IMPOSSIBLE);
    }
    return scores;
  }

  /** What a home key loses for not being the major or the minor key of a bare signature. */
  double signaturePrior(int key) {
    Integer signature = changes.piece().homeKey().signature();
    if (signature == null) {
      return 0;
    }
    Optional<Key> fitting = withSignature(key);
    if (fitting.isEmpty()) {
      return signature == 0 ? OUTSIDE_EMPTY_SIGNATURE : OUTSIDE_SIGNATURE;
    }
    return fitting.get().mode() == KeyCode.mode(key) ? 0 : MODE_OF_SIGNATURE;
  }

  /** The key on this tonic, with this third, that has the piece's bare signature. */
  private Optional<Key> withSignature(int key) {
    return Stream.ofNullable(changes.piece().homeKey().signature())
        .flatMap(
            signature ->
                Stream.of(
                        Mode.MAJOR,
                        Mode.MINOR,
                        Mode.MIXOLYDIAN,
                        Mode.DORIAN,
                        Mode.LYDIAN,
                        Mode.PHRYGIAN)
                    .map(
                        mode ->
                            new Key(new Note(signature - new Key(Note.C, mode).signature()), mode)))
        .filter(own -> changes.relative(own) == key)
        .findFirst();
  }

  /** The best home key, with its mode and spelling. */
  HomeKey estimate() {
    Key key = home(LogScores.best(homeScores()));
    Note stated = changes.piece().homeKey().tonic();
    return stated != null
        ? new HomeKey(stated, key.mode(), HomeKey.Origin.MODE_ESTIMATED)
        : new HomeKey(
            key.tonic(),
            key.mode(),
            HomeKey.Origin.ESTIMATED,
            changes.piece().homeKey().signature());
  }

  /**
   * A signature gives a church mode only if the chords keep to it. Programs write an empty one
   * where none was set.
   */
  Key home(int code) {
    Optional<Key> signed = withSignature(code);
    if (signed.isEmpty()) {
      return named(code, path(code));
    }
    Key key = signed.get();
    Key plain = KeyCode.majorOrMinor(key);
    boolean contradicted =
        IntStream.rangeClosed(1, 7)
            .mapToObj(plain::step)
            .filter(note -> !note.equals(key.step(key.tonic().upTo(note).step())))
            .anyMatch(
                note ->
                    IntStream.range(0, changes.size())
                        .anyMatch(i -> changes.chord(i).notes().contains(note)));
    return contradicted ? new Key(key.tonic(), named(code, path(code)).mode()) : key;
  }

  private Key named(int code, int[] path) {
    return KeySpelling.of(
        changes, code, Modes.of(changes, path, code, style()), i -> path[i] == code);
  }

  Chain under(int home) {
    return model.under(home, chain(), changes, mix);
  }

  boolean isMarked() {
    return isMarked(changes.piece());
  }

  private static boolean isMarked(Piece piece) {
    return IntStream.range(0, piece.size()).anyMatch(i -> piece.place(i).localKey() != null);
  }

  /**
   * The key of each change: as the source marks it, or else on the best path that stays at home for
   * long enough.
   */
  int[] path(int home) {
    if (isMarked()) {
      return IntStream.range(0, changes.size())
          .map(
              i ->
                  Optional.ofNullable(changes.piece().place(changes.index(i)).localKey())
                      .map(changes::relative)
                      .orElse(home))
          .toArray();
    }
    Chain under = under(home);
    int[] first = best(under, home);
    return changes.repeats().isEmpty()
        ? first
        : best(model.echoed(under, changes.repeats().echoes(first), changes, mix), home);
  }

  /** The best path that has one change in a certain key. */
  int[] through(int home, int change, int key) {
    return under(home)
        .withStates(
            (scores, i) -> {
              if (i == change) {
                Arrays.setAll(scores, own -> own == key ? scores[own] : LogScores.IMPOSSIBLE);
              }
            })
        .viterbi();
  }

  /** The keys to which the repeats are drawn: those that their first statements have alone. */
  int[] echoes(int home) {
    return changes.repeats().echoes(best(under(home), home));
  }

  private int[] best(Chain under, int home) {
    int[] path = under.viterbi();
    for (double bonus = 0.25; !keepsHome(path, home); bonus *= 1.5) {
      double pull = bonus;
      path = under.withStates((scores, i) -> scores[home] += pull).viterbi();
    }
    return path;
  }

  /** A piece that opens on its tonic may leave as soon as it likes for a key in which it closes. */
  private boolean keepsHome(int[] path, int home) {
    double total = changes.totalBars();
    double needed =
        total <= SHORT ? total / 2 : Math.min(LEAST_HOME_SHARE * total, LEAST_HOME_BARS);
    return barsIn(home, path) >= needed - 1e-9
        || (path[0] == home
            && changes.keyOn(0) == home
            && changes.closes()
            && path[path.length - 1] == changes.keyOn(path.length - 1));
  }

  private double barsIn(int key, int[] path) {
    return IntStream.range(0, path.length)
        .filter(i -> path[i] == key)
        .mapToDouble(changes::bars)
        .sum();
  }

  /** The whole result, for a piece that has its home key. */
  Tonality tonality() {
    Map<Style, Double> ranked = new LinkedHashMap<>();
    for (int style : LogScores.ranking(styles)) {
      ranked.put(STYLES.get(style), styles[style]);
    }
    return new Tonality(ranked, homes(), isMarked() ? markedRegions() : regions());
  }

  private Map<Key, Double> homes() {
    Piece piece = whole.piece();
    if (piece.homeKey().origin() == HomeKey.Origin.GIVEN) {
      return Map.of(piece.key(), 1.0);
    }
    Map<Key, Double> recognised = piece.uncertainty().map(Uncertainty::keys).orElse(Map.of());
    if (recognised.containsKey(piece.key())) {
      return recognised;
    }
    double[] probabilities = LogScores.softmax(homeScores());
    int own = changes.relative(piece.key());
    Map<Key, Double> homes = new LinkedHashMap<>(Map.of(piece.key(), probabilities[own]));
    for (int key : LogScores.ranking(probabilities)) {
      if (key != own && probabilities[key] >= WORTH_LISTING) {
        homes.put(home(key), probabilities[key]);
      }
    }
    return homes;
  }

  private List<Tonality.Region> markedRegions() {
    Piece piece = changes.piece();
    List<Tonality.Region> regions = new ArrayList<>();
    for (int i = 0; i < piece.size(); i++) {
      extend(regions, i, piece.markedKey(i));
    }
    return regions;
  }

  private List<Tonality.Region> regions() {
    Key home = changes.piece().key();
    int[] path = path(changes.relative(home));
    Map<Integer, Key> keys = new HashMap<>(Map.of(changes.relative(home), home));
    List<Tonality.Region> regions = new ArrayList<>();
    for (int i = 0; i < whole.size(); i++) {
      extend(
          regions,
          i == 0 ? 0 : whole.index(i),
          keys.computeIfAbsent(path[inRound(i)], code -> named(code, path)));
    }
    return regions.isEmpty() ? List.of(new Tonality.Region(0, home)) : regions;
  }

  private static void extend(List<Tonality.Region> regions, int index, Key key) {
    if (regions.isEmpty() || !regions.get(regions.size() - 1).key().equals(key)) {
      regions.add(new Tonality.Region(index, key));
    }
  }

  Piece piece() {
    return whole.piece();
  }
}
