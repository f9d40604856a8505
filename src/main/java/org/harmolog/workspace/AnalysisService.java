package org.harmolog.workspace;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.harmolog.format.chart.CandidateChart;
import org.harmolog.grammar.Analyser;
import org.harmolog.grammar.Analysis;
import org.harmolog.grammar.ChordExplanation;
import org.harmolog.grammar.Grammar;
import org.harmolog.grammar.Lattice;
import org.harmolog.grammar.Weights;
import org.harmolog.io.InputException;
import org.harmolog.io.ModelHeader;
import org.harmolog.io.TextFile;
import org.harmolog.music.Chord;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Note;
import org.harmolog.music.Piece;
import org.harmolog.workspace.request.ChordPlace;
import org.harmolog.workspace.request.Sources;
import org.jspecify.annotations.Nullable;

/**
 * Functional analysis: the tree of a piece, the ranking of candidate chords, and the reasons for a
 * chord.
 */
public final class AnalysisService {
  /** Rivals to a chord are judged with so many chords on each side. */
  private static final int CONTEXT = 4;

  private final Workspace workspace;
  private @Nullable Analyser analyser;

  AnalysisService(Workspace workspace) {
    this.workspace = workspace;
  }

  /**
   * Takes files that {@code train} wrote, each for the grammar or for the key finder, and perhaps
   * another grammar.
   */
  public void configure(Optional<String> grammar, List<Path> weights) {
    Optional<TextFile> forGrammar = Optional.empty();
    for (Path path : weights) {
      TextFile file = workspace.text(path);
      if (ModelHeader.require(file, List.of(Weights.KIND, "keys"), "train").equals(Weights.KIND)) {
        forGrammar = Optional.of(file);
      } else {
        workspace.base().keyFinder().use(file);
      }
    }
    if (grammar.isPresent() || forGrammar.isPresent()) {
      useGrammar(grammar.orElse("jazz"), forGrammar);
    }
  }

  /**
   * Chooses the grammar for this service and for the predicates of {@code prolog/analysis.pl}.
   *
   * @param grammar one of {@link Grammar#PRESETS}, or else a file
   * @param weights a file of weights; if absent, those that ship with the grammar
   */
  public void useGrammar(String grammar, Optional<TextFile> weights) {
    if (!Grammar.PRESETS.contains(grammar) && !Files.exists(Path.of(grammar))) {
      throw new InputException(
          grammar,
          0,
          "this is neither a file nor one of the grammars " + String.join(", ", Grammar.PRESETS));
    }
    Grammar rules =
        Grammar.PRESETS.contains(grammar)
            ? Grammar.preset(grammar)
            : new Grammar(workspace.text(Path.of(grammar)));
    Weights learned = weights.map(Weights::read).orElseGet(() -> Analyser.shippedWeights(grammar));
    List<String> unknown = rules.unknownRules(learned);
    if (!unknown.isEmpty()) {
      workspace.warn(
          unknown.size()
              + " of the weights are for rules that the grammar "
              + grammar
              + " lacks, such as "
              + unknown.get(0));
    }
    analyser = new Analyser(workspace.base(), rules, learned);
  }

  Analyser analyser() {
    if (analyser == null) {
      useGrammar("jazz", Optional.empty());
    }
    return requireNonNull(analyser);
  }

  /** The best tree of a piece. */
  public Analysis analyse(Piece piece) {
    return analyser().analyse(piece);
  }

  /** Its best trees, the best first. */
  public List<Analysis> analyse(Piece piece, int count) {
    return analyser().analyse(piece, count);
  }

  /** The best sequences through some candidates. */
  public List<Analysis> choose(
      Lattice candidates, HomeKey key, Analyser.Ranking ranking, int count) {
    return analyser().choose(candidates, key, ranking, count);
  }

  /** The candidates that the sources list, if they are one text of nothing else. */
  public Optional<Lattice> writtenCandidates(Sources sources) {
    try {
      if (sources.paths().isEmpty() && sources.texts().size() == 1) {
        return Optional.of(Lattice.parse(TextFile.of("chart", sources.texts().get(0))));
      }
      return sources
          .onlyPath()
          .filter(Files::isRegularFile)
          .map(workspace::text)
          .map(Lattice::parse);
    } catch (InputException e) {
      return Optional.empty(); // If it is no piece either, the reader of pieces says why.
    }
  }

  /** What the grammar makes of a piece's chord at an index, and of a rival in its place. */
  public ChordExplanation explain(Piece piece, int index, Optional<Chord> rival) {
    return ChordExplanation.of(analyser(), piece, index, rival);
  }

  /** The same for the chord at a place as the user wrote it. */
  public ChordExplanation explain(Piece piece, ChordPlace place, Optional<Chord> rival) {
    return explain(piece, place.in(piece, true, Chord::hasRoot), rival);
  }

  /** The same for the best sequence through some candidates. */
  public ChordExplanation explain(
      Lattice candidates, HomeKey key, ChordPlace place, Optional<Chord> rival) {
    return ChordExplanation.of(analyser(), candidates, key, place.among(candidates.size()), rival);
  }

  /** The same for one of the readings of an analysis that this service made. */
  public ChordExplanation explain(Analysis analysis, int place, Optional<Chord> rival) {
    return ChordExplanation.of(analyser(), analysis, place, rival);
  }

  /**
   * The chords on other roots that the grammar would most like at a place, of those that share two
   * notes with the one that is there.
   */
  public List<Chord> rivals(Analysis analysis, int place, int most) {
    List<Chord> chords = analysis.readings().stream().map(Analysis.Reading::chord).toList();
    int from = Math.max(0, place - CONTEXT);
    List<List<Lattice.Candidate>> places =
        new ArrayList<>(
            Lattice.of(chords.subList(from, Math.min(chords.size(), place + CONTEXT + 1)))
                .places());
    places.set(
        place - from,
        CandidateChart.candidates("?").keySet().stream()
            .filter(chord -> isRival(chord, chords.get(place)))
            .map(chord -> new Lattice.Candidate(chord, 0))
            .toList());
    HomeKey key = HomeKey.given(analysis.readings().get(place).key());
    Map<Note, Chord> bestOnRoot = new LinkedHashMap<>();
    for (Analysis ranked : choose(new Lattice(places), key, Analyser.Ranking.SCORE, 5 * most)) {
      Chord chord = ranked.readings().get(place - from).chord();
      bestOnRoot.putIfAbsent(chord.root(), chord);
    }
    return bestOnRoot.values().stream().limit(most).toList();
  }

  private static boolean isRival(Chord chord, Chord own) {
    long shared = chord.pitchClasses().stream().filter(own.pitchClasses()::contains).count();
    return chord.root().pitchClass() != own.root().pitchClass()
        && shared >= Math.min(2, own.pitchClasses().size());
  }
}
