package org.harmolog.workspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.harmolog.analysis.Analyser;
import org.harmolog.analysis.Analysis;
import org.harmolog.analysis.CadenceRules;
import org.harmolog.analysis.Chooser;
import org.harmolog.analysis.ChordExplanation;
import org.harmolog.analysis.Expectations;
import org.harmolog.grammar.Grammar;
import org.harmolog.grammar.GrammarParser;
import org.harmolog.grammar.Lattice;
import org.harmolog.grammar.Reading;
import org.harmolog.grammar.Weights;
import org.harmolog.harmonize.Balance;
import org.harmolog.harmonize.Harmoniser;
import org.harmolog.harmonize.MelodyModel;
import org.harmolog.io.InputException;
import org.harmolog.io.ModelHeader;
import org.harmolog.io.TextFile;
import org.harmolog.music.Chord;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Piece;
import org.harmolog.music.Style;
import org.harmolog.recognize.Alternative;
import org.harmolog.select.ChordPlace;
import org.harmolog.sequence.SequenceCounts;
import org.harmolog.sequence.ShippedCounts;
import org.harmolog.steering.UserRules;
import org.harmolog.tonal.TonalAnalyser;
import org.harmolog.tonal.TonalFile;
import org.harmolog.workspace.argument.Sources;
import org.jspecify.annotations.Nullable;

/**
 * Functional analysis: the tree of a piece, the ranking of candidate chords, and the reasons for a
 * chord.
 */
public final class AnalysisService {

  /** The surprises of so many pieces are kept. */
  private static final int MOST_REMEMBERED = 20_000;

  /** As the name of a grammar, this lets the style of each piece choose. */
  public static final String BY_STYLE = "auto";

  /** The grammars that have names, the default first. */
  public static final List<String> GRAMMARS =
      Stream.concat(Stream.of(BY_STYLE), Grammar.PRESETS.stream()).toList();

  private final Workspace workspace;
  private final Map<Style, SequenceCounts> ownCounts = new EnumMap<>(Style.class);
  private final IdentityHashMap<Piece, double[]> surprises = new IdentityHashMap<>();
  private @Nullable Analyser analyser;
  private @Nullable MelodyModel melodies;
  private CadenceRules cadenceRules = CadenceRules.SHIPPED;

  AnalysisService(Workspace workspace) {
    this.workspace = workspace;
  }

  /**
   * Takes files that {@code train} wrote, rules for cadences, and perhaps another grammar. A
   * grammar's weights force that grammar.
   */
  public void configure(Optional<String> grammar, List<Path> weights) {
    surprises.clear();
    Optional<TextFile> forGrammar = Optional.empty();
    for (Path path : weights) {
      TextFile file = workspace.text(path);
      switch (ModelHeader.require(
          file,
          List.of(
              Weights.KIND,
              TonalFile.KIND,
              SequenceCounts.KIND,
              MelodyModel.KIND,
              "passage_weighted",
              "passage_tree",
              "passage_forest"),
          "train")) {
        case "passage_weighted", "passage_tree", "passage_forest" ->
            cadenceRules = cadenceRules.with(file);
        case MelodyModel.KIND -> melodies = MelodyModel.read(file);
        case Weights.KIND -> forGrammar = Optional.of(file);
        case TonalFile.KIND -> workspace.base().useTonal(TonalAnalyser.of(TonalFile.read(file)));
        default -> {
          SequenceCounts counts = SequenceCounts.read(file);
          ownCounts.put(counts.style(), counts);
        }
      }
    }
    if (grammar.isPresent() || forGrammar.isPresent()) {
      useGrammar(grammar.orElse(BY_STYLE), forGrammar);
    }
  }

  /**
   * Chooses the grammar for this service and for the predicates of {@code prolog/analysis.pl}.
   *
   * @param grammar {@link #BY_STYLE}, one of {@link Grammar#PRESETS}, or else a file
   * @param weights a file of weights; if absent, those that ship with the grammar
   */
  public void useGrammar(String grammar, Optional<TextFile> weights) {
    surprises.clear();
    if (!grammar.equals(BY_STYLE)) {
      force(
          grammar,
          weights.map(Weights::read).orElseGet(() -> GrammarParser.shippedWeights(grammar)));
    } else if (weights.isPresent()) {
      Weights learned = Weights.read(weights.get());
      force(learned.preset().orElse("jazz"), learned);
    } else if (analyser != null && analyser.forcedGrammar().isPresent()) {
      analyser = null;
    }
  }

