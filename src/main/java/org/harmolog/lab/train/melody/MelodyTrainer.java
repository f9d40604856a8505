package org.harmolog.lab.train.melody;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.harmonize.Harmoniser;
import org.harmolog.harmonize.Heard;
import org.harmolog.harmonize.Idiom;
import org.harmolog.harmonize.Melody;
import org.harmolog.harmonize.MelodyKeys;
import org.harmolog.harmonize.MelodyModel;
import org.harmolog.harmonize.Triads;
import org.harmolog.harmonize.TuneCues;
import org.harmolog.inference.LogScores;
import org.harmolog.inference.Vectors;
import org.harmolog.inference.neural.SparseNetwork;
import org.harmolog.inference.neural.SparseTrainer;
import org.harmolog.io.InputException;
import org.harmolog.music.Corpus;
import org.harmolog.music.Key;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Int;
import org.harmolog.theory.KeyCode;
import org.harmolog.theory.RootedCode;

/**
 * Learns a {@link MelodyModel}. The keys come first, and the chords are then learned in the keys
 * that the melodies themselves suggest, since no better ones are known when the model is used.
 */
public final class MelodyTrainer {
  private static final int EPOCHS = 10;
  private static final int CONTEXT_UNITS = 96;
  private static final int SMALL_UNITS = 24;
  private static final int BATCH = 32;
  private static final float RATE = 0.01f;
  private static final float DECAY = 0.1f;

  /** A few tunes are gone through more often, until a network has taken about so many steps. */
  private static final int LEAST_STEPS = 150;

  private static final int EXCERPT_BARS = 16;

  /**
   * The chain is learned once in each of these ways. They err differently, so their mean errs less.
   */
  private static final List<ChainFitter.Recipe> RECIPES =
      List.of(
          new ChainFitter.Recipe(1, 0, 0.15, 0, 0.006f, 0.25f),
          new ChainFitter.Recipe(0.5, 12, 0.3, 0.4, 0.004f, 0.12f));

  private static final List<MelodyModel.Part> CHAIN =
      List.of(
          MelodyModel.Part.FIT,
          MelodyModel.Part.CONTEXT,
          MelodyModel.Part.MOVE,
          MelodyModel.Part.STEP);

  /** The bars of a lesson from one up to another. */
  private record Stretch(Lesson lesson, int first, int end) {}

  /** What a network hears, and the right answer. */
  private record Question(Heard heard, int answer) {}

  private final List<Lesson> lessons;
  private final SplittableRandom random;
  private final MelodyModel model;

  private MelodyTrainer(List<Lesson> lessons, String data, long seed) {
    this.lessons = lessons;
    random = new SplittableRandom(seed);
    Map<MelodyModel.Part, SparseNetwork> networks = new EnumMap<>(MelodyModel.Part.class);
    for (MelodyModel.Part part : MelodyModel.Part.values()) {
      networks.put(part, untrained(part));
    }
    model =
        new MelodyModel(
            networks,
            Map.of("data", new Atom(data), "pieces", Int.of(lessons.size()), "seed", Int.of(seed)));
  }

  /** Learns from the pieces that have both a melody and chords. */
  public static MelodyModel train(Corpus corpus, long seed, Consumer<String> progress) {
    List<Lesson> lessons =
        corpus.pieces().parallelStream().flatMap(piece -> Lesson.of(piece).stream()).toList();
    if (lessons.size() < corpus.size() && !lessons.isEmpty()) {
      progress.accept(
          (corpus.size() - lessons.size())
              + " of the pieces lack a melody or chords, and are left out");
    }
    return train(lessons, corpus.name(), seed, progress);
  }

  public static MelodyModel train(
      List<Lesson> lessons, String data, long seed, Consumer<String> progress) {
    if (lessons.isEmpty()) {
      throw new InputException(data, 0, "no piece has both a melody and chords");
    }
    MelodyTrainer trainer = new MelodyTrainer(lessons, data, seed);
    trainer.countScales();
    trainer.learnKeys();
    List<List<Key>> keys =
        lessons.stream()
            .map(
                lesson ->
                    MelodyKeys.of(
                            lesson.melody(),
                            trainer.model,
                            Harmoniser.statedKey(lesson.piece()),
                            false)
                        .bars())
            .toList();
    trainer.learnIdioms(keys);
    List<Phrase> phrases =
        IntStream.range(0, lessons.size())
            .boxed()
            .flatMap(index -> Phrase.of(lessons.get(index), keys.get(index)).stream())
            .toList();
    if (phrases.isEmpty()) {
      throw new InputException(data, 0, "no chord sounds under a note of a melody");
    }
    trainer.countTriads(phrases);
    trainer.countLeads(phrases);
    trainer.learnForms(phrases);
    return trainer.withChain(phrases, progress);
  }

