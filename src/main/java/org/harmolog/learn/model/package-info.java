/** Learned models, and the Prolog files that hold them. */
@NullMarked
package org.harmolog.learn.model;

import org.jspecify.annotations.NullMarked;
