package org.harmolog.harmonize;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.harmolog.inference.neural.SparseNetwork;
import org.harmolog.io.Bundled;
import org.harmolog.io.FactFile;
import org.harmolog.io.ModelHeader;
import org.harmolog.io.NetworkFacts;
import org.harmolog.io.TextFile;
import org.harmolog.music.Key;
import org.harmolog.prolog.term.Term;
import org.harmolog.theory.KeyCode;
import org.harmolog.theory.RootedCode;

/**
 * What has been learned of melodies and their chords. The triads of the cells are a conditional
 * random field, whose scores come from small networks. Any thread may use it.
 */
public final class MelodyModel {
  public static final String KIND = "melody";

  /** The inputs that say in which idioms and which mode a network is asked. */
  private static final int SETTING = Idiom.ALL.size() + 1;

  /** The networks, each with the number of its inputs and of its outputs. */
  public enum Part {
    /** By mode, the log frequency of each degree among the notes. It has only constants. */
    SCALE(0, KeyCode.COUNT),
    /** From some bars counted from a tonic, the score of its major and its minor key. */
    KEY(132, 2),
    /** From some bars, the score of each idiom. */
    IDIOM(38, Idiom.ALL.size()),
    /** From the notes counted from a root, the score of each kind of triad on it. */
    FIT(182 + SETTING, Triads.KINDS),
    /** From the bars around, the score of each triad of the key, and then that of a change. */
    CONTEXT(415 + SETTING, Triads.COUNT + 1),
    /** From a triad of the key, the score of each as the next. */
    MOVE(Triads.COUNT * (1 + SETTING), Triads.COUNT),
    /** The same from a kind of triad, with the next counted from its root. */
    STEP(Triads.KINDS * (1 + SETTING), Triads.COUNT),
    /** From the notes and a triad of the key, the score of each of its forms. */
    FORM(182 + SETTING + Triads.KINDS + 2 * Triads.COUNT, Triads.FORMS),
    /** From a form, what it adds to the log probability of each move of the root. */
    LEAD(Triads.FORMS, RootedCode.ROOTS),
    /** From an idiom in a mode, the log frequency of each triad of the key. */
    USAGE(2 * Idiom.ALL.size(), Triads.COUNT);

    public final int inputs;
    public final int outputs;

