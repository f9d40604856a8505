package org.harmolog.sequence;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.harmolog.io.InputException;
import org.harmolog.steering.UserRules;

/** Says which of a user's hard rules leave no sequence. */
final class Conflicts {
  private Conflicts() {}

  /**
   * Rules are left out one at a time while the rest still conflict, so none that is named is idle.
   */
  static InputException of(Choices choices, Predicate<UserRules> satisfiable) {
    List<Object> needed = new ArrayList<>(choices.rules().hard());
    for (Object rule : List.copyOf(needed)) {
      if (!satisfiable.test(
          choices.rules().among(needed.stream().filter(other -> !other.equals(rule)).toList()))) {
        needed.remove(rule);
      }
    }
    String room =
        "no sequence of the chords that are offered for these " + choices.size() + " places";
    String cause =
        switch (needed.size()) {
          case 0 -> room + " is possible";
          case 1 -> room + " obeys " + needed.get(0) + " in " + choices.outline().key();
          default ->
              "these rules conflict: "
                  + needed.stream().map(Object::toString).collect(Collectors.joining(" and "))
                  + "; "
                  + room
                  + " obeys "
                  + (needed.size() == 2 ? "both" : "them all")
                  + " in "
                  + choices.outline().key();
        };
    return new InputException(choices.outline().title(), 0, cause);
  }
}
