/** The names of the files that a batch writes, and the record of those that are done. */
@NullMarked
package org.harmolog.workspace.batch;

import org.jspecify.annotations.NullMarked;
