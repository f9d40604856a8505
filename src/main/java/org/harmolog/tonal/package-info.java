/**
 * The one tonal analysis: the style, home key, mode and local keys of a piece, and the reasons for
 * them.
 */
@NullMarked
package org.harmolog.tonal;

import org.jspecify.annotations.NullMarked;
