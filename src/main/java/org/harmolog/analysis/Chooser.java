package org.harmolog.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.harmolog.grammar.Lattice;
import org.harmolog.grammar.ParseTree;
import org.harmolog.grammar.Reading;
import org.harmolog.inference.LogScores;
import org.harmolog.io.InputException;
import org.harmolog.music.Chord;
import org.harmolog.music.Event;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Key;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.harmolog.music.Place;
import org.harmolog.music.Style;
import org.harmolog.music.Tonality;
import org.harmolog.sequence.Choices;
import org.harmolog.sequence.Links;
import org.harmolog.sequence.SequenceCounts;
import org.harmolog.sequence.SequenceModel;
import org.harmolog.sequence.SequenceSearch;
import org.harmolog.sequence.Words;
import org.harmolog.steering.UserRules;
import org.harmolog.theory.KeyCode;
import org.harmolog.theory.Spelling;
import org.harmolog.tonal.feature.Changes;
import org.jspecify.annotations.Nullable;

/**
 * Ranks the sequences through a lattice: by the sequence model, the confidences and the grammar, or
 * as de Haas and others (2012) do. It serves one thread.
 */
public final class Chooser {
  /** The terms of the sequence model. */
  public static final String SEQUENCE = "sequence";

  public static final String MEMORY = "memory";
  public static final String FORM = "form";

  /** The term for the chords that lie in a progression of the catalogue. */
  public static final String CATALOGUE = "catalogue";

  /** What each such chord adds. */
  private static final double NAMED_BONUS = 0.2;

  /**
   * The grammar and the sequence model know much the same, so the grammar's log probability counts
   * for this share.
   */
  private static final double GRAMMAR_SHARE = 0.2;

  /**
   * So many of the sequence model's best paths are parsed, beyond those that are asked for, or
   * fewer if they are long.
   */
  private static final int PARSED = 48;

  private static final int MOST_PARSED_CHORDS = 4000;

  /** A ranking gives reasons for the first so many places that had a choice. */
  private static final int MOST_REASONED = 4;

  /** What comes next is judged from so many of the last changes. */
  private static final int NEXT_CONTEXT = 128;

  /** Rivals to a chord are found with so many chords on each side. */
  private static final int RIVAL_CONTEXT = 4;

  /** How sequences are ranked. */
  public enum Ranking {
    /**
     * By the sequence model's and the grammar's log probabilities, plus the logarithms of the
     * confidences.
     */
    SCORE,
    /**
     * As in de Haas and others (2012): fewest errors, then the smallest tree, then the shallowest.
     */
    PAPER;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Analyser analyser;
  private final Expectations expectations;
  private final UserRules rules;

  public Chooser(Analyser analyser, Function<Style, SequenceCounts> counts) {
    this(analyser, new Expectations(analyser, counts), UserRules.NONE);
  }

  private Chooser(Analyser analyser, Expectations expectations, UserRules rules) {
    this.analyser = analyser;
    this.expectations = expectations;
    this.rules = rules;
  }

  /** A chooser whose sequences obey a user's rules, and are weighed by them. */
  public Chooser under(UserRules own) {
    return new Chooser(analyser, expectations, own);
  }

  public Analyser analyser() {
    return analyser;
  }

  /**
   * The best sequences, each with its analysis. They share the home key that the best of them has.
   */
  public List<Analysis> choose(Lattice lattice, HomeKey key, Ranking ranking, int count) {
    if (ranking == Ranking.PAPER && !rules.isEmpty()) {
      throw new InputException(
          "the ranking of the paper", 0, "it counts only the grammar's errors, and takes no rules");
    }
    if (ranking == Ranking.PAPER) {
      return byErrors(lattice, analyser.tonal().complete(lattice.likeliest(key)), count);
    }
    return setting(lattice, key).best(lattice, count);
  }

