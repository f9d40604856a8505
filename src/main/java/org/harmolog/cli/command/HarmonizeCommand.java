package org.harmolog.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.harmolog.cli.option.ForceOption;
import org.harmolog.cli.option.InputOptions;
import org.harmolog.cli.option.OutputOptions;
import org.harmolog.cli.option.RuleOptions;
import org.harmolog.cli.option.TitleOption;
import org.harmolog.cli.terminal.Console;
import org.harmolog.cli.terminal.OutputForm;
import org.harmolog.cli.terminal.Session;
import org.harmolog.format.write.PieceWriter;
import org.harmolog.harmonize.versions.MelodyVersions;
import org.harmolog.harmonize.versions.Wishes;
import org.harmolog.io.InputException;
import org.harmolog.io.Numbers;
import org.harmolog.io.OutputFile;
import org.harmolog.music.Chord;
import org.harmolog.music.ChordSymbols;
import org.harmolog.music.Corpus;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Piece;
import org.harmolog.music.Style;
import org.harmolog.result.HarmonyReasonResult;
import org.harmolog.result.HarmonyResult;
import org.harmolog.select.ChordPlace;
import org.harmolog.workspace.CorpusService;
import org.harmolog.workspace.ExportService;
import org.harmolog.workspace.Workspace;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code harmolog harmonize}. */
@Command(
    description =
        "Choose chords for a melody in MusicXML, MuseScore, ABC, **kern or MIDI, and say why. A lead sheet is reharmonised.",
    footer = "%nExample: harmolog harmonize tune.abc --style jazz --versions 3 --hold 4=G7")
public final class HarmonizeCommand implements Callable<Integer> {
  /** The formats in which a harmonisation is written. */
  enum Written {
    MUSICXML,
    MIDI,
    HTML,
    CHORDPRO,
    CHART,
    LAB,
    JAMS,
    ROMANTEXT;

    PieceWriter writer() {
      return this == MIDI ? PieceWriter.ARRANGEMENT : PieceWriter.valueOf(name());
    }

    boolean claims(Path file) {
      String extension = file.toString().replaceAll(".*\\.", "").toLowerCase(Locale.ROOT);
      return extension.equals(writer().extension())
          || extension.equals(toString())
          || (this == MUSICXML && extension.equals("xml"));
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The names of the versions. */
  static final class VersionNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return MelodyVersions.NAMES.iterator();
    }
  }

  @Spec CommandSpec command;
  @Mixin InputOptions input;
  @Mixin OutputOptions output;
  @Mixin TitleOption title;
  @Mixin RuleOptions rules;
  @Mixin ForceOption force;

  @Option(
      names = "--style",
      paramLabel = "STYLE",
      description = "One of: ${COMPLETION-CANDIDATES}. Default: it is guessed.")
  @Nullable Style style;

  @Option(
      names = "--hold",
      paramLabel = "PLACE[=CHORD]",
      description =
          "Fix a chord, as in 4=G7, 8:3=C or 5-6=Am, or keep the lead sheet's, as in 1-4. May be repeated.")
  List<String> holds = new ArrayList<>();

  @Option(
      names = "--afresh",
      description = "Ignore the chords of a lead sheet, but for those that are held.")
  boolean afresh;

  @Option(
      names = "--versions",
      paramLabel = "N",
      description = "Show N clearly different versions, from plain to rich.")
  int versions = 1;

  @Option(
      names = "--pick",
      paramLabel = "VERSION",
      completionCandidates = VersionNames.class,
      description =
          "The version to show, write or explain: ${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.")
  String pick = MelodyVersions.BEST;

  @Option(
      names = "--at",
      paramLabel = "PLACE",
      description =
          "Give the reasons for the chord at BAR or BAR:BEAT, or for #N. m12 is a bar as it is printed.")
  @Nullable String at;

  @Option(
      names = "--instead",
      paramLabel = "CHORD",
      description = "With --at, compare with this chord, and not with the strongest rival.")
  @Nullable String instead;

