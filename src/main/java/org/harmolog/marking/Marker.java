package org.harmolog.marking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.harmolog.explain.Finding;
import org.harmolog.io.InputException;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.music.Chord;
import org.harmolog.music.Corpus;
import org.harmolog.music.Key;
import org.harmolog.music.Mark;
import org.harmolog.music.Piece;
import org.harmolog.music.Score;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Int;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Var;
import org.harmolog.theory.RomanTextFigures;
import org.harmolog.theory.RootedCode;

/** Runs the rules over an exercise. */
public final class Marker {
  private static final Term PIECE = Int.of(1);
  private static final String WRONG_KEY = "wrong_key";

  /** What a rule answers: its name, the notes or the number of the chord, and its words. */
  private record Answer(String rule, Term place, String text) {}

  private final KnowledgeBase base;
  private final RuleBook rules;

  public Marker(KnowledgeBase base, RuleBook rules) {
    this.base = base;
    this.rules = rules;
  }

  public Report mark(Exercise exercise, List<Numeral> numerals) {
    Optional<Piece> parts = exercise.inParts();
    List<Finding> findings = new ArrayList<>();
    parts.ifPresent(piece -> findings.addAll(faults(piece)));
    if (!numerals.isEmpty()) {
      findings.addAll(misfits(exercise, numerals));
    }
    return new Report(
        exercise.source(),
        exercise.key(),
        parts.flatMap(Piece::score).stream()
            .flatMap(score -> score.notes().stream())
            .mapToInt(note -> note.head().staff())
            .max()
            .orElse(0),
        (int) numerals.stream().filter(numeral -> !numeral.chord().equals(Chord.NONE)).count(),
        findings.stream()
            .filter(finding -> rules.isOn(finding.rule()))
            .distinct()
            .sorted(
                Comparator.<Finding>comparingInt(finding -> finding.at().bar())
                    .thenComparingDouble(finding -> finding.at().beat()))
            .toList());
  }

  private List<Finding> faults(Piece piece) {
    List<Term> wanted =
        rules.lines().stream()
            .filter(RuleBook.Line::on)
            .<Term>map(line -> new Atom(line.name()))
            .toList();
    Score score = piece.score().orElseThrow();
    List<Finding> findings = new ArrayList<>();
    for (Answer answer : ask(piece, RuleBook.FAULT, wanted)) {
      List<Term> numbers =
          Lists.isList(answer.place) ? Lists.items(answer.place) : List.of(answer.place);
      List<Score.Tone> notes =
          numbers.stream()
              .map(number -> score.notes().get(index(number, score.notes().size(), answer)))
              .toList();
      double time =
          notes.stream().mapToDouble(Score.Tone::start).max().orElseThrow(() -> misplaced(answer));
      findings.add(new Finding(answer.rule, score.position(time, time), answer.text, notes));
    }
    return findings;
  }

  private static int index(Term number, int count, Answer answer) {
    if (number.deref() instanceof Int own && own.value() >= 1 && own.value() <= count) {
      return (int) own.value() - 1;
    }
    throw misplaced(answer);
  }

  private static InputException misplaced(Answer answer) {
    return new InputException(
        "the rule " + answer.rule,
        0,
        "its third argument is "
            + answer.place
            + ", but a fault has a list of notes there, and a misfit the number of a chord");
  }

  /** The answers of the textbook's predicate for some rules, and all those of a teacher's own. */
  private List<Answer> ask(Piece piece, String predicate, List<Term> wanted) {
    List<Term> goals = new ArrayList<>();
    wanted.forEach(
        rule -> goals.add(Struct.of("textbook_" + predicate, PIECE, rule, new Var(), new Var())));
    if (rules.isDefined(predicate, 4)) {
      goals.add(Struct.of(predicate, PIECE, new Var(), new Var(), new Var()));
    }
    List<Answer> answers = new ArrayList<>();
    base.using(
        new Corpus(piece.title(), List.of(piece)),
        () -> {
          for (Term goal : goals) {
            Var text = new Var();
            Term said = Struct.of(",", goal, Struct.of("finding_text", PIECE, goal.arg(3), text));
            for (Term found :
                base.quietly(
                    () ->
                        base.prolog()
                            .findAll(Struct.of("answer", goal.arg(1), goal.arg(2), text), said))) {
              answers.add(
                  new Answer(Expect.text(found.arg(0)), found.arg(1), Expect.text(found.arg(2))));
            }
          }
        });
    return answers;
  }

