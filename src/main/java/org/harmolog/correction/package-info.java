/** Reads the documents of a project as pieces, with their corrections and marks. */
@NullMarked
package org.harmolog.correction;

import org.jspecify.annotations.NullMarked;
