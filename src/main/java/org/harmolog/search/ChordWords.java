package org.harmolog.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.harmolog.error.Nearest;
import org.harmolog.music.Chord;
import org.harmolog.music.Interval;
import org.harmolog.music.NotationException;
import org.harmolog.music.Note;
import org.harmolog.prolog.Prolog;
import org.harmolog.prolog.syntax.TermReader;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Int;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Terms;
import org.harmolog.prolog.term.Var;
import org.harmolog.theory.MusicTerms;
import org.harmolog.theory.NoteWords;
import org.harmolog.theory.RootedCode;
import org.jspecify.annotations.Nullable;

/**
 * Turns one numeral or chord name of a progression into words of the vocabulary. Its quality is
 * read as a chord symbol's is, and Prolog says which category that is.
 */
final class ChordWords {
  private static final String ROMAN = "(?:VII|VI|V|IV|III|II|I|vii|vi|v|iv|iii|ii|i)";
  private static final Pattern NUMERAL =
      Pattern.compile(
          "([b#]{0,2})("
              + ROMAN
              + "|[Xx])((?:(?!/[b#]*[IViv])[^IViv].*?)?)((?:/[b#]{0,2}"
              + ROMAN
              + "){0,9})");
  private static final Pattern OVER_DEGREE = Pattern.compile("(.*)/([b#]?[1-7])");
  private static final Pattern SUBSTITUTE = Pattern.compile("sub(?=V|ii)");
  private static final Pattern MOVING = Pattern.compile("(.+?)(>>?)([b#]?[1-7])");
  private static final Pattern LASTING =
      Pattern.compile("(.+)@(quick|half|bar|long|\\d{1,4}(?:\\.\\d+)?)");
  private static final Pattern PLACED = Pattern.compile("(.+)@(downbeat|offbeat)");
  private static final Pattern FIGURED =
      Pattern.compile("([o°øh+]?|maj|M)(6|6/?3|6/?4|6/?5|4/?3|4/?2)");
  private static final Pattern NAMES_ITS_THIRD =
      Pattern.compile("[o°ºøØh+-].*|dim.*|aug.*|m(?!a[j7]).*");

  private static final int FIFTHS_IN_A_TRITONE = 6;

  private final Prolog prolog;
  private final Progression.Frame frame;
  private final Var tonic = new Var();
  private @Nullable Note namedFrom;
  private boolean hasNumerals;
  private boolean notesNeedTonic;

  /** Where a root stands: the words for it differ only in name and first argument. */
  private record Root(String categoryWord, String triadWord, List<Term> place) {
    static final Root ANY = new Root("category", "triad", List.of());

    Term word(String name, Term... quality) {
      return Struct.of(name, Stream.concat(place.stream(), Stream.of(quality)).toList());
    }
  }

  ChordWords(Prolog prolog, Progression.Frame frame) {
    this.prolog = prolog;
    this.frame = frame;
  }

  static boolean isNumeral(String word) {
    return word.matches("b?(?:" + ROMAN + "|x)\\d*");
  }

  Progression progression(String text, Term steps, boolean fromStart) {
    // A sign is a condition, which binds nothing, so it must be given its tonic.
    Term pattern =
        notesNeedTonic
            ? Struct.of(
                ",",
                Struct.of(
                    "{}", Struct.of("between", Int.of(0), Int.of(RootedCode.ROOTS - 1), tonic)),
                steps)
            : steps;
    return new Progression(
        text,
        pattern,
        fromStart,
        frame,
        tonic,
        Optional.ofNullable(namedFrom),
        NoteWords.areUsed(prolog, pattern));
  }

  /** What the degree of a note counts from, as {@code melody//3} takes it. */
  Term keyOfNotes() {
    notesNeedTonic |= frame == Progression.Frame.ANY_KEY;
    return switch (frame) {
      case HOME_KEY, AS_WRITTEN -> new Atom("home");
      case LOCAL_KEY -> new Atom("local");
      case ANY_KEY -> Struct.of("tonic", tonic);
    };
  }

