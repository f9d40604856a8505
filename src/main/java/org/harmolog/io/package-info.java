/** Files and text: decoding, tables, archives, safe writing, and the errors that name a line. */
@NullMarked
package org.harmolog.io;

import org.jspecify.annotations.NullMarked;
