package org.harmolog.recognize.score;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.harmolog.explain.Claim;
import org.harmolog.inference.LogScores;
import org.harmolog.inference.SemiMarkov;
import org.harmolog.io.InputException;
import org.harmolog.io.Numbers;
import org.harmolog.music.Chord;
import org.harmolog.music.Piece;
import org.harmolog.music.Position;
import org.harmolog.prolog.term.Real;
import org.harmolog.recognize.Comparison;
import org.harmolog.recognize.Moments;
import org.harmolog.recognize.NoteRoles;
import org.harmolog.recognize.score.feature.ContextFeatures;
import org.harmolog.recognize.score.feature.FeatureIndex;
import org.harmolog.recognize.score.feature.ScoreLabels;
import org.harmolog.recognize.score.feature.SegmentFeatures;

/** Why a segment of a score has its chord, and not another. */
final class ScoreReasons {
  private final ContextFeatures known;
  private final Moments events;
  private final Optional<SemiCrf> crf;
  private final List<SemiMarkov.Segment> segments;
  private final Piece piece;
  private final SegmentFeatures span;

  /** The piece has a chord for each segment. */
  ScoreReasons(
      ContextFeatures known,
      Optional<SemiCrf> crf,
      List<SemiMarkov.Segment> segments,
      Piece piece) {
    this.known = known;
    events = known.events;
    this.crf = crf;
    this.segments = segments;
    this.piece = piece;
    span = new SegmentFeatures(events, true);
  }

  /** Against another label over the same notes, with the chords on both sides held. */
  Comparison compare(int index, Optional<Chord> asked) {
    SemiCrf model =
        crf.orElseThrow(
            () ->
                new InputException(
                    piece.origin().file(),
                    0,
                    "harman has no weights to give as reasons; take the default model"));
    SemiCrf.Scorer scorer = model.new Scorer(known);
    int own = model.state(segments.get(index).label());
    int rival =
        asked
            .map(chord -> model.state(ScoreLabels.of(chord)))
            .orElseGet(() -> runnerUp(model, scorer, index));
    if (rival < 0) {
      throw new InputException(
          piece.origin().file(),
          0,
          "this model was not trained on chords like " + asked.orElseThrow());
    }
    Map<String, Double> margins = terms(model, scorer, index, own);
    terms(model, scorer, index, rival)
        .forEach((meaning, score) -> margins.merge(meaning, -score, Double::sum));
    Map<String, List<Claim>> groups = new LinkedHashMap<>();
    margins.forEach(
        (meaning, share) -> {
          if (own != rival) {
            groups
                .computeIfAbsent(meaning.split(": ", 2)[0], name -> new ArrayList<>())
                .add(Claim.of(meaning.split(": ", 2)[1], "", share));
          }
        });
    List<Claim> parts =
        groups.entrySet().stream()
            .map(group -> Claim.sum(group.getKey(), group.getValue()))
            .sorted(Comparator.comparingDouble(claim -> -Math.abs(claim.share())))
            .toList();
    Chord other =
        asked.orElseGet(
            () -> span.over(segments.get(index)).chord(model.labels[rival], piece.localKey(index)));
    SemiMarkov.Segment segment = segments.get(index);
    boolean ruledOut =
        model.labels[rival] != segment.label() && !span.over(segment).admits(model.labels[rival]);
    return new Comparison(
        piece.chord(index),
        other,
        Claim.sum("margin", parts),
        remarks(index, other, ruledOut),
        ruledOut);
  }

  /** The best other state. One that is ruled out comes last, since no weight was fitted to such. */
  private int runnerUp(SemiCrf model, SemiCrf.Scorer scorer, int index) {
    int own = model.state(segments.get(index).label());
    SegmentFeatures notes = span.over(segments.get(index));
    int[] others = IntStream.range(0, model.labels.length).filter(state -> state != own).toArray();
    int[] admitted =
        IntStream.of(others).filter(state -> notes.admits(model.labels[state])).toArray();
    int[] rivals = admitted.length > 0 ? admitted : others;
    return rivals[
        LogScores.best(
            IntStream.of(rivals)
                .mapToDouble(
                    state ->
                        terms(model, scorer, index, state).values().stream()
                            .mapToDouble(Double::doubleValue)
                            .sum())
                .toArray())];
  }

  /** The score of a chord and its two neighbours, by what the features mean. */
  private Map<String, Double> terms(SemiCrf model, SemiCrf.Scorer scorer, int index, int state) {
    List<SemiMarkov.Segment> around = new ArrayList<>();
    for (int i = Math.max(0, index - 1); i <= Math.min(segments.size() - 1, index + 1); i++) {
      SemiMarkov.Segment segment = segments.get(i);
      for (int start = segment.start(); start < segment.end(); start += model.model.longest()) {
        around.add(
            new SemiMarkov.Segment(
                start,
                Math.min(segment.end(), start + model.model.longest()),
                i == index ? state : model.state(segment.label())));
      }
    }
    double[] features = new double[FeatureIndex.SIZE];
    scorer.features(around, (feature, value) -> features[feature] += value);
    Map<String, Double> terms = new LinkedHashMap<>();
    IntStream.range(0, features.length)
        .filter(feature -> features[feature] != 0)
        .forEach(
            feature ->
                terms.merge(
                    FeatureIndex.meaning(feature),
                    features[feature] * model.weights[feature],
                    Double::sum));
    return terms;
  }

  private List<String> remarks(int index, Chord rival, boolean ruledOut) {
    SemiMarkov.Segment segment = segments.get(index);
    Chord chord = piece.chord(index);
    Position position = requireNonNull(piece.place(index).position());
    List<String> remarks = new ArrayList<>();
    NoteRoles roles = new NoteRoles(piece, events.score);
    remarks.add(roles.describe(index, chord));
    remarks.add(
        "The bass is "
            + chord.bass()
            + ". The chord starts on beat "
            + Real.simplest(position.beat())
            + ", which has "
            + Numbers.wholePercent(events.accents[segment.start()])
            + " of the weight of a downbeat.");
    remarks.add("As " + rival + ": " + roles.describe(index, rival));
    if (ruledOut) {
      remarks.add(
          "Too few of its tones sound here, so "
              + rival
              + " is ruled out whatever the terms below say.");
    }
    return remarks;
  }
}