  /** A note that is named, as a tonic and a degree. It moves with the chords that are named. */
  Term namedNote(Note note) {
    boolean moves = frame != Progression.Frame.AS_WRITTEN;
    Note from = Objects.requireNonNullElse(namedFrom, moves ? note : Note.C);
    namedFrom = from;
    refuseMixture();
    notesNeedTonic |= moves;
    return Struct.of(
        "-", Struct.of("tonic", moves ? tonic : Int.of(0)), MusicTerms.degree(from.upTo(note)));
  }

  Term read(String written) {
    String word = written.replace('♭', 'b').replace('♯', '#');
    Matcher moving = MOVING.matcher(word);
    if (moving.matches()) {
      Term motion =
          Struct.of(
              moving.group(2).length() == 1 ? "root_interval" : "bass_interval",
              MusicTerms.degree(Interval.parse(moving.group(3))));
      Term chord = read(moving.group(1));
      if (chord.is("any", 0)) {
        return motion;
      }
      return chord.is("category", 1) ? Terms.extend(motion, chord.arg(0)) : also(motion, chord);
    }
    Matcher placed = PLACED.matcher(word);
    if (placed.matches()) {
      return also(new Atom(placed.group(2)), read(placed.group(1)));
    }
    Matcher lasting = LASTING.matcher(word);
    if (lasting.matches()) {
      Term time = TermReader.parse(lasting.group(2));
      return also(Struct.of(time.isNumber() ? "duration" : "pace", time), read(lasting.group(1)));
    }
    Var step = new Var();
    Optional<Term> whole = prolog.first(step, Struct.of("word_notation", step, new Atom(word)));
    if (whole.isPresent()) {
      return whole.get();
    }
    if (word.matches("\\?/[b#]?[1-7]")) {
      return Struct.of("bass_degree", MusicTerms.degree(Interval.parse(word.substring(2))));
    }
    if (word.equals("?") || word.equals("_")) {
      return new Atom("any");
    }
    boolean exact = word.endsWith("!");
    String plain = exact ? word.substring(0, word.length() - 1) : word;
    boolean substitute = SUBSTITUTE.matcher(plain).lookingAt();
    Matcher numeral = NUMERAL.matcher(substitute ? plain.substring("sub".length()) : plain);
    try {
      return numeral.matches()
          ? numeral(numeral, substitute, exact)
          : name(Chord.parse(plain), exact);
    } catch (NotationException e) {
      if (hasNumerals && namedFrom != null) {
        throw e;
      }
      if (prolog.holds(Struct.of("category_tones", new Atom(word), new Var(), new Var()))) {
        return Struct.of("category", new Atom(word));
      }
      throw new NotationException(
          "'" + written + "' is no numeral, chord or word of the vocabulary" + advice(word));
    }
  }

  private String advice(String word) {
    if (word.matches(".*\\d\\+")) {
      return "; to repeat a chord, write (V7)+";
    }
    if (word.matches(".*[~@].*")) {
      return "; a melody degree is written V7~2, and a mark I@cadence or I@cadence=PAC";
    }
    if (word.matches(".+\\^[b#]?[1-7]")) {
      return "; ^ means a major seventh, and a melody degree is written V7~2";
    }
    Stream<String> words =
        prolog.program().definitions().entrySet().stream()
            .filter(entry -> entry.getValue().sentences().get(0).term().is("-->", 2))
            .map(entry -> entry.getKey().name());
    Stream<String> named =
        prolog.facts("catalogue(_, _, _, _)").stream().map(entry -> Expect.text(entry.arg(0)));
    List<String> nearest =
        Nearest.to(
            word,
            Stream.of(words, named, NoteWords.names().stream())
                .flatMap(names -> names)
                .filter(name -> !name.endsWith("_"))
                .toList());
    return nearest.isEmpty() ? "" : "; did you mean " + String.join(" or ", nearest) + "?";
  }

