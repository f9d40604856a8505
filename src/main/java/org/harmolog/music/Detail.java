package org.harmolog.music;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What a piece has besides its chords. All the pieces that have nothing more share one. */
final class Detail {
  static final Detail NONE = new Detail(null, List::of, null, () -> Layout.NONE);

  final @Nullable Supplier<Score> score;
  final @Nullable Excerpt excerpt;
  final Supplier<Layout> layout;
  private final Supplier<List<Mark>> marks;
  // Worked out on first use. Threads that race store equal values.
  private @Nullable Texture texture;
  private @Nullable List<Mark> fetchedMarks;

  private Detail(
      @Nullable Supplier<Score> score,
      Supplier<List<Mark>> marks,
      @Nullable Excerpt excerpt,
      Supplier<Layout> layout) {
    this.layout = layout;
    this.score = score;
    this.marks = marks;
    this.excerpt = excerpt;
  }

  /** That of a part of a piece, which takes its notes from the whole. */
  Detail forPart(Excerpt part) {
    return new Detail(
        part.whole.hasNotes() ? () -> part.texture().score() : null, marks, part, NONE.layout);
  }

  Detail withNotes(Supplier<Score> notes) {
    return new Detail(notes, marks, null, layout);
  }

  Detail withLayout(Supplier<Layout> other) {
    return new Detail(score, marks, excerpt, other);
  }

  Detail withMarks(Supplier<List<Mark>> others) {
    return new Detail(score, others, excerpt, layout);
  }

  @Nullable Texture texture(Piece piece) {
    if (texture == null && score != null) {
      texture = excerpt == null ? new Texture(score.get(), piece) : excerpt.texture();
    }
    return texture;
  }

  /** That of a piece whose chords give way to others. */
  Detail forChords(Piece piece, List<Event> now) {
    if (equals(NONE)) {
      return NONE;
    }
    if (piece.size() == now.size()) {
      return withMarks(marks);
    }
    List<Mark> moved = Mark.sorted(MarkMover.moved(piece, now));
    // The lines of a song sheet point at chords by their indexes.
    return new Detail(
        score,
        () -> moved,
        null,
        () -> new Layout(layout.get().bars(), layout.get().order(), List.of()));
  }

  Detail withEachNote(UnaryOperator<Score.Tone> change) {
    return changed(
        whole -> whole.withEachNote(change),
        all -> all.withNotes(all.notes().stream().map(change).toList()));
  }

  Detail transposed(Interval by) {
    return changed(whole -> whole.transposed(by), all -> all.transposed(by));
  }

  private Detail changed(UnaryOperator<Piece> ofWhole, UnaryOperator<Score> ofScore) {
    if (excerpt != null) {
      return forPart(excerpt.map(ofWhole));
    }
    Supplier<Score> own = score;
    return own == null ? this : withNotes(() -> ofScore.apply(own.get()));
  }

  List<Mark> marks() {
    List<Mark> known = fetchedMarks;
    if (known == null) {
      known = marks.get();
      fetchedMarks = known;
    }
    return known;
  }
}
