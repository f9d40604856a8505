/**
 * What both engines share: the consulted program, its environment, and predicates that are written
 * in Java.
 */
@NullMarked
package org.harmolog.prolog.runtime;

import org.jspecify.annotations.NullMarked;
