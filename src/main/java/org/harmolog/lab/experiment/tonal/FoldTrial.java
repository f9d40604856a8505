package org.harmolog.lab.experiment.tonal;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.harmolog.analysis.Analyser;
import org.harmolog.analysis.Chooser;
import org.harmolog.grammar.Grammar;
import org.harmolog.grammar.GrammarParser;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.lab.train.grammar.WeightTrainer;
import org.harmolog.lab.train.keys.TonalTrainer;
import org.harmolog.music.Corpus;
import org.harmolog.music.Piece;
import org.harmolog.music.Style;
import org.harmolog.sequence.SequenceCounts;
import org.harmolog.sequence.ShippedCounts;
import org.harmolog.tonal.TonalAnalyser;

/**
 * Learns the tonal analysis, the grammars' weights and the sequence model from one fold's training
 * pieces, and runs every trial on the rest.
 */
public final class FoldTrial {
  private final TonalFold fold;
  private final long seed;
  private final KnowledgeBase base = new KnowledgeBase();
  private final Map<Style, List<Piece>> byStyle = new EnumMap<>(Style.class);
  private final Map<Style, SequenceCounts> counts = new EnumMap<>(Style.class);
  private final Chooser chooser;

  public FoldTrial(TonalFold fold, long seed) {
    this.fold = fold;
    this.seed = seed;
    Corpus training =
        new Corpus(
            "training", Stream.concat(fold.training().stream(), fold.written().stream()).toList());
    base.useTonal(TonalAnalyser.of(TonalTrainer.train(training, seed, stage -> {})));
    chooser = new Chooser(new Analyser(base, this::parser), this::counts);
  }

  private List<Piece> training(Style style) {
    return byStyle.computeIfAbsent(
        style,
        own ->
            fold.training().stream()
                .filter(piece -> TonalTrainer.styleOf(piece) == own)
                .map(base.tonal()::complete)
                .toList());
  }

  /** As in the shipped counts, the folk dances are left out: they make worse guesses at songs. */
  private List<Piece> songlike(Style style) {
    return training(style).stream()
        .filter(piece -> !piece.label("source").equals(Optional.of("nottingham")))
        .toList();
  }

  /**
   * No classical piece is parsed or continued in a trial, so that style's shipped models have seen
   * none that is.
   */
  private GrammarParser parser(Style style) {
    if (style == Style.CLASSICAL) {
      return GrammarParser.shipped(style.toString());
    }
    Grammar grammar = Grammar.preset(style.toString());
    return new GrammarParser(
        grammar, WeightTrainer.train(base, grammar, training(style), List.of(), round -> {}));
  }

  private SequenceCounts counts(Style style) {
    if (style == Style.CLASSICAL) {
      return ShippedCounts.of(style);
    }
    return counts.computeIfAbsent(
        style, own -> SequenceCounts.of(new Corpus("training", songlike(own)), own));
  }

  /** Counts into the four tables of the report. */
  public void run(Tally keys, Tally modulations, Tally corpora, Tally chords) {
    for (Piece piece : fold.classical()) {
      new KeyTrials(base.tonal(), keys)
          .localKeys(piece, true, "DCML: the local key of a chord, from bare symbols");
      new KeyTrials(base.tonal(), keys)
          .localKeys(piece, false, "DCML: the same, with no bass notes");
      new KeyTrials(base.tonal(), corpora).localKeys(piece, true, TonalFold.group(piece));
    }
    songs(new KeyTrials(base.tonal(), keys), chords);
    charts(new KeyTrials(base.tonal(), keys), chords);
    for (Piece exercise : fold.exercises()) {
      String book = exercise.label("source").orElse("Exercises");
      KeyTrials trials = new KeyTrials(base.tonal(), modulations);
      trials.bothKeys(exercise, true, book + ": the first and the last key");
      trials.bothKeys(exercise, false, book + ": the same, at a bar for each chord");
    }
  }

  private void songs(KeyTrials keys, Tally chords) {
    NextChordTrial next = new NextChordTrial(chooser, songlike(Style.POP), chords);
    for (Piece song : fold.songs()) {
      keys.tonic(song, "Billboard: the tonic of a song");
      keys.sectionTonics(song, "Billboard: the tonic of a section, cut to eight bars");
      FunctionTrial.run(chooser.analyser(), song, "Billboard", chords);
      next.run(song, "Billboard: the next triad is among three answers");
    }
  }

  private void charts(KeyTrials keys, Tally chords) {
    if (fold.charts().isEmpty()) {
      return;
    }
    ChoiceTrial choice = new ChoiceTrial(chooser, base, training(Style.JAZZ), new Random(seed));
    for (Piece chart : fold.charts()) {
      keys.homeKey(chart, "iReal: the home key, tonic and mode");
      keys.style(chart, "iReal: the style of its playlist");
      if (chart.label("genre").equals(Optional.of("jazz"))) {
        choice.run(chart, "iReal jazz: hidden chords recovered", chords);
      }
    }
  }
}
