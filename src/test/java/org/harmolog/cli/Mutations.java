package org.harmolog.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.harmolog.Fixtures;

/** Damages a file as slips, cuts and faulty programs do. */
final class Mutations {
  private static final Pattern TOKEN = Pattern.compile("\\d+(?:\\.\\d+)?|[A-Za-z_]+|\\S");
  private static final List<String> EXTREMES =
      List.of(
          "0",
          "-1",
          "",
          "99999",
          "2147483648",
          "99999999999999999999",
          "1e309",
          "0.0000001",
          "NaN",
          "1/0",
          "null",
          "[]",
          "{}");

  private Mutations() {}

  static byte[] of(byte[] sample, Random random) {
    String text = new String(sample, ISO_8859_1);
    for (int count = 1 + random.nextInt(3); count > 0 && !text.isEmpty(); count--) {
      text = once(text, random);
    }
    return text.getBytes(ISO_8859_1);
  }

  private static String once(String text, Random random) {
    int at = random.nextInt(text.length());
    int end = Math.min(text.length(), at + 1 + random.nextInt(random.nextBoolean() ? 3 : 80));
    List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
    List<MatchResult> numbers =
        tokens.stream().filter(token -> Character.isDigit(token.group().charAt(0))).toList();
    if (numbers.isEmpty()) {
      return text.substring(0, at) + text.substring(end);
    }
    return switch (random.nextInt(9)) {
      case 0 -> text.substring(0, at) + text.substring(end);
      case 1 -> text.substring(0, at) + (char) random.nextInt(256) + text.substring(at + 1);
      case 2 -> text.substring(0, at) + text.substring(at, end).repeat(2) + text.substring(end);
      case 3 ->
          random.nextInt(3) == 0
              ? text.substring(0, at)
              : text.substring(0, at) + "\n" + text.substring(at);
      case 4, 5 -> replaced(text, Fixtures.pick(random, numbers), Fixtures.pick(random, EXTREMES));
      case 6 ->
          replaced(text, Fixtures.pick(random, tokens), Fixtures.pick(random, tokens).group());
      case 7 -> {
        MatchResult token = Fixtures.pick(random, tokens);
        yield replaced(
            text,
            token,
            token
                .group()
                .repeat(
                    Math.min(
                        random.nextBoolean() ? 2 : 4000, 2 + 20_000 / token.group().length())));
      }
      default -> {
        List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
        String line = lines.remove(random.nextInt(lines.size()));
        if (random.nextBoolean()) {
          lines.add(random.nextInt(lines.size() + 1), line);
        }
        yield String.join("\n", lines);
      }
    };
  }

  private static String replaced(String text, MatchResult token, String by) {
    return text.substring(0, token.start()) + by + text.substring(token.end());
  }
}
