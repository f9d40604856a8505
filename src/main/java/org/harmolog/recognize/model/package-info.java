/** The recognisers by name, and the choice of one for a file. */
@NullMarked
package org.harmolog.recognize.model;

import org.jspecify.annotations.NullMarked;
