/** Readers of the chord probabilities that other recognisers give. */
@NullMarked
package org.harmolog.audio.evidence;

import org.jspecify.annotations.NullMarked;
