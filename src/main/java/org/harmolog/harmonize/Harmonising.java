package org.harmolog.harmonize;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.harmolog.analysis.Analyser;
import org.harmolog.error.Steps;
import org.harmolog.grammar.Lattice;
import org.harmolog.io.InputException;
import org.harmolog.music.Chord;
import org.harmolog.music.Key;
import org.harmolog.music.Piece;
import org.harmolog.music.Style;
import org.harmolog.sequence.BassModel;
import org.harmolog.sequence.Choices;
import org.harmolog.sequence.Links;
import org.harmolog.sequence.SequenceCounts;
import org.harmolog.sequence.SequenceModel;
import org.harmolog.sequence.SequenceSearch;
import org.harmolog.steering.UserRules;
import org.harmolog.theory.KeyCode;
import org.jspecify.annotations.Nullable;

/** The work on one request. */
final class Harmonising {
  /** So many of the best paths are put to the grammar and the sequence model. */
  private static final int PARSED = 4;

  /** Without rules, a triad is no candidate if it is this far behind the best of its slot. */
  private static final double HOPELESS = 5;

  private static final int MOST_TRIADS = 7;

  /** What is tried, each only if the hard rules cannot be obeyed with the one before. */
  private enum Breadth {
    LIKELY,
    STYLE,
    RICH,
    ANY
  }

  private final Harmoniser.Request request;
  private final Analyser analyser;
  private final Balance weights;
  private final Manner manner;
  private final List<MelodySlot> slots = new ArrayList<>();
  private final Map<Integer, Chord> held = new HashMap<>();
  private final RepeatedPhrases repeats;
  private final Scoring scoring;
  private final Draft draft;
  private final GrammarScores grammar;
  private final Optional<SequenceModel> sequence;
  private final Optional<BassModel> basses;
  private final Map<List<Object>, List<Chord>> palettes = new HashMap<>();

  Harmonising(
      Harmoniser.Request request,
      MelodyModel model,
      Balance weights,
      Analyser analyser,
      Function<Style, SequenceCounts> counts) {
    this.request = request;
    this.analyser = analyser;
    this.weights = weights;
    Steps.note("finding the keys of the melody");
    Melody melody = new Melody(request.piece());
    manner = Manner.of(request, melody, model);
    Holds holds = new Holds(request, melody);
    List<Melody.Cell> cells =
        melody.cells(manner.eachBeat(), holds.cuts()).stream()
            .filter(
                cell -> holds.at(cell).isPresent() || !melody.isUpbeat(cell) || manner.eachBeat())
            .toList();
    for (Melody.Cell cell : cells) {
      holds.at(cell).ifPresent(chord -> held.put(slots.size(), chord));
      slots.add(
          new MelodySlot(
              slots.size(),
              cell.start(),
              cell.end(),
              melody.score.position(cell.start(), cell.end()),
              manner.keys().bars().get(cell.bar()),
              melody.during(cell.start(), cell.end()).stream().map(Melody.Sung::tone).toList()));
    }
    Steps.note("weighing the chords that fit each note");
    Style style = manner.style();
    repeats =
        new RepeatedPhrases(
            melody, cells, slots, Math.max(1, Scoring.chorus(melody, style).size()));
    scoring =
        new Scoring(
            melody,
            manner,
            cells,
            slots,
            new TriadScores(model, manner, slots, CellCues.of(melody, cells), repeats),
            weights,
            request.nudges());
    draft = new Draft(request.piece(), melody, manner, slots);
    grammar = new GrammarScores(analyser, style);
    sequence =
        weights.sequence() == 0
            ? Optional.empty()
            : Optional.of(
                new SequenceModel(
                    List.of(new SequenceModel.Weighted(counts.apply(style), 1)),
                    slot -> Map.of(KeyCode.of(slots.get(slot).key()), 1.0)));
    basses =
        weights.bass() != 0 && Lore.holds("inverts(" + style + ", " + request.richness() + ")")
            ? Optional.of(counts.apply(style).basses())
            : Optional.empty();
  }

