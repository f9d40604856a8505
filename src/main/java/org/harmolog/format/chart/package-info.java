/** Readers of lead sheets in ABC and from iReal Pro. */
@NullMarked
package org.harmolog.format.chart;

import org.jspecify.annotations.NullMarked;
