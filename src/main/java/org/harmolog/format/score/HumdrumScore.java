package org.harmolog.format.score;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.format.Bar;
import org.harmolog.format.BarWriter;
import org.harmolog.format.PieceBuilder;
import org.harmolog.format.Unfolding;
import org.harmolog.format.analysis.DcmlFormat;
import org.harmolog.io.Problem;
import org.harmolog.io.TextFile;
import org.harmolog.music.Chord;
import org.harmolog.music.HarmNumeral;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Key;
import org.harmolog.music.Metre;
import org.harmolog.music.Mode;
import org.harmolog.music.NotationException;
import org.harmolog.music.Note;
import org.harmolog.music.Piece;
import org.jspecify.annotations.Nullable;

/**
 * Follows the spines of a Humdrum file, and writes down the bars of the first that holds chords,
 * and the notes and marks of all.
 */
final class HumdrumScore {
  private static final Pattern KEY = Pattern.compile("\\*([A-Ga-g][#-]?)(?::|$)(\\w*)");
  private static final Pattern METRE = Pattern.compile("\\*M(\\d+/\\d+)\\.?");
  private static final Pattern JAZZ = Pattern.compile("([A-G][#-]*)([^/]*)(?:/([A-G][#-]*))?");
  private static final Pattern BAR_NUMBER = Pattern.compile("=+(\\d{1,6}[a-z]?)");
  private static final Pattern ENDINGS =
      Pattern.compile("(?<![^,])([^,]++),\\1[1],\\1,\\1[2](?![^,])");
  private static final Pattern SIGNATURE = Pattern.compile("\\*k\\[(.*)]");
  private static final Pattern WORDS =
      Pattern.compile("!LO:TX:(?:[^\t:]*:)*?t=([^\t:]*)|^!!!OMD:(.*)");
  private static final Pattern LEADING_DURATION = Pattern.compile("^[\\d%]+\\.*");
  private static final double SLACK = 1e-6;

  /** The most exact come first. */
  static final List<String> CHORD_SPINES = List.of("**jazz", "**harte", "**mxhm", "**harm");

  private static final Set<String> WORD_SPINES = Set.of("**text", "**silbe");

  /** A column: its kind, and in whole notes how much longer its last token sounds. */
  private static final class Spine {
    final String kind;

    /** Counted from the right, where the top staff is. A spine that splits keeps its staff. */
    final int staff;

    double left;

    Spine(String kind, int staff) {
      this.kind = kind;
      this.staff = staff;
    }

    boolean hasChords() {
      return CHORD_SPINES.contains(kind);
    }
  }

  private final TextFile file;
  private final Consumer<Problem> warnings;
  private final BarWriter writer = new BarWriter();
  private final List<@Nullable UnaryOperator<Chord>> cells = new ArrayList<>();
  private final Map<String, List<Bar>> sections = new LinkedHashMap<>();
  private List<Spine> spines = List.of();
  private TextFile.@Nullable Line order;
  private HomeKey home = HomeKey.UNKNOWN;
  private double elapsed;

  /**
   * When the last line with a duration began, and how many chords on lines with none have followed
   * it.
   */
  private double lineStart;

  private int squeezed;

  private int lineNumber;
  private boolean isJazz;

  private boolean hasNotes;

  /**
   * Whether it is read for its notes, so that it needs no chords. A melody that has none is read so
   * too.
   */
  private boolean forNotes;

  HumdrumScore(TextFile file, boolean forNotes, Consumer<Problem> warnings) {
    this.forNotes = forNotes;
    this.file = file;
    this.warnings = warnings;
  }

  WrittenScore score(String title) {
    readAll();
    if (order != null) {
      markEndings(order.text());
    }
    return new WrittenScore(file, title, home, writer.bars);
  }

  /**
   * Humdrum has no sign for endings. They are the sections A1 and A2 of an order such as A,A1,A,A2.
   */
  private void markEndings(String list) {
    Matcher endings = ENDINGS.matcher(list.replace(" ", ""));
    while (endings.find()) {
      List<Bar> first = sections.getOrDefault(endings.group(1) + "1", List.of());
      List<Bar> second = sections.getOrDefault(endings.group(1) + "2", List.of());
      if (!first.isEmpty() && !second.isEmpty() && first.get(first.size() - 1).repeatEnd) {
        first.get(0).ending = Set.of(1);
        second.get(0).ending = Set.of(2);
      }
    }
  }

