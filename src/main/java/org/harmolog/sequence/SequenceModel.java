package org.harmolog.sequence;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.harmolog.inference.LogScores;
import org.harmolog.music.Style;
import org.harmolog.theory.KeyCode;
import org.harmolog.theory.RootedCode;

/**
 * The probability of each chord of one piece, given those before it. The counts of its style give a
 * first guess. What the piece itself played after the same chords then weighs more, the longer the
 * match (Teh, 2006, describes such a hierarchy). Chords are those of {@link Words#chord}.
 */
public final class SequenceModel {

  /** The share of the counts from the key, beside those from the last chord. */
  private static final double KEY_SHARE = 0.7;

  /** The probability that a chord has the same word as the one before it. */
  private static final double HELD = 0.04;

  /**
   * The guess from a shorter match weighs as this many cases in the piece, for matches of 0, 1, 2
   * and more chords.
   */
  private static final double[] PRIOR_CASES = {30, 3, 2};

  private static final int LONGEST_MATCH = 8;

  /** The piece is remembered this many chords back. */
  static final int MEMORY = 256;

  /**
   * The style's forms weigh as so many of the piece's chords of that class, and those as so many of
   * the very chord.
   */
  private static final double FORM_CASES = 4;

  private static final double OWN_FORM_CASES = 1.5;

  /**
   * The parts of a log probability: by the style's counts, what the memory of the piece adds, and
   * the chord's exact form.
   */
  public record Terms(double style, double memory, double form) {
    public double sum() {
      return style + memory + form;
    }
  }

  /** The counts of a style, and the probability that the piece is in it. */
  public record Weighted(SequenceCounts counts, double share) {}

  /**
   * In a phrase that is being written, what it costs in log probability to go back to the chord
   * before last, and to make a move that one of the last few chords made. Shuttling costs both.
   */
  private static final double TURNING_BACK = 0.5;

  private static final double SAME_MOVE = 2;
  private static final int MOVES_AVOIDED = 7;

  private final boolean varied;
  private final List<Weighted> styles;
  private final Style style;
  private final IntFunction<Map<Integer, Double>> keys;
  private final Map<List<Object>, double[]> guesses = new HashMap<>();

  /**
   * @param styles the likeliest first. They must all count the same words.
   * @param keys for a place, the probability of each {@link KeyCode} there, the likeliest first
   */
  public SequenceModel(List<Weighted> styles, IntFunction<Map<Integer, Double>> keys) {
    this(styles, keys, false);
  }

  /**
   * This model for chords that are to be written, and not guessed. The likeliest sequence shuttles
   * between two chords, and all the more if it is remembered, so here the memory speaks against a
   * repeat. The chances then add up to less than 1.
   */
  public SequenceModel varied() {
    return new SequenceModel(styles, keys, true);
  }

  private SequenceModel(
      List<Weighted> styles, IntFunction<Map<Integer, Double>> keys, boolean varied) {
    this.varied = varied;
    this.styles = styles;
    this.style = styles.get(0).counts.style();
    this.keys = keys;
  }

  public int word(int chord) {
    return Words.of(chord, style);
  }

  /** What may come at a place after some chords. */
  public final class Prediction {
    private final Played played;
    private final int key;
    private final int[] words;

    private final double[] guess;
    private final double[] remembered;
    private final double[] usualForms = new double[Words.COUNT];

    private Prediction(int[] chords, int end, int place) {
      played = new Played(chords, end);
      key = keys.apply(place).keySet().iterator().next();
      words = recentWords(chords, end);

      guess = guess(lastRun(), keys.apply(place));
      remembered = varied ? vary(words, guess) : remember(words, guess);
    }

    private int[] lastRun() {
      return Arrays.copyOfRange(
          words, Math.max(0, words.length - SequenceCounts.LONGEST), words.length);
    }

    public Terms terms(int chord) {
      int word = word(chord);
      double form = Math.log(form(chord));
      if (words.length > 0 && word == words[words.length - 1]) {
        return new Terms(Math.log(HELD), 0, form);
      }
      return new Terms(
          Math.log((1 - HELD) * guess[word]), Math.log(remembered[word] / guess[word]), form);
    }

    /** The term for the form of the likeliest chord that has the same word as this one. */
    public double usualForm(int chord) {
      int word = word(chord);
      if (usualForms[word] == 0) {
        for (int category = 0; category < Words.CATEGORIES; category++) {
          int other = RootedCode.of(category, RootedCode.root(chord));
          usualForms[word] =
              word(other) == word ? Math.max(usualForms[word], form(other)) : usualForms[word];
        }
      }
      return Math.log(usualForms[word]);
    }

    /** How often the piece has lately played each class, category, word and chord. */
    private final class Played {
      final int[] byClass = new int[RootedCode.kind(Words.COUNT) + 1];
      final int[] byCategory = new int[Words.CATEGORIES];
      final int[] byWord = new int[Words.COUNT];
      final int[] byChord = new int[RootedCode.count(Words.CATEGORIES)];

      Played(int[] chords, int end) {
        for (int i = Math.max(0, end - MEMORY); i < end; i++) {
          byClass[RootedCode.kind(word(chords[i]))]++;
          byCategory[RootedCode.kind(chords[i])]++;
          byWord[word(chords[i])]++;
          byChord[chords[i]]++;
        }
      }
    }

