package org.harmolog.rearrange;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.harmolog.analysis.Analyser;
import org.harmolog.analysis.Analysis;
import org.harmolog.explain.Claim;
import org.harmolog.grammar.Constituent;
import org.harmolog.grammar.Lattice;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.learn.classify.Classifier;
import org.harmolog.learn.classify.Contrast;
import org.harmolog.learn.classify.Prediction;
import org.harmolog.learn.model.GoalTester;
import org.harmolog.learn.model.Model;
import org.harmolog.music.Corpus;
import org.harmolog.music.Event;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Piece;
import org.harmolog.music.Style;
import org.harmolog.prolog.term.Expect;
import org.harmolog.sequence.Choices;
import org.harmolog.sequence.Links;
import org.harmolog.sequence.SequenceCounts;
import org.harmolog.sequence.SequenceModel;
import org.harmolog.sequence.SequenceSearch;
import org.harmolog.sequence.Words;
import org.harmolog.theory.KeyCode;

/**
 * Finds substitutions that give a piece another label. The one search proposes revisions, by the
 * habits of the label's style and the model's own patterns. The classifier, the tonal analysis and
 * the grammar then judge them, and what they find wrong steers the next round.
 */
public final class Rearranger {
  /** A label is clear from this probability on. */
  private static final double CLEAR = 0.7;

  private static final int ROUNDS = 14;

  /** So many of each round's best revisions are classified. */
  private static final int JUDGED = 4;

  /** The share of a style's habits, if it is the label's, and if it is only the piece's own. */
  private static final double WANTED_STYLE = 0.5;

  private static final double OWN_STYLE = 0.2;

  /**
   * Basses count so many times as much, since a pattern asks for an inversion wherever it leads.
   */
  private static final double BASS_LINE = 2;

  /** What a substitute costs more each time that it upsets the key or the grammar. */
  private static final double BLAME = 4;

  /** At most so many chords are analysed in taking back the changes that were not needed. */
  private static final int MOST_RECHECKED = 6000;

  /**
   * What the classifier says of a revision.
   *
   * @param plain the result as a plain chart, with its estimated keys
   * @param chance the label's lower probability, of the piece's and the plain chart's
   * @param leads whether the label is the likeliest for both
   */
  private record Verdict(List<Replacement> revision, Piece plain, double chance, boolean leads) {}

  private final KnowledgeBase base;
  private final Analyser analyser;
  private final Function<Style, SequenceCounts> counts;
  private final Model model;
  private final Piece piece;
  private final String label;

  /** The piece must have its keys. */
  public Rearranger(
      KnowledgeBase base,
      Analyser analyser,
      Function<Style, SequenceCounts> counts,
      Model model,
      Piece piece,
      String label) {
    this.base = base;
    this.analyser = analyser;
    this.counts = counts;
    this.model = model;
    this.piece = piece;
    this.label = label;
  }

  public Contrast contrast() {
    Prediction prediction =
        on(List.of(piece), classifier -> classifier.predict(0, Optional.of(label)));
    List<Claim> missing = on(List.of(piece), classifier -> classifier.missing(0, label));
    Contrast unchanged = new Contrast(label, prediction, missing, List.of(), Optional.empty());
    if (prediction.label().equals(label) || Lattice.sounding(piece).length == 0) {
      return unchanged;
    }
    Search search = new Search();
    return search
        .best()
        .map(
            revision ->
                new Contrast(
                    label,
                    prediction,
                    missing,
                    search.revisions.changes(revision),
                    Optional.of(
                        on(
                            List.of(search.revisions.revised(revision)),
                            classifier -> classifier.predict(0, Optional.empty())))))
        .orElse(unchanged);
  }

  private <T> T on(List<Piece> pieces, Function<Classifier, T> work) {
    List<T> result = new ArrayList<>();
    base.using(
        new Corpus(base.corpus().name(), pieces),
        () -> result.add(work.apply(new Classifier(base, model))));
    return result.get(0);
  }

  /** A piece as it would be typed back, with no keys and no notes. */
  private Piece plain(Piece full) {
    List<Event> events = full.events().stream().map(Event::withoutKey).toList();
    return base.tonal()
        .complete(new Piece(full.title(), Map.of(), HomeKey.UNKNOWN, full.origin(), events));
  }

