package org.harmolog.knowledge;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.harmolog.explain.Claim;
import org.harmolog.io.Bundled;
import org.harmolog.music.Note;
import org.harmolog.music.Passage;
import org.harmolog.pattern.table.EncodedChanges;
import org.harmolog.prolog.Prolog;
import org.harmolog.prolog.runtime.Layer;
import org.harmolog.prolog.runtime.Program;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Indicator;
import org.harmolog.prolog.term.Int;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.TermWriter;
import org.harmolog.prolog.term.Terms;
import org.harmolog.prolog.term.Text;
import org.harmolog.prolog.term.Var;
import org.harmolog.theory.MusicTerms;
import org.harmolog.theory.NoteWords;
import org.harmolog.theory.Numerals;
import org.jspecify.annotations.Nullable;

/**
 * Turns the steps that {@code prolog/proofs.pl} gives for one proof into claims, with their chords
 * and bars.
 */
public final class ProofSteps {
  private static final int ITEMS_SHOWN = 6;
  private static final int DEEPEST = 200;

  private final KnowledgeBase base;
  private final Numerals numerals;
  private final TermWriter writer;

  /** The changes of each piece that the proof has named, the latest first. */
  private final Deque<Map.Entry<Integer, List<Term>>> pieces = new ArrayDeque<>();

  public ProofSteps(KnowledgeBase base) {
    this.base = base;
    this.numerals = base.numerals();
    this.writer = base.prolog().printer().spacingArguments().portraying(this::shortened);
  }

  /** Tells the meta-interpreter how to treat a goal. */
  static void install(KnowledgeBase base) {
    base.prolog().addToLibrary("prolog/proofs.pl", () -> Bundled.text("prolog/proofs.pl").text());
    base.prolog()
        .define(
            "$note_name",
            2,
            args ->
                List.of(
                        List.of(
                            args.get(0),
                            new Atom(
                                Note.ofPitchClass((int) Expect.integer(args.get(0))).toString())))
                    .iterator());
    base.prolog()
        .define(
            "$goal_kind",
            2,
            args -> List.of(List.of(args.get(0), kind(base, args.get(0)))).iterator());
  }

  private static Term kind(KnowledgeBase base, Term goal) {
    Prolog prolog = base.prolog();
    Indicator predicate = Indicator.of(goal);
    prolog.autoload(goal);
    Program.Definition definition = prolog.program().definitions().get(predicate);
    if (isNoteWord(prolog, predicate) && !prolog.isDynamic(predicate)) {
      return noteWordKind(prolog, predicate);
    }
    if (definition == null) {
      if (prolog.isDynamic(predicate)) {
        return new Atom("clauses");
      }
      return new Atom(base.isFact(predicate) ? "fact" : "library");
    }
    boolean own = definition.layer() == Layer.USER;
    if (!definition.sentences().stream().allMatch(rule -> rule.term().is("-->", 2))) {
      return new Atom(own ? "clauses" : "fact");
    }
    boolean isStep =
        !own
            && definition.sentences().stream()
                .map(rule -> rule.term().arg(1))
                .anyMatch(
                    body ->
                        body.is("\\+", 1)
                            || Lists.conjuncts(body).stream().anyMatch(Lists::isCons));
    return isStep ? new Atom("step") : Struct.of("rules", new Atom(own ? "user" : "vocabulary"));
  }

  private static boolean isNoteWord(Prolog prolog, Indicator predicate) {
    return prolog.program().definition(predicate).filter(NoteWords::owns).isPresent();
  }

  /** A predicate about notes is followed down to its facts, and a schema to its stages. */
  private static Term noteWordKind(Prolog prolog, Indicator predicate) {
    Program.Definition definition = prolog.program().definition(predicate).orElseThrow();
    if (!definition.sentences().get(0).term().is("-->", 2)) {
      return new Atom(
          predicate.name().endsWith("_")
              ? "library"
              : definition.source().endsWith("galant.pl") ? "fact" : "clauses");
    }
    return definition.source().endsWith("galant.pl")
        ? Struct.of("rules", new Atom("vocabulary"))
        : new Atom("step");
  }

  private Optional<String> shortened(Term term) {
    if (term instanceof Var) {
      return Optional.of("_");
    }

    List<Term> items = Lists.isCons(term) && Lists.isList(term) ? Lists.items(term) : List.of();
    return items.size() <= ITEMS_SHOWN
        ? Optional.empty()
        : Optional.of(
            items.stream()
                .limit(ITEMS_SHOWN)
                .map(writer::write)
                .collect(joining(", ", "[", ", ...]")));
  }

  public List<Claim> of(Term steps) {
    return of(steps, 0);
  }

  private List<Claim> of(Term steps, int depth) {
    if (depth == DEEPEST && Lists.isCons(steps)) {
      return List.of(Claim.of("...", "the proof goes deeper", 0));
    }
    List<Claim> claims = new ArrayList<>();
    for (Term step : Lists.items(steps)) {
      Term goal = step.arg(1);
      boolean emptyGap =
          goal.is("phrase", 3) && goal.arg(0).is("gap", 0) && goal.arg(1).equals(goal.arg(2));
      if (!emptyGap) {
        claims.add(claim(goal, step.arg(0).equals(Atom.TRUE), step.arg(2), depth));
      }
    }
    return claims;
  }

