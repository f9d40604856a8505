package org.harmolog.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import org.harmolog.grammar.ChordLabel;
import org.harmolog.grammar.Ending;
import org.harmolog.grammar.Reading;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.knowledge.PassageTests;
import org.harmolog.learn.classify.PassageClassifier;
import org.harmolog.learn.data.TrainingSet;
import org.harmolog.learn.model.Model;
import org.harmolog.music.Corpus;
import org.harmolog.music.Event;
import org.harmolog.music.Piece;
import org.harmolog.music.Place;
import org.harmolog.music.Style;
import org.harmolog.music.Texture;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Int;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Real;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Var;
import org.harmolog.theory.MusicTerms;
import org.harmolog.tonal.feature.Changes;

/**
 * Runs the learned rules on a piece, and asks {@code prolog/cadences.pl} which cadences it has. It
 * serves one thread.
 */
final class CadenceFinder {
  /** A smaller chance is of no account, even when it is added to another. */
  private static final double FAINT = 0.02;

  private final KnowledgeBase base;
  private final CadenceRules rules;
  private final Term style;

  /** The knowledge base must be one whose corpus nothing else needs. */
  CadenceFinder(KnowledgeBase base, CadenceRules rules, Style style) {
    this.base = base;
    this.rules = rules;
    this.style = new Atom(style.toString());
  }

  /** The same labels, with the cadence that arrives on each. */
  List<ChordLabel> marked(Piece piece, List<ChordLabel> labels) {
    int[] changes = piece.changes();
    int[] places =
        IntStream.range(0, labels.size())
            .filter(place -> Arrays.binarySearch(changes, labels.get(place).index()) >= 0)
            .toArray();
    if (places.length < 2) {
      return labels;
    }
    List<ChordLabel> own = IntStream.of(places).mapToObj(labels::get).toList();
    use(piece);
    List<Term> chords = described(piece, own);
    Term form = ask(unknown -> Struct.of("phrased_as", style, Lists.of(chords), unknown));
    List<Model> models = modelsFor(piece, form);
    for (Model model : models) {
      addChances(model, own, chords);
    }
    List<ChordLabel> marked = new ArrayList<>(labels);
    for (Term cadence :
        Lists.items(
            ask(unknown -> Struct.of("cadences", style, form, Lists.of(chords), unknown)))) {
      int place = places[Expect.count(cadence.arg(1))];
      Term why = cadence.arg(4);
      marked.set(
          place,
          labels
              .get(place)
              .with(
                  new Ending(
                      Expect.text(cadence.arg(2)),
                      Expect.text(cadence.arg(3)),
                      words(
                          piece,
                          cadence,
                          labels.get(place),
                          chords.get(Expect.count(cadence.arg(1)))),
                      place + 1 - places[Expect.count(cadence.arg(0))],
                      () ->
                          why.is("learned", 2)
                              ? quoted(
                                  piece,
                                  models,
                                  Expect.text(why.arg(0)),
                                  own.get(Expect.count(why.arg(1))))
                              : Expect.text(
                                  ask(unknown -> Struct.of("cadence_reason", why, unknown))))));
    }
    return marked;
  }

  private String words(Piece piece, Term cadence, ChordLabel arrival, Term chord) {
    String name =
        Expect.text(
            ask(unknown -> Struct.of("cadence_words", cadence.arg(2), cadence.arg(3), unknown)));
    if (base.prolog().holds(Struct.of("in_passing_key", cadence.arg(2), chord))) {
      return name + " on " + arrival.chord();
    }
    return arrival.key().equals(piece.key()) ? name : name + " in " + arrival.key();
  }

  /** The piece keeps its keys, whoever settled them. */
  private void use(Piece piece) {
    List<Event> events = new ArrayList<>();
    for (int index = 0; index < piece.size(); index++) {
      Place place = piece.place(index);
      events.add(
          new Event(
              piece.chord(index),
              new Place(place.position(), place.time(), piece.localKey(index), place.section())));
    }
    base.use(new Corpus(piece.title(), List.of(piece.withEvents(events).withMarks(List.of()))));
  }

