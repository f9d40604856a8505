package org.harmolog.mln;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Lists the bindings of some variables for which given atoms have evidence. */
final class Join {
  /** Binds the other places of an atom from each row that agrees at the places in a mask. */
  private record Lookup(Literal literal, int mask, GroundAtoms.Index index) {}

  private final List<Lookup> lookups = new ArrayList<>();

  /** The variables that no atom binds, and that so range over their whole types. */
  private final int[] unbound;

  private final int[] sizes;
  private double estimate = 1;

  /** The atoms must have no variables but those that are bound already or are wanted. */
  Join(List<Literal> atoms, BitSet alreadyBound, BitSet wanted, int[] sizes) {
    this.sizes = sizes;
    BitSet bound = (BitSet) alreadyBound.clone();
    for (List<Literal> left = new ArrayList<>(atoms); !left.isEmpty(); ) {
      Literal next =
          Collections.min(
              left,
              Comparator.comparingDouble(
                  atom -> atom.relation.index(atom.places(bound)).meanRows()));
      Lookup lookup = new Lookup(next, next.places(bound), next.relation.index(next.places(bound)));
      lookups.add(lookup);
      estimate *= lookup.index.meanRows();
      bound.or(next.variables());
      left.remove(next);
    }
    unbound = wanted.stream().filter(variable -> !bound.get(variable)).toArray();
    IntStream.of(unbound).forEach(variable -> estimate *= sizes[variable]);
  }

  /** About how many bindings there are. */
  double estimate() {
    return estimate;
  }

  /** Runs an action with each binding in {@code binding}. */
  void forEach(int[] binding, Runnable action) {
    from(0, binding, action);
  }

  private void from(int step, int[] binding, Runnable action) {
    if (step < lookups.size()) {
      Lookup lookup = lookups.get(step);
      for (int row : lookup.index.rows(lookup.literal.tuple(binding))) {
        if (bind(lookup, lookup.literal.relation.row(row), binding)) {
          from(step + 1, binding, action);
        }
      }
    } else if (step < lookups.size() + unbound.length) {
      int variable = unbound[step - lookups.size()];
      for (binding[variable] = 0; binding[variable] < sizes[variable]; binding[variable]++) {
        from(step + 1, binding, action);
      }
    } else {
      action.run();
    }
  }

  /** Fails where a variable stands twice and the row has two constants for it. */
  private static boolean bind(Lookup lookup, int[] row, int[] binding) {
    int[] arguments = lookup.literal.arguments;
    for (int at = 0; at < row.length; at++) {
      if ((lookup.mask >> at & 1) == 0) {
        binding[arguments[at]] = row[at];
      }
    }
    return Arrays.equals(row, lookup.literal.tuple(binding));
  }
}
