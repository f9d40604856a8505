package org.harmolog;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static java.util.stream.Collectors.groupingBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String ROOT = "org.harmolog";

  /** From the bottom up, as docs/architecture.md lists them. The root package is {@code .}. */
  private static final List<String> LAYERS =
      Stream.of(
              """
      music explain research error
      prolog.limit prolog.term prolog.syntax prolog.runtime prolog.machine prolog.builtin prolog.tu prolog
      inference inference.neural mln io project theory cache
      format format.chart format.sheet format.analysis format.score format.timed format.write corpus audio audio.evidence tonal.feature tonal pattern.table pattern.compile pattern knowledge search
      relational learn.data learn.model learn.classify learn.tree learn.linear learn.rules learn.timbre learn learn.numeric learn.validate induce.task induce
              grammar steering sequence analysis rearrange harmonize
          select marks concept count similar
      recognize recognize.audio recognize.audio.network recognize.audio.baseline
      recognize.audio.logic recognize.numeral.cue recognize.numeral recognize.score.feature recognize.score recognize.model
      rdf metric marking harmonize.versions correction workspace.argument workspace workspace.documents
      lab.train.keys lab.train.grammar lab.train.melody lab.train.scores lab.train.audio lab.train lab.experiment.tonal lab.experiment
      result.form result . web cli.terminal cli.option cli.shell cli.command cli.start cli
      """
                  .strip()
                  .split("\\s+"))
          .map(name -> name.equals(".") ? ROOT : ROOT + "." + name)
          .toList();

  private static final String[] FRONT_ENDS = {ROOT, "..result..", "..web", "..cli.."};

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importUrl(Harmolog.class.getProtectionDomain().getCodeSource().getLocation());

  private static Stream<JavaClass> files() {
    return CLASSES.stream()
        .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"));
  }

  @Test
  void packagesDependOnlyOnThoseAboveThem() {
    for (JavaClass type : CLASSES) {
      int layer = LAYERS.indexOf(type.getPackageName());
      assertTrue(layer >= 0, type.getName() + " is in no layer");
      type.getDirectDependenciesFromSelf()
          .forEach(
              dependency ->
                  assertTrue(
                      LAYERS.indexOf(dependency.getTargetClass().getPackageName()) <= layer,
                      dependency.getDescription()));
    }
  }

  @Test
  void theGeneralEnginesKnowNoMusic() {
    noClasses()
        .that()
        .resideInAnyPackage("..prolog..", "..inference", "..mln")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..music")
        .check(CLASSES);
  }

  @Test
  void noPredicateCanReachFilesSocketsOrProcesses() {
    noClasses()
        .that()
        .resideInAPackage("..prolog..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "java\\.nio\\.file\\..*|java\\.net\\..*|java\\.io\\.File.*|java\\.lang\\.Process.*")
        .check(CLASSES);
  }

  /** They may name the results and the settings of the packages below, but do no work there. */
  @Test
  void theFrontEndsWorkOnlyThroughTheServices() {
    noClasses()
        .that()
        .resideInAnyPackage(FRONT_ENDS)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "..corpus",
            "..pattern..",
            "..learn.tree",
            "..learn.linear",
            "..learn.rules",
            "..learn.timbre")
        .check(CLASSES);
    noClasses()
        .that()
        .resideInAnyPackage(FRONT_ENDS)
        .should()
        .accessClassesThat()
        .haveNameMatching(
            ".*\\.(KnowledgeBase|ProgressionSearch|Learner|Classifier|Analyser|Transcriber|AudioModel|ScoreModel|GroundNetwork|WeightLearner|.*Trainer|Sparql)")
        .check(CLASSES);
  }

  @Test
  void onlyTrainAndExperimentLeanOnTheLab() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..lab..")
        .and()
        .haveNameNotMatching(".*\\.(TrainCommand|ExperimentCommand)(\\$.*)?")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..lab..")
        .check(CLASSES);
  }

  @Test
  void noTwoClassesShareAName() {
    Map<String, Long> uses =
        files().collect(groupingBy(JavaClass::getSimpleName, Collectors.counting()));
    uses.values().removeIf(count -> count == 1);
    assertEquals(Map.of(), uses);
  }

  @Test
  void everyPublicMethodIsCalledByATest() {
    JavaClasses all = new ClassFileImporter().importPackages(ROOT);
    Predicate<JavaClass> isTest = type -> !CLASSES.contain(type.getName());
    List<String> untested =
        all.stream()
            .filter(isTest.negate())
            .filter(
                type ->
                    List.of(ROOT, ROOT + ".music", ROOT + ".explain", ROOT + ".research")
                        .contains(type.getPackageName()))
            .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(type -> type.getMethods().stream())
            .filter(
                method ->
                    method.getModifiers().contains(JavaModifier.PUBLIC)
                        && !method.getModifiers().contains(JavaModifier.SYNTHETIC)
                        && !isStandard(method))
            .filter(
                method ->
                    method.getAccessesToSelf().stream()
                        .map(JavaAccess::getOriginOwner)
                        .noneMatch(isTest))
            .map(JavaMethod::getFullName)
            .sorted()
            .toList();
    assertEquals(List.of(), untested);
  }

  /** What the compiler writes for records and enums, and what every object has. */
  private static boolean isStandard(JavaMethod method) {
    boolean component =
        method.getOwner().isRecord()
            && method.getParameters().isEmpty()
            && method.getOwner().tryGetField(method.getName()).isPresent();
    return component
        || Set.of("values", "valueOf", "equals", "hashCode", "toString").contains(method.getName());
  }
}
