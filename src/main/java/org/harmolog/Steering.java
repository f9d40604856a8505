package org.harmolog;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.harmolog.io.TextFile;
import org.harmolog.steering.UserRules;
import org.harmolog.workspace.Workspace;
import org.harmolog.workspace.argument.RuleTexts;

/**
 * A user's own rules for a choice of chords: what {@code --require}, {@code --forbid}, {@code
 * --rules} and {@code --towards} give on the command line. It is immutable, and serves any {@link
 * Harmolog}. The rules are read when they are used.
 */
public final class Steering {
  /** No rules, to which the methods add. */
  public static final Steering NONE =
      new Steering(List.of(), List.of(), List.of(), Optional.empty(), 1);

  private final List<String> required;
  private final List<String> forbidden;
  private final List<Function<Workspace, TextFile>> files;
  private final Optional<String> towards;
  private final double strength;

  private Steering(
      List<String> required,
      List<String> forbidden,
      List<Function<Workspace, TextFile>> files,
      Optional<String> towards,
      double strength) {
    this.strength = strength;
    this.required = required;
    this.forbidden = forbidden;
    this.files = files;
    this.towards = towards;
  }

  /**
   * {@return these rules, and that a progression must occur}
   *
   * @param progression in the notation of {@code find}
   */
  public Steering require(String progression) {
    return new Steering(plus(required, progression), forbidden, files, towards, strength);
  }

  /**
   * {@return these rules, and that a progression must not occur}
   *
   * @param progression in the notation of {@code find}
   */
  public Steering forbid(String progression) {
    return new Steering(required, plus(forbidden, progression), files, towards, strength);
  }

  /**
   * {@return these rules, and those of a file}
   *
   * @param file weighted progressions, Prolog, Markov logic, or rules that were learned
   */
  public Steering file(Path file) {
    return new Steering(
        required, forbidden, plus(files, workspace -> workspace.text(file)), towards, strength);
  }

  /**
   * {@return these rules, and those of a text}
   *
   * @param rules what such a file holds, such as {@code 1.5 ii V I} or a {@link Rules#program}
   */
  public Steering text(String rules) {
    TextFile text = TextFile.of("rules", rules);
    return new Steering(required, forbidden, plus(files, workspace -> text), towards, strength);
  }

  /**
   * {@return these rules, of which the learned ones steer to one class}
   *
   * @param label the class, such as a composer
   */
  public Steering towards(String label) {
    return new Steering(required, forbidden, files, Optional.of(label), strength);
  }

  /**
   * {@return these rules, with all their weights multiplied}
   *
   * @param factor above 0; the usual is 1
   */
  public Steering strength(double factor) {
    return new Steering(required, forbidden, files, towards, factor);
  }

  private static <T> List<T> plus(List<T> items, T item) {
    return Stream.concat(items.stream(), Stream.of(Objects.requireNonNull(item))).toList();
  }

  RuleTexts texts(Workspace workspace) {
    return new RuleTexts(
        required,
        forbidden,
        files.stream().map(file -> file.apply(workspace)).toList(),
        towards,
        strength);
  }

  UserRules in(Workspace workspace) {
    return workspace.steering().rules(texts(workspace));
  }
}
