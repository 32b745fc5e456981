package org.covrad;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.covrad");

  /** From the top down. Packages in one layer do not know each other. */
  private static final List<List<String>> LAYERS =
      List.of(
          List.of(".spark"),
          List.of(".front.gateway", ".front.cli"),
          List.of(".front.io"),
          List.of(".front.notation"),
          List.of(""),
          List.of(".plan"),
          List.of(".covering"),
          List.of(".cosets.orbits"),
          List.of(".cosets.symmetric", ".cosets.bounds", ".cosets.sums"),
          List.of(".cosets.farthest"),
          List.of(".cosets.levels", ".cosets.sweep", ".cosets.decode"),
          List.of(".cosets.cover"),
          List.of(".words.weights"),
          List.of(".cosets"),
          List.of(".code.families"),
          List.of(".code"),
          List.of(".group.equivalence"),
          List.of(".group.orbits"),
          List.of(".group"),
          List.of(".group.search"),
          List.of(".group.position"),
          List.of(".group.check"),
          List.of(".words.distance"),
          List.of(".words"),
          List.of(".group.action"),
          List.of(".core.transform"),
          List.of(".core.kernel"),
          List.of(".core.algebra"),
          List.of(".core.slabs"),
          List.of(".core.runtime"));

  private static final int API = LAYERS.indexOf(List.of(""));

  private static String[] packages(int from, int to) {
    List<String> names = new ArrayList<>();
    LAYERS
        .subList(from, to)
        .forEach(layer -> layer.forEach(name -> names.add("org.covrad" + name)));
    return names.toArray(String[]::new);
  }

  private static void forbid(String[] users, String... used) {
    noClasses()
        .that()
        .resideInAnyPackage(users)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(used)
        .check(CLASSES);
  }

  private static void confine(String library, String home) {
    noClasses()
        .that()
        .resideOutsideOfPackage(home)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(CLASSES);
  }

  @Test
  void importsPointDown() {
    for (JavaClass user : CLASSES) {
      for (Dependency use : user.getDirectDependenciesFromSelf()) {
        String used = use.getTargetClass().getPackageName();
        boolean marker = use.getTargetClass().isEquivalentTo(Internal.class);
        if (!marker && used.startsWith("org.covrad") && !used.equals(user.getPackageName())) {
          assertTrue(layer(user.getPackageName()) < layer(used), use.getDescription());
        }
      }
    }
  }

  private static int layer(String name) {
    for (int layer = 0; layer < LAYERS.size(); layer++) {
      if (List.of(packages(layer, layer + 1)).contains(name)) {
        return layer;
      }
    }
    throw new AssertionError(name + " has no place among the layers");
  }

  @Test
  void everyPackageSaysWhatItIsFor() {
    for (JavaClass member : CLASSES) {
      Path folder = Path.of("src/main/java", member.getPackageName().split("\\."));
      assertTrue(Files.exists(folder.resolve("package-info.java")), folder.toString());
    }
  }

  @Test
  void edgesReachTheMathematicsThroughThePublicApi() {
    forbid(packages(0, API), packages(API + 1, LAYERS.indexOf(List.of(".core.kernel"))));
  }

  @Test
  void optionalLibrariesStayInTheirPackages() {
    confine("jdk.incubator.vector", "org.covrad.core.kernel");
    confine("org.apache.spark..", "org.covrad.spark");
    confine("py4j..", "org.covrad.front.gateway");
  }

  @Test
  void theRootHoldsThePublicTypesAlone() {
    for (JavaClass type : CLASSES) {
      if (type.getPackageName().equals("org.covrad") && type.isTopLevelClass()) {
        assertTrue(
            type.getModifiers().contains(JavaModifier.PUBLIC)
                || type.getSimpleName().equals("package-info"),
            type.getName());
      }
    }
  }

  @Test
  void noNameIsUsedTwice() {
    Set<String> names = new HashSet<>();
    for (JavaClass type : CLASSES) {
      // Users' commands name both classes Main.
      if (type.isTopLevelClass() && !type.getSimpleName().matches("Main|package-info")) {
        assertTrue(names.add(type.getSimpleName()), type.getName());
      }
    }
  }
}
