package org.harmolog.recognize;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.format.Bundled;
import org.harmolog.format.ModelHeader;
import org.harmolog.format.TextFile;
import org.harmolog.inference.Perceptron;
import org.harmolog.prolog.Atom;
import org.harmolog.prolog.Expect;
import org.harmolog.prolog.Lists;
import org.harmolog.prolog.Struct;
import org.harmolog.prolog.Term;

/**
 * All that is learned from annotated recordings besides a network's weights.
 *
 * @param patterns the pairs of triads that the grammar and the genre rules have a name for
 */
record Trained(Listener listener, Pulse pulse, Tallies tallies, List<Trained.Pair> patterns) {

  private static final float UNIT = 1000;
  private static final String PULSE = "pulse";

  /** Two neighbouring triads, as they would be with the tonic on C. */
  record Pair(String name, boolean minor, int first, int second) {}

  /** Read on first use. */
  private static final class Shipped {
    static final Trained TRAINED = read(Bundled.text("rules/audio/listener.pl"));
  }

  static Trained shipped() {
    return Shipped.TRAINED;
  }

  String program() {
    StringBuilder out = new StringBuilder(ModelHeader.of("listener") + "\n" + tallies.program());
    out.append(
        "\n% named(Pattern, Mode, Pairs): triads, by their semitones above the tonic, that make a pattern.\n");
    Dictionary triads = Vocabulary.BUNDLED.triads;
    Map<List<Term>, List<Term>> named = new LinkedHashMap<>();
    for (Pair pair : patterns) {
      named
          .computeIfAbsent(
              List.of(new Atom(pair.name), new Atom(pair.minor ? "minor" : "major")),
              key -> new ArrayList<>())
          .add(Struct.of(">", triads.term(pair.first), triads.term(pair.second)));
    }
    named.forEach(
        (key, pairs) ->
            out.append(Struct.of("named", key.get(0), key.get(1), Lists.of(pairs))).append(".\n"));
    out.append("\n% unit(Network, Layer, Weights): in thousandths, with the bias last.\n");
    for (int network = 0; network < listener.networks.size(); network++) {
      write(listener.networks.get(network), String.valueOf(network), out);
    }
    write(pulse.network(), PULSE, out);
    return out.toString();
  }

  private static void write(Perceptron network, String name, StringBuilder out) {
    for (int layer = 0; layer < network.weights.length; layer++) {
      for (float[] unit : network.weights[layer]) {
        out.append(
            IntStream.range(0, unit.length)
                .mapToObj(i -> String.valueOf(Math.round(unit[i] * UNIT)))
                .collect(joining(",", "unit(" + name + "," + layer + ",[", "]).\n")));
      }
    }
  }

  static Trained read(TextFile file) {
    Facts facts = Facts.ofModel(file, "listener");
    Dictionary triads = Vocabulary.BUNDLED.triads;
    List<Pair> patterns = new ArrayList<>();
    facts.forEach(
        "named",
        3,
        fact -> {
          for (Term pair : Lists.items(fact.arg(2))) {
            if (!pair.is(">", 2)) {
              throw new IllegalArgumentException(pair + " is not a pair of triads");
            }
            patterns.add(
                new Pair(
                    Expect.text(fact.arg(0)),
                    fact.arg(1).is("minor", 0),
                    triads.numberOf(pair.arg(0)),
                    triads.numberOf(pair.arg(1))));
          }
        });
    Map<String, Map<Integer, List<float[]>>> units = new TreeMap<>();
    facts.forEach(
        "unit",
        3,
        fact -> {
          List<Term> numbers = Lists.items(fact.arg(2));
          float[] unit = new float[numbers.size()];
          IntStream.range(0, unit.length)
              .forEach(i -> unit[i] = (float) Expect.number(numbers.get(i)) / UNIT);
          units
              .computeIfAbsent(Expect.text(fact.arg(0)), key -> new TreeMap<>())
              .computeIfAbsent(Expect.count(fact.arg(1)), key -> new ArrayList<>())
              .add(unit);
        });
    Map<String, Perceptron> networks = new TreeMap<>();
    units.forEach(
        (name, layers) ->
            networks.put(
                name,
                new Perceptron(
                    layers.values().stream()
                        .map(layer -> layer.toArray(float[][]::new))
                        .toArray(float[][][]::new))));
    Perceptron pulse = networks.remove(PULSE);
    if (pulse == null
        || !fits(pulse, Pulse.FEATURES, Pulse.OUTPUTS)
        || networks.isEmpty()
        || !networks.values().stream()
            .allMatch(network -> fits(network, Surroundings.FEATURES, Listener.OUTPUTS))) {
      throw file.error(
          0, "the listener's unit/3 facts are missing, cut off, or of the wrong lengths");
    }
    return new Trained(
        new Listener(List.copyOf(networks.values())),
        new Pulse(pulse),
        Tallies.read(facts),
        patterns);
  }

  private static boolean fits(Perceptron network, int features, int outputs) {
    int inputs = features;
    for (float[][] layer : network.weights) {
      int length = inputs + 1;
      if (Stream.of(layer).anyMatch(unit -> unit.length != length)) {
        return false;
      }
      inputs = layer.length;
    }
    return inputs == outputs;
  }
}
