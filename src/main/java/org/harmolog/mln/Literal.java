package org.harmolog.mln;

import java.util.BitSet;
import java.util.List;

/** An atom of a formula, with numbers for its variables and constants. */
final class Literal {
  final GroundAtoms relation;

  /** A variable's number, or the complement of a constant's. */
  final int[] arguments;

  private final int[] tuple;

  Literal(GroundAtoms relation, Formula.Atom atom, List<String> variables) {
    this.relation = relation;
    this.arguments = new int[atom.arguments().size()];
    this.tuple = new int[arguments.length];
    for (int at = 0; at < arguments.length; at++) {
      Formula.Argument argument = atom.arguments().get(at);
      arguments[at] =
          argument.isVariable()
              ? variables.indexOf(argument.name())
              : ~relation.domains.get(at).find(argument.name());
    }
  }

  /** Writes what {@link #arguments} would be for an atom with its constants in the same places. */
  void number(Formula.Atom atom, int[] into, int first) {
    for (int at = 0; at < arguments.length; at++) {
      into[first + at] =
          arguments[at] < 0
              ? ~relation.domains.get(at).find(atom.arguments().get(at).name())
              : arguments[at];
    }
  }

  /** The atom's constants under a binding. The array is used again by the next call. */
  int[] tuple(int[] binding) {
    for (int at = 0; at < tuple.length; at++) {
      tuple[at] = arguments[at] < 0 ? ~arguments[at] : binding[arguments[at]];
    }
    return tuple;
  }

  /** A bit for each place that holds a constant or one of these variables. */
  int places(BitSet variables) {
    int mask = 0;
    for (int at = 0; at < arguments.length; at++) {
      mask |= arguments[at] < 0 || variables.get(arguments[at]) ? 1 << at : 0;
    }
    return mask;
  }

  /** The variables at the places in a mask. */
  BitSet variables(int mask) {
    BitSet variables = new BitSet();
    for (int at = 0; at < arguments.length; at++) {
      if (arguments[at] >= 0 && (mask >> at & 1) != 0) {
        variables.set(arguments[at]);
      }
    }
    return variables;
  }

  BitSet variables() {
    return variables(-1);
  }
}
