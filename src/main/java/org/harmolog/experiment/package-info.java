/** The result tables that {@code experiments/} defines. */
@NullMarked
package org.harmolog.experiment;

import org.jspecify.annotations.NullMarked;
