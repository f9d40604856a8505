package org.harmolog.tonal;

import java.util.List;
import java.util.function.IntPredicate;
import org.harmolog.music.Mode;
import org.harmolog.music.Style;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Term;
import org.harmolog.theory.KeyCode;
import org.harmolog.theory.MusicTerms;
import org.harmolog.theory.RootedCode;
import org.harmolog.tonal.feature.Changes;
import org.harmolog.tonal.feature.ChordKinds;

/**
 * Tells the church modes from plain major and minor, by {@code modal_tone/4} of {@code
 * prolog/keys.pl}.
 */
final class Modes {
  /**
   * A mode's own tone must sound for this share of the time. Phrygian and lydian, and any mode in
   * classical music, need twice as much.
   */
  private static final double LEAST_SHARE = 0.1;

  /** The tones that speak against it may sound for this share of its own tone's time. */
  private static final double TOLERATED = 0.15;

  private record Rule(Mode mode, Mode plain, int tone, int against) {}

  private static final List<Rule> RULES =
      ChordKinds.FACTS.of("modal_tone", 4).stream().map(Modes::rule).toList();

  private Modes() {}

  private static Rule rule(Term fact) {
    int against = Lists.items(fact.arg(3)).stream().mapToInt(Modes::bit).sum();
    return new Rule(
        Mode.named(Expect.text(fact.arg(0))).orElseThrow(),
        Mode.named(Expect.text(fact.arg(1))).orElseThrow(),
        bit(fact.arg(2)),
        against);
  }

  private static int bit(Term degree) {
    return 1 << MusicTerms.toInterval(degree).semitones();
  }

  /** The mode of the changes that a path puts in a key. The blues has only major and minor. */
  static Mode of(Changes changes, int[] path, int key, Style style) {
    Mode plain = KeyCode.mode(key);
    if (style == Style.BLUES) {
      return plain;
    }
    for (Rule rule : RULES) {
      if (rule.plain == plain) {
        double share = share(changes, path, key, rule.tone, i -> !isApplied(changes, i, key));
        boolean rare =
            rule.mode == Mode.LYDIAN || rule.mode == Mode.PHRYGIAN || style == Style.CLASSICAL;
        if (share >= (rare ? 2 : 1) * LEAST_SHARE
            && share(changes, path, key, rule.against, i -> true) <= TOLERATED * share) {
          return rule.mode;
        }
      }
    }
    return plain;
  }

  /**
   * Whether a change is an applied dominant, which accounts for its foreign note. The tonic is one
   * only if it has just taken a seventh, and the dorian IV never is.
   */
  private static boolean isApplied(Changes changes, int change, int key) {
    if (!changes.isDominantOfNext(change)) {
      return false;
    }
    int degree = RootedCode.interval(key, changes.root(change));
    if (degree == 0) {
      return change > 0 && changes.root(change - 1) == changes.root(change);
    }
    return !KeyCode.isMinor(key) || degree != Changes.FOURTH;
  }

  /** The share of the time in a key at which any of some degrees sounds in a counted change. */
  private static double share(
      Changes changes, int[] path, int key, int degrees, IntPredicate counted) {
    double sounding = 0;
    double all = 0;
    for (int i = 0; i < path.length; i++) {
      if (path[i] == key) {
        all += changes.bars(i);
        if ((changes.degrees(i, key) & degrees) != 0 && counted.test(i)) {
          sounding += changes.bars(i);
        }
      }
    }
    return all == 0 ? 0 : sounding / all;
  }
}
