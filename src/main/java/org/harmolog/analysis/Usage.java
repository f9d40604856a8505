package org.harmolog.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harmolog.io.Numbers;
import org.harmolog.io.Prose;
import org.harmolog.music.Chord;
import org.harmolog.music.Style;
import org.harmolog.sequence.SequenceModel;
import org.harmolog.sequence.Words;

/**
 * How usual a chord is after those before it. Chords are named by their symbols: the counts know
 * only a degree and a kind, and a numeral made of those would differ from the analysis's.
 *
 * @param after the chords before it that the habit speaks of
 * @param echo after so many of the same chords the piece has played it before
 * @param progressions the titles of the named progressions that it is part of
 */
public record Usage(
    Chord chord,
    Style style,
    List<Chord> after,
    Optional<SequenceModel.Habit> habit,
    int echo,
    List<String> progressions) {
  /** From these shares on, a chord follows usually, often or sometimes. */
  private static final double USUALLY = 0.5;

  private static final double OFTEN = 0.2;
  private static final double SOMETIMES = 0.05;

  /** Of the chord at a place of a sequence, which is {@code shown} among an analysis's places. */
  static Usage of(
      SequenceModel model, List<Chord> chords, int place, Analysis analysis, int shown) {
    int[] codes = chords.stream().mapToInt(Words::chord).toArray();
    SequenceModel.Prediction prediction = model.after(codes, place, place);
    Optional<SequenceModel.Habit> habit = prediction.habit(codes[place]);
    int length = habit.map(SequenceModel.Habit::length).orElse(0);
    List<Chord> after = new ArrayList<>();
    for (int i = place - 1; after.size() < length; i--) {
      if (model.word(codes[i]) != model.word(codes[i + 1])) {
        after.add(0, chords.get(i));
      }
    }
    return new Usage(
        chords.get(place),
        analysis.style(),
        after,
        habit,
        prediction.echo(codes[place]),
        analysis.progressions().stream()
            .filter(own -> own.from() <= shown && shown < own.to())
            .map(Analysis.Progression::title)
            .toList());
  }

  /** A few words for each chord: how usual it is, and the progression that it makes. */
  public static List<String> brief(List<Usage> all) {
    List<String> clauses = new ArrayList<>();
    for (Usage own : all) {
      List<String> said = new ArrayList<>();
      own.habit.ifPresent(
          habit ->
              said.add(
                  own.follows(habit)
                      + (habit.count() == 0
                          ? ""
                          : " (" + Numbers.wholePercent(habit.share()) + " of the time)")));
      own.echoed().ifPresent(said::add);
      own.named().limit(1).forEach(said::add);
      if (!said.isEmpty()) {
        clauses.add(own.chord + " " + Prose.list(said));
      }
    }
    return clauses;
  }

  /** All that is known of each chord, with the counts. */
  public static List<String> counted(List<Usage> all) {
    return all.stream()
        .flatMap(
            own ->
                Stream.of(own.counted().stream(), own.echoed().stream(), own.named())
                    .flatMap(Function.identity())
                    .map(clause -> own.chord + " " + clause))
        .toList();
  }

  Optional<String> counted() {
    return habit.map(
        own ->
            String.format(
                Locale.ROOT,
                "%s in %s (%s of the time: %,d of %,d)",
                follows(own),
                style,
                Numbers.wholePercent(own.share()),
                own.count(),
                own.cases()));
  }

  Optional<String> echoed() {
    return echo > 1
        ? Optional.of("came after the same " + echo + " chords earlier in this piece")
        : Optional.empty();
  }

  Stream<String> named() {
    return progressions.stream().map(title -> "is part of " + title);
  }

  /** The chords before it, as a chart has them. */
  String run() {
    return after.stream().map(Chord::toString).collect(Collectors.joining(" "));
  }

  private String follows(SequenceModel.Habit own) {
    return frequency(own) + " follows " + run();
  }

  private static String frequency(SequenceModel.Habit own) {
    if (own.share() >= USUALLY) {
      return "usually";
    }
    if (own.share() >= OFTEN) {
      return "often";
    }
    if (own.share() >= SOMETIMES) {
      return "sometimes";
    }
    return own.count() > 0 ? "rarely" : "hardly ever";
  }
}
