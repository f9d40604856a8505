package org.harmolog.marking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.io.InputException;
import org.harmolog.music.Chord;
import org.harmolog.music.Event;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Interval;
import org.harmolog.music.Key;
import org.harmolog.music.Mode;
import org.harmolog.music.Note;
import org.harmolog.music.Piece;
import org.harmolog.music.Place;
import org.harmolog.music.Score;
import org.harmolog.recognize.Transcription;
import org.harmolog.recognize.numeral.NumeralModel;
import org.harmolog.theory.RootedCode;

/**
 * A piece as it is marked: its notes as they stand on the page, and the key and chords that those
 * have.
 */
public final class Exercise {
  private final Piece source;
  private final PageOrder page;
  private final Score score;
  private final Key key;

  /** Found in the notes, whatever is written under them. */
  private final NavigableMap<Double, Numeral> heard;

  /** {@code given} is a key that the user states. */
  public Exercise(Piece source, Optional<Key> given) {
    this.source = source;
    page =
        new PageOrder(
            source
                .score()
                .filter(own -> !own.notes().isEmpty())
                .orElseThrow(() -> noNotes(source)));
    score = page.score();
    Optional<Key> stated = given.or(this::statedKey);
    Transcription found = NumeralModel.shipped().transcribe(score, stated);
    Optional<Key> better = stated.isPresent() ? Optional.empty() : keyOfSignature(found.piece());
    if (better.isPresent()) {
      found = NumeralModel.shipped().transcribe(score, better);
    }
    key = found.piece().key();
    heard = BlockChords.over(found, score);
  }

  public static InputException noNotes(Piece piece) {
    return new InputException(
        piece.origin().file(),
        0,
        "'"
            + piece.title()
            + "' has chords but no notes, so there is nothing to check; give a score in MusicXML, MuseScore, **kern, MIDI or ABC, and an analysis of it with --against");
  }

  /** Notation programs call every signature major, but in a typed score that is meant. */
  private Optional<Key> statedKey() {
    Optional<Key> inFile = score.key().key();
    boolean typed = score.origin().file().toLowerCase(Locale.ROOT).matches(".*\\.(?:abc|krn)");
    boolean overridden =
        source.homeKey().origin() == HomeKey.Origin.GIVEN
            && !source.homeKey().key().equals(inFile)
            && source.marks().stream().noneMatch(mark -> mark.name().equals("label"));
    return (overridden
            ? source.homeKey().key()
            : inFile.filter(own -> typed || own.mode() != Mode.MAJOR))
        .map(own -> new Key(own.tonic(), own.mode().hasMinorThird() ? Mode.MINOR : Mode.MAJOR));
  }

  /**
   * A few chords say little of their key, so one of the signature's two is preferred: where no
   * accidental speaks for the key that was heard, or where the exercise begins on its tonic and
   * does not close in the other.
   */
  private Optional<Key> keyOfSignature(Piece found) {
    Map.Entry<Double, Integer> signature = score.writing().signatures().firstEntry();
    Chord first = found.chord(0);
    Chord last = found.chord(found.size() - 1);
    if (signature == null || !first.hasRoot() || !last.hasRoot()) {
      return Optional.empty();
    }
    Key heardKey = found.key();
    Key major = new Key(new Note(signature.getValue()), Mode.MAJOR);
    Key minor = new Key(major.step(6), Mode.MINOR);
    boolean foreign = heardKey.signature() != major.signature();
    Optional<Key> plain =
        Stream.of(major, minor)
            .filter(own -> foreign && hasEveryNote(own))
            .max(Comparator.comparing(own -> own.tonic().equals(last.root())));
    if (plain.isPresent() || first.root().equals(heardKey.tonic())) {
      return plain;
    }
    boolean closes = last.root().equals(heardKey.tonic());
    return Stream.of(major, minor)
        .filter(own -> own.tonic().equals(first.root()))
        .filter(own -> !closes || (foreign && last.root().equals(own.step(5))))
        .findFirst();
  }

  /** Minor has its leading note too. */
  private boolean hasEveryNote(Key candidate) {
    Set<Integer> scale =
        new HashSet<>(Set.of(candidate.tonic().plus(new Interval(7, 0)).pitchClass()));
    IntStream.rangeClosed(1, 7).forEach(step -> scale.add(candidate.step(step).pitchClass()));
    return score.notes().stream()
        .allMatch(note -> scale.contains(RootedCode.pitchClass(note.pitch())));
  }

  public Piece source() {
    return source;
  }

  public Score score() {
    return score;
  }

  public Key key() {
    return key;
  }

  PageOrder page() {
    return page;
  }

  NavigableMap<Double, Numeral> heard() {
    return heard;
  }

  /** Its voices, each on a staff, with the chords that they make. */
  Optional<Piece> inParts() {
    return Parts.of(score, source.score().orElseThrow().writing().bars().isEmpty())
        .map(parts -> piece(parts, List.copyOf(heard.values())));
  }

  /** Some notes under some chords. */
  Piece piece(Score notes, List<Numeral> chords) {
    List<Event> events = new ArrayList<>();
    for (int i = 0; i < chords.size(); i++) {
      Numeral own = chords.get(i);
      double end =
          i + 1 < chords.size() ? chords.get(i + 1).time() : Math.max(own.time(), notes.end());
      events.add(
          new Event(own.chord(), new Place(notes.position(own.time(), end), null, own.key(), "")));
    }
    return new Piece(source.title(), source.labels(), HomeKey.given(key), source.origin(), events)
        .withNotes(() -> notes);
  }
}
