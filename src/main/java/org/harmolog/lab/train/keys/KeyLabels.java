package org.harmolog.lab.train.keys;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.stream.IntStream;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Key;
import org.harmolog.music.Mode;
import org.harmolog.music.Piece;
import org.harmolog.music.Style;
import org.harmolog.theory.KeyCode;
import org.harmolog.theory.RootedCode;
import org.harmolog.tonal.feature.Changes;
import org.harmolog.tonal.feature.ChordKinds;
import org.harmolog.tonal.feature.KeyAnchors;

/**
 * The keys that each change of a training piece may be in, as a bit for each {@link KeyCode}. An
 * analysis marks them exactly. A chart states only its home key, and its modulations are labelled
 * by the rules of {@code prolog/keys.pl}, which leave open what they cannot tell.
 */
final class KeyLabels {
  static final int ANY = (1 << KeyCode.COUNT) - 1;

  /** A passage is judged foreign to the home key by the changes within this reach. */
  private static final int REACH = 3;

  /**
   * A tonic chord's third settles an unstated mode if it sounds for this share of that chord's
   * time.
   */
  private static final double DECISIVE = 0.75;

  /** The minor and the major third, as bits. A power chord has neither, and tells no mode. */
  private static final int THIRDS = 1 << 3 | 1 << 4;

  private KeyLabels() {}

  /**
   * The home key, or both keys on its tonic if no mode is stated and the tonic chord does not tell.
   */
  static int home(Changes changes) {
    HomeKey stated = changes.piece().homeKey();
    if (stated.origin() == HomeKey.Origin.GIVEN && stated.key().isPresent()) {
      return 1 << changes.relative(stated.key().get());
    }
    int major = changes.relative(new Key(requireNonNull(stated.tonic()), Mode.MAJOR));
    double all = 0;
    double minorTime = 0;
    for (int i = 0; i < changes.size(); i++) {
      if (changes.root(i) == RootedCode.root(major) && (changes.degrees(i, major) & THIRDS) != 0) {
        all += changes.bars(i);
        minorTime += changes.kind(i).chordClass() == ChordKinds.MINOR ? changes.bars(i) : 0;
      }
    }
    int asMajor = all > 0 && minorTime >= DECISIVE * all ? 0 : 1 << major;
    int asMinor = all > 0 && all - minorTime >= DECISIVE * all ? 0 : 1 << KeyCode.of(major, true);
    return asMajor | asMinor;
  }

  static int[] local(Changes changes, Style style) {
    int home = home(changes);
    Piece piece = changes.piece();
    if (IntStream.range(0, piece.size()).anyMatch(i -> piece.place(i).localKey() != null)) {
      return IntStream.range(0, changes.size())
          .map(
              i ->
                  Optional.ofNullable(piece.place(changes.index(i)).localKey())
                      .map(key -> 1 << changes.relative(key))
                      .orElse(home))
          .toArray();
    }
    int homeKey = Integer.numberOfTrailingZeros(home);
    int[] anchored = KeyAnchors.of(changes, style, homeKey);
    return IntStream.range(0, anchored.length)
        .map(i -> anchored[i] >= 0 ? 1 << anchored[i] : between(changes, anchored, i, home))
        .toArray();
  }

  /**
   * A change that no rule labels is at home, unless it has not yet left the key before it or
   * already belongs to the one after it. In a foreign passage it may be in any key.
   */
  private static int between(Changes changes, int[] anchored, int i, int home) {
    int homeKey = Integer.numberOfTrailingZeros(home);
    int before = neighbour(changes, anchored, i, -1);
    int after = neighbour(changes, anchored, i, 1);
    if (before >= 0 && before == after) {
      return 1 << before;
    }
    int from = Math.max(0, i - REACH);
    int to = Math.min(changes.size(), i + REACH + 1);
    if (3
            * IntStream.range(from, to)
                .filter(j -> KeyAnchors.fitsEitherMode(changes, j, homeKey))
                .count()
        < to - from) {
      return ANY;
    }
    int near = (before >= 0 ? 1 << before : 0) | (after >= 0 ? 1 << after : 0);
    return near != 0 && !KeyAnchors.fits(changes, i, homeKey) ? near : near | home;
  }

  /**
   * The nearest labelled key in a direction, if every change up to it lies in its scale; else -1.
   */
  private static int neighbour(Changes changes, int[] anchored, int i, int direction) {
    int at = i;
    while (at >= 0 && at < anchored.length && anchored[at] < 0) {
      at += direction;
    }
    if (at < 0 || at == anchored.length) {
      return -1;
    }
    int key = anchored[at];
    return IntStream.rangeClosed(Math.min(i, at), Math.max(i, at))
            .allMatch(j -> anchored[j] >= 0 || KeyAnchors.fits(changes, j, key))
        ? key
        : -1;
  }
}