  /**
   * The lowest staff belongs on the left, but some corpora, such as TAVERN, have it on the right.
   */
  private void orderStaves() {
    NavigableMap<Integer, Double> heights =
        writer.bars.stream()
            .flatMap(bar -> bar.sounds.stream())
            .collect(
                groupingBy(
                    sound -> sound.head().staff(),
                    TreeMap::new,
                    Collectors.averagingInt(Bar.Sound::pitch)));
    if (!heights.isEmpty() && heights.firstEntry().getValue() < heights.lastEntry().getValue()) {
      writer.bars.forEach(
          bar ->
              bar.sounds.replaceAll(
                  sound ->
                      sound.with(
                          sound
                              .head()
                              .in(
                                  1 + heights.lastKey() - sound.head().staff(),
                                  sound.head().voice()))));
    }
  }

  private void readAll() {
    if (file.lines().noneMatch(line -> line.text().startsWith("**"))) {
      throw file.error(1, "no line names the spines, as **jazz or **harm would");
    }
    file.lines()
        .dropWhile(line -> !line.text().startsWith("**"))
        .forEach(line -> file.at(line.number(), () -> readLine(line)));
    finishBar(0);
    if (hasNotes) {
      orderStaves();
    }
  }

  Piece read(String title, Map<String, String> labels) {
    readAll();
    if (isJazz && writer.bars.stream().map(bar -> bar.key).distinct().count() == 1) {
      writer.bars.forEach(bar -> bar.key = null); // A chart's one key leaves its modulations open.
    }
    BarNumbers.settle(writer.bars);
    return PieceBuilder.withNotes(
        file,
        1,
        title,
        labels,
        home,
        order == null ? Unfolding.unfold(file, writer.bars, warnings) : expand(order));
  }

  private List<Bar> expand(TextFile.Line list) {
    List<String> names = Stream.of(list.text().split(",")).map(String::strip).toList();
    names.stream()
        .filter(name -> !sections.containsKey(name))
        .distinct()
        .forEach(
            name ->
                warnings.accept(
                    file.problem(
                        list.number(),
                        "the order names a section '" + name + "' that the file lacks")));
    List<String> unnamed =
        sections.keySet().stream()
            .filter(
                name -> !names.contains(name) && !sections.getOrDefault(name, List.of()).isEmpty())
            .toList();
    if (unnamed.stream().anyMatch(name -> !name.isEmpty())) {
      warnings.accept(
          file.problem(
              list.number(),
              "the order leaves out " + unnamed + ", so the bars are taken as written"));
      return writer.bars;
    }
    return Stream.concat(Stream.of(""), names.stream())
        .flatMap(name -> sections.getOrDefault(name, List.of()).stream())
        .toList();
  }

