/** Published models for recordings: templates, hidden Markov models, a DBN and MPTREE. */
@NullMarked
package org.harmolog.recognize.audio.baseline;

import org.jspecify.annotations.NullMarked;
