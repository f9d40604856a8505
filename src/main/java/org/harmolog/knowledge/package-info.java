/** A corpus as Prolog facts, beside the vocabulary of {@code prolog/}. */
@NullMarked
package org.harmolog.knowledge;

import org.jspecify.annotations.NullMarked;
