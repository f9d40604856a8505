package org.harmolog.concept;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.error.Steps;
import org.harmolog.io.CsvWriter;
import org.harmolog.io.InputException;
import org.harmolog.io.Problem;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.marks.MarkTable;
import org.harmolog.music.Mark;
import org.harmolog.music.Passage;
import org.harmolog.research.Concept;
import org.harmolog.search.Findings;
import org.harmolog.search.ProgressionSearch;
import org.harmolog.select.PieceNames;

/**
 * Offers the simplest patterns that match in every passage marked yes and in none marked no. A
 * match lies within its passage, but for one chord of context on either side. Unmarked passages
 * count only in how narrow a pattern is.
 */
public final class ConceptLearner {
  private static final int OFFERED = 5;

  /** A longer passage is rather the place of a pattern than the pattern itself. */
  private static final int FEW_CHORDS = 4;

  private static final int MOST_COMPARED = 400;

  /** Patterns are compared on the marked pieces and about so many changes of the others. */
  private static final int MOST_CHANGES = 150_000;

  /** A pattern may come first if it is within so many bits of the likeliest. */
  private static final double PLAUSIBLE_BITS = 2;

  /** Two patterns do not really differ if they share this much of their matches. */
  private static final double ALIKE = 0.8;

  /** So many patterns for most of the examples are each tried with a second for the rest. */
  private static final int FIRST_HALVES = 4;

  private final KnowledgeBase base;
  private final Verdicts verdicts;
  private final Strip corpus;
  private final Strip yes;
  private final Strip no;
  private final Map<Word, Integer> words;
  private final int shortest;

  private ConceptLearner(KnowledgeBase base, Verdicts verdicts) {
    this.base = base;
    this.verdicts = verdicts;
    corpus = Strip.ofPieces(base, sample());
    yes = corpus.of(verdicts.yes);
    no = corpus.of(verdicts.no);
    words = Word.around(base, verdicts.yes);
    shortest = verdicts.yes.stream().mapToInt(Verdicts.Marked::length).min().orElseThrow();
  }

  /** Learns from the marks of the corpus. {@code names} names the piece of the row to fill in. */
  public static Concept learn(
      KnowledgeBase base, Verdicts verdicts, PieceNames names, Consumer<Problem> warnings) {
    String corpus = base.corpus().name();
    if (verdicts.yes.isEmpty()) {
      throw new InputException(
          corpus,
          0,
          "no passage has the mark '"
              + verdicts.name
              + "' with the value yes; patterns need one at least");
    }
    if (!verdicts.undecided.isEmpty()) {
      warnings.accept(
          new Problem(
              corpus,
              0,
              place(verdicts.undecided.get(0).passage())
                  + " is marked neither yes nor no; passages left out for that reason: "
                  + verdicts.undecided.size()));
    }
    Steps.note("describing the marked passages");
    return base.quietly(() -> new ConceptLearner(base, verdicts).concept(names));
  }

  private static String place(Passage passage) {
    return passage.piece().title() + ", " + passage.where();
  }

  private int[] sample() {
    int pieces = base.corpus().size();
    long changes =
        IntStream.range(0, pieces).mapToLong(piece -> base.symbols().of(piece).length).sum();
    long every = changes / MOST_CHANGES + 1;
    Set<Integer> marked = verdicts.all().map(Verdicts.Marked::piece).collect(Collectors.toSet());
    return IntStream.range(0, pieces)
        .filter(piece -> piece % every == 0 || marked.contains(piece))
        .toArray();
  }

