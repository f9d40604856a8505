/** A Prolog system over either engine. It and its subpackages know no music, and open no files. */
@NullMarked
package org.harmolog.prolog;

import org.jspecify.annotations.NullMarked;
