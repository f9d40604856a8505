package org.harmolog.prolog.term;

import org.jspecify.annotations.Nullable;

/** A string, as SWI-Prolog has them. */
public final class Text extends Term {
  public final String value;

  public Text(String value) {
    this.value = value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Text text && value.equals(text.value);
  }

  @Override
  public int hashCode() {
    return value.hashCode();
  }
}
