package org.harmolog.io;

import java.util.Collection;
import java.util.List;

/** Small parts of English sentences. */
public final class Prose {
  private Prose() {}

  /** Such as {@code C}, {@code C and E}, or {@code C, E and G}. */
  public static String list(Collection<?> items) {
    List<String> words = items.stream().map(String::valueOf).toList();
    int last = words.size() - 1;
    return last < 1
        ? String.join("", words)
        : String.join(", ", words.subList(0, last)) + " and " + words.get(last);
  }

  /** The text with a capital first letter. */
  public static String capitalised(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /** A noun after {@code a} or {@code an}. */
  public static String withArticle(String noun) {
    return ("aeiouAEIOU".indexOf(noun.charAt(0)) < 0 ? "a " : "an ") + noun;
  }
}
