/** What a recogniser is given and what it returns, for recordings and scores alike. */
@NullMarked
package org.harmolog.recognize;

import org.jspecify.annotations.NullMarked;