  private Claim claim(Term goal, boolean holds, Term steps, int depth) {
    if (goal.is("chords", 2)
        || goal.is("voiced_chords", 2)
        || goal.is("contains", 2)
        || goal.is("match", 4)) {
      pieceOf(goal)
          .ifPresent(
              piece -> pieces.push(Map.entry(piece, Lists.items(changesSeenBy(goal, piece)))));
    }
    List<Claim> parts = of(steps, depth + 1);
    if (!goal.is("phrase", 3)) {
      String text = writer.write(base.isFact(Indicator.of(goal)) ? withStrings(goal) : goal);
      String title =
          goal.is("title", 2) || !base.isFact(Indicator.of(goal))
              ? ""
              : pieceOf(goal).map(piece -> base.corpus().piece(piece).title()).orElse("");
      String notes =
          isAboutNotes(goal)
              ? pieceOf(goal)
                  .map(piece -> NoteRemarks.of(goal, base.corpus().piece(piece)))
                  .orElse("")
              : "";
      return new Claim(
          text,
          text,
          holds,
          chordOf(goal).stream().toList(),
          notes.isEmpty() ? title : notes,
          0,
          parts);
    }
    String source = writer.write(goal.arg(0));
    String notation = Terms.isGround(goal.arg(0)) ? notation(goal.arg(0)) : "{";
    if (parts.size() == 1 && parts.get(0).rule().equals(notation)) {
      return parts.get(0);
    }
    boolean stopper = !holds && parts.isEmpty();
    List<Passage> place =
        holds || stopper
            ? passage(goal.arg(1), holds ? goal.arg(2) : null).stream().toList()
            : List.of();
    String remark = stopper ? obstacle(goal.arg(1)) : "";
    if (parts.isEmpty() && !place.isEmpty() && NoteWords.areUsed(base.prolog(), goal.arg(0))) {
      remark = NoteRemarks.of(goal.arg(0), place.get(0));
    }
    return new Claim(
        notation.startsWith("{") ? source : notation, source, holds, place, remark, 0, parts);
  }

  private boolean isAboutNotes(Term goal) {
    Indicator predicate = Indicator.of(goal);
    return isNoteWord(base.prolog(), predicate)
        || (base.noteFacts().containsKey(predicate)
            && !base.prolog().program().definitions().containsKey(predicate));
  }

  private static Term withStrings(Term goal) {
    return Struct.of(
        Indicator.of(goal).name(),
        goal.args().stream()
            .map(
                arg ->
                    Lists.isCons(arg) && arg.arg(0) instanceof Int
                        ? Expect.spelled(arg).<Term>map(Text::new).orElse(arg)
                        : arg)
            .toList());
  }

  /** A step that counts from another tonic than the home key's says so. */
  private String notation(Term step) {
    Var text = new Var();
    return base.prolog()
        .first(text, Struct.of("moved_step_text_", step, text))
        .map(Expect::text)
        .orElseGet(() -> numerals.of(step));
  }

  private String obstacle(Term chords) {
    if (chords.equals(Atom.NIL)) {
      return "the piece ends here";
    }
    return Lists.isCons(chords) && chords.arg(0).is("chord", MusicTerms.CHORD_ARITY)
        ? "this chord is " + numerals.inItsKey(chords.arg(0))
        : "";
  }

  private Optional<Integer> pieceOf(Term goal) {
    boolean takesPiece =
        goal instanceof Struct struct
            && !Set.of("chord_symbol", "section_kind").contains(struct.name);
    return takesPiece
        ? base.numbers().index(goal.arg(0)).stream().boxed().findAny()
        : Optional.empty();
  }

  /** The chord that a fact such as {@code chord/3} speaks of. */
  private Optional<Passage> chordOf(Term goal) {
    if ((goal.is("chord", 3)
            || goal.is("position", 4)
            || (isAboutNotes(goal) && (goal.is("annotation", 4) || goal.is("sounding", 3))))
        && goal.arg(1) instanceof Int index) {
      return pieceOf(goal)
          .map(base.corpus()::piece)
          .filter(piece -> index.value >= 1 && index.value <= piece.size())
          .map(piece -> new Passage(piece, (int) index.value - 1, (int) index.value - 1));
    }
    return Optional.empty();
  }

  /**
   * The chords between two tails of a piece's changes. With no second, or none consumed, the next
   * chord.
   */
  private Optional<Passage> passage(Term chords, @Nullable Term rest) {
    if (!Lists.isCons(chords) || !Lists.isList(chords)) {
      return Optional.empty();
    }
    List<Term> tail = Lists.items(chords);
    int length =
        rest != null && Lists.isList(rest)
            ? Math.max(1, tail.size() - Lists.items(rest).size())
            : 1;
    for (Map.Entry<Integer, List<Term>> piece : pieces) {
      int start = piece.getValue().size() - tail.size();
      if (start >= 0 && piece.getValue().subList(start, start + tail.size()).equals(tail)) {
        return Optional.of(base.symbols().passage(piece.getKey(), start, start + length));
      }
    }
    return Optional.empty();
  }

  private Term changesSeenBy(Term goal, int piece) {
    if (goal.is("voiced_chords", 2)) {
      return EncodedChanges.described(base.corpus().piece(piece));
    }
    return (goal.is("chords", 2)
            ? base.symbols()
            : base.patterns().changesFor(PatternFacts.bodyOf(goal.arg(1))))
        .changesOf(piece, 0);
  }
}
