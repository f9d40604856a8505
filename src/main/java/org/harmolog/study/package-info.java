/**
 * Questions about a corpus as a whole: the choice of pieces and sections, counts, and comparisons
 * of groups.
 */
@NullMarked
package org.harmolog.study;

import org.jspecify.annotations.NullMarked;
