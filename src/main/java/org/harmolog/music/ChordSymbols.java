package org.harmolog.music;

import java.text.Normalizer;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The one parser of chord symbols: lead-sheet, jazz and Harte syntax.
 *
 * <p>Accidentals after the letter belong to the root, so {@code Bb9} is a ninth on B flat. A colon
 * marks Harte's syntax, as does a bare root over an interval ({@code C/3}). H is B.
 */
public final class ChordSymbols {
  private static final Pattern ROOT = Pattern.compile("([A-Ha-h](?:#+|b*))(.*)");
  private static final Pattern BASS = Pattern.compile("(.*)/([A-Ha-h](?:#+|b*))");
  private static final Pattern HARTE =
      Pattern.compile("(?::(\\w*)(?:\\(([^()]*)\\))?)?(?:/([#b]*\\d+))?");
  private static final Pattern NO_CHORD = Pattern.compile("(?i)n|n\\.?c\\.?|n/c|tacet");
  private static final Pattern NAMED_QUALITY = Pattern.compile("(?i)(:|m|dim|aug|sus).*");
  private static final Pattern GERMAN_NOTE =
      Pattern.compile("(^|/)(?:([A-H])is|([CDFG])es|([AE])s(?!us)|(B)(?![b#♭♯]))");

  /** Corpora use few symbols many times over. */
  private static final Map<String, Chord> KNOWN = new ConcurrentHashMap<>();

  private static final int MOST_KNOWN = 50_000;
  private static final int LONGEST = 100;

  private ChordSymbols() {}

  /**
   * Reads a symbol.
   *
   * @param symbol the symbol, such as {@code Dm7/F}
   * @return the chord
   * @throws NotationException naming the part that cannot be read
   */
  public static Chord parse(String symbol) {
    Chord chord = KNOWN.get(symbol);
    if (chord == null) {
      if (symbol.length() > LONGEST) {
        throw new NotationException(
            "'" + symbol.substring(0, 20) + "...' is too long to be a chord");
      }
      try {
        chord = read(normalise(symbol));
      } catch (NotationException e) {
        throw new NotationException("'" + symbol + "' is not a chord: " + e.getMessage());
      }
      if (KNOWN.size() < MOST_KNOWN) {
        KNOWN.put(symbol, chord);
      }
    }
    return chord;
  }

  /**
   * {@return the chord, if the text is a chord symbol}
   *
   * @param symbol the symbol, such as {@code Dm7/F}
   */
  public static Optional<Chord> tryParse(String symbol) {
    try {
      return Optional.of(parse(symbol));
    } catch (NotationException e) {
      return Optional.empty();
    }
  }

  /**
   * Rewrites German note names in English: {@code Fis} is F#, {@code Es} is Eb and B is Bb.
   *
   * @param symbol the symbol, such as {@code Dm7/F}
   * @return the symbol in English
   */
  public static String fromGerman(String symbol) {
    return GERMAN_NOTE
        .matcher(symbol)
        .replaceAll(
            note ->
                note.group(1)
                    + note.group().charAt(note.group(1).length())
                    + (note.group(2) != null ? "#" : "b"));
  }

  private static String normalise(String symbol) {
    // NFKC turns superscript digits and the ordinal sign into plain ones.
    return Normalizer.normalize(Accidentals.ascii(symbol), Normalizer.Form.NFKC)
        .replaceAll("[Δ∆△▵]", "^")
        .replaceAll("[øØ∅Ф]", "h")
        .replaceAll("[°○]", "o")
        .replaceAll("[−–—‐]", "-")
        .replaceAll("\\s", "");
  }

  private static Chord read(String text) {
    if (NO_CHORD.matcher(text).matches()) {
      return Chord.NONE;
    }
    if (text.equals("X")) {
      return Chord.UNKNOWN;
    }
    Matcher parts = ROOT.matcher(text);
    if (!parts.matches()) {
      throw new NotationException("it must start with a note from A to G");
    }
    Note root = Note.parse(parts.group(1));
    Note bass = root;
    String quality = parts.group(2);
    Matcher slash = BASS.matcher(quality);
    if (slash.matches()) {
      quality = slash.group(1);
      bass = Note.parse(slash.group(2));
    }
    Chord chord =
        quality.startsWith(":") || quality.startsWith("/")
            ? harte(root, quality, bass)
            : Chord.of(root, LeadSheetQuality.tones(quality), bass);
    if (Character.isLowerCase(text.charAt(0)) && !NAMED_QUALITY.matcher(quality).matches()) {
      throw new NotationException(
          "a small letter may mean major or minor; write " + root + " or " + root + "m");
    }
    return chord;
  }

  private static Chord harte(Note root, String quality, Note namedBass) {
    Matcher parts = HARTE.matcher(quality);
    if (!parts.matches()) {
      throw new NotationException("Harte's syntax is root:shorthand(intervals)/bass");
    }
    String shorthand = parts.group(1) == null ? "maj" : parts.group(1);
    String changes = parts.group(2);
    if (shorthand.isEmpty() && changes == null) {
      throw new NotationException("nothing follows the colon");
    }
    Set<Interval> tones =
        new TreeSet<>(
            ChordType.ofHarte(shorthand.isEmpty() ? "1" : shorthand)
                .map(ChordType::tones)
                .orElseGet(() -> LeadSheetQuality.tones(shorthand)));
    if (changes != null) {
      for (String change : changes.split(",", -1)) {
        if (change.startsWith("*")) {
          tones.remove(Interval.parse(change.substring(1)));
        } else {
          tones.add(Interval.parse(change));
        }
      }
    }
    return Chord.of(
        root,
        tones,
        parts.group(3) == null ? namedBass : root.plus(Interval.parse(parts.group(3))));
  }
}
