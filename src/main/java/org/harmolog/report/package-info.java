/** The JSON of every result, each shape defined once for the commands and the workbench. */
@NullMarked
package org.harmolog.report;

import org.jspecify.annotations.NullMarked;
