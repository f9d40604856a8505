/**
 * Charts and song sheets as people type and paste them: plain text, ChordPro, OnSong and OpenSong.
 * Lines are classified together, and then each line of chords is read token by token.
 */
@NullMarked
package org.harmolog.format.sheet;

import org.jspecify.annotations.NullMarked;
