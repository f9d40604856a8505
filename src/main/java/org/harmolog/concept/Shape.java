package org.harmolog.concept;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A progression that is being built.
 *
 * @param before whether its first step is context, which may lie just outside a marked passage
 * @param after the same for its last
 */
record Shape(List<Shape.Step> steps, boolean before, boolean after) {
  static final Shape EMPTY = new Shape(List.of(), false, false);

  /** The evidence, in bits, that each of these needs beside that of the words. */
  private static final double STEP_BITS = 0.5;

  private static final double CONTEXT_BITS = 4;
  private static final double GAP_BITS = 4;
  private static final double LOCAL_KEY_BITS = 1.5;

  /** So many chords in a row that pass all the words. */
  record Step(List<Word> words, int least, int most) {
    static final Step ANY = new Step(List.of(), 1, 1);

    static Step of(Word word) {
      return new Step(List.of(word), 1, 1);
    }

    boolean has(Word.Part part) {
      for (Word word : words) {
        if (word.part() == part) {
          return true;
        }
      }
      return false;
    }

    /** A gap of several chords has no words, and a step that may be absent no melody. */
    boolean admits(Word word) {
      return most == 1 && !has(word.part()) && (least == 1 || word.part() != Word.Part.MELODY);
    }

    Step with(Word word) {
      List<Word> more = new ArrayList<>(words);
      more.add(word);
      more.sort(Comparator.comparing(Word::part));
      return new Step(more, least, most);
    }

    private String text() {
      String chord =
          (has(Word.Part.CHORD) ? "" : "?")
              + words.stream().map(Word::text).collect(Collectors.joining());
      if (least == most) {
        return least == 1 ? chord : chord + "{" + least + "}";
      }
      return words.isEmpty() ? chord + "{" + least + "," + most + "}" : "(" + chord + ")?";
    }

    private String said() {
      if (most > 1 && least == most) {
        return "any " + most + " chords";
      }
      if (most > 1) {
        return (least == 0 ? "up" : String.valueOf(least)) + " to " + most + " chords";
      }
      return (least == 0 ? "perhaps " : "")
          + Stream.concat(
                  has(Word.Part.CHORD) ? Stream.empty() : Stream.of("any chord"),
                  words.stream().map(Word::words))
              .collect(Collectors.joining(" "));
    }
  }

  /** The steps that lie within a passage. */
  List<Step> core() {
    return steps.subList(before ? 1 : 0, steps.size() - (after ? 1 : 0));
  }

  /** The fewest chords of its core. */
  int shortest() {
    int chords = 0;
    for (Step step : core()) {
      chords += step.least;
    }
    return chords;
  }

  /** How many more it may have. One step at most varies in length. */
  int stretch() {
    int chords = 0;
    for (Step step : steps) {
      chords += step.most - step.least;
    }
    return chords;
  }

  Word.From key() {
    for (Step step : steps) {
      for (Word word : step.words) {
        if (word.key() != Word.From.NONE) {
          return word.key();
        }
      }
    }
    return Word.From.NONE;
  }

  Shape replacing(int index, Step step) {
    List<Step> changed = new ArrayList<>(steps);
    changed.set(index, step);
    return new Shape(changed, before, after);
  }

  /** With more steps at one end, which are given from the inside outwards. */
  Shape extended(boolean atEnd, boolean asContext, Step... more) {
    List<Step> longer = new ArrayList<>(steps);
    for (Step step : more) {
      longer.add(atEnd ? longer.size() : 0, step);
    }
    return new Shape(longer, before || (asContext && !atEnd), after || (asContext && atEnd));
  }

  /** How unlikely it is before any passage has been seen. */
  double bits() {
    double bits =
        STEP_BITS * steps.size()
            + CONTEXT_BITS * (contexts() + (looksPastItsEnd() ? 1 : 0))
            + (stretch() > 0 ? GAP_BITS : 0)
            + (key() == Word.From.LOCAL ? LOCAL_KEY_BITS : 0);
    for (Step step : steps) {
      for (Word word : step.words) {
        bits += word.bits();
      }
    }
    return bits;
  }

  /** Motion from the last chord tells of the next, and so is context too. */
  boolean looksPastItsEnd() {
    return steps.get(steps.size() - 1).has(Word.Part.MOTION);
  }

  /** How far it is from naming just the chords of a passage of this length. */
  int distanceFrom(int chords) {
    return contexts()
        + chords
        - (int) core().stream().filter(step -> step.has(Word.Part.CHORD)).count();
  }

  private int contexts() {
    return steps.size() - core().size();
  }

  /**
   * Its chords and its signs. It counts no fewer chords than a passage has, since to leave one out
   * is no simpler than to write {@code ?} for it.
   */
  int size(int chords) {
    long signs =
        steps.stream()
            .flatMap(step -> step.words.stream())
            .filter(word -> word.part() != Word.Part.CHORD)
            .count();
    return Math.max(chords, core().size()) + contexts() + (int) signs;
  }

  String text() {
    return counted(steps).stream().map(Step::text).collect(Collectors.joining(" "));
  }

  String said() {
    return counted(steps).stream().map(Step::said).collect(Collectors.joining(", then "));
  }

  /** With each run of three or more chords of any kind as one step. */
  private static List<Step> counted(List<Step> steps) {
    List<Step> shown = new ArrayList<>();
    for (int at = 0; at < steps.size(); ) {
      int run = (int) steps.stream().skip(at).takeWhile(Step.ANY::equals).count();
      shown.add(run < 3 ? steps.get(at) : new Step(List.of(), run, run));
      at += run < 3 ? 1 : run;
    }
    return shown;
  }
}