  private void force(String grammar, Weights learned) {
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

  public Analyser analyser() {
    if (analyser == null) {
      analyser = new Analyser(workspace.base());
    }
    analyser.use(cadenceRules);
    return analyser;
  }

  Chooser chooser() {
    return new Chooser(analyser(), this::counts);
  }

  Harmoniser harmoniser() {
    return new Harmoniser(
        analyser(),
        this::counts,
        Objects.requireNonNullElseGet(melodies, MelodyModel::shipped),
        Balance::of);
  }

  SequenceCounts counts(Style style) {
    return Objects.requireNonNullElseGet(ownCounts.get(style), () -> ShippedCounts.of(style));
  }

  /**
   * How surprising a chord is to the sequence model, in bits, if it is a change and no silence.
   * Those of a piece are worked out when the first is asked for.
   */
  public OptionalDouble surprise(Piece piece, int index) {
    if (surprises.size() > MOST_REMEMBERED) {
      surprises.clear();
    }
    double bits =
        surprises
            .computeIfAbsent(
                piece, fresh -> new Expectations(analyser(), this::counts).surprise(fresh))[index];
    return Double.isNaN(bits) ? OptionalDouble.empty() : OptionalDouble.of(bits);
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
      Lattice candidates, HomeKey key, Chooser.Ranking ranking, int count) {
    return chooser().choose(candidates, key, ranking, count);
  }

  /** The same under a user's rules. */
  public List<Analysis> choose(
      Lattice candidates, HomeKey key, Chooser.Ranking ranking, int count, UserRules rules) {
    return choose(candidates, key, ranking, count, rules, Optional.empty());
  }

  /** The same in a style, if one is given. */
  public List<Analysis> choose(
      Lattice candidates,
      HomeKey key,
      Chooser.Ranking ranking,
      int count,
      UserRules rules,
      Optional<Style> style) {
    return chooser().under(rules).in(style).choose(candidates, key, ranking, count);
  }

  /** The likeliest chords after a piece. */
  public List<Chooser.Suggestion> next(Piece piece, int count) {
    return chooser().next(piece, count);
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
    return ChordExplanation.of(chooser(), piece, index, rival);
  }

  /** The same for the chord at a place as the user wrote it. */
  public ChordExplanation explain(Piece piece, ChordPlace place, Optional<Chord> rival) {
    return explain(piece, place.in(piece, true, Chord::hasRoot), rival);
  }

  /** The same for the best sequence through some candidates. */
  public ChordExplanation explain(
      Lattice candidates, HomeKey key, ChordPlace place, Optional<Chord> rival) {
    return explain(candidates, key, place, rival, UserRules.NONE);
  }

  /** The same under a user's rules. */
  public ChordExplanation explain(
      Lattice candidates, HomeKey key, ChordPlace place, Optional<Chord> rival, UserRules rules) {
    return ChordExplanation.of(
        chooser().under(rules), candidates, key, place.among(candidates.size()), rival);
  }

  /** The same for one of the readings of an analysis that this service made. */
  public ChordExplanation explain(Analysis analysis, int place, Optional<Chord> rival) {
    return ChordExplanation.of(chooser(), analysis, place, rival);
  }

  /**
   * The same against a chord, a numeral in the local key, a key, or both as in {@code G: V7}.
   *
   * @throws NotationException if it is none of those
   */
  public ChordExplanation explain(Analysis analysis, int place, String instead) {
    return explain(analysis, place, instead, chord -> explain(analysis, place, chord));
  }

  /** The same for the chord at a place as the user wrote it. */
  public ChordExplanation explain(Piece piece, ChordPlace place, String instead) {
    int index = place.in(piece, true, Chord::hasRoot);
    Analysis analysis = analyse(piece);
    return explain(analysis, analysis.placeOf(index), instead);
  }

  /** The same for the best sequence through some candidates. */
  public ChordExplanation explain(
      Lattice candidates, HomeKey key, ChordPlace place, String instead, UserRules rules) {
    ChordExplanation best = explain(candidates, key, place, Optional.empty(), rules);
    return explain(
        best.analysis(),
        best.place(),
        instead,
        chord -> explain(candidates, key, place, chord, rules));
  }

  private ChordExplanation explain(
      Analysis analysis,
      int place,
      String instead,
      Function<Optional<Chord>, ChordExplanation> againstChord) {
    Reading own = analysis.readings().get(place);
    Alternative asked = Alternative.parse(instead, own.key());
    if (asked.key().isEmpty()) {
      return againstChord.apply(asked.chord());
    }
    ChordExplanation ofKey = ChordExplanation.ofKey(chooser(), analysis, place, asked.key().get());
    return asked.chord().filter(chord -> !chord.equals(own.chord())).isPresent()
        ? ofKey.and(againstChord.apply(asked.chord()))
        : ofKey;
  }

  /** The chords on other roots that would fit best at a place. */
  public List<Chord> rivals(Analysis analysis, int place, int most) {
    return chooser().rivals(analysis, place, most);
  }

  /** The reason for a chord of a recording or a score, in lines that could be read aloud. */
  public List<String> plain(TranscriptionService.Explained heard) {
    return new HeardWords(heard, analyse(heard.transcription().withItsScore()), analyser()).lines();
  }

  /** What the sequence model expects, under any counts that the user gave. */
  public Expectations expectations() {
    return new Expectations(analyser(), this::counts);
  }
}
