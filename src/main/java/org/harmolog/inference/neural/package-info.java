/** Neural networks, their training, and the matrix products under them. It knows no music. */
@NullMarked
package org.harmolog.inference.neural;

import org.jspecify.annotations.NullMarked;
