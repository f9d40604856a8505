/** Chords from notes, by a semi-Markov CRF (Masada and Bunescu, 2019) and its baselines. */
@NullMarked
package org.harmolog.recognize.score;

import org.jspecify.annotations.NullMarked;