  /** The indexes of the chords that the grammar cannot explain. */
  private List<Integer> unexplained(Piece own) {
    Analysis analysis = analyser.analyse(own);
    return analysis.tree().all().stream()
        .filter(node -> node.kind() == Constituent.Kind.DELETED)
        .map(node -> analysis.readings().get(node.from()).index())
        .toList();
  }

  /** The rounds of one search. */
  private final class Search {
    private final Optional<Style> wanted =
        base.prolog().facts("genre_style(_, _)").stream()
            .filter(fact -> Expect.text(fact.arg(0)).equalsIgnoreCase(label))
            .map(fact -> Style.valueOf(Expect.atom(fact.arg(1)).toUpperCase(Locale.ROOT)))
            .findFirst();
    private final SequenceCounts style =
        counts.apply(wanted.orElseGet(() -> piece.tonality().orElseThrow().style()));
    private final Substitutions substitutions = new Substitutions(base.prolog(), style.basses());
    private final Revisions revisions = new Revisions(piece, substitutions);
    private final SequenceModel habits =
        new SequenceModel(
            List.of(new SequenceModel.Weighted(style, 1)),
            slot -> Map.of(KeyCode.of(revisions.key(slot)), 1.0));
    private final PatternPull pull = new PatternPull(base, model, label);
    private final int unexplainedBefore = unexplained(piece).size();

    /** Where a stated key is not the one that the chords suggest, either may be heard. */
    private final List<Integer> keys =
        List.of(KeyCode.of(piece.key()), KeyCode.of(plain(piece).key()));

    /** By the leader of a group and a chord, what it has come to cost more. */
    private final Map<List<Object>, Double> blame = new HashMap<>();

    /** A revision that makes the label clear, or else the best that makes it the likeliest. */
    Optional<List<Replacement>> best() {
      Optional<Verdict> best = Optional.empty();
      for (int round = 0; round < ROUNDS; round++) {
        List<Verdict> verdicts = judged(proposed());
        double toBeat = best.map(Verdict::chance).orElse(0.0);
        Optional<Verdict> tried =
            verdicts.stream()
                .filter(own -> own.chance >= CLEAR)
                .findFirst()
                .or(
                    () ->
                        verdicts.stream()
                            .filter(own -> own.leads && own.chance > toBeat)
                            .max(Comparator.comparingDouble(Verdict::chance)));
        Set<Integer> culprits = tried.map(this::culprits).orElse(Set.of());
        if (tried.isPresent() && culprits.isEmpty()) {
          best = tried;
          if (tried.get().chance >= CLEAR) {
            break;
          }
        }
        for (int leader : culprits) {
          blame.merge(
              List.of(leader, tried.orElseThrow().revision.get(leader).chord()),
              BLAME,
              Double::sum);
        }
        if (tried.filter(own -> own.chance >= CLEAR).isEmpty()) {
          pull.strengthen(verdicts.isEmpty() ? piece : verdicts.get(0).plain);
        }
      }
      return best.map(this::softened).map(Verdict::revision);
    }

    private List<List<Replacement>> proposed() {
      double share = wanted.isPresent() ? WANTED_STYLE : OWN_STYLE;
      Choices choices =
          revisions.choices(
              (slot, own) ->
                  cost(slot, own)
                      + blame.getOrDefault(List.of(revisions.leader(slot), own.chord()), 0.0));
      Links basses = style.basses().links(choices.outline(), choices.lattice());
      return new SequenceSearch(
              choices
                  .with(
                      choices
                          .links()
                          .plus(
                              (slot, before, candidate) ->
                                  BASS_LINE * share * basses.score(slot, before, candidate)))
                  .with(new Choices.History(habits, share, true, slot -> false))
                  .with(pull.rules()))
          .best(JUDGED).stream()
              .map(path -> revisions.revision(path.chords()))
              .filter(revisions::makesSense)
              .limit(JUDGED)
              .toList();
    }

