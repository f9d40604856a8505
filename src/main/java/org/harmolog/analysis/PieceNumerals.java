package org.harmolog.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.harmolog.io.Bundled;
import org.harmolog.io.TextFile;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.music.Piece;
import org.harmolog.music.Style;
import org.harmolog.prolog.Prolog;
import org.harmolog.prolog.runtime.Layer;

/**
 * Names the chords of pieces in RomanText, as an analysis would, without parsing them. Any number
 * of threads may use it.
 */
public final class PieceNumerals {
  private static final Map<Style, ChordNaming> NAMINGS = new EnumMap<>(Style.class);

  private PieceNumerals() {}

  /** Loads what naming needs, so that another thread can do it beforehand. */
  public static synchronized void prepare(Style style) {
    NAMINGS.computeIfAbsent(
        style,
        own -> {
          Prolog prolog = new KnowledgeBase().prolog();
          TextFile naming = Bundled.text("prolog/numerals.pl");
          prolog.consult(naming.name(), naming.text(), Layer.VOCABULARY, warning -> {});
          return new ChordNaming(prolog, own);
        });
  }

  /** A numeral for each chord in its local key, and {@code NC} where there is no chord. */
  public static synchronized List<String> of(Piece piece, Style style) {
    prepare(style);
    List<String> numerals = new ArrayList<>(Collections.nCopies(piece.size(), "NC"));
    requireNonNull(NAMINGS.get(style))
        .labels(
            piece, IntStream.range(0, piece.size()).filter(i -> piece.chord(i).hasRoot()).toArray())
        .forEach(label -> numerals.set(label.index(), label.name().romanText().get()));
    return numerals;
  }
}
