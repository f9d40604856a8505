package org.harmolog.analysis;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.harmolog.io.Bundled;
import org.harmolog.io.TextFile;
import org.harmolog.learn.model.Model;
import org.harmolog.learn.model.ModelReader;
import org.harmolog.prolog.Prolog;
import org.harmolog.prolog.term.Atom;

/** The learned rules that say where phrases end: those that ship, or a user's in their place. */
public final class CadenceRules {
  public static final CadenceRules SHIPPED = new CadenceRules(Map.of());

  /** The sets that {@code learned_for/3} names. */
  public static final String NOTES = "notes";

  public static final String CHORDS = "chords";
  public static final String PHRASES = "phrases";

  /** The classes that {@code prolog/cadences.pl} asks about. */
  private static final List<String> CADENCES = List.of("PAC", "IAC", "HC", "authentic", "half");

  private static final String PHRASE_END = "phrase_end";
  private static final Map<String, Model> BUNDLED = new ConcurrentHashMap<>();

  private final Map<String, Model> own;

  private CadenceRules(Map<String, Model> own) {
    this.own = own;
  }

  /**
   * These rules with a file of {@code learn --each chord} in the place of the set that it is like.
   */
  public CadenceRules with(TextFile file) {
    Model model = read(file);
    if (model.each().filter(each -> each.term().is("chord", 0)).isEmpty()) {
      throw file.error(0, "rules for cadences are learned with --each chord");
    }
    if (!model.background().isEmpty()) {
      throw file.error(0, "rules for cadences cannot call predicates of your own");
    }
    if (model.classes().contains(PHRASE_END)) {
      return with(PHRASES, model);
    }
    if (Collections.disjoint(model.classes(), CADENCES)) {
      throw file.error(
          0, "these rules name none of " + String.join(", ", CADENCES) + " and " + PHRASE_END);
    }
    return with(Atom.TRUE.equals(model.provenance().get(Model.WITH_NOTES)) ? NOTES : CHORDS, model);
  }

  public CadenceRules with(String set, Model model) {
    Map<String, Model> all = new HashMap<>(own);
    all.put(set, model);
    return new CadenceRules(all);
  }

  Model of(String set) {
    return Objects.requireNonNullElseGet(
        own.get(set),
        () ->
            BUNDLED.computeIfAbsent(
                set, name -> read(Bundled.text("rules/cadences/" + name + ".pl"))));
  }

  private static Model read(TextFile file) {
    return ModelReader.consult(new Prolog(), file, warning -> {});
  }
}
