/** Learners over a table of patterns: weighted rules, and Weka's baselines. */
@NullMarked
package org.harmolog.learn.linear;

import org.jspecify.annotations.NullMarked;
