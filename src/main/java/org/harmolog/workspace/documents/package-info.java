/** Adds to a project, corrects and marks its pieces, and learns its words. */
@NullMarked
package org.harmolog.workspace.documents;

import org.jspecify.annotations.NullMarked;
