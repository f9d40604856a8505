/**
 * Short lists of positive, weighted rules that can be read aloud, with their stability and
 * calibration.
 */
@NullMarked
package org.harmolog.learn.rules;

import org.jspecify.annotations.NullMarked;
