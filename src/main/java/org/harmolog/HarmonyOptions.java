package org.harmolog;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.harmolog.harmonize.versions.Wishes;
import org.harmolog.music.Key;
import org.harmolog.music.Style;
import org.harmolog.workspace.Workspace;

/**
 * What is asked of a harmonisation, as the options of {@code harmonize} have it. It is immutable.
 */
public final class HarmonyOptions {
  /** The style and the key are guessed, and a lead sheet's chords are the starting point. */
  public static final HarmonyOptions DEFAULT =
      new HarmonyOptions(Optional.empty(), Optional.empty(), List.of(), false, Steering.NONE);

  private final Optional<Style> style;
  private final Optional<Key> key;
  private final List<String> holds;
  private final boolean afresh;
  private final Steering rules;

  private HarmonyOptions(
      Optional<Style> style,
      Optional<Key> key,
      List<String> holds,
      boolean afresh,
      Steering rules) {
    this.style = style;
    this.key = key;
    this.holds = holds;
    this.afresh = afresh;
    this.rules = rules;
  }

  /**
   * {@return these options, in a style}
   *
   * @param given the style
   */
  public HarmonyOptions withStyle(Style given) {
    return new HarmonyOptions(Optional.of(given), key, holds, afresh, rules);
  }

  /**
   * {@return these options, in a key}
   *
   * @param given the home key
   */
  public HarmonyOptions withKey(Key given) {
    return new HarmonyOptions(style, Optional.of(given), holds, afresh, rules);
  }

  /**
   * {@return these options, with one more chord held}
   *
   * @param hold such as {@code 4=G7}, {@code 8:3=C}, or {@code 1-4} for the lead sheet's own chords
   */
  public HarmonyOptions holding(String hold) {
    return new HarmonyOptions(
        style, key, Stream.concat(holds.stream(), Stream.of(hold)).toList(), afresh, rules);
  }

  /** {@return these options, by which a lead sheet's chords count only where they are held} */
  public HarmonyOptions afresh() {
    return new HarmonyOptions(style, key, holds, true, rules);
  }

  /**
   * {@return these options, under a user's rules}
   *
   * @param steering the rules, in the place of any before
   */
  public HarmonyOptions withRules(Steering steering) {
    return new HarmonyOptions(style, key, holds, afresh, steering);
  }

  Wishes in(Workspace workspace) {
    return new Wishes(
        style, key, holds, afresh, workspace.steering().rules(rules.texts(workspace), style));
  }
}
