package org.harmolog.web;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.harmolog.analysis.Analysis;
import org.harmolog.correction.CorpusEdits;
import org.harmolog.correction.Recent;
import org.harmolog.error.ErrorKind;
import org.harmolog.error.UserError;
import org.harmolog.io.TextFile;
import org.harmolog.music.Corpus;
import org.harmolog.project.Document;
import org.harmolog.prolog.Asserted;
import org.harmolog.prolog.Prolog;
import org.harmolog.prolog.limit.Limits;
import org.harmolog.workspace.SelectionService;
import org.harmolog.workspace.Workspace;
import org.harmolog.workspace.documents.OpenProject;
import org.jspecify.annotations.Nullable;

/**
 * A workspace that is kept in step with the project: its programs, and its edits of the corpus. It
 * serves one request at a time.
 */
final class Desk {
  private static final int MOST_DEPTH = 1_000_000;
  private static final long MOST_MEMORY = 256L << 20;
  private static final int MOST_OUTPUT = 1 << 16;

  final Duration queryTime;

  /** What the running goal has written. */
  final StringBuilder output = new StringBuilder();

  private final Supplier<Workspace> opener;
  private final OpenProject project;
  private @Nullable Seat seat;

  /** What goals have asserted, as of the last one that kept within its memory. */
  private volatile Asserted asserted = Asserted.NONE;

  /** A visitor's own table of marks, and their upload as that table found it. */
  private @Nullable TextFile table;

  private Corpus tableAlso = Corpus.EMPTY;

  /** What goes when a program does. */
  private static final class Seat {
    final Workspace workspace;
    final SelectionService.State served;
    final List<List<?>> programs;
    final Map<String, List<String>> faults = new HashMap<>();
    final Recent<List<?>, Analysis> analyses = new Recent<>(2);
    final Recent<List<?>, HarmonyRoutes.Harmonies> harmonies = new Recent<>(1);
    @Nullable CorpusEdits edits;

    Seat(Workspace workspace, List<List<?>> programs) {
      this.workspace = workspace;
      this.programs = programs;
      served = workspace.selection().state();
    }
  }

  Desk(Supplier<Workspace> opener, OpenProject project, Duration queryTime) {
    this.opener = opener;
    this.project = project;
    this.queryTime = queryTime;
  }

  /** The workspace, once it has caught up with some documents. */
  Workspace workspace(List<Document> all) {
    List<Document> programs = all.stream().filter(own -> own.kind().isConsulted()).toList();
    List<List<?>> texts =
        programs.stream().<List<?>>map(own -> List.of(own.id(), own.title(), own.text())).toList();
    Seat own = seat != null && seat.programs.equals(texts) ? seat : seated(programs, texts);
    seat = own;
    CorpusEdits edits = CorpusEdits.of(all);
    if (!edits.equals(own.edits)) {
      boolean asServed = own.edits == null && edits.equals(CorpusEdits.NONE) && table == null;
      if (!asServed) {
        lay(own, edits, table, tableAlso);
      }
      own.edits = edits;
    }
    return own.workspace;
  }

  private Seat seated(List<Document> programs, List<List<?>> texts) {
    Seat fresh = new Seat(opener.get(), texts);
    Workspace workspace = fresh.workspace;
    Prolog prolog = workspace.queries().prolog();
    prolog.setLimits(new Limits(queryTime, MOST_DEPTH, MOST_MEMORY));
    for (Document program : programs) {
      List<String> faults = fresh.faults.computeIfAbsent(program.id(), id -> new ArrayList<>());
      workspace.warningTo(faults::add, () -> workspace.projects().consult(program));
    }
    prolog.restore(asserted);
    prolog.setOutput(
        text -> output.append(text, 0, Math.min(text.length(), MOST_OUTPUT - output.length())));
    return fresh;
  }

  /** Makes the corpus the served one with some edits and a table, or leaves it as it was. */
  private Corpus lay(Seat own, CorpusEdits edits, @Nullable TextFile marks, Corpus others) {
    SelectionService selection = own.workspace.selection();
    SelectionService.State before = selection.state();
    try {
      selection.resume(own.served);
      if (!edits.equals(CorpusEdits.NONE)) {
        selection.replace(project.corpusWith(edits, problem -> {}));
      }
      return marks == null ? others : own.workspace.marks().add(marks, false, others);
    } catch (RuntimeException e) {
      selection.resume(before);
      throw e;
    }
  }

  /**
   * Takes a table of marks in the place of the last, which stays if this one cannot be used.
   *
   * @return the other pieces that its rows may name, with their marks
   */
  Corpus replaceMarks(TextFile marks, Corpus others) {
    Corpus marked = lay(seat(), requireNonNull(seat().edits), marks, others);
    table = marks;
    tableAlso = others;
    return marked;
  }

  private Seat seat() {
    return requireNonNull(seat);
  }

  /** The errors and warnings of a program's consulting. */
  List<String> faults(Document program) {
    return seat().faults.getOrDefault(program.id(), List.of());
  }

  Recent<List<?>, Analysis> analyses() {
    return seat().analyses;
  }

  Recent<List<?>, HarmonyRoutes.Harmonies> harmonies() {
    return seat().harmonies;
  }

  boolean hasClauses() {
    return !asserted.isEmpty();
  }

  /** Drops the workspace. The next has the clauses that there were before this request. */
  void reset() {
    seat = null;
  }

  void run(Runnable request) {
    output.setLength(0);
    try {
      request.run();
    } catch (OutOfMemoryError e) {
      reset();
      throw new Request.Refusal(503, "the server ran out of memory for this request");
    } catch (UserError e) {
      if (e.kind() == ErrorKind.MEMORY_LIMIT) {
        reset();
      }
      throw e;
    } finally {
      if (seat != null) {
        asserted = seat.workspace.queries().prolog().asserted();
      }
    }
  }
}
