/**
 * Functional harmony: grounds a grammar from {@code prolog/grammar/}, parses chords or lattices of
 * candidates with it, and explains the result. {@link org.harmolog.analysis.Analyser} is the way
 * in.
 *
 * <p>A grammar is written over one tonic. In the parser a symbol is a non-terminal on one of the 12
 * pitch classes, numbered as {@link org.harmolog.theory.RootedCode}s.
 */
@NullMarked
package org.harmolog.grammar;

import org.jspecify.annotations.NullMarked;
