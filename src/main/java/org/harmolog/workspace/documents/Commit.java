package org.harmolog.workspace.documents;

import java.util.function.Supplier;
import org.harmolog.project.Document;

/** Runs the writing of a change, unless the work that led to it has been cancelled. */
@FunctionalInterface
public interface Commit {
  Commit ALWAYS = Supplier::get;

  Document run(Supplier<Document> writing);
}
