package org.harmolog.recognize;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.harmolog.format.Voices;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.music.Chord;
import org.harmolog.music.Corpus;
import org.harmolog.music.Event;
import org.harmolog.music.Key;
import org.harmolog.music.Note;
import org.harmolog.music.Piece;
import org.harmolog.music.Position;
import org.harmolog.music.Score;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Real;
import org.harmolog.prolog.term.Term;
import org.harmolog.theory.RootedCode;
import org.harmolog.theory.Spelling;

/** What {@code note_role/4} says of the notes under a transcribed piece, as values and in words. */
public final class NoteRoles {
  /** The role of a note that belongs to the chord. */
  public static final String CHORD_TONE = "chord tone";

  /** Made on first use. It serves one thread at a time. */
  private static final class Shared {
    static final KnowledgeBase BASE = new KnowledgeBase();
  }

  /**
   * A note that sounds during a chord.
   *
   * @param role such as {@code chord tone} or {@code passing note}
   */
  public record Role(Score.Tone tone, Note name, String role) {}

  private final Piece piece;
  private final Score score;

  public NoteRoles(Piece piece, Score score) {
    this.piece = piece;
    this.score = score;
  }

  /** Each note of the chord at an index in order, with its role if this were the chord there. */
  public List<Role> under(int index, Chord chord) {
    List<Event> events = new ArrayList<>(piece.events());
    events.set(index, new Event(chord, piece.place(index)));
    Score voiced = Voices.separated(score);
    Piece noted = piece.withEvents(events).withNotes(() -> voiced);
    List<Term> answers = new ArrayList<>();
    String goal = "note_role(_, " + (index + 1) + ", Note, Role), role_words(Role, Words)";
    synchronized (Shared.BASE) {
      Shared.BASE.using(
          new Corpus(piece.title(), List.of(noted)),
          () -> answers.addAll(Shared.BASE.prolog().facts(goal)));
    }
    List<Role> roles = new ArrayList<>();
    for (Term answer : answers) {
      Score.Tone tone = voiced.notes().get(Expect.count(answer.arg(0).arg(2)) - 1);
      roles.add(
          new Role(
              tone, name(tone, chord, piece.localKey(index)), Expect.text(answer.arg(1).arg(1))));
    }
    return roles;
  }

  private static Note name(Score.Tone tone, Chord chord, Key key) {
    int pitchClass = RootedCode.pitchClass(tone.pitch());
    return Optional.ofNullable(tone.head().spelling())
        .or(() -> chord.notes().stream().filter(own -> own.pitchClass() == pitchClass).findFirst())
        .orElseGet(() -> Spelling.note(pitchClass, key));
  }

  /** The chord tones by name, and then each other note with its kind, bar and beat. */
  public String describe(int index, Chord chord) {
    Map<String, Set<String>> byRole = new LinkedHashMap<>();
    byRole.put(CHORD_TONE, new LinkedHashSet<>());
    for (Role note : under(index, chord)) {
      Position at = score.position(note.tone.start(), note.tone.end());
      String place =
          " at " + at.printedBar() + ":" + Real.simplest(Math.rint(100 * at.beat()) / 100);
      byRole
          .computeIfAbsent(note.role, role -> new LinkedHashSet<>())
          .add(note.name + (note.role.equals(CHORD_TONE) ? "" : place));
    }
    String text =
        byRole.entrySet().stream()
            .filter(role -> !role.getValue().isEmpty())
            .map(
                role ->
                    role.getKey()
                        + (role.getValue().size() > 1 ? "s " : " ")
                        + String.join(", ", role.getValue()))
            .collect(Collectors.joining("; "));
    return text.isEmpty()
        ? "Nothing sounds."
        : Character.toUpperCase(text.charAt(0)) + text.substring(1) + ".";
  }
}
