package org.harmolog.cache;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.harmolog.error.ErrorKind;
import org.harmolog.io.Problem;
import org.harmolog.music.Event;
import org.harmolog.music.Layout;
import org.harmolog.music.LazyPieces;
import org.harmolog.music.Mark;
import org.harmolog.music.Piece;
import org.harmolog.music.Uncertainty;

/**
 * Pieces and the warnings about them in an entry. A piece's chords, notes and marks are decoded
 * when they are first asked for.
 */
public final class PieceCodec {
  private PieceCodec() {}

  public static void writePieces(Encoder out, List<Piece> pieces) {
    out.list(pieces, (each, piece) -> each.shared(piece.labels(), PieceCodec::writeLabels));
    out.list(pieces, (each, piece) -> each.shared(piece.homeKey(), MusicCodec::writeHomeKey));
    out.indexed(pieces.size(), pieces::get, PieceCodec::writePiece);
  }

  public static List<Piece> readPieces(Decoder in) {
    return new LazyPieces(
        in.list(each -> each.shared(PieceCodec::readLabels)),
        in.list(each -> each.shared(MusicCodec::readHomeKey)),
        in.indexed(PieceCodec::readPiece));
  }

  public static void writePiece(Encoder out, Piece piece) {
    out.text(piece.title());
    out.shared(piece.labels(), PieceCodec::writeLabels);
    out.shared(piece.homeKey(), MusicCodec::writeHomeKey);
    writeOrigin(out, piece.origin());
    out.block(events -> events.list(piece.events(), PieceCodec::writeEvent));
    out.flag(piece.uncertainty().isPresent());
    piece.uncertainty().ifPresent(doubts -> writeUncertainty(out, doubts));
    out.flag(piece.hasNotes());
    piece.score().ifPresent(score -> out.block(notes -> ScoreCodec.writeScore(notes, score)));
    Layout layout = piece.layout();
    out.flag(!layout.equals(Layout.NONE));
    if (!layout.equals(Layout.NONE)) {
      out.block(page -> LayoutCodec.write(page, layout));
    }
    out.flag(!piece.marks().isEmpty());
    if (!piece.marks().isEmpty()) {
      out.block(marks -> marks.list(piece.marks(), PieceCodec::writeMark));
    }
  }

  public static Piece readPiece(Decoder in) {
    Piece piece =
        Piece.deferred(
            in.text(),
            in.shared(PieceCodec::readLabels),
            in.shared(MusicCodec::readHomeKey),
            readOrigin(in),
            in.block(events -> events.list(PieceCodec::readEvent)));
    if (in.flag()) {
      piece = piece.withUncertainty(readUncertainty(in));
    }
    if (in.flag()) {
      piece = piece.withNotes(in.block(ScoreCodec::readScore));
    }
    if (in.flag()) {
      piece = piece.withLayout(in.block(LayoutCodec::read));
    }
    return in.flag()
        ? piece.withDeferredMarks(in.block(marks -> marks.list(PieceCodec::readMark)))
        : piece;
  }

  static void writeOrigin(Encoder out, Piece.Origin origin) {
    out.shared(origin.file(), Encoder::text);
    out.number(origin.line());
    out.flag(origin.heard());
  }

  static Piece.Origin readOrigin(Decoder in) {
    return new Piece.Origin(in.shared(Decoder::text), in.number(), in.flag());
  }

  private static void writeMark(Encoder out, Mark mark) {
    out.shared(mark.name(), Encoder::text);
    out.shared(mark.value(), Encoder::text);
    out.number(mark.first());
    out.number(mark.last());
  }

  private static Mark readMark(Decoder in) {
    return new Mark(in.shared(Decoder::text), in.shared(Decoder::text), in.number(), in.number());
  }

  private static void writeLabels(Encoder out, Map<String, String> labels) {
    out.map(
        labels,
        (own, name) -> own.shared(name, Encoder::text),
        (own, value) -> own.shared(value, Encoder::text));
  }

  private static Map<String, String> readLabels(Decoder in) {
    return Collections.unmodifiableMap(
        in.map(own -> own.shared(Decoder::text), own -> own.shared(Decoder::text)));
  }

  private static void writeEvent(Encoder out, Event event) {
    out.shared(event.chord(), MusicCodec::writeChord);
    out.shared(event.place(), MusicCodec::writePlace);
  }

  private static Event readEvent(Decoder in) {
    return new Event(in.shared(MusicCodec::readChord), in.shared(MusicCodec::readPlace));
  }

  private static void writeUncertainty(Encoder out, Uncertainty doubts) {
    out.list(doubts.slots(), PieceCodec::writeSlot);
    MusicCodec.writeChances(out, doubts.keys(), MusicCodec::writeKey);
  }

  private static Uncertainty readUncertainty(Decoder in) {
    return new Uncertainty(
        in.list(PieceCodec::readSlot), MusicCodec.readChances(in, MusicCodec::readKey));
  }

  private static void writeSlot(Encoder out, Uncertainty.Slot slot) {
    out.shared(slot.place(), MusicCodec::writePlace);
    out.list(slot.chords(), (each, chord) -> each.shared(chord, MusicCodec::writeChord));
    out.list(
        slot.chances(),
        (each, row) -> each.shared(row, (own, chances) -> own.list(chances, Encoder::real)));
  }

  private static Uncertainty.Slot readSlot(Decoder in) {
    return new Uncertainty.Slot(
        in.shared(MusicCodec::readPlace),
        in.list(each -> each.shared(MusicCodec::readChord)),
        in.list(each -> each.shared(own -> own.list(Decoder::real))));
  }

  public static void writeProblem(Encoder out, Problem problem) {
    MusicCodec.writeName(out, problem.kind());
    out.text(problem.file());
    out.number(problem.line());
    out.number(problem.column());
    out.text(problem.cause());
    out.flag(problem.losesMusic());
  }

  public static Problem readProblem(Decoder in) {
    return new Problem(
        ErrorKind.valueOf(in.text()), in.text(), in.number(), in.number(), in.text(), in.flag());
  }
}
