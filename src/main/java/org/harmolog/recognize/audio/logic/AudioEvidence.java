package org.harmolog.recognize.audio.logic;

import static java.util.stream.Collectors.groupingBy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.mln.Evidence;
import org.harmolog.mln.Network;
import org.harmolog.recognize.audio.ChordDictionary;
import org.harmolog.recognize.audio.PreparedRecording;
import org.harmolog.theory.KeyCode;

/** The evidence that a recording gives to a Markov logic network, whose times are its steps. */
public abstract class AudioEvidence {
  public static final String CHORD = "Chord";
  public static final String KEY = "Key";
  public static final List<String> KEYS =
      IntStream.range(0, KeyCode.COUNT).mapToObj(key -> KeyCode.key(key).toString()).toList();

  final PreparedRecording prepared;
  private final double[] edges;
  private final ChordDictionary triads;

  private final List<String> times;

  final List<String> names;

  AudioEvidence(PreparedRecording prepared, double[] edges, ChordDictionary triads) {
    this.prepared = prepared;
    this.edges = edges;
    this.triads = triads;
    times = IntStream.range(0, edges.length - 1).mapToObj(String::valueOf).toList();
    names = IntStream.range(0, triads.size()).mapToObj(triads::name).toList();
  }

  public double[] edges() {
    return edges;
  }

  public ChordDictionary triads() {
    return triads;
  }

  /** The constants of the steps and of the triads. */
  public List<String> times() {
    return times;
  }

  /** The constant at which {@code Key} holds the key of a step. */
  abstract String keyTime(int step);

  /** The facts for the steps from {@code from} up to {@code to}. */
  abstract Evidence evidence(Network network, int from, int to);

  /** Starts evidence with the constants, the order of the steps, and these predicates closed. */
  final Evidence start(int from, int to, String... predicates) {
    Evidence evidence = new Evidence(prepared.recording().file());
    Stream.concat(Stream.of("Next"), Stream.of(predicates)).forEach(evidence::close);
    evidence.declare("time", times.subList(from, to));
    evidence.declare("chord", names);
    evidence.declare("key", KEYS);
    for (int step = from + 1; step < to; step++) {
      evidence.add("Next", times.get(step - 1), times.get(step));
    }
    return evidence;
  }

  /** For each {@link #keyTime} of some steps, in order, the key that is given in its middle. */
  final Map<String, Integer> givenKeys(int from, int to) {
    Map<String, Integer> given = new LinkedHashMap<>();
    if (prepared.hasGivenKeys()) {
      int[] keys = prepared.givenKeys(edges);
      IntStream.range(from, to)
          .boxed()
          .collect(groupingBy(this::keyTime, LinkedHashMap::new, Collectors.toList()))
          .forEach((time, own) -> given.put(time, keys[own.get(own.size() / 2)]));
    }
    return given;
  }

  /** States the chord of each step that has one. */
  public final void addChords(Evidence evidence, int[] chords, int from, int to) {
    IntStream.range(from, to)
        .filter(step -> chords[step] != ChordDictionary.OTHER)
        .forEach(step -> evidence.add(CHORD, times.get(step), names.get(chords[step])));
  }
}
