package org.harmolog.harmonize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.harmolog.analysis.Analyser;
import org.harmolog.grammar.Lattice;
import org.harmolog.music.Chord;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Key;
import org.harmolog.music.Style;
import org.harmolog.music.Tonality;

/**
 * What a style's grammar says of a melody's chords. It reads some bars at a time, so that its work
 * grows only as the melody does, and what several sequences share is read once.
 */
final class GrammarScores {
  private static final int BARS = 8;

  private record Stretch(Key key, List<Chord> changes) {}

  private final Analyser analyser;
  private final Style style;
  private final Map<Stretch, Double> known = new HashMap<>();

  GrammarScores(Analyser analyser, Style style) {
    this.analyser = analyser;
    this.style = style;
  }

  double of(List<MelodySlot> slots, List<Chord> chords) {
    double sum = 0;
    List<Chord> changes = new ArrayList<>();
    for (MelodySlot slot : slots) {
      Chord chord = chords.get(slot.index());
      if (chord.hasRoot()
          && (changes.isEmpty() || !changes.get(changes.size() - 1).equals(chord))) {
        changes.add(chord);
      }
      if (!changes.isEmpty()
          && (slot.index() + 1 == slots.size() || divides(slot, slots.get(slot.index() + 1)))) {
        sum += known.computeIfAbsent(new Stretch(slot.key(), List.copyOf(changes)), this::score);
        changes.clear();
      }
    }
    return sum;
  }

  private static boolean divides(MelodySlot slot, MelodySlot next) {
    return !slot.key().equals(next.key())
        || (slot.position().bar() - 1) / BARS != (next.position().bar() - 1) / BARS;
  }

  private double score(Stretch stretch) {
    Tonality tonality =
        new Tonality(
            Map.of(style, 1.0),
            Map.of(stretch.key, 1.0),
            List.of(new Tonality.Region(0, stretch.key)));
    return analyser.grammarScore(
        Lattice.of(stretch.changes)
            .likeliest(HomeKey.given(stretch.key))
            .withAnalysis(same -> tonality),
        style);
  }
}
