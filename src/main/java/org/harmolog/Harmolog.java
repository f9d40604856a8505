package org.harmolog;

import static org.harmolog.HarmologException.guard;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.harmolog.format.Bundled;
import org.harmolog.format.CorpusLoader;
import org.harmolog.format.Marks;
import org.harmolog.format.OutputFile;
import org.harmolog.format.PieceWriter;
import org.harmolog.format.TextFile;
import org.harmolog.grammar.Analyser;
import org.harmolog.grammar.ChordExplanation;
import org.harmolog.grammar.Lattice;
import org.harmolog.knowledge.Progression;
import org.harmolog.learn.Bias;
import org.harmolog.learn.Model;
import org.harmolog.learn.TrainingSet;
import org.harmolog.music.Chord;
import org.harmolog.music.Corpus;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Key;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.harmolog.recognize.Given;
import org.harmolog.recognize.Transcriber;
import org.harmolog.workspace.Query;
import org.harmolog.workspace.Workspace;

/**
 * A corpus of pieces, the Prolog program that knows it, and all that can be asked of them.
 *
 * <pre>{@code
 * Harmolog harmolog = new Harmolog();
 * harmolog.read(Path.of("tunes"));
 * harmolog.find("ii7 V7 I").forEach(match -> System.out.println(match.where()));
 * Rules rules = harmolog.learn(Learning.tree());
 * harmolog.readChart("Dm7 G7 | Cmaj7");
 * String genre = harmolog.classify(rules).get(0).label();
 * }</pre>
 *
 * <p>An instance serves one thread at a time, and any number may work side by side. Bad input
 * raises {@link HarmologException}.
 */
public final class Harmolog {
  /** What the roots of a progression are measured from. */
  public enum Frame {
    /** Numerals count from the home key, and chord names match in any transposition. */
    HOME_KEY,
    /** Numerals count from the key in force. */
    LOCAL_KEY,
    /** Numerals count from any one tonic. */
    ANY_KEY,
    /** Numerals count from the home key, and chord names match only as they are written. */
    AS_WRITTEN
  }

  /** The Prolog engines. They give the same answers. */
  public enum Engine {
    /** Harmolog's own, which is fast enough for a corpus. */
    NATIVE,
    /** tuProlog (2p-kt). */
    TUPROLOG
  }

  /** The formats in which pieces are written. */
  public enum Format {
    /** A text chart, which holds many pieces. */
    CHART,
    /** ChordPro, which holds many pieces. */
    CHORDPRO,
    /** A table with a row for each piece. */
    CSV,
    /** Harte's timed labels. */
    LAB,
    /** JAMS. */
    JAMS,
    /** RomanText. */
    ROMANTEXT,
    /** A MusicXML lead sheet. */
    MUSICXML,
    /** Block chords as MIDI. */
    MIDI
  }

  private final Consumer<String> warnings;
  private final Workspace workspace;

  /** Starts with no pieces. Warnings go to standard error. */
  public Harmolog() {
    this(warning -> System.err.println("warning: " + warning));
  }

  /** Starts with no pieces. Whatever is mended or skipped later is told to {@code warnings}. */
  public Harmolog(Consumer<String> warnings) {
    this.warnings = warnings;
    workspace = new Workspace(warnings);
  }

  /**
   * Reads charts, recordings, scores, folders, archives or manifests, and makes them the corpus. A
   * bad file among many is a warning. Missing keys are estimated.
   */
  public Corpus read(Path input, Path... more) {
    return guard(
        () -> {
          CorpusLoader loader = workspace.loader(false).add(input);
          Stream.of(more).forEach(loader::add);
          return workspace.use(loader.corpus());
        });
  }

  /**
   * Makes the pieces of a text the corpus. It may be as short as {@code Dm7 G7 | Cmaj7}, or in any
   * format that is text.
   */
  public Corpus readChart(String text) {
    return guard(
        () ->
            workspace.use(
                workspace
                    .loader(false)
                    .withoutManifests()
                    .add(TextFile.of("chart", text))
                    .corpus()));
  }

  /** Makes the built-in, model-written pieces the corpus. */
  public Corpus readExamples() {
    return use(Bundled.examples());
  }