  private Term ask(Function<Term, Term> goal) {
    Var unknown = new Var();
    return base.prolog().first(unknown, goal.apply(unknown)).orElseThrow();
  }

  private List<Term> described(Piece piece, List<ChordLabel> labels) {
    List<Term> all = Lists.items(base.symbols().withForm().changesOf(0, 0));
    int[] starts = piece.changes();
    Changes changes = new Changes(piece, labels.stream().mapToInt(ChordLabel::index).toArray());
    List<Term> chords = new ArrayList<>();
    double time = 0;
    for (ChordLabel label : labels) {
      List<Term> parts =
          new ArrayList<>(all.get(Arrays.binarySearch(starts, label.index())).args());
      Collections.copy(parts, MusicTerms.chord(label.heard()).args().subList(0, 3));
      double end = time + changes.bars(chords.size());
      Term chord = Struct.of("chord", parts);
      chord =
          saying(
              chord,
              new Atom("applied"),
              new Atom(String.valueOf(label.name().function().equals(Reading.PREPARATION))));
      chord = saying(chord, new Atom("bars"), Struct.of("-", new Real(time), new Real(end)));
      chords.add(saying(chord, new Atom("number"), Int.of(chords.size())));
      time = end;
    }
    return chords;
  }

  /** A chord of which {@code chord_voices_/3} says one thing more. */
  private static Term saying(Term chord, Term name, Term value) {
    List<Term> parts = new ArrayList<>(chord.args());
    List<Term> timing = new ArrayList<>(parts.get(parts.size() - 1).args());
    timing.add(Lists.cons(Struct.of("-", name, value), timing.remove(timing.size() - 1)));
    parts.set(parts.size() - 1, Struct.of("at", timing));
    return Struct.of("chord", parts);
  }

  private List<Model> modelsFor(Piece piece, Term form) {
    boolean withBass = piece.texture().filter(CadenceFinder::hasBass).isPresent();
    Var set = new Var();
    return base
        .prolog()
        .findAll(
            set,
            Struct.of(
                "learned_for",
                form,
                new Atom(withBass ? CadenceRules.NOTES : CadenceRules.CHORDS),
                set))
        .stream()
        .map(name -> rules.of(Expect.text(name)))
        .toList();
  }

  /**
   * A lead sheet may have a stray second voice, so there must be a bass note for every other chord.
   */
  private static boolean hasBass(Texture texture) {
    return 2 * IntStream.range(0, texture.notes().size()).filter(texture::isBass).count()
        > texture.chordAt(Double.MAX_VALUE);
  }

  private void addChances(Model model, List<ChordLabel> labels, List<Term> chords) {
    PassageClassifier classifier = new PassageClassifier(base, model);
    for (int at = 0; at < labels.size(); at++) {
      for (Map.Entry<String, Double> chance :
          classifier.probabilities(example(labels.get(at))).entrySet()) {
        if (chance.getValue() >= FAINT) {
          chords.set(
              at,
              saying(
                  chords.get(at),
                  Struct.of("chance", new Atom(chance.getKey())),
                  new Real(chance.getValue())));
        }
      }
    }
  }

  private TrainingSet.Example example(ChordLabel label) {
    return new TrainingSet.Example(
        PassageTests.term(base.numbers().term(0), label.index(), label.index()), 0, "");
  }

  /** The weightiest of the rules that hold of a chord and speak for a class. */
  private String quoted(Piece piece, List<Model> models, String label, ChordLabel chord) {
    use(piece);
    Model model =
        models.stream().filter(own -> own.classes().contains(label)).findFirst().orElseThrow();
    return new PassageClassifier(base, model)
        .chiefReason(example(chord), label)
        .map(
            rule ->
                rule.rule()
                        .replaceFirst(
                            "^the chord (?!before)", Matcher.quoteReplacement(chord.chord() + " "))
                    + ", as a learned rule has it")
        .orElse("the learned rules together speak for it");
  }
}
