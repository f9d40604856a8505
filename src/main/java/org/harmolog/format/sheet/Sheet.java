package org.harmolog.format.sheet;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.harmolog.format.Bar;
import org.harmolog.format.PieceBuilder;
import org.harmolog.format.ReadOptions;
import org.harmolog.format.Unfolding;
import org.harmolog.io.InputException;
import org.harmolog.io.Problem;
import org.harmolog.io.TextFile;
import org.harmolog.music.Chord;
import org.harmolog.music.Event;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Interval;
import org.harmolog.music.Key;
import org.harmolog.music.Metre;
import org.harmolog.music.Mode;
import org.harmolog.music.NotationException;
import org.harmolog.music.Note;
import org.harmolog.music.Piece;
import org.harmolog.theory.Spelling;

/** Reads the classified lines of one sheet into a piece. */
public final class Sheet {
  /** The names of metadata that are always labels, whatever follows them. */
  public static final Set<String> LABELS =
      Set.of(
          "genre",
          "subgenre",
          "style",
          "composer",
          "artist",
          "lyricist",
          "album",
          "year",
          "tempo",
          "source");

  private final TextFile file;
  private final List<SheetLine> lines;
  private final ReadOptions options;
  private final boolean chordPro;
  private final Consumer<Problem> warnings;
  private final ChordNotation notation;
  private final ChordLines chords;
  private final Sections sections;
  private final ChordProEnvironments environments;
  private final SheetWords words;
  private final Map<String, String> labels = new HashMap<>();

  /** Whether chords stand over or among words, so that a chord is no bar. */
  private final boolean sung;

  /** The user's key, if the chords count from one. */
  private final Optional<Key> imposed;

  /** From the home key that the sheet states to the user's. Its later keys move as far. */
  private Interval shift = Interval.ofFifths(0);

  private HomeKey key = HomeKey.UNKNOWN;
  private Capo capo = new Capo(0);
  private Optional<SheetLine> flow = Optional.empty();
  private boolean barred = true;

  /**
   * The first bar of the last block of lines, and whether a blank line or a heading has come since.
   */
  private int block;

  private boolean blockEnded;

  /** With {@code chordPro}, square brackets always hold chords. */
  Sheet(
      TextFile file,
      List<SheetLine> lines,
      boolean chordPro,
      ReadOptions options,
      Consumer<Problem> listener) {
    this.file = file;
    this.lines = lines;
    this.options = options;
    warnings =
        problem -> {
          if (problem.losesMusic() && options.typed()) {
            throw new InputException(
                problem.withCause(problem.cause().replace("; it is left out", "")));
          }
          listener.accept(problem);
        };
    NotationVote.Result vote = new LineClassifier(lines, chordPro, options).vote();
    notation = vote.notation();
    vote.notices().forEach(notice -> warnings.accept(file.problem(notice.number(), notice.text())));
    chords = new ChordLines(file, notation, warnings);
    sections = new Sections(file, chords.written(), warnings);
    words = new SheetWords(chordPro);
    environments = new ChordProEnvironments(file, chords, sections, words, warnings);
    this.chordPro = chordPro;
    sung = chordPro || IntStream.range(0, lines.size()).anyMatch(this::isSung);
    imposed = options.key().filter(given -> notation.isRelative());
    if (imposed.isPresent()) {
      key = HomeKey.given(imposed.get());
      chords.countFrom(imposed.get());
    }
  }

  private boolean isSung(int i) {
    SheetLine line = lines.get(i);
    return line.kind == SheetLine.Kind.INLINE
        || (i > 0
            && line.kind == SheetLine.Kind.LYRICS
            && lines.get(i - 1).kind == SheetLine.Kind.CHORDS
            && line.isRightUnder(lines.get(i - 1)));
  }

  /** Whether a name is taken for a section's wherever it stands alone. */
  public static boolean isUsualHeading(String name) {
    return LineShapes.isUsualHeading(name);
  }

