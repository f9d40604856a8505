package org.harmolog.steering;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.music.Chord;
import org.harmolog.music.Corpus;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.harmolog.pattern.Patterns;
import org.harmolog.pattern.table.EncodedChanges;
import org.harmolog.prolog.Prolog;
import org.harmolog.theory.PieceNumbers;
import org.jspecify.annotations.Nullable;

/** The rules that a user gives for one choice of chords. It serves one thread. */
public final class UserRules {
  public static final UserRules NONE = new UserRules(null, List.of(), List.of());

  /** What the name of a rule's term begins with, so that it is told from the models' terms. */
  public static final String TERM = "your rule ";

  private final @Nullable KnowledgeBase base;
  private final List<UserRule> patterns;
  private final List<PlaceRule> placed;

  private UserRules(@Nullable KnowledgeBase base, List<UserRule> patterns, List<PlaceRule> placed) {
    this.base = base;
    this.patterns = List.copyOf(patterns);
    this.placed = List.copyOf(placed);
  }

  /** Progressions that must occur and that must not, with the non-terminals that a base knows. */
  public static UserRules of(KnowledgeBase base, List<String> required, List<String> forbidden) {
    return new UserRules(
        base,
        Stream.concat(
                required.stream()
                    .map(text -> UserRule.parse(base, text, UserRule.Force.REQUIRED, 0)),
                forbidden.stream()
                    .map(text -> UserRule.parse(base, text, UserRule.Force.FORBIDDEN, 0)))
            .toList(),
        List.of());
  }

  /** These rules and more. {@link #NONE} can take no patterns, since it has no knowledge base. */
  public UserRules with(List<UserRule> morePatterns, List<PlaceRule> morePlaced) {
    return new UserRules(
        base,
        Stream.concat(patterns.stream(), morePatterns.stream()).toList(),
        Stream.concat(placed.stream(), morePlaced.stream()).toList());
  }

  /** The same without some of the patterns. */
  public UserRules only(Predicate<UserRule> kept) {
    return new UserRules(base, patterns.stream().filter(kept).toList(), placed);
  }

  public List<UserRule> patterns() {
    return patterns;
  }

  public List<PlaceRule> placed() {
    return placed;
  }

  public boolean isEmpty() {
    return patterns.isEmpty() && placed.isEmpty();
  }

  public boolean areHard() {
    return !hard().isEmpty();
  }

  /** The hard patterns and the hard rules about places. Each names itself as a message would. */
  public List<Object> hard() {
    return Stream.<Object>concat(
            patterns.stream().filter(UserRule::isHard), placed.stream().filter(PlaceRule::isHard))
        .toList();
  }

  /** Just those of the rules that are listed. */
  public UserRules among(List<Object> kept) {
    return new UserRules(
        base,
        patterns.stream().filter(kept::contains).toList(),
        placed.stream().filter(kept::contains).toList());
  }

  /** The hard rules that a piece that has its keys does not obey. */
  public List<Object> broken(Piece piece) {
    List<Object> broken = new ArrayList<>();
    only(UserRule::isHard)
        .matches(piece)
        .forEach(
            (rule, found) -> {
              if (rule.score(found.size()) != 0) {
                broken.add(rule);
              }
            });
    placed.stream().filter(rule -> rule.isHard() && rule.total(piece) != 0).forEach(broken::add);
    return broken;
  }

  /** Where each pattern matches in a piece that has its keys, as {@code find} would say. */
  public Map<UserRule, List<Passage>> matches(Piece piece) {
    Map<UserRule, List<Passage>> all = new LinkedHashMap<>();
    if (!patterns.isEmpty()) {
      EncodedChanges changes = new EncodedChanges(new Corpus(piece.title(), List.of(piece)));
      Patterns scanners = over(changes, 1);
      for (UserRule rule : patterns) {
        all.put(rule, matches(rule, scanners.scanner(rule.pattern()), changes));
      }
    }
    return all;
  }

  private static List<Passage> matches(
      UserRule rule, org.harmolog.pattern.Scanner scanner, EncodedChanges changes) {
    List<Passage> found = new ArrayList<>();
    int earliest = rule.fromStart() ? changes.firstSounding(0) : 0;
    int latest = rule.fromStart() ? earliest : changes.of(0).length - 1;
    scanner.scan(0);
    for (int start = scanner.nextStart(earliest);
        start >= 0 && start <= latest;
        start = scanner.nextStart(start + 1)) {
      found.add(changes.passage(0, start, Math.max(start + 1, scanner.firstEnd(start))));
    }
    return found;
  }

  /** Whether a piece that has its keys obeys every hard rule. */
  public boolean allow(Piece piece) {
    return broken(piece).isEmpty();
  }

  /**
   * What each weighted rule adds to the score of a piece, under {@link #TERM} and its name. The
   * piece must have a chord for each place at which one was chosen.
   */
  public Map<String, Double> terms(Piece piece) {
    Map<String, Double> terms = new LinkedHashMap<>();
    only(rule -> !rule.isHard())
        .matches(piece)
        .forEach(
            (rule, found) ->
                terms.merge(TERM + rule.name(), rule.score(found.size()), Double::sum));
    placed.stream()
        .filter(rule -> !rule.isHard())
        .forEach(rule -> terms.merge(TERM + rule.name(), rule.total(piece), Double::sum));
    terms.values().removeIf(share -> share == 0);
    return terms;
  }

  /** The patterns, ready to follow any sequence of some candidates at the places of an outline. */
  public Watch watch(Piece outline, List<List<Chord>> candidates) {
    return patterns.isEmpty()
        ? new Watch(List.of(), new Runs(outline, candidates, Runs.Depth.CHORDS, false))
        : new WatchBuilder(this, outline, candidates).build();
  }

  Prolog prolog() {
    return Objects.requireNonNull(base).prolog();
  }

  Patterns over(EncodedChanges changes, int pieces) {
    return Objects.requireNonNull(base).patternsOver(changes, PieceNumbers.from(1, pieces));
  }
}
