package org.harmolog.workspace;

import java.io.File;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.harmolog.corpus.Inputs;
import org.harmolog.format.analysis.AnalysisFormat;
import org.harmolog.format.analysis.DcmlFormat;
import org.harmolog.format.analysis.RomanTextFormat;
import org.harmolog.format.score.ScoreFile;
import org.harmolog.io.Folders;
import org.harmolog.io.InputException;
import org.harmolog.io.TextFile;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.marking.Exercise;
import org.harmolog.marking.GivenNumerals;
import org.harmolog.marking.Marker;
import org.harmolog.marking.Numeral;
import org.harmolog.marking.Report;
import org.harmolog.marking.RuleBook;
import org.harmolog.music.Key;
import org.harmolog.music.Piece;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Indicator;
import org.harmolog.prolog.term.Int;
import org.harmolog.prolog.term.Real;
import org.harmolog.workspace.argument.Sources;

/** Marks exercises by the rules of {@code prolog/marking.pl} and a teacher's own. */
public final class CheckService {
  private static final Pattern ROMAN_TEXT = Pattern.compile("(?i)m\\d+[a-z]?:?\\s.*");

  /** Where the numerals of an exercise come from. */
  @FunctionalInterface
  public interface Against {
    List<Numeral> of(Exercise exercise);
  }

  private final Workspace workspace;

  CheckService(Workspace workspace) {
    this.workspace = workspace;
  }

  void install(KnowledgeBase base) {
    base.defineForPieces(
        new Indicator("finding", 5),
        piece ->
            !piece.hasNotes()
                ? Stream.empty()
                : check(piece, Optional.empty(), inScore(), rules(Map.of())).findings().stream()
                    .map(
                        finding ->
                            List.of(
                                new Atom(finding.rule()),
                                Int.of(finding.bar()),
                                Real.simplest(finding.at().beat()),
                                new Atom(finding.text()))));
  }

  /** The rules, with some switched on or off. */
  public RuleBook rules(Map<String, Boolean> switches) {
    return new RuleBook(workspace.base().prolog(), switches);
  }

  /** {@code key} is one that the user states. */
  public Report check(Piece piece, Optional<Key> key, Against against, RuleBook rules) {
    Exercise exercise = new Exercise(piece, key);
    return new Marker(workspace.base(), rules).mark(exercise, against.of(exercise));
  }

  /**
   * Checks the pieces in use. Of several, one that cannot be checked is a warning unless {@code
   * strict}.
   */
  public List<Report> checkAll(Optional<Key> key, Against against, RuleBook rules, boolean strict) {
    List<Piece> pieces = workspace.corpus().pieces();
    if (!pieces.isEmpty() && pieces.stream().noneMatch(Piece::hasNotes)) {
      throw Exercise.noNotes(pieces.get(0));
    }
    List<Report> reports = new ArrayList<>();
    for (Piece piece : pieces) {
      try {
        reports.add(
            check(
                piece,
                key,
                exercise -> {
                  try {
                    return against.of(exercise);
                  } catch (InputException e) {
                    passOver(e, strict || pieces.size() == 1, "; the numerals are not checked");
                    return List.of();
                  }
                },
                rules));
      } catch (InputException e) {
        passOver(e, strict || piece.hasNotes(), "");
      }
    }
    return reports;
  }

  private void passOver(InputException failure, boolean stops, String consequence) {
    if (stops) {
      throw failure;
    }
    workspace.warn(failure.problem().withCause(failure.problem().cause() + consequence));
  }

  /** Whatever numerals an exercise has in its own score. */
  public Against inScore() {
    return GivenNumerals::inScore;
  }

  /** RomanText, a DCML table, or numerals in a row. */
  public Against text(TextFile text) {
    return exercise -> {
      if (!text.opensWith(ROMAN_TEXT) && !new DcmlFormat().recognises(text)) {
        return GivenNumerals.typed(text, exercise, workspace::warn);
      }
      AnalysisFormat format = text.opensWith(ROMAN_TEXT) ? new RomanTextFormat() : new DcmlFormat();
      return GivenNumerals.of(
          format.entry(text, Optional::empty).reader().apply(workspace::warn),
          exercise,
          workspace::warn);
    };
  }

  /**
   * Such a text, a score that has numerals, or a folder with one of those under the name of each
   * exercise.
   */
  public Against file(Path path) {
    if (Files.isDirectory(path)) {
      List<Path> files = Folders.filesUnder(path);
      return exercise -> file(paired(exercise.source(), path, files)).of(exercise);
    }
    if (!ScoreFile.hasNotes(path) && !path.toString().toLowerCase(Locale.ROOT).endsWith(".abc")) {
      return text(workspace.text(path));
    }
    return exercise -> {
      boolean own =
          path.toAbsolutePath()
              .normalize()
              .equals(Path.of(exercise.source().origin().file()).toAbsolutePath().normalize());
      List<Numeral> numerals =
          GivenNumerals.inScore(
              own
                  ? exercise
                  : new Exercise(
                      CorpusService.only(
                          workspace.corpora().read(Sources.of(List.of(path), false)),
                          Optional.empty()),
                      Optional.of(exercise.key())));
      if (numerals.isEmpty()) {
        throw new InputException(
            path.toString(), 0, "this score has no numerals, as harmonies, words or lyrics");
      }
      return numerals;
    };
  }

  /** An analysis goes before a score, and the score itself comes last. */
  private static Path paired(Piece piece, Path folder, List<Path> files) {
    String name = pairedName(Path.of(piece.origin().file()));
    List<Path> named = files.stream().filter(file -> pairedName(file).equals(name)).toList();
    List<Path> texts =
        named.stream()
            .filter(file -> !ScoreFile.hasNotes(file) && !file.toString().endsWith(".abc"))
            .toList();
    List<Path> best = texts.isEmpty() ? named : texts;
    if (best.size() != 1) {
      throw new InputException(
          folder.toString(),
          0,
          (best.isEmpty() ? "no file" : "more than one file") + " here is called " + name);
    }
    return best.get(0);
  }

  private static String pairedName(Path file) {
    return EvaluationService.pairedName(
        file,
        String.valueOf(file.getFileName()).replaceFirst("(?:\\.notes|\\.harmonies)?\\.[^.]*$", ""));
  }

  /**
   * What a user typed: the name of a file or a folder, {@code -} for a stream, or the numerals
   * themselves.
   */
  public Against named(String argument, InputStream standardInput) {
    if (argument.equals("-")) {
      try (Inputs inputs = new Inputs(standardInput)) {
        return text(workspace.text(inputs.file(Path.of(argument))));
      }
    }
    boolean namesFile = new File(argument).exists() || argument.matches("[^|]*(?:\\.[a-z]{2,9}|/)");
    return namesFile ? file(Path.of(argument)) : text(TextFile.of("--against", argument));
  }
}
