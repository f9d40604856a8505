package org.harmolog.concept;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.harmolog.music.Corpus;
import org.harmolog.music.Mark;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;

/** The passages with a mark of one name, by what its value says of them. */
public final class Verdicts {
  private static final Set<String> YES = Set.of("yes", "y", "true", "1");
  private static final Set<String> NO = Set.of("no", "n", "false", "0");

  /** A passage of the piece with an index, and the numbers of its first and last change there. */
  record Marked(Passage passage, int piece, int first, int last) {
    int length() {
      return last - first + 1;
    }
  }

  final String name;
  final List<Marked> yes = new ArrayList<>();
  final List<Marked> no = new ArrayList<>();

  /** Those with any other value. They tell nothing, and are not asked about again. */
  final List<Marked> undecided = new ArrayList<>();

  public Verdicts(Corpus corpus, String label) {
    name = label.strip().toLowerCase(Locale.ROOT);
    for (int index = 0; index < corpus.size(); index++) {
      Piece piece = corpus.piece(index);
      for (Mark mark : piece.marks()) {
        if (mark.name().equals(name)) {
          String value = mark.value().strip().toLowerCase(Locale.ROOT);
          Marked marked = marked(index, new Passage(piece, mark.first(), mark.last()));
          (YES.contains(value) ? yes : NO.contains(value) ? no : undecided).add(marked);
        }
      }
    }
  }

  /** A passage of the piece with an index. */
  static Marked marked(int index, Passage passage) {
    int[] changes = passage.piece().changes();
    return new Marked(
        passage, index, change(changes, passage.first()), change(changes, passage.last()));
  }

  private static int change(int[] changes, int chord) {
    int at = Arrays.binarySearch(changes, chord);
    return at >= 0 ? at : -at - 2;
  }

  /** Whether there are such marks, and at least half of them say yes or no. */
  public boolean areYesAndNo() {
    return yes.size() + no.size() >= Math.max(1, undecided.size());
  }

  public boolean haveYes() {
    return !yes.isEmpty();
  }

  public static boolean isYes(String value) {
    return YES.contains(value.strip().toLowerCase(Locale.ROOT));
  }

  Stream<Marked> all() {
    return Stream.of(yes, no, undecided).flatMap(List::stream);
  }
}
