package org.harmolog.grammar;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.harmolog.music.Chord;
import org.harmolog.music.Key;
import org.harmolog.music.Mode;
import org.harmolog.music.Note;
import org.harmolog.prolog.Prolog;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Terms;
import org.harmolog.prolog.term.Var;
import org.harmolog.theory.MusicTerms;
import org.jspecify.annotations.Nullable;

/**
 * Asks {@code prolog/readings.pl} under which name a rule of the tree is true of a chord. A rule of
 * the user's own keeps its name. Each question is moved to C, and asked once.
 */
final class RuleNames {
  /** Stands for a rule where the tree has none, or where nothing true can be said. */
  static final String NONE = "none";

  private static final int MOST_REMEMBERED = 200_000;
  private static final Term TREE = new Atom("tree");
  private static final Term PLAIN = new Atom("plain");
  private static final Term ELSEWHERE = new Atom("elsewhere");

  /** How a chord moves on, and where it leads, as {@code link_rule/5} says. */
  record Link(String name, Term goal) {}

  private record Question(
      String rule,
      boolean distant,
      ChordLabel.Hearing own,
      Mode mode,
      @Nullable Chord other,
      Term otherRole) {}

  private final Prolog prolog;
  private final Set<String> shipped;
  private final Map<Question, String> kinds = new HashMap<>();
  private final Map<Question, Link> links = new HashMap<>();

  RuleNames(Prolog prolog, Set<String> shipped) {
    this.prolog = prolog;
    this.shipped = shipped;
  }

  /** The name of a rule that says what the chord at a place is. */
  String kind(String rule, List<ChordLabel> labels, int place) {
    if (!isChecked(rule)) {
      return rule;
    }
    return kinds.computeIfAbsent(
        question(rule, false, labels, place, place - 1),
        fresh -> known(ask("kind_rule", fresh, new Var()).arg(2), rule));
  }

  /** The same for a rule that joins the chord at a place to its head, which is -1 if missing. */
  Link link(String rule, List<ChordLabel> labels, int place, int head) {
    if (!isChecked(rule)) {
      return new Link(rule, TREE);
    }
    return links.computeIfAbsent(
        question(rule, isDistant(labels, place, head), labels, place, place + 1),
        fresh -> {
          Term answer =
              ask(
                  "link_rule",
                  fresh,
                  new Atom(fresh.distant ? "distant" : "close"),
                  new Var(),
                  new Var());
          return new Link(known(answer.arg(3), rule), answer.arg(4));
        });
  }

  /** Whether a head is missing, or the music comes to rest on the tonic before it. */
  private static boolean isDistant(List<ChordLabel> labels, int place, int head) {
    return head < 0
        || labels.subList(place + 1, head).stream()
            .anyMatch(label -> label.isOnTonic() && label.name().function().equals("tonic"));
  }

  /** The rules that a chord's neighbours add. */
  List<String> marks(ChordLabel label) {
    return label.name().hearing().marks().stream().filter(shipped::contains).toList();
  }

  private boolean isChecked(String rule) {
    return shipped.contains(rule) || (rule.equals(NONE) && !shipped.isEmpty());
  }

  /** A name must be one that this grammar can describe. */
  private String known(Term name, String otherwise) {
    return isChecked(Expect.text(name)) ? Expect.text(name) : otherwise;
  }

  private Question question(
      String rule, boolean distant, List<ChordLabel> labels, int place, int beside) {
    if (kinds.size() + links.size() > MOST_REMEMBERED) {
      kinds.clear();
      links.clear();
    }
    ChordLabel own = labels.get(place);
    ChordLabel.Hearing hearing = own.name().hearing();
    if (beside < 0 || beside == labels.size()) {
      return new Question(rule, distant, hearing, own.key().mode(), null, PLAIN);
    }
    ChordLabel other = labels.get(beside);
    if (other.key().equals(own.key())) {
      ChordLabel.Hearing heard = other.name().hearing();
      return new Question(rule, distant, hearing, own.key().mode(), heard.chord(), heard.role());
    }
    Chord moved = other.heard().transposed(own.key().tonic().upTo(Note.C));
    return new Question(rule, distant, hearing, own.key().mode(), moved, ELSEWHERE);
  }

  private Term ask(String predicate, Question question, Term... more) {
    Key key = new Key(Note.C, question.mode);
    Term at =
        Struct.of(
            "at",
            new Atom(question.own.style().toString()),
            MusicTerms.chord(question.own.chord(), key),
            question.own.role(),
            Lists.of(question.own.marks().stream().<Term>map(Atom::new).toList()),
            question.other == null ? new Atom(NONE) : MusicTerms.chord(question.other, key),
            question.otherRole);
    Term goal = Terms.extend(Struct.of(predicate, new Atom(question.rule), at), more);
    return prolog.first(goal, goal).orElseThrow();
  }
}
