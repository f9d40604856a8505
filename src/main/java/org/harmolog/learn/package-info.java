/**
 * The entry points to learning: a model from examples, and the patterns that are typical of a
 * class.
 */
@NullMarked
package org.harmolog.learn;

import org.jspecify.annotations.NullMarked;
