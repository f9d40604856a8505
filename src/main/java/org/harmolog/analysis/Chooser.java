package org.harmolog.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.harmolog.grammar.Lattice;
import org.harmolog.grammar.ParseTree;
import org.harmolog.grammar.Reading;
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
import org.harmolog.sequence.SequenceCounts;
import org.harmolog.sequence.SequenceModel;
import org.harmolog.sequence.SequenceSearch;
import org.harmolog.steering.UserRules;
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

  /** The term for a written phrase that opens or closes away from the tonic. */
  public static final String FRAME = "frame";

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

  /**
   * What is asked of a choice.
   *
   * @param style if absent, the chords or the rules suggest it
   * @param basses whether a {@code ?} may be an inversion, and basses are scored
   */
  record Request(UserRules rules, Optional<Style> style, boolean basses) {}

  private final Analyser analyser;
  private final Expectations expectations;
  private final Request request;

  public Chooser(Analyser analyser, Function<Style, SequenceCounts> counts) {
    this(
        analyser,
        new Expectations(analyser, counts),
        new Request(UserRules.NONE, Optional.empty(), true));
  }

  private Chooser(Analyser analyser, Expectations expectations, Request request) {
    this.analyser = analyser;
    this.expectations = expectations;
    this.request = request;
  }

  /** A chooser whose sequences obey a user's rules, and are weighed by them. */
  public Chooser under(UserRules own) {
    return new Chooser(analyser, expectations, new Request(own, request.style, request.basses));
  }

  /** A chooser that takes every lattice to be in a style, if one is given. */
  public Chooser in(Optional<Style> style) {
    return new Chooser(analyser, expectations, new Request(request.rules, style, request.basses));
  }

  /** A chooser for which a {@code ?} is a chord whatever its bass, and which scores no basses. */
  public Chooser withoutBasses() {
    return new Chooser(analyser, expectations, new Request(request.rules, request.style, false));
  }

  public Analyser analyser() {
    return analyser;
  }

  /**
   * The best sequences, each with its analysis. They share the home key that the best of them has.
   */
  public List<Analysis> choose(Lattice lattice, HomeKey key, Ranking ranking, int count) {
    if (ranking == Ranking.PAPER && !request.rules.isEmpty()) {
      throw new InputException(
          "the ranking of the paper", 0, "it counts only the grammar's errors, and takes no rules");
    }
    if (ranking == Ranking.PAPER) {
      return byErrors(lattice, analyser.tonal().complete(lattice.likeliest(key)), count);
    }
    return setting(lattice, key).best(lattice, count);
  }

  private List<Analysis> byErrors(Lattice lattice, Piece outline, int count) {
    Style style = request.style.orElseGet(() -> analyser.style(outline));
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

  static int[] places(List<Chord> chords) {
    return IntStream.range(0, chords.size()).toArray();
  }

  /** The outline with these chords, and with one local key throughout if that is given. */
  static Piece filled(Piece outline, List<Chord> chords, @Nullable Key local) {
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
  LatticeJudge setting(Lattice lattice, HomeKey key) {
    Piece outline = analyser.tonal().complete(lattice.likeliest(key));
    Chooser styled =
        request.style.isPresent() || analyser.forcedGrammar().isPresent()
            ? this
            : in(StyleSigns.of(outline, request.rules));
    return styled.setting(lattice, key, outline);
  }

  private LatticeJudge judge(Lattice lattice, Piece outline, Optional<HomeKey> home) {
    return new LatticeJudge(analyser, expectations, request, lattice, outline, home);
  }

  private LatticeJudge setting(Lattice lattice, HomeKey key, Piece outline) {
    // A closing ? has no say in the key of what comes before it.
    boolean settled =
        IntStream.range(0, lattice.size())
            .allMatch(
                place ->
                    lattice.places().get(place).size() == 1
                        || (place > 0 && place == lattice.size() - 1 && lattice.isOpen(place)));
    if (settled || key.key().isPresent()) {
      return judge(lattice, outline, Optional.empty());
    }
    Piece chosen =
        analyser.tonal().complete(filled(outline, sketch(lattice, outline), null).withKey(key));
    // The sequence model must count from the key that is shown.
    return chosen.key().equals(outline.key())
        ? judge(lattice, outline, Optional.of(chosen.homeKey()))
        : judge(lattice, chosen, Optional.empty());
  }

  /** The best sequence in a key that is only a first guess, in which the rules may have no room. */
  private List<Chord> sketch(Lattice lattice, Piece outline) {
    try {
      return chords(judge(lattice, outline, Optional.empty()).best(lattice, 1).get(0));
    } catch (InputException conflict) {
      return chords(
          under(UserRules.NONE).judge(lattice, outline, Optional.empty()).best(lattice, 1).get(0));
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
    LatticeJudge setting =
        withoutBasses().setting(lattice, stated ? piece.homeKey() : HomeKey.UNKNOWN);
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
        PathTerms.of(
            own.parse(), predicted, PathTerms.catalogue(analyser, piece, Lattice.sounding(piece)));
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

  static List<Chord> chords(Analysis analysis) {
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
    for (Analysis ranked :
        withoutBasses().choose(new Lattice(places), key, Ranking.SCORE, 3 * most)) {
      Chord chord = ranked.readings().get(place - from).chord();
      bestOnRoot.putIfAbsent(chord.root().pitchClass(), chord);
    }
    // To hold the chord before, or to play the next one early, is no other choice of chord.
    chords
        .subList(Math.max(0, place - 1), Math.min(chords.size(), place + 2))
        .forEach(near -> bestOnRoot.remove(near.root().pitchClass()));
    return bestOnRoot.values().stream().limit(most).toList();
  }

  UserRules rules() {
    return request.rules;
  }
}
