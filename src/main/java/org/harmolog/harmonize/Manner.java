package org.harmolog.harmonize;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.harmolog.inference.LogScores;
import org.harmolog.inference.neural.SparseNetwork;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Key;
import org.harmolog.music.Mode;
import org.harmolog.music.Style;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Int;
import org.harmolog.prolog.term.Real;
import org.harmolog.prolog.term.Struct;
import org.harmolog.theory.RootedCode;

/**
 * The style and the keys in which a melody is harmonised.
 *
 * @param idioms the share of each of {@link Idiom#ALL}
 */
record Manner(Style style, List<Double> idioms, MelodyKeys keys) {
  /** An idiom that is less likely than this has no say. */
  private static final double FAINT = 0.05;

  /** The semitones of the flat third, fifth and seventh. */
  private static final List<Integer> BLUE_NOTES = List.of(3, 6, 10);

  static Manner of(Harmoniser.Request request, Melody melody, MelodyModel model) {
    boolean overruled = request.key().tonic() != null;
    HomeKey stated = overruled ? request.key() : Harmoniser.statedKey(request.piece());
    MelodyKeys keys = MelodyKeys.of(melody, model, stated, !overruled);
    SparseNetwork.Pass pass = model.pass(MelodyModel.Part.IDIOM);
    TuneCues.ofIdiom(melody, 0, melody.bars().size(), keys.bars()).put(pass, 0);
    float[] scores = pass.run();
    Key bluesKey = bluesKey(melody, keys, stated);
    Optional<Idiom> chorale =
        Idiom.ALL.stream()
            .filter(
                idiom ->
                    idiom.eachBeat()
                        && isChorale(melody)
                        && request.style().map(idiom::serves).orElse(true))
            .findFirst();
    Style style =
        request
            .style()
            .orElseGet(
                () ->
                    isBlues(melody, bluesKey)
                        ? Style.BLUES
                        : chorale
                            .map(Idiom::style)
                            .orElseGet(() -> likeliest(shares(scores, idiom -> true))));
    // A guess may be wrong, so then the other styles keep their say in how the notes are heard.
    boolean sure = request.style().isPresent() || style == Style.BLUES;
    Predicate<Idiom> allowed = idiom -> idiom.serves(style) || !(sure || idiom.eachBeat());
    if (chorale.isPresent() && chorale.get().serves(style)) {
      allowed = chorale.get()::equals;
    }
    return new Manner(
        style, shares(scores, allowed), style == Style.BLUES ? keys.throughout(bluesKey) : keys);
  }

  private static List<Double> shares(float[] scores, Predicate<Idiom> allowed) {
    double[] shares =
        LogScores.softmax(
            IntStream.range(0, scores.length)
                .mapToDouble(
                    idiom ->
                        allowed.test(Idiom.ALL.get(idiom)) ? scores[idiom] : LogScores.IMPOSSIBLE)
                .toArray());
    return DoubleStream.of(
            LogScores.normalised(
                DoubleStream.of(shares).map(share -> share < FAINT ? 0 : share).toArray()))
        .boxed()
        .toList();
  }

  private static Style likeliest(List<Double> idioms) {
    Map<Style, Double> styles = new EnumMap<>(Style.class);
    IntStream.range(0, idioms.size())
        .forEach(
            idiom -> styles.merge(Idiom.ALL.get(idiom).style(), idioms.get(idiom), Double::sum));
    styles.replaceAll(
        (style, share) ->
            Lore.all("style_odds(" + style + ", _)").stream()
                .mapToDouble(fact -> Expect.number(fact.arg(1)))
                .reduce(share, (a, b) -> a * b));
    return Collections.max(styles.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  /** Blue notes sound minor, so a blues is minor only if it is stated or signed so. */
  private static Key bluesKey(Melody melody, MelodyKeys keys, HomeKey stated) {
    Key home = keys.home().key().orElseThrow();
    Integer signature = melody.bars().get(0).signature();
    boolean kept = stated.key().isPresent() || (signature != null && signature == home.signature());
    return kept ? home : new Key(home.tonic(), Mode.MAJOR);
  }

  private static boolean isBlues(Melody melody, Key key) {
    int first = melody.firstBar();
    double[] shares = LogScores.normalised(melody.sharesOfBars(0, melody.lastBar()));
    double blue =
        key.mode().hasMinorThird()
            ? 0
            : BLUE_NOTES.stream()
                .mapToDouble(note -> shares[RootedCode.pitchClass(key.tonic().pitchClass() + note)])
                .sum();
    double[] call = melody.sharesOfBars(first, first + 1);
    double[] again = melody.sharesOfBars(first + 4, first + 5);
    double common =
        IntStream.range(0, call.length)
            .mapToDouble(pitch -> Math.min(call[pitch], again[pitch]))
            .sum();
    double echo =
        common == 0
            ? 0
            : common / Math.max(DoubleStream.of(call).sum(), DoubleStream.of(again).sum());
    return Lore.holds(
        Struct.of(
            "sounds_like_blues",
            Int.of(melody.lastBar() - first + 1),
            new Real(blue),
            new Real(echo)));
  }

  double[] mixture() {
    return idioms.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Whether chords may change at each beat. */
  boolean eachBeat() {
    return Idiom.ALL.get(LogScores.best(mixture())).eachBeat();
  }

  Key home() {
    return keys.home().key().orElseThrow();
  }

  private static boolean isChorale(Melody melody) {
    long fermatas = melody.notes.stream().filter(note -> note.tone().head().fermata()).count();
    return Lore.holds(
        Struct.of("sounds_like_chorale", Int.of(melody.bars().size()), Int.of(fermatas)));
  }
}
