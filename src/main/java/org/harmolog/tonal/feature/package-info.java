/** The evidence for keys and styles, in a form that is the same in every transposition. */
@NullMarked
package org.harmolog.tonal.feature;

import org.jspecify.annotations.NullMarked;
