/** Runs a model on pieces, and splits its score into reasons. */
@NullMarked
package org.harmolog.learn.classify;

import org.jspecify.annotations.NullMarked;
