package org.harmolog.pattern.table;

import java.util.Objects;
import org.harmolog.cache.Decoder;
import org.harmolog.cache.Encoder;
import org.harmolog.cache.MusicCodec;
import org.harmolog.music.Chord;
import org.harmolog.music.Key;
import org.harmolog.music.Piece;
import org.harmolog.music.Place;
import org.harmolog.music.Position;
import org.jspecify.annotations.Nullable;

/** A change with all that its term says of it. The bar number is no part of that. */
record ChangeSymbol(Chord chord, Key home, Key local, @Nullable Position position, String section) {
  /** The change that a piece's chords from one index up to another make. */
  static ChangeSymbol of(Piece piece, Key home, Key local, int from, int to) {
    Place place = piece.place(from);
    Position first = place.position();
    double length = 0;
    for (int i = from; i < to; i++) {
      Position position = piece.place(i).position();
      length += position == null ? 0 : position.length();
    }
    return new ChangeSymbol(
        piece.chord(from),
        home,
        local,
        first == null ? null : new Position(0, first.beat(), length, first.metre()),
        place.section());
  }

  static void write(Encoder out, ChangeSymbol symbol) {
    out.shared(symbol.chord, MusicCodec::writeChord);
    out.shared(symbol.home, MusicCodec::writeKey);
    out.shared(symbol.local, MusicCodec::writeKey);
    out.optional(symbol.position, MusicCodec::writePosition);
    out.shared(symbol.section, Encoder::text);
  }

  static ChangeSymbol read(Decoder in) {
    return new ChangeSymbol(
        in.shared(MusicCodec::readChord),
        in.shared(MusicCodec::readKey),
        in.shared(MusicCodec::readKey),
        in.optional(MusicCodec::readPosition),
        in.shared(Decoder::text));
  }

  @Override
  public int hashCode() {
    int place =
        position == null ? 0 : (int) (position.beat() * 12) + 101 * (int) (position.length() * 12);
    int keys = home.hashCode() * 521 + local.hashCode();
    return ((chord.hashCode() * 0x9E3779B9 + keys) * 0x85EBCA6B + place) * 0xC2B2AE35
        + section.hashCode();
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof ChangeSymbol other
        && chord.equals(other.chord)
        && home.equals(other.home)
        && local.equals(other.local)
        && Objects.equals(position, other.position)
        && section.equals(other.section);
  }
}
