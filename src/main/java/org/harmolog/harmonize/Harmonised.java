package org.harmolog.harmonize;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harmolog.music.Chord;
import org.harmolog.music.Piece;
import org.harmolog.music.Style;
import org.harmolog.music.Texture;

/** A melody with chords, and the terms of its score. */
public final class Harmonised {
  private final Piece piece;
  private final Style style;
  private final List<MelodySlot> slots;
  private final List<Chord> chords;
  private final List<Map<String, Double>> local;
  private final Map<String, Double> terms;
  private final Function<Map<Integer, Chord>, Harmonised> again;

  /**
   * Adds up the terms.
   *
   * @param local the terms of each slot
   * @param whole the terms that belong to no one slot
   * @param again answers the same request with some slots forced
   */
  Harmonised(
      Piece piece,
      Style style,
      List<MelodySlot> slots,
      List<Chord> chords,
      List<Map<String, Double>> local,
      Map<String, Double> whole,
      Function<Map<Integer, Chord>, Harmonised> again) {
    this.piece = piece;
    this.style = style;
    this.slots = slots;
    this.chords = chords;
    this.local = local;
    this.again = again;
    terms = sum(Stream.concat(local.stream(), Stream.of(whole)));
  }

  private static Map<String, Double> sum(Stream<Map<String, Double>> parts) {
    Map<String, Double> all = new LinkedHashMap<>();
    parts.forEach(part -> part.forEach((name, share) -> all.merge(name, share, Double::sum)));
    all.values().removeIf(share -> share == 0);
    return Collections.unmodifiableMap(all);
  }

  /** The melody's piece with the chosen chords and key. Equal neighbours in a bar are one chord. */
  public Piece piece() {
    return piece;
  }

  public Style style() {
    return style;
  }

  /** The stretches for which chords were chosen. */
  public List<MelodySlot> slots() {
    return slots;
  }

  /** The chord of each slot. */
  public List<Chord> chords() {
    return chords;
  }

  /** The named parts of the score, which add up to it. A user's rule has its own name. */
  public Map<String, Double> terms() {
    return terms;
  }

  public double score() {
    return terms.values().stream().mapToDouble(Double::doubleValue).sum();
  }

  /** The slots that a chord of the piece covers. */
  public List<MelodySlot> slotsOf(int index) {
    Texture texture = piece.texture().orElseThrow();
    return slots.stream()
        .filter(slot -> texture.chordAt((slot.start() + slot.end()) / 2) == index)
        .toList();
  }

  /** The terms at one chord of the piece: all but the grammar's and those of the user's rules. */
  public Map<String, Double> termsAt(int index) {
    return sum(slotsOf(index).stream().map(slot -> local.get(slot.index())));
  }

  /**
   * The best answer to the same request, in the same key and style, that has another chord in the
   * place of one of the piece's, and wherever its phrase is repeated. The other chords may change.
   *
   * @throws InputException if the hard rules do not allow it
   */
  public Harmonised instead(int index, Chord other) {
    return again.apply(
        slotsOf(index).stream().collect(Collectors.toMap(MelodySlot::index, slot -> other)));
  }
}
