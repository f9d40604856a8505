package org.harmolog.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.grammar.ChordLabel;
import org.harmolog.grammar.Grammar;
import org.harmolog.grammar.GrammarParser;
import org.harmolog.grammar.Lattice;
import org.harmolog.grammar.ParseTree;
import org.harmolog.grammar.Reading;
import org.harmolog.grammar.Weights;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.music.Chord;
import org.harmolog.music.Key;
import org.harmolog.music.Piece;
import org.harmolog.music.Style;
import org.harmolog.theory.KeyCode;
import org.harmolog.tonal.TonalAnalyser;
import org.harmolog.tonal.feature.Changes;
import org.jspecify.annotations.Nullable;

/**
 * Analyses pieces, each in the keys of the tonal analysis and with the grammar of its style. It
 * serves one thread.
 */
public final class Analyser {

  private final KnowledgeBase base;
  private final Optional<GrammarParser> forced;
  private final Function<Style, GrammarParser> byStyle;
  private final Map<Style, GrammarParser> parsers = new EnumMap<>(Style.class);
  private final Map<Style, ChordNaming> namings = new EnumMap<>(Style.class);
  private @Nullable Catalogue catalogue;
  private int catalogueVersion;
  private CadenceRules cadenceRules = CadenceRules.SHIPPED;

  /** With the shipped grammar of each piece's style. */
  public Analyser(KnowledgeBase base) {
    this(base, style -> GrammarParser.shipped(style.toString()));
  }

  /** With a grammar for each style, which is asked for once. */
  public Analyser(KnowledgeBase base, Function<Style, GrammarParser> byStyle) {
    this.base = base;
    this.forced = Optional.empty();
    this.byStyle = byStyle;
  }

  /** With one grammar for every piece. */
  public Analyser(KnowledgeBase base, Grammar grammar, Weights weights) {
    GrammarParser only = new GrammarParser(grammar, weights);
    this.base = base;
    this.forced = Optional.of(only);
    this.byStyle = style -> only;
  }

  /** The grammar that serves every piece, if there is one. */
  public Optional<Grammar> forcedGrammar() {
    return forced.map(GrammarParser::grammar);
  }

  public TonalAnalyser tonal() {
    return base.tonal();
  }

  /** The style of a shipped grammar that is forced, or else the piece's own. */
  Style style(Piece piece) {
    Optional<Style> ofGrammar =
        forcedGrammar()
            .flatMap(
                grammar ->
                    Stream.of(Style.values())
                        .filter(style -> grammar.shortName().equals(style.toString()))
                        .findFirst());
    return ofGrammar.orElseGet(() -> piece.tonality().orElseThrow().style());
  }

  public GrammarParser parser(Style style) {
    return parsers.computeIfAbsent(style, byStyle);
  }

  private ChordNaming naming(Style style) {
    return namings.computeIfAbsent(
        style, own -> new ChordNaming(parser(own).grammar().prolog(), own));
  }

  public Analysis analyse(Piece piece) {
    return analyse(piece, 1).get(0);
  }

  /** The best trees of a piece's changes. */
  public List<Analysis> analyse(Piece piece, int count) {
    return analyse(piece, Lattice.sounding(piece), count, true);
  }

  /**
   * The best trees of the chords at these indexes. Without {@code rhythm}, each is taken to last a
   * bar.
   */
  public List<Analysis> analyse(Piece given, int[] at, int count, boolean rhythm) {
    return inItsKeys(base.tonal().complete(given), at, count, rhythm);
  }

  /** The same for a piece whose style and keys are settled, whoever settled them. */
  List<Analysis> inItsKeys(Piece piece, int[] at, int count, boolean rhythm) {
    Style style = style(piece);
    return parser(style).parse(piece, labels(piece, at, style), count, rhythm).stream()
        .map(tree -> analysis(piece, style, tree, tree.score(), tree.terms()))
        .toList();
  }

  /** The name of each change of a piece, with any cadence that it ends, which needs no tree. */
  public List<ChordLabel> labels(Piece given) {
    Piece piece = base.tonal().complete(given);
    return labels(piece, Lattice.sounding(piece), style(piece));
  }

  /** The name of each of these chords, with any cadence that it ends. */
  List<ChordLabel> labels(Piece piece, int[] at, Style style) {
    return new CadenceFinder(parser(style).grammar().base(), cadenceRules, style)
        .marked(piece, naming(style).labels(piece, at));
  }

  /** Takes other rules for the cadences of the pieces that are analysed from now on. */
  public void use(CadenceRules rules) {
    cadenceRules = rules;
  }

  /** What each of a piece's chords amounts to with its bass, which is what the grammar parses. */
  List<Chord> heard(Piece piece, Style style) {
    return naming(style).labels(piece, IntStream.range(0, piece.size()).toArray()).stream()
        .map(ChordLabel::heard)
        .toList();
  }

  Analysis analysis(
      Piece piece, Style style, ParseTree tree, double score, Map<String, Double> terms) {
    Changes changes =
        new Changes(piece, tree.readings().stream().mapToInt(Reading::index).toArray());
    return new Analysis(
        piece,
        style,
        parser(style).grammar().shortName(),
        tree,
        score,
        terms,
        modulations(tree.readings(), style),
        Stream.concat(
                catalogue().notable(changes, style).stream(),
                Devices.of(base, changes, style).stream())
            .sorted(Comparator.comparingInt(Analysis.Progression::from))
            .toList(),
        List.of(),
        OptionalDouble.empty());
  }

  /** A user's program may have added to it. */
  Catalogue catalogue() {
    if (catalogue == null || catalogueVersion != base.prolog().program().version()) {
      catalogue = new Catalogue(base.prolog());
      catalogueVersion = base.prolog().program().version();
    }
    return catalogue;
  }

  private List<Analysis.Modulation> modulations(List<Reading> readings, Style style) {
    List<Analysis.Modulation> modulations = new ArrayList<>();
    for (int place = 1; place < readings.size(); place++) {
      Key from = readings.get(place - 1).key();
      Key to = readings.get(place).key();
      if (!from.equals(to)) {
        Optional<Analysis.Pivot> pivot =
            IntStream.of(place, place - 1)
                .mapToObj(at -> pivot(readings.get(at).chord(), at, from, to, style))
                .flatMap(Optional::stream)
                .findFirst();
        modulations.add(new Analysis.Modulation(place, from, to, pivot));
      }
    }
    return modulations;
  }

  private Optional<Analysis.Pivot> pivot(Chord chord, int place, Key from, Key to, Style style) {
    ChordNaming naming = naming(style);
    return naming
        .diatonicNumeral(chord, from)
        .flatMap(
            before ->
                naming
                    .diatonicNumeral(chord, to)
                    .map(after -> new Analysis.Pivot(place, before, after)));
  }

  /** The log probability that a style's grammar gives all the chords of a piece, in its keys. */
  public double grammarScore(Piece piece, Style style) {
    return parser(style)
        .score(
            heard(piece, style),
            IntStream.range(0, piece.size()).map(i -> KeyCode.of(piece.localKey(i))).toArray());
  }
}
