package org.harmolog.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.harmolog.grammar.ChordLabel;
import org.harmolog.grammar.Ending;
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
import org.harmolog.prolog.term.Int;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Var;
import org.harmolog.theory.KeyCode;
import org.harmolog.theory.MusicTerms;
import org.harmolog.theory.RomanTextFigures;
import org.harmolog.theory.Spelling;
import org.harmolog.tonal.feature.ChordKinds;
import org.jspecify.annotations.Nullable;

/**
 * Asks {@code prolog/numerals.pl} what chords are called. Each question is moved to C, and asked
 * once.
 */
final class ChordNaming {
  private static final Term NONE = new Atom("none");
  private static final Term PLAIN = new Atom("plain");
  private static final int MOST_REMEMBERED = 200_000;

  /** What holds of a chord in a mode, whatever its neighbours. */
  private record Alone(boolean diatonic, boolean dependsOnBefore) {}

  private record InMode(Chord chord, Mode mode) {}

  /** A later chord as it is heard, with its role if it is in the same key. */
  private record Later(@Nullable Chord chord, Term role) {
    static final Later NOTHING = new Later(null, PLAIN);
  }

  private record Question(
      InMode own, @Nullable Chord before, Later after, Later next, boolean restsOnSevenths) {}

  private final Prolog prolog;
  private final Style style;
  private final Map<InMode, Alone> alone = new HashMap<>();
  private final Map<Question, ChordLabel.Name> answers = new HashMap<>();

  ChordNaming(Prolog prolog, Style style) {
    this.prolog = prolog;
    this.style = style;
  }

  /**
   * A label for each of a piece's chords at these indexes, with no cadence yet. Names depend on
   * what follows, so they are found from the end.
   */
  List<ChordLabel> labels(Piece piece, int[] at) {
    if (answers.size() > MOST_REMEMBERED) {
      answers.clear();
    }
    ChordLabel[] labels = new ChordLabel[at.length];
    boolean sevenths = restsOnSevenths(piece, at);
    int after = at.length;
    int beyond = at.length;
    for (int i = at.length - 1; i >= 0; i--) {
      Chord chord = piece.chord(at[i]);
      Key key = piece.localKey(at[i]);
      if (i + 1 < at.length
          && piece.chord(at[i + 1]).equals(chord)
          && labels[i + 1].key().equals(key)) {
        labels[i] = new ChordLabel(at[i], chord, key, labels[i + 1].name(), Ending.NONE);
        after = i;
        continue;
      }
      InMode own = inC(chord, key);
      int next = after < at.length && sameRoot(chord, labels[after].heard()) ? beyond : after;
      Question question =
          new Question(
              own,
              alone(own).dependsOnBefore ? before(piece, at, i) : null,
              later(labels, after, key),
              later(labels, next, key),
              sevenths);
      labels[i] =
          new ChordLabel(
              at[i], chord, key, answers.computeIfAbsent(question, this::ask), Ending.NONE);
      if (after < at.length && !sameRoot(labels[i].heard(), labels[after].heard())) {
        beyond = after;
      }
      after = i;
    }
    return List.of(labels);
  }

  private static boolean sameRoot(Chord first, Chord second) {
    return first.root().pitchClass() == second.root().pitchClass();
  }

  /** The last other chord before a place, moved as that place's key is to C. */
  private static @Nullable Chord before(Piece piece, int[] at, int place) {
    for (int i = place - 1; i >= 0; i--) {
      if (!piece.chord(at[i]).equals(piece.chord(at[place]))) {
        return inC(piece.chord(at[i]), piece.localKey(at[place])).chord;
      }
    }
    return null;
  }

  private static Later later(ChordLabel[] labels, int place, Key key) {
    if (place == labels.length) {
      return Later.NOTHING;
    }
    ChordLabel.Hearing hearing = labels[place].name().hearing();
    return labels[place].key().equals(key)
        ? new Later(hearing.chord(), hearing.role())
        : new Later(inC(labels[place].heard(), key).chord, PLAIN);
  }

  private boolean restsOnSevenths(Piece piece, int[] at) {
    int sevenths = 0;
    int others = 0;
    for (int index : at) {
      Chord chord = piece.chord(index);
      if (chord.root().pitchClass() == piece.localKey(index).tonic().pitchClass()) {
        boolean seventh = ChordKinds.of(chord).chordClass() == ChordKinds.DOMINANT;
        sevenths += seventh ? 1 : 0;
        others += seventh ? 0 : 1;
      }
    }
    return prolog.holds(
        Struct.of(
            "rests_on_sevenths", new Atom(style.toString()), Int.of(sevenths), Int.of(others)));
  }

  /** The numeral with its figures that a chord has in a key, if it belongs to that key's scale. */
  Optional<String> diatonicNumeral(Chord chord, Key key) {
    InMode own = inC(chord, key);
    Question question = new Question(own, null, Later.NOTHING, Later.NOTHING, false);
    return alone(own).diatonic
        ? Optional.of(answers.computeIfAbsent(question, this::ask).figured())
        : Optional.empty();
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
        fresh ->
            new Alone(
                prolog.holds(Struct.of("diatonic", term(fresh))),
                prolog.holds(Struct.of("depends_on_before", term(fresh)))));
  }

  private ChordLabel.Name ask(Question question) {
    Mode mode = question.own.mode;
    Term around =
        Struct.of(
            "around",
            term(question.before, mode),
            Struct.of("-", term(question.after.chord, mode), question.after.role),
            Struct.of("-", term(question.next.chord, mode), question.next.role),
            new Atom(question.restsOnSevenths ? "seventh" : "triad"));
    Var unknown = new Var();
    Term goal =
        Struct.of("chord_name", new Atom(style.toString()), term(question.own), around, unknown);
    Term name = prolog.first(unknown, goal).orElseThrow();
    Chord heard =
        name.arg(0).equals(goal.arg(1))
            ? question.own.chord
            : MusicTerms.toChord(name.arg(0)).orElseThrow();
    ChordLabel.Hearing hearing =
        new ChordLabel.Hearing(
            style,
            heard,
            name.arg(4),
            Lists.items(name.arg(5)).stream().map(Expect::text).toList());
    String figured = Expect.text(name.arg(3));
    String[] romanText = {""};
    Supplier<String> once =
        () -> {
          if (romanText[0].isEmpty()) {
            romanText[0] = romanText(new InMode(heard, mode), name.arg(1), figured, hearing.role());
          }
          return romanText[0];
        };
    return new ChordLabel.Name(
        Expect.text(name.arg(2)),
        figured,
        once,
        Expect.text(name.arg(6)),
        Expect.text(name.arg(7)),
        hearing);
  }

  private static Term term(@Nullable Chord chord, Mode mode) {
    return chord == null ? NONE : term(new InMode(chord, mode));
  }

  /**
   * RomanText has only major and minor keys, and counts from their own scales. It has no word for a
   * tritone substitute, which is written on its own degree.
   */
  private static String romanText(InMode own, Term degree, String usual, Term role) {
    Key key = KeyCode.majorOrMinor(new Key(Note.C, own.mode));
    if (role.is("named", 0)) {
      // The usual name stands for the usual bass.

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
    if (!role.is("applied", 3) || role.arg(0).is("sub", 1)) {
      return RomanTextFigures.figure(
          rootedOn(Note.C.plus(MusicTerms.toInterval(degree)), own.chord), key);
    }
    Key target =
        new Key(
            Note.C.plus(MusicTerms.toInterval(role.arg(1))),
            role.arg(2).is("minor", 0) ? Mode.MINOR : Mode.MAJOR);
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
