package org.harmolog.lab.experiment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.harmolog.analysis.Analyser;
import org.harmolog.harmonize.Balance;
import org.harmolog.harmonize.Harmoniser;
import org.harmolog.harmonize.MelodyModel;
import org.harmolog.io.Numbers;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.lab.train.melody.Downbeats;
import org.harmolog.lab.train.melody.Lesson;
import org.harmolog.lab.train.melody.MelodyTrainer;
import org.harmolog.music.Chord;
import org.harmolog.music.Event;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Key;
import org.harmolog.music.Piece;
import org.harmolog.music.Place;
import org.harmolog.music.Score;
import org.harmolog.prolog.term.Expect;
import org.harmolog.sequence.ShippedCounts;
import org.harmolog.theory.KeyCode;

/**
 * Takes the chords from lead sheets, harmonises their melodies by folds, and compares the triads.
 */
final class MelodyExperiment {
  private static final int FOLDS = 5;

  /** Two tunes are one if this share of the runs of so many intervals in either is in the other. */
  private static final double SAME_TUNE = 0.25;

  private static final int RUN = 10;

  private static final String TONIC = "always the tonic";
  private static final String CHAIN = "a plain chain model";
  private static final String WHOLE = "harmonize";
  private static final String ALONE = "harmonize, by the model of melodies alone";
  private static final String KEYLESS = "the same with no key or signature";

  /** One tune as one method harmonised it. */
  private record Trial(String source, String method, int fold, Downbeats triads, boolean inKey) {}

  private final Experiment experiment;

  MelodyExperiment(Experiment experiment) {
    this.experiment = experiment;
  }

  List<ExperimentReport.Section> run() {
    List<Lesson> lessons =
        experiment.melodies(experiment.setting("task")).pieces().parallelStream()
            .flatMap(piece -> Lesson.of(piece).stream())
            .toList();
    Map<String, String> sources = new LinkedHashMap<>();
    experiment
        .all("tested(_, _)")
        .forEach(fact -> sources.put(Expect.text(fact.arg(0)), Expect.text(fact.arg(1))));
    Set<String> varied =
        experiment.all("varied(_)").stream()
            .map(fact -> Expect.text(fact.arg(0)))
            .collect(Collectors.toSet());
    List<Trial> trials =
        IntStream.range(0, FOLDS)
            .parallel()
            .boxed()
            .flatMap(fold -> trials(lessons, fold, sources.keySet(), varied).stream())
            .toList();
    return sources.entrySet().stream()
        .map(source -> section(trials, source.getKey(), source.getValue()))
        .toList();
  }

  private List<Trial> trials(
      List<Lesson> lessons, int fold, Set<String> sources, Set<String> varied) {
    List<Lesson> tested =
        lessons.stream().filter(lesson -> Downbeats.fold(lesson, FOLDS) == fold).toList();
    List<Lesson> taught =
        unrelated(
            lessons.stream().filter(lesson -> Downbeats.fold(lesson, FOLDS) != fold).toList(),
            tested);
    experiment.progress.accept(
        "fold "
            + (fold + 1)
            + ": learning from "
            + taught.size()
            + " of the "
            + (lessons.size() - tested.size())
            + " other tunes");
    MelodyModel model =
        MelodyTrainer.train(taught, "fold " + (fold + 1), experiment.seed, epoch -> {});
    Analyser analyser = new Analyser(new KnowledgeBase());
    List<Trial> trials = new ArrayList<>();
    for (String source : sources) {
      PlainChain chain = new PlainChain(from(source, taught));
      for (Lesson lesson : from(source, tested)) {
        trials.addAll(baselines(lesson, fold, chain));
        harmonised(Downbeats.bare(lesson), analyser, model, varied.contains(source))
            .forEach(
                (method, piece) ->
                    trials.add(
                        new Trial(
                            source,
                            method,
                            fold,
                            Downbeats.of(lesson, Downbeats.chordsOf(piece)),
                            KeyCode.of(piece.key()) == KeyCode.of(lesson.piece().key()))));
      }
      experiment.progress.accept(
          "fold "
              + (fold + 1)
              + ", "
              + source
              + ": "
              + Numbers.points(
                  Downbeats.accuracy(
                      trials.stream()
                          .filter(
                              trial -> trial.source.equals(source) && trial.method.equals(WHOLE))
                          .map(Trial::triads)
                          .toList())));
    }
    return trials;
  }

  private static String sourceOf(Lesson lesson) {
    return lesson.piece().label("source").orElse("");
  }

  private static List<Lesson> from(String source, List<Lesson> lessons) {
    return lessons.stream().filter(lesson -> sourceOf(lesson).equals(source)).toList();
  }

