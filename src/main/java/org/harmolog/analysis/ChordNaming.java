package org.harmolog.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.harmolog.grammar.ChordLabel;
import org.harmolog.grammar.Reading;
import org.harmolog.music.Chord;
import org.harmolog.music.Interval;
import org.harmolog.music.Key;
import org.harmolog.music.Mode;
import org.harmolog.music.Note;
import org.harmolog.music.Piece;
import org.harmolog.music.Style;
import org.harmolog.prolog.Prolog;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Indicator;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Var;
import org.harmolog.theory.KeyCode;
import org.harmolog.theory.MusicTerms;
import org.harmolog.theory.RomanTextFigures;
import org.harmolog.theory.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * Asks {@code prolog/numerals.pl} what chords are called and which cadences they make. Each
 * question is moved to C, and asked once.
 */
final class ChordNaming {
  private static final Term NONE = new Atom("none");
  private static final Term PLAIN = new Atom("plain");
  private static final int MOST_REMEMBERED = 200_000;

  /** What holds of a chord in a mode, whatever follows it. */
  private record Alone(boolean diatonic, boolean dependsOnNext, String primaryFunction) {}

  private record InMode(Chord chord, Mode mode) {}

  private record Question(InMode own, @Nullable Chord next, Term nextRole) {}

  private record Answer(ChordLabel.Name name, Term role) {}

  private final Prolog prolog;
  private final Term style;
  private final Map<InMode, Alone> alone = new HashMap<>();
  private final Map<Question, Answer> answers = new HashMap<>();
  private final Map<List<InMode>, String> cadences = new HashMap<>();

  ChordNaming(Prolog prolog, Style style) {
    this.prolog = prolog;
    this.style = new Atom(style.toString());
  }

  /**
   * A label for each of a piece's chords at these indexes, with no cadence yet. Names depend on
   * what follows, so they are found from the end.
   */
  List<ChordLabel> labels(Piece piece, int[] at) {
    if (answers.size() + cadences.size() > MOST_REMEMBERED) {
      answers.clear();
      cadences.clear();
    }
    ChordLabel[] labels = new ChordLabel[at.length];
    Term[] roles = new Term[at.length];
    for (int i = at.length - 1, next = at.length; i >= 0; i--) {
      Chord chord = piece.chord(at[i]);
      Key key = piece.localKey(at[i]);
      if (i + 1 < at.length
          && piece.chord(at[i + 1]).root().pitchClass() != chord.root().pitchClass()) {
        next = i + 1;
      }
      InMode own = inC(chord, key);
      Question question = new Question(own, null, PLAIN);
      if (next < at.length && alone(own).dependsOnNext) {
        question =
            new Question(
                own,
                inC(labels[next].chord(), key).chord,
                labels[next].key().equals(key) ? roles[next] : PLAIN);
      }
      Answer answer = answers.computeIfAbsent(question, this::ask);
      labels[i] = new ChordLabel(at[i], chord, key, answer.name, "");
      roles[i] = answer.role;
    }
    return List.of(labels);
  }

  /** The numeral with its figures that a chord has in a key, if it belongs to that key's scale. */
  Optional<String> diatonicNumeral(Chord chord, Key key) {
    InMode own = inC(chord, key);
    return alone(own).diatonic
        ? Optional.of(
            answers.computeIfAbsent(new Question(own, null, PLAIN), this::ask).name.figured())
        : Optional.empty();
  }

  /** The kind of cadence that the last chords of a phrase make in a key, or the empty string. */
  String cadence(List<Chord> chords, Key key) {
    return cadences.computeIfAbsent(
        chords.stream().map(chord -> inC(chord, key)).toList(),
        moved -> {
          Var kind = new Var();
          return prolog
              .first(
                  kind,
                  Struct.of(
                      "closing",
                      style,
                      Lists.of(moved.stream().map(ChordNaming::term).toList()),
                      kind))
              .map(Expect::text)
              .orElse("");
        });
  }

  private static InMode inC(Chord chord, Key key) {
    return new InMode(chord.transposed(key.tonic().upTo(Note.C)), key.mode());
  }

  private static Term term(InMode own) {
    return MusicTerms.chord(own.chord, new Key(Note.C, own.mode));
  }

  private Alone alone(InMode own) {
    return alone.computeIfAbsent(
        own,
        fresh -> {
          Term chord = term(fresh);
          Var function = new Var();
          return new Alone(
              prolog.holds(Struct.of("diatonic", chord)),
              prolog.holds(Struct.of("depends_on_next", chord)),
              prolog
                  .first(function, Struct.of("primary_function", chord, function))
                  .map(Expect::text)
                  .orElse(""));
        });
  }

  private Answer ask(Question question) {
    InMode own = question.own;
    Term next = question.next == null ? NONE : term(new InMode(question.next, own.mode));
    Var unknown = new Var();
    Term name =
        prolog
            .first(
                unknown,
                Struct.of("chord_name", style, term(own), next, question.nextRole, unknown))
            .orElseThrow();
    Term role = name.arg(3);
    String primary = alone(own).primaryFunction;
    String function =
        switch (Indicator.of(role).name()) {
          case "applied" -> Reading.PREPARATION;
          case "six_four" -> "dominant";
          case "named" -> "subdominant";
          default -> primary.equals("tonic") ? primary : "";
        };
    String[] romanText = {""};
    Supplier<String> once =
        () -> {
          romanText[0] = romanText[0].isEmpty() ? romanText(own, name) : romanText[0];
          return romanText[0];
        };
    return new Answer(
        new ChordLabel.Name(
            Expect.text(name.arg(1)), Expect.text(name.arg(2)), once, function, primary),
        role);
  }

  /** RomanText has only major and minor keys, and counts from their own scales. */
  private static String romanText(InMode own, Term name) {
    Term role = name.arg(3);
    Key key = KeyCode.majorOrMinor(new Key(Note.C, own.mode));
    if (role.is("named", 0)) {
      // The usual name stands for the usual bass.
      String usual = Expect.text(name.arg(2));
      return usual.equals("N6")
          ? usual
          : RomanTextFigures.augmentedSixth(own.chord, key).orElse(usual);
    }
    if (own.chord.tones().contains(new Interval(3, -2))) {
      Optional<String> applied = RomanTextFigures.augmentedSixth(own.chord, key);
      if (applied.isPresent()) {
        return applied.get();
      }
    }
    if (!role.is("applied", 2)) {
      return RomanTextFigures.figure(
          rootedOn(Note.C.plus(MusicTerms.toInterval(name.arg(0))), own.chord), key);
    }
    Key target =
        new Key(
            Note.C.plus(MusicTerms.toInterval(role.arg(0))),
            role.arg(1).is("minor", 0) ? Mode.MINOR : Mode.MAJOR);
    Chord goal = Chord.parse(target.tonic() + (target.mode() == Mode.MINOR ? "m" : ""));
    Note root = Spelling.from(target.tonic().fifths() - 1, own.chord.root().pitchClass());
    return RomanTextFigures.figure(rootedOn(root, own.chord), target)
        + "/"
        + RomanTextFigures.figure(goal, key);
  }

  private static Chord rootedOn(Note root, Chord chord) {
    return chord.transposed(chord.root().upTo(root));
  }
}