  @Option(
      names = "--verbose",
      description = "With --at, add the terms that add up to the score and to the margin.")
  boolean verbose;

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      description =
          "Write the result as one of: ${COMPLETION-CANDIDATES}. MIDI has the melody, a bass line and voicings.")
  @Nullable Written format;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      description =
          "Write the result here, in the format of --to or of the extension. A folder gets a file for each piece.")
  @Nullable Path file;

  @Option(
      names = "--analyses",
      description = "Add numerals, keys and cadences to a lead sheet that is written.")
  boolean analysed;

  private final Session session;
  private final Console console;

  public HarmonizeCommand(Session session) {
    this.session = session;
    this.console = session.console();
  }

  @Override
  public Integer call() {
    check();
    Optional<PieceWriter> writer = writer();
    Optional<ChordPlace> place =
        Optional.ofNullable(at)
            .map(
                text ->
                    ChordPlace.parse(text)
                        .orElseThrow(
                            () ->
                                usage(
                                    "--at: '"
                                        + text
                                        + "' is not a place; write 5, 5:3, m12 or #12")));
    Optional<Chord> rival =
        Optional.ofNullable(instead)
            .map(
                text ->
                    ChordSymbols.tryParse(text)
                        .filter(Chord::hasRoot)
                        .orElseThrow(() -> usage("--instead: '" + text + "' is not a chord")));
    Optional<Path> folder = Optional.ofNullable(file).filter(Files::isDirectory);
    Optional<OutputFile> target =
        Optional.ofNullable(file)
            .filter(path -> folder.isEmpty())
            .map(path -> force.file(path, session));
    folder.ifPresent(path -> input.passOverResults(session));
    Workspace workspace = input.withoutPieces(session);
    Optional<Style> idiom = Optional.ofNullable(style);
    Wishes wishes =
        new Wishes(
            idiom,
            input.keyOverride().flatMap(HomeKey::key),
            holds,
            afresh,
            workspace.steering().rules(rules.texts(workspace), idiom));
    Corpus corpus = workspace.corpora().asMelodies(() -> input.chosen(workspace, console));
    List<Piece> pieces =
        place.isPresent() || title.given().isPresent()
            ? List.of(CorpusService.only(corpus, title.given()))
            : corpus.pieces();
    if (pieces.size() > 1
        && folder.isEmpty()
        && writer.filter(own -> !own.holdsMany()).isPresent()) {
      throw usage(
          "such a file holds one piece, and there are "
              + pieces.size()
              + "; give -o a folder that exists, or choose one with --title");
    }
    List<HarmonyResult.Tune> tunes = tunes(workspace, pieces, wishes);
    List<Piece> results = tunes.stream().map(tune -> tune.picked().piece()).toList();
    ExportService exports = workspace.exports();
    boolean complete =
        folder
            .map(
                path ->
                    exports.writeEach(
                        writer.orElseThrow(), results, analysed, force.folder(path, session)))
            .orElse(true);
    target.ifPresent(own -> exports.write(writer.orElseThrow(), results, analysed, own));
    if (place.isPresent()) {
      explain(workspace, tunes.get(0), place.get(), rival);
    } else if (writer.isPresent() && file == null) {
      console.write(new String(exports.bytes(writer.get(), results, analysed), UTF_8));
    } else {
      console.print(output.form(), new HarmonyResult(tunes));
      if (output.form() == OutputForm.TEXT
          && versions == 1
          && file == null
          && pick.equals(MelodyVersions.BEST)) {
        console.note(
            "note: --versions 3 shows others from plain to rich, --at BAR says why, and -o writes a lead sheet or MIDI");
      }
    }
    return complete ? 0 : 1;
  }

  private void check() {
    if (input.sources(console).isEmpty() && !session.isShell()) {
      throw usage("name a melody: a file of MusicXML, MuseScore, ABC, **kern or MIDI");
    }
    if (versions < 1 || versions > MelodyVersions.NAMES.size()) {
      throw usage("--versions must be from 1 to " + MelodyVersions.NAMES.size());
    }
    if (!MelodyVersions.NAMES.contains(pick)) {
      throw usage("--pick must be one of " + String.join(", ", MelodyVersions.NAMES));
    }
    if (at == null && (instead != null || verbose)) {
      throw usage("--instead and --verbose are about one chord; name it with --at");
    }
    if (at != null && (output.form() == OutputForm.CSV || versions > 1)) {
      throw usage("--at explains one chord, so it takes neither --csv nor --versions");
    }
    if (format != null
        && file == null
        && (output.form() != OutputForm.TEXT || at != null || versions > 1)) {
      throw usage(
          "--to prints the piece in the place of anything else; name a file for it with -o");
    }
    if (format == Written.MIDI && file == null) {
      throw usage("MIDI is not text; name a file with -o");
    }
  }

  private Optional<PieceWriter> writer() {
    Path named = file;
    if (format != null || named == null) {
      return Optional.ofNullable(format).map(Written::writer);
    }
    return Optional.of(
        Stream.of(Written.values())
            .filter(known -> known.claims(named))
            .findFirst()
            .orElseThrow(
                () -> usage("the name " + named + " does not say which format to write; give --to"))
            .writer());
  }

  /** One melody among many that cannot be harmonised is a warning, and the rest go on. */
  private List<HarmonyResult.Tune> tunes(Workspace workspace, List<Piece> pieces, Wishes wishes) {
    List<HarmonyResult.Tune> tunes = new ArrayList<>();
    for (Piece piece : pieces) {
      try {
        MelodyVersions all =
            workspace.harmony().versions(piece, wishes, remark -> console.note("note: " + remark));
        HarmonyResult.Tune tune =
            new HarmonyResult.Tune(
                all, all.get(pick), versions == 1 ? List.of() : all.differing(versions));
        if (versions > 1 && tune.listed().size() < versions) {
          console.note(
              "note: "
                  + piece.title()
                  + " has no more than "
                  + Numbers.count(tune.listed().size(), "version")
                  + " that would really differ");
        }
        if (versions > 1
            && tune.listed().stream().noneMatch(own -> own.name().equals(MelodyVersions.PLAIN))) {
          console.note(
              "note: the plain version of "
                  + piece.title()
                  + " has nearly the roots of the best; --pick plain shows it");
        }
        tunes.add(tune);
      } catch (InputException e) {
        if (pieces.size() == 1 || input.sources(console).strict()) {
          throw e;
        }
        workspace.warn(e.problem().skipped());
      }
    }
    if (tunes.isEmpty()) {
      throw new InputException(
          pieces.isEmpty() ? "harmonize" : pieces.get(0).origin().file(),
          0,
          "no piece could be harmonised");
    }
    return tunes;
  }

  private void explain(
      Workspace workspace, HarmonyResult.Tune tune, ChordPlace place, Optional<Chord> rival) {
    Piece piece = tune.picked().piece();
    int index = place.in(piece, false, Chord::hasRoot);
    place.ambiguity(piece, false).ifPresent(remark -> console.note("note: " + remark));
    console.print(
        output.form() == OutputForm.JSON,
        new HarmonyReasonResult(
            workspace.harmony().explain(tune.versions(), tune.picked(), index, rival), verbose));
  }

  private ParameterException usage(String message) {
    return new ParameterException(command.commandLine(), message);
  }
}
