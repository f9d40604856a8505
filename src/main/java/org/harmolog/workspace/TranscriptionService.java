package org.harmolog.workspace;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.harmolog.audio.FrameProbabilities;
import org.harmolog.correction.CorrectedTranscription;
import org.harmolog.format.score.ScoreFile;
import org.harmolog.format.timed.Marks;
import org.harmolog.io.InputException;
import org.harmolog.io.Problem;
import org.harmolog.io.TextFile;
import org.harmolog.music.Key;
import org.harmolog.recognize.Alternative;
import org.harmolog.recognize.Comparison;
import org.harmolog.recognize.GivenAnnotations;
import org.harmolog.recognize.NumeralEvidence;
import org.harmolog.recognize.Transcription;
import org.harmolog.recognize.model.Transcriber;
import org.harmolog.recognize.numeral.NumeralModel;
import org.harmolog.select.ChordPlace;
import org.harmolog.steering.UserRules;
import org.harmolog.workspace.argument.GivenFiles;
import org.harmolog.workspace.argument.RuleTexts;
import org.harmolog.workspace.argument.Sources;
import org.harmolog.workspace.argument.TranscriptFormat;
import org.jspecify.annotations.Nullable;

/** Finds the chords of recordings and scores, and gives the reasons for them. */
public final class TranscriptionService {
  /**
   * How to transcribe, and what is known beforehand.
   *
   * @param key the home key
   * @param programs the files that were consulted for the rules' non-terminals
   */
  public record Job(
      Transcriber.Settings settings,
      GivenFiles given,
      Optional<Key> key,
      RuleTexts rules,
      List<Path> programs) {
    public Job(Transcriber.Settings settings, GivenFiles given, Optional<Key> key) {
      this(settings, given, key, RuleTexts.NONE, List.of());
    }

    public Job under(RuleTexts own, List<Path> consulted) {
      return new Job(settings, given, key, own, consulted);
    }
  }

  /** The chord at an index of a transcription, weighed against a rival. */
  public record Explained(
      Transcription transcription,
      int index,
      Comparison comparison,
      Optional<NumeralEvidence.KeyComparison> key,
      boolean keyAsked) {
    public static Explained of(Transcription transcription, int index, Alternative rival) {
      Optional<NumeralEvidence> evidence = transcription.numeralEvidence();
      if (evidence.isEmpty() && rival.key().isPresent()) {
        throw new InputException(
            transcription.piece().origin().file(),
            0,
            "only the model 'numerals', for scores, weighs one key against another");
      }
      return new Explained(
          transcription,
          index,
          transcription.explain(index, rival.chord()),
          evidence.map(own -> own.key(index, rival.key())),
          rival.key().isPresent());
    }

    /** {@code rival} is a chord, a numeral or a key as {@link Alternative#parse} reads them. */
    public static Explained of(Transcription transcription, int index, Optional<String> rival) {
      return of(
          transcription,
          index,
          rival
              .map(text -> Alternative.parse(text, transcription.piece().localKey(index)))
              .orElse(Alternative.NONE));
    }

    /** The numeral that the rival chord would have, if the chords have numerals. */
    public Optional<String> rivalNumeral() {
      return transcription.numeralInstead(index, comparison.rival());
    }
  }

  /** The models that ship, for recordings and then for scores. */
  public static List<String> modelNames() {
    return Transcriber.Settings.NAMES;
  }

  /** So that the default model is loaded once, however many people correct a recording. */
  private static final Transcriber SHARED =
      new Transcriber(Transcriber.Settings.DEFAULT, problem -> {});

  private final Workspace workspace;
  private @Nullable Transcriber transcriber;
  private Transcriber.Settings settings = Transcriber.Settings.DEFAULT;

  TranscriptionService(Workspace workspace) {
    this.workspace = workspace;
  }

  /**
   * Chooses the model, by its name or its file, for whatever is read or transcribed from now on.
   */
  public void useRecognizer(String model) {
    configure(own -> own.withModel(model));
  }

  /** Changes the settings for whatever is read or transcribed from now on. */
  public void configure(UnaryOperator<Transcriber.Settings> change) {
    settings = change.apply(settings);
    transcriber = null;
  }

