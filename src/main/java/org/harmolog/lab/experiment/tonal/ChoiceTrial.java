package org.harmolog.lab.experiment.tonal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.analysis.Chooser;
import org.harmolog.grammar.Lattice;
import org.harmolog.grammar.Reading;
import org.harmolog.inference.SuccessionCounts;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.music.Chord;
import org.harmolog.music.Key;
import org.harmolog.music.Note;
import org.harmolog.music.Piece;
import org.harmolog.sequence.SequenceModel;
import org.harmolog.theory.CandidateQualities;
import org.harmolog.theory.Numerals;

/**
 * Hides one chord in five among two rivals that share two notes with it, and sees who finds it
 * again.
 */
public final class ChoiceTrial {

  private static final List<Chord> CHORDS =
      IntStream.range(0, 12)
          .mapToObj(Note::ofPitchClass)
          .flatMap(
              root ->
                  CandidateQualities.common().stream().map(quality -> Chord.parse(root + quality)))
          .toList();

  /** How many counts of unigram probability smooth each bigram. */
  private static final double SMOOTHING = 10;

  /** The baselines keep the best reading for each choice of so many last chords. */
  private static final int KEPT_APART = 4;

  private final Chooser chooser;
  private final Numerals numerals;
  private final Random random;
  private final SuccessionCounts bigrams = new SuccessionCounts();
  private final Map<Integer, Integer> unigrams = new HashMap<>();

  /** The number of each word. 0 stands for the start of a piece. */
  private final Map<String, Integer> words = new HashMap<>();

  private int total;

  public ChoiceTrial(Chooser chooser, KnowledgeBase base, List<Piece> training, Random random) {
    this.chooser = chooser;
    this.numerals = base.numerals();
    this.random = random;
    for (Piece piece : training) {
      int before = 0;
      for (int i : Lattice.sounding(piece)) {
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

  private double probability(int before, int word) {
    double alone = (unigrams.getOrDefault(word, 0) + 0.5) / total;
    return (bigrams.count(before, word) + SMOOTHING * alone) / (bigrams.total(before) + SMOOTHING);
  }

  /** The piece's key is given. */
  public void run(Piece piece, String measure, Tally tally) {
    List<Chord> truth = IntStream.of(Lattice.sounding(piece)).mapToObj(piece::chord).toList();
    Lattice lattice =
        new Lattice(
            truth.stream()
                .map(
                    chord ->
                        random.nextInt(5) == 0
                            ? withRivals(chord)
                            : List.of(new Lattice.Candidate(chord, 0)))
                .toList());
    Map<String, List<Chord>> answers = new LinkedHashMap<>();
    answers.put(measure, chosen(lattice, piece, Chooser.Ranking.SCORE));
    answers.put(measure + ", by --ranking paper", chosen(lattice, piece, Chooser.Ranking.PAPER));
    answers.put(measure + ", by bigrams", byBigrams(lattice, piece.key(), false));
    answers.put(
        measure + ", by bigrams with the same memory of the piece",
        byBigrams(lattice, piece.key(), true));
    IntStream.range(0, truth.size())
        .filter(place -> lattice.places().get(place).size() > 1)
        .forEach(
            place ->
                answers.forEach(
                    (method, chords) ->
                        tally.add(method, chords.get(place).equals(truth.get(place)))));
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

  private List<Chord> chosen(Lattice lattice, Piece piece, Chooser.Ranking ranking) {
    return chooser.choose(lattice, piece.homeKey(), ranking, 1).get(0).readings().stream()
        .map(Reading::chord)
        .toList();
  }

  /** A reading so far, with the words of its changes. */
  private record Partial(List<Chord> chords, List<Integer> words, double score) {
    int last() {
      return words.isEmpty() ? 0 : words.get(words.size() - 1);
    }

    Partial then(Chord chord, int word, double probability) {
      return new Partial(
          Stream.concat(chords.stream(), Stream.of(chord)).toList(),
          word == last() ? words : Stream.concat(words.stream(), Stream.of(word)).toList(),
          score + Math.log(probability));
    }

    List<Chord> ending() {
      return chords.subList(Math.max(0, chords.size() - KEPT_APART), chords.size());
    }
  }

  private List<Chord> byBigrams(Lattice lattice, Key key, boolean remembering) {
    Comparator<Partial> byScore = Comparator.comparingDouble(Partial::score);
    Collection<Partial> readings = List.of(new Partial(List.of(), List.of(), 0));
    for (List<Lattice.Candidate> place : lattice.places()) {
      Map<List<Chord>, Partial> best = new LinkedHashMap<>();
      for (Partial reading : readings) {
        for (Lattice.Candidate candidate : place) {
          int word = word(candidate.chord(), key);
          double probability =
              remembering && word != reading.last()
                  ? remembered(reading, word)
                  : probability(reading.last(), word);
          Partial longer = reading.then(candidate.chord(), word, probability);
          best.merge(longer.ending(), longer, BinaryOperator.maxBy(byScore));
        }
      }
      readings = best.values();
    }
    return Collections.max(readings, byScore).chords();
  }

  /** The bigram's probability, after the very memory that {@code choose} has. */
  private double remembered(Partial reading, int word) {
    double[] guess = new double[words.size() + 1];
    guess[word] = probability(reading.last(), word);
    int[] before = reading.words.stream().mapToInt(Integer::intValue).toArray();
    return SequenceModel.remember(before, guess)[word];
  }
}
