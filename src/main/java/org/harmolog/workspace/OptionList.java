package org.harmolog.workspace;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harmolog.analysis.Chooser;
import org.harmolog.grammar.Lattice;
import org.harmolog.io.Bundled;
import org.harmolog.io.TextFile;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.learn.model.Model;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Key;
import org.harmolog.music.NotationException;
import org.harmolog.music.Style;
import org.harmolog.prolog.runtime.Program;
import org.harmolog.prolog.syntax.Sentence;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Indicator;
import org.harmolog.prolog.term.Int;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.PrologError;
import org.harmolog.prolog.term.Real;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.steering.PrologRules;
import org.harmolog.workspace.argument.RuleTexts;

/** A user's rules as a list of options in Prolog, and the predicate that chooses under them. */
final class OptionList {
  private static final int USUAL_LIMIT = 10;
  private static final Pattern KEY_NAME = Pattern.compile("([a-g])((?:Flat|Sharp)*)([A-Z][a-z]+)");

  private final Workspace workspace;
  private final List<Term> options;

  /**
   * {@code own} are the names of the caller's own options, which have one argument each. Any other
   * is an error.
   */
  OptionList(Workspace workspace, Term options, List<String> own) {
    this.workspace = workspace;
    this.options = Lists.items(options);
    for (Term option : this.options) {
      Term bound = Expect.bound(option);
      if (!isRule(bound) && own.stream().noneMatch(name -> bound.is(name, 1))) {
        throw PrologError.domain("rule_option", option);
      }
    }
  }

  static void install(Workspace workspace, KnowledgeBase base) {
    base.prolog().defineInLibrary(new Indicator("choose", 5), args -> choose(workspace, args));
  }

  private static Iterator<List<Term>> choose(Workspace workspace, List<Term> args) {
    OptionList options = new OptionList(workspace, args.get(1), List.of("key", "limit", "style"));
    int limit = options.all("limit").findFirst().map(Expect::count).orElse(USUAL_LIMIT);
    if (limit < 1) {
      throw PrologError.domain("positive_integer", Int.of(limit));
    }
    Optional<Style> style = options.all("style").findFirst().map(OptionList::style);
    Lattice lattice = Lattice.parse(TextFile.of("candidates", Expect.letters(args.get(0))));
    return workspace
        .analysis()
        .choose(
            lattice,
            options.key(),
            Chooser.Ranking.SCORE,
            limit,
            workspace.steering().rules(options.texts(), style),
            style)
        .stream()
        .map(
            analysis ->
                List.of(
                    args.get(0),
                    args.get(1),
                    Lists.of(
                        analysis.readings().stream()
                            .<Term>map(reading -> new Atom(reading.chord().toString()))
                            .toList()),
                    new Real(analysis.score()),
                    Lists.of(
                        analysis.terms().entrySet().stream()
                            .<Term>map(
                                term ->
                                    Struct.of(
                                        "-", new Atom(term.getKey()), new Real(term.getValue())))
                            .toList())))
        .iterator();
  }

  /** The argument of each option of a name. */
  Stream<Term> all(String name) {
    return options.stream().filter(option -> option.is(name, 1)).map(option -> option.arg(0));
  }

  /** That of {@code key('D minor')} or {@code key(dMinor)}. */
  HomeKey key() {
    return all("key").findFirst().map(OptionList::key).map(HomeKey::given).orElse(HomeKey.UNKNOWN);
  }

  private static Key key(Term term) {
    String text = Expect.letters(term);
    Matcher name = KEY_NAME.matcher(text);
    try {
      return Key.parse(
          name.matches()
              ? name.group(1).toUpperCase(Locale.ROOT)
                  + name.group(2).replace("Flat", "b").replace("Sharp", "#")
                  + " "
                  + name.group(3).toLowerCase(Locale.ROOT)
              : text);
    } catch (NotationException e) {
      throw PrologError.domain("key", term);
    }
  }

  private static Style style(Term name) {
    return Stream.of(Style.values())
        .filter(style -> name.is(style.toString(), 0))
        .findFirst()
        .orElseThrow(() -> PrologError.domain("style", name));
  }

  static boolean isRule(Term option) {
    return isPreference(option)
        || Stream.of("require", "forbid", "rules", "towards", "strength")
            .anyMatch(name -> option.is(name, 1));
  }

  RuleTexts texts() {
    List<TextFile> files =
        new ArrayList<>(
            all("rules").map(text -> TextFile.of("rules", Expect.letters(text))).toList());
    Optional<String> towards = all("towards").findFirst().map(Expect::letters);
    if (towards.isPresent() && files.stream().noneMatch(SteeringService::isLearned)) {
      files.add(consulted());
    }
    options.stream()
        .filter(OptionList::isPreference)
        .map(OptionList::preference)
        .forEach(files::add);
    return new RuleTexts(
        all("require").map(PrologRules::progression).toList(),
        all("forbid").map(PrologRules::progression).toList(),
        files,
        towards,
        all("strength").findFirst().map(Expect::number).orElse(1.0));
  }

  private static boolean isPreference(Term option) {
    return Stream.of("prefer", "prefer_once")
        .anyMatch(name -> option.is(name, 2) || option.is(name, 3));
  }

  /** The same as a line of plain rules, in which a name can have no sign that would end it. */
  private static TextFile preference(Term option) {
    String progression = PrologRules.progression(option.arg(1)).replace('\n', ' ');
    String name =
        option.args().size() == 3
            ? Expect.letters(option.arg(2)).replaceAll("[\\s:{}#%/]+", " ") + ": "
            : "";
    String force = Indicator.of(option).name().equals("prefer_once") ? " once " : " ";
    return TextFile.of("options.txt", Expect.number(option.arg(0)) + force + name + progression);
  }

  /** The learned rules that the program has consulted, or else the genre rules that ship. */
  private TextFile consulted() {
    Map<Indicator, Program.Definition> program = workspace.base().prolog().program().definitions();
    if (!program.containsKey(new Indicator("weighted_rule", 4))) {
      return Bundled.text(Model.FOR_CHARTS);
    }
    return TextFile.of(
        "the consulted rules",
        program.entrySet().stream()
            .filter(
                entry ->
                    entry
                        .getKey()
                        .name()
                        .matches("harmolog_model|model_property|weighted_(rule|factor|room)"))
            .flatMap(entry -> entry.getValue().sentences().stream())
            .map(Sentence::text)
            .collect(Collectors.joining("\n")));
  }
}
