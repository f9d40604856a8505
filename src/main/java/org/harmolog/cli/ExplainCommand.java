package org.harmolog.cli;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.harmolog.format.InputException;
import org.harmolog.format.Problem;
import org.harmolog.format.TextFile;
import org.harmolog.grammar.Analysis;
import org.harmolog.grammar.ChordExplanation;
import org.harmolog.grammar.Lattice;
import org.harmolog.music.Chord;
import org.harmolog.music.ChordSymbols;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.harmolog.music.Position;
import org.harmolog.music.TimeSpan;
import org.harmolog.recognize.Transcriber;
import org.harmolog.recognize.Transcription;
import org.harmolog.report.Json;
import org.harmolog.report.Results;
import org.harmolog.workspace.Workspace;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code harmolog explain}. */
@Command(
    description = "Say why a chord is there, and why not another.",
    footer = "%nExample: harmolog explain -c 'Dm7 | Db7 | Cmaj7' --at 2 --instead Gb7")
final class ExplainCommand implements Runnable {
  private static final Pattern PLACE =
      Pattern.compile("(#)?(\\d{1,6}(?:\\.\\d+)?)(?::(\\d{1,3}(?:\\.\\d+)?))?");

  @Spec CommandSpec command;
  @Mixin InputOptions input;
  @Mixin HearingOptions hearing;
  @Mixin TitleOption title;

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      completionCandidates = RecognizerOption.Names.class,
      description = "The same as --recognizer.")
  @Nullable String model;

  @Option(
      names = "--at",
      required = true,
      paramLabel = "PLACE",
      description =
          "BAR or BAR:BEAT; in a timed piece, SECONDS or M:SS; or #N for the Nth chord. Among candidates, the number of the place.")
  String at = "";

  @Option(
      names = "--instead",
      paramLabel = "CHORD",
      description = "Compare with the best analysis that has this chord there.")
  @Nullable String instead;

  @Option(names = "--json", description = "Print JSON.")
  boolean asJson;

  private final Session session;
  private final Console console;

  ExplainCommand(Session session) {
    this.session = session;
    this.console = session.console;
  }

  @Override
  public void run() {
    input.recognizer.name = model != null ? model : input.recognizer.name;
    input.withFiles(console, this::explain);
  }

  private void explain() {
    Matcher place = PLACE.matcher(at);
    Optional<Chord> rival =
        Optional.ofNullable(instead)
            .map(
                symbol ->
                    ChordSymbols.tryParse(symbol)
                        .filter(Chord::hasRoot)
                        .orElseThrow(
                            () ->
                                new ParameterException(
                                    command.commandLine(),
                                    "--instead: '" + symbol + "' is not a chord")));
    if (!place.matches()) {
      throw new ParameterException(
          command.commandLine(), "--at: '" + at + "' is not a place; write 5, 5:3, 1:15 or #12");
    }
    if (input.inputs.size() == 1
        && input.charts.isEmpty()
        && input.withoutPieces(session).needsTranscribing(input.inputs.get(0))) {
      ofTranscription(place, rival);
      return;
    }
    Optional<TextFile> candidates =
        input.charts.size() == 1 && input.inputs.isEmpty()
            ? input.onlyText(console).filter(text -> Lattice.isOne(text.text()))
            : Optional.empty();
    ChordExplanation explanation =
        candidates.isPresent()
            ? ofLattice(Lattice.parse(candidates.get()), place, rival)
            : ofPiece(place, rival);
    if (asJson) {
      Json.print(console.out(), json -> Results.explanation(json, explanation));
    } else {
      print(explanation);
    }
  }

  private void ofTranscription(Matcher place, Optional<Chord> rival) {
    Consumer<Problem> warnings = problem -> console.warn(problem.toString());
    Transcription found =
        new Transcriber(
                hearing.settings(
                    Objects.requireNonNullElse(
                        input.recognizer.name, Transcriber.Settings.DEFAULT.model())),
                warnings)
            .transcribe(input.inputs.get(0), hearing.given(input.keyOverride(), console), warnings);
    Piece piece = found.piece();
    int index =
        indexAt(piece, place, found.recording().isPresent())
            .findFirst()
            .orElseThrow(() -> nothingThere(piece));
    ComparisonReport report = new ComparisonReport(found, index, rival);
    if (asJson) {
      Json.print(console.out(), report::write);
    } else {
      report.print(console);
    }
  }

  private InputException nothingThere(Piece piece) {
    return new InputException(
        piece.origin().file(),
        0,
        "no chord sounds at "
            + at
            + "; the piece has "
            + new Passage(piece, 0, piece.size() - 1).where());
  }

  private ChordExplanation ofLattice(Lattice lattice, Matcher place, Optional<Chord> rival) {
    int number = (int) Double.parseDouble(place.group(2));
    if (number < 1 || number > lattice.size()) {
      throw new InputException(
          "chart", 0, "there is no place " + at + "; they run from 1 to " + lattice.size());
    }
    return ChordExplanation.of(
        input.withoutPieces(session).analyser(),
        lattice,
        input.keyOverride().orElse(HomeKey.UNKNOWN),
        number - 1,
        rival);
  }

  private ChordExplanation ofPiece(Matcher place, Optional<Chord> rival) {
    input.reportsKeys = false;
    Workspace workspace = input.open(session);
    Piece piece = title.of(workspace.corpus());
    int index =
        indexAt(piece, place, true)
            .filter(i -> piece.chord(i).hasRoot())
            .findFirst()
            .orElseThrow(() -> nothingThere(piece));
    return ChordExplanation.of(workspace.analyser(), piece, index, rival);
  }

  /** The chords at a place, which counts seconds if it may and the piece is timed. */
  private static IntStream indexAt(Piece piece, Matcher place, boolean byTime) {
    double first = Double.parseDouble(place.group(2));
    Optional<Double> second = Optional.ofNullable(place.group(3)).map(Double::parseDouble);
    return IntStream.range(0, piece.size())
        .filter(
            i -> {
              TimeSpan time = piece.place(i).time();
              Position position = piece.place(i).position();
              if (place.group(1) != null || (time == null && position == null)) {
                return i + 1 == first;
              }
              if (time != null && (byTime || position == null)) {
                double seconds = second.map(rest -> 60 * first + rest).orElse(first);
                return time.start() <= seconds && seconds < time.end();
              }
              double beats =
                  (first - requireNonNull(position).bar()) * position.metre().beats()
                      + second.orElse(1.0)
                      - position.beat();
              return beats >= 0 && beats < position.length();
            });
  }

  private void print(ChordExplanation explanation) {
    Analysis analysis = explanation.analysis();
    console.line(
        analysis.piece().title()
            + ", "
            + analysis.passage(explanation.place(), explanation.place() + 1).where()
            + (analysis.piece().homeKey().origin() == HomeKey.Origin.GIVEN
                ? ""
                : "; the key is estimated"));
    explanation.sentences().forEach(sentence -> console.line("  " + sentence));
    explanation
        .rival()
        .ifPresent(
            rival -> {
              double margin = rival.margin().share();
              console.line(
                  "\nWith "
                      + rival.analysis().readings().get(explanation.place()).chord()
                      + " instead");
              rival.sentences().forEach(sentence -> console.line("  " + sentence));
              console.line(
                  "\n"
                      + (Math.abs(margin) < 0.005
                          ? "The grammar finds the two equally good."
                          : "That "
                              + (margin > 0 ? "loses" : "wins")
                              + " by "
                              + TextTable.decimal(Math.abs(margin))
                              + ". A term with + speaks for "
                              + analysis.readings().get(explanation.place()).chord()
                              + "."));
              TextTable table = new TextTable("  ").alignRight(IntStream.of(0));
              rival
                  .margin()
                  .parts()
                  .forEach(
                      term ->
                          table.add(
                              String.format(Locale.ROOT, "%+.2f", term.share()),
                              term.rule(),
                              term.evidence()));
              table.print(console);
            });
  }
}
