package org.harmolog;

import java.util.List;
import java.util.Optional;
import org.harmolog.explain.Claim;
import org.harmolog.learn.classify.Contrast;
import org.harmolog.music.Chord;
import org.harmolog.music.Passage;

/** Why a piece is not of some class, and the changes of chord that make it so. */
public final class Reharmonisation {
  private final Contrast contrast;

  Reharmonisation(Contrast contrast) {
    this.contrast = contrast;
  }

  /**
   * One substitution.
   *
   * @param places where it is made: once, or wherever the passage recurs
   * @param from the chord as it was
   * @param to the chord that takes its place
   * @param words what is done, such as "add a seventh"
   */
  public record Substitution(List<Passage> places, Chord from, Chord to, String words) {}

  /**
   * {@return what the rules say of the piece as it is} Weighted rules give their reasons against
   * the class that was asked for.
   */
  public Classification original() {
    return new Classification(contrast.prediction());
  }

  /** {@return typical rules for the class that the piece lacks} */
  public List<Claim> missing() {
    return contrast.missing();
  }

  /** {@return the changes, which are none if the piece is of the class already or none will do} */
  public List<Substitution> substitutions() {
    return contrast.changes().stream()
        .map(
            change ->
                new Substitution(
                    List.copyOf(change.places()), change.from(), change.to(), change.words()))
        .toList();
  }

  /** {@return the piece after the changes, and what the rules say of it} */
  public Optional<Classification> revised() {
    return contrast.revised().map(Classification::new);
  }
}
