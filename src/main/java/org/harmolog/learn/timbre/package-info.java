/** Joins timbre with the output of harmony rules. */
@NullMarked
package org.harmolog.learn.timbre;

import org.jspecify.annotations.NullMarked;
