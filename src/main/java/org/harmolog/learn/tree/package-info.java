/** Grows and prunes first-order decision trees, after TILDE (Blockeel and De Raedt, 1998). */
@NullMarked
package org.harmolog.learn.tree;

import org.jspecify.annotations.NullMarked;
