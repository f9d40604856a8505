/**
 * Musical values as Prolog terms and as packed integers, and the tables that {@code prolog/} holds
 * for Java.
 */
@NullMarked
package org.harmolog.theory;

import org.jspecify.annotations.NullMarked;
