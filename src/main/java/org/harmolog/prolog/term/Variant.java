package org.harmolog.prolog.term;

import org.jspecify.annotations.Nullable;

/**
 * A term as a key, which is equal to another just when the two differ only in their variables. Its
 * hash takes in all of the term.
 */
public record Variant(Term numbered, int hash) {
  public static Variant of(Term term) {
    Term numbered = Terms.variantKey(term);
    int[] hash = {0};
    Terms.forEachSubterm(
        numbered,
        part ->
            hash[0] =
                1_000_003 * hash[0]
                    + (part instanceof Struct struct ? struct.name.hashCode() : part.hashCode()));
    return new Variant(numbered, hash[0]);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Variant variant
        && hash == variant.hash
        && numbered.equals(variant.numbered);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
