/** Training examples, the bias that says what may be tried, and where each step occurs. */
@NullMarked
package org.harmolog.learn.data;

import org.jspecify.annotations.NullMarked;
