package org.harmolog.harmonize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.harmolog.analysis.Analyser;
import org.harmolog.grammar.Lattice;
import org.harmolog.io.InputException;
import org.harmolog.music.Chord;
import org.harmolog.music.Event;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Key;
import org.harmolog.music.Mode;
import org.harmolog.music.Note;
import org.harmolog.music.Piece;
import org.harmolog.music.Place;
import org.harmolog.music.Position;
import org.harmolog.music.Score;
import org.harmolog.music.Style;
import org.harmolog.music.Texture;
import org.harmolog.sequence.Choices;
import org.harmolog.sequence.SequenceCounts;
import org.harmolog.sequence.SequenceModel;
import org.harmolog.sequence.SequenceSearch;
import org.harmolog.theory.KeyCode;

/** The work on one request. */
final class Harmonising {
  private final Harmoniser.Request request;
  private final Analyser analyser;
  private final SequenceModel sequence;
  private final Style style;
  private final HomeKey home;
  private final List<MelodySlot> slots = new ArrayList<>();
  private final Map<Integer, Chord> held = new HashMap<>();

  Harmonising(
      Harmoniser.Request request, Analyser analyser, Function<Style, SequenceCounts> counts) {
    this.request = request;
    this.analyser = analyser;
    Piece piece = request.piece();
    Texture texture =
        piece
            .texture()
            .filter(own -> !own.notes().isEmpty())
            .orElseThrow(
                () ->
                    new InputException(
                        piece.origin().file(),
                        piece.origin().line(),
                        "there is no melody to harmonise"));
    Score score = texture.score();
    style = request.style().orElse(Style.POP);
    Key key =
        request
            .key()
            .key()
            .or(() -> score.key().key())
            .orElseGet(
                () ->
                    new Key(
                        Note.ofPitchClass(score.notes().get(score.notes().size() - 1).pitch() % 12),
                        Mode.MAJOR));
    home = HomeKey.given(key);
    NavigableMap<Double, Score.Measure> bars = score.everyBar();
    bars.forEach(
        (start, bar) -> {
          double end =
              Objects.requireNonNullElse(
                  bars.higherKey(start), start + bar.metre().quarters() - bar.lead());
          int parts = bar.metre().beats() % 2 == 0 && bar.lead() == 0 ? 2 : 1;
          for (int part = 0; part < parts; part++) {
            double from = start + (end - start) * part / parts;
            double to = start + (end - start) * (part + 1) / parts;
            slots.add(
                new MelodySlot(
                    slots.size(),
                    from,
                    to,
                    score.position(from, to),
                    key,
                    texture
                        .during(from, to)
                        .filter(texture::isMelody)
                        .mapToObj(texture.notes()::get)
                        .toList()));
          }
        });
    for (Harmoniser.Held own : request.held()) {
      Position at = own.position();
      slots.stream()
          .filter(
              slot ->
                  slot.position().bar() == at.bar()
                      && slot.position().beat() + slot.position().length() > at.beat()
                      && slot.position().beat() < at.beat() + Math.max(0.01, at.length()))
          .forEach(slot -> held.put(slot.index(), own.chord()));
    }
    sequence =
        new SequenceModel(
            List.of(new SequenceModel.Weighted(counts.apply(style), 1)),
            place -> Map.of(KeyCode.of(key), 1.0));
  }

  private Map<String, Double> local(MelodySlot slot, Chord chord) {
    Map<String, Double> terms = new LinkedHashMap<>();
    terms.put(
        Harmoniser.NOTES,
        slot.notes().stream()
                    .filter(note -> !chord.pitchClasses().contains(note.pitch() % 12))
                    .mapToDouble(
                        note ->
                            Math.max(slot.start(), note.start()) - Math.min(slot.end(), note.end()))
                    .sum()
                * 2
            - 0.3 * chord.tones().size());
    request
        .nudges()
        .forEach(nudge -> terms.merge(nudge.name(), nudge.score(slot, chord), Double::sum));
    return terms;
  }

  Harmonised best(Map<Integer, Chord> forced) {
    List<List<Lattice.Candidate>> places = new ArrayList<>();
    for (MelodySlot slot : slots) {
      Chord fixed = forced.getOrDefault(slot.index(), held.get(slot.index()));
      Stream<Chord> offered =
          fixed != null
              ? Stream.of(fixed)
              : Stream.concat(
                  Palette.offered(style, slot.key(), request.richness()).stream(),
                  request.nudges().stream().flatMap(nudge -> nudge.candidates(slot).stream()));
      places.add(
          offered
              .distinct()
              .map(
                  chord ->
                      new Lattice.Candidate(
                          chord,
                          local(slot, chord).values().stream()
                              .mapToDouble(Double::doubleValue)
                              .sum()))
              .toList());
    }
    Piece outline = piece(slots.stream().map(slot -> Chord.NONE).toList(), false);
    SequenceSearch search =
        new SequenceSearch(
            Choices.of(outline, new Lattice(places))
                .with(new Choices.History(sequence, 0.5, false, slot -> false))
                .with(request.rules()));
    List<Chord> chords = search.best(1).get(0).chords();
    List<SequenceModel.Terms> predicted = search.terms(chords);
    List<Map<String, Double>> local = new ArrayList<>();
    for (MelodySlot slot : slots) {
      Map<String, Double> terms = local(slot, chords.get(slot.index()));
      terms.put(Harmoniser.SUCCESSION, 0.5 * predicted.get(slot.index()).sum());
      local.add(terms);
    }
    Piece piece = analyser.tonal().complete(piece(chords, true));
    return new Harmonised(
        piece, style, slots, chords, local, request.rules().terms(piece), this::best);
  }

  private Piece piece(List<Chord> chords, boolean merged) {
    Score score = request.piece().score().orElseThrow();
    List<Event> events = new ArrayList<>();
    for (int first = 0, end = 1; first < slots.size(); first = end++) {
      while (merged
          && end < slots.size()
          && chords.get(end).equals(chords.get(first))
          && slots.get(end).position().bar() == slots.get(first).position().bar()) {
        end++;
      }
      events.add(
          new Event(
              chords.get(first),
              new Place(
                  score.position(slots.get(first).start(), slots.get(end - 1).end()),
                  null,
                  null,
                  "")));
    }
    return request.piece().withUncertainty(null).withEvents(events).withKey(home);
  }
}
