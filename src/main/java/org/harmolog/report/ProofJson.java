package org.harmolog.report;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.harmolog.explain.Claim;
import org.harmolog.explain.Proof;
import org.harmolog.music.Passage;

/** The result of {@code query --why}. */
public final class ProofJson {
  private static final int CHORDS_SHOWN = 8;

  private ProofJson() {}

  /** {@code answers} has the values of the proofs that hold, as text. */
  public static Json.Body proofs(List<Proof> proofs) {
    return json -> {
      json.objects(
          "answers",
          proofs.stream().filter(Proof::holds).iterator(),
          proof -> json.members(proof.answer()));
      json.objects(
          "proofs",
          proofs.iterator(),
          proof -> {
            json.put("holds", proof.holds());
            steps(json, proof.steps());
          });
    };
  }

  private static void steps(Json json, List<Claim> steps) throws IOException {
    json.objects(
        "steps",
        steps.iterator(),
        step -> {
          json.put("step", step.rule());
          json.put("prolog", step.source());
          json.put("holds", step.holds());
          json.put("remark", remark(step));
          json.objects("places", step.places().iterator(), place -> PieceJson.match(json, place));
          steps(json, step.parts());
        });
  }

  /** Where a step is, and what else there is to say of it. */
  public static String remark(Claim step) {
    return Stream.concat(
            step.places().stream().map(place -> place.where() + ": " + chords(place)),
            Stream.of(step.evidence()))
        .filter(part -> !part.isEmpty())
        .collect(joining("; "));
  }

  public static String chords(Passage place) {
    return place.symbols(CHORDS_SHOWN);
  }
}