    private List<Verdict> judged(List<List<Replacement>> tried) {
      List<Piece> pieces = new ArrayList<>();
      for (List<Replacement> revision : tried) {
        Piece revised = revisions.revised(revision);
        pieces.addAll(List.of(revised, plain(revised)));
      }
      List<Map<String, Double>> chances =
          on(
              pieces,
              classifier ->
                  IntStream.range(0, pieces.size())
                      .mapToObj(i -> classifier.probabilities(GoalTester.piece(base, i)))
                      .toList());
      List<Verdict> verdicts = new ArrayList<>();
      for (int i = 0; i < tried.size(); i++) {
        List<Map<String, Double>> both = chances.subList(2 * i, 2 * i + 2);
        verdicts.add(
            new Verdict(
                tried.get(i),
                pieces.get(2 * i + 1),
                both.stream().mapToDouble(own -> own.getOrDefault(label, 0.0)).min().orElseThrow(),
                both.stream().allMatch(own -> own.keySet().iterator().next().equals(label))));
      }
      return verdicts;
    }

    /** The leaders of the groups whose changes upset the key or the grammar; none if both hold. */
    private Set<Integer> culprits(Verdict verdict) {
      List<Replacement> revision = verdict.revision;
      List<Integer> changed =
          IntStream.range(0, revisions.size())
              .filter(slot -> !revision.get(slot).chord().equals(revisions.chord(slot)))
              .boxed()
              .toList();
      Predicate<Integer> bold = slot -> revision.get(slot).bold();
      if (!keys.contains(KeyCode.of(verdict.plain.key()))) {
        Set<Integer> known = new HashSet<>();
        piece.events().forEach(event -> known.addAll(event.chord().pitchClasses()));
        return leaders(
            changed,
            List.of(
                bold.or(slot -> !known.containsAll(revision.get(slot).chord().pitchClasses()))));
      }
      List<Integer> unexplained =
          unexplained(revisions.revised(revision)).stream().map(revisions::slotOf).toList();
      if (unexplained.size() <= unexplainedBefore) {
        return Set.of();
      }
      Predicate<Integer> beside =
          slot -> unexplained.contains(slot - 1) || unexplained.contains(slot + 1);
      return leaders(changed, List.of(bold.and(beside).or(unexplained::contains), beside, bold));
    }

    /** Of the slots that pass the first test that any passes, or else of all. */
    private Set<Integer> leaders(List<Integer> slots, List<Predicate<Integer>> tests) {
      return tests.stream()
          .map(test -> slots.stream().filter(test).toList())
          .filter(passed -> !passed.isEmpty())
          .findFirst()
          .orElse(slots)
          .stream()
          .map(revisions::leader)
          .collect(Collectors.toSet());
    }

    /**
     * Takes back the bold changes that the label does not need. Where the label has a style, other
     * colours and basses are what make the result sound of one piece, so they stay.
     */
    private Verdict softened(Verdict found) {
      Verdict best = found;
      double enough = Math.min(CLEAR, found.chance);
      List<Integer> doubted =
          IntStream.range(0, revisions.size())
              .filter(slot -> revisions.leader(slot) == slot && found.revision.get(slot).cost() > 0)
              .filter(slot -> wanted.isEmpty() || found.revision.get(slot).bold())
              .boxed()
              .sorted(Comparator.comparingDouble(slot -> -found.revision.get(slot).cost()))
              .limit(MOST_RECHECKED / JUDGED / revisions.size() + 1)
              .toList();
      for (int leader : doubted) {
        List<Replacement> revision = best.revision;
        List<List<Replacement>> milder =
            revisions.milder(leader, revision.get(leader)).stream()
                .sorted(
                    Comparator.comparingDouble(
                        own -> cost(leader, own) - (wanted.isPresent() ? usual(leader, own) : 0)))
                .limit(2)
                .map(own -> revisions.with(revision, leader, own))
                .filter(revisions::makesSense)
                .toList();
        best =
            judged(milder).stream()
                .filter(own -> own.leads && own.chance >= enough && culprits(own).isEmpty())
                .findFirst()
                .orElse(best);
      }
      return best;
    }

    private double cost(int slot, Replacement own) {
      return own.cost()
          + wanted
              .map(
                  idiom ->
                      substitutions.outOfStyle(
                          idiom, own.chord(), revisions.chord(slot + 1), revisions.key(slot)))
              .orElse(0.0);
    }

    /** How usual the form of a substitute is in the style. */
    private double usual(int slot, Replacement own) {
      return WANTED_STYLE
          * habits.after(new int[0], 0, slot).terms(Words.chord(own.chord())).form();
    }
  }
}
