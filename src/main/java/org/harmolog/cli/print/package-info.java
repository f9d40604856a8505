/** Results as text and CSV. */
@NullMarked
package org.harmolog.cli.print;

import org.jspecify.annotations.NullMarked;
