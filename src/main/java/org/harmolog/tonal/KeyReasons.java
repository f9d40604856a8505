package org.harmolog.tonal;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.harmolog.explain.Claim;
import org.harmolog.inference.LogScores;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Key;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.harmolog.prolog.term.Expect;
import org.harmolog.theory.KeyCode;
import org.harmolog.theory.RootedCode;
import org.harmolog.tonal.feature.Changes;
import org.harmolog.tonal.feature.ChordKinds;
import org.harmolog.tonal.feature.Feature;
import org.harmolog.tonal.feature.FeatureSink;
import org.harmolog.tonal.feature.HomeFeatures;
import org.harmolog.tonal.feature.LocalFeatures;

/** Splits the margin of one key over another into the model's terms, in words. */
final class KeyReasons {
  private static final int TERMS_SHOWN = 6;
  private static final String CHANGING = "the changes of key that each reading needs";

  private static final Map<String, String> WORDS =
      ChordKinds.FACTS.of("key_cue_", 2).stream()
          .collect(toMap(fact -> Expect.text(fact.arg(0)), fact -> Expect.text(fact.arg(1))));

  private static final Map<String, String> PLANS =
      ChordKinds.FACTS.of("key_plan_", 3).stream()
          .collect(toMap(fact -> Expect.text(fact.arg(0)), fact -> Expect.text(fact.arg(1))));

  private final PieceKeys keys;
  private final Changes changes;
  private final Map<String, Double> terms = new LinkedHashMap<>();

  KeyReasons(PieceKeys keys) {
    this.keys = keys;
    this.changes = keys.changes;
  }

  /**
   * The log odds of the home key against the runner-up. Each term names its chords in the home key.
   */
  Optional<Claim> home() {
    Piece piece = keys.piece();
    if (piece.homeKey().origin() == HomeKey.Origin.GIVEN || changes.size() == 0) {
      return Optional.empty();
    }
    int own = changes.relative(piece.key());
    int rival =
        IntStream.of(LogScores.ranking(keys.homeScores()))
            .filter(key -> key != own)
            .findFirst()
            .orElseThrow();
    return Optional.of(home(rival, keys.home(rival)));
  }

  /** The log odds of the home key against another, by the chords and any key signature. */
  Claim home(Key rival) {
    return home(changes.relative(rival), rival);
  }

  private Claim home(int rival, Key named) {
    Piece piece = keys.piece();
    int own = changes.relative(piece.key());
    FeatureSink forOwn = sink(keys.model.home(), own, own, 1);
    FeatureSink forRival = sink(keys.model.home(), rival, own, -1);
    HomeFeatures.of(
        changes,
        keys.posteriors(),
        (feature, root, amount) -> {
          forOwn.add(feature, root, amount);
          forRival.add(feature, root, amount);
        });

    terms.put("the key signature", keys.signaturePrior(own) - keys.signaturePrior(rival));
    return claim(piece.key() + " against " + named);
  }

  /**
   * The margin of the path of local keys over the same path with this chord's stretch in the home
   * key.
   */
  Optional<Claim> local(int index) {
    Piece piece = keys.piece();
    int home = changes.relative(piece.key());
    int change = keys.changeAt(index);
    int[] path = keys.path(home);
    if (keys.isMarked() || change < 0 || path[change] == home) {
      return Optional.empty();
    }
    int[] atHome = path.clone();
    for (int i = change; i < path.length && path[i] == path[change]; i++) {
      atHome[i] = home;
    }
    for (int i = change; i >= 0 && path[i] == path[change]; i--) {
      atHome[i] = home;
    }
    add(path, home, path[change], 1, words -> words);
    add(atHome, home, path[change], -1, words -> words);
    return Optional.of(claim(piece.localKey(index) + " against " + piece.key()));
  }

  /**
   * The margin of the path of local keys over the same path with this chord in another key. That
   * key takes as many of the chords around it as suit it best, and they are the claim's place.
   */
  Claim local(int index, Key rival) {
    Piece piece = keys.piece();
    int home = changes.relative(piece.key());
    int change = keys.changeAt(index);
    int other = changes.relative(rival);
    int[] path = keys.path(home);
    int[] through = keys.through(home, change, other);
    int first = change;
    while (first > 0 && through[first - 1] == other && path[first - 1] == path[change]) {
      first--;
    }
    int end = change + 1;
    while (end < path.length && through[end] == other && path[end] == path[change]) {
      end++;
    }
    int[] moved = path.clone();
    Arrays.fill(moved, first, end, other);
    // Each path has changes of its own, and their cues would read as if both had them.
    add(path, home, path[change], 1, words -> CHANGING);
    add(moved, home, path[change], -1, words -> CHANGING);
    Claim margin = claim(piece.localKey(index) + " against " + rival);
    Passage passage = keys.around(index, change - first, end - change - 1);
    return new Claim(margin.rule(), "", true, List.of(passage), "", margin.share(), margin.parts());
  }

  /** {@code ofChange} gives the term for the words of each cue at a change of key. */
  private void add(int[] path, int home, int named, double sign, UnaryOperator<String> ofChange) {
    LocalFeatures features = new LocalFeatures(changes);
    WeightTable weights = keys.model.local();
    int[] echoes = keys.echoes(home);
    for (int i = 0; i < path.length; i++) {
      FeatureSink here = sink(weights, path[i], named, sign);
      features.at(i, here);
      features.underHome(i, home, here);
      changes.repeats().echo(i, echoes, here);
      if (i > 0 && path[i] != path[i - 1]) {
        features.leaving(i, sink(weights, path[i - 1], named, sign, ofChange));
        FeatureSink entered = sink(weights, path[i], named, sign, ofChange);
        features.entering(i, entered);
        entered.add(LocalFeatures.HOME_KNOWN, 0, 1);
        LocalFeatures.modulation(path[i - 1], entered);
      }
    }
  }

  /**
   * Adds each feature's weight in a key to the term that says it, with its chords counted from the
   * key {@code named}.
   */
  private FeatureSink sink(WeightTable weights, int key, int named, double sign) {
    return sink(weights, key, named, sign, words -> words);
  }

  private FeatureSink sink(
      WeightTable weights, int key, int named, double sign, UnaryOperator<String> term) {
    return (feature, root, amount) -> {
      double[] scores = new double[KeyCode.COUNT];
      weights.score(feature, root, amount, keys.mix, scores);
      String words =
          requireNonNull(WORDS.get(Feature.cue(feature).toString()))
              .replace("~p", PLANS.getOrDefault(Feature.caseOf(feature), ""));
      terms.merge(
          term.apply(
              words.replace("~w", Feature.numerals(feature, RootedCode.interval(named, root)))),
          sign * scores[key],
          Double::sum);
    };
  }

  private Claim claim(String heading) {
    List<Claim> all =
        terms.entrySet().stream()
            .filter(term -> Math.abs(term.getValue()) > 1e-9)
            .map(term -> Claim.of(term.getKey(), "", term.getValue()))
            .sorted(Comparator.comparingDouble(claim -> -Math.abs(claim.share())))
            .toList();
    List<Claim> parts = new ArrayList<>(all.subList(0, Math.min(TERMS_SHOWN, all.size())));
    if (all.size() > TERMS_SHOWN) {
      parts.add(
          Claim.of(
              TonalAnalyser.OTHER_EVIDENCE,
              "",
              all.stream().skip(TERMS_SHOWN).mapToDouble(Claim::share).sum()));
    }
    return Claim.sum(heading, parts);
  }
}
