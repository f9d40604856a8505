package org.harmolog.steering;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.harmolog.io.ModelHeader;
import org.harmolog.io.TextFile;
import org.harmolog.knowledge.KnowledgeBase;

/**
 * Reads rules as a musician would list them, one on a line: {@code 1.5 plagal close: IV I $},
 * {@code 2 once N6}, {@code require ii V I} or {@code forbid V IV}.
 */
public final class PlainRules {
  private static final String NUMBER =
      "[-+\u2212\u2013]?(?:\\d+(?:[.,]\\d+)?|\\.\\d+)(?:e[-+]?\\d+)?";

  /** A colon ends a name only before a space, since {@code C:min7} is a chord. */
  private static final String NAME = "[^:{}]+";

  private static final Pattern RULE =
      Pattern.compile(
          "(?i)\\s*+(?:(?<before>"
              + NAME
              + "):\\s+)??(?:(?<weight>"
              + NUMBER
              + ")|(?<word>require|forbid))"
              + "(?:[\\s,;:]++|$)(?:(?<once>once)(?:[\\s,;:]++|$))?(?:(?<after>"
              + NAME
              + "):\\s+)?(?<progression>.*)");

  private static final Pattern SHARPENED =
      Pattern.compile("(?i)#+(?:vii|vi|iv|v|iii|ii|i)(?:maj|min|dim|aug|sus|add|[moh])?(?![a-z])");

  private PlainRules() {}

  public static List<WrittenRule> read(KnowledgeBase base, TextFile file) {
    ModelHeader.find(
        new TextFile(file.name(), file.text().replaceAll("(?m)^# *(?=harmolog_model)", "")));
    List<WrittenRule> rules = new ArrayList<>();
    for (TextFile.Line line : file.lines().toList()) {
      String text = withoutComment(line.text());
      if (!text.isBlank()) {
        rules.add(new WrittenRule(rule(base, file, line.number(), text), line.number()));
      }
    }
    return rules;
  }

  /** A sharp may begin a numeral, so after the start of a line it is a comment only on its own. */
  private static String withoutComment(String line) {
    int depth = 0;
    for (int at = 0; at < line.length(); at++) {
      char sign = line.charAt(at);
      depth += sign == '{' ? 1 : sign == '}' ? -1 : 0;
      boolean apart = depth == 0 && (at == 0 || Character.isWhitespace(line.charAt(at - 1)));
      boolean hash = sign == '#' && (at == 0 || !SHARPENED.matcher(line.substring(at)).lookingAt());
      if (apart && (hash || sign == '%' || line.startsWith("//", at))) {
        return line.substring(0, at);
      }
    }
    return line;
  }

  private static UserRule rule(KnowledgeBase base, TextFile file, int line, String text) {
    Matcher parts = RULE.matcher(text);
    if (!parts.matches()) {
      throw file.error(
          line, "a rule begins with a weight, or with require or forbid, as in '1.5 ii V I'");
    }
    String progression =
        parts
            .group("progression")
            .strip()
            .replaceFirst("^[\"'\u201c\u2018](.*)[\"'\u201d\u2019]$", "$1");
    if (progression.isBlank()) {
      throw file.error(line, "a progression must follow '" + text.strip() + "'");
    }
    String weight = parts.group("weight");
    UserRule rule =
        WrittenRule.parse(
            base,
            file,
            line,
            progression,
            force(parts),
            weight == null
                ? 0
                : WrittenRule.weight(
                    file,
                    line,
                    Double.parseDouble(
                        weight.replace(',', '.').replaceFirst("[\u2212\u2013]", "-"))));
    return Stream.of(parts.group("before"), parts.group("after"))
        .filter(Objects::nonNull)
        .findFirst()
        .map(name -> rule.named(name.strip()))
        .orElse(rule);
  }

  private static UserRule.Force force(Matcher parts) {
    String word = parts.group("word");
    if (word == null) {
      return parts.group("once") == null ? UserRule.Force.EACH : UserRule.Force.ONCE;
    }
    return word.equalsIgnoreCase("require") ? UserRule.Force.REQUIRED : UserRule.Force.FORBIDDEN;
  }

  /** The line of a weighted rule, with another weight. */
  public static String reweighted(String line, String weight) {
    Matcher parts = RULE.matcher(withoutComment(line));
    return parts.matches()
        ? line.substring(0, parts.start("weight")) + weight + line.substring(parts.end("weight"))
        : line;
  }
}
