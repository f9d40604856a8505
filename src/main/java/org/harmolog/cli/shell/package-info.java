/** The interactive prompt. */
@NullMarked
package org.harmolog.cli.shell;

import org.jspecify.annotations.NullMarked;
