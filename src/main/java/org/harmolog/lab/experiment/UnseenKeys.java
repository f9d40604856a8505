package org.harmolog.lab.experiment;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.harmolog.lab.experiment.tonal.Retyping;
import org.harmolog.lab.train.keys.TonalTrainer;
import org.harmolog.music.Corpus;
import org.harmolog.music.Piece;
import org.harmolog.tonal.TonalAnalyser;

/** Learns a tonal analysis that has seen none of the pieces that an experiment tests on. */
final class UnseenKeys {
  /** The DCML corpora of which When in Rome has copies, under other titles. */
  private static final Set<String> SHARED_CORPORA =
      Set.of(
          "corelli",
          "mozart_piano_sonatas",
          "beethoven_piano_sonatas",
          "chopin_mazurkas",
          "grieg_lyric_pieces",
          "liszt_pelerinage",
          "tchaikovsky_seasons",
          "dvorak_silhouettes",
          "schumann_kinderszenen");

  /**
   * The same for the copies that no shipped experiment tests on, by their folders. These corpora
   * are left out only when one does.
   */
  private static final Map<String, String> COPIES =
      Map.of("Quartets/Beethoven", "ABC", "Keyboard_Other/Medtner", "medtner_tales");

  private UnseenKeys() {}

  /** It leaves out each of these pieces, and any song of the same title. */
  static TonalAnalyser without(Experiment experiment, List<Piece> tested) {
    List<Piece> training =
        new ArrayList<>(unseen(experiment.task(experiment.setting("training")).pieces(), tested));
    training.addAll(experiment.progressions());
    return TonalAnalyser.of(
        TonalTrainer.train(new Corpus("training", training), experiment.seed, experiment.progress));
  }

  /** Those of the labelled pieces that may be learned from. */
  static List<Piece> unseen(List<Piece> labelled, List<Piece> tested) {
    Set<String> names = tested.stream().map(Retyping::tune).collect(toSet());
    Set<String> files = tested.stream().map(piece -> piece.origin().file()).collect(toSet());
    Set<String> corpora = new HashSet<>(SHARED_CORPORA);
    COPIES.forEach(
        (folder, corpus) -> {
          if (files.stream()
              .anyMatch(
                  file ->
                      file.replace('\\', '/').contains(folder) || file.contains(corpus + ".zip"))) {
            corpora.add(corpus);
          }
        });
    return labelled.stream()
        .filter(piece -> !names.contains(Retyping.tune(piece)))
        .filter(piece -> !isClassical(piece) || !files.contains(piece.origin().file()))
        .filter(piece -> !corpora.contains(piece.label("group").orElse("")))
        .toList();
  }

  private static boolean isClassical(Piece piece) {
    return piece.label(TonalTrainer.STYLE_LABEL).equals(Optional.of("classical"));
  }
}
