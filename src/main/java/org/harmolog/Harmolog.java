package org.harmolog;

import static org.harmolog.HarmologException.guard;

import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.harmolog.analysis.Chooser;
import org.harmolog.audio.FrameProbabilities;
import org.harmolog.explain.Proof;
import org.harmolog.format.Notation;
import org.harmolog.format.ReadOptions;
import org.harmolog.format.write.PieceWriter;
import org.harmolog.grammar.Lattice;
import org.harmolog.harmonize.versions.MelodyVersions;
import org.harmolog.io.InputGuard;
import org.harmolog.io.OutputFile;
import org.harmolog.io.TextFile;
import org.harmolog.learn.model.Model;
import org.harmolog.learn.model.NumericModel;
import org.harmolog.music.Chord;
import org.harmolog.music.Corpus;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Key;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.harmolog.music.Style;
import org.harmolog.project.ProjectFolder;
import org.harmolog.prolog.term.Term;
import org.harmolog.search.Progression;
import org.harmolog.theory.Spelling;
import org.harmolog.workspace.InductionService;
import org.harmolog.workspace.QueryAnswers;
import org.harmolog.workspace.TranscriptionService;
import org.harmolog.workspace.Transposition;
import org.harmolog.workspace.Workspace;
import org.harmolog.workspace.argument.Sources;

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
    MIDI,
    /** A page to print, or a songbook of many pieces. */
    HTML,
    /** MIDI with the melody, a bass line and smooth voicings between them. */
    ARRANGEMENT
  }

  private final Workspace workspace;
  private volatile InputGuard inputs = InputGuard.NONE;

  /** Starts with no pieces. Warnings go to standard error. */
  public Harmolog() {
    this(warning -> System.err.println("warning: " + warning));
  }

  /**
   * Starts with no pieces. Whatever is mended or skipped later is told to {@code warnings}.
   *
   * @param warnings takes each warning
   */
  public Harmolog(Consumer<String> warnings) {

    workspace = new Workspace(warnings);
  }

  /**
   * Reads charts, recordings, scores, folders, archives or manifests, and makes them the corpus. A
   * bad file among many is a warning. Missing keys are estimated.
   *
   * @param input a file or folder
   * @param more any further ones
   * @return the new corpus
   */
  public Corpus read(Path input, Path... more) {
    List<Path> paths = Stream.concat(Stream.of(input), Stream.of(more)).toList();
    return guard(
        () -> {
          workspace.projects().consult(paths);
          return use(workspace.corpora().read(Sources.of(paths, false)));
        });
  }

  /**
   * {@return the project in a folder, as the workbench keeps it} The folder is made when the first
   * thing is kept, and {@link #read} takes it as an input.
   *
   * @param folder a project, or a folder that is empty or absent
   */
  public Project project(Path folder) {
    return guard(() -> new Project(workspace, new ProjectFolder(folder)));
  }

  /**
   * Makes the pieces of a text the corpus. It may be as short as {@code Dm7 G7 | Cmaj7}, or in any
   * format that is text.
   *
   * @param text the text
   * @return the new corpus
   */
  public Corpus readChart(String text) {
    return guard(() -> use(workspace.corpora().readChart(text)));
  }

  /**
   * Sets how the sheets that are read from now on name their chords, as {@code --notation} does.
   *
   * @param notation {@code english}, {@code german}, {@code dutch}, {@code latin}, {@code
   *     nashville}, {@code roman}, {@code lowercase}, or {@code auto}
   */
  public void useNotation(String notation) {
    ReadOptions now = workspace.corpora().options();
    workspace
        .corpora()
        .setOptions(new ReadOptions(Notation.named(notation), now.capo(), false, Optional.empty()));
  }

  /**
   * Sets whether a sheet's capo raises its chords to where they sound.
   *
   * @param applied whether it does
   */
  public void useCapo(boolean applied) {
    workspace
        .corpora()
        .setOptions(
            new ReadOptions(
                workspace.corpora().options().notation(), applied, false, Optional.empty()));
  }

  /**
   * Sets whether files are read through the user's cache, as they are at first. Results are the
   * same either way.
   *
   * @param used whether they are
   */
  public void useCache(boolean used) {
    workspace.corpora().useCache(used);
  }

  /**
   * Sets whether a melody with no chords is loaded as a piece, with a no-chord in each bar. At
   * first it is refused.
   *
   * @param taken whether it is
   */
  public void useMelodies(boolean taken) {
    workspace.corpora().takeMelodies(taken);
  }

  /** {@return the means to mark exercises, with the usual rules} */
  public Marking marking() {
    return new Marking(workspace, Map.of(), Optional.empty());
  }

  /** {@return the means to choose, count and compare the pieces of the corpus} */
  public Research research() {
    return new Research(workspace);
  }

  /**
   * How a line of a sheet was taken.
   *
   * @param number the line, counted from 1
   * @param kind such as chords, lyrics or metadata
   * @param text the line
   * @param result what came of it, such as its chords
   */
  public record Line(int number, String kind, String text, String result) {}

  /**
   * {@return how each line of a sheet is taken} The corpus stays as it is.
   *
   * @param file the sheet
   */
  public List<Line> explainLines(Path file) {
    return guard(
        () ->
            workspace
                .corpora()
                .explained(() -> workspace.corpora().read(Sources.of(List.of(file), false)))
                .stream()
                .filter(line -> line.line() > 0)
                .map(line -> new Line(line.line(), line.kind(), line.text(), line.result()))
                .toList());
  }

  /**
   * Makes the built-in, model-written pieces the corpus.
   *
   * @return the new corpus
   */
  public Corpus readExamples() {
    return use(workspace.corpora().examples());
  }

  /**
   * Makes these pieces the corpus, and returns them with any missing keys estimated.
   *
   * @param corpus the pieces
   * @return the new corpus
   */
  public Corpus use(Corpus corpus) {
    return guard(() -> workspace.corpora().use(corpus));
  }

  /**
   * Adds the marks of a table to the corpus, as {@code --marks} does. A row that cannot be used is
   * a warning, unless none can.
   *
   * @param table a CSV file with the columns piece, from, to, name and value
   * @return the new corpus
   */
  public Corpus readMarks(Path table) {
    return guard(() -> workspace.marks().add(workspace.text(table), false));
  }

  /**
   * Writes the marks and sections of the corpus as a table that {@link #readMarks} reads.
   *
   * @param table the file, which is written whole or not at all
   */
  public void writeMarks(Path table) {
    HarmologException.run(() -> new OutputFile(table, inputs).write(workspace.marks()::write));
  }

  /** {@return the pieces that are searched, learned from and classified} */
  public Corpus corpus() {
    return workspace.corpus();
  }

  /**
   * Writes pieces to a file, whole or not at all. A format that holds one piece refuses more with
   * {@link IllegalArgumentException}.
   *
   * @param pieces the pieces
   * @param format the format
   * @param file the file
   */
  public void write(List<Piece> pieces, Format format, Path file) {
    write(pieces, format, false, file);
  }

  /**
   * Writes pieces as {@link #write} does. MusicXML, ChordPro and HTML also show their numerals,
   * keys and cadences.
   *
   * @param pieces the pieces
   * @param format the format
   * @param file the file
   */
  public void writeAnalysed(List<Piece> pieces, Format format, Path file) {
    write(pieces, format, true, file);
  }

  private void write(List<Piece> pieces, Format format, boolean analysed, Path file) {
    HarmologException.run(
        () ->
            workspace
                .exports()
                .write(
                    PieceWriter.valueOf(format.name()),
                    pieces,
                    analysed,
                    new OutputFile(file, inputs)));
  }

  /**
   * {@return a piece in another key, spelled as a player would want it} Its notes, signatures and
   * chords move together.
   *
   * @param piece the piece
   * @param to semitones, such as {@code -2}; or a tonic, such as {@code Eb}, to which a melody
   *     moves up or down so that it can still be sung
   */
  public Piece transpose(Piece piece, String to) {
    return HarmologException.guard(
        () -> Spelling.playable(Transposition.parse(to).apply(workspace.corpora().keyed(piece))));
  }

  /**
   * Sets whether {@link #write} and {@link Rules#save} refuse to replace a file that is read from
   * now on, as the commands do. At first they replace any file.
   *
   * @param protect whether they refuse
   */
  public void protectInputs(boolean protect) {
    inputs.close();
    inputs = protect ? InputGuard.open() : InputGuard.NONE;
  }

  /**
   * Loads a Prolog file. Loading it again replaces what it defined.
   *
   * @param file the file
   */
  public void consult(Path file) {
    HarmologException.run(() -> workspace.queries().consult(file));
  }

  /**
   * Loads Prolog text. A later text of the same name replaces it.
   *
   * @param name the name
   * @param program the Prolog text
   */
  public void consult(String name, String program) {
    HarmologException.run(() -> workspace.queries().consult(TextFile.of(name, program)));
  }

  /**
   * {@return where a progression such as {@code ii7 V7 ..} I} occurs, in the order of the corpus.
   * Numerals count from the home key.
   *
   * @param progression the progression, in the notation of {@code find}
   */
  public List<Passage> find(String progression) {
    return find(progression, Frame.HOME_KEY);
  }

  /**
   * The same, with roots measured in another way.
   *
   * @param progression the progression, in the notation of {@code find}
   * @param frame what its roots are measured from
   * @return the matches
   */
  public List<Passage> find(String progression, Frame frame) {
    return guard(
        () ->
            workspace
                .queries()
                .find(progression, Progression.Frame.valueOf(frame.name()))
                .matches()
                .toList());
  }

  /**
   * {@return the answers to a goal, found as the stream is read} Each gives the variables whose
   * names do not start with {@code _}, as {@code writeq} prints them. Finish with the stream before
   * changing the corpus.
   *
   * @param goal the goal, with or without its full stop
   */
  public Stream<Map<String, String>> query(String goal) {
    return query(goal, Engine.NATIVE);
  }

  /**
   * The same on either engine.
   *
   * @param goal the goal, with or without its full stop
   * @param engine the engine that runs it
   * @return the answers
   */
  public Stream<Map<String, String>> query(String goal, Engine engine) {
    return answers(goal, engine, workspace.queries()::written);
  }

  private Stream<Map<String, String>> answers(
      String goal, Engine engine, Function<Map<String, Term>, Map<String, String>> written) {
    QueryAnswers query =
        guard(
            () ->
                workspace.queries().start(goal, org.harmolog.prolog.Engine.valueOf(engine.name())));
    return guarded(query, written);
  }

  private static <A, B> Stream<B> guarded(Iterator<A> source, Function<A, B> form) {
    Iterator<B> items =
        new Iterator<>() {
          @Override
          public boolean hasNext() {
            return guard(source::hasNext);
          }

          @Override
          public B next() {
            return guard(() -> form.apply(source.next()));
          }
        };
    return StreamSupport.stream(
        Spliterators.spliteratorUnknownSize(items, Spliterator.ORDERED), false);
  }

  /**
   * {@return the proof of each answer to a goal, as it is asked for} If there is no answer, the one
   * proof does not hold, and shows how far the goal got.
   *
   * @param goal the goal, with or without its full stop
   */
  public Stream<Proof> why(String goal) {
    return guarded(
        guard(() -> workspace.queries().why(goal, org.harmolog.prolog.Engine.NATIVE).iterator()),
        proof -> proof);
  }

  /**
   * The same as {@link #query(String)}, with chords, keys and titles as people write them.
   *
   * @param goal the goal, with or without its full stop
   * @return the answers
   */
  public Stream<Map<String, String>> queryText(String goal) {
    return answers(goal, Engine.NATIVE, workspace.queries()::asText);
  }

  /**
   * Stops later queries and searches after this long, and not after 30 seconds.
   *
   * @param limit the time
   */
  public void setTimeLimit(Duration limit) {
    workspace.queries().prolog().setLimits(workspace.queries().prolog().limits().withTime(limit));
  }

  /**
   * {@return the corpus facts, the vocabulary and whatever has been consulted, for a 2p-kt solver
   * of your own}
   */
  public it.unibo.tuprolog.solve.library.Library tuPrologLibrary() {
    return workspace.queries().tuPrologLibrary();
  }

  /**
   * Learns from the pieces of the corpus that have the label.
   *
   * @param how what to learn
   * @return the rules
   */
  public Rules learn(Learning how) {
    return guard(
        () -> {
          Model model = workspace.learning().prepare(how.task()).learn(progress -> {});
          return new Rules(
              new TextFile("the learned rules", workspace.learning().program(model)),
              model,
              () -> inputs);
        });
  }

  /**
   * {@return the share of the pieces that are labelled rightly by rules learned without them: on
   * their {@code fold} labels, or else on five folds}
   *
   * @param how what to learn
   */
  public double crossValidate(Learning how) {
    return guard(
        () -> workspace.learning().prepare(how.task()).crossValidate(progress -> {}).accuracy());
  }

  /**
   * {@return the figures, tests and predictions of a cross-validation}
   *
   * @param how what to learn
   * @param folds how to divide the examples, and any rival
   */
  public Validation validate(Learning how, Folding folds) {
    return guard(
        () ->
            new Validation(
                workspace
                    .learning()
                    .prepare(how.task())
                    .crossValidate(folds.settings, folds.rivalOf(how.task()), progress -> {}),
                workspace));
  }

  /**
   * Learns a label that is a number, as {@code learn --numeric} does.
   *
   * @param how what to learn: a regression tree, a forest of them, or additive rules
   * @return the rules, for {@link #values}
   */
  public Rules learnNumber(Learning how) {
    return guard(
        () -> {
          NumericModel model =
              workspace.learning().prepareNumeric(how.task()).learn(progress -> {});
          return new Rules(
              new TextFile("the learned rules", workspace.learning().numericProgram(model)),
              model.labelName(),
              List.of(),
              () -> inputs);
        });
  }

  /**
   * {@return the errors, tests and predictions of a cross-validation of a number}
   *
   * @param how what to learn
   * @param folds how to divide the examples, and any rival
   */
  public NumericValidation validateNumber(Learning how, Folding folds) {
    return guard(
        () ->
            new NumericValidation(
                workspace
                    .learning()
                    .prepareNumeric(how.task())
                    .crossValidate(folds.settings, folds.rivalOf(how.task()), progress -> {}),
                workspace));
  }

  /**
   * {@return the number that some rules give to each piece of the corpus, or to each of its
   * passages}
   *
   * @param rules from {@link #learnNumber}, or opened
   */
  public List<Valuation> values(Rules rules) {
    return guard(
        () ->
            workspace
                .learning()
                .values(
                    workspace
                        .learning()
                        .numericModel(rules.file)
                        .orElseThrow(
                            () -> rules.file.error(0, "these rules give classes, and no number")))
                .map(
                    own ->
                        new Valuation(
                            own.passage()
                                .orElseGet(
                                    () -> new Passage(own.piece(), 0, own.piece().size() - 1)),
                            own.value(),
                            own.reasons().get()))
                .toList());
  }

  /**
   * * Opens rules that {@link Rules#save} or {@code learn -o} wrote, and consults them.
   *
   * @param file the file
   * @return the rules
   */
  public Rules rules(Path file) {
    return guard(
        () -> {
          TextFile text = workspace.text(file);
          return workspace
              .learning()
              .numericModel(text)
              .map(model -> new Rules(text, model.labelName(), List.of(), () -> inputs))
              .orElseGet(() -> new Rules(text, workspace.learning().model(text), () -> inputs));
        });
  }

  /** {@return the genre of each piece of the corpus, by the rules that ship} */
  public List<Classification> classify() {
    return classify(workspace.learning()::defaultModel);
  }

  /**
   * {@return the label of each piece of the corpus by some rules, which are consulted}
   *
   * @param rules learned or opened rules
   */
  public List<Classification> classify(Rules rules) {
    return classify(() -> workspace.learning().model(rules.file));
  }

  /**
   * {@return the passages of the corpus to which some rules give a class other than {@code none}}
   * They are marked in the corpus too, so that {@link #find} then takes each class as a word.
   *
   * @param rules learned with {@link Learning#withEach}
   */
  public List<PassageClassification> classifyPassages(Rules rules) {
    return guard(
        () -> {
          Model model = workspace.passages().defineWords(rules.file);
          workspace.passages().mark(model);
          return IntStream.range(0, workspace.corpus().size())
              .mapToObj(workspace.passages().named(model))
              .flatMap(List::stream)
              .map(PassageClassification::new)
              .toList();
        });
  }

  /**
   * {@return the rules that ship for a label}
   *
   * @param label {@code genre} or {@code subgenre}
   */
  public Rules shippedRules(String label) {
    return guard(
        () -> {
          TextFile file = workspace.learning().shipped(label);
          return new Rules(file, workspace.learning().model(file), () -> inputs);
        });
  }

  /**
   * {@return why some rules do not give a piece a label, and which changes of chord would}
   *
   * @param piece the piece
   * @param rules learned, opened or shipped rules
   * @param label one of their classes
   */
  public Reharmonisation reharmonise(Piece piece, Rules rules, String label) {
    return guard(
        () ->
            new Reharmonisation(
                workspace
                    .learning()
                    .contrast(workspace.learning().model(rules.file), piece, label)));
  }

  private List<Classification> classify(Supplier<Model> model) {
    return guard(
        () -> workspace.learning().classify(model.get()).map(Classification::new).toList());
  }

  /**
   * Parses every piece with one grammar from now on: {@code jazz}, {@code pop}, {@code classical},
   * {@code blues}, or a Prolog file's path. With {@code auto}, the style of each piece chooses
   * again.
   *
   * @param grammar a grammar's name or path
   */
  public void useGrammar(String grammar) {
    HarmologException.run(() -> workspace.analysis().useGrammar(grammar, Optional.empty()));
  }

  /**
   * The same, with weights that {@code train --model grammar} wrote.
   *
   * @param grammar a grammar's name or path
   * @param weights the file of weights
   */
  public void useGrammar(String grammar, Path weights) {
    HarmologException.run(
        () -> workspace.analysis().useGrammar(grammar, Optional.of(workspace.text(weights))));
  }

  /**
   * Takes weights that {@code train} wrote: for the keys of the pieces that are read from now on,
   * for the sequence model of a style, or for a grammar.
   *
   * @param weights the file of weights
   */
  public void useWeights(Path weights) {
    HarmologException.run(() -> workspace.analysis().configure(Optional.empty(), List.of(weights)));
  }

  /**
   * {@return the best functional tree of a piece} Its keys are those of {@link Piece#tonality}.
   *
   * @param piece the piece
   */
  public Parse analyse(Piece piece) {
    return guard(() -> new Parse(workspace.analysis().analyse(piece)));
  }

  /**
   * {@return how surprising each chord is after those before it, in bits} The model is that of
   * {@link #choose}. Silence and a chord that is held have no figure.
   *
   * @param piece the piece
   */
  public List<OptionalDouble> surprise(Piece piece) {
    return guard(
        () ->
            IntStream.range(0, piece.size())
                .mapToObj(index -> workspace.analysis().surprise(piece, index))
                .toList());
  }

  /**
   * {@return the best sequences through candidates such as <code>C {F:0.9 Dm:0.8} ? C</code>, at
   * most {@code count} of them}
   *
   * @param candidates the chart of candidates
   * @param count how many
   */
  public List<Parse> choose(String candidates, int count) {
    return choose(candidates, count, Steering.NONE);
  }

  /**
   * The same under the user's own rules. Each weighted rule is a term of the results.
   *
   * @param candidates the chart of candidates
   * @param count how many
   * @param rules the rules
   * @return the sequences, the best first
   */
  public List<Parse> choose(String candidates, int count, Steering rules) {
    return choose(
        () -> Lattice.parse(TextFile.of("chart", candidates)),
        HomeKey.UNKNOWN,
        Optional.empty(),
        count,
        rules);
  }

  /**
   * The same in a key that is given, from which the rules' numerals count.
   *
   * @param candidates the chart of candidates
   * @param key the key
   * @param count how many
   * @param rules the rules
   * @return the sequences, the best first
   */
  public List<Parse> choose(String candidates, Key key, int count, Steering rules) {
    return choose(
        () -> Lattice.parse(TextFile.of("chart", candidates)),
        HomeKey.given(key),
        Optional.empty(),
        count,
        rules);
  }

  /**
   * The same in a style, whatever the chords and the rules suggest.
   *
   * @param candidates the chart of candidates
   * @param key the home key
   * @param style the style
   * @param count how many
   * @param rules the rules
   * @return the sequences, the best first
   */
  public List<Parse> choose(String candidates, Key key, Style style, int count, Steering rules) {
    return choose(
        () -> Lattice.parse(TextFile.of("chart", candidates)),
        HomeKey.given(key),
        Optional.of(style),
        count,
        rules);
  }

  /**
   * The same through the likely chords of a piece, such as a {@link Transcript}'s, and in its key
   * if that is given.
   *
   * @param piece the piece
   * @param count how many
   * @return the sequences, the best first
   */
  public List<Parse> choose(Piece piece, int count) {
    return choose(piece, count, Steering.NONE);
  }

  /**
   * The same under the user's own rules.
   *
   * @param piece the piece
   * @param count how many
   * @param rules the rules
   * @return the sequences, the best first
   */
  public List<Parse> choose(Piece piece, int count, Steering rules) {
    return choose(() -> Lattice.of(piece), piece.homeKey(), Optional.empty(), count, rules);
  }

  private List<Parse> choose(
      Supplier<Lattice> lattice, HomeKey key, Optional<Style> style, int count, Steering rules) {
    if (count < 1) {
      throw new IllegalArgumentException("the count must be at least 1, not " + count);
    }
    return guard(
        () ->
            workspace
                .analysis()
                .choose(
                    lattice.get(), key, Chooser.Ranking.SCORE, count, rules.in(workspace), style)
                .stream()
                .map(Parse::new)
                .toList());
  }

  /**
   * {@return what the analysis makes of a piece's chord at an index, against its strongest rival}
   * It must not be silence.
   *
   * @param piece the piece
   * @param index the index, counted from 0
   */
  public Explanation explain(Piece piece, int index) {
    return explain(piece, index, Optional.empty());
  }

  /**
   * The same, against a rival of your choice.
   *
   * @param piece the piece
   * @param index the index, counted from 0
   * @param instead the rival
   * @return the explanation
   */
  public Explanation explain(Piece piece, int index, Chord instead) {
    return explain(piece, index, Optional.of(instead));
  }

  private Explanation explain(Piece piece, int index, Optional<Chord> instead) {
    if (!piece.chord(Objects.checkIndex(index, piece.size())).hasRoot()
        || instead.filter(chord -> !chord.hasRoot()).isPresent()) {
      throw new IllegalArgumentException("silence and unknown chords have no function to explain");
    }
    return guard(() -> new Explanation(workspace.analysis().explain(piece, index, instead)));
  }

  /**
   * Transcribes with another model from now on: a name or a file's path, as {@code transcribe
   * --model} takes it.
   *
   * @param model a model's name or path
   */
  public void useRecognizer(String model) {
    workspace.transcription().useRecognizer(model);
  }

  /**
   * Finds the chords of a recording, of its NNLS chroma, or of a score. The corpus stays as it is.
   *
   * @param file the file
   * @return the chords and their reasons
   */
  public Transcript transcribe(Path file) {
    return transcript(file, Optional.empty(), Steering.NONE);
  }

  /**
   * The same under a user's rules, which count from the keys that are reported.
   *
   * @param file the file
   * @param rules what the chords must have, must not have, or had better have
   * @return the chords and their reasons
   */
  public Transcript transcribe(Path file, Steering rules) {
    return transcript(file, Optional.empty(), rules);
  }

  /**
   * The same under a user's rules, where the home key is known.
   *
   * @param file the file
   * @param key the key
   * @param rules what the chords must have, must not have, or had better have
   * @return the chords and their reasons
   */
  public Transcript transcribe(Path file, Key key, Steering rules) {
    return transcript(file, Optional.of(key), rules);
  }

  private Transcript transcript(Path file, Optional<Key> key, Steering rules) {
    TranscriptionService service = workspace.transcription();
    return guard(
        () ->
            new Transcript(
                service.transcribe(file, key, rules.texts(workspace)),
                (found, format) -> service.text(found, file, format),
                workspace.analysis()));
  }

  /**
   * Sets whether the repeats and jumps of a score are followed when its chords are found from its
   * notes. At first they are not.
   *
   * @param followed whether they are
   */
  public void followRepeats(boolean followed) {
    workspace.transcription().configure(settings -> settings.withRepeats(followed));
  }

  /**
   * Says what files of chord probabilities leave unsaid, as a bare {@code .npy} array does.
   *
   * @param chords the chord of each column, or none if the files name them
   * @param rate the frames a second, for files that have no times
   */
  public void useFrames(List<String> chords, double rate) {
    HarmologException.run(
        () -> {
          FrameProbabilities.Layout layout =
              TranscriptionService.layout(
                  Optional.of(String.join(" ", chords)), OptionalDouble.of(rate));
          workspace.transcription().configure(settings -> settings.withFrames(layout));
        });
  }

  /**
   * {@return each measure of {@code evaluate} from 0 to 1, by its name}
   *
   * @param reference timed chords or an analysis, or a folder of them
   * @param estimate the same, or recordings or scores
   */
  public Map<String, Double> evaluate(Path reference, Path estimate) {
    return guard(
        () ->
            workspace
                .evaluation()
                .evaluate(reference, estimate, InputStream.nullInputStream())
                .totals());
  }

  /**
   * The same, where the home key is known.
   *
   * @param file the file
   * @param key the key
   * @return the chords and their reasons
   */
  public Transcript transcribe(Path file, Key key) {
    return transcript(file, Optional.of(key), Steering.NONE);
  }

  /**
   * Learns clauses as {@code induce} does. They may use the facts of the corpus, and the task's
   * background knowledge stays consulted.
   *
   * @param task Popper's folder, Aleph's {@code .b} file or ACE's {@code .s} file
   * @return the program
   */
  public Induction induce(Path task) {
    return induce(task, InductionService.Patience.USUAL);
  }

  /**
   * The same with a longer or a shorter search.
   *
   * @param task the task
   * @param effort how many times the usual work may be done
   * @param timeLimit after which the best program so far is returned
   * @return the program
   * @throws IllegalArgumentException unless the effort and the limit are above 0
   */
  public Induction induce(Path task, double effort, Duration timeLimit) {
    return induce(task, new InductionService.Patience(effort, Optional.of(timeLimit), () -> false));
  }

  private Induction induce(Path task, InductionService.Patience patience) {
    return guard(
        () ->
            new Induction(
                workspace.induction(true).induce(task, patience, () -> {}),
                task.toString(),
                () -> inputs));
  }

  /**
   * {@return the melodies and lead sheets of a file or a folder, for {@link #harmonise}} No chords
   * are looked for in their notes, and the corpus stays as it is.
   *
   * @param input MusicXML, MuseScore, ABC, {@code **kern} or MIDI, or a folder of them
   */
  public List<Piece> readMelodies(Path input) {
    return guard(
        () ->
            workspace
                .corpora()
                .asMelodies(() -> workspace.corpora().read(Sources.of(List.of(input), false)))
                .pieces());
  }

  /**
   * {@return the best chords for the melody of a piece} If the piece has chords, it is
   * reharmonised.
   *
   * @param melody a piece that has notes
   * @param options the style, the key, held chords and rules
   */
  public Harmonisation harmonise(Piece melody, HarmonyOptions options) {
    return guard(
        () -> {
          MelodyVersions versions = workspace.harmony().versions(melody, options.in(workspace));
          return new Harmonisation(
              workspace.harmony(), versions, versions.get(MelodyVersions.BEST));
        });
  }
}