  private List<Analysis> byErrors(Lattice lattice, Piece outline, int count) {
    Style style = analyser.style(outline);
    Function<List<Chord>, Piece> piece =
        chords -> analyser.tonal().complete(filled(outline, chords, outline.key()));
    List<ParseTree> trees =
        analyser
            .parser(style)
            .byErrors(
                lattice,
                outline.key(),
                count,
                chords -> analyser.labels(piece.apply(chords), places(chords), style));
    return trees.stream()
        .map(
            tree ->
                analyser.analysis(
                    piece.apply(tree.readings().stream().map(Reading::chord).toList()),
                    style,
                    tree,
                    tree.score(),
                    tree.terms()))
        .toList();
  }

  private static int[] places(List<Chord> chords) {
    return IntStream.range(0, chords.size()).toArray();
  }

  /** The outline with these chords, and with one local key throughout if that is given. */
  private static Piece filled(Piece outline, List<Chord> chords, @Nullable Key local) {
    List<Event> events =
        IntStream.range(0, chords.size())
            .mapToObj(
                i ->
                    new Event(
                        chords.get(i),
                        new Place(
                            outline.place(i).position(),
                            null,
                            local == null ? outline.place(i).localKey() : local,
                            "")))
            .toList();
    return new Piece(outline.title(), Map.of(), outline.homeKey(), outline.origin(), events);
  }

  /**
   * The style and keys in which a lattice is judged. They come from its surest chords, and the home
   * key then from its best sequence.
   */
  Setting setting(Lattice lattice, HomeKey key) {
    Setting first =
        new Setting(lattice, analyser.tonal().complete(lattice.likeliest(key)), Optional.empty());
    // A closing ? has no say in the key of what comes before it.
    boolean settled =
        IntStream.range(0, lattice.size())
            .allMatch(
                place ->
                    lattice.places().get(place).size() == 1
                        || (place > 0 && place == lattice.size() - 1 && lattice.isOpen(place)));
    if (settled || key.key().isPresent()) {
      return first;
    }
    List<Chord> best = sketch(first, lattice);
    Piece chosen = analyser.tonal().complete(filled(first.outline, best, null).withKey(key));
    // The sequence model must count from the key that is shown.
    return chosen.key().equals(first.outline.key())
        ? new Setting(lattice, first.outline, Optional.of(chosen.homeKey()))
        : new Setting(lattice, chosen, Optional.empty());
  }

  /** The best sequence in a key that is only a first guess, in which the rules may have no room. */
  private List<Chord> sketch(Setting first, Lattice lattice) {
    try {
      return chords(first.best(lattice, 1).get(0));
    } catch (InputException conflict) {
      return chords(
          under(UserRules.NONE).new Setting(lattice, first.outline, Optional.empty())
              .best(lattice, 1)
              .get(0));
    }
  }

  /** A chord that may come next, with its numeral and what the sequence model says of it. */
  public record Suggestion(Chord chord, String numeral, double probability, List<String> reasons) {}

  /**
   * The likeliest chords after a piece, as a closing {@code ?} finds them. A probability is that of
   * the chord in any of its forms.
   */
  public List<Suggestion> next(Piece piece, int count) {
    List<Chord> chords = IntStream.of(Lattice.sounding(piece)).mapToObj(piece::chord).toList();
    if (chords.isEmpty()) {
      return List.of();
    }
    Lattice lattice =
        Lattice.of(chords.subList(Math.max(0, chords.size() - NEXT_CONTEXT), chords.size()))
            .withOpenEnd();
    int last = lattice.size() - 1;
    boolean stated =
        piece.homeKey().origin() != HomeKey.Origin.ESTIMATED || chords.size() > NEXT_CONTEXT;
    Setting setting = setting(lattice, stated ? piece.homeKey() : HomeKey.UNKNOWN);
    List<Analysis> paths = setting.best(lattice, count);
    double total = setting.logTotal();
    List<Suggestion> suggestions = new ArrayList<>();
    for (int i = 0; i < Math.min(count, paths.size()); i++) {
      Reading next = paths.get(i).readings().get(last);
      suggestions.add(
          new Suggestion(
              next.chord(),
              next.figured(),
              Math.exp(paths.get(i).score() - total),
              Usage.counted(paths.get(i).reasons())));
    }
    return suggestions;
  }

