/** The project folder: a user's documents, with their corrections and marks, on disk. */
@NullMarked
package org.harmolog.project;

import org.jspecify.annotations.NullMarked;
