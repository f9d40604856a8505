package org.harmolog.format.write;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.harmolog.music.Chord;
import org.harmolog.music.Layout;
import org.harmolog.music.Piece;
import org.harmolog.music.Score;
import org.harmolog.music.Texture;

/**
 * A piece as it goes on the page, for every format that a player reads. The chords are always the
 * piece's own. Its repeats are folded as its layout has them, unless the chords differ from one
 * pass to the next, as those of a new harmonisation may. Then they are written out.
 */
final class LeadSheet {
  private static final double NEAR = 2e-3;

  final Piece piece;

  /** The bars as they are written. */
  final List<PageBar> bars;

  /** The bars as they are played. */
  final List<PageBar> played;

  /** For each of those, its place among the written ones. */
  final List<Integer> order;

  private final List<Gloss> glosses;

  /** {@code glosses} has one for each chord, or none. */
  LeadSheet(Piece piece, List<Gloss> glosses) {
    this.piece = piece;
    this.glosses = new ArrayList<>(glosses);
    played = PlayedBars.of(piece);
    Layout layout = piece.layout();
    List<List<PageBar>> passes = passes(layout);
    if (!passes.isEmpty() && passes.stream().allMatch(this::agree)) {
      order = layout.order();
      bars = folded(layout, passes);
    } else {
      order = IntStream.range(0, played.size()).boxed().toList();
      bars = played;
    }
  }

  /** For each written bar, the times that it is played; none if the layout is of other bars. */
  private List<List<PageBar>> passes(Layout layout) {
    if (layout.order().size() != played.size()) {
      return List.of();
    }
    List<List<PageBar>> passes =
        layout.bars().stream().<List<PageBar>>map(bar -> new ArrayList<>()).toList();
    for (int i = 0; i < played.size(); i++) {
      passes.get(layout.order().get(i)).add(played.get(i));
    }
    return passes;
  }

  private boolean agree(List<PageBar> passes) {
    return !passes.isEmpty()
        && passes.stream().allMatch(bar -> sameChords(bar.symbols(), passes.get(0).symbols()));
  }

  private boolean sameChords(List<PageBar.Symbol> one, List<PageBar.Symbol> other) {
    return one.size() == other.size()
        && IntStream.range(0, one.size())
            .allMatch(
                i ->
                    Math.abs(one.get(i).offset() - other.get(i).offset()) < NEAR
                        && chord(one.get(i)).equals(chord(other.get(i))));
  }

  private List<PageBar> folded(Layout layout, List<List<PageBar>> passes) {
    List<PageBar> written = new ArrayList<>();
    int number = 0;
    for (List<PageBar> each : passes) {
      PageBar first = each.get(0);
      Layout.Bar own = layout.bars().get(written.size());
      number += first.lead() > 0 ? 0 : 1;
      each.forEach(pass -> takeCadences(pass, first));
      written.add(
          first.with(
              passes.size() == played.size() ? first.number() : String.valueOf(number),
              new Layout.Bar(
                  first.metre(),
                  first.quarters(),
                  first.section(),
                  own.signs(),
                  own.ending(),
                  own.times(),
                  own.jump()),
              first.symbols(),
              first.notes().stream().map(note -> tiedOnAnyPass(note, each)).toList()));
    }
    return written;
  }

  /** A phrase may close only the last time round, with the same two chords. */
  private void takeCadences(PageBar pass, PageBar first) {
    for (int i = 0; !glosses.isEmpty() && i < first.symbols().size(); i++) {
      int own = first.symbols().get(i).index();
      int other = pass.symbols().get(i).index();
      Gloss shown = glosses.get(own);
      if (shown.cadence().isEmpty()
          && own > 0
          && piece.chord(own - 1).equals(piece.chord(other - 1))
          && shown.key().equals(glosses.get(other).key())) {
        glosses.set(own, new Gloss(shown.key(), shown.numeral(), glosses.get(other).cadence()));
      }
    }
  }

  /** A tie into a second ending, or back over a repeat sign, sounds on a later pass only. */
  private static Score.Tone tiedOnAnyPass(Score.Tone note, List<PageBar> passes) {
    PageBar first = passes.get(0);
    double start = note.start();
    double end = note.end();
    for (PageBar pass : passes.subList(1, passes.size())) {
      for (Score.Tone other : pass.notes()) {
        if (other.pitch() == note.pitch()
            && other.head().staff() == note.head().staff()
            && other.head().voice() == note.head().voice()) {
          if (start == first.start()
              && other.start() < pass.start()
              && note.head().syllables().isEmpty()) {
            start--;
          }
          if (Math.abs(end - first.end()) < NEAR && other.end() > pass.end() + NEAR) {
            end++;
          }
        }
      }
    }
    return new Score.Tone(note.pitch(), start, end, note.head());
  }

  Chord chord(PageBar.Symbol symbol) {
    return piece.chord(symbol.index());
  }

  boolean hasNotes() {
    return bars.stream().anyMatch(bar -> !bar.notes().isEmpty());
  }

  boolean isAnalysed() {
    return !glosses.isEmpty();
  }

  /** The bars with the melody's notes alone. */
  List<PageBar> melody() {
    Texture texture = piece.texture().orElseThrow();
    Set<List<Number>> line = new HashSet<>();
    for (int i = 0; i < texture.notes().size(); i++) {
      Score.Tone note = texture.notes().get(i);
      if (texture.isMelody(i)) {
        line.add(List.of(note.head().staff(), note.pitch(), note.start()));
        line.add(List.of(note.head().staff(), note.pitch(), -note.end()));
      }
    }
    // A tie from another pass may have moved one end of a note.
    return bars.stream()
        .map(
            bar ->
                bar.with(
                    bar.number(),
                    bar.form(),
                    bar.symbols(),
                    bar.notes().stream()
                        .filter(
                            note ->
                                line.contains(
                                        List.<Number>of(
                                            note.head().staff(), note.pitch(), note.start()))
                                    || line.contains(
                                        List.<Number>of(
                                            note.head().staff(), note.pitch(), -note.end())))
                        .toList()))
        .toList();
  }

  /** Gives the analysis of the chords in the order in which a page has them. */
  Glossary glossary() {
    return new Glossary(glosses);
  }

  /** Who wrote it, by the labels that name them. */
  Map<String, String> credits() {
    Map<String, String> credits = new LinkedHashMap<>();
    for (String role : List.of("composer", "lyricist", "artist")) {
      piece.label(role).ifPresent(name -> credits.put(role, name));
    }
    return credits;
  }
}
