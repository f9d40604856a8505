package org.harmolog.recognize.score;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.harmolog.inference.SemiMarkov;
import org.harmolog.music.Chord;
import org.harmolog.music.Key;
import org.harmolog.music.Piece;
import org.harmolog.music.Place;
import org.harmolog.recognize.SlotScores;
import org.harmolog.recognize.Transcription;
import org.harmolog.recognize.score.feature.ContextFeatures;
import org.harmolog.recognize.score.feature.ScoreLabels;
import org.harmolog.recognize.score.feature.SegmentFeatures;

/**
 * The scores of a model for chords, with a slot for each segment that it found. The model reads a
 * bass and an added tone off the notes, so any other has a price, as has a chord that it rules out.
 */
final class SegmentScores implements SlotScores {
  /** No weights were fitted to these. They only make a rule take first what the notes bear out. */
  private static final double UNHEARD_TONE = 5;

  private static final double RULED_OUT = 20;

  private static final int NO_TONE = -1;

  /** A state of the model, with the pitch classes of its added tone and its bass. */
  private record Voicing(int state, int added, int bass) {}

  private final ContextFeatures known;
  private final SemiCrf model;
  private final SemiCrf.Scorer scorer;
  private final List<SemiMarkov.Segment> segments;
  private final SegmentFeatures span;
  private final List<Voicing> voicings = new ArrayList<>();
  private final List<SemiMarkov.Moves> moves;
  private final int[] found;
  private final List<Map<Integer, Double>> occupied;

  /** {@code occupied} has the probability of each of the model's labels at each event. */
  SegmentScores(
      ContextFeatures known,
      SemiCrf model,
      List<SemiMarkov.Segment> segments,
      List<Map<Integer, Double>> occupied) {
    this.known = known;
    this.model = model;
    this.segments = segments;
    this.occupied = occupied;
    scorer = model.decoding(known);
    span = new SegmentFeatures(known.events, true);
    for (int state = 0; state < model.labels.length; state++) {
      int[] additions = ScoreLabels.ADDITIONS[model.labels[state]];
      for (int added : additions.length == 0 ? new int[] {NO_TONE} : additions) {
        for (int bass :
            IntStream.concat(
                    IntStream.of(ScoreLabels.TONES[model.labels[state]]), IntStream.of(added))
                .filter(tone -> tone != NO_TONE)
                .toArray()) {
          voicings.add(new Voicing(state, added, bass));
        }
      }
    }
    moves = segments.stream().map(segment -> scorer.moves(segment.start())).toList();
    found =
        segments.stream()
            .mapToInt(segment -> nearest(heard(span.over(segment), model.state(segment.label()))))
            .toArray();
  }

  private Voicing heard(SegmentFeatures notes, int state) {
    int label = model.labels[state];
    return new Voicing(
        state,
        ScoreLabels.ADDITIONS[label].length == 0 ? NO_TONE : notes.added(label),
        notes.bass(label));
  }

  private static int differences(Voicing one, Voicing other) {
    return (one.added == other.added ? 0 : 1) + (one.bass == other.bass ? 0 : 1);
  }

  private int nearest(Voicing wanted) {
    return IntStream.range(0, voicings.size())
        .filter(label -> voicings.get(label).state == wanted.state)
        .boxed()
        .min(Comparator.comparingInt(label -> differences(voicings.get(label), wanted)))
        .orElse(-1);
  }

  @Override
  public int[] starts() {
    return IntStream.rangeClosed(0, segments.size()).toArray();
  }

  @Override
  public int found(int index) {
    return found[index];
  }

  @Override
  public boolean isGiven(int slot) {
    return false;
  }

  @Override
  public Place place(int from, int to, Key key) {
    return known.events.place(segments.get(from).start(), segments.get(to - 1).end(), key);
  }

  @Override
  public List<Chord> vocabulary(Key key) {
    return voicings.stream()
        .map(own -> ScoreLabels.chord(model.labels[own.state], own.added, own.bass, key))
        .toList();
  }

  @Override
  public int label(Chord chord, Key key) {
    int label = ScoreLabels.of(chord);
    if (label < 0) {
      return label;
    }
    int added =
        IntStream.of(ScoreLabels.ADDITIONS[label])
            .filter(chord.pitchClasses()::contains)
            .findFirst()
            .orElse(NO_TONE);
    return nearest(new Voicing(model.state(label), added, chord.bass().pitchClass()));
  }

  /**
   * The grammar had the last word, so the chord that was found is raised to the best between its
   * neighbours.
   */
  @Override
  public double[] alone(int slot) {
    double[] states = states(segments.get(slot));
    SegmentFeatures notes = span.over(segments.get(slot));
    List<Voicing> heard =
        IntStream.range(0, states.length).mapToObj(state -> heard(notes, state)).toList();
    double[] scores =
        voicings.stream()
            .mapToDouble(
                own -> states[own.state] - UNHEARD_TONE * differences(own, heard.get(own.state)))
            .toArray();
    double best =
        IntStream.range(0, scores.length)
            .mapToDouble(label -> scores[label] + between(slot, label))
            .max()
            .orElseThrow();
    scores[found[slot]] = best - between(slot, found[slot]);
    return scores;
  }

  private double between(int slot, int label) {
    return (slot == 0 ? 0 : link(slot, found[slot - 1], label))
        + (slot + 1 == found.length ? 0 : link(slot + 1, label, found[slot + 1]));
  }

  private double[] states(SemiMarkov.Segment segment) {
    double[] scores = new double[model.labels.length];
    for (int start = segment.start(); start < segment.end(); start += model.model.longest()) {
      int end = Math.min(segment.end(), start + model.model.longest());
      for (int state = 0; state < scores.length; state++) {
        scores[state] +=
            scorer.score(start, end, state)
                + (start == segment.start() ? 0 : scorer.moves(start).score(state, state))
                - (scorer.at(start, end).admits(model.labels[state]) ? 0 : RULED_OUT);
      }
    }
    return scores;
  }

  @Override
  public double link(int slot, int before, int label) {
    return moves.get(slot).score(voicings.get(before).state, voicings.get(label).state);
  }

  @Override
  public String remainder() {
    return "tones that do not sound, and where the chords were cut";
  }

  @Override
  public Transcription read(Piece piece, List<SemiMarkov.Segment> runs) {
    List<SemiMarkov.Segment> chosen =
        runs.stream()
            .map(
                run ->
                    new SemiMarkov.Segment(
                        segments.get(run.start()).start(),
                        segments.get(run.end() - 1).end(),
                        model.labels[voicings.get(run.label()).state]))
            .toList();
    return ScoreReading.transcription(
        known, Optional.of(model), chosen, occupied, piece, Optional::empty);
  }
}
