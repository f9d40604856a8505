package org.harmolog.workspace;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.harmolog.count.CorpusCounts;
import org.harmolog.count.GroupComparison;
import org.harmolog.count.SignCounts;
import org.harmolog.format.PieceBuilder;
import org.harmolog.io.InputException;
import org.harmolog.io.Numbers;
import org.harmolog.music.Corpus;
import org.harmolog.music.Passage;
import org.harmolog.research.Counting;
import org.harmolog.research.Frequencies;
import org.harmolog.research.Prevalence;
import org.harmolog.search.Progression;
import org.harmolog.select.LabelSpellings;
import org.harmolog.select.PieceField;
import org.harmolog.select.Selection;

/** Counts over the corpus, and comparisons of its groups. */
public final class ResearchService {
  private final Workspace workspace;

  ResearchService(Workspace workspace) {
    this.workspace = workspace;
  }

  /** How common a progression is for each value of a label, or in each kind of section. */
  public Prevalence prevalence(String progression, Progression.Frame frame, String label) {
    return grouped(
        label,
        () ->
            GroupComparison.of(
                workspace.queries().find(progression, frame),
                workspace.corpus(),
                PieceField.named(label, workspace.corpus())));
  }

  public Frequencies count(Counting counting) {
    return grouped(
        counting,
        () ->
            counting.countsChords()
                ? chordCounts(counting).of(workspace.corpus())
                : signCounts(counting).frequencies());
  }

  /**
   * The passages that a row of {@link #count} counted in one group, in the order of the corpus. A
   * loop has one for each round, and a note or a mark has the chords under it. There are none if
   * only other groups have the row.
   *
   * @param row its numerals, with spaces between them
   * @throws InputException if the count has no such group or row
   */
  public List<Passage> counted(Counting counting, String group, String row) {
    Map<String, List<Passage>> groups = counted(counting, row);
    List<Passage> passages = groups.get(group);
    if (passages == null) {
      throw new InputException("group", 0, "the count has no group '" + group + "'");
    }
    return passages;
  }

  /** The same for each group, the largest first. */
  public Map<String, List<Passage>> counted(Counting counting, String row) {
    Map<String, List<Passage>> groups =
        grouped(
            counting,
            () ->
                counting.countsChords()
                    ? chordCounts(counting).passages(workspace.corpus(), row.strip())
                    : signCounts(counting).passages(row.strip()));
    if (groups.values().stream().allMatch(List::isEmpty)) {
      throw new InputException(
          "row", 0, "the count of " + counting.kind() + " has no row '" + row + "'");
    }
    return groups;
  }

  private SignCounts<?> signCounts(Counting counting) {
    return SignCounts.of(workspace.base(), counting, workspace::warn);
  }

  private CorpusCounts chordCounts(Counting counting) {
    Corpus corpus = workspace.corpus();
    if (corpus.size() > 0 && corpus.pieces().stream().allMatch(PieceBuilder::isBareMelody)) {
      workspace.warn("there are no chords, only melodies; --melody counts their degrees");
    }
    return new CorpusCounts(workspace.base(), counting);
  }

  private <T> T grouped(Counting counting, Supplier<T> work) {
    return counting.label().map(label -> grouped(label, work)).orElseGet(work);
  }

  /** Pieces are cut into their sections if they are to be grouped by those. */
  private <T> T grouped(String label, Supplier<T> work) {
    Corpus corpus = workspace.corpus();
    String name = label.strip().toLowerCase(Locale.ROOT);
    long labelled =
        corpus.pieces().stream().filter(piece -> piece.labels().containsKey(name)).count();
    if (labelled > 0 && labelled < corpus.size()) {
      workspace.warn(
          Numbers.count(corpus.size() - labelled, "piece")
              + " without the label "
              + name
              + " left out");
    }
    LabelSpellings.warning(name, corpus).ifPresent(workspace::warn);
    boolean bySection = name.equals(Selection.SECTION) && labelled == 0;
    return workspace.selection().within(bySection ? Selection.BY_SECTION : Selection.ALL, work);
  }
}
