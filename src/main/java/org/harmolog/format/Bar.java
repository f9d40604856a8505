package org.harmolog.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.harmolog.music.Chord;
import org.harmolog.music.Key;
import org.harmolog.music.Metre;
import org.harmolog.music.Note;
import org.harmolog.music.Notehead;
import org.jspecify.annotations.Nullable;

/** A bar as it is written, with the signs that steer repeats. A reader fills it in. */
public final class Bar {
  /**
   * A chord in a bar.
   *
   * @param offset beats after the start of the bar
   * @param chord the chord, given the one that was sounding before it
   * @param key the key that a numeral has named for it
   */
  public record Slot(double offset, UnaryOperator<Chord> chord, Optional<Key> key) {
    /** One that is in the key of its bar. */
    public Slot(double offset, UnaryOperator<Chord> chord) {
      this(offset, chord, Optional.empty());
    }
  }

  /**
   * A D.C. or D.S.
   *
   * @param ending the ending to take afterwards, or 0 if none is named
   */
  public record Jump(boolean toSegno, boolean alFine, int ending) {
    private static final Pattern WORDS =
        Pattern.compile(
            "(?i)\\b(?:d\\.? ?(c)|d\\.? ?(s)|da ?(capo)|dal ?(segno))\\b\\.?(?: *al *(?:(fine)|coda|(\\d)(?:st|nd|rd|th)(?: end(?:ing|\\.)?)?))?");

    /** What may stand around an order to jump. */
    private static final Pattern AROUND =
        Pattern.compile(
            "(?iu)(?:\\P{L}|\\b(?:al|e|poi|la|sino|fine|coda|segno|con|senza|rep\\w*|rip\\w*|with|without|no|take|then|after|solos?|last|time|ending|end)\\b)*+");

    /** The words of a jump, for a reader's own pattern. */
    public static String syntax() {
      return "(?:" + WORDS.pattern() + ")";
    }

    /**
     * The jump that some words order. A remark that only mentions one, as in "2nd time and on
     * D.C.", is none.
     */
    public static Optional<Jump> ordered(String text) {
      String rest = WORDS.matcher(text).replaceFirst("");
      return AROUND.matcher(rest).matches() ? in(text) : Optional.empty();
    }

    /** As it is printed, in a piece that has a way to a coda or none. */
    String words(boolean hasCoda) {
      String order = toSegno ? "D.S." : "D.C.";
      if (ending > 0) {
        return order
            + " al "
            + ending
            + (ending > 3 ? "th" : List.of("st", "nd", "rd").get(ending - 1))
            + " ending";
      }
      if (alFine) {
        return order + " al Fine";
      }
      return hasCoda ? order + " al Coda" : order;
    }

    public static Optional<Jump> in(String text) {
      Matcher words = WORDS.matcher(text);
      if (!words.find()) {
        return Optional.empty();
      }
      return Optional.of(
          new Jump(
              words.group(2) != null || words.group(4) != null,
              words.group(5) != null,
              words.group(6) == null ? 0 : Integer.parseInt(words.group(6))));
    }
  }

  /**
   * A note, placed and measured in quarters.
   *
   * @param tied whether it goes on from a note before it
   */
  public record Sound(double offset, double length, int pitch, Notehead head, boolean tied) {
    public Sound with(Notehead other) {
      return new Sound(offset, length, pitch, other, tied);
    }
  }

  /** Words or a sign in a score, so many quarters into the bar. */
  public record Remark(double offset, String name, String value) {}

  /** A chart has none, and so needs no list of its own. */
  private List<Remark> remarks = List.of();

  public final List<Sound> sounds = new ArrayList<>(0);
  public final List<Slot> slots = new ArrayList<>(2);

  /** The offsets of its fermatas, in quarters. */
  public final List<Double> fermatas = new ArrayList<>(0);

  /** The number that the file gives it, or the empty string. */
  public String number = "";

  /** Its place among the written bars of a score, from 0. */
  public int index;

  /** The sharps of the key signature that is in force, if that is known. */
  public @Nullable Integer signature;

  public int line;
  public Metre metre = Metre.COMMON;
  public @Nullable Key key;
  public String section = "";

  /** The length in beats if a melody gives it, and otherwise 0 for a full bar. */
  public double length;

  /** Makes this bar a copy of the one so many bars before it; 0 for none. */
  public int simile;

  public boolean repeatStart;
  public boolean repeatEnd;

  /** A repeat that has no start sign goes back no further than this bar. */
  public boolean boundary;

  /** How often the repeat that holds this bar is played; 0 if it is not stated. */
  public int times;

  /** The passes on which the ending that starts here is played; empty if none starts. */
  public Set<Integer> ending = Set.of();

  public boolean segno;
  public boolean coda;
  public boolean toCoda;
  public boolean fine;
  public @Nullable Jump jump;