  /** Makes these pieces the corpus, and returns them with any missing keys estimated. */
  public Corpus use(Corpus corpus) {
    return guard(() -> workspace.use(corpus));
  }

  /** The pieces that are searched, learned from and classified. */
  public Corpus corpus() {
    return workspace.corpus();
  }

  /**
   * Writes pieces to a file, whole or not at all. A format that holds one piece refuses more with
   * {@link IllegalArgumentException}.
   */
  public void write(List<Piece> pieces, Format format, Path file) {
    HarmologException.run(
        () -> {
          byte[] bytes =
              PieceWriter.valueOf(format.name())
                  .bytes(
                      pieces.stream().map(workspace::keyed).toList(),
                      problem -> warnings.accept(problem.toString()));
          OutputFile.writeBytes(file, out -> out.write(bytes));
        });
  }

  /** Loads a Prolog file. Loading it again replaces what it defined. */
  public void consult(Path file) {
    HarmologException.run(() -> workspace.consult(workspace.text(file)));
  }

  /** Loads Prolog text. A later text of the same name replaces it. */
  public void consult(String name, String program) {
    HarmologException.run(() -> workspace.consult(TextFile.of(name, program)));
  }

  /**
   * Where a progression such as {@code ii7 V7 ... I} occurs, in the order of the corpus. Numerals
   * count from the home key.
   */
  public List<Passage> find(String progression) {
    return find(progression, Frame.HOME_KEY);
  }

  /** The same, with roots measured in another way. */
  public List<Passage> find(String progression, Frame frame) {
    return guard(
        () ->
            workspace
                .find(progression, Progression.Frame.valueOf(frame.name()))
                .matches()
                .toList());
  }

  /**
   * The answers to a goal, found as the stream is read. Each gives the variables whose names do not
   * start with {@code _}, as {@code writeq} prints them. Finish with the stream before changing the
   * corpus.
   */
  public Stream<Map<String, String>> query(String goal) {
    return query(goal, Engine.NATIVE);
  }

  /** The same on either engine. */
  public Stream<Map<String, String>> query(String goal, Engine engine) {
    Query query =
        guard(
            () ->
                workspace.query(
                    workspace.prolog().read("goal", goal),
                    org.harmolog.prolog.Engine.valueOf(engine.name())));
    Iterator<Map<String, String>> answers =
        new Iterator<>() {
          @Override
          public boolean hasNext() {
            return guard(query::hasNext);
          }

          @Override
          public Map<String, String> next() {
            Map<String, String> answer = new LinkedHashMap<>();
            HarmologException.run(
                () ->
                    query
                        .next()
                        .forEach(
                            (name, value) ->
                                answer.put(name, workspace.prolog().writer().write(value))));
            return answer;
          }
        };
    return StreamSupport.stream(
        Spliterators.spliteratorUnknownSize(answers, Spliterator.ORDERED), false);
  }

  /** Stops later queries and searches after this long, and not after 30 seconds. */
  public void setTimeLimit(Duration limit) {
    workspace.prolog().setLimits(workspace.prolog().limits().withTime(limit));
  }

  /**
   * The corpus facts, the vocabulary and whatever has been consulted, for a 2p-kt solver of your
   * own.
   */
  public it.unibo.tuprolog.solve.library.Library tuPrologLibrary() {
    return workspace.tuPrologLibrary();
  }

  /** Learns from the pieces of the corpus that have the label. */
  public Rules learn(Learning how) {
    return guard(
        () -> {
          Bias bias = bias(how);
          Model model = workspace.learn(examples(how, bias), bias, how.settings, progress -> {});
          return new Rules(new TextFile("the learned rules", workspace.program(model)), model);
        });
  }

  /**
   * The share of the pieces that are labelled rightly by rules learned without them: on their
   * {@code fold} labels, or else on five folds.
   */
  public double crossValidate(Learning how) {
    return guard(
        () -> {
          Bias bias = bias(how);
          return workspace
              .crossValidate(examples(how, bias), bias, how.settings, progress -> {})
              .accuracy();
        });
  }

  private Bias bias(Learning how) {
    return how.bias
        .map(workspace::bias)
        .orElseGet(() -> workspace.defaultBias(how.settings.kind()));
  }

