package org.harmolog.workspace;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.harmolog.format.write.PieceWriter;
import org.harmolog.io.OutputFile;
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
   */
  public byte[] bytes(PieceWriter format, List<Piece> pieces) {
    return format.bytes(pieces.stream().map(workspace.corpora()::keyed).toList(), workspace::warn);
  }

  /** The same into a file, whole or not at all. */
  public void write(PieceWriter format, List<Piece> pieces, Path file) {
    byte[] bytes = bytes(format, pieces);
    OutputFile.writeBytes(file, out -> out.write(bytes));
  }

  /** Writes a file for each piece of the corpus into a folder. */
  public void writeEach(PieceWriter format, Path folder) {
    format.writeEach(workspace.corpus().pieces(), folder, workspace::warn);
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
