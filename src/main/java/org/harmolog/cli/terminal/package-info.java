/** The standard streams, tables and progress, and what a command runs in. */
@NullMarked
package org.harmolog.cli.terminal;

import org.jspecify.annotations.NullMarked;
