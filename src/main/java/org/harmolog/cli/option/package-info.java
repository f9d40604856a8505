/** The options that several commands share. */
@NullMarked
package org.harmolog.cli.option;

import org.jspecify.annotations.NullMarked;
