package org.harmolog.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.harmolog.grammar.Lattice;
import org.harmolog.grammar.ParseTree;
import org.harmolog.inference.LogScores;
import org.harmolog.io.InputException;
import org.harmolog.music.Chord;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Piece;
import org.harmolog.music.Style;
import org.harmolog.music.Tonality;
import org.harmolog.sequence.BassModel;
import org.harmolog.sequence.Choices;
import org.harmolog.sequence.Links;
import org.harmolog.sequence.SequenceModel;
import org.harmolog.sequence.SequenceSearch;
import org.harmolog.sequence.Words;
import org.harmolog.steering.UserRules;

/** Scores the sequences of one lattice, in the style and the keys of an outline. */
final class LatticeJudge {
  /**
   * So many of the sequence model's best paths are parsed, beyond those that are asked for, or
   * fewer if they are long.
   */
  private static final int PARSED = 48;

  private static final int MOST_PARSED_CHORDS = 4000;

  /** A ranking gives reasons for the first so many places that had a choice. */
  private static final int MOST_REASONED = 4;

  private final Analyser analyser;
  private final UserRules rules;
  private final Optional<Style> given;
  private final Lattice whole;
  private final Piece outline;
  private final HomeKey home;
  private final Style style;
  private final OpenPlaces open;
  private final SequenceModel model;
  private final Optional<BassModel> basses;

  LatticeJudge(
      Analyser analyser,
      Expectations expectations,
      Chooser.Request request,
      Lattice whole,
      Piece outline,
      Optional<HomeKey> home) {
    this.analyser = analyser;
    this.whole = whole;
    rules = request.rules();
    given = request.style();
    this.outline = styled(outline);
    this.home = home.orElse(outline.homeKey());
    style = analyser.style(this.outline);
    if (given.isPresent() && given.get() != style) {
      throw new InputException(
          "the style " + given.get(), 0, "the grammar that was asked for is that of " + style);
    }
    open = new OpenPlaces(whole, outline, this.home.key().orElseThrow(), style);
    SequenceModel usual = expectations.model(this.outline, IntStream.range(0, whole.size()));
    model = open.writePhrase() ? usual.varied() : usual;
    basses =
        request.basses() && whole.size() > 1 && open.offerBasses()
            ? Optional.of(expectations.basses(style))
            : Optional.empty();
  }

  /** A piece with its keys, in the style that was given, if any was. */
  private Piece styled(Piece piece) {
    if (given.isEmpty()) {
      return piece;
    }
    Tonality own = piece.tonality().orElseThrow();
    Tonality styled = new Tonality(Map.of(given.get(), 1.0), own.keys(), own.regions());
    return piece.withAnalysis(same -> styled);
  }

  /**
   * The best sequences through the lattice, or through one that leaves some of its candidates out.
   */
  List<Analysis> best(Lattice lattice, int count) {
    try {
      return best(search(lattice), count);
    } catch (InputException conflict) {
      if (basses.isEmpty()
          || !rules.areHard()
          || IntStream.range(0, whole.size()).noneMatch(whole::isOpen)) {
        throw conflict;
      }
      // A rule may ask for an inversion that the style does not have.
      return best(
          searchOffered(open.offered(lattice, (chord, key) -> BassModel.allInversions(chord))),
          count);
    }
  }

  private List<Analysis> best(SequenceSearch search, int count) {
    Map<SequenceSearch.Path, Double> scores = scores(search, count);
    List<SequenceSearch.Path> ranked =
        scores.entrySet().stream()
            .sorted(Map.Entry.<SequenceSearch.Path, Double>comparingByValue().reversed())
            .map(Map.Entry::getKey)
            .toList();
    List<SequenceSearch.Path> allowed =
        ranked.stream()
            .filter(path -> !rules.areHard() || rules.allow(piece(path.chords())))
            .toList();
    // A rule about local keys may hold only in the keys in which its chords were chosen.
    UnaryOperator<Piece> keyed = allowed.isEmpty() ? this::inOutlineKeys : UnaryOperator.identity();
    List<SequenceSearch.Path> weighed = allowed.isEmpty() ? ranked : allowed;
    double[] chances =
        LogScores.softmax(
            weighed.stream()
                .mapToDouble(path -> Objects.requireNonNull(scores.get(path)))
                .toArray());
    return IntStream.range(0, Math.min(count, weighed.size()))
        .mapToObj(
            i ->
                analysis(
                    weighed.get(i),
                    keyed.apply(piece(weighed.get(i).chords())),
                    search,
                    chances[i]))
        .toList();
  }

  private Piece inOutlineKeys(Piece piece) {
    return piece.withAnalysis(same -> outline.tonality().orElseThrow());
  }

  private SequenceSearch search(Lattice lattice) {
    return searchOffered(
        open.offered(
            lattice,
            (chord, key) -> basses.map(own -> own.inversions(chord, key)).orElse(List.of())));
  }

