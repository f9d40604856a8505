/** Errors that a user can mend, with their kind and their place as data. */
@NullMarked
package org.harmolog.error;

import org.jspecify.annotations.NullMarked;
