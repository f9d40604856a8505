package org.harmolog.workspace;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.harmolog.analysis.Analysis;
import org.harmolog.format.write.Gloss;
import org.harmolog.format.write.PieceWriter;
import org.harmolog.grammar.Reading;
import org.harmolog.io.InputException;
import org.harmolog.io.OutputFile;
import org.harmolog.io.ResultFolder;
import org.harmolog.learn.data.TrainingSet;
import org.harmolog.learn.linear.Weka;
import org.harmolog.learn.model.Model;
import org.harmolog.learn.model.WeightedFile;
import org.harmolog.music.Piece;

/** Writes pieces for other programs. */
public final class ExportService {
  private final Workspace workspace;

  ExportService(Workspace workspace) {
    this.workspace = workspace;
  }

  /**
   * Pieces in a format, with any missing keys estimated. What the format cannot hold is a warning.
   *
   * @param analysed whether a lead sheet shows the numerals, keys and cadences
   */
  public byte[] bytes(PieceWriter format, List<Piece> pieces, boolean analysed) {
    return format.bytes(
        pieces.stream().map(workspace.corpora()::keyed).toList(),
        piece -> analysed ? glosses(workspace.analysis().analyse(piece)) : List.of(),
        workspace::warn);
  }

  /** A chord that is struck again has the numeral that it had. */
  private static List<Gloss> glosses(Analysis analysis) {
    Piece piece = analysis.piece();
    Map<Integer, String> cadences = new HashMap<>();
    List<Analysis.Remark> remarks = analysis.remarks();
    for (Analysis.Cadence cadence : analysis.cadences()) {
      // Of the remarks on the same chords, the cadence's comes last.
      remarks.stream()
          .filter(remark -> remark.from() == cadence.from() && remark.to() == cadence.to())
          .forEach(remark -> cadences.put(cadence.to() - 1, remark.text()));
    }
    List<Gloss> glosses = new ArrayList<>();
    int place = -1;
    for (int index = 0; index < piece.size(); index++) {
      boolean begins =
          place + 1 < analysis.readings().size()
              && analysis.readings().get(place + 1).index() == index;
      place += begins ? 1 : 0;
      if (place < 0 || !piece.chord(index).hasRoot()) {
        glosses.add(new Gloss(piece.key(), "", ""));
      } else {
        Reading reading = analysis.readings().get(place);
        glosses.add(
            new Gloss(
                reading.key(), reading.figured(), begins ? cadences.getOrDefault(place, "") : ""));
      }
    }
    return glosses;
  }

  /** The same into a file. */
  public void write(PieceWriter format, List<Piece> pieces, boolean analysed, OutputFile file) {
    byte[] bytes = bytes(format, pieces, analysed);
    file.writeBytes(out -> out.write(bytes));
  }

  /**
   * Writes a file for each piece of the corpus, which is named after it. One that cannot be written
   * among many is a warning.
   *
   * @return whether all were written
   */
  public boolean writeEach(PieceWriter format, boolean analysed, ResultFolder folder) {
    return writeEach(format, workspace.corpus().pieces(), analysed, folder);
  }

  /** The same for any pieces. */
  public boolean writeEach(
      PieceWriter format, List<Piece> written, boolean analysed, ResultFolder folder) {
    Map<ResultFolder.Source, Piece> pieces = ResultNames.ofPieces(written, folder);
    boolean all = true;
    for (Map.Entry<ResultFolder.Source, Piece> each : pieces.entrySet()) {
      try {
        folder.write(
            each.getKey(), format.extension(), bytes(format, List.of(each.getValue()), analysed));
      } catch (InputException e) {
        if (pieces.size() == 1) {
          throw e;
        }
        workspace.warn(e.problem());
        all = false;
      }
    }
    return all;
  }

  /** Writes the vocabulary, the consulted programs and the corpus as a file for another Prolog. */
  public void prolog(Writer out) throws IOException {
    workspace.base().export(out);
  }

  /**
   * Writes the pieces that have a label for Weka, with an attribute for each common pattern of a
   * bias.
   */
  public void arff(String label, Optional<String> bias, Writer out) throws IOException {
    TrainingSet examples = workspace.learning().examples(label);
    new Weka(
            workspace.base(),
            workspace.learning().bias(bias.or(() -> Optional.of("degree")), Model.Kind.TREE),
            examples)
        .writeArff(out);
  }

  /** The evidence that the corpus gives to the Markov logic network of some weighted rules. */
  public String evidence(Model rules) {
    return WeightedFile.evidence(workspace.base(), rules);
  }
}
