package org.harmolog.experiment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.grammar.Analyser;
import org.harmolog.grammar.Analysis;
import org.harmolog.grammar.Lattice;
import org.harmolog.inference.SuccessionCounts;
import org.harmolog.io.Numbers;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.music.Chord;
import org.harmolog.music.Key;
import org.harmolog.music.Note;
import org.harmolog.music.Piece;
import org.harmolog.theory.CandidateQualities;
import org.harmolog.theory.Numerals;

/**
 * Hides one chord in five among two rivals that share two notes with it, and sees who finds it
 * again.
 */
final class ChoiceTrial {

  private static final List<Chord> CHORDS =
      IntStream.range(0, 12)
          .mapToObj(Note::ofPitchClass)
          .flatMap(
              root ->
                  CandidateQualities.common().stream().map(quality -> Chord.parse(root + quality)))
          .toList();

  /** How many counts of unigram probability smooth each bigram. */
  private static final double SMOOTHING = 10;

  private final Analyser analyser;
  private final Numerals numerals;
  private final Random random;
  private final SuccessionCounts bigrams = new SuccessionCounts();
  private final Map<Integer, Integer> unigrams = new HashMap<>();

  /** The number of each word. 0 stands for the start of a piece. */
  private final Map<String, Integer> words = new HashMap<>();

  private int total;

  ChoiceTrial(Analyser analyser, KnowledgeBase base, List<Piece> training, Random random) {
    this.analyser = analyser;
    this.numerals = base.numerals();
    this.random = random;
    for (Piece piece : training) {
      int before = 0;
      for (int i : Analyser.sounding(piece)) {
        int word = word(piece.chord(i), piece.key());
        bigrams.add(before, word, 1);
        unigrams.merge(word, 1, Integer::sum);
        total++;
        before = word;
      }
    }
  }

  /** Degree by pitch class, category and mode. */
  private int word(Chord chord, Key key) {
    Note root = Note.ofPitchClass(chord.root().pitchClass() - key.tonic().pitchClass());
    String text = numerals.of(Chord.of(root, chord.tones(), root)) + key.mode().hasMinorThird();
    return words.computeIfAbsent(text, fresh -> words.size() + 1);
  }

  private double logProbability(int before, int word) {
    double alone = (unigrams.getOrDefault(word, 0) + 0.5) / total;
    return Math.log(
        (bigrams.count(before, word) + SMOOTHING * alone) / (bigrams.total(before) + SMOOTHING));
  }

  ExperimentReport.Section run(List<Piece> pieces) {
    int[] right = new int[3];
    int hidden = 0;
    for (Piece piece : pieces) {
      List<Chord> truth = IntStream.of(Analyser.sounding(piece)).mapToObj(piece::chord).toList();
      Lattice lattice =
          new Lattice(
              truth.stream()
                  .map(
                      chord ->
                          random.nextInt(5) == 0
                              ? withRivals(chord)
                              : List.of(new Lattice.Candidate(chord, 0)))
                  .toList());
      List<List<Chord>> answers =
          List.of(
              chosen(lattice, piece, Analyser.Ranking.SCORE),
              chosen(lattice, piece, Analyser.Ranking.PAPER),
              byBigrams(lattice, piece.key()));
      for (int place = 0; place < truth.size(); place++) {
        if (lattice.places().get(place).size() > 1) {
          hidden++;
          for (int method = 0; method < right.length; method++) {
            right[method] += answers.get(method).get(place).equals(truth.get(place)) ? 1 : 0;
          }
        }
      }
    }
    return new ExperimentReport.Section(
        hidden
            + " chords of "
            + pieces.size()
            + " unseen jazz tunes, each among two rivals of equal confidence",
        List.of(
            List.of("method", "recovered %"),
            List.of("choose", Numbers.points((double) right[0] / hidden)),
            List.of("choose --ranking paper", Numbers.points((double) right[1] / hidden)),
            List.of("bigrams of degree and category", Numbers.points((double) right[2] / hidden))));
  }

  private List<Lattice.Candidate> withRivals(Chord chord) {
    List<Chord> rivals =
        new ArrayList<>(
            CHORDS.stream()
                .filter(
                    rival ->
                        rival.pitchClasses().stream().filter(chord.pitchClasses()::contains).count()
                            == 2)
                .toList());
    Collections.shuffle(rivals, random);
    List<Chord> all =
        new ArrayList<>(
            Stream.concat(Stream.of(chord), rivals.stream().limit(2)).distinct().toList());
    Collections.shuffle(all, random);
    return all.stream().map(candidate -> new Lattice.Candidate(candidate, 0)).toList();
  }

  private List<Chord> chosen(Lattice lattice, Piece piece, Analyser.Ranking ranking) {
    return analyser.choose(lattice, piece.homeKey(), ranking, 1).get(0).readings().stream()
        .map(Analysis.Reading::chord)
        .toList();
  }

  /** The best way so far that ends in one candidate. */
  private record Reading(List<Chord> chords, int last, double score) {}

  private List<Chord> byBigrams(Lattice lattice, Key key) {
    List<Reading> readings = List.of(new Reading(List.of(), 0, 0));
    for (List<Lattice.Candidate> place : lattice.places()) {
      List<Reading> before = readings;
      readings = place.stream().map(candidate -> extended(before, candidate.chord(), key)).toList();
    }
    return Collections.max(readings, Comparator.comparingDouble(Reading::score)).chords();
  }

  private Reading extended(List<Reading> readings, Chord chord, Key key) {
    int word = word(chord, key);
    ToDoubleFunction<Reading> score = reading -> reading.score + logProbability(reading.last, word);
    Reading best = Collections.max(readings, Comparator.comparingDouble(score));
    List<Chord> chords = new ArrayList<>(best.chords);
    chords.add(chord);
    return new Reading(chords, word, score.applyAsDouble(best));
  }
}
