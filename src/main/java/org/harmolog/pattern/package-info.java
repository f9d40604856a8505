/**
 * Finds patterns in pieces: bit-parallel where they compile, and by resolution where they do not.
 */
@NullMarked
package org.harmolog.pattern;

import org.jspecify.annotations.NullMarked;