  /** One of the chords of an analysis, with the score of that analysis. */
  WeighedChord weigh(Analysis sheet, int place) {
    return weigh(sheet, sheet, place);
  }

  /**
   * Another chord in its place. The piece keeps its bars, sections, notes, style and home key, and
   * is analysed again.
   */
  WeighedChord weigh(Analysis sheet, int place, Chord other) {
    Passage held = sheet.passage(place, place + 1);
    List<Event> events = new ArrayList<>(sheet.piece().events());
    for (int index = held.first(); index <= held.last(); index++) {
      events.set(index, new Event(other, events.get(index).place()));
    }
    Piece changed = sheet.piece().withEvents(events);
    Tonality tonality =
        new Tonality(
            sheet.tonality().styles(),
            sheet.tonality().keys(),
            changed.tonality().orElseThrow().regions());
    return weigh(sheet, analysed(changed.withAnalysis(same -> tonality)), place);
  }

  /**
   * The sequence model reads the places of the sheet, even if a rival merges with its neighbour.
   */
  private WeighedChord weigh(Analysis sheet, Analysis own, int place) {
    Piece piece = own.piece();
    int[] at = sheet.readings().stream().mapToInt(Reading::index).toArray();
    List<Chord> chords = IntStream.of(at).mapToObj(piece::chord).toList();
    SequenceModel model = expectations.model(piece, IntStream.of(at));
    List<SequenceModel.Terms> predicted =
        new SequenceSearch(
                Choices.of(piece, Lattice.of(chords))
                    .with(new Choices.History(model, 1, true, open -> false)))
            .terms(chords);
    Map<String, Double> terms =
        terms(own.parse(), predicted, catalogueScore(piece, Lattice.sounding(piece)));
    int shown = own.placeOf(at[place]);
    return new WeighedChord(
        own,
        shown,
        terms,
        predicted.get(place).style(),
        Usage.of(model, chords, place, own, shown));
  }

  private Analysis analysed(Piece piece) {
    return analyser.inItsKeys(piece, Lattice.sounding(piece), 1, true).get(0);
  }

  /** The bonus for phrasing is left out, since it can compare trees but not chords. */
  private static Map<String, Double> terms(
      ParseTree tree, List<SequenceModel.Terms> predicted, double catalogue) {
    Map<String, Double> terms = new TreeMap<>(tree.terms());
    terms.remove(ParseTree.PHRASING);
    terms.replaceAll((rule, score) -> GRAMMAR_SHARE * score);
    for (SequenceModel.Terms own : predicted) {
      terms.merge(SEQUENCE, own.style(), Double::sum);
      terms.merge(MEMORY, own.memory(), Double::sum);
      terms.merge(FORM, own.form(), Double::sum);
    }
    terms.put(CATALOGUE, catalogue);
    return terms;
  }

  private double catalogueScore(Piece piece, int[] at) {
    BitSet named = new BitSet();
    analyser
        .catalogue()
        .matches(new Changes(piece, at))
        .forEach(match -> named.set(match.from(), match.to()));
    return NAMED_BONUS * named.cardinality();
  }

  /** Scores the sequences of one lattice. */
  final class Setting {
    private final Lattice whole;
    private final Piece outline;
    private final HomeKey home;
    private final Style style;
    private final SequenceModel model;

    private Setting(Lattice whole, Piece outline, Optional<HomeKey> home) {
      this.whole = whole;
      this.outline = outline;
      this.home = home.orElse(outline.homeKey());
      style = analyser.style(outline);
      model = expectations.model(outline, IntStream.range(0, whole.size()));
    }

