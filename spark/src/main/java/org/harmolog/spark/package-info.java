/**
 * A Spark job that transcribes and classifies a library of recordings, through Harmolog's public
 * API.
 */
@NullMarked
package org.harmolog.spark;

import org.jspecify.annotations.NullMarked;
