/** Readers of experts' analyses: RomanText, DCML and the Jazz Harmony Treebank. */
@NullMarked
package org.harmolog.format.analysis;

import org.jspecify.annotations.NullMarked;
