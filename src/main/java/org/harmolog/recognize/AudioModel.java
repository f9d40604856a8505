package org.harmolog.recognize;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.audio.Recording;
import org.harmolog.format.Bundled;
import org.harmolog.format.InputException;
import org.harmolog.format.Problem;
import org.harmolog.format.TextFile;
import org.harmolog.grammar.Analyser;
import org.harmolog.grammar.Analysis;
import org.harmolog.grammar.Grammar;
import org.harmolog.grammar.Lattice;
import org.harmolog.grammar.Weights;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.mln.Network;
import org.harmolog.music.Chord;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Key;
import org.harmolog.music.Piece;
import org.jspecify.annotations.Nullable;

/** A way to get chords from a recording. Any number of threads may use one. */
public final class AudioModel {
  /** The names of the models that ship. */
  public static final List<String> NAMES =
      List.of(
          "default",
          "templates",
          "hmm",
          "hmm-learned",
          "hmm-invariant",
          "hmm-baum-welch",
          "hmm-averaged",
          "crf",
          "dbn",
          "dbn-no-repeats",
          "dbn-no-key",
          "dbn-no-bass",
          "dbn-no-metre",
          "mptree-simple",
          "mptree-group",
          "mptree",
          "mptree-key",
          "mln-chord",
          "mln-prior-key",
          "mln-local-key",
          "mln-struct",
          "mln-multiscale-prior-key",
          "mln-multiscale");

  /** What a trained network carries in a comment at its end. */
  static final Pattern LISTENER = Pattern.compile("(?m)^harmolog_model\\(listener,");

  private final Function<Hearing, Decoded> decoder;
  private final Pulse pulse;
  private final KnowledgeBase base = new KnowledgeBase();
  private @Nullable Analyser analyser;

  /**
   * @param name one of {@link #NAMES}, or a {@code .mln} file
   * @param trainedFile a file that {@code train} wrote, whose listener and counts replace the
   *     shipped ones
   */
  public AudioModel(String name, Optional<TextFile> trainedFile, Consumer<Problem> warnings) {
    boolean logical = name.equals("default") || name.startsWith("mln-") || !NAMES.contains(name);
    if (!NAMES.contains(name) && !Files.exists(Path.of(name))) {
      throw new InputException(
          name,
          0,
          "this is neither a file nor one of the models for recordings: "
              + String.join(", ", NAMES));
    }
    Optional<TextFile> text =
        !logical
            ? Optional.empty()
            : !NAMES.contains(name)
                ? Optional.of(TextFile.read(Path.of(name), warnings))
                : trainedFile
                    .filter(file -> name.equals("default"))
                    .or(
                        () ->
                            Optional.of(
                                Bundled.text("rules/audio/" + name.replace("mln-", "") + ".mln")));
    Trained trained =
        trainedFile
            .or(() -> text.filter(file -> LISTENER.matcher(file.text()).find()))
            .map(AudioModel::trainedIn)
            .orElseGet(Trained::shipped);
    pulse = trained.pulse();
    decoder =
        text.map(file -> logic(file, trained)).orElseGet(() -> named(name, trained.tallies()));
  }

  private static Trained trainedIn(TextFile file) {
    Matcher start = LISTENER.matcher(file.text());
    if (!start.find()) {
      throw file.error(1, "there is no listener in this file; 'train --model audio' writes one");
    }
    String before = file.text().substring(0, start.start()).replaceAll("[^\\n]", "");
    return Trained.read(
        new TextFile(
            file.name(),
            before + file.text().substring(start.start()).replaceFirst("(?ms)^\\*/.*", "")));
  }

  private static Function<Hearing, Decoded> logic(TextFile file, Trained trained) {
    Network network = Network.parse(file.name(), file.text());
    boolean listens = network.declares("Sound");
    if (!network.declares(Cues.CHORD) || !(listens || network.declares("Emission"))) {
      throw file.error(
          1,
          "a network for recordings declares Chord(time, chord!), and Sound or Emission; start from one in rules/audio/");
    }
    Dictionary triads = listens ? Vocabulary.BUNDLED.triads : Templates.TRIADS;
    network.requireConstants(
        "chord", IntStream.range(0, triads.size).mapToObj(triads::name).toList());
    network.requireConstants("key", Cues.KEYS);
    network.requireConstants("form", ListenerCues.FORMS);
    return hearing ->
        new LogicDecoder(
                network,
                listens
                    ? new ListenerCues(
                        hearing,
                        new Surroundings(hearing.chroma),
                        trained.listener(),
                        trained.patterns())
                    : new TemplateCues(hearing, trained.tallies()),
                LogicDecoder.WINDOW)
            .decode();
  }

  private Function<Hearing, Decoded> named(String name, Tallies tallies) {
    Set<Dbn.Part> parts = EnumSet.allOf(Dbn.Part.class);
    return switch (name) {
      case "templates" -> MarkovModels::templates;
      case "hmm" -> hearing -> MarkovModels.hmm(hearing, MarkovModels.uniform());
      case "hmm-learned" -> hearing -> MarkovModels.hmm(hearing, tallies.learnedMoves());
      case "hmm-invariant" -> hearing -> MarkovModels.hmm(hearing, tallies.invariantMoves());
      case "hmm-baum-welch" -> hearing -> MarkovModels.baumWelch(hearing, tallies.invariantMoves());
      case "hmm-averaged" -> hearing -> MarkovModels.averaged(hearing, tallies.invariantMoves());
      case "crf" -> hearing -> MarkovModels.crf(hearing, tallies);
      case "mptree-simple" -> Mptree::simple;
      case "mptree-group" -> Mptree::grouped;
      case "mptree", "mptree-key" ->
          hearing -> {
            if (name.equals("mptree-key") && !hearing.hasGivenKeys()) {
              throw new InputException(
                  hearing.recording.file(),
                  0,
                  "mptree-key needs --key or --keys; mptree finds the key itself");
            }
            return Mptree.parsed(hearing, this::parse);
          };
      default -> {
        // Each form of the DBN also lacks what the forms before it lack.
        Stream.of(Dbn.Part.REPEATS, Dbn.Part.KEY, Dbn.Part.BASS, Dbn.Part.METRE)
            .limit(NAMES.indexOf(name) - NAMES.indexOf("dbn"))
            .forEach(parts::remove);
        yield new Dbn(parts, tallies)::decode;
      }
    };
  }

  private synchronized List<Chord> parse(Lattice lattice, Key key) {
    if (analyser == null) {
      analyser = new Analyser(base, Grammar.preset("pop"), Weights.NONE);
    }
    return analyser
        .choose(lattice, HomeKey.given(key), Analyser.Ranking.PAPER, 1)
        .get(0)
        .readings()
        .stream()
        .map(Analysis.Reading::chord)
        .toList();
  }

  private synchronized double[] keyOdds(Piece piece) {
    return base.keyFinder().scores(piece);
  }

  /** The time of each beat, with its number in its bar. */
  public NavigableMap<Double, Integer> beats(Recording recording) {
    return new Hearing(recording, Given.nothing(), pulse).beats;
  }

  public Transcription transcribe(Recording recording, Given given) {
    Hearing hearing = new Hearing(recording, given, pulse);
    return Engraver.transcription(hearing, decoder.apply(hearing), this::keyOdds);
  }
}
