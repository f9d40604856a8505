package org.harmolog.format.score;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.harmolog.format.Bar;
import org.harmolog.format.BarWriter;
import org.harmolog.io.Problem;
import org.harmolog.io.TextFile;
import org.harmolog.io.Xml;
import org.harmolog.music.Chord;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Key;
import org.harmolog.music.Metre;
import org.harmolog.music.Mode;
import org.harmolog.music.NotationException;
import org.harmolog.music.Note;
import org.harmolog.music.Notehead;

/** Reads one part of a MusicXML score into bars: its chords, its signs and keys, and its notes. */
final class MusicXmlPart {
  /** A harmony in the bar that is being read. */
  private record Harmony(
      double offset, Chord chord, boolean numeral, Optional<Key> key, int staff) {}

  private static final Pattern VOICE = Pattern.compile("\\d{1,3}");

  final List<Bar> bars;
  HomeKey home = HomeKey.UNKNOWN;

  /** The semitones by which it sounds above what is written, and the same on the line of fifths. */
  int transposition;

  int transpositionFifths;

  /** By the index of its first bar, each signature after the first that states no mode. */
  final NavigableMap<Integer, Integer> bareSignatures = new TreeMap<>();

  private final TextFile file;
  private final Consumer<Problem> warnings;
  private final BarWriter writer = new BarWriter();
  private final WrittenNumerals numerals = new WrittenNumerals();
  private final List<Bar[]> codaSigns = new ArrayList<>();
  private final List<Harmony> harmonies = new ArrayList<>();

  /** The mode in which numerals count under a signature that states none. */
  private final Mode numeralMode;

  private Key key;
  private double divisions = 1;

  /** In quarter notes from the start of the bar. */
  private double now;

  private double furthest;
  private double lastOnset;
  private boolean held;
  private boolean codaFollows;
  private boolean segnoFollows;

  int staves = 1;
  private final int stavesAbove;
  private final boolean numeralsAsWords;

  /** How many bars back a bar-repeat sign that is in force points, or 0. */
  private int repeats;

  MusicXmlPart(
      TextFile file,
      List<Xml> measures,
      int stavesAbove,
      boolean numeralsAsWords,
      Consumer<Problem> warnings) {
    this.stavesAbove = stavesAbove;
    this.numeralsAsWords = numeralsAsWords;
    this.file = file;

    this.warnings = warnings;
    bars = writer.bars;
    numeralMode =
        measures.stream()
            .flatMap(measure -> measure.all("harmony"))
            .filter(
                harmony ->
                    harmony
                        .text("numeral/numeral-root")
                        .or(() -> harmony.text("function"))
                        .orElse("")
                        .matches("1|[Ii]\\d*"))
            .findFirst()
            .filter(
                tonic ->
                    tonic.text("kind").orElse("").startsWith("minor")
                        || tonic.text("function").orElse("").startsWith("i"))
            .map(tonic -> Mode.MINOR)
            .orElse(Mode.MAJOR);
    key = MusicXmlHarmony.withSignature(0, numeralMode);
    for (Xml measure : measures) {
      measure.children().forEach(element -> file.at(element.line(), () -> read(element)));
      writer.current.number = measure.attribute("number");
      finishBar(measure.line());
    }
    BarWriter.markCodaSigns(codaSigns);
    home = numerals.home().map(HomeKey::given).orElse(home);
  }

  int chordCount() {
    return bars.stream().mapToInt(bar -> bar.slots.size()).sum();
  }

  private Xml read(Xml element) {
    switch (element.name()) {
      case "attributes" -> readAttributes(element);
      case "note", "forward" -> readNote(element);
      case "backup" -> now -= element.number("duration", 0) / divisions;
      case "harmony" -> readHarmony(element, MusicXmlHarmony.label(element));
      case "barline" -> readBarLine(element);
      case "direction" -> {
        if (!element.attribute("id").startsWith(MusicXmlFormat.ANALYSIS)) {
          readDirection(element);
        }
      }
      case "sound" -> readSound(element);
      case "figured-bass" -> writer.current.remark(now, "figures", MusicXmlMarks.figures(element));
      default -> {}
    }
    furthest = Math.max(furthest, now);
    return element;
  }

  /** Grace notes, cue notes and unpitched notes are left out. */
  private void readNote(Xml note) {
    lastOnset = note.has("chord") ? lastOnset : now;
    double length = note.number("duration", 0) / divisions;
    now += note.has("chord") ? 0 : length;
    // One fermata, written at the first note of a chord, holds them all.
    held = note.has("notations/fermata") || (held && note.has("chord"));
    if (held) {
      writer.current.fermatas.add(lastOnset);
    }
    if (note.has("pitch") && !note.has("cue") && !note.has("grace")) {
      Note natural = Note.parse(note.text("pitch/step").orElse(""));
      double alter = Math.max(-3, Math.min(3, note.number("pitch/alter", 0)));
      double pitch = natural.pitch((int) note.number("pitch/octave", 4)) + alter + transposition;
      Note spelling =
          new Note(
              Note.of(natural.letter(), (int) Math.round(alter)).fifths() + transpositionFifths);
      boolean tied =
          note.has("tie", "type", "stop")
              || note.has("notations/tied", "type", "stop")
              || note.has("notations/tied", "type", "continue");
      writer.current.sounds.add(
          new Bar.Sound(
              Math.max(0, lastOnset),
              length,
              (int) Math.max(0, Math.min(127, Math.round(pitch))),
              head(note, spelling),
              tied));
    }
  }

