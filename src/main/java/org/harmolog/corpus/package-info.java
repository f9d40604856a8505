/**
 * Finds pieces: in files, folders, archives and manifests, among the built-in examples, and by
 * download.
 */
@NullMarked
package org.harmolog.corpus;

import org.jspecify.annotations.NullMarked;
