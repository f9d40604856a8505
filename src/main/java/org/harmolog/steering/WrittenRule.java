package org.harmolog.steering;

import org.harmolog.error.ErrorKind;
import org.harmolog.error.UserError;
import org.harmolog.io.TextFile;
import org.harmolog.knowledge.KnowledgeBase;

/** A rule, and the line of its file at which it begins. */
public record WrittenRule(UserRule rule, int line) {
  /** The kind of model that a file of such rules is, if it says so. */
  public static final String KIND = "rules";

  /** More than this is no preference, and would drown the other terms in rounding. */
  private static final double HEAVIEST = 1e6;

  /** A weight that a file gives, if it can be one. */
  static double weight(TextFile file, int line, double weight) {
    if (!(Math.abs(weight) <= HEAVIEST)) {
      throw file.error(
          line,
          "a weight may be at most a million; what must hold is written with require or forbid");
    }
    return weight;
  }

  /** Reads a progression, and gives any fault in it the file's name and the line. */
  static UserRule parse(
      KnowledgeBase base,
      TextFile file,
      int line,
      String progression,
      UserRule.Force force,
      double weight) {
    try {
      return UserRule.parse(base, progression, force, weight);
    } catch (UserError e) {
      if (e.kind() == ErrorKind.INTERRUPTED) {
        throw e;
      }
      throw file.error(line, e.reason());
    }
  }
}
