package org.harmolog.report;

import org.harmolog.mln.Counterfactual;
import org.harmolog.mln.GroundNetwork;
import org.harmolog.mln.WeightLearner;
import org.harmolog.workspace.MarkovLogicService;

/** The results of {@code mln infer} and {@code mln learn}. */
public final class MarkovLogicJson {
  private MarkovLogicJson() {}

  public static Json.Body marginals(GroundNetwork.Probabilities result) {
    return json -> {
      json.put("exact", result.isExact());
      json.put("sweeps", result.sweeps());
      json.put("standardError", result.standardError());
      json.object("marginals", result.atoms());
    };
  }

  public static Json.Body world(MarkovLogicService.World world) {
    return json -> {
      json.put("exact", world.gap() == 0);
      json.put("gap", world.gap());
      json.values("map", world.atoms());
    };
  }

  public static Json.Body counterfactual(Counterfactual why) {
    return json -> {
      json.put("atom", why.atom());
      json.put("holds", why.holds());
      json.put("exact", why.exact());
      json.put("forced", why.forced());
      json.put("margin", why.forced() ? null : why.margin());
      json.values("otherwise", why.changes());
      json.objects(
          "terms",
          why.terms().iterator(),
          term -> {
            json.put("formula", term.formula());
            json.put("line", term.line());
            json.put("weight", term.weight());
            json.put("holds", term.holdsInBest());
            json.put("share", term.share());
          });
    };
  }

  public static Json.Body weights(WeightLearner.Learned learned) {
    return json -> {
      json.put("exact", learned.exact());
      json.put("logLikelihood", learned.logLikelihood());
      json.objects(
          "formulas",
          learned.network().formulas().iterator(),
          formula -> {
            json.put("formula", formula.text());
            json.put("weight", formula.isHard() ? null : formula.weight());
          });
    };
  }
}
