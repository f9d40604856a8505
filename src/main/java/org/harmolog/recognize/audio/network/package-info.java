/** The small neural networks that give evidence for chords and beats. */
@NullMarked
package org.harmolog.recognize.audio.network;

import org.jspecify.annotations.NullMarked;