  /** Whether the repeat that closes here is played again after a D.C. or D.S. */
  public boolean repeatsAfterJump;

  /** A bar with the same chords and signs, for a section that is played again. */
  public Bar copy() {
    Bar copy = new Bar();
    copy.slots.addAll(slots);
    copy.takeNotes(this);
    copy.number = number;
    copy.index = index;
    copy.signature = signature;
    copy.line = line;
    copy.metre = metre;
    copy.key = key;
    copy.section = section;
    copy.length = length;
    copy.simile = simile;
    copy.takeSigns(this);
    return copy;
  }

  /** Fills in what a bar-repeat sign stands for, where the file has not written it out. */
  public void repeat(Bar earlier) {
    if (sounds.isEmpty()) {
      sounds.addAll(earlier.sounds);
    }
    if (slots.isEmpty()) {
      slots.addAll(earlier.slots);
    }
  }

  /** Adds the signs that steer repeats in the same bar of another part. */
  public void takeSigns(Bar other) {
    repeatStart |= other.repeatStart;
    repeatEnd |= other.repeatEnd;
    repeatsAfterJump |= other.repeatsAfterJump;
    boundary |= other.boundary;
    times = Math.max(times, other.times);
    ending = ending.isEmpty() ? other.ending : ending;
    segno |= other.segno;
    coda |= other.coda;
    toCoda |= other.toCoda;
    fine |= other.fine;
    jump = jump == null ? other.jump : jump;
  }

  /** Adds the notes of the same bar of another part, and what is written around them. */
  public void takeNotes(Bar other) {
    sounds.addAll(other.sounds);
    fermatas.addAll(other.fermatas);
    other.remarks.forEach(remark -> remark(remark.offset, remark.name, remark.value));
  }

  /** Notes a mark so many quarters into the bar, unless it is blank. */
  public void remark(double offset, String name, String value) {
    if (!value.isBlank()) {
      remarks = remarks.isEmpty() ? new ArrayList<>() : remarks;
      remarks.add(new Remark(Math.max(0, offset), name, value.strip().replace('\n', ' ')));
    }
  }

  public List<Remark> remarks() {
    return remarks;
  }

  /** Moves the notes, and not the chords, by semitones and on the line of fifths. */
  public void transposeNotes(int semitones, int fifths) {
    sounds.replaceAll(
        sound -> {
          Note name = sound.head.spelling();
          return new Sound(
              sound.offset,
              sound.length,
              sound.pitch + semitones,
              name == null ? sound.head : sound.head.spelled(new Note(name.fifths() + fifths)),
              sound.tied);
        });
    signature = signature == null ? null : signature + fifths;
  }

  /** The length of its beat in quarter notes. */
  public double beatLength() {
    return metre.quarters() / metre.beats();
  }

  public double beats() {
    return length > 0 ? length : metre.beats();
  }

  /**
   * Spreads cells over the bar; a null cell holds the chord before it. Chords fall on whole counts
   * where they can, and the first gets the spare one: three chords in 4/4 are on 1, 3 and 4.
   */
  public void spread(List<@Nullable UnaryOperator<Chord>> cells) {
    int counts = cells.size() <= metre.beats() ? metre.beats() : metre.count();
    boolean whole = true;
    int previous = -1;
    for (int cell = 0; cell < cells.size(); cell++) {
      if (cells.get(cell) != null) {
        int count = countOf(cell, cells.size(), counts);
        whole &= count > previous && count < counts;
        previous = count;
      }
    }
    if (!whole) {
      spreadEvenly(cells);
      return;
    }
    for (int cell = 0; cell < cells.size(); cell++) {
      UnaryOperator<Chord> chord = cells.get(cell);
      if (chord != null) {
        slots.add(
            new Slot((double) countOf(cell, cells.size(), counts) / counts * metre.beats(), chord));
      }
    }
  }

  /** Gives each cell the same length. */
  public void spreadEvenly(List<@Nullable UnaryOperator<Chord>> cells) {
    for (int cell = 0; cell < cells.size(); cell++) {
      UnaryOperator<Chord> chord = cells.get(cell);
      if (chord != null) {
        slots.add(new Slot((double) cell / cells.size() * metre.beats(), chord));
      }
    }
  }

  private static int countOf(int cell, int cells, int counts) {
    return (cell * counts + cells - 1) / cells;
  }

  /** Reads the passes of an ending: {@code 1}, {@code 1,2} or {@code 1-3}. */
  public static Set<Integer> passes(String text) {
    Set<Integer> passes = new TreeSet<>();
    Matcher range = Pattern.compile("(\\d{1,2})(?:-(\\d{1,2}))?").matcher(text);
    while (range.find()) {
      int first = Integer.parseInt(range.group(1));
      int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
      IntStream.rangeClosed(first, Math.max(first, last)).forEach(passes::add);
    }
    return passes;
  }
}
