/** Writers of pieces. */
@NullMarked
package org.harmolog.format.write;

import org.jspecify.annotations.NullMarked;