  private Term numeral(Matcher numeral, boolean substitute, boolean exact) {
    boolean minor = Character.isLowerCase(numeral.group(2).charAt(0));
    String suffix = numeral.group(3);
    if (numeral.group(2).equalsIgnoreCase("x")) {
      return onRoot(Root.ANY, minor, suffix, exact);
    }
    int fifths =
        Stream.of((numeral.group(1) + numeral.group(2) + numeral.group(4)).split("/"))
                .mapToInt(this::fifthsOf)
                .sum()
            - (substitute ? FIFTHS_IN_A_TRITONE : 0);
    Root root = numeralRoot(degree(fifths));
    Matcher over = OVER_DEGREE.matcher(suffix);
    if (over.matches() && !FIGURED.matcher(suffix).matches()) {
      Term bass = degree(Interval.parse(over.group(2)).fifths() - fifths);
      return also(Struct.of("bass", bass), onRoot(root, minor, over.group(1), exact));
    }
    List<Term> choices = new ArrayList<>(List.of(onRoot(root, minor, suffix, exact)));
    choices.addAll(slashChords(fifths, minor, suffix));
    return Lists.join(";", choices);
  }

  /** The slash chords that an analysis writes so: G/F for V42, and F/G for V9sus4. */
  private List<Term> slashChords(int fifths, boolean minor, String suffix) {

    Term goal =
        Struct.of(
            "slash_notation_",
            new Atom(minor ? "lower" : "upper"),
            new Atom(suffix),
            new Var(),
            new Var(),
            new Var());
    List<Term> words = new ArrayList<>();
    for (Term found : prolog.findAll(goal, goal)) {
      int above = MusicTerms.toInterval(found.arg(2)).fifths();
      Root root = numeralRoot(degree(fifths + above));
      words.add(
          also(Struct.of("bass", found.arg(4)), root.word(root.categoryWord(), found.arg(3))));
    }
    return words;
  }

  private static Term degree(int fifths) {
    return MusicTerms.degree(Interval.ofFifths(fifths));
  }

  private Term onRoot(Root root, boolean minor, String suffix, boolean exact) {
    if (suffix.equals("?")) {
      return root.equals(Root.ANY) ? new Atom("any") : root.word(root.categoryWord());
    }
    if (suffix.matches(".*\\d\\+")) {
      throw new NotationException(suffix);
    }
    if (suffix.startsWith("[") && suffix.endsWith("]")) {
      Term tones =
          Struct.of(
              "tones",
              MusicTerms.tones(Chord.parse("C" + suffix.substring(1, suffix.length() - 1))));
      return root.equals(Root.ANY) ? tones : also(tones, root.word(root.categoryWord()));
    }
    Matcher figured = FIGURED.matcher(suffix);
    if (!figured.matches()) {
      return listed(root, minor, suffix).orElseGet(chordOf(root, minor, suffix, exact));
    }
    String figure = figured.group(2).replace("/", "");
    Term query = Struct.of("figure_inversion_", new Atom(figure), new Var(), new Var());
    Term meaning = prolog.first(query, query).orElseThrow();
    Term inverted =
        also(
            Struct.of("inversion", meaning.arg(1)),
            chordOf(root, minor, figured.group(1) + Expect.text(meaning.arg(2)), true).get());
    // A bare 6 is an inversion to one reader and an added sixth to another, so it finds both.
    return suffix.equals("6")
        ? Struct.of(";", inverted, chordOf(root, minor, "6", true).get())
        : inverted;
  }