  private Concept concept(PieceNames names) {
    List<Guess> guesses = guesses();
    List<Guess> offered = offered(guesses);
    List<Guess> rivals =
        guesses.stream()
            .filter(guess -> guess.errors() <= offered.get(offered.size() - 1).errors())
            .sorted(Comparator.comparingDouble(Guess::cautiousBits))
            .toList();
    List<Concept.Candidate> candidates =
        offered.stream()
            .map(this::candidate)
            .sorted(
                Comparator.<Concept.Candidate>comparingInt(
                        own -> own.missed().size() + own.intruding().size())
                    .thenComparingInt(Concept.Candidate::size)
                    .thenComparingInt(Concept.Candidate::matches))
            .toList();
    ConceptFile file = new ConceptFile(base, verdicts, candidates.get(0));
    return new Concept(
        verdicts.name,
        passages(verdicts.yes, own -> true),
        passages(verdicts.no, own -> true),
        candidates,
        NextPassage.of(base, corpus, rivals, offered, verdicts)
            .map(next -> question(next, offered, names)),
        file.word(),
        file.text());
  }

  private List<ShapeSearch.Found> search(
      List<Verdicts.Marked> examples, int needed, Predicate<Word> allowed) {
    List<Word> usable =
        words.keySet().stream()
            .filter(word -> words.getOrDefault(word, 0) >= needed && allowed.test(word))
            .toList();
    return new ShapeSearch(corpus, examples, no, usable, needed).run();
  }

  /** Those that fit, or else choices of two and the nearest; the best first. */
  private List<Guess> guesses() {
    int examples = verdicts.yes.size();
    List<ShapeSearch.Found> whole = new ArrayList<>(search(verdicts.yes, examples, word -> true));
    // Numerals are so much narrower that they would fill the beam.
    Set<Shape> known = whole.stream().map(ShapeSearch.Found::shape).collect(Collectors.toSet());
    search(verdicts.yes, examples, word -> word.key() == Word.From.NONE).stream()
        .filter(found -> !known.contains(found.shape()))
        .forEach(whole::add);
    List<Guess> guesses =
        new ArrayList<>(
            whole.stream().filter(found -> found.errors() == 0).map(Guess::of).toList());
    if (guesses.isEmpty()) {
      List<ShapeSearch.Found> parts =
          examples == 1 ? whole : search(verdicts.yes, (examples + 1) / 2, word -> true);
      Set<BitSet> rests = new HashSet<>();
      parts.stream()
          .filter(part -> part.intruding() == 0 && !part.missed().isEmpty())
          .filter(part -> rests.add(part.missed()))
          .limit(FIRST_HALVES)
          .forEach(part -> guesses.addAll(choices(part)));
      Stream.concat(whole.stream(), parts.stream()).map(Guess::of).forEach(guesses::add);
    }
    guesses.sort(Comparator.comparingInt(Guess::errors).thenComparingDouble(Guess::bits));
    return guesses;
  }

  private List<Guess> choices(ShapeSearch.Found part) {
    List<Verdicts.Marked> rest = part.missed().stream().mapToObj(verdicts.yes::get).toList();
    return search(rest, rest.size(), word -> word.key().goesWith(part.shape().key())).stream()
        .filter(other -> other.errors() == 0)
        .limit(2L * OFFERED)
        .map(
            other -> {
              int matches = part.matches() + other.matches();
              double bits =
                  part.shape().bits()
                      + other.shape().bits()
                      + ShapeSearch.pickingBits(
                          verdicts.yes.size(), (double) matches / corpus.size());
              return new Guess(List.of(part.shape(), other.shape()), bits, matches, 0);
            })
        .toList();
  }

