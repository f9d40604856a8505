package org.harmolog.result;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.harmolog.explain.Claim;
import org.harmolog.io.Numbers;
import org.harmolog.music.Chord;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Mark;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.harmolog.music.Place;
import org.harmolog.music.Position;
import org.harmolog.result.form.Fields;
import org.harmolog.result.form.Rows;
import org.harmolog.select.PieceColumns;

/** Pieces, their chords and passages, and the claims that point into them. */
public final class PieceFields {
  private PieceFields() {}

  /** The title and the key. The name of the file is not for a page to see. */
  public static Fields titled(Piece piece) {
    return Fields.of("title", piece.title()).and(key(piece)).cell(Rows.PIECE, piece);
  }

  static Fields heading(Piece piece) {
    return titled(piece).put("file", piece.origin().file());
  }

  /** The id, if it is in the corpus, and the labels. */
  static Fields identity(Piece piece, PieceColumns pieces) {
    return Fields.of("id", pieces.id(piece) == 0 ? null : pieces.id(piece))
        .put("labels", piece.labels());
  }

  static Fields key(Piece piece) {
    return Fields.of("key", piece.key())
        .put("keyEstimated", piece.homeKey().origin() != HomeKey.Origin.GIVEN);
  }

  /** A whole piece. */
  public static Fields chart(Piece piece) {
    return titled(piece)
        .put("labels", piece.labels())
        .and(chords(piece, index -> chord(piece, index)))
        .and(marksAndNotes(piece));
  }

  static Fields marksAndNotes(Piece piece) {
    return new Fields()
        .each("marks", piece.marks(), mark -> mark(piece, mark))
        .put("noteCount", noteCount(piece));
  }

  static int noteCount(Piece piece) {
    return piece.score().map(score -> score.notes().size()).orElse(0);
  }

  private static Fields mark(Piece piece, Mark mark) {
    Passage passage = new Passage(piece, mark.first(), mark.last());
    return Fields.of("name", mark.name())
        .put("value", mark.value())
        .and(span(passage))
        .put("where", passage.where());
  }

  /** Each chord of a piece, described by its index. */
  public static Fields chords(Piece piece, IntFunction<Fields> described) {
    return Fields.of("chords", IntStream.range(0, piece.size()).mapToObj(described));
  }

  /** The chart of each piece of some passages, with the places of those that are not empty. */
  public static Fields charts(List<Passage> passages, ToIntFunction<Piece> ids) {
    Map<Piece, List<Passage>> byPiece =
        passages.stream()
            .collect(
                Collectors.groupingBy(Passage::piece, LinkedHashMap::new, Collectors.toList()));
    return new Fields()
        .each(
            "charts",
            byPiece.entrySet(),
            entry ->
                chart(entry.getKey())
                    .put("id", ids.applyAsInt(entry.getKey()))
                    .put(
                        "matches",
                        entry.getValue().stream()
                            .filter(passage -> passage.last() >= 0)
                            .map(PieceFields::passage)));
  }

  static Fields chord(Piece piece, int index) {
    Place place = piece.place(index);
    Optional<Position> position = Optional.ofNullable(place.position());
    return sound(piece.chord(index))
        .put("bar", position.map(Position::bar))
        .put("printedBar", position.map(Position::printedBar))
        .put("beat", position.map(Position::beat))
        .put("beats", position.map(Position::length))
        .and(seconds(place, place))
        .put("localKey", piece.localKey(index))
        .put("section", place.section())
        .and(inWhole(piece, index));
  }

  /**
   * Where a part's chord is in the whole piece. A gap has the number of the first that it hides.
   */
  private static Fields inWhole(Piece piece, int index) {
    if (piece.whole().equals(piece)) {
      return new Fields();
    }
    Fields fields = Fields.of("whole", piece.indexInWhole(index) + 1);
    return piece.isLeftOut(index) ? fields.put("leftOut", true) : fields;
  }

  private static Fields seconds(Place first, Place last) {
    return first.time() == null || last.time() == null
        ? new Fields()
        : Fields.of("start", first.time().start()).put("end", last.time().end());
  }

  /** A chord's names and its pitch classes. */
  public static Fields sound(Chord chord) {
    return symbol(chord)
        .put("root", chord.hasRoot() ? chord.root().pitchClass() : null)
        .put("bass", chord.hasRoot() ? chord.bass().pitchClass() : null)
        .put("notes", chord.pitchClasses());
  }

  /** A chord in Harte's notation and as a chart has it. */
  public static Fields symbol(Chord chord) {
    return Fields.of("symbol", chord.harte()).put("name", chord);
  }

  /** {@code from} and {@code to} count the piece's chords from 1, as {@code chords} lists them. */
  static Fields span(Passage passage) {
    return Fields.of("from", passage.first() + 1).put("to", passage.last() + 1);
  }

  static Fields passage(Passage passage) {
    Fields fields = span(passage);
    Place first = passage.piece().place(passage.first());
    Place last = passage.piece().place(passage.last());
    if (first.position() != null && last.position() != null) {
      fields
          .put("fromBar", first.position().bar())
          .put("toBar", last.position().bar())
          .put("fromPrintedBar", first.position().printedBar())
          .put("toPrintedBar", last.position().printedBar());
    }
    return fields.and(seconds(first, last)).put("chords", passage.chords());
  }

  /** A passage with the piece that it is in. */
  static Fields match(Passage passage) {
    return heading(passage.piece()).and(passage(passage));
  }

  static Fields claim(Claim claim) {
    return Fields.of("rule", claim.rule())
        .put("sentence", claim.sentence())
        .put("share", claim.share())
        .put("holds", claim.holds())
        .put("probability", claim.probability())
        .put("prolog", claim.source())
        .put("evidence", claim.evidence())
        .each("places", claim.places(), PieceFields::passage)
        .each("parts", claim.parts(), PieceFields::claim);
  }

  /** By how much one reading beats another. */
  static Fields margin(Claim margin) {
    return Fields.of("margin", margin.share()).put("odds", Numbers.odds(margin.share()));
  }
}