  /** The suffixes of {@code prolog/notation.pl}, so that whatever is shown can be typed. */
  private Optional<Term> listed(Root root, boolean minor, String suffix) {
    Var quality = new Var();
    Term letterCase = new Atom(minor ? "lower" : "upper");
    return prolog
        .first(quality, Struct.of("category_notation", quality, letterCase, new Atom(suffix)))
        .map(category -> root.word(root.categoryWord(), category))
        .or(
            () ->
                suffix.equals("sus")
                    ? Optional.of(root.word(root.triadWord(), new Atom("sus")))
                    : Optional.empty());
  }

  private Supplier<Term> chordOf(Root root, boolean minor, String suffix, boolean exact) {
    return () -> quality(root, Chord.parse("C" + leadSheetSuffix(minor, suffix)), exact);
  }

  /** What follows a numeral, as it would follow a root on a lead sheet. */
  private static String leadSheetSuffix(boolean minor, String suffix) {
    if (minor && !NAMES_ITS_THIRD.matcher(suffix).matches()) {
      return "m" + suffix;
    }
    // In brackets, b5 or #11 cannot be taken for the root's own accidental.
    return suffix.matches("[b#].*") ? "(" + suffix + ")" : suffix;
  }

  /** The place on the line of fifths of a numeral's root, where the tonic is 0. */
  private int fifthsOf(String numeral) {
    String letters = numeral.replaceAll("[b#]", "");
    String signs = numeral.substring(0, numeral.length() - letters.length());
    Var step = new Var();
    Term number =
        prolog
            .first(
                step, Struct.of("numeral_step_", step, new Atom(letters.toLowerCase(Locale.ROOT))))
            .orElseThrow();
    return Interval.parse(signs + number).fifths();
  }

  private Root numeralRoot(Term degree) {
    hasNumerals = true;
    refuseMixture();
    return switch (frame) {
      case HOME_KEY, AS_WRITTEN -> new Root("degree", "triad", List.of(degree));
      case LOCAL_KEY -> new Root("local_degree", "local_triad", List.of(degree));
      case ANY_KEY -> new Root("relative", "relative_triad", List.of(tonic, degree));
    };
  }

  private Term name(Chord chord, boolean exact) {
    if (!chord.hasRoot()) {
      return Struct.of("category", new Atom("none"));
    }
    boolean moves = frame != Progression.Frame.AS_WRITTEN;
    Note from = Objects.requireNonNullElse(namedFrom, moves ? chord.root() : Note.C);
    namedFrom = from;
    refuseMixture();
    return quality(
        new Root(
            "relative",
            "relative_triad",
            List.of(moves ? tonic : Int.of(0), MusicTerms.degree(from.upTo(chord.root())))),
        chord,
        exact);
  }

  private void refuseMixture() {
    if (hasNumerals && namedFrom != null && frame != Progression.Frame.AS_WRITTEN) {
      throw new NotationException(
          "numerals and chord names cannot be mixed unless the names are taken as written");
    }
  }

  /**
   * A bare triad stands for every chord that is built on it. Tensions and a bass that are written
   * must be there.
   */
  private Term quality(Root root, Chord chord, boolean exact) {
    Term written = MusicTerms.chord(chord);
    Var unknown = new Var();
    Term category =
        prolog
            .first(unknown, Struct.of("chord_category", written, unknown))
            .orElseThrow(() -> new NotationException(chord + " is of no category"));
    boolean isTriad = prolog.holds(Struct.of("category_triad", category, category));
    Term word = root.word(isTriad && !exact ? root.triadWord() : root.categoryWord(), category);
    Var extra = new Var();
    for (Term tone : prolog.findAll(extra, Struct.of("written_tone_", written, category, extra))) {
      word = also(Struct.of("tone", tone), word);
    }
    if (chord.bass().equals(chord.root())) {
      return word;
    }
    return also(Struct.of("bass", MusicTerms.degree(chord.root().upTo(chord.bass()))), word);
  }

  private static Term also(Term condition, Term word) {
    return Struct.of(",", Struct.of("also", condition), word);
  }
}