    Part(int inputs, int outputs) {
      this.inputs = inputs;
      this.outputs = outputs;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private static final class Shipped {
    static final MelodyModel MODEL = read(Bundled.text("rules/melodies/default.pl"));
  }

  private final Map<Part, SparseNetwork> networks;
  private final Map<String, Term> provenance;

  public MelodyModel(Map<Part, SparseNetwork> networks, Map<String, Term> provenance) {
    this.networks = new EnumMap<>(networks);
    this.provenance = new TreeMap<>(provenance);
  }

  public static MelodyModel shipped() {
    return Shipped.MODEL;
  }

  public SparseNetwork network(Part part) {
    return Objects.requireNonNull(networks.get(part));
  }

  public SparseNetwork.Pass pass(Part part) {
    return network(part).new Pass();
  }

  /** Runs {@link Part#FIT} for a root, or {@link Part#CONTEXT} for the frame of a key. */
  public static float[] run(
      SparseNetwork.Pass pass, Heard heard, int from, double[] idioms, boolean minor) {
    put(pass, heard, from, idioms, minor);
    return pass.run();
  }

  private static void put(
      SparseNetwork.Pass pass, Heard heard, int from, double[] idioms, boolean minor) {
    heard.put(pass, from);
    for (int idiom = 0; idiom < idioms.length; idiom++) {
      if (idioms[idiom] > 0) {
        pass.put(heard.size() + idiom, (float) idioms[idiom]);
      }
    }
    if (minor) {
      pass.put(heard.size() + idioms.length, 1);
    }
  }

  /** Runs {@link Part#FORM} for a triad that is counted from the frame of a key. */
  public static float[] forms(
      SparseNetwork.Pass pass, Heard near, int triad, Key key, double[] idioms) {
    boolean minor = key.mode().hasMinorThird();
    put(pass, near, Triads.frame(key) + RootedCode.root(triad), idioms, minor);
    int first = near.size() + SETTING;
    pass.put(first + RootedCode.kind(triad), 1);
    pass.put(first + Triads.KINDS + triad, 1);
    if (minor) {
      pass.put(first + Triads.KINDS + Triads.COUNT + triad, 1);
    }
    return pass.run();
  }

  /** Runs {@link Part#MOVE} from a triad, or {@link Part#STEP} from a kind. */
  public static float[] after(SparseNetwork.Pass pass, int before, double[] idioms, boolean minor) {
    pass.clear();
    int first = before * (1 + SETTING);
    pass.put(first, 1);
    for (int idiom = 0; idiom < idioms.length; idiom++) {
      if (idioms[idiom] > 0) {
        pass.put(first + 1 + idiom, (float) idioms[idiom]);
      }
    }
    if (minor) {
      pass.put(first + SETTING, 1);
    }
    return pass.run();
  }

  /** The score of each triad of a key after each, row by row, with the holds. */
  public double[] moves(double[] idioms, boolean minor) {
    double[] table = new double[Triads.COUNT * Triads.COUNT];
    SparseNetwork.Pass move = pass(Part.MOVE);
    SparseNetwork.Pass step = pass(Part.STEP);
    for (int from = 0; from < Triads.COUNT; from++) {
      float[] inKey = after(move, from, idioms, minor);
      float[] fromRoot = after(step, RootedCode.kind(from), idioms, minor);
      for (int to = 0; to < Triads.COUNT; to++) {
        table[from * Triads.COUNT + to] =
            inKey[to] + fromRoot[RootedCode.transposed(to, -RootedCode.root(from))];
      }
    }
    return table;
  }

  /** A row of a part that is only a table. The constants are row -1. */
  float[] row(Part part, int input) {
    return network(part).weights[0][input + 1];
  }

  /** The log frequency of each triad of a key, in a mixture of idioms. */
  double[] usage(double[] idioms, boolean minor) {
    double[] usage = new double[Triads.COUNT];
    for (int idiom = 0; idiom < idioms.length; idiom++) {
      float[] own = row(Part.USAGE, 2 * idiom + (minor ? 1 : 0));
      for (int triad = 0; triad < usage.length; triad++) {
        usage[triad] += idioms[idiom] * Math.exp(own[triad]);
      }
    }
    return DoubleStream.of(usage).map(Math::log).toArray();
  }

  public String program() {
    StringBuilder out =
        ModelHeader.start(
            "Chords for melodies, for `harmonize`: pass this file with --weights.",
            KIND,
            provenance);
    networks.forEach(
        (part, network) ->
            out.append(NetworkFacts.text("layer", part.toString(), 1, network.weights)));
    return out.toString();
  }

  public static MelodyModel read(TextFile file) {
    FactFile facts = FactFile.ofModel(file, KIND, "train --model melody", "layer/4");
    Map<String, float[][][]> layers = new TreeMap<>(NetworkFacts.read(facts, "layer"));
    Map<Part, SparseNetwork> networks = new EnumMap<>(Part.class);
    for (Part part : Part.values()) {
      float[][][] weights = layers.remove(part.toString());
      if (weights == null) {
        throw file.error(0, "the network " + part + " is missing");
      }
      SparseNetwork network = new SparseNetwork(weights);
      Optional<String> misfit = network.misfit(part.inputs, part.outputs);
      if (misfit.isEmpty()
          && weights.length > 1
          && EnumSet.of(Part.SCALE, Part.LEAD, Part.USAGE).contains(part)) {
        misfit = Optional.of("there must be just one layer");
      }
      if (misfit.isPresent()) {
        throw file.error(0, "in the network " + part + ", " + misfit.get());
      }
      networks.put(part, network);
    }
    if (!layers.isEmpty()) {
      throw file.error(
          0, "a model of melodies has no network " + String.join(" or ", layers.keySet()));
    }
    return new MelodyModel(networks, facts.properties());
  }

  /** This model with other networks for some of its parts. */
  public MelodyModel with(Map<Part, SparseNetwork> others) {
    Map<Part, SparseNetwork> all = new EnumMap<>(networks);
    all.putAll(others);
    return new MelodyModel(all, provenance);
  }
}
