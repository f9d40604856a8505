/** A score cut into events, and the features of a labelled segment. */
@NullMarked
package org.harmolog.recognize.score.feature;

import org.jspecify.annotations.NullMarked;
