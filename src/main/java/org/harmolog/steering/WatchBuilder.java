package org.harmolog.steering;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.harmolog.io.InputException;
import org.harmolog.music.Chord;
import org.harmolog.music.Piece;
import org.harmolog.pattern.Patterns;
import org.harmolog.pattern.compile.Automaton;
import org.harmolog.pattern.table.EncodedChanges;
import org.harmolog.theory.NoteWords;

/** Compiles a user's patterns for the changes that some candidates can make. */
final class WatchBuilder {
  private final UserRules rules;
  private final Piece outline;
  private final List<List<Chord>> candidates;

  WatchBuilder(UserRules rules, Piece outline, List<List<Chord>> candidates) {
    this.rules = rules;
    this.outline = outline;
    this.candidates = candidates;
  }

  /** Whether a pattern asks how long a chord lasts shows only when it is compiled. */
  Watch build() {
    boolean voiced =
        rules.patterns().stream()
            .anyMatch(rule -> NoteWords.areUsed(rules.prolog(), rule.pattern()));
    if (voiced) {
      return watch(outline.hasNotes() ? Runs.Depth.NOTES : Runs.Depth.TIMING).orElseThrow();
    }
    return watch(Runs.Depth.CHORDS).or(() -> watch(Runs.Depth.TIMING)).orElseThrow();
  }

  private Optional<Watch> watch(Runs.Depth depth) {
    Runs runs = new Runs(outline, candidates, depth, true);
    EncodedChanges changes = runs.encoded();
    Patterns patterns = rules.over(changes, runs.count());
    List<Monitor> monitors = new ArrayList<>();
    for (UserRule rule : rules.patterns()) {
      if (NoteWords.readForm(rules.prolog(), rule.pattern())) {
        throw refusal(
            rule,
            "it asks about the form of the whole piece, which is not known until the chords are chosen");
      }
      Automaton automaton =
          patterns
              .automaton(rule.body())
              .orElseThrow(
                  () ->
                      refusal(
                          rule,
                          "it cannot be compiled; a rule may loop, but may not nest itself, have effects, or compare more than a few chords at once"));
      EncodedChanges own = patterns.changesFor(rule.body());
      Monitor monitor =
          new Monitor(
              rule,
              automaton,
              IntStream.range(0, runs.count()).map(run -> own.of(run)[0]).toArray());
      if (monitor.matchesNothing()) {
        throw refusal(rule, "it matches where there is no chord at all");
      }
      monitors.add(monitor);
    }
    return depth == Runs.Depth.CHORDS && changes.timingWasRead()
        ? Optional.empty()
        : Optional.of(new Watch(monitors, runs));
  }

  private static InputException refusal(UserRule rule, String cause) {
    return new InputException(rule.toString(), 0, cause);
  }
}
