/** Starts the command line, and turns errors into exit codes. */
@NullMarked
package org.harmolog.cli;

import org.jspecify.annotations.NullMarked;
