/** Rewrites the compiled classes for the launcher, so that a start has less to link. */
@NullMarked
package org.harmolog.cli.start;

import org.jspecify.annotations.NullMarked;