  /**
   * The first is the simplest of those that are plausible. A still simpler one may fit, but it
   * matches so much that the examples would be a coincidence. One example cannot show which of its
   * chords matter, so the first then names those that were pointed at.
   */
  private List<Guess> offered(List<Guess> guesses) {
    Guess likeliest = guesses.get(0);
    Comparator<Guess> simpler =
        Comparator.comparingInt(Guess::errors)
            .thenComparingInt(guess -> guess.size(shortest))
            .thenComparingInt(Guess::matches);
    Guess first =
        verdicts.yes.size() == 1 && shortest <= FEW_CHORDS
            ? Collections.min(
                guesses,
                Comparator.comparingInt(Guess::errors)
                    .thenComparingInt(guess -> guess.shapes().get(0).distanceFrom(shortest))
                    .thenComparingInt(guess -> guess.size(shortest))
                    .thenComparingDouble(Guess::bits))
            : guesses.stream()
                .filter(guess -> guess.bits() <= likeliest.bits() + PLAUSIBLE_BITS)
                .min(simpler)
                .orElseThrow();
    List<Guess> chosen = new ArrayList<>(List.of(first));
    for (Guess guess : guesses.subList(0, Math.min(guesses.size(), MOST_COMPARED))) {
      // Choices leave room for the nearest single patterns, since a mark may be a slip.
      if (chosen.size() < (guess.shapes().size() > 1 ? OFFERED / 2 : OFFERED)
          && simpler.compare(guess, first) >= 0
          && guess.errors() <= first.errors() + 2
          && chosen.stream().allMatch(other -> differs(guess, other))) {
        chosen.add(guess);
      }
    }
    return chosen;
  }

  /**
   * The chords that its matches cover, or only from the first to the last that it says something
   * of.
   */
  private BitSet reach(Guess guess, boolean trimmed) {
    return guess.union(
        shape -> {
          List<Shape.Step> core = shape.core();
          int[] said =
              IntStream.range(0, core.size())
                  .filter(i -> trimmed && !core.get(i).equals(Shape.Step.ANY))
                  .toArray();
          int lead = said.length == 0 ? 0 : said[0];
          int trail = said.length == 0 ? 0 : core.size() - 1 - said[said.length - 1];
          BitSet chords = new BitSet();
          BitSet.valueOf(corpus.starts(shape)).stream()
              .forEach(start -> chords.set(start + lead, start + shape.shortest() - trail));
          return chords;
        });
  }

  /** A guess adds nothing if it is much the same as another, or only narrows it by more words. */
  private boolean differs(Guess guess, Guess other) {
    return !guess.text().equals(other.text())
        && (guess.errors() != other.errors()
            || Stream.of(false, true)
                .allMatch(
                    trimmed -> {
                      BitSet own = reach(guess, trimmed);
                      BitSet others = reach(other, trimmed);
                      int size = own.cardinality();
                      own.and(others);
                      int shared = own.cardinality();
                      boolean narrows =
                          shared == size && guess.size(shortest) > other.size(shortest);
                      return !narrows && shared < ALIKE * (size + others.cardinality() - shared);
                    }));
  }

  private Concept.Candidate candidate(Guess guess) {
    Findings findings = ProgressionSearch.find(base, guess.text(), guess.frame());
    BitSet taken = guess.union(yes::taken);
    return new Concept.Candidate(
        guess.text(),
        guess.isLocal(),
        guess.sentence(),
        guess.size(shortest),
        findings.count(),
        findings.pieces(),
        passages(verdicts.yes, own -> !taken.get(own)),
        passages(verdicts.no, guess.union(no::taken)::get));
  }

  private static List<Passage> passages(List<Verdicts.Marked> marked, IntPredicate wanted) {
    return IntStream.range(0, marked.size())
        .filter(wanted)
        .mapToObj(own -> marked.get(own).passage())
        .toList();
  }

  private Concept.Question question(Verdicts.Marked next, List<Guess> offered, PieceNames names) {
    Strip alone = corpus.of(List.of(next));
    Mark blank = new Mark(verdicts.name, "", next.passage().first(), next.passage().last());
    return new Concept.Question(
        next.passage(),
        CsvWriter.row(
            MarkTable.row(
                names.of(base.numbers().number(next.piece())), next.passage().piece(), blank)),
        offered.stream()
            .filter(guess -> !guess.union(alone::taken).isEmpty())
            .map(Guess::text)
            .toList());
  }
}