  private TextFile.Line readLine(TextFile.Line line) {
    lineNumber = line.number();
    if (line.text().startsWith("!")) {
      readComment(line.text());
      return line;
    }
    List<String> tokens = fields(line.text());
    if (spines.isEmpty()) {
      spines =
          IntStream.range(0, tokens.size())
              .mapToObj(i -> new Spine(tokens.get(i), tokens.size() - i))
              .toList();
      isJazz = tokens.contains("**jazz") || tokens.contains("**mxhm");
      hasNotes = tokens.contains("**kern");
      if (spines.stream().noneMatch(Spine::hasChords)) {
        if (!forNotes && !hasNotes) {
          throw new NotationException(
              "there is no **jazz, **harte, **mxhm, **harm or **kern spine");
        }
        forNotes = true;
      }
      return line;
    }
    if (tokens.size() != spines.size()) {
      throw new NotationException(
          "the line has " + tokens.size() + " fields for " + spines.size() + " spines");
    }
    int own = chordSpine();
    if (line.text().startsWith("*")) {
      tokens.forEach(this::readInstruction);
      IntStream.concat(
              IntStream.range(0, tokens.size())
                  .filter(
                      i ->
                          METRE.matcher(tokens.get(i)).matches()
                              || KEY.matcher(tokens.get(i)).matches())
                  .limit(tokens.get(own).equals("*") ? 1 : 0),
              IntStream.of(own))
          .forEach(i -> interpret(tokens.get(i), line.number()));
      tokens.stream()
          .map(SIGNATURE::matcher)
          .filter(Matcher::matches)
          .findFirst()
          .ifPresent(
              signs ->
                  writer.current.signature =
                      signs.group(1).replace("-", "").length()
                          - signs.group(1).replace("#", "").length());
      spines = rearranged(tokens);
    } else if (line.text().startsWith("=")) {
      finishBar(line.number());
      // Some files have a repeat sign on one staff only.
      String signs = forNotes ? String.join(" ", tokens) : tokens.get(own);
      writer.latest(false).repeatEnd |= signs.matches(".*:[|!].*") && !writer.bars.isEmpty();
      writer.current.repeatStart |= signs.matches(".*[|!]:.*");
      Matcher number = BAR_NUMBER.matcher(tokens.get(own));
      writer.current.number = number.lookingAt() ? number.group(1) : writer.current.number;
    } else {
      readData(tokens, own);
    }
    return line;
  }

  private List<String> fields(String line) {
    if (line.indexOf('\t') >= 0 && !line.contains("\t\t")) {
      return List.of(line.split("\t", -1));
    }
    return List.of(line.split(line.contains("\t") || spines.size() == 1 ? "\t+" : " +", -1));
  }

  /** The index of the spine with the most exact chords, or else of the first. */
  private int chordSpine() {
    for (String kind : CHORD_SPINES) {
      for (int i = 0; i < spines.size(); i++) {
        if (spines.get(i).kind.equals(kind)) {
          return i;
        }
      }
    }
    return 0;
  }

  /** Words on the page are written as layout comments, and the name of a tempo as a record. */
  private void readComment(String line) {
    Matcher words = WORDS.matcher(line);
    while (hasNotes && words.find()) {
      remark(
          "words",
          Objects.requireNonNullElse(words.group(1), words.group(2)).replace("&colon;", ":"));
    }
  }

  private void readInstruction(String token) {
    if (token.startsWith("*MM")) {
      remark("tempo", token.substring(3));
    } else if (token.equals("*ped") || token.equals("*Xped")) {
      remark("sustain", token.equals("*ped") ? "start" : "stop");
    }
  }

  private void remark(String name, String value) {
    if (hasNotes) {
      writer.current.remark(4 * elapsed, name, value);
    }
  }

  /** A spine that has neither notes nor words gives marks, under its own name. */
  private void readMark(Spine spine, String token, boolean hasTheChords) {
    if (token.equals(".") || spine.kind.equals("**recip") || WORD_SPINES.contains(spine.kind)) {
      return;
    }
    if (spine.hasChords()) {
      remark(hasTheChords ? "label" : spine.kind.substring(2), withoutDuration(token));
    } else if (!spine.kind.equals("**dynam")) {
      remark(spine.kind.replace("*", "").toLowerCase(Locale.ROOT), token);
    } else if (token.equals("<") || token.equals(">")) {
      remark("hairpin", token.equals("<") ? "crescendo" : "diminuendo");
    } else {
      remark("dynamics", token.replaceAll("[^a-z]", ""));
    }
  }

  private static String withoutDuration(String token) {
    return LEADING_DURATION.matcher(token).replaceFirst("").strip();
  }

  private void interpret(String token, int line) {
    Matcher metre = METRE.matcher(token);
    Matcher key = KEY.matcher(token);
    if (metre.matches()) {
      writer.current.metre = Metre.parse(metre.group(1));
    } else if (key.matches()) {
      Key byCase = DcmlFormat.keyByCase(key.group(1));
      Key named =
          Mode.named(key.group(2))
              .filter(mode -> !key.group(2).isEmpty())
              .map(mode -> new Key(byCase.tonic(), mode))
              .orElse(byCase);
      writer.current.key = named;
      home = home.equals(HomeKey.UNKNOWN) ? HomeKey.given(named) : home;
    } else if (token.startsWith("*>[") && token.endsWith("]")) {
      order = new TextFile.Line(line, token.substring(3, token.length() - 1));
    } else if (token.startsWith("*>")
        && !token.contains("[")
        && !(token.startsWith("*>Letter>") && file.text().contains("*>Label>"))) {
      // CoCoPops gives a section a letter and a label, of which the label says more.
      finishBar(line);
      writer.current.section = token.replaceFirst("^\\*>+(?:(?:Label|Letter)>+)?", "").strip();
      remark("rehearsal", writer.current.section);
      sections.putIfAbsent(writer.current.section, new ArrayList<>());
    }
  }