  /** The lessons that are not one of the tested tunes under another title. */
  static List<Lesson> unrelated(List<Lesson> lessons, List<Lesson> tested) {
    List<Set<List<Integer>>> theirs = tested.stream().map(MelodyExperiment::runs).toList();
    Map<List<Integer>, List<Integer>> owners = new HashMap<>();
    IntStream.range(0, theirs.size())
        .forEach(
            tune ->
                theirs
                    .get(tune)
                    .forEach(
                        run -> owners.computeIfAbsent(run, fresh -> new ArrayList<>()).add(tune)));
    return lessons.stream()
        .filter(
            lesson -> {
              Set<List<Integer>> own = runs(lesson);
              int[] shared = new int[theirs.size()];
              own.forEach(
                  run -> owners.getOrDefault(run, List.of()).forEach(tune -> shared[tune]++));
              return IntStream.range(0, shared.length)
                  .allMatch(
                      tune ->
                          shared[tune]
                              <= SAME_TUNE * Math.min(own.size(), theirs.get(tune).size()));
            })
        .toList();
  }

  /** The runs of intervals in a melody, without its repeated notes. */
  private static Set<List<Integer>> runs(Lesson lesson) {
    List<Integer> pitches = lesson.melody().pitches(0, Double.MAX_VALUE);
    List<Integer> intervals =
        IntStream.range(1, pitches.size())
            .map(i -> pitches.get(i) - pitches.get(i - 1))
            .filter(step -> step != 0)
            .boxed()
            .toList();
    return IntStream.rangeClosed(RUN, intervals.size())
        .mapToObj(end -> intervals.subList(end - RUN, end))
        .collect(Collectors.toSet());
  }

  private static Map<String, Piece> harmonised(
      Piece bare, Analyser analyser, MelodyModel model, boolean varied) {
    Map<String, Piece> results = new LinkedHashMap<>();
    results.put(
        WHOLE,
        new Harmoniser(analyser, ShippedCounts::of, model, Balance::of)
            .harmonise(Harmoniser.Request.of(bare))
            .piece());
    if (varied) {
      Harmoniser alone =
          new Harmoniser(
              analyser, ShippedCounts::of, model, richness -> Balance.of(richness).melodyAlone());
      results.put(ALONE, alone.harmonise(Harmoniser.Request.of(bare)).piece());
      results.put(KEYLESS, alone.harmonise(Harmoniser.Request.of(keyless(bare))).piece());
    }
    return results;
  }

  private static List<Trial> baselines(Lesson lesson, int fold, PlainChain chain) {
    Key key = lesson.piece().key();
    Chord tonic = Chord.parse(key.tonic() + (key.mode().hasMinorThird() ? "m" : ""));
    return List.of(
        new Trial(sourceOf(lesson), TONIC, fold, Downbeats.of(lesson, time -> tonic), true),
        new Trial(
            sourceOf(lesson),
            CHAIN,
            fold,
            Downbeats.of(lesson, chain.chords(lesson.melody(), key)),
            true));
  }

  private static Piece keyless(Piece piece) {
    Score score = piece.score().orElseThrow();
    Score unsigned =
        new Score(
            score.title(),
            score.origin(),
            HomeKey.UNKNOWN,
            score.notes(),
            score.bars(),
            score.chords(),
            score.accents(),
            score.clock());
    List<Event> events =
        piece.events().stream()
            .map(
                event ->
                    new Event(
                        event.chord(),
                        new Place(event.place().position(), null, null, event.place().section())))
            .toList();
    return piece.withEvents(events).withKey(HomeKey.UNKNOWN).withNotes(() -> unsigned);
  }

  private static ExperimentReport.Section section(
      List<Trial> trials, String source, String heading) {
    List<List<String>> rows =
        ExperimentReport.headed(
            "method", "triad on the downbeat", "in folds 2 to 5", "entropy", "key");
    int tunes = 0;
    for (String method : List.of(TONIC, CHAIN, WHOLE, ALONE, KEYLESS)) {
      List<Trial> own =
          trials.stream()
              .filter(trial -> trial.source.equals(source) && trial.method.equals(method))
              .toList();
      if (own.isEmpty()) {
        continue;
      }
      List<Downbeats> all = own.stream().map(Trial::triads).toList();
      tunes = own.size();
      rows.add(
          List.of(
              method,
              Numbers.points(Downbeats.accuracy(all)),
              Numbers.points(
                  Downbeats.accuracy(
                      own.stream().filter(trial -> trial.fold > 0).map(Trial::triads).toList())),
              String.format(Locale.ROOT, "%.2f", Math.abs(Downbeats.variety(all))),
              method.equals(KEYLESS)
                  ? Numbers.points((double) own.stream().filter(Trial::inKey).count() / tunes)
                  : ""));
    }
    return new ExperimentReport.Section(heading + ", " + tunes + " tunes", rows);
  }
}
