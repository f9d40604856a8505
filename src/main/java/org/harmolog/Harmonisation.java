package org.harmolog;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.harmolog.explain.Claim;
import org.harmolog.harmonize.versions.MelodyVersion;
import org.harmolog.harmonize.versions.MelodyVersions;
import org.harmolog.music.Chord;
import org.harmolog.music.Piece;
import org.harmolog.music.Style;
import org.harmolog.workspace.HarmonyService;

/**
 * One version of the chords for a melody, from which the others can be had. It serves the thread of
 * its {@link Harmolog}.
 */
public final class Harmonisation {
  private final HarmonyService service;
  private final MelodyVersions versions;
  private final MelodyVersion version;

  Harmonisation(HarmonyService service, MelodyVersions versions, MelodyVersion version) {
    this.service = service;
    this.versions = versions;
    this.version = version;
  }

  /**
   * {@return the melody with its new chords, which can be written, searched and analysed as any
   * piece can}
   */
  public Piece piece() {
    return version.piece();
  }

  /** {@return which version it is: best, plain, rich, or other1 to other5} */
  public String name() {
    return version.name();
  }

  /** {@return the style, as it was given or guessed} */
  public Style style() {
    return version.harmonised().style();
  }

  /** {@return its log score, with a part for each term and for each weighted rule of the user} */
  public Claim score() {
    return version.score();
  }

  /**
   * {@return each place where it departs from the lead sheet, or none if it began from no chords}
   * The places are in {@link #piece}.
   */
  public List<Reharmonisation.Substitution> substitutions() {
    return version.substitutes().stream()
        .map(
            own ->
                new Reharmonisation.Substitution(
                    List.of(own.place()), own.from(), own.to(), own.words()))
        .toList();
  }

  /**
   * {@return another version of the same melody, under the same options}
   *
   * @param name one of those that {@link #name} gives
   * @throws IllegalArgumentException for any other name
   */
  public Harmonisation version(String name) {
    return new Harmonisation(service, versions, HarmologException.guard(() -> versions.get(name)));
  }

  /**
   * {@return versions of which any two have other roots in a fifth of their bars or more, from
   * plain to rich}
   *
   * @param count the most that are wanted
   */
  public List<Harmonisation> versions(int count) {
    return HarmologException.guard(() -> versions.differing(count)).stream()
        .map(own -> new Harmonisation(service, versions, own))
        .toList();
  }

  /**
   * {@return why it has one of its chords, and why not the strongest rival on another root}
   *
   * @param index the index of a chord of {@link #piece} that is no silence, counted from 0
   */
  public Explanation explain(int index) {
    return explain(index, Optional.empty());
  }

  /**
   * {@return the same against a rival of your choice}
   *
   * @param index the index, counted from 0
   * @param instead the rival
   */
  public Explanation explain(int index, Chord instead) {
    return explain(index, Optional.of(instead));
  }

  private Explanation explain(int index, Optional<Chord> instead) {
    if (!piece().chord(Objects.checkIndex(index, piece().size())).hasRoot()
        || instead.filter(chord -> !chord.hasRoot()).isPresent()) {
      throw new IllegalArgumentException("silence and unknown chords have no reasons to give");
    }
    return HarmologException.guard(
        () -> new Explanation(service.explain(versions, version, index, instead)));
  }
}
