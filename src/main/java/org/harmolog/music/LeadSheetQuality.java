package org.harmolog.music;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads what follows the root in a lead-sheet symbol, left to right, into intervals.
 *
 * <p>An extension brings the odd tones below it, so a 13 has a 9 and an 11, as in Harte's syntax.
 * An altered tone takes the place of the natural one, and an added tone stands beside it.
 */
final class LeadSheetQuality {
  private static final String NUMBER = "(1[0-3]|[1-9])";
  private static final Pattern MINOR =
      Pattern.compile("(?i:min(?:or)?|mi)|m(?![aA](?![dDlLuU]))|-");
  private static final Pattern MAJOR = Pattern.compile("(?i:maj(?:or)?|ma(?![dlu]))|M|j");
  private static final Pattern TRIANGLE = Pattern.compile("\\^");
  private static final Pattern HALF_DIMINISHED = Pattern.compile("(?i:hdim|half-?dim)|h|%");
  private static final Pattern DIMINISHED = Pattern.compile("(?i:dim)|o(?!mit)|0");
  private static final Pattern AUGMENTED = Pattern.compile("(?i:aug)5?|\\+5?");
  private static final Pattern DOMINANT = Pattern.compile("(?i:dom)");
  private static final Pattern SUSPENDED = Pattern.compile("(?i:sus)(24|42|[24]|9)?");
  private static final Pattern ALT = Pattern.compile("(?i:alt)\\.?");
  private static final Pattern ADD = Pattern.compile("(?i:add)\\(?([#b+-]{0,3})" + NUMBER);
  private static final Pattern OMIT =
      Pattern.compile("(?i:omit|no)([#b]{0,3})" + NUMBER + "(?:rd|th)?");
  private static final Pattern ALTERED = Pattern.compile("([#b+-])" + NUMBER);
  private static final Pattern SEVENTH_THEN_MAJOR = Pattern.compile("7M");
  private static final Pattern PLAIN = Pattern.compile("(13|11|[2-79])([+-](?!\\d))?");
  private static final Pattern PUNCTUATION = Pattern.compile("[(),]|/(?=.)");

  /** A triad's name in brackets of its own, as in {@code C(dim)} or {@code G(5)}. */
  private static final Pattern BRACKETED_TRIAD =
      Pattern.compile("^\\(((?:dim|aug|min|m(?!a)|[oh])[^()]*|5|[-+])\\)(.*)");

  private final String text;
  private final Matcher matcher;
  private final Set<Interval> tones = new TreeSet<>(List.of(tone(1, 0), tone(3, 0), tone(5, 0)));
  private int at;
  private int seventh = -1;
  private boolean extended;
  private boolean wantsSeventh;

  private LeadSheetQuality(String text) {
    this.text = text;
    this.matcher = MINOR.matcher(text);
  }

  static List<Interval> tones(String quality) {
    if (quality.chars().filter(c -> c == '(').count()
        != quality.chars().filter(c -> c == ')').count()) {
      throw new NotationException("its brackets do not pair up");
    }
    LeadSheetQuality reader =
        new LeadSheetQuality(BRACKETED_TRIAD.matcher(quality).replaceFirst("$1$2"));
    reader.readTriad();
    while (reader.at < reader.text.length()) {
      reader.readChange();
    }
    if (reader.wantsSeventh && !reader.extended) {
      reader.extend(7);
    }
    return List.copyOf(reader.tones);
  }

  private void readTriad() {
    if (take(HALF_DIMINISHED)) {
      diminish();
      wantsSeventh = true;
    } else if (take(DIMINISHED)) {
      diminish();
      seventh = -2;
    } else if (take(MINOR)) {
      alter(3, -1);
    } else if (take(AUGMENTED)) {
      alter(5, 1);
    } else if (take(DOMINANT)) {
      wantsSeventh = true;
    }
  }

