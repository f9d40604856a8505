package org.harmolog.workspace;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.harmolog.analysis.AnalysisFacts;
import org.harmolog.error.UserError;
import org.harmolog.io.Problem;
import org.harmolog.io.TextFile;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.learn.classify.Timbres;
import org.harmolog.music.Corpus;
import org.harmolog.search.ProgressionSearch;
import org.jspecify.annotations.Nullable;

/**
 * One corpus and the Prolog program that knows it, with a service for each task. The Java API, the
 * commands and the workbench all work through these. It serves one thread at a time.
 *
 * <p>Bad input raises a {@link UserError}, whose message is meant for the user.
 */
public final class Workspace {
  private Consumer<String> warnings;
  private final CorpusService corpora = new CorpusService(this);
  private final QueryService queries = new QueryService(this);
  private final LearningService learning = new LearningService(this);
  private final AnalysisService analysis = new AnalysisService(this);
  private final TranscriptionService transcription = new TranscriptionService(this);
  private final RdfService rdf = new RdfService(this);
  private final SelectionService selection = new SelectionService(this);
  private final ResearchService research = new ResearchService(this);
  private final SimilarityService similarity = new SimilarityService(this);
  private @Nullable KnowledgeBase base;

  /** Starts with no pieces. Whatever is mended or skipped later is told to {@code warnings}. */
  public Workspace(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  /** The pieces in use, each with a key. */
  public Corpus corpus() {
    return base().corpus();
  }

  public CorpusService corpora() {
    return corpora;
  }

  public SelectionService selection() {
    return selection;
  }

  public ResearchService research() {
    return research;
  }

  public SimilarityService similarity() {
    return similarity;
  }

  public QueryService queries() {
    return queries;
  }

  public LearningService learning() {
    return learning;
  }

  public AnalysisService analysis() {
    return analysis;
  }

  public TranscriptionService transcription() {
    return transcription;
  }

  public RdfService rdf() {
    return rdf;
  }

  public PassageService passages() {
    return new PassageService(this);
  }

  /** Over the corpus, a task's clauses may call its facts and the whole vocabulary. */
  public InductionService induction(boolean overCorpus) {
    return new InductionService(this, overCorpus);
  }

  public MarkService marks() {
    return new MarkService(this);
  }

  public ProjectInputs projects() {
    return new ProjectInputs(this);
  }

  public CheckService checks() {
    return new CheckService(this);
  }

  public ExportService exports() {
    return new ExportService(this);
  }

  public EvaluationService evaluation() {
    return new EvaluationService(this);
  }

  public MarkovLogicService markovLogic() {
    return new MarkovLogicService(this);
  }

  public DownloadService downloads() {
    return new DownloadService();
  }

  /** Reads a text file in any usual encoding. */
  public TextFile text(Path file) {
    return TextFile.read(file, this::warn);
  }

  /** Made on first use, since a task that needs no Prolog should not wait for it to load. */
  public KnowledgeBase base() {
    if (base == null) {
      base = KnowledgeBase.fresh();
      base.warnTo(this::warn);
      ProgressionSearch.install(base);
      Timbres.install(base);
      LearningService.install(base);
      InductionService.install(base, this::warn);
      AnalysisFacts.install(base, analysis::chooser);
      new ResearchFacts(this).install(base);
      new PassageFacts(this).install(base);
      new HarmonyFacts(this).install(base);
      checks().install(base);
      OptionList.install(this, base);
    }
    return base;
  }

  /** Does some work whose warnings go elsewhere. */
  public void warningTo(Consumer<String> other, Runnable work) {
    Consumer<String> usual = warnings;
    warnings = other;
    try {
      work.run();
    } finally {
      warnings = usual;
    }
  }

  public void warn(Problem problem) {
    warn(problem.toString());
  }

  void warn(String warning) {
    warnings.accept(warning);
  }

  public SteeringService steering() {
    return new SteeringService(this);
  }

  public HarmonyService harmony() {
    return new HarmonyService(this);
  }
}