  private Notehead head(Xml note, Note spelling) {
    int staff = (int) note.number("staff", 1);
    staves = Math.max(staves, staff);
    int voice =
        note.text("voice")
            .filter(name -> VOICE.matcher(name).matches())
            .map(Integer::parseInt)
            .orElse(1);
    return Notehead.of(spelling, stavesAbove + staff, voice)
        .withFermata(held)
        .withSyllables(
            note.has("lyric") ? Syllables.of(note.all("lyric"), MusicXmlPart::verse) : List.of());
  }

  /** Programs number a verse as 2, or as part1verse2. */
  private static int verse(Xml lyric) {
    String number = lyric.attribute("number").replaceFirst(".*\\D", "");
    return number.matches("\\d{1,2}") ? Integer.parseInt(number) - 1 : 0;
  }

  /** Reads a harmony, or a direction that has a numeral as its {@code label}. */
  private void readHarmony(Xml harmony, Optional<String> label) {
    if (harmony.attribute("type").equals("alternate")) {
      return;
    }
    label.ifPresent(
        text ->
            writer.current.remark(now + harmony.number("offset", 0) / divisions, "label", text));
    Consumer<String> unread = cause -> warnings.accept(file.unread(harmony.line(), cause));
    Chord chord;
    try {

      Optional<Chord> read =
          label.isPresent()
              ? numerals.read(label.get(), key)
              : Optional.of(MusicXmlHarmony.read(harmony, key, unread));
      if (read.isEmpty()) {
        return;
      }
      chord = read.get();
    } catch (NotationException e) {
      unread.accept(e.getMessage() + "; it is read as an unknown chord");
      chord = Chord.UNKNOWN;
    }
    double offset = beats(Math.max(0, now + harmony.number("offset", 0) / divisions));
    harmonies.add(
        new Harmony(
            offset,
            chord,
            MusicXmlHarmony.isNumeral(harmony) || label.isPresent(),
            numerals.local(),
            (int) harmony.number("staff", 1)));
  }

  private double beats(double quarters) {
    return writer.current.metre.beatsIn(quarters / 4);
  }

  private void readAttributes(Xml attributes) {
    divisions = attributes.number("divisions", divisions);
    if (attributes.has("transpose")) {
      int chromatic = (int) attributes.number("transpose/chromatic", 0);
      transposition = chromatic + 12 * (int) attributes.number("transpose/octave-change", 0);
      transpositionFifths = Note.ofPitchClass(chromatic).fifths();
    }
    if (divisions <= 0) {
      throw new NotationException("the divisions must be above 0");
    }
    attributes
        .all("measure-style/measure-repeat")
        .forEach(
            sign ->
                repeats =
                    sign.attribute("type").equals("stop")
                        ? 0
                        : Integer.parseInt(sign.text().matches("[1-9]") ? sign.text() : "1"));
    attributes
        .all("time")
        .filter(time -> time.has("beats"))
        .findFirst()
        .ifPresent(time -> writer.current.metre = metre(time));
    attributes.all("key").filter(own -> own.has("fifths")).findFirst().ifPresent(this::readKey);
  }

  /** A composite signature such as 2/4 + 3/8 is the sum of its parts. */
  private static Metre metre(Xml time) {
    List<String> counts = time.all("beats").map(Xml::text).toList();
    List<String> units = time.all("beat-type").map(Xml::text).toList();
    List<Metre> parts =
        IntStream.range(0, counts.size())
            .mapToObj(
                i ->
                    Metre.parse(
                        counts.get(i).replace(" ", "")
                            + "/"
                            + (i < units.size() ? units.get(i) : "4")))
            .toList();
    int unit = parts.stream().mapToInt(Metre::unit).max().orElseThrow();
    return new Metre(
        parts.stream().mapToInt(part -> part.count() * unit / part.unit()).sum(), unit);
  }

  private void readKey(Xml signature) {
    int fifths = (int) signature.number("fifths", 0);
    writer.current.signature = fifths + transpositionFifths;
    Optional<Mode> mode = signature.text("mode").flatMap(Mode::named);
    boolean same = !bars.isEmpty() && mode.isEmpty() && fifths == key.signature();
    key = same ? key : MusicXmlHarmony.withSignature(fifths, mode.orElse(numeralMode));
    if (bars.isEmpty()) {
      home =
          mode.isPresent()
              ? HomeKey.given(key)
              : new HomeKey(null, null, HomeKey.Origin.GIVEN, fifths);
    } else if (mode.isPresent()) {
      writer.current.key =
          key.equals(home.key().orElse(null)) && writer.current.key == null ? null : key;
    } else if (!same) {
      writer.current.key = key;
      bareSignatures.put(bars.size(), fifths);
    }
  }

