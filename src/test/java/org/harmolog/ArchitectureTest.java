package org.harmolog;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final List<String> LAYERS =
      Stream.of(
              ".music",
              ".prolog",
              ".inference",
              ".mln",
              ".explain",
              ".format",
              ".audio",
              ".knowledge",
              ".learn",
              ".grammar",
              ".recognize",
              ".rdf",
              ".evaluate",
              ".workspace",
              "",
              ".report",
              ".web",
              ".cli")
          .map(name -> "org.harmolog" + name)
          .toList();

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.harmolog");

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
        .resideInAnyPackage("..prolog", "..inference", "..mln")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..music")
        .check(CLASSES);
  }

  @Test
  void noPredicateCanReachFilesSocketsOrProcesses() {
    noClasses()
        .that()
        .resideInAPackage("..prolog")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "java\\.nio\\.file\\..*|java\\.net\\..*|java\\.io\\.File.*|java\\.lang\\.Process.*")
        .check(CLASSES);
  }
}