  /** The line of words above the music, if there is one. */
  Optional<String> heading() {
    return lines.stream()
        .filter(line -> line.kind == SheetLine.Kind.TITLE)
        .findFirst()
        .or(() -> lines.stream().limit(1).filter(line -> line.text.startsWith("# ")).findFirst())
        .map(line -> line.body.replaceFirst("^#+ *", ""));
  }

  boolean hasChords() {
    return lines.stream().anyMatch(LineClassifier::holdsChords);
  }

  Piece read(String title, int firstLine) {
    for (int i = 0; i < lines.size(); i++) {
      int before = chords.written().size();
      words.reach(lines.get(i));
      readLine(i);
      if (sung) {
        words.add(lines.get(i), chords.latestTokens);
      }
      chords.latestTokens.clear();
      explain(lines.get(i), before);
    }
    chords.finish();
    List<Bar> played = Unfolding.unfold(file, sections.ordered(flow), warnings);
    List<Event> events = PieceBuilder.events(file, played);
    if (events.isEmpty()) {
      refuseWords();
    }
    Piece piece =
        chords.choices.resolved(
            PieceBuilder.piece(
                file,
                firstLine,
                title,
                labels,
                key,
                sung && !barred ? PieceBuilder.withoutBars(events) : events));
    words.capo(options.capo() ? 0 : capo.fret());
    piece = PieceBuilder.laidOut(piece, file, played, words.lines(played));
    if (notation.isRelative() && key.tonic() == null) {
      warnings.accept(
          file.problem(
              firstLine,
              "the chart is in "
                  + notation.names()
                  + " notation and states no key, so it is read on C"));
      return piece.withKey(new HomeKey(Note.C, null, HomeKey.Origin.GIVEN));
    }
    if (capo.fret() == 0 || notation.isRelative()) {
      return piece;
    }
    return options.capo() ? capo.applied(capo.withWrittenKey(piece)) : capo.withWrittenKey(piece);
  }

  /** Words and nothing else: the fault is more likely in them than in what is missing. */
  private void refuseWords() {
    for (SheetLine line : lines) {
      if (!chordPro && (line.kind == SheetLine.Kind.TITLE || line.kind == SheetLine.Kind.CHORDS)) {
        line.tokens.stream()
            .filter(token -> token.kind() == Token.Kind.WORD)
            .forEach(word -> file.at(line.number, () -> notation.parse(word.text(), null)));
      }
    }
  }

  private void readLine(int i) {
    SheetLine line = lines.get(i);
    blockEnded |=
        i == 0 || !line.isRightUnder(lines.get(i - 1)) || line.kind == SheetLine.Kind.DIRECTIVE;
    if (!line.section.isEmpty()) {
      sections.open(line.section, line);
      chords.section(line.section);
    }
    if (!line.doubt.isEmpty()) {
      warnings.accept(file.unread(line.number, "'" + line.text + "': " + line.doubt));
    }
    switch (line.kind) {
      case CHORDS, INLINE -> readChords(line);
      case METADATA -> readMetadata(line);
      case DIRECTIVE -> environments.obey(line);
      case EMBEDDED -> environments.embed(line);
      case LYRICS ->
          readLyrics(
              line,
              i > 0
                  && lines.get(i - 1).kind == SheetLine.Kind.CHORDS
                  && line.isRightUnder(lines.get(i - 1)));
      case TABLATURE -> sections.fill();
      case REMARK -> {
        if (i == 1 && file.hasExtension("onsong")) {
          labels.put("artist", line.text);
        }
      }
      default -> {}
    }
  }