  /**
   * The chords of a list, or of a file of that name with one on each line, for the columns of files
   * of probabilities.
   */
  public static FrameProbabilities.Layout layout(Optional<String> columns, OptionalDouble rate) {
    if (rate.isPresent() && !(rate.getAsDouble() > 0 && rate.getAsDouble() <= 1000)) {
      throw new InputException(
          "the frame rate", 0, "it counts frames a second, and must be above 0 and at most 1000");
    }
    String text =
        columns
            .map(
                own ->
                    own.length() < 200 && new File(own).isFile()
                        ? TextFile.read(Path.of(own), problem -> {}).text()
                        : own)
            .orElse("");
    return new FrameProbabilities.Layout(
        Stream.of(text.replaceAll("[\"'\\[\\]]", "").split("[\\s;]+|,(?![^(]*\\))", -1))
            .filter(name -> !name.isEmpty())
            .toList(),
        rate);
  }

  Transcriber transcriber() {
    if (transcriber == null) {
      transcriber = new Transcriber(settings, workspace::warn);
    }
    return transcriber;
  }

  /** Whether a file is a recording or a score, whose chords must be found. */
  public boolean isNeededFor(Path file) {
    return transcriber().recognises(file) || (settings.fromNotes() && ScoreFile.hasNotes(file));
  }

  /**
   * Finds the chords of a recording, of its chroma, or of a score, in a home key if that is known.
   */
  public Transcription transcribe(Path file, Optional<Key> key) {
    return transcriber()
        .transcribe(
            file, new GivenAnnotations(new Marks(), key, Optional.empty()), workspace::warn);
  }

  /** The same under a user's rules. */
  public Transcription transcribe(Path file, Optional<Key> key, RuleTexts texts) {
    UserRules rules = rules(texts);
    return transcribe(file, key).under(rules);
  }

  /** Transcribes a file, and weighs its chord at a place against a rival or else the runner-up. */
  public Explained explain(Path file, Job job, ChordPlace place, Optional<String> rival) {
    UserRules rules = rules(job.rules);
    Transcription found =
        new Transcriber(job.settings, workspace::warn)
            .transcribe(file, job.given.read(job.key, workspace::warn), workspace::warn)
            .under(rules);
    return explain(found, place, rival);
  }

  /** The same in a transcription that has been made. */
  public Explained explain(Transcription found, ChordPlace place, Optional<String> rival) {
    boolean byTime = found.recording().isPresent();
    place.ambiguity(found.piece(), byTime).ifPresent(workspace::warn);
    return Explained.of(found, place.in(found.piece(), byTime, chord -> true), rival);
  }

  /** Finds the numerals of an uploaded score, so that they can be shown and corrected. */
  public EngravedAnalysis engraved(Path file, Consumer<Problem> problems) {
    if (!ScoreFile.hasNotes(file)) {
      throw new InputException(file.toString(), 0, "this is not a score");
    }
    Transcriber numerals = new Transcriber(Transcriber.Settings.of(NumeralModel.NAME), problems);
    return new EngravedAnalysis(
        numerals.transcribe(file, GivenAnnotations.nothing(), problems), ScoreFile.musicXml(file));
  }

  /** The text of a file's transcription in a format. */
  public String text(Transcription found, Path file, TranscriptFormat format) {
    return format.text(found, () -> ScoreFile.musicXml(file), workspace::warn);
  }

  /** Lists the recordings and scores of some sources, ready to be transcribed. */
  public TranscriptionBatch batch(Sources sources, Job job) {
    return new TranscriptionBatch(workspace, sources, job);
  }

  /**
   * Transcribes an uploaded recording with the default model, so that its chords can be corrected.
   */
  public CorrectedTranscription correctable(Path file, Consumer<Problem> problems) {
    if (!Transcriber.accepts(file) || ScoreFile.hasNotes(file)) {
      throw new InputException(
          file.toString(), 0, "this is neither sound nor NNLS chroma nor chord probabilities");
    }
    return new CorrectedTranscription(
        SHARED,
        transcriber().recording(file, problems),
        Optional.empty(),
        List.of(),
        UserRules.NONE);
  }

  /** Without rules, Prolog need not be started. */
  UserRules rules(RuleTexts texts) {
    return texts.equals(RuleTexts.NONE) ? UserRules.NONE : workspace.steering().rules(texts);
  }
}
