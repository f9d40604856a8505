/** The native engine: compiled clauses, depth-first resolution and the built-in predicates. */
@NullMarked
package org.harmolog.prolog.machine;

import org.jspecify.annotations.NullMarked;
