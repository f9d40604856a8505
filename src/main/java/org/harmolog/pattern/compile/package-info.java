/** Compiles a grammar body to an automaton over those tables. */
@NullMarked
package org.harmolog.pattern.compile;

import org.jspecify.annotations.NullMarked;
