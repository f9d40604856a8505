/**
 * Which chord comes next: counts of what follows what in each style, and a memory of the piece
 * itself.
 */
@NullMarked
package org.harmolog.sequence;

import org.jspecify.annotations.NullMarked;
