package org.harmolog.recognize.model;

import static java.util.Objects.requireNonNull;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.harmolog.audio.Recording;
import org.harmolog.error.Steps;
import org.harmolog.io.Bundled;
import org.harmolog.io.InputException;
import org.harmolog.io.Problem;
import org.harmolog.io.TextFile;
import org.harmolog.recognize.GivenAnnotations;
import org.harmolog.recognize.Transcription;
import org.harmolog.recognize.audio.ChordDecoder;
import org.harmolog.recognize.audio.DecodedSteps;
import org.harmolog.recognize.audio.PieceAssembler;
import org.harmolog.recognize.audio.PreparedRecording;
import org.harmolog.recognize.audio.TriadCounts;
import org.harmolog.recognize.audio.baseline.Dbn;
import org.harmolog.recognize.audio.baseline.MarkovModels;
import org.harmolog.recognize.audio.baseline.Mptree;
import org.harmolog.recognize.audio.logic.LogicDecoder;
import org.harmolog.recognize.audio.network.AudioParameters;
import org.harmolog.recognize.audio.network.BeatNetwork;
import org.harmolog.tonal.TonalAnalyser;

/** A way to get chords from a recording. Any number of threads may use one. */
public final class AudioModel {
  /** Makes a model's decoder from the counts of triads that training gave. */
  @FunctionalInterface
  private interface Baseline {
    DecodedSteps decode(PreparedRecording prepared, TriadCounts counts);
  }

  private static final String DEFAULT = "default";

  /** The networks of Papadopoulos and Tzanetakis (2017), by their files in {@code rules/audio/}. */
  private static final List<String> NETWORKS =
      List.of("chord", "prior-key", "local-key", "struct", "multiscale-prior-key", "multiscale");

  private static final Map<String, Baseline> BASELINES = baselines();

  /** The names of the models that ship. */
  public static final List<String> NAMES =
      Stream.of(
              Stream.of(DEFAULT),
              BASELINES.keySet().stream(),
              NETWORKS.stream().map(name -> "mln-" + name))
          .flatMap(names -> names)
          .toList();

  private final ChordDecoder decoder;
  private final BeatNetwork beatNetwork;

  /**
   * @param name one of {@link #NAMES}, or a {@code .mln} file
   * @param trainedFile a file that {@code train} wrote, whose neural networks and counts replace
   *     the shipped ones
   */
  public AudioModel(String name, Optional<TextFile> trainedFile, Consumer<Problem> warnings) {
    Optional<TextFile> network = networkFile(name, trainedFile, warnings);
    AudioParameters parameters =
        trainedFile
            .or(() -> network.filter(AudioParameters::areIn))
            .map(AudioParameters::in)
            .orElseGet(AudioParameters::shipped);
    beatNetwork = parameters.beatNetwork();
    if (network.isPresent()) {
      decoder = LogicDecoder.of(network.get(), parameters, warnings);
    } else {
      Baseline baseline = requireNonNull(BASELINES.get(name));
      decoder = (recording, prepared) -> baseline.decode(prepared.get(), parameters.counts());
    }
  }

  /** The published models that are no Markov logic, each followed by its ablations. */
  private static Map<String, Baseline> baselines() {
    Map<String, Baseline> all = new LinkedHashMap<>();
    all.put("templates", (prepared, counts) -> MarkovModels.templates(prepared));
    all.put("hmm", (prepared, counts) -> MarkovModels.hmm(prepared, MarkovModels.uniform()));
    all.put("hmm-learned", (prepared, counts) -> MarkovModels.hmm(prepared, counts.learnedMoves()));
    all.put(
        "hmm-invariant", (prepared, counts) -> MarkovModels.hmm(prepared, counts.invariantMoves()));
    all.put(
        "hmm-baum-welch",
        (prepared, counts) -> MarkovModels.baumWelch(prepared, counts.invariantMoves()));
    all.put(
        "hmm-averaged",
        (prepared, counts) -> MarkovModels.averaged(prepared, counts.invariantMoves()));
    all.put("crf", MarkovModels::crf);
    all.put("dbn", dbn(Dbn.Part.METRE, Dbn.Part.BASS, Dbn.Part.KEY, Dbn.Part.REPEATS));
    all.put("dbn-no-repeats", dbn(Dbn.Part.METRE, Dbn.Part.BASS, Dbn.Part.KEY));
    all.put("dbn-no-key", dbn(Dbn.Part.METRE, Dbn.Part.BASS));
    all.put("dbn-no-bass", dbn(Dbn.Part.METRE));
    all.put("dbn-no-metre", dbn());
    all.put("mptree-simple", (prepared, counts) -> Mptree.simple(prepared));
    all.put("mptree-group", (prepared, counts) -> Mptree.grouped(prepared));
    all.put("mptree", (prepared, counts) -> Mptree.parsed(prepared));
    all.put("mptree-key", (prepared, counts) -> Mptree.parsedInGivenKeys(prepared));
    return all;
  }

  private static Baseline dbn(Dbn.Part... parts) {
    return (prepared, counts) -> new Dbn(Set.of(parts), counts).decode(prepared);
  }

  /** The Markov logic network that a name stands for. A baseline has none. */
  private static Optional<TextFile> networkFile(
      String name, Optional<TextFile> trainedFile, Consumer<Problem> warnings) {
    if (BASELINES.containsKey(name)) {
      return Optional.empty();
    }
    if (name.equals(DEFAULT) && trainedFile.isPresent()) {
      return trainedFile;
    }
    if (NAMES.contains(name)) {
      return Optional.of(Bundled.text("rules/audio/" + name.replace("mln-", "") + ".mln"));
    }
    if (!Files.exists(Path.of(name))) {
      throw new InputException(
          name,
          0,
          "this is neither a file nor one of the models for recordings: "
              + String.join(", ", NAMES));
    }
    return Optional.of(TextFile.read(Path.of(name), warnings));
  }

  /** The time of each beat in seconds, with its number in its bar. */
  public NavigableMap<Double, Integer> beats(Recording recording) {
    return prepare(recording, GivenAnnotations.nothing()).beats();
  }

  public Transcription transcribe(Recording recording, GivenAnnotations given) {
    Steps.note("finding the beats and the chords");
    Future<PreparedRecording> prepared =
        CompletableFuture.supplyAsync(
            () -> prepare(recording, given), task -> new Thread(task, "beats").start());

    DecodedSteps decoded = decoder.decode(recording, () -> Steps.await(prepared));
    Steps.note("finding the keys and the bars");
    return PieceAssembler.transcription(
        Steps.await(prepared), decoded, TonalAnalyser.SHIPPED::homeScores);
  }

  private PreparedRecording prepare(Recording recording, GivenAnnotations given) {
    return new PreparedRecording(recording, given, beatNetwork.activations(recording.chroma()));
  }

  /**
   * A checksum of the default model's facts and formulas, by which rules that were learned from its
   * transcriptions name it.
   */
  public static String shippedDigest() {
    CRC32 sum = new CRC32();
    Stream.of("rules/audio/default.mln", "rules/audio/listener.pl")
        .flatMap(name -> Bundled.text(name).text().lines())
        .filter(line -> !line.startsWith("%") && !line.startsWith("//"))
        .forEach(line -> sum.update(line.getBytes(StandardCharsets.UTF_8)));
    return Long.toHexString(sum.getValue());
  }
}
