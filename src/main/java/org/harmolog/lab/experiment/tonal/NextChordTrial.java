package org.harmolog.lab.experiment.tonal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.analysis.Analysis;
import org.harmolog.analysis.Chooser;
import org.harmolog.grammar.Lattice;
import org.harmolog.music.Chord;
import org.harmolog.music.Event;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.harmolog.music.Style;
import org.harmolog.sequence.Words;
import org.harmolog.theory.RootedCode;
import org.harmolog.tonal.feature.ChordKinds;

/** Shows the first three triads of each section with no key, and asks what comes next. */
public final class NextChordTrial {
  private static final int SHOWN = 3;
  private static final int ANSWERS = 3;

  private final Chooser chooser;
  private final Tally tally;

  /** For the baseline: by a run of triads, counted from the last, how often each followed. */
  private final Map<List<Integer>, Map<Integer, Integer>> counts = new HashMap<>();

  public NextChordTrial(Chooser chooser, List<Piece> training, Tally tally) {
    this.chooser = chooser;
    this.tally = tally;
    for (Piece piece : training) {
      List<Chord> triads = triads(piece.events().stream().map(Event::chord).toList());
      Set<List<Integer>> seen = new HashSet<>();
      for (int next = 1; next < triads.size(); next++) {
        for (int from = Math.max(0, next - SHOWN); from < next; from++) {
          List<Integer> run = moves(triads.subList(from, next + 1), triads.get(next - 1));
          if (seen.add(Stream.concat(run.stream(), Stream.of(next - from)).toList())) {
            counts
                .computeIfAbsent(run.subList(0, run.size() - 1), fresh -> new TreeMap<>())
                .merge(run.get(run.size() - 1), 1, Integer::sum);
          }
        }
      }
    }
  }

  private static int code(Chord chord) {
    return Words.of(Words.chord(chord), Style.POP);
  }

  private static List<Integer> moves(List<Chord> chords, Chord from) {
    return chords.stream().map(chord -> RootedCode.transposed(code(chord), -code(from))).toList();
  }

  /** The changes as major, minor and diminished triads. */
  private static List<Chord> triads(List<Chord> chords) {
    List<Chord> triads = new ArrayList<>();
    for (Chord chord : chords.stream().filter(Chord::hasRoot).toList()) {
      int kind = RootedCode.kind(code(chord));
      if (triads.isEmpty() || code(triads.get(triads.size() - 1)) != code(chord)) {
        triads.add(
            Chord.parse(
                chord.root()
                    + Map.of(ChordKinds.MAJOR, "", ChordKinds.MINOR, "m")
                        .getOrDefault(kind, "dim")));
      }
    }
    return triads;
  }

  public void run(Piece piece, String measure) {
    for (Passage section : Retyping.sections(piece, Integer.MAX_VALUE / 2)) {
      List<Chord> triads = triads(section.chords());
      if (triads.size() > SHOWN) {
        ask(triads.subList(0, SHOWN), triads.get(SHOWN), measure);
      }
    }
  }

  public void ask(List<Chord> shown, Chord truth, String measure) {
    List<Analysis> answers =
        chooser
            .withoutBasses()
            .choose(
                Lattice.of(shown).withOpenEnd(), HomeKey.UNKNOWN, Chooser.Ranking.SCORE, ANSWERS);
    tally.add(
        measure,
        answers.stream()
            .anyMatch(answer -> code(answer.readings().get(SHOWN).chord()) == code(truth)));
    Chord last = shown.get(SHOWN - 1);
    Stream<Integer> guesses =
        IntStream.range(0, SHOWN)
            .boxed()
            .flatMap(
                from ->
                    counts
                        .getOrDefault(moves(shown.subList(from, SHOWN), last), Map.of())
                        .entrySet()
                        .stream()
                        .sorted(Map.Entry.<Integer, Integer>comparingByValue().reversed()))
            .map(Map.Entry::getKey);
    tally.add(
        measure + ", by four-grams with back-off",
        guesses.distinct().limit(ANSWERS).anyMatch(moves(List.of(truth), last).get(0)::equals));
  }
}
