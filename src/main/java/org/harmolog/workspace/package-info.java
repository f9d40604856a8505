/** The services through which the Java API, the commands and the workbench do all their work. */
@NullMarked
package org.harmolog.workspace;

import org.jspecify.annotations.NullMarked;
