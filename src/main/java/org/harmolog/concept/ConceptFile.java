package org.harmolog.concept;

import java.text.Normalizer;
import java.util.Set;
import java.util.stream.Collectors;
import org.harmolog.io.Numbers;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.prolog.term.Indicator;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.TermWriter;
import org.harmolog.prolog.term.Terms;
import org.harmolog.prolog.term.Var;
import org.harmolog.research.Concept;
import org.harmolog.search.ProgressionSearch;

/** A pattern as a Prolog program that defines one non-terminal. */
public final class ConceptFile {
  private final KnowledgeBase base;
  private final String label;
  private final String source;
  private final String progression;
  private final boolean localKey;
  private final String sentence;
  private final Term body;

  ConceptFile(KnowledgeBase base, Verdicts verdicts, Concept.Candidate pattern) {
    this(
        base,
        verdicts.name,
        "Learned from "
            + Numbers.count(verdicts.yes.size(), "passage")
            + " marked yes and "
            + verdicts.no.size()
            + " marked no.",
        pattern.progression(),
        pattern.localKey(),
        pattern.sentence());
  }

  /** {@code source} and {@code sentence} are a line each: where it is from, and what it says. */
  public ConceptFile(
      KnowledgeBase base,
      String label,
      String source,
      String progression,
      boolean localKey,
      String sentence) {
    this.base = base;
    this.label = label;
    this.source = source;
    this.progression = progression;
    this.localKey = localKey;
    this.sentence = sentence;
    body =
        ProgressionSearch.parse(
                base, progression, (localKey ? Word.From.LOCAL : Word.From.HOME).frame())
            .pattern();
  }

  /**
   * The name of the marks, changed as little as it takes for {@code find} to read it as this rule.
   */
  public String word() {
    String name =
        Normalizer.normalize(label, Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .replaceAll("\\W+", "_");
    return name.matches("[a-z]\\w*") && !name.matches("b?[ivx]+\\d*") && !isTaken(name)
        ? name
        : "my_" + name;
  }

  /**
   * A word of the vocabulary may be replaced, unless the pattern needs it. Other predicates may
   * not.
   */
  private boolean isTaken(String name) {
    boolean[] used = {false};
    Terms.forEachSubterm(
        body,
        part -> used[0] |= part.is(name, 0) && Set.of("any", "downbeat", "offbeat").contains(name));
    boolean isWord =
        base.prolog()
            .program()
            .definition(new Indicator(name, 2))
            .filter(own -> own.sentences().get(0).term().is("-->", 2))
            .isPresent();
    return used[0] || (!isWord && base.prolog().autoload(Struct.of(name, new Var(), new Var())));
  }

  public String text() {
    return "% "
        + source
        + "\n"
        + "% find '"
        + progression
        + "'"
        + (localKey ? " --local-key" : "")
        + "\n\n"
        + "%!  "
        + word()
        + "// is nondet.\n%   "
        + sentence
        + "\n"
        + word()
        + " -->\n    "
        + Lists.conjuncts(body).stream()
            .map(step -> TermWriter.SPACED.write(step, 999))
            .collect(Collectors.joining(",\n    "))
        + ".\n";
  }
}