  private TrainingSet examples(Learning how, Bias bias) {
    return bias.examples(corpus()).orElseGet(() -> workspace.examples(how.label));
  }

  /** Opens rules that {@link Rules#save} or {@code learn -o} wrote, and consults them. */
  public Rules rules(Path file) {
    return guard(
        () -> {
          TextFile text = workspace.text(file);
          return new Rules(text, workspace.model(text));
        });
  }

  /** The genre of each piece of the corpus, by the rules that ship. */
  public List<Classification> classify() {
    return classify(workspace::defaultModel);
  }

  /** The label of each piece of the corpus by some rules, which are consulted. */
  public List<Classification> classify(Rules rules) {
    return classify(() -> workspace.model(rules.file));
  }

  private List<Classification> classify(Supplier<Model> model) {
    return guard(() -> workspace.classify(model.get()).map(Classification::new).toList());
  }

  /**
   * Parses with another grammar than {@code jazz} from now on: {@code pop}, {@code classical}, or a
   * Prolog file's path.
   */
  public void useGrammar(String grammar) {
    HarmologException.run(() -> workspace.useGrammar(grammar, Optional.empty()));
  }

  /** The same, with weights that {@code train --model grammar} wrote. */
  public void useGrammar(String grammar, Path weights) {
    HarmologException.run(
        () -> workspace.useGrammar(grammar, Optional.of(workspace.text(weights))));
  }

  /** The best functional tree of a piece. A key that was only estimated may be revised. */
  public Parse analyse(Piece piece) {
    return guard(() -> new Parse(workspace.analyser().analyse(piece)));
  }

  /**
   * The best sequences through candidates such as <code>C {F:0.9 Dm:0.8} ? C</code>, at most {@code
   * count} of them.
   */
  public List<Parse> choose(String candidates, int count) {
    return choose(() -> Lattice.parse(TextFile.of("chart", candidates)), HomeKey.UNKNOWN, count);
  }

  /**
   * The same through the likely chords of a piece, such as a {@link Transcript}'s, and in its key
   * if that is given.
   */
  public List<Parse> choose(Piece piece, int count) {
    return choose(() -> Lattice.of(piece), piece.homeKey(), count);
  }

  private List<Parse> choose(Supplier<Lattice> lattice, HomeKey key, int count) {
    if (count < 1) {
      throw new IllegalArgumentException("the count must be at least 1, not " + count);
    }
    return guard(
        () ->
            workspace.analyser().choose(lattice.get(), key, Analyser.Ranking.SCORE, count).stream()
                .map(Parse::new)
                .toList());
  }

  /**
   * What the grammar makes of a piece's chord at an index, counted from 0. It must not be silence.
   */
  public Explanation explain(Piece piece, int index) {
    return explain(piece, index, Optional.empty());
  }

  /** The same, with its margin over another chord in its place. */
  public Explanation explain(Piece piece, int index, Chord instead) {
    return explain(piece, index, Optional.of(instead));
  }

  private Explanation explain(Piece piece, int index, Optional<Chord> instead) {
    if (!piece.chord(Objects.checkIndex(index, piece.size())).hasRoot()
        || instead.filter(chord -> !chord.hasRoot()).isPresent()) {
      throw new IllegalArgumentException("silence and unknown chords have no function to explain");
    }
    return guard(
        () -> new Explanation(ChordExplanation.of(workspace.analyser(), piece, index, instead)));
  }

  /**
   * Transcribes with another model from now on: a name or a file's path, as {@code transcribe
   * --model} takes it.
   */
  public void useRecognizer(String model) {
    workspace.useRecognizer(Transcriber.Settings.of(model));
  }

  /**
   * Finds the chords of a recording, of its NNLS chroma, or of a score. The corpus stays as it is.
   */
  public Transcript transcribe(Path file) {
    return guard(() -> new Transcript(workspace.transcribe(file, Given.nothing())));
  }

  /** The same, where the home key is known. */
  public Transcript transcribe(Path file, Key key) {
    return guard(
        () ->
            new Transcript(
                workspace.transcribe(
                    file, new Given(new Marks(), Optional.of(key), Optional.empty()))));
  }
}
