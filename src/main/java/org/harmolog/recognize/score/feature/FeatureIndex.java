package org.harmolog.recognize.score.feature;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where each feature of the semi-Markov CRF has its weight, and what it is called. */
public final class FeatureIndex {
  /** A family of features, with an index for each combination of its arguments. */
  public static final class Group {
    public final String name;
    final String meaning;
    public final int start;
    final int size;
    private final List<List<String>> arguments;

    /** How far apart the weights of neighbouring values of each argument lie. */
    private final int[] strides;

    private Group(String name, String meaning, List<List<String>> arguments) {
      this.name = name;
      this.meaning = meaning;
      this.arguments = arguments;
      start = GROUPS.stream().mapToInt(group -> group.size).sum();
      size = arguments.stream().mapToInt(List::size).reduce(1, (a, b) -> a * b);
      strides = new int[arguments.size()];
      int stride = size;
      for (int at = 0; at < strides.length; at++) {
        stride /= arguments.get(at).size();
        strides[at] = stride;
      }
      GROUPS.add(this);
    }

    /** The first index whose leading arguments have these values, each by its place in its list. */
    public int index(int first, int second) {
      return start + first * strides[0] + second * strides[1];
    }

    public int index(int first, int second, int third) {
      return index(first, second) + third * strides[2];
    }

    public int index(int first, int second, int third, int fourth) {
      return index(first, second, third) + fourth * strides[3];
    }

    public int index(int first, int second, int third, int fourth, int fifth) {
      return index(first, second, third, fourth) + fifth * strides[4];
    }

    /** The arguments of the feature at an index. */
    public List<String> argumentsAt(int index) {
      String[] values = new String[arguments.size()];
      for (int at = values.length - 1, rest = index - start;
          at >= 0;
          rest /= arguments.get(at--).size()) {
        values[at] = arguments.get(at).get(rest % arguments.get(at).size());
      }
      return List.of(values);
    }

    /** The index of the feature with these arguments, or -1. */
    public int indexOf(List<String> values) {
      int index = 0;
      for (int at = 0; at < arguments.size(); at++) {
        int place = at < values.size() ? arguments.get(at).indexOf(values.get(at)) : -1;
        if (place < 0 || values.size() > arguments.size()) {
          return -1;
        }
        index = index * arguments.get(at).size() + place;
      }
      return start + index;
    }
  }

  /** Takes the features of a labelled segment. */
  @FunctionalInterface
  public interface Sink {
    void add(int index, double value);
  }

  /** A share falls in a bin of its own if it is 0 or 1, and otherwise in one of ten. */
  static final int BINS = 12;

  static final int LEVELS = 6;
  static final double[] LENGTHS = {0.3, 0.6, 0.9, 1.1, 1.6, 2.1, 3.1, 4.1, 6.1};

  /** An event counts as a segment's first, as its last, and by its length in beats. */
  public static final int USES = 3;

  private static final List<Group> GROUPS = new ArrayList<>();
  private static final List<String> VIEW = List.of("all", "without_figuration");
  private static final List<String> PART = List.of("root", "second", "third", "added");
  private static final List<String> USE = List.of("first", "last", "each");
  private static final List<String> MODE = List.of("major", "minor");
  static final List<String> KINDS = List.of("major", "minor", "other");

  public static final Group PURITY =
      new Group(
          "purity",
          "purity: the share of the notes that are chord tones",
          List.of(VIEW, List.of("count", "duration", "accent"), numbers(BINS)));
  static final Group COVERAGE =
      new Group(
          "coverage",
          "coverage: how much each chord tone sounds",
          List.of(
              VIEW,
              ScoreLabels.FAMILIES,
              PART,
              List.of("duration", "accent", "time", "present"),
              numbers(BINS)));
  static final Group WHOLE =
      new Group(
          "whole",
          "coverage: all tones are there, or the added one outweighs the root",
          List.of(ScoreLabels.FAMILIES, List.of("complete", "added_over_root")));
  static final Group BASS =
      new Group(
          "bass",
          "bass: which chord tone is lowest",
          List.of(
              VIEW,
              ScoreLabels.FAMILIES,
              PART,
              List.of("duration", "accent", "first", "lowest"),
              numbers(BINS)));
  static final Group ACCENT =
      new Group("accent", "accent: the chord starts on a strong beat", List.of(numbers(BINS)));
  public static final Group BIGRAM =
      new Group(
          "bigram",
          "neighbours: one kind of chord follows another",
          List.of(ScoreLabels.NAMES, ScoreLabels.NAMES, numbers(12)));