  /** The spines after any that split, join, swap, begin or end here. */
  private List<Spine> rearranged(List<String> tokens) {
    List<Spine> next = new ArrayList<>();
    for (int i = 0; i < tokens.size(); i++) {
      String token = tokens.get(i);
      boolean again = i > 0 && tokens.get(i - 1).equals(token);
      if (token.startsWith("**")) {
        hasNotes |= token.equals("**kern");
        next.add(new Spine(token, spines.get(i).staff));
      } else if (!token.equals("*-") && !(token.equals("*v") && again)) {
        next.add(next.size() - (token.equals("*x") && again ? 1 : 0), spines.get(i));
      }
      if (token.equals("*^") || token.equals("*+")) {
        next.add(new Spine(spines.get(i).kind, spines.get(i).staff));
      }
    }
    return next;
  }

  /** A line lasts until the first of the sounding tokens ends. */
  private void readData(List<String> tokens, int own) {
    boolean timed = false;
    for (int i = 0; i < tokens.size(); i++) {
      Spine spine = spines.get(i);
      Matcher duration = KernNotes.DURATION.matcher(tokens.get(i));
      if (spine.hasChords()
          ? duration.lookingAt()
          : (spine.kind.equals("**kern") || spine.kind.equals("**recip"))
              && !KernNotes.isGrace(tokens.get(i))
              && duration.find()) {
        spine.left = KernNotes.wholes(duration);
        timed = true;
      }
    }
    boolean grace = false;
    int voice = 0;
    for (int i = 0; hasNotes && i < tokens.size(); i++) {
      int staff = spines.get(i).staff;
      voice = i > 0 && spines.get(i - 1).staff == staff ? voice + 1 : 1;
      if (!spines.get(i).kind.equals("**kern")) {
        readMark(spines.get(i), tokens.get(i), i == own);
      } else if (!tokens.get(i).equals(".")) {
        grace |= KernNotes.isGrace(tokens.get(i));
        List<String> sung = syllables(tokens, i);
        KernNotes.of(tokens.get(i), 4 * elapsed, staff, voice)
            .forEach(
                sound -> writer.current.sounds.add(sound.with(sound.head().withSyllables(sung))));
        if (tokens.get(i).contains(";")) {
          writer.current.fermatas.add(4 * elapsed);
        }
      }
    }
    String symbol = spines.get(own).hasChords() ? withoutDuration(tokens.get(own)) : ".";
    if (!symbol.equals(".")) {
      Chord chord = chord(symbol, spines.get(own));
      writer.current.slots.add(
          new Bar.Slot(writer.current.metre.beatsIn(elapsed), before -> chord));
      cells.add(before -> chord);
      if (!timed
          && !grace
          && elapsed > 0
          && spines.stream().allMatch(spine -> spine.left < SLACK)) {
        shareLastLine();
      }
    } else {
      cells.add(null);
    }
    // Grace notes, lyrics and dynamics on a line of their own take no time.
    if (timed && !grace) {
      advance();
    }
  }

  private void advance() {
    double step = 0;
    for (Spine spine : spines) {
      if (spine.left > SLACK && (step == 0 || spine.left < step)) {
        step = spine.left;
      }
    }
    for (Spine spine : spines) {
      spine.left -= step;
    }
    lineStart = elapsed;
    squeezed = 0;
    elapsed += step;
  }

