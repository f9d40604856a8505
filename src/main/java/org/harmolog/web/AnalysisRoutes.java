package org.harmolog.web;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.harmolog.format.CandidateChart;
import org.harmolog.format.Problem;
import org.harmolog.grammar.Analyser;
import org.harmolog.grammar.Analysis;
import org.harmolog.grammar.ChordExplanation;
import org.harmolog.grammar.Grammar;
import org.harmolog.grammar.Lattice;
import org.harmolog.music.Chord;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Key;
import org.harmolog.music.Note;
import org.harmolog.music.Piece;
import org.harmolog.report.Results;
import org.harmolog.workspace.Workspace;

/** The functional analysis of what a visitor types or drops, and the reasons for its chords. */
final class AnalysisRoutes {
  private static final int MOST_CHORDS = 3000;
  private static final int RIVALS = 6;

  /** Rivals are sought with so many chords on each side. */
  private static final int CONTEXT = 4;

  record Analysed(Analyser analyser, Analysis analysis) {}

  private AnalysisRoutes() {}

  static void analyze(Call call) {
    Workspace workspace = call.workspace();
    List<Problem> warnings = new ArrayList<>();
    List<Piece> pieces =
        Upload.read(
            call,
            file ->
                workspace
                    .loader(false, warnings::add)
                    .withoutManifests()
                    .add(file)
                    .corpus()
                    .pieces());
    Piece read = pieces.get(call.number("piece", 1, 1, pieces.size()) - 1);
    Piece piece =
        call.optional("key").map(Key::parse).map(HomeKey::given).map(read::withKey).orElse(read);
    if (piece.changes().length > MOST_CHORDS) {
      throw new Call.Refusal(
          400,
          "the workbench analyses up to "
              + MOST_CHORDS
              + " chords; for more, use the analyze command");
    }
    workspace.useGrammar(call.choice("grammar", Grammar.PRESETS), Optional.empty());
    Analysis analysis = workspace.analyser().analyse(piece);
    call.visitor().analysed = new Analysed(workspace.analyser(), analysis);
    call.json(
        json -> {
          json.values("titles", pieces.stream().map(Piece::title).toList());
          json.values("warnings", warnings.stream().limit(20).toList());
          json.nested("chart", unused -> SearchRoutes.chart(json, analysis.piece()));
          Results.analysis(json, analysis);
        });
  }

  static void explain(Call call) {
    Analysed last = Call.earlier(call.visitor().analysed, "analysed");
    int place = call.number("place", 1, 1, last.analysis.readings().size()) - 1;
    Optional<Chord> instead = call.chord("instead");
    if (instead.filter(chord -> !chord.hasRoot()).isPresent()) {
      throw new Call.Refusal(400, "a rival must be a chord");
    }
    ChordExplanation explanation =
        ChordExplanation.of(last.analyser, last.analysis, place, instead);
    call.json(
        json -> {
          Results.explanation(json, explanation);
          json.values("rivals", rivals(last, place));
        });
  }

  /**
   * The chords that the grammar would most like there, of those that share two notes with the one
   * that is.
   */
  private static List<Chord> rivals(Analysed last, int place) {
    List<Chord> chords = last.analysis.readings().stream().map(Analysis.Reading::chord).toList();
    Chord own = chords.get(place);
    int from = Math.max(0, place - CONTEXT);
    List<List<Lattice.Candidate>> places =
        new ArrayList<>(
            Lattice.of(chords.subList(from, Math.min(chords.size(), place + CONTEXT + 1)))
                .places());
    places.set(
        place - from,
        CandidateChart.candidates("?").keySet().stream()
            .filter(
                chord ->
                    chord.root().pitchClass() != own.root().pitchClass()
                        && chord.pitchClasses().stream()
                                .filter(own.pitchClasses()::contains)
                                .count()
                            >= Math.min(2, own.pitchClasses().size()))
            .map(chord -> new Lattice.Candidate(chord, 0))
            .toList());
    Set<Note> roots = new HashSet<>();
    return last
        .analyser
        .choose(
            new Lattice(places),
            HomeKey.given(last.analysis.readings().get(place).key()),
            Analyser.Ranking.SCORE,
            5 * RIVALS)
        .stream()
        .map(analysis -> analysis.readings().get(place - from).chord())
        .filter(chord -> roots.add(chord.root()))
        .limit(RIVALS)
        .toList();
  }
}
