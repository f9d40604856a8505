package org.harmolog;

import static org.harmolog.HarmologException.guard;

import java.util.List;
import org.harmolog.music.Corpus;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.harmolog.research.Concept;
import org.harmolog.research.Counting;
import org.harmolog.research.Distances;
import org.harmolog.research.Frequencies;
import org.harmolog.research.PassageTraits;
import org.harmolog.research.Prevalence;
import org.harmolog.research.Resemblance;
import org.harmolog.result.FrequencyPicture;
import org.harmolog.result.PrevalencePicture;
import org.harmolog.search.Progression;
import org.harmolog.select.Selection;
import org.harmolog.workspace.Workspace;

/**
 * Questions about the corpus of a {@link Harmolog} as a whole, whatever it is when they are asked.
 *
 * <pre>{@code
 * Research research = harmolog.research();
 * research.select("mode=major");
 * Prevalence trend = research.prevalence("iv", "year");
 * Frequencies loops = research.count(Counting.of(Counting.Kind.LOOPS).by("section").withLimit(10));
 * }</pre>
 */
public final class Research {
  private final Workspace workspace;

  Research(Workspace workspace) {
    this.workspace = workspace;
  }

  /**
   * Narrows the corpus to the pieces that meet a condition, as {@code --where} does. {@link
   * Harmolog#use} brings back an earlier corpus.
   *
   * @param condition such as {@code genre=jazz} or {@code year>=1970 and mode=minor}
   * @return the new corpus
   */
  public Corpus select(String condition) {
    return guard(
        () -> workspace.selection().select(new Selection(List.of(condition), List.of(), false)));
  }

  /**
   * Narrows each piece to some of its sections, as {@code --section} does.
   *
   * @param kinds such as {@code chorus} or {@code verse,chorus}
   * @return the new corpus
   */
  public Corpus selectSections(String kinds) {
    return guard(
        () -> workspace.selection().select(new Selection(List.of(), List.of(kinds), false)));
  }

  /**
   * {@return how common a progression is in each group of pieces}
   *
   * @param progression the progression, in the notation of {@code find}
   * @param label a label, or {@code section}, {@code key}, {@code tonic}, {@code mode} or {@code
   *     style}
   */
  public Prevalence prevalence(String progression, String label) {
    return prevalence(progression, label, Harmolog.Frame.HOME_KEY);
  }

  /**
   * The same, with roots measured in another way.
   *
   * @param progression the progression, in the notation of {@code find}
   * @param label what the pieces are grouped by
   * @param frame what its roots are measured from
   * @return the groups and the tests
   */
  public Prevalence prevalence(String progression, String label, Harmolog.Frame frame) {
    return guard(
        () ->
            workspace
                .research()
                .prevalence(progression, Progression.Frame.valueOf(frame.name()), label));
  }

  /**
   * {@return how often progressions, loops, chords, transitions, melody degrees or marks occur}
   *
   * @param counting what to count
   */
  public Frequencies count(Counting counting) {
    return guard(() -> workspace.research().count(counting));
  }

  /**
   * {@return the passages that a row of {@link #count} counted, in the order of the corpus} A loop
   * has one for each round, and a note or a mark has the chords under it. In a count by section,
   * their pieces are {@linkplain Piece#part parts}.
   *
   * @param counting what was counted
   * @param group the value of the row's group, which is {@code all} if there is no label
   * @param row its numerals, with spaces between them
   * @throws HarmologException if the count has no such group or row
   */
  public List<Passage> counted(Counting counting, String group, String row) {
    return guard(() -> workspace.research().counted(counting, group, row));
  }

  /**
   * {@return the pieces that share the changes of the one with a title, the best first and without
   * itself}
   *
   * @param title the title, in any case, with or without its punctuation
   * @param most how many
   */
  public List<Resemblance> similar(String title, int most) {
    return similar(guard(() -> workspace.similarity().named(title)), most);
  }

  /**
   * The same for any piece.
   *
   * @param question the piece, which need not be in the corpus
   * @param most how many
   * @return the pieces, each beside the question
   */
  public List<Resemblance> similar(Piece question, int most) {
    return guard(() -> workspace.similarity().similar(question, most));
  }

  /** {@return the pairs of pieces whose changes are almost the same, the closest first} */
  public List<Resemblance> nearDuplicates() {
    return guard(() -> workspace.similarity().nearDuplicates(Integer.MAX_VALUE));
  }

  /**
   * {@return the distance between each two pieces, worked out on all cores}
   *
   * @throws HarmologException if there are more than {@link Distances#MOST_PIECES}
   */
  public Distances distances() {
    return guard(() -> workspace.similarity().distances(Distances.MOST_PIECES, step -> {}));
  }

  /**
   * {@return a comparison as an SVG document}
   *
   * @param prevalence the comparison
   */
  public static String svg(Prevalence prevalence) {
    return PrevalencePicture.draw(prevalence);
  }

  /**
   * {@return counts as an SVG document, in which transitions are heat maps}
   *
   * @param frequencies the counts
   */
  public static String svg(Frequencies frequencies) {
    return FrequencyPicture.draw(frequencies);
  }

  /**
   * {@return the simplest patterns that fit the passages marked yes and no, and the passage to mark
   * next}
   *
   * @param name the name of the marks, as {@link Harmolog#readMarks} read them
   */
  public Concept concept(String name) {
    return guard(() -> workspace.marks().concept(name));
  }

  /**
   * {@return the rules that are typical of a class of passages, as {@code characterize --each}
   * finds them}
   *
   * @param each {@code chord}, {@code bar}, {@code phrase}, {@code section}, {@code marked} or a
   *     progression
   * @param label a mark, {@code section}, a label, a predicate or a progression
   * @param name the class to describe
   */
  public PassageTraits characterize(String each, String label, String name) {
    return guard(() -> workspace.passages().characterize(each, label, name));
  }
}
