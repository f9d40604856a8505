package org.harmolog.recognize;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.harmolog.format.ModelHeader;
import org.harmolog.format.TextFile;
import org.harmolog.prolog.Atom;
import org.harmolog.prolog.Expect;
import org.harmolog.prolog.Int;
import org.harmolog.prolog.Lists;
import org.harmolog.prolog.PrologError;
import org.harmolog.prolog.Real;
import org.harmolog.prolog.Struct;
import org.harmolog.prolog.Term;
import org.harmolog.prolog.TermWriter;

/**
 * A trained semi-Markov CRF.
 *
 * @param types the numbers of the chord types that it chooses among
 * @param longest the most events in a segment; a longer chord is several segments of one label
 * @param accents whether the features that look at the metre are used
 * @param context whether the features of {@link Context} are used
 * @param grammar what the classical grammar's score counts for when it ranks the best segmentations
 */
record ScoreWeights(
    List<Integer> types,
    int longest,
    boolean accents,
    boolean context,
    double grammar,
    List<Double> weights) {

  private static final int LONGEST_ALLOWED = 256;
  private static final double UNIT = 1000;

  ScoreWeights with(double[] others) {
    return new ScoreWeights(
        types, longest, accents, context, grammar, DoubleStream.of(others).boxed().toList());
  }

  ScoreWeights withGrammar(double share) {
    return new ScoreWeights(types, longest, accents, context, share, weights);
  }

  /** The model as a Prolog file. {@code about} says where it came from. */
  String program(String about) {
    StringBuilder out =
        new StringBuilder(
            "% "
                + about
                + "\n% A semi-Markov CRF for the chords of scores. docs/scores.md says what each feature means.\n\n"
                + ModelHeader.of("score"));
    Map.of(
            "types",
            Lists.of(types.stream().map(Labels.NAMES::get).map(Atom::new).toList()),
            "longest",
            Int.of(longest),
            "accents",
            new Atom(String.valueOf(accents)),
            "context",
            new Atom(String.valueOf(context)),
            "grammar",
            new Real(grammar))
        .entrySet()
        .stream()
        .sorted(Map.Entry.comparingByKey())
        .forEach(
            setting ->
                out.append(
                    TermWriter.SPACED.clause(
                        Struct.of(
                            "model_property", new Atom(setting.getKey()), setting.getValue()))));
    for (int index = 0; index < weights.size(); index++) {
      double weight = Math.round(weights.get(index) * UNIT) / UNIT;
      if (weight != 0) {
        Features.Group group = Features.groupOf(index);
        Term arguments =
            Lists.of(
                group.argumentsAt(index).stream()
                    .map(
                        text ->
                            text.matches("\\d+") ? Int.of(Integer.parseInt(text)) : new Atom(text))
                    .toList());
        out.append(Struct.of("weight", new Atom(group.name), arguments, new Real(weight)))
            .append(".\n");
      }
    }
    return out.toString();
  }

  static ScoreWeights read(TextFile file) {
    Facts facts = Facts.ofModel(file, "score");
    double[] weights = new double[Features.SIZE];
    facts.forEach(
        "weight",
        3,
        fact -> {
          List<String> arguments = Lists.items(fact.arg(1)).stream().map(Expect::text).toList();
          weights[
                  Features.named(Expect.text(fact.arg(0)))
                      .map(group -> group.indexOf(arguments))
                      .filter(index -> index >= 0)
                      .orElseThrow(
                          () ->
                              new IllegalArgumentException(
                                  "there is no feature " + fact.arg(0) + " " + fact.arg(1)))] =
              Expect.number(fact.arg(2));
        });
    Map<String, Term> settings = new HashMap<>();
    facts.forEach("model_property", 2, fact -> settings.put(Expect.text(fact.arg(0)), fact.arg(1)));
    Function<String, Term> setting =
        name ->
            Optional.ofNullable(settings.get(name))
                .orElseThrow(() -> file.error(0, "model_property/2 does not give " + name));
    try {
      List<Integer> types =
          Lists.items(setting.apply("types")).stream()
              .map(Expect::text)
              .map(Labels.NAMES::indexOf)
              .distinct()
              .toList();
      int longest = Expect.count(setting.apply("longest"));
      if (types.isEmpty() || types.contains(-1) || longest < 1 || longest > LONGEST_ALLOWED) {
        throw file.error(
            0,
            "types must be among " + Labels.NAMES + ", and longest from 1 to " + LONGEST_ALLOWED);
      }
      return new ScoreWeights(
              types,
              longest,
              setting.apply("accents").is("true", 0),
              setting.apply("context").is("true", 0),
              Expect.number(setting.apply("grammar")),
              List.of())
          .with(weights);
    } catch (PrologError e) {
      throw file.error(0, "in model_property/2: " + e.getMessage());
    }
  }
}
