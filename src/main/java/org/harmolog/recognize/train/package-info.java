/** Fits the default model for recordings. */
@NullMarked
package org.harmolog.recognize.train;

import org.jspecify.annotations.NullMarked;
