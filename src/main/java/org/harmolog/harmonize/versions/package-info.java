/**
 * What an arranger does with the harmoniser: reads a melody, holds chords, starts from a lead
 * sheet, tries several versions, and asks why.
 */
@NullMarked
package org.harmolog.harmonize.versions;

import org.jspecify.annotations.NullMarked;