    /**
     * The best sequences through the lattice, or through one that leaves some of its candidates
     * out.
     */
    List<Analysis> best(Lattice lattice, int count) {
      SequenceSearch search = search(lattice);
      List<SequenceSearch.Path> ranked =
          scores(lattice, search, count).entrySet().stream()
              .sorted(Map.Entry.<SequenceSearch.Path, Double>comparingByValue().reversed())
              .map(Map.Entry::getKey)
              .toList();
      List<Analysis> best =
          ranked.stream()
              .filter(path -> !rules.areHard() || rules.allow(piece(path.chords())))
              .limit(count)
              .map(path -> analysis(path, piece(path.chords()), search))
              .toList();
      // A rule about local keys may hold only in the keys in which its chords were chosen.
      return !best.isEmpty()
          ? best
          : ranked.stream()
              .limit(count)
              .map(
                  path ->
                      analysis(
                          path,
                          piece(path.chords())
                              .withAnalysis(same -> outline.tonality().orElseThrow()),
                          search))
              .toList();
    }

    private SequenceSearch search(Lattice lattice) {
      Lattice spelled = spelled(lattice);
      Choices choices =
          Choices.of(outline, spelled)
              .with(new Choices.History(model, 1, true, whole::isOpen))
              .with(rules);
      return new SequenceSearch(
          IntStream.range(0, lattice.size()).anyMatch(lattice::isOpen)
              ? choices.with(changing(spelled))
              : choices);
    }

    /** The roots of a {@code ?} are spelled for the key, since their degrees depend on that. */
    private Lattice spelled(Lattice lattice) {
      Map<List<Object>, List<Lattice.Candidate>> known = new HashMap<>();
      List<List<Lattice.Candidate>> places = new ArrayList<>(lattice.places());
      for (int place = 0; place < places.size(); place++) {
        Key key =
            outline.localKey(place).equals(outline.key())
                ? home.key().orElseThrow()
                : outline.localKey(place);
        List<Lattice.Candidate> own = places.get(place);
        if (whole.isOpen(place)) {
          places.set(
              place,
              known.computeIfAbsent(
                  List.of(key, own),
                  fresh ->
                      own.stream()
                          .map(
                              candidate ->
                                  new Lattice.Candidate(
                                      Spelling.onChart(candidate.chord(), key),
                                      candidate.evidence()))
                          .distinct()
                          .toList()));
        }
      }
      return new Lattice(places);
    }

    /**
     * A {@code ?} asks for another chord than its neighbours. Only a hard rule can call for another
     * form of the same one.
     */
    private Links changing(Lattice lattice) {
      boolean formsDiffer = rules.areHard();
      return (place, before, candidate) -> {
        List<Lattice.Candidate> earlier = lattice.places().get(place - 1);
        List<Lattice.Candidate> own = lattice.places().get(place);
        if (!lattice.isOpen(place) && !(lattice.isOpen(place - 1) && own.size() == 1)) {
          return 0;
        }
        Chord last = earlier.get(before).chord();
        Chord next = own.get(candidate).chord();
        boolean alike =
            last.root().pitchClass() == next.root().pitchClass()
                && (formsDiffer
                    ? last.equals(next)
                    : model.word(Words.chord(last)) == model.word(Words.chord(next)));
        return alike ? LogScores.IMPOSSIBLE : 0;
      };
    }

    /**
     * The logarithm of the total weight of the sequences, in a lattice whose only choice is one
     * {@code ?}.
     */
    double logTotal() {
      Map<SequenceSearch.Path, Double> scores = scores(whole, search(whole), Words.COUNT);
      return LogScores.logSum(scores.values().stream().mapToDouble(Double::doubleValue).toArray());
    }

    /** The whole scores of the sequence model's best paths. */
    private Map<SequenceSearch.Path, Double> scores(
        Lattice lattice, SequenceSearch search, int count) {
      int parsed =
          (int)
              Math.min(
                  Integer.MAX_VALUE,
                  (long) count + Math.min(PARSED, MOST_PARSED_CHORDS / lattice.size()));
      Map<SequenceSearch.Path, Double> scores = new LinkedHashMap<>();
      Map<List<Chord>, Double> byGrammar = new HashMap<>();
      for (SequenceSearch.Path path : search.best(parsed).stream().limit(parsed).toList()) {
        scores.put(
            path,
            path.score()
                + catalogueScore(piece(path.chords()), places(path.chords()))
                + GRAMMAR_SHARE
                    * byGrammar.computeIfAbsent(
                        judged(path), chords -> grammarScore(piece(chords))));
      }
      return scores;
    }

