package org.harmolog.format.sheet;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.harmolog.music.HomeKey;

/**
 * Keys as sheets state them: {@code [G]}, {@code Fis-moll}, {@code La mineur} or {@code G (capo
 * 2)}.
 */
final class StatedKey {
  private static final Pattern MINOR =
      Pattern.compile("(?iu)[ -]*(?:moll|mol|mineur|menor|minore)$");
  private static final Pattern MAJOR =
      Pattern.compile("(?iu)[ -]*(?:dur|majeur|mayor|maior|maggiore)$");
  private static final Pattern SYLLABLE =
      Pattern.compile("(?iu)(?:d[oó](?!r)|ut|r[eé]|mi|f[aá]|sol|l[aá]|si).*");

  private static final Pattern ENGLISH = Pattern.compile("[A-G][#b]?(?:m| major| minor)?");

  /** The few keys that {@link #ENGLISH} matches, which a corpus states again and again. */
  private static final Map<String, HomeKey> USUAL = new ConcurrentHashMap<>();

  private StatedKey() {}

  static HomeKey parse(String text, ChordNotation notation) {
    if (!notation.flatB() && ENGLISH.matcher(text).matches()) {
      return USUAL.computeIfAbsent(text, HomeKey::parse);
    }
    String name = text.replaceAll("\\s*\\(.*|[\\[\\]]", "").strip();
    boolean german = notation.flatB() || name.matches("(?i).*(?:moll|dur)");
    name = MAJOR.matcher(MINOR.matcher(name).replaceFirst(" minor")).replaceFirst(" major");
    if (SYLLABLE.matcher(name).matches()) {
      name =
          ChordNotation.fromSyllables(name)
              .replaceAll("(?iu) ?b[eé]mol(?:le)?", "b")
              .replaceAll("(?iu) ?(?:sostenido|dièse|diesis|sustenido)", "#");
    }
    name =
        name.replaceFirst("^([A-Ha-h])is", "$1#")
            .replaceFirst("^([BCDFGbcdfg])es|^([AEae])s", "$1$2b");
    return HomeKey.parse(german ? name.replaceFirst("^([Bb])(?![b#♭♯])", "$1b") : name);
  }
}
