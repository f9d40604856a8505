/**
 * Harmolog's Java API. Start at {@link org.harmolog.Harmolog}.
 *
 * <p>This package, {@link org.harmolog.music} and {@link org.harmolog.explain} are public, and what
 * they offer keeps working in later releases. Every other package is internal. No argument or
 * result is null unless it is marked so.
 */
@NullMarked
package org.harmolog;

import org.jspecify.annotations.NullMarked;
