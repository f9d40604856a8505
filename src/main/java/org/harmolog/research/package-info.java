/**
 * The answers to research questions: how common a progression is, what is commonest, and which
 * tunes are alike.
 */
@NullMarked
package org.harmolog.research;

import org.jspecify.annotations.NullMarked;
