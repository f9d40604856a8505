/** Reads Prolog text, and translates grammar rules to clauses. */
@NullMarked
package org.harmolog.prolog.syntax;

import org.jspecify.annotations.NullMarked;
