/**
 * The command line: thin commands over {@link org.harmolog.workspace.Workspace}, and their
 * printing.
 */
@NullMarked
package org.harmolog.cli;

import org.jspecify.annotations.NullMarked;
