package org.harmolog;

import static org.harmolog.HarmologException.guard;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.harmolog.explain.Finding;
import org.harmolog.io.TextFile;
import org.harmolog.music.Key;
import org.harmolog.music.Piece;
import org.harmolog.workspace.CheckService;
import org.harmolog.workspace.Workspace;

/**
 * Marks exercises as {@code check} does, by the shipped rules and those that its {@link Harmolog}
 * has consulted.
 *
 * <pre>{@code
 * Piece exercise = harmolog.read(Path.of("exercise.musicxml")).piece(0);
 * List<Finding> found = harmolog.marking().with("overlap").check(exercise, "C: I IV | V7 | I");
 * }</pre>
 */
public final class Marking {
  private final Workspace workspace;
  private final Map<String, Boolean> switches;
  private final Optional<Key> key;

  Marking(Workspace workspace, Map<String, Boolean> switches, Optional<Key> key) {
    this.workspace = workspace;
    this.switches = switches;
    this.key = key;
  }

  /**
   * {@return this with a rule switched on}
   *
   * @param rule its name, or {@code all}
   */
  public Marking with(String rule) {
    return switched(rule, true);
  }

  /**
   * {@return this with a rule switched off}
   *
   * @param rule its name, or {@code all}
   */
  public Marking without(String rule) {
    return switched(rule, false);
  }

  private Marking switched(String rule, boolean on) {
    Map<String, Boolean> more = new LinkedHashMap<>(rule.equals("all") ? Map.of() : switches);
    more.put(rule, on);
    return new Marking(workspace, more, key);
  }

  /**
   * {@return this for exercises whose key is known}
   *
   * @param home the key
   */
  public Marking in(Key home) {
    return new Marking(workspace, switches, Optional.of(home));
  }

  /** {@return whether each rule is on, by its name} */
  public Map<String, Boolean> rules() {
    Map<String, Boolean> rules = new LinkedHashMap<>();
    guard(() -> workspace.checks().rules(switches))
        .lines()
        .forEach(line -> rules.put(line.name(), line.on()));
    return rules;
  }

  /**
   * {@return the faults of its part-writing, and of any numerals in its score, in the order of the
   * music}
   *
   * @param exercise a piece that has notes
   */
  public List<Finding> check(Piece exercise) {
    return check(exercise, CheckService::inScore);
  }

  /**
   * {@return the same with the numerals of a file}
   *
   * @param exercise a piece that has notes
   * @param analysis RomanText, a DCML table, numerals in a row, or a score that has numerals
   */
  public List<Finding> check(Piece exercise, Path analysis) {
    return check(exercise, checks -> checks.file(analysis));
  }

  /**
   * {@return the same with the numerals of a text}
   *
   * @param exercise a piece that has notes
   * @param numerals a row such as {@code C: I IV | V7 | I}, RomanText or a DCML table
   */
  public List<Finding> check(Piece exercise, String numerals) {
    return check(exercise, checks -> checks.text(TextFile.of("numerals", numerals)));
  }

  private List<Finding> check(
      Piece exercise, Function<CheckService, CheckService.Against> against) {
    CheckService checks = workspace.checks();
    return guard(
        () ->
            checks.check(exercise, key, against.apply(checks), checks.rules(switches)).findings());
  }
}
