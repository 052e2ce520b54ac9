package medusa;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** A package may use only those in rows above its own. */
  private static final List<Set<String>> ROWS =
      List.of(
          Set.of("work"),
          Set.of("space"),
          Set.of("exact", "persistence", "tracks"),
          Set.of("delaunay", "detection", "linking"),
          Set.of("kinetic", "voronoi", "multicover", "relaxation"),
          Set.of("spacetime", "packing", "simulation"),
          Set.of("features", "events"),
          Set.of("sorting"),
          Set.of("comparison", "recap"),
          Set.of("manual"),
          Set.of("io", "viewer", "report"),
          Set.of("linked"),
          Set.of("commands"),
          Set.of("cli"));

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("medusa");

  @Test
  void packagesUseOnlyThoseAbove() {
    for (JavaClass user : CLASSES) {
      for (Dependency dependency : user.getDirectDependenciesFromSelf()) {
        JavaClass used = dependency.getTargetClass();
        if (used.getPackageName().startsWith("medusa.") && !field(used).equals(field(user))) {
          assertTrue(row(used) < row(user), dependency.getDescription());
        }
      }
    }
  }

  @Test
  void algorithmsKnowNoImageJ() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "medusa.io..",
            "medusa.viewer..",
            "medusa.linked..",
            "medusa.manual..",
            "medusa.commands..",
            "medusa.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("ij..", "org.scijava..")
        .check(CLASSES);
  }

  private static String field(JavaClass type) {
    return type.getPackageName().split("\\.")[1];
  }

  private static int row(JavaClass type) {
    for (int row = 0; row < ROWS.size(); row++) {
      if (ROWS.get(row).contains(field(type))) {
        return row;
      }
    }
    throw new AssertionError(type.getPackageName() + " has no row");
  }
}
