/** Decodes a recording by Markov logic, and explains the result. */
@NullMarked
package org.harmolog.recognize.audio.logic;

import org.jspecify.annotations.NullMarked;