  private void readBarLine(Xml line) {
    boolean left = line.attribute("location").equals("left");
    for (Xml repeat : line.all("repeat").toList()) {
      if (repeat.attribute("direction").equals("forward")) {
        writer.current.repeatStart = true;
      } else {
        Bar last = writer.latest(!left);
        last.repeatEnd = true;
        last.repeatsAfterJump = repeat.attribute("after-jump").equals("yes");
        last.times =
            repeat.attribute("times").matches("\\d{1,3}")
                ? Integer.parseInt(repeat.attribute("times"))
                : 0;
      }
    }
    line.all("ending")
        .filter(ending -> ending.attribute("type").equals("start"))
        .forEach(ending -> writer.current.ending = Bar.passes(ending.attribute("number")));
    boolean segno = line.has("segno") || !line.attribute("segno").isEmpty();
    boolean coda = line.has("coda") || !line.attribute("coda").isEmpty();
    if (left) {
      writer.current.segno |= segno;
    } else {
      segnoFollows = segno;
    }
    if (coda && left) {
      codaSigns.add(new Bar[] {writer.latest(false), writer.current});
    }
    codaFollows |= coda && !left;
  }

  private void readDirection(Xml direction) {
    Bar bar = writer.current;
    Optional<String> numeral =
        numeralsAsWords ? WrittenNumerals.inDirection(direction) : Optional.empty();
    if (numeral.isPresent()) {
      readHarmony(direction, numeral);
    } else {
      MusicXmlMarks.read(direction, (name, value) -> bar.remark(now, name, value));
    }
    direction.text("direction-type/rehearsal").ifPresent(name -> bar.section = name);
    bar.segno |= direction.has("direction-type/segno");
    String words = direction.all("direction-type/words").map(Xml::text).collect(joining(" "));
    if (!words.isEmpty()) {
      Bar.Jump.ordered(words).ifPresent(jump -> bar.jump = jump);
      bar.fine |= words.matches("(?i)\\W*fine\\W*");
      bar.toCoda |= words.matches("(?i)\\W*(?:to|al) coda\\W*");
      bar.coda |= words.equalsIgnoreCase("coda");
    }
    direction.all("sound").forEach(this::readSound);
    if (direction.has("direction-type/coda") && !bar.toCoda && !bar.coda && bar.jump == null) {
      codaSigns.add(new Bar[] {writer.latest(now > 0), bar});
    }
  }

  private void readSound(Xml sound) {
    Bar bar = writer.current;
    bar.segno |= !sound.attribute("segno").isEmpty();
    bar.coda |= !sound.attribute("coda").isEmpty();
    bar.toCoda |= !sound.attribute("tocoda").isEmpty();
    bar.fine |= !sound.attribute("fine").isEmpty();
    if (bar.jump == null
        && (sound.attribute("dacapo").equals("yes") || !sound.attribute("dalsegno").isEmpty())) {
      bar.jump = new Bar.Jump(!sound.attribute("dalsegno").isEmpty(), false, 0);
    }
  }

  /** At one moment, a symbol hides a numeral, and a higher staff a lower one. */
  private boolean isHidden(Harmony harmony) {
    return harmonies.stream()
        .filter(other -> Math.abs(other.offset - harmony.offset) < 1e-6)
        .anyMatch(
            other ->
                other.numeral == harmony.numeral ? other.staff < harmony.staff : harmony.numeral);
  }

  /**
   * Some programs put all the chords over a long note at its start. They share the time until the
   * next.
   */
  private static void spreadStacks(Bar bar) {
    List<Bar.Slot> slots = bar.slots;
    for (int from = 0, to = 1; to <= slots.size(); to++) {
      double start = slots.get(from).offset();
      if (to == slots.size() || slots.get(to).offset() > start) {
        double each =
            Math.max(0, (to < slots.size() ? slots.get(to).offset() : bar.beats()) - start)
                / (to - from);
        for (int i = from; i < to; i++) {
          slots.set(
              i, new Bar.Slot(start + (i - from) * each, slots.get(i).chord(), slots.get(i).key()));
        }
        from = to;
      }
    }
  }

  private void finishBar(int line) {
    Bar bar = writer.current;
    bar.length = beats(furthest);
    harmonies.stream()
        .filter(harmony -> !isHidden(harmony))
        .sorted(Comparator.comparingDouble(Harmony::offset))
        .forEach(
            harmony ->
                bar.slots.add(new Bar.Slot(harmony.offset, before -> harmony.chord, harmony.key)));
    spreadStacks(bar);
    if (repeats >= 1 && repeats <= bars.size()) {
      bar.repeat(bars.get(bars.size() - repeats));
    }
    writer.finishBar(line);
    if (codaFollows) {
      codaSigns.add(new Bar[] {bar, writer.current});
    }
    writer.current.segno = segnoFollows;
    harmonies.clear();
    codaFollows = false;
    segnoFollows = false;
    now = 0;
    furthest = 0;
  }
}
