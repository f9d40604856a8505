/** The adapter that runs the same programs on tuProlog (2p-kt). */
@NullMarked
package org.harmolog.prolog.tu;

import org.jspecify.annotations.NullMarked;