  private SparseNetwork untrained(MelodyModel.Part part) {
    return switch (part) {
      case CONTEXT -> SparseNetwork.random(random, part.inputs, CONTEXT_UNITS, part.outputs);
      case KEY, IDIOM, FIT, FORM ->
          SparseNetwork.random(random, part.inputs, SMALL_UNITS, part.outputs);
      case SCALE, MOVE, STEP, LEAD, USAGE ->
          new SparseNetwork(new float[1][part.inputs + 1][part.outputs]);
    };
  }

  private MelodyModel withChain(List<Phrase> phrases, Consumer<String> progress) {
    int epochs =
        Math.max(
            EPOCHS,
            Math.min(LEAST_STEPS, LEAST_STEPS * BATCH / 2 / phrases.size()) / RECIPES.size());
    List<MelodyModel> members = new ArrayList<>();
    for (ChainFitter.Recipe recipe : RECIPES) {
      members.add(model.with(byPart(this::untrained)));
      String name = "chain " + members.size() + " of " + RECIPES.size() + ", ";
      new ChainFitter(members.get(members.size() - 1), recipe, random)
          .fit(phrases, epochs, line -> progress.accept(name + line));
    }
    return model.with(
        byPart(
            part ->
                SparseNetwork.mean(members.stream().map(member -> member.network(part)).toList())));
  }

  private static Map<MelodyModel.Part, SparseNetwork> byPart(
      Function<MelodyModel.Part, SparseNetwork> network) {
    return CHAIN.stream().collect(Collectors.toMap(part -> part, network));
  }

  static <T> List<T> shuffled(List<T> items, SplittableRandom random) {
    List<T> all = new ArrayList<>(items);
    Collections.shuffle(all, new Random(random.nextLong()));
    return all;
  }

  private float[][] table(MelodyModel.Part part) {
    return model.network(part).weights[0];
  }

  /** Writes the logarithms of the shares of some counts into a row, with one more of each. */
  private static void logShares(double[] counts, float[] row, int from) {
    double total = DoubleStream.of(counts).sum() + counts.length;
    for (int i = 0; i < counts.length; i++) {
      row[from + i] = (float) Math.log((counts[i] + 1) / total);
    }
  }

  private void countScales() {
    double[][] counts = new double[2][RootedCode.ROOTS];
    for (Lesson lesson : lessons) {
      for (int index = 0; index < lesson.keys().size(); index++) {
        Melody.Span bar = lesson.melody().bars().get(index);
        int key = KeyCode.of(lesson.keys().get(index));
        lesson
            .melody()
            .pitches(bar.start(), bar.end())
            .forEach(pitch -> counts[RootedCode.kind(key)][RootedCode.pitchClass(pitch - key)]++);
      }
    }
    for (int mode = 0; mode < counts.length; mode++) {
      logShares(counts[mode], table(MelodyModel.Part.SCALE)[0], RootedCode.count(mode));
    }
  }

  /**
   * The stretches in one scale, and the opening and the close of a long one, which stand for short
   * tunes.
   */
  private List<Stretch> stretches(Lesson lesson) {
    int[] borders = MelodyKeys.stretches(lesson.melody(), model);
    List<Stretch> all = new ArrayList<>();
    for (int index = 1; index < borders.length; index++) {
      int first = borders[index - 1];
      int end = borders[index];
      all.add(new Stretch(lesson, first, end));
      if (end - first > 2 * EXCERPT_BARS) {
        all.add(new Stretch(lesson, end - EXCERPT_BARS, end));
      }
      if (end - first > EXCERPT_BARS && random.nextBoolean()) {
        all.add(
            new Stretch(
                lesson,
                first,
                first
                    + EXCERPT_BARS / 2
                    + (lesson.melody().bars().get(first).count() < 0 ? 1 : 0)));
      }
    }
    return all;
  }

  private void learnKeys() {
    List<Question> questions = new ArrayList<>();
    for (Stretch own : lessons.stream().flatMap(lesson -> stretches(lesson).stream()).toList()) {
      int key = KeyCode.of(own.lesson.keyOf(own.first, own.end));
      Stream.of(true, false)
          .forEach(
              signed ->
                  questions.add(
                      new Question(
                          TuneCues.ofKey(own.lesson.melody(), own.first, own.end, signed), key)));
    }
    SparseNetwork.Pass[] passes =
        Stream.generate(() -> model.pass(MelodyModel.Part.KEY))
            .limit(RootedCode.ROOTS)
            .toArray(SparseNetwork.Pass[]::new);
    fit(
        MelodyModel.Part.KEY,
        questions,
        4,
        (question, share) -> {
          float[] scores = new float[KeyCode.COUNT];
          for (int tonic = 0; tonic < passes.length; tonic++) {
            question.heard.put(passes[tonic], tonic);
            float[] modes = passes[tonic].run();
            scores[KeyCode.of(tonic, false)] = modes[0];
            scores[KeyCode.of(tonic, true)] = modes[1];
          }
          float[] errors = errors(scores, question.answer);
          for (int tonic = 0; tonic < passes.length; tonic++) {
            share.add(
                passes[tonic],
                new float[] {errors[KeyCode.of(tonic, false)], errors[KeyCode.of(tonic, true)]});
          }
        });
  }