  private SequenceSearch searchOffered(Lattice lattice) {
    List<Links> links = new ArrayList<>();
    if (IntStream.range(0, lattice.size()).anyMatch(lattice::isOpen)) {
      links.add(open.changing(lattice, model, rules.areHard()));
    }
    if (open.writePhrase()) {
      links.add(open.framing(lattice));
    }
    basses.ifPresent(own -> links.add(own.links(outline, lattice)));
    return new SequenceSearch(
        Choices.of(outline, lattice)
            .with(new Choices.History(model, 1, true, whole::isOpen))
            .with(rules)
            .with(links.stream().reduce(Links::plus).orElse(Links.NONE)));
  }

  /**
   * The logarithm of the total weight of the sequences, in a lattice whose only choice is one
   * {@code ?}.
   */
  double logTotal() {
    Map<SequenceSearch.Path, Double> scores = scores(search(whole), Words.COUNT);
    return LogScores.logSum(scores.values().stream().mapToDouble(Double::doubleValue).toArray());
  }

  /** The whole scores of the sequence model's best paths. */
  private Map<SequenceSearch.Path, Double> scores(SequenceSearch search, int count) {
    int parsed =
        (int)
            Math.min(
                Integer.MAX_VALUE,
                (long) count + Math.min(PARSED, MOST_PARSED_CHORDS / whole.size()));
    Map<SequenceSearch.Path, Double> scores = new LinkedHashMap<>();
    Map<List<Chord>, Double> byGrammar = new HashMap<>();
    for (SequenceSearch.Path path : search.best(parsed).stream().limit(parsed).toList()) {
      scores.put(
          path,
          path.score()
              + PathTerms.catalogue(analyser, piece(path.chords()), Chooser.places(path.chords()))
              + PathTerms.GRAMMAR_SHARE
                  * byGrammar.computeIfAbsent(
                      judged(path), chords -> analyser.grammarScore(piece(chords), style)));
    }
    return scores;
  }

  /** A path as a piece. */
  private Piece piece(List<Chord> chords) {
    Piece piece =
        styled(analyser.tonal().complete(Chooser.filled(outline, chords, null).withKey(home)));
    if (chords.size() < whole.size() || !open.askForNext()) {
      return piece;
    }
    // What comes next is heard in the keys of what came before.
    Tonality before = piece(chords.subList(0, chords.size() - 1)).tonality().orElseThrow();
    return piece.withAnalysis(same -> before);
  }

  /**
   * What the grammar judges. A closing {@code ?} asks what comes next, and the grammar would have
   * it end the piece, so it is left out.
   */
  private List<Chord> judged(SequenceSearch.Path path) {
    List<Chord> chords = path.chords();
    return open.askForNext() ? chords.subList(0, chords.size() - 1) : chords;
  }

  private ParseTree tree(Piece piece) {
    return analyser
        .parser(style)
        .plain(
            piece.key(), analyser.labels(piece, IntStream.range(0, piece.size()).toArray(), style));
  }

  private Analysis analysis(
      SequenceSearch.Path path, Piece piece, SequenceSearch search, double probability) {
    ParseTree tree = tree(piece);
    Map<String, Double> terms =
        PathTerms.of(
            open.askForNext() ? tree(piece(judged(path))) : tree,
            search.terms(path.chords()),
            PathTerms.catalogue(analyser, piece, Chooser.places(path.chords())));
    terms.put(
        Analysis.EVIDENCE,
        path.candidates().stream().mapToDouble(Lattice.Candidate::evidence).sum());
    basses.ifPresent(own -> terms.put(BassModel.TERM, own.score(outline, path.chords())));
    terms.put(Chooser.FRAME, open.frame(path.chords()));
    terms.putAll(rules.terms(inOutlineKeys(piece)));
    terms.values().removeIf(share -> Math.abs(share) < 1e-12);
    Analysis analysis =
        analyser.analysis(
            piece,
            style,
            tree,
            terms.values().stream().mapToDouble(Double::doubleValue).sum(),
            terms);
    return analysis.asPath(
        probability,
        IntStream.range(0, whole.size())
            .filter(place -> whole.places().get(place).size() > 1)
            .limit(MOST_REASONED)
            .mapToObj(place -> Usage.of(model, Chooser.chords(analysis), place, analysis, place))
            .toList());
  }

  /** The chord at a place of the best sequence through a lattice, as {@code analyze} reads it. */
  WeighedChord weigh(Lattice lattice, int place) {
    Analysis best = best(lattice, 1).get(0);
    Analysis sheet =
        analyser.inItsKeys(best.piece(), Lattice.sounding(best.piece()), 1, true).get(0);
    int shown = sheet.placeOf(place);
    List<Chord> chords = Chooser.chords(best);
    double arrival = search(lattice).terms(chords).get(place).style();
    return new WeighedChord(
        sheet, shown, best.terms(), arrival, Usage.of(model, chords, place, sheet, shown));
  }
}