  private void readChange() {
    boolean first = at == 0;
    if (take(TRIANGLE)) {
      seventh = 0;
      wantsSeventh = true;
    } else if (take(SEVENTH_THEN_MAJOR)) {
      seventh = 0;
      extend(7);
    } else if (take(MAJOR)) {
      seventh = 0;
      wantsSeventh = !first;
    } else if (take(SUSPENDED)) {
      suspend(Objects.toString(matcher.group(1), "4"));
    } else if (take(ALT)) {
      extend(7);
      tones.removeIf(tone -> tone.number() == 5 || tone.number() > 7);
      tones.addAll(List.of(tone(9, -1), tone(9, 1), tone(11, 1), tone(13, -1)));
    } else if (take(ADD)) {
      tones.add(signedTone());
    } else if (take(OMIT)) {
      Interval omitted = signedTone();
      tones.removeIf(
          tone ->
              omitted.alteration() == 0 ? tone.number() == omitted.number() : tone.equals(omitted));
    } else if (take(ALTERED)) {
      Interval altered = signedTone();
      alterOrRaiseSeventh(altered.number(), altered.alteration());
    } else if (take(AUGMENTED)) {
      alter(5, 1);
    } else if (take(PLAIN)) {
      readNumber(Integer.parseInt(matcher.group(1)), matcher.group(2), first);
    } else if (!take(PUNCTUATION)) {
      throw unreadable(at);
    }
  }

  private void readNumber(int number, @Nullable String sign, boolean first) {
    boolean bracketed = matcher.start() > 0 && "(,".indexOf(text.charAt(matcher.start() - 1)) >= 0;
    if (sign != null && (number == 5 || (extended && number >= 9))) {
      alter(number, Accidentals.count(sign));
      return;
    }
    if (number == 5 && first) {
      tones.remove(tone(3, 0));
    } else if (number == 3
        || number == 5
        || (number == 7 && tones.stream().anyMatch(tone -> tone.number() == 7))) {
      throw unreadable(matcher.start());
    } else if (number == 4 && !tones.contains(tone(3, -1))) {
      suspend("4");
    } else if (number == 7 || (number >= 9 && !extended && !bracketed)) {
      extend(number);
    } else {
      tones.add(tone(number, 0));
      extended |= number == 6;
    }
    if (sign != null) {
      // As in C7+, where the sign belongs to the fifth.
      if (!sign.equals("+")) {
        throw unreadable(at - 1);
      }
      alter(5, 1);
    }
  }

  private void extend(int highest) {
    extended = true;
    tones.add(tone(7, seventh));
    for (int number = 9; number <= highest; number += 2) {
      if (number != 11 || !tones.contains(tone(4, 0))) {
        tones.add(tone(number, 0));
      }
    }
  }

  private void suspend(String numbers) {
    tones.removeIf(tone -> tone.number() == 3);
    if (numbers.equals("9")) {
      tones.add(tone(4, 0));
      extend(9);
      return;
    }
    numbers.chars().forEach(digit -> tones.add(tone(digit - '0', 0)));
    if (numbers.contains("4")) {
      tones.remove(tone(11, 0));
    }
  }

  /** A sharp seventh, as in {@code m#7} or {@code m+7}, is the major seventh. */
  private void alterOrRaiseSeventh(int number, int alteration) {
    if (number == 7) {
      seventh = Math.min(alteration, 0);
      extend(7);
    } else {
      alter(number, alteration);
    }
  }

  private void diminish() {
    alter(3, -1);
    alter(5, -1);
  }

  private void alter(int number, int alteration) {
    tones.remove(tone(number, 0));
    tones.add(tone(number, alteration));
  }

  private Interval signedTone() {
    return tone(Integer.parseInt(matcher.group(2)), Accidentals.count(matcher.group(1)));
  }

  private static Interval tone(int number, int alteration) {
    return new Interval(number, alteration);
  }

  private NotationException unreadable(int from) {
    return new NotationException("cannot read '" + text.substring(from) + "'");
  }

  private boolean take(Pattern token) {
    if (!matcher.usePattern(token).region(at, text.length()).lookingAt()) {
      return false;
    }
    at = matcher.end();
    return true;
  }
}
