package org.harmolog.music;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a note stands on the page. Equal ones are shared, since a corpus has millions of notes.
 *
 * @param spelling its name, unless only its sound is known
 * @param staff counted from 1 at the top of the score; in MIDI, its track or channel
 * @param voice counted from 1 within its staff
 * @param tied whether it is written as several notes that are tied
 * @param fermata whether it is held
 * @param syllables what is sung to it in each verse. One that its word goes on from ends in a
 *     hyphen, and a verse with nothing here has the empty string.
 */
public record Notehead(
    @Nullable Note spelling,
    int staff,
    int voice,
    boolean tied,
    boolean fermata,
    List<String> syllables) {
  private static final Interner<Notehead> SHARED = new Interner<>();

  /** That of a note of which only the sound is known. */
  public static final Notehead NONE = of(null, 1, 1);

  /**
   * Copies the list.
   *
   * @param spelling its name, or null
   * @param staff counted from 1 at the top of the score
   * @param voice counted from 1 within its staff
   * @param tied whether it is written as several notes that are tied
   * @param fermata whether it is held
   * @param syllables what is sung to it in each verse
   */
  public Notehead {
    syllables = List.copyOf(syllables);
  }

  /**
   * {@return a note with no tie, fermata or words}
   *
   * @param spelling its name, or null
   * @param staff counted from 1 at the top of the score
   * @param voice counted from 1 within its staff
   */
  public static Notehead of(@Nullable Note spelling, int staff, int voice) {
    return SHARED.intern(new Notehead(spelling, staff, voice, false, false, List.of()));
  }

  /**
   * {@return this note in another staff and voice}
   *
   * @param newStaff the staff
   * @param newVoice the voice
   */
  public Notehead in(int newStaff, int newVoice) {
    return SHARED.intern(new Notehead(spelling, newStaff, newVoice, tied, fermata, syllables));
  }

  /**
   * {@return this note under another name}
   *
   * @param name the name
   */
  public Notehead spelled(Note name) {
    return SHARED.intern(new Notehead(name, staff, voice, tied, fermata, syllables));
  }

  /**
   * {@return this note with a fermata or without}
   *
   * @param held whether it has one
   */
  public Notehead withFermata(boolean held) {
    return held == fermata
        ? this
        : SHARED.intern(new Notehead(spelling, staff, voice, tied, held, syllables));
  }

  /**
   * {@return this note with other words}
   *
   * @param sung the syllable of each verse
   */
  public Notehead withSyllables(List<String> sung) {
    return sung.equals(syllables)
        ? this
        : new Notehead(spelling, staff, voice, tied, fermata, sung);
  }

  /**
   * {@return this note with another tied to it} A verse may sing a new syllable to the later one,
   * which is then added to this one's.
   *
   * @param next the later note
   */
  public Notehead tiedTo(Notehead next) {
    List<String> sung = new ArrayList<>(syllables);
    for (int verse = 0; verse < next.syllables.size(); verse++) {
      String more = next.syllables.get(verse);
      if (verse == sung.size()) {
        sung.add(more);
      } else if (!more.isEmpty()) {
        String own = sung.get(verse);
        sung.set(
            verse,
            (own.endsWith("-") ? own.substring(0, own.length() - 1) + more : own + " " + more)
                .strip());
      }
    }
    return SHARED.intern(new Notehead(spelling, staff, voice, true, fermata || next.fermata, sung));
  }
}
