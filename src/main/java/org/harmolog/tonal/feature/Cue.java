package org.harmolog.tonal.feature;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.harmolog.prolog.term.Expect;

/**
 * A kind of evidence. A feature is a cue, one of its cases, and up to three chords by their kinds
 * and the intervals between their roots. Its weight depends on the degree that the first of them
 * has in a key. {@code prolog/keys.pl} puts each cue in words.
 */
@SuppressWarnings("ImmutableEnumChecker") // Neither a level nor a list of cases ever changes.
public enum Cue {
  // For the key at one chord.
  CHORD(Shape.CATEGORY),
  LENGTH(Shape.CATEGORY, Cases.LENGTHS),
  TONE(Shape.NOTE),
  BASS(Shape.CLASS, Cases.INVERSIONS),
  SPELLING(Shape.CLASS, List.of("far_flat", "flat", "sharp", "far_sharp")),
  PLACE(Shape.CLASS, Cases.PLACES),
  PHRASE(Shape.CLASS, List.of("first", "last", "opens_section", "closes_section")),
  STRESS(Shape.CLASS, List.of("shorter", "longer")),
  AFTER(Shape.CATEGORY),
  BEFORE(Shape.CATEGORY),
  BASS_MOTION(Shape.CLASS, Cases.INVERSION_PAIRS),
  ARRIVAL(Shape.CLASS, Cases.PLACES),
  ENDS_THREE(Shape.CLASS),
  INSIDE_THREE(Shape.CLASS),
  BEGINS_THREE(Shape.CLASS),
  AHEAD(Shape.CLASS),
  BEHIND(Shape.CLASS),
  HOME(Shape.CLASS, List.of("within", "first", "last")),
  CONFIRMED(Shape.CLASS, KeyCadences.WITH_SEQUELS),
  AFTER_CADENCE(Shape.CLASS, KeyCadences.NAMES),
  CONFIRMED_TWICE(Shape.CLASS, List.of("old_notes", "new_note")),
  APART(Shape.CLASS, Cases.HELD),
  PLAN_START(Shape.CLASS, KeyPlans.NAMES),
  PLAN_END(Shape.CLASS, KeyPlans.NAMES),
  HOME_AT_START(Shape.CLASS, KeyPlans.NAMES),
  HOME_AT_END(Shape.CLASS, KeyPlans.NAMES),
  ECHO(Shape.CLASS, KeyRepeats.NAMES),

  // For a change of key.
  MODULATION(Shape.CLASS),
  BOUNDARY(
      Shape.NONE,
      List.of("section", "four_bars", "bar_line", "inside_bar", "after_long", "home_known")),
  ENTERS(Shape.CLASS),
  LEAVES(Shape.CLASS),
  PLAN_CHANGE(Shape.NONE, KeyPlans.NAMES),
  REPEAT_CHANGE(Shape.NONE, KeyRepeats.WITH_PLACES),

  // For the home key. The first nine are those of format 1.
  FIT(Shape.CLASS),
  PRESENT(Shape.CLASS),
  OPENING(Shape.CLASS),
  CLOSING(Shape.CLASS),
  LAST_REST(Shape.CLASS),
  SECTION_START(Shape.CLASS),
  MOTION(Shape.CLASS),
  FIRST_MOTION(Shape.CLASS),
  LAST_MOTION(Shape.CLASS),
  EXACT_FIT(Shape.CATEGORY),
  EXACT_OPENING(Shape.CATEGORY, Cases.SIZES),
  EXACT_CLOSING(Shape.CATEGORY, Cases.SIZES),
  SECTION_END(Shape.CLASS),
  PHRASE_START(Shape.CLASS),
  PHRASE_END(Shape.CLASS),
  LONGEST(Shape.CLASS, Cases.SIZES),
  BASS_FIT(Shape.NOTE),
  SCALE(Shape.NOTE, Cases.SIZES),
  THREE(Shape.CLASS),
  STAY(Shape.CLASS, Cases.SIZES),
  FIRST_KEY(Shape.CLASS, Cases.SIZES),
  LAST_KEY(Shape.CLASS, Cases.SIZES),
  EARLY(Shape.CLASS),
  LATE(Shape.CLASS),
  EARLY_KEY(Shape.CLASS),
  PEDAL(Shape.NOTE),
  INVERTED(Shape.CLASS, Cases.INVERSIONS),
  LANDING(Shape.CLASS, Cases.PLACES),
  HELD(Shape.CLASS),
  ROOT(Shape.NOTE, Cases.SIZES),
  VAMP(Shape.CLASS, Cases.SIZES),
  PLAN(Shape.CLASS, KeyPlans.NAMES),
  PLAN_ENDS(Shape.CLASS, KeyPlans.NAMES),
  ONE_SCALE(Shape.CLASS, List.of("alone", "opening", "closing"));

  /** What the chords of a cue's features are. */
  public enum Shape {
    CATEGORY,
    CLASS,
    NOTE,
    NONE
  }

  private static final class Cases {
    static final List<String> LENGTHS = List.of("under_a_bar", "one_bar", "two_bars", "four_bars");
    static final List<String> HELD =
        ChordKinds.FACTS.of("key_held_", 2).stream().map(fact -> Expect.text(fact.arg(0))).toList();
    static final List<String> INVERSIONS = ChordKinds.INVERSIONS;
    static final List<String> INVERSION_PAIRS =
        INVERSIONS.stream()
            .flatMap(first -> INVERSIONS.stream().map(second -> first + "_" + second))
            .toList();
    static final List<String> PLACES =
        List.of("weak_beat", "half_bar", "even_bar", "third_bar", "first_bar");
    static final List<String> SIZES = List.of("fragment", "phrase", "section", "piece");
  }

  private final Shape shape;
  private final List<String> cases;

  Cue(Shape shape) {
    this(shape, List.of(""));
  }

  Cue(Shape shape, List<String> cases) {
    this.shape = shape;
    this.cases = cases;
  }

  public Shape shape() {
    return shape;
  }

  /** The names of its cases. A cue with only one has the empty name. */
  public List<String> cases() {
    return cases;
  }

  /** Whether it speaks of the home key, and not of local keys. */
  public boolean isForHome() {
    return compareTo(FIT) >= 0;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * Whether it tells a short piece from a long one, or speaks of a piece's own plan and repeats.
   */
  public boolean isOfShortPieces() {
    return cases.equals(Cases.SIZES)
        || cases.equals(KeyPlans.NAMES)
        || Set.of(ONE_SCALE, ECHO, REPEAT_CHANGE, CONFIRMED_TWICE).contains(this);
  }
}
