package org.harmolog;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.harmolog.analysis.ChordExplanation;
import org.harmolog.explain.Claim;
import org.harmolog.harmonize.versions.VersionReason;
import org.harmolog.music.Chord;
import org.harmolog.recognize.Comparison;
import org.harmolog.workspace.AnalysisService;
import org.harmolog.workspace.TranscriptionService;

/** Why a chord is where it is, and why not another. */
public final class Explanation {
  private final Chord chord;
  private final List<String> plain;
  private final List<String> sentences;
  private final Optional<Chord> rival;
  private final Optional<Claim> margin;
  private final List<Claim> keyReasons;

  Explanation(ChordExplanation parsed) {
    chord = parsed.reading().chord();
    plain = List.copyOf(parsed.plain());
    sentences = List.copyOf(parsed.sentences());
    rival = parsed.rival().map(other -> other.reading().chord());
    margin = parsed.rival().map(ChordExplanation.Rival::margin);
    keyReasons = parsed.keys();
  }

  Explanation(TranscriptionService.Explained explained, AnalysisService analysis) {
    plain = List.copyOf(analysis.plain(explained));
    Comparison heard = explained.comparison();
    chord = heard.chord();
    sentences =
        Stream.concat(
                heard.remarks().stream(),
                explained.key().stream().flatMap(key -> key.remarks().stream()))
            .toList();
    rival = Optional.of(heard.rival());
    margin = Optional.of(heard.margin());
    keyReasons =
        explained.key().stream()
            .map(key -> Claim.sum(key.key() + " against " + key.rival(), key.margin().parts()))
            .toList();
  }

  Explanation(VersionReason reason) {
    chord = reason.chord();
    plain = reason.plain();
    sentences = plain;
    rival = reason.rival().map(VersionReason.Rival::chord);
    margin = reason.rival().map(VersionReason.Rival::margin);
    keyReasons = List.of();
  }

  /** {@return the chord that is explained} */
  public Chord chord() {
    return chord;
  }

  /**
   * {@return a few lines that could be read aloud} They say what the chord is, where it goes, how
   * it compares with the rival, and how sure that is.
   */
  public List<String> plain() {
    return plain;
  }

  /** {@return all that there is to say of it, for a musician} */
  public List<String> sentences() {
    return sentences;
  }

  /**
   * {@return the chord that it is compared with: the one that was named, or else the strongest, if
   * there is any}
   */
  public Optional<Chord> rival() {
    return rival;
  }

  /**
   * {@return by how much it beats the rival, with a part for each term of the score} It is below 0
   * if the rival is the better.
   */
  public Optional<Claim> margin() {
    return margin;
  }

  /**
   * {@return by how much an estimated home key beats the runner-up, and then a local key the home
   * key, each with its terms}
   */
  public List<Claim> keyReasons() {
    return keyReasons;
  }

  @Override
  public String toString() {
    return String.join(" ", sentences);
  }
}