  // The rest go beyond Masada and Bunescu (2019).
  static final Group SPAN =
      new Group(
          "span",
          "accent: the chord's length suits its place in the bar",
          List.of(numbers(LEVELS), numbers(LENGTHS.length + 1), List.of("inside", "across")));
  static final Group METRE =
      new Group(
          "metre",
          "accent: this kind of chord is heard on such beats",
          List.of(ScoreLabels.NAMES, numbers(LEVELS), USE));
  static final Group MOTION =
      new Group(
          "motion",
          "voice leading: how chord tones and other notes are reached and left",
          List.of(
              List.of("struck", "held"),
              List.of("weak", "strong"),
              List.of("leap", "step", "same"),
              List.of("leap", "down", "up", "same"),
              List.of("root", "second", "third", "added", "foreign"),
              USE));
  static final Group INTERVAL =
      new Group(
          "interval",
          "purity: which intervals sound above the root",
          List.of(ScoreLabels.NAMES, numbers(12), USE));
  static final Group FIT =
      new Group(
          "fit",
          "coverage: tones that are missing, and notes that are foreign",
          List.of(numbers(4), numbers(4), List.of("weak", "strong"), USE));
  static final Group LOWEST =
      new Group(
          "lowest",
          "bass: its interval above the root",
          List.of(ScoreLabels.NAMES, numbers(12), USE));
  static final Group DEGREE =
      new Group(
          "degree", "key: the chord's degree", List.of(MODE, ScoreLabels.NAMES, numbers(12), USE));
  static final Group PROGRESSION =
      new Group(
          "progression",
          "key: one degree follows another",
          List.of(MODE, KINDS, numbers(12), KINDS, numbers(12)));

  public static final int SIZE = PROGRESSION.start + PROGRESSION.size;

  /** The bins of shares between 0 and 1 that have another such bin after them. */
  public static final int[] BELOW_NEIGHBOURS =
      Stream.of(PURITY, COVERAGE, BASS)
          .flatMapToInt(
              group ->
                  IntStream.range(group.start, group.start + group.size)
                      .filter(
                          index ->
                              (index - group.start) % BINS > 0
                                  && (index - group.start) % BINS < BINS - 2)
                      .filter(
                          index ->
                              Collections.disjoint(
                                  group.argumentsAt(index), List.of("present", "first", "lowest"))))
          .toArray();

  private FeatureIndex() {}

  private static List<String> numbers(int count) {
    return IntStream.range(0, count).mapToObj(String::valueOf).toList();
  }

  public static Group groupOf(int index) {
    return GROUPS.stream()
        .filter(group -> index < group.start + group.size)
        .findFirst()
        .orElseThrow();
  }

  /** What a feature stands for, under a heading and a colon. */
  public static String meaning(int index) {
    Group group = groupOf(index);
    return group.meaning
        + (group.argumentsAt(index).contains(VIEW.get(1)) ? ", figuration aside" : "");
  }

  public static Optional<Group> named(String name) {
    return GROUPS.stream().filter(group -> group.name.equals(name)).findFirst();
  }

  /** The bin of {@code part / whole}, given the inverse of the whole. */
  static int bin(double part, double inverse) {
    double share = part * inverse;
    if (share < 1e-9) {
      return 0;
    }
    return share > 1 - 1e-9 ? BINS - 1 : 1 + (int) (share * 10 - 1e-9);
  }

  /** 0 for a downbeat, 1 for half its accent, and so on. */
  static int level(double accent) {
    return Math.max(0, Math.min(LEVELS - 1, -Math.getExponent(accent * 1.4)));
  }
}