    private double form(int chord) {
      int word = word(chord);
      int ofClass = played.byClass[RootedCode.kind(word)];
      int alike = played.byCategory[RootedCode.kind(chord)];
      int ofWord = played.byWord[word];
      int same = played.byChord[chord];
      double usual =
          guesses
              .computeIfAbsent(List.of(word, key), fresh -> styles.get(0).counts.form(word, key))[
              RootedCode.kind(chord)];
      // Habits on other degrees say only so much, however often they are seen.
      double damping = Math.min(1, FORM_CASES / Math.max(1, ofClass));
      double habit = (damping * alike + FORM_CASES * usual) / (damping * ofClass + FORM_CASES);
      return (same + OWN_FORM_CASES * habit) / (ofWord + OWN_FORM_CASES);
    }

    /**
     * How often the style has a chord after the longest run of the last words that was seen often
     * enough to quote. A chord with the same word as the last has no such count.
     */
    public Optional<Habit> habit(int chord) {
      int word = word(chord);
      int[] run = lastRun();
      for (int length = run.length; length > 0 && word != run[run.length - 1]; length--) {
        Optional<SequenceCounts.Row> row =
            styles
                .get(0)
                .counts
                .row(SequenceCounts.run(RootedCode.kind(key), run, run.length, length, key));
        if (row.isPresent() && row.get().cases >= QUOTED_CASES) {
          return Optional.of(
              new Habit(
                  length, row.get().counts[RootedCode.transposed(word, -key)], row.get().cases));
        }
      }
      return Optional.empty();
    }

    /** The most of the last words after which the piece has played this chord before. */
    public int echo(int chord) {
      int word = word(chord);
      int[] matches = matchLengths(words);
      return IntStream.range(0, words.length)
          .filter(i -> words[i] == word)
          .map(i -> matches[i])
          .max()
          .orElse(0);
    }
  }

  /** A run is quoted only if it has so many cases. */
  private static final int QUOTED_CASES = 30;

  /** A run of so many words was seen in {@code cases}, and a chord followed in {@code count}. */
  public record Habit(int length, int count, int cases) {
    public double share() {
      return (double) count / cases;
    }
  }

  /** The prediction at a place, after the first {@code end} of these chords. */
  public Prediction after(int[] chords, int end, int place) {
    return new Prediction(chords, end, place);
  }

  /** The words of the chords that are remembered, with equal neighbours merged. */
  private int[] recentWords(int[] chords, int end) {
    int[] words = new int[Math.min(end, MEMORY)];
    int size = 0;
    for (int i = end - words.length; i < end; i++) {
      int word = word(chords[i]);
      if (size == 0 || words[size - 1] != word) {
        words[size++] = word;
      }
    }
    return Arrays.copyOf(words, size);
  }

  /**
   * The geometric mean of what the counts say from the key and from the last chord, which cannot
   * come again.
   */
  private double[] guess(int[] run, Map<Integer, Double> localKeys) {
    return guesses.computeIfAbsent(
        List.of(IntStream.of(run).boxed().toList(), localKeys),
        fresh -> {
          double[] fromKey = new double[Words.COUNT];
          double[] fromLast = new double[Words.COUNT];
          for (Weighted own : styles) {
            localKeys.forEach(
                (key, chance) ->
                    addTo(
                        fromKey,
                        own.share * chance,
                        own.counts.next(RootedCode.kind(key), run, key)));
            addTo(
                fromLast,
                own.share,
                run.length == 0
                    ? fromKey
                    : own.counts.next(SequenceCounts.MOVES, run, run[run.length - 1]));
          }
          double[] chances =
              IntStream.range(0, Words.COUNT)
                  .mapToDouble(
                      word ->
                          Math.pow(fromKey[word], KEY_SHARE)
                              * Math.pow(fromLast[word], 1 - KEY_SHARE))
                  .toArray();
          if (run.length > 0) {
            chances[run[run.length - 1]] = 0;
          }
          return LogScores.normalised(chances);
        });
  }

  private static void addTo(double[] sums, double times, double[] values) {
    Arrays.setAll(sums, i -> sums[i] + times * values[i]);
  }

  /** For each word, how many of those before it are the same as the last ones of all. */
  private static int[] matchLengths(int[] words) {
    int[] lengths = new int[words.length];
    for (int i = 0; i < words.length; i++) {
      while (lengths[i] < Math.min(i, LONGEST_MATCH)
          && words[i - 1 - lengths[i]] == words[words.length - 1 - lengths[i]]) {
        lengths[i]++;
      }
    }
    return lengths;
  }

  /** A guess at the next word, moved towards what followed the same last words earlier on. */
  public static double[] remember(int[] words, double[] guess) {
    double[] chances = guess.clone();
    int[] matches = matchLengths(words);
    for (int length = 0, cases = 1; cases > 0 && length <= LONGEST_MATCH; length++) {
      double[] counts = new double[guess.length];
      cases = 0;
      for (int i = 0; i < words.length; i++) {
        if (matches[i] >= length && words[i] != words[words.length - 1]) {
          counts[words[i]]++;
          cases++;
        }
      }
      double prior = PRIOR_CASES[Math.min(length, PRIOR_CASES.length - 1)];
      for (int word = 0; word < chances.length; word++) {
        chances[word] = (counts[word] + prior * chances[word]) / (cases + prior);
      }
    }
    return chances;
  }

  private static double[] vary(int[] words, double[] guess) {
    double[] chances = guess.clone();
    int last = words.length - 1;
    if (last > 0) {
      chances[words[last - 1]] *= Math.exp(-TURNING_BACK);
    }
    for (int i = Math.max(0, last - MOVES_AVOIDED); i < last; i++) {
      if (words[i] == words[last]) {
        chances[words[i + 1]] *= Math.exp(-SAME_MOVE);
      }
    }
    return chances;
  }
}
