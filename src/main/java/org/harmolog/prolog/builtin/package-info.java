/** The built-in predicates that are written in Java. Both engines use them. */
@NullMarked
package org.harmolog.prolog.builtin;

import org.jspecify.annotations.NullMarked;