  private void readChords(SheetLine line) {
    sections.fill();
    barred &=
        line.isBarred() || line.count(token -> token.isChord() || token.text().equals("^")) == 0;
    List<Token> tokens = environments.recalled(line);
    if (tokens.size() == 1
        && Tokeniser.TIMES.matcher(tokens.get(0).text()).matches()
        && line.section.isEmpty()) {
      if (chords.repeatFrom(block, LineShapes.count(tokens.get(0).text()), line.number)) {
        warnings.accept(
            file.problem(
                line.number,
                "the " + line.text + " is taken to repeat all the lines of the block above it"));
      }
      return;
    }
    block = blockEnded ? chords.written().size() : block;
    blockEnded = false;
    int from = 0;
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.get(i).kind() == Token.Kind.KEY) {
        chords.read(tokens.subList(from, i), line.number, sung);
        readMetadata(
            new SheetLine(line.number, line.text)
                .as(SheetLine.Kind.METADATA, "key", tokens.get(i).text()));
        from = i + 1;
      }
    }
    chords.read(tokens.subList(from, tokens.size()), line.number, sung);
  }

  /** A count after the words is for the chords above them too. */
  private void readLyrics(SheetLine line, boolean underChords) {
    sections.fill();
    Optional<String> count = LineShapes.closingCount(line.text);
    if (count.isPresent() && underChords) {
      warnings.accept(
          file.problem(
              line.number,
              "the " + count.get() + " is taken to repeat the chords above these words"));
      chords.read(List.of(new Token(Token.Kind.SIGN, count.get())), line.number, false);
    }
  }

  private void readMetadata(SheetLine line) {
    if (line.body.isEmpty()) {
      return;
    }
    try {
      switch (line.name) {
        case "title", "inventory" -> {}
        case "advice" -> readMentionedCapo(line);
        case "key" -> readKey(line);
        case "time" -> readTime(line.body);
        case "capo" -> readCapo(line);
        case "flow" -> flow = Optional.of(line);
        default -> labels.put(line.name, line.body);
      }
    } catch (NotationException e) {
      warnings.accept(file.unread(line.number, e.getMessage() + "; it is left out"));
    }
  }

  /** A time such as 3:45 is how long the song lasts. */
  private void readTime(String value) {
    if (!value.matches("\\d+:\\d\\d")) {
      chords.metre(Metre.parse(value));
    }
  }

  private void readKey(SheetLine line) {
    HomeKey stated = StatedKey.parse(line.body, notation);
    Key whole = stated.key().orElseGet(() -> new Key(requireNonNull(stated.tonic()), Mode.MAJOR));
    if (chords.hasChords()) {
      chords.modulate(
          imposed.isPresent() ? Spelling.withSignature(whole.transposed(shift)) : whole);
    } else if (imposed.isPresent()) {
      shift = whole.tonic().upTo(imposed.get().tonic());
    } else {
      key = chordPro || notation.isRelative() ? HomeKey.given(whole) : stated;
      chords.countFrom(whole);
    }
    readMentionedCapo(line);
  }

  private void readMentionedCapo(SheetLine line) {
    int mention = line.body.toLowerCase(Locale.ROOT).indexOf("capo");
    if (mention >= 0) {
      readCapo(new SheetLine(line.number, line.body.substring(mention)));
    }
  }

  private void readCapo(SheetLine line) {
    capo = Capo.of(line.body);
    if (capo.fret() > 0 && !options.capo()) {
      warnings.accept(
          file.problem(
              line.number,
              "the capo is not applied: chords are read as written; --capo raises them by "
                  + capo.fret()));
    }
  }

  private void explain(SheetLine line, int barsBefore) {
    if (options.explanation().isEmpty()) {
      return;
    }
    List<String> results = new ArrayList<>();
    if (!line.section.isEmpty()) {
      results.add("section " + line.section + (line.times > 1 ? ", " + line.times + " times" : ""));
    }
    if (line.kind == SheetLine.Kind.METADATA) {
      results.add(line.name);
    }
    Chord sounding = Chord.NONE;
    for (Bar bar : chords.written().subList(barsBefore, chords.written().size())) {
      for (Bar.Slot slot : bar.line == line.number ? bar.slots : List.<Bar.Slot>of()) {
        sounding = slot.chord().apply(sounding);
        results.add(chords.choices.shown(sounding));
      }
    }
    line.tokens.stream()
        .filter(token -> LineClassifier.holdsChords(line) && token.kind() == Token.Kind.WORD)
        .forEach(word -> results.add("(not " + word.text() + ")"));
    options
        .explanation()
        .get()
        .accept(
            new ReadOptions.LineReading(
                file.name(),
                line.number,
                line.kind.toString(),
                line.text,
                String.join(" ", results)));
  }
}
