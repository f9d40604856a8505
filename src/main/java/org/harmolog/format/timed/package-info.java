/**
 * Readers of annotations in seconds: {@code .lab}, JAMS, Billboard, and files of beats, keys and
 * sections.
 */
@NullMarked
package org.harmolog.format.timed;

import org.jspecify.annotations.NullMarked;
