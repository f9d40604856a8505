package org.harmolog.theory;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.harmolog.io.Bundled;
import org.harmolog.io.InputException;
import org.harmolog.prolog.Prolog;
import org.harmolog.prolog.runtime.Layer;
import org.harmolog.prolog.runtime.Program;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Indicator;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * The vocabulary for notes and marks. It is a library: a file is loaded when one of its predicates
 * is first called, and a user's predicate of the same name takes that one's place.
 */
public final class NoteWords {
  /** The files of {@code prolog/} whose words are patterns over {@code voiced_chords/2}. */
  private static final List<String> PATTERN_FILES =
      List.of("lines.pl", "galant.pl", "devices.pl", "passages.pl", "form.pl");

  /** All its files in {@code prolog/}. */
  public static final List<String> FILES =
      List.of(
          "voices.pl",
          "figuration.pl",
          "lines.pl",
          "galant.pl",
          "devices.pl",
          "passages.pl",
          "form.pl",
          "passage_words.pl",
          "measures.pl",
          "concepts.pl",
          "marking.pl",
          "part_writing.pl",
          "numeral_fit.pl");

  /** What an atom has if it is a progression that may ask about notes or marks. */
  private static final Pattern PROGRESSION = Pattern.compile("[~@({]\\S|_[b#]?\\d|\\S[ |]\\S");

  /** The words of the vocabulary whose arguments are patterns. */
  private static final Set<String> TAKE_PATTERNS = Set.of("also", "many", "optional", "bar_by_bar");

  /** Read on first use. */
  private static final class Names {
    static final Set<String> OF_WORDS =
        PATTERN_FILES.stream()
            .flatMap(
                file -> Pattern.compile("%!  (\\w+)(?:\\(.*\\))?//").matcher(text(file)).results())
            .map(head -> head.group(1))
            .collect(Collectors.toSet());
    static final Set<String> OF_SCHEMATA =
        Pattern.compile("\ngalant_schema\\((\\w+)")
            .matcher(text("galant.pl"))
            .results()
            .map(head -> head.group(1))
            .collect(Collectors.toSet());
  }

  private NoteWords() {}

  public static void install(Prolog prolog) {
    FILES.forEach(file -> prolog.addToLibrary("prolog/" + file, () -> text(file)));
  }

  private static String text(String file) {
    return Bundled.text("prolog/" + file).text();
  }

  /** The arities, as predicates, of the non-terminals that have a name. */
  public static IntStream arities(Prolog prolog, String name) {
    return !names().contains(name)
        ? IntStream.empty()
        : definitions(prolog).entrySet().stream()
            .filter(
                entry ->
                    entry.getKey().name().equals(name)
                        && entry.getValue().sentences().get(0).term().is("-->", 2))
            .mapToInt(entry -> entry.getKey().arity());
  }

  public static Set<String> schemata() {
    return Names.OF_SCHEMATA;
  }

  /** Whether a name is that of a galant schema. */
  public static boolean isSchema(String name) {
    return Names.OF_SCHEMATA.contains(name);
  }

  /** The names of the non-terminals. */
  public static Set<String> names() {
    return Names.OF_WORDS;
  }

  /** Loads all of it, and gives the predicates that no user's program has taken over. */
  public static Map<Indicator, Program.Definition> definitions(Prolog prolog) {
    FILES.forEach(file -> prolog.loadLibrary("prolog/" + file));
    Map<Indicator, Program.Definition> own = new LinkedHashMap<>(prolog.program().library());
    own.values().removeIf(definition -> !owns(definition));
    own.keySet()
        .removeIf(
            predicate ->
                prolog.program().definitions().containsKey(predicate)
                    || prolog.isDynamic(predicate));
    return own;
  }

  public static boolean owns(Program.Definition definition) {
    return definition.layer() == Layer.LIBRARY
        && FILES.contains(definition.source().replace("prolog/", ""));
  }

  /** Whether a pattern has one of the non-terminals, itself or through a user's rules. */
  public static boolean areUsed(Prolog prolog, Term pattern) {
    return uses(prolog, pattern, NoteWords::owns);
  }

  /** Whether it has one of {@code form.pl}, which ask about the whole piece, in a chart too. */
  public static boolean readForm(Prolog prolog, Term pattern) {
    return uses(prolog, pattern, definition -> definition.source().equals("prolog/form.pl"));
  }

  private static boolean uses(Prolog prolog, Term pattern, Predicate<Program.Definition> wanted) {
    Set<Indicator> seen = new HashSet<>();
    Deque<Term> open = new ArrayDeque<>(List.of(pattern));
    while (!open.isEmpty()) {
      Term term = open.pop();
      if (!term.isCallable()) {
        continue;
      }
      if (term instanceof Atom word) {
        makeRule(prolog, word);
      }
      boolean takesData =
          !TAKE_PATTERNS.contains(Indicator.of(term).name())
              && prolog
                  .program()
                  .definition(Indicator.ofNonTerminal(term))
                  .filter(own -> own.layer() == Layer.VOCABULARY)
                  .isPresent();
      if (!takesData) {
        open.addAll(term.args());
      }
      for (Indicator predicate : List.of(Indicator.of(term), Indicator.ofNonTerminal(term))) {
        Program.Definition definition = seen.add(predicate) ? definition(prolog, predicate) : null;
        if (definition != null
            && wanted.test(definition)
            && definition.sentences().get(0).term().is("-->", 2)) {
          return true;
        }
        if (definition != null && (definition.layer() == Layer.USER || definition.isMade())) {
          definition.sentences().forEach(sentence -> open.add(sentence.term()));
        }
      }
    }
    return false;
  }

  private static Program.@Nullable Definition definition(Prolog prolog, Indicator predicate) {
    if (names().contains(predicate.name())) {
      PATTERN_FILES.forEach(file -> prolog.loadLibrary("prolog/" + file));
    }
    return prolog.program().definition(predicate).orElse(null);
  }

  /** Whether {@code word_notation/2} has a word, as it has a learned class. */
  public static boolean isNotation(Prolog prolog, Atom word) {
    return prolog.program().definition(new Indicator("word_notation", 2)).stream()
        .flatMap(definition -> definition.sentences().stream())
        .anyMatch(fact -> fact.term().is("word_notation", 2) && fact.term().arg(1).equals(word));
  }

  /** Has an atom read as a progression, if it could be one that asks about notes or marks. */
  private static void makeRule(Prolog prolog, Atom word) {
    String name = word.name();
    if (names().contains(name)
        || isSchema(name)
        || PROGRESSION.matcher(name).find()
        || isNotation(prolog, word)) {
      try {
        prolog.autoload(Terms.extend(word, Atom.NIL, Atom.NIL));
      } catch (InputException e) {
        // It is only text, such as a title.
      }
    }
  }
}
