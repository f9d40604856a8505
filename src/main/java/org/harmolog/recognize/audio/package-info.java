/**
 * What the models for recordings share: beats and keys, chord dictionaries, and the assembly of a
 * piece.
 */
@NullMarked
package org.harmolog.recognize.audio;

import org.jspecify.annotations.NullMarked;
