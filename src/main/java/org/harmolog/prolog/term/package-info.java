/**
 * Prolog terms, and what is done to them without a program: comparison, unification, arithmetic and
 * writing.
 */
@NullMarked
package org.harmolog.prolog.term;

import org.jspecify.annotations.NullMarked;