  /** The best chords, with those of some slots forced. */
  Harmonised best(Map<Integer, Chord> forced) {
    UserRules rules = request.rules();
    for (Breadth breadth :
        rules.areHard() ? List.of(Breadth.STYLE, Breadth.RICH) : List.<Breadth>of()) {
      try {
        return best(forced, breadth);
      } catch (InputException conflict) {
        // The next breadth has more chords, and the last reports the conflict.
      }
    }
    if (rules.areHard()) {
      return best(forced, Breadth.ANY);
    }
    return best(forced, rules.isEmpty() ? Breadth.LIKELY : Breadth.STYLE);
  }

  private Harmonised best(Map<Integer, Chord> forced, Breadth breadth) {
    Steps.note("choosing the chords");
    Map<Integer, Chord> fixed = fixed(forced);
    Lattice lattice =
        new Lattice(
            slots.stream()
                .map(slot -> candidates(slot, fixed.get(slot.index()), breadth))
                .toList());
    Piece outline = draft.outline();
    Links links = scoring.links(lattice);
    if (basses.isPresent()) {
      Links bass = basses.get().links(outline, lattice);
      links =
          links.plus(
              (slot, before, candidate) -> weights.bass() * bass.score(slot, before, candidate));
    }
    for (Nudge nudge : request.nudges()) {
      List<List<Lattice.Candidate>> places = lattice.places();
      links =
          links.plus(
              (slot, before, candidate) ->
                  nudge.link(
                      slots.get(slot),
                      places.get(slot - 1).get(before).chord(),
                      places.get(slot).get(candidate).chord()));
    }
    Choices choices =
        Choices.of(outline, lattice).with(links).tied(repeats.ties()).with(request.rules());
    List<Chord> chords =
        new SequenceSearch(choices)
            .best(PARSED).stream()
                .limit(PARSED)
                .map(
                    path ->
                        Map.entry(
                            path.chords(),
                            path.score()
                                + grammar(path.chords())
                                + DoubleStream.of(predicted(outline, path.chords())).sum()))
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    return result(chords, predicted(outline, chords), forced);
  }

  /** The sequence model's term at each slot. It would cost the search more than it tells it. */
  private double[] predicted(Piece outline, List<Chord> chords) {
    return sequence
        .map(
            model ->
                new SequenceSearch(
                        Choices.of(outline, Lattice.of(chords))
                            .with(new Choices.History(model, 1, false, slot -> false)))
                    .terms(chords).stream()
                        .mapToDouble(terms -> weights.sequence() * terms.sum())
                        .toArray())
        .orElseGet(() -> new double[chords.size()]);
  }

  private double grammar(List<Chord> chords) {
    return weights.grammar() == 0 ? 0 : weights.grammar() * grammar.of(slots, chords);
  }

  /**
   * The held and the forced chords. Each stands in the repeats of its slot too, unless they have
   * their own.
   */
  private Map<Integer, Chord> fixed(Map<Integer, Chord> forced) {
    Map<Integer, Chord> own = new TreeMap<>(held);
    own.putAll(forced);
    Map<Integer, Chord> shared = new HashMap<>();
    Stream.of(new TreeMap<>(forced), own)
        .forEach(
            chords ->
                chords.forEach((slot, chord) -> shared.putIfAbsent(repeats.first(slot), chord)));
    for (MelodySlot slot : slots) {
      Chord chord = shared.get(repeats.first(slot.index()));
      if (chord != null) {
        own.putIfAbsent(slot.index(), chord);
      }
    }
    return own;
  }

  private List<Lattice.Candidate> candidates(
      MelodySlot slot, @Nullable Chord fixed, Breadth breadth) {
    Steps.check();
    if (fixed != null) {
      return List.of(candidate(slot, fixed));
    }
    List<Lattice.Candidate> offered =
        palette(slot.key(), breadth).stream().map(chord -> candidate(slot, chord)).toList();
    Map<Chord, Lattice.Candidate> all = new LinkedHashMap<>();
    for (Lattice.Candidate candidate : breadth == Breadth.LIKELY ? likely(offered) : offered) {
      all.put(candidate.chord(), candidate);
      inversions(candidate.chord(), slot.key(), breadth)
          .forEach(chord -> all.put(chord, candidate(slot, chord)));
    }
    request.nudges().stream()
        .flatMap(nudge -> nudge.candidates(slot).stream())
        .forEach(chord -> all.putIfAbsent(chord, candidate(slot, chord)));
    return List.copyOf(all.values());
  }