    /** A path as a piece. */
    private Piece piece(List<Chord> chords) {
      Piece piece = analyser.tonal().complete(filled(outline, chords, null).withKey(home));
      if (chords.size() < whole.size() || !whole.isOpen(chords.size() - 1)) {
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
      return whole.isOpen(chords.size() - 1) ? chords.subList(0, chords.size() - 1) : chords;
    }

    private double grammarScore(Piece piece) {
      List<Chord> chords = analyser.heard(piece, style);
      return analyser
          .parser(style)
          .score(
              chords,
              IntStream.range(0, piece.size()).map(i -> KeyCode.of(piece.localKey(i))).toArray());
    }

    private ParseTree tree(Piece piece) {
      return analyser
          .parser(style)
          .plain(
              piece.key(),
              analyser.labels(piece, IntStream.range(0, piece.size()).toArray(), style));
    }

    private Analysis analysis(SequenceSearch.Path path, Piece piece, SequenceSearch search) {
      ParseTree tree = tree(piece);
      Map<String, Double> terms =
          terms(
              whole.isOpen(piece.size() - 1) ? tree(piece(judged(path))) : tree,
              search.terms(path.chords()),
              catalogueScore(piece, places(path.chords())));
      terms.put(
          Analysis.EVIDENCE,
          path.candidates().stream().mapToDouble(Lattice.Candidate::evidence).sum());
      terms.putAll(rules.terms(piece.withAnalysis(same -> outline.tonality().orElseThrow())));
      terms.values().removeIf(share -> Math.abs(share) < 1e-12);
      Analysis analysis =
          analyser.analysis(
              piece,
              style,
              tree,
              terms.values().stream().mapToDouble(Double::doubleValue).sum(),
              terms);
      return analysis.withReasons(
          IntStream.range(0, whole.size())
              .filter(place -> whole.places().get(place).size() > 1)
              .limit(MOST_REASONED)
              .mapToObj(place -> Usage.of(model, chords(analysis), place, analysis, place))
              .toList());
    }

    /** The chord at a place of the best sequence through a lattice, as {@code analyze} reads it. */
    WeighedChord weigh(Lattice lattice, int place) {
      Analysis best = best(lattice, 1).get(0);
      Analysis sheet = analysed(best.piece());
      int shown = sheet.placeOf(place);
      List<Chord> chords = chords(best);
      double arrival = search(lattice).terms(chords).get(place).style();
      return new WeighedChord(
          sheet, shown, best.terms(), arrival, Usage.of(model, chords, place, sheet, shown));
    }
  }

  private static List<Chord> chords(Analysis analysis) {
    return analysis.readings().stream().map(Reading::chord).toList();
  }

  /** The chords on other roots that would fit best at a place of an analysis. */
  public List<Chord> rivals(Analysis analysis, int place, int most) {
    List<Chord> chords = chords(analysis);
    int from = Math.max(0, place - RIVAL_CONTEXT);
    List<List<Lattice.Candidate>> places =
        new ArrayList<>(
            Lattice.of(chords.subList(from, Math.min(chords.size(), place + RIVAL_CONTEXT + 1)))
                .places());
    places.set(place - from, Lattice.of(List.of()).withOpenEnd().places().get(0));
    HomeKey key = HomeKey.given(analysis.readings().get(place).key());
    Map<Integer, Chord> bestOnRoot = new LinkedHashMap<>();
    for (Analysis ranked : choose(new Lattice(places), key, Ranking.SCORE, 3 * most)) {
      Chord chord = ranked.readings().get(place - from).chord();
      bestOnRoot.putIfAbsent(chord.root().pitchClass(), chord);
    }
    // To hold the chord before, or to play the next one early, is no other choice of chord.
    chords
        .subList(Math.max(0, place - 1), Math.min(chords.size(), place + 2))
        .forEach(near -> bestOnRoot.remove(near.root().pitchClass()));
    return bestOnRoot.values().stream().limit(most).toList();
  }
}
