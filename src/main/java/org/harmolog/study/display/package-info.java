/** Comparisons, counts and similar tunes as sentences, tables and pictures, for every front end. */
@NullMarked
package org.harmolog.study.display;

import org.jspecify.annotations.NullMarked;