  /**
   * CoCoPops has chords on lines where nothing else begins or sounds on. They share the time of the
   * line before.
   */
  private void shareLastLine() {
    List<Bar.Slot> slots = writer.current.slots;
    squeezed++;
    for (int i = 1; i <= squeezed; i++) {
      int at = slots.size() - 1 - squeezed + i;
      double wholes = lineStart + (elapsed - lineStart) * i / (squeezed + 1);
      slots.set(at, new Bar.Slot(writer.current.metre.beatsIn(wholes), slots.get(at).chord()));
    }
  }

  /** The words of a spine of notes stand in the spines to its right, one for each verse. */
  private List<String> syllables(List<String> tokens, int notes) {
    List<String> sung = new ArrayList<>(0);
    boolean any = false;
    for (int i = notes + 1; i < tokens.size() && !spines.get(i).kind.equals("**kern"); i++) {
      if (WORD_SPINES.contains(spines.get(i).kind)) {
        String syllable = tokens.get(i).replaceFirst("^[-.|_]", "");
        any |= !syllable.isEmpty();
        sung.add(syllable);
      }
    }
    return any ? sung : List.of();
  }

  private Chord chord(String symbol, Spine spine) {
    try {
      if (symbol.matches("r;?")) {
        return Chord.NONE;
      }
      return switch (spine.kind) {
        case "**jazz" -> jazzChord(symbol);
        case "**harte" -> Chord.parse(symbol.replace(";", "").replaceFirst("^([A-G])-", "$1b"));
        case "**mxhm" -> musicXmlChord(symbol);
        default ->
            HarmNumeral.chord(
                symbol,
                Optional.ofNullable(writer.current.key)
                    .orElseThrow(
                        () ->
                            new NotationException("a numeral comes before any key, such as *C:")));
      };
    } catch (NotationException e) {
      if (!forNotes && writer.current.key == null && spine.kind.equals("**harm")) {
        throw e;
      }
      warnings.accept(
          file.unread(
              lineNumber,
              e.getMessage()
                  + (forNotes
                      ? "; the chord before it holds"
                      : "; it is read as an unknown chord")));
      return Chord.UNKNOWN;
    }
  }

  /** A root and one of MusicXML's kinds, as in {@code B- dominant/D}. */
  private static Chord musicXmlChord(String symbol) {
    Matcher parts = JAZZ.matcher(symbol);
    if (!parts.matches()) {
      throw new NotationException("'" + symbol + "' is not a **mxhm chord");
    }
    Note root = Note.parse(parts.group(1).replace('-', 'b'));
    String kind = parts.group(2).isBlank() ? "major" : parts.group(2).strip();
    return kind.equals("none")
        ? Chord.NONE
        : Chord.of(
            root,
            MusicXmlHarmony.tonesOf(kind),
            parts.group(3) == null ? root : Note.parse(parts.group(3).replace('-', 'b')));
  }

  /** A minus is a flat here. Substitutes in brackets, fermatas and bowings are left out. */
  private static Chord jazzChord(String symbol) {
    Matcher chord = JAZZ.matcher(symbol.replaceAll("\\([A-G].*|[;*]|(?<=\\d)u$", ""));
    if (!chord.matches()) {
      throw new NotationException("'" + symbol + "' is not a **jazz chord");
    }
    Chord onC =
        Chord.parse(
            "C"
                + chord
                    .group(2)
                    .replace(":", "")
                    .replaceFirst("^([#b])", "($1")
                    .replaceFirst("^\\(.*", "$0)"));
    Chord placed = onC.transposed(Note.C.upTo(Note.parse(chord.group(1).replace('-', 'b'))));
    return chord.group(3) == null
        ? placed
        : placed.over(Note.parse(chord.group(3).replace('-', 'b')));
  }

  private void finishBar(int line) {
    if (cells.isEmpty()) {
      return;
    }
    Bar bar = writer.current;
    bar.length = bar.metre.beatsIn(elapsed);
    if (elapsed == 0) {
      bar.slots.clear();
      bar.spread(cells); // With no durations anywhere, the lines share their bar.
    }
    sections.computeIfAbsent(bar.section, name -> new ArrayList<>()).add(bar);
    writer.finishBar(line);
    cells.clear();
    elapsed = 0;
    spines.forEach(spine -> spine.left = 0);
  }
}