  private List<Answer> askOfNumerals(Exercise exercise, List<Numeral> numerals) {
    List<Mark> marks = new ArrayList<>();
    for (int i = 0; i < numerals.size(); i++) {
      marks.add(new Mark("label", numerals.get(i).text(), i, i));
      if (heardAt(exercise, numerals.get(i)).key().equals(numerals.get(i).key())) {
        marks.add(new Mark("key_is_heard", "yes", i, i));
      }
    }
    return ask(
        exercise.piece(exercise.score(), numerals).withMarks(marks),
        RuleBook.MISFIT,
        List.of(new Var()));
  }

  private static Numeral heardAt(Exercise exercise, Numeral numeral) {
    return Objects.requireNonNullElse(
            exercise.heard().floorEntry(numeral.time()), exercise.heard().firstEntry())
        .getValue();
  }

  private List<Finding> misfits(Exercise exercise, List<Numeral> numerals) {
    List<Answer> answers = askOfNumerals(exercise, numerals);
    Set<Integer> elsewhere = fittingInHeardKey(exercise, numerals, answers);
    List<Finding> findings = new ArrayList<>();
    for (Answer answer : answers) {
      int index = index(answer.place, numerals.size(), answer);
      Numeral numeral = numerals.get(index);
      String opening = numeral.text() + " in " + numeral.key() + " does not fit: ";
      if (answer.rule.equals("wrong_root") && elsewhere.contains(index)) {
        findings.add(
            finding(
                WRONG_KEY,
                exercise,
                numerals,
                index,
                opening
                    + answer.text
                    + ", which is "
                    + numeral.text()
                    + " in "
                    + heardAt(exercise, numeral).key()));
      } else {
        findings.add(
            finding(
                answer.rule,
                exercise,
                numerals,
                index,
                opening
                    + answer.text
                    + (answer.rule.equals(WRONG_KEY) ? "" : advice(exercise, numerals, index))));
      }
    }
    for (int i = 0; i < numerals.size(); i++) {
      if (numerals.get(i).chord().equals(Chord.UNKNOWN)) {
        findings.add(
            finding(
                "unreadable_numeral",
                exercise,
                numerals,
                i,
                "'" + numerals.get(i).text() + "' cannot be read as a numeral"));
      }
    }
    return findings;
  }

  /**
   * The numerals with a wrong root that would be right in the key that the notes are in, as after a
   * modulation that is not marked.
   */
  private Set<Integer> fittingInHeardKey(
      Exercise exercise, List<Numeral> numerals, List<Answer> answers) {
    List<Numeral> reread = new ArrayList<>(numerals);
    Set<Integer> fitting = new HashSet<>();
    for (Answer answer : answers) {
      int index = index(answer.place, numerals.size(), answer);
      Numeral numeral = numerals.get(index);
      Key key = heardAt(exercise, numeral).key();
      if (answer.rule.equals("wrong_root") && !key.equals(numeral.key())) {
        NumeralReader.in(key, numeral)
            .ifPresent(
                chord -> {
                  reread.set(index, new Numeral(numeral.time(), numeral.text(), chord, key));
                  fitting.add(index);
                });
      }
    }
    if (!fitting.isEmpty()) {
      askOfNumerals(exercise, reread)
          .forEach(answer -> fitting.remove(index(answer.place, numerals.size(), answer)));
    }
    return fitting;
  }

  private static double end(Exercise exercise, List<Numeral> numerals, int index) {
    return index + 1 < numerals.size() ? numerals.get(index + 1).time() : exercise.score().end();
  }

  /** The numeral that the notes have, if they have only one there. */
  private static String advice(Exercise exercise, List<Numeral> numerals, int index) {
    Numeral numeral = numerals.get(index);
    Chord heard = heardAt(exercise, numeral).chord();
    Set<Integer> sounding =
        notesAt(exercise, numeral.time()).stream()
            .map(note -> RootedCode.pitchClass(note.pitch()))
            .collect(Collectors.toSet());
    if (!heard.hasRoot()
        || !heard.pitchClasses().containsAll(sounding)
        || heard.equals(numeral.chord())
        || !exercise
            .heard()
            .subMap(
                numeral.time(),
                false,
                Math.max(numeral.time(), end(exercise, numerals, index)),
                false)
            .isEmpty()) {
      return "";
    }
    return "; " + RomanTextFigures.numeral(heard, numeral.key()) + " would fit";
  }

  private static Finding finding(
      String rule, Exercise exercise, List<Numeral> numerals, int index, String text) {
    double time = numerals.get(index).time();
    return new Finding(rule, exercise.score().position(time, time), text, notesAt(exercise, time));
  }

  private static List<Score.Tone> notesAt(Exercise exercise, double time) {
    return exercise.score().notes().stream()
        .filter(note -> note.start() <= time && note.end() > time)
        .toList();
  }
}