  private Lattice.Candidate candidate(MelodySlot slot, Chord chord) {
    return new Lattice.Candidate(chord, scoring.local(slot, scoring.voiced(chord)));
  }

  private List<Chord> palette(Key key, Breadth breadth) {
    return palettes.computeIfAbsent(
        List.of(key, breadth),
        fresh ->
            switch (breadth) {
              case LIKELY, STYLE -> Palette.offered(manner.style(), key, request.richness());
              case RICH -> Palette.offered(manner.style(), key, Richness.RICH);
              case ANY ->
                  Stream.concat(
                          Palette.offered(manner.style(), key, Richness.RICH).stream(),
                          Palette.any(key).stream())
                      .distinct()
                      .toList();
            });
  }

  private List<Chord> inversions(Chord chord, Key key, Breadth breadth) {
    return switch (breadth) {
      case LIKELY, STYLE -> basses.map(own -> own.inversions(chord, key)).orElse(List.of());
      case RICH -> BassModel.allInversions(chord);
      case ANY ->
          chord.tones().size() == 3 || palette(key, Breadth.RICH).contains(chord)
              ? BassModel.allInversions(chord)
              : List.of();
    };
  }

  private List<Lattice.Candidate> likely(List<Lattice.Candidate> offered) {
    double best = offered.stream().mapToDouble(Lattice.Candidate::evidence).max().orElseThrow();
    Set<Integer> triads =
        offered.stream()
            .filter(own -> own.evidence() >= best - HOPELESS)
            .sorted(Comparator.comparingDouble(own -> -own.evidence()))
            .map(own -> scoring.voiced(own.chord()).triad())
            .distinct()
            .limit(MOST_TRIADS)
            .collect(Collectors.toSet());
    return offered.stream()
        .filter(own -> triads.contains(scoring.voiced(own.chord()).triad()))
        .toList();
  }

  private Harmonised result(List<Chord> chords, double[] predicted, Map<Integer, Chord> forced) {
    List<Map<String, Double>> local =
        slots.stream().map(slot -> terms(slot, chords, predicted[slot.index()])).toList();
    Piece drafted = draft.piece(chords);
    Map<String, Double> whole = new LinkedHashMap<>(Map.of(Harmoniser.GRAMMAR, grammar(chords)));
    request.rules().terms(drafted).forEach((name, share) -> whole.merge(name, share, Double::sum));
    Piece analysed = analyser.tonal().complete(drafted);
    // A rule about local keys may hold only in the keys in which the chords were chosen.
    Piece piece =
        request.rules().areHard() && !request.rules().allow(analysed) ? drafted : analysed;
    return new Harmonised(
        piece,
        manner.style(),
        List.copyOf(slots),
        chords,
        local,
        whole,
        more -> {
          Map<Integer, Chord> all = new HashMap<>(forced);
          all.putAll(more);
          return best(all);
        });
  }

  private Map<String, Double> terms(MelodySlot slot, List<Chord> chords, double predicted) {
    Map<String, Double> terms = new LinkedHashMap<>();
    ObjDoubleConsumer<String> term = (name, share) -> terms.merge(name, share, Double::sum);
    int at = slot.index();
    Scoring.Voiced own = scoring.voiced(chords.get(at));
    scoring.local(slot, own, term);
    if (at > 0) {
      Scoring.Voiced before = scoring.voiced(chords.get(at - 1));
      term.accept(Harmoniser.SUCCESSION, scoring.succession(at, before, own));
      request
          .nudges()
          .forEach(
              nudge -> term.accept(nudge.name(), nudge.link(slot, before.chord(), own.chord())));
      term.accept(Harmoniser.RHYTHM, scoring.rhythm(at, before, own));
      term.accept(
          BassModel.TERM, scoring.parallels(at, before, own) + scoring.sixFour(before, own));
    }
    term.accept(Harmoniser.SUCCESSION, predicted);
    basses.ifPresent(
        model ->
            term.accept(
                BassModel.TERM,
                weights.bass()
                    * model.score(
                        at == 0 ? Chord.NONE : chords.get(at - 1), own.chord(), slot.key())));
    return terms;
  }
}
