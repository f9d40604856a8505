package org.harmolog.lab.train.melody;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.harmolog.grammar.Lattice;
import org.harmolog.harmonize.CellCues;
import org.harmolog.harmonize.Idiom;
import org.harmolog.harmonize.Melody;
import org.harmolog.io.InputException;
import org.harmolog.lab.train.keys.TonalTrainer;
import org.harmolog.music.Chord;
import org.harmolog.music.Key;
import org.harmolog.music.Piece;
import org.harmolog.music.Style;
import org.harmolog.music.Texture;
import org.harmolog.tonal.TonalAnalyser;

/**
 * A melody with its chords, as the trainer takes it.
 *
 * @param keys the key of each bar, by the tonal analysis of the chords
 * @param chords the chord that sounds longest in each cell, with the start counting most
 */
public record Lesson(
    Piece piece,
    Melody melody,
    Idiom idiom,
    List<Key> keys,
    List<Melody.Cell> cells,
    List<CellCues> cues,
    List<Chord> chords) {
  /**
   * The label that names a piece's idiom. Without it, the idiom is the first of the piece's style.
   */
  public static final String IDIOM = "idiom";

  /** How far into a cell its chord is read, so that one that is marked a little late counts. */
  private static final double INTO_CELL = 0.2;

  /** The lesson of a piece, if it has both a melody and chords. */
  public static Optional<Lesson> of(Piece given) {
    if (given.texture().filter(own -> !own.notes().isEmpty()).isEmpty()
        || Lattice.sounding(given).length == 0) {
      return Optional.empty();
    }
    Piece piece = TonalAnalyser.SHIPPED.complete(given);
    Texture texture = piece.texture().orElseThrow();
    Melody melody = new Melody(piece);
    Idiom idiom = idiomOf(piece);
    List<Melody.Cell> cells = melody.cells(idiom.eachBeat(), new TreeSet<>());
    List<Key> keys =
        melody.bars().stream()
            .map(bar -> piece.localKey(Math.max(0, texture.chordAt((bar.start() + bar.end()) / 2))))
            .toList();
    List<Chord> chords =
        cells.stream()
            .map(cell -> texture.chordAt(cell.start() + INTO_CELL * (cell.end() - cell.start())))
            .map(index -> index < 0 ? Chord.NONE : piece.chord(index))
            .toList();
    return Optional.of(
        new Lesson(piece, melody, idiom, keys, cells, CellCues.of(melody, cells), chords));
  }

  private static Idiom idiomOf(Piece piece) {
    Optional<String> name = piece.label(IDIOM).filter(label -> !label.isEmpty());
    if (name.isEmpty()) {
      Style style = TonalTrainer.styleOf(piece);
      return Idiom.ALL.stream().filter(idiom -> idiom.serves(style)).findFirst().orElseThrow();
    }
    return Idiom.ALL.stream()
        .filter(idiom -> idiom.name().equalsIgnoreCase(name.get()))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    piece.origin().file(),
                    piece.origin().line(),
                    "the idiom '"
                        + name.get()
                        + "' is not one of "
                        + Idiom.ALL.stream().map(Idiom::name).collect(Collectors.joining(", "))));
  }

  /**
   * The key of some bars: the home key if they are the whole piece, or else that of most of them.
   */
  Key keyOf(int first, int end) {
    List<Key> own = keys.subList(first, end);
    return own.size() == keys.size() && 3 * Collections.frequency(own, piece.key()) >= own.size()
        ? piece.key()
        : own.stream()
            .distinct()
            .max(Comparator.comparingInt(key -> Collections.frequency(own, key)))
            .orElseThrow();
  }
}
