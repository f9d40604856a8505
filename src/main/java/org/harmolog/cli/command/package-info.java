/** The commands. Each parses its options, calls a service and prints. */
@NullMarked
package org.harmolog.cli.command;

import org.jspecify.annotations.NullMarked;
