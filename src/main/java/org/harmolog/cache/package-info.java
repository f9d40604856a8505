/**
 * Results that are kept between runs, in the user's cache folder. An entry is found by all that its
 * result depends on, so it is never out of date, and any entry may be lost.
 */
@NullMarked
package org.harmolog.cache;

import org.jspecify.annotations.NullMarked;
