/** Estimates the key of a piece that states none. */
@NullMarked
package org.harmolog.key;

import org.jspecify.annotations.NullMarked;