  private void learnIdioms(List<List<Key>> keys) {
    List<Question> questions = new ArrayList<>();
    for (int index = 0; index < lessons.size(); index++) {
      Lesson lesson = lessons.get(index);
      int bars = lesson.keys().size();
      for (int length : new int[] {bars, Math.min(bars, EXCERPT_BARS)}) {
        int first = random.nextInt(bars - length + 1);
        questions.add(
            new Question(
                TuneCues.ofIdiom(lesson.melody(), first, first + length, keys.get(index)),
                Idiom.ALL.indexOf(lesson.idiom())));
      }
    }
    SparseNetwork.Pass pass = model.pass(MelodyModel.Part.IDIOM);
    fit(
        MelodyModel.Part.IDIOM,
        questions,
        20,
        (question, share) -> {
          question.heard.put(pass, 0);
          share.add(pass, errors(pass.run(), question.answer));
        });
  }

  private void countTriads(List<Phrase> phrases) {
    double[][] counts = new double[MelodyModel.Part.USAGE.inputs][Triads.COUNT];
    for (Phrase phrase : phrases) {
      double[] own =
          counts[2 * Idiom.ALL.indexOf(phrase.lesson().idiom()) + (phrase.minor() ? 1 : 0)];
      IntStream.range(0, phrase.size()).forEach(cell -> own[phrase.triad(cell)]++);
    }
    for (int row = 0; row < counts.length; row++) {
      logShares(counts[row], table(MelodyModel.Part.USAGE)[row + 1], 0);
    }
  }

  /** How much likelier each move of the root is after a form than after any form of its triad. */
  private void countLeads(List<Phrase> phrases) {
    double[][] byForm = new double[Triads.FORMS][RootedCode.ROOTS];
    double[][] byKind = new double[Triads.KINDS][RootedCode.ROOTS];
    Map<Integer, Integer> kinds = new TreeMap<>();
    for (Phrase phrase : phrases) {
      for (int cell = 1; cell < phrase.size(); cell++) {
        int before = phrase.triad(cell - 1);
        if (before != phrase.triad(cell)) {
          int form = Triads.form(phrase.chord(cell - 1));
          int move = RootedCode.interval(before, phrase.triad(cell));
          byForm[form][move]++;
          byKind[RootedCode.kind(before)][move]++;
          kinds.put(form, RootedCode.kind(before));
        }
      }
    }
    kinds.forEach(
        (form, kind) -> {
          float[] row = table(MelodyModel.Part.LEAD)[form + 1];
          float[] usual = new float[RootedCode.ROOTS];
          logShares(byForm[form], row, 0);
          logShares(byKind[kind], usual, 0);
          Vectors.add(row, -1, usual);
        });
  }

  private void learnForms(List<Phrase> phrases) {
    SparseNetwork.Pass pass = model.pass(MelodyModel.Part.FORM);
    fit(
        MelodyModel.Part.FORM,
        phrases,
        3,
        (phrase, share) -> {
          for (int cell = 0; cell < phrase.size(); cell++) {
            float[] scores =
                MelodyModel.forms(
                    pass,
                    phrase.cues(cell).near(),
                    phrase.triad(cell),
                    phrase.key(),
                    phrase.lesson().idiom().alone());
            share.add(pass, errors(scores, Triads.form(phrase.chord(cell))));
          }
        });
  }

  /** The gradient of the log loss by each score. */
  private static float[] errors(float[] scores, int answer) {
    double[] wide = new double[scores.length];
    Arrays.setAll(wide, i -> scores[i]);
    double[] chances = LogScores.softmax(wide);
    float[] errors = new float[scores.length];
    for (int i = 0; i < errors.length; i++) {
      errors[i] = (float) chances[i] - (i == answer ? 1 : 0);
    }
    return errors;
  }

  private <T> void fit(
      MelodyModel.Part part,
      List<T> examples,
      int epochs,
      BiConsumer<T, SparseTrainer.Share> learn) {
    SparseTrainer trainer = new SparseTrainer(model.network(part));
    int steps = Math.max(LEAST_STEPS, epochs * examples.size() / BATCH);
    Iterator<T> next = Collections.emptyIterator();
    for (int step = 0; step < steps; step++) {
      for (int taken = 0; taken < Math.min(BATCH, examples.size()); taken++) {
        next = next.hasNext() ? next : shuffled(examples, random).iterator();
        learn.accept(next.next(), trainer.share(0));
      }
      trainer.step((share, number) -> {}, RATE * (1 - (float) step / steps), DECAY);
    }
  }
}
