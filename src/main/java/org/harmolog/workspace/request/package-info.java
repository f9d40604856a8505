/** What a front end asks of a service: sources, places, tasks and formats. */
@NullMarked
package org.harmolog.workspace.request;

import org.jspecify.annotations.NullMarked;
