package org.harmolog.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.harmolog.audio.Recording;
import org.harmolog.music.Score;
import org.harmolog.recognize.GivenAnnotations;
import org.harmolog.recognize.model.Transcriber;
import org.harmolog.recognize.score.LabelledScores;
import org.harmolog.recognize.score.ScoreModel;
import org.harmolog.recognize.score.ScoreTrainer;

/**
 * Times the models for recordings and for scores. The script runs it on one core, but for the
 * batch.
 */
public final class RecognizerBenchmark {
  private RecognizerBenchmark() {}

  public static void main(String[] args) {
    Transcriber usual = new Transcriber(Transcriber.Settings.DEFAULT, problem -> {});
    switch (args[0]) {
      case "sound" ->
          Stream.of(args)
              .skip(1)
              .map(Path::of)
              .forEach(
                  file -> {
                    double length =
                        Recording.read(file, Recording.Chroma.NNLS, problem -> {})
                            .chroma()
                            .seconds();
                    usual.transcribe(file, GivenAnnotations.nothing(), problem -> {});
                    Timing.report(
                        "%s to chords, warm: %.0f times real time",
                        file.getFileName(),
                        length
                            / Timing.warmSeconds(
                                () ->
                                    usual.transcribe(
                                        file, GivenAnnotations.nothing(), problem -> {})));
                  });
      case "scores" -> scores(Path.of(args[1]));
      default -> throw new IllegalArgumentException(args[0]);
    }
  }

  private static void scores(Path data) {
    List<Score> bach = LabelledScores.read(data.resolve("scores/bach"), problem -> {});
    for (ScoreTrainer.Kind kind : List.of(ScoreTrainer.Kind.PAPER, ScoreTrainer.Kind.EXTENDED)) {
      List<ScoreModel> trained = new ArrayList<>();
      Timing.report(
          "training %s on 54 chorales: %.1f s",
          kind,
          Timing.seconds(
              () -> trained.add(ScoreTrainer.train(bach.subList(0, 54), kind, pass -> {}))));
      decode(kind.toString(), trained.get(0).withoutGrammar(), bach);
    }
    ScoreModel shipped = new ScoreModel("default", problem -> {});
    decode("the default model without the grammar", shipped.withoutGrammar(), bach);
    decode("the default model", shipped, bach);
  }

  private static void decode(String name, ScoreModel model, List<Score> scores) {
    int events = scores.stream().mapToInt(score -> model.test(score).chords().events()).sum();
    Timing.report(
        "decoding with %s, warm, one thread: %.0f events a second",
        name, events / Timing.warmSeconds(() -> scores.forEach(model::test)));
  }
}
