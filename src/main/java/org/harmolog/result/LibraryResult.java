package org.harmolog.result;

import java.util.List;
import java.util.stream.IntStream;
import org.harmolog.project.Document;
import org.harmolog.result.form.Fields;
import org.harmolog.result.form.Page;
import org.harmolog.result.form.Result;
import org.harmolog.result.form.TextTable;
import org.harmolog.workspace.documents.OpenProject;

/** The documents of a project, and those that were deleted from it. */
public record LibraryResult(List<Document> documents, List<Document> deleted) implements Result {
  @Override
  public Fields fields() {
    return new Fields()
        .each("documents", documents, LibraryResult::card)
        .each("deleted", deleted, LibraryResult::card);
  }

  /** {@code revision} changes with the title, the corrections and the marks. */
  public static Fields card(Document document) {
    return Fields.of("id", document.id())
        .put("title", document.title())
        .put("kind", document.kind())
        .put("pieces", document.card().pieces())
        .put("added", document.card().added())
        .put("typed", document.text().isPresent())
        .put("corrections", document.corrections().size())
        .put("marks", document.marks().size())
        .put(
            "revision",
            OpenProject.revision(
                List.of(document.title(), document.corrections(), document.marks())));
  }

  @Override
  public void print(Page page) {
    if (documents.isEmpty()) {
      page.line("There are no documents.");
    } else {
      TextTable table = new TextTable("").alignRight(IntStream.of(2, 3, 4));
      table.add("id", "kind", "pieces", "corrections", "marks", "title");
      documents.forEach(
          own ->
              table.add(
                  own.id(),
                  own.kind(),
                  own.card().pieces(),
                  own.corrections().size(),
                  own.marks().size(),
                  own.title()));
      table.print(page);
    }
    deleted.forEach(own -> page.line("deleted: " + own.id() + "  " + own.title()));
  }
}
