/** Cross-validation, statistics, and the MIREX measures. */
@NullMarked
package org.harmolog.evaluate;

import org.jspecify.annotations.NullMarked;
