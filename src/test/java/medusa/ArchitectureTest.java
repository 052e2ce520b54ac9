package medusa;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.work.files.StagedFiles;
import org.junit.jupiter.api.Test;

/** Holds the map of {@code docs/architecture.md}. */
class ArchitectureTest {
  private static final Path SOURCE = Path.of("src", "main", "java");

  /** Full names below {@code medusa}. A package may use only those in rows above its own. */
  private static final List<List<String>> ROWS =
      """
      work
      work.files space persistence
      exact tracks
      delaunay
      kinetic voronoi multicover meshing hyperbolic
      spacetime meshing.voxels flat sphere highdim zones
      spacetime.solid sphere.shell
      tracking.detection tracking.linking tracking.correction
      io.reading labels
      io.text
      io.lineage io.workbook io.tiff io.writing io.zarr
      io.table io.image
      io.tracker io.particles
      io.simulator
      io
      analysis
      analysis.tissue
      analysis.simulation analysis.packing analysis.features analysis.events
      analysis.motion analysis.affinity analysis.selection
      analysis.causes analysis.grains
      analysis.sorting
      analysis.comparison
      results report
      results.tables results.stack
      results.saved results.export
      pipeline
      pipeline.input pipeline.study
      pipeline.tracks pipeline.sorting pipeline.pointset pipeline.mesh
      imagej.manual imagej.boot
      imagej.viewer
      imagej.windows
      imagej
      commands.options
      commands.dialog commands.macro
      commands
      cli
      """
          .lines()
          .map(row -> Stream.of(row.split(" ")).map(name -> "medusa." + name).toList())
          .toList();

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("medusa");

  @Test
  void packagesUseOnlyThoseAbove() {
    for (JavaClass user : CLASSES) {
      for (Dependency dependency : user.getDirectDependenciesFromSelf()) {
        String used = dependency.getTargetClass().getPackageName();
        assertMayUse(user.getPackageName(), used, dependency.getDescription());
      }
    }
  }

  /** The compiler copies constants into their users, where ArchUnit cannot see whose they were. */
  @Test
  void packagesImportOnlyThoseAbove() throws IOException {
    Pattern imports = Pattern.compile("(?m)^import (?:static )?([a-z.]+)\\.[A-Z].*");
    for (Path file : sources()) {
      imports
          .matcher(Files.readString(file))
          .results()
          .forEach(line -> assertMayUse(packageOf(file), line.group(1), file + " " + line.group()));
    }
  }

  @Test
  void noTwoClassesShareAName() throws IOException {
    Map<Path, Path> seen = new HashMap<>();
    for (Path file : sources()) {
      if (!file.endsWith("package-info.java")) {
        assertNull(seen.put(file.getFileName(), file), file.toString());
      }
    }
  }

  @Test
  void algorithmsKnowNoImageJ() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "medusa.io..",
            "medusa.results..",
            "medusa.pipeline..",
            "medusa.imagej..",
            "medusa.commands..",
            "medusa.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("ij..")
        .check(CLASSES);
  }

  @Test
  void onlyTheShellsKnowSciJavaAndWindows() {
    noClasses()
        .that()
        .resideOutsideOfPackages("medusa.imagej..", "medusa.commands..", "medusa.cli..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "(org.scijava|javax.swing|ij.gui|ij.text|java.awt.event)\\..*|ij.(IJ|WindowManager)")
        .check(CLASSES);
  }

  /** The API's own file and the temporary sample are no command's output. */
  @Test
  void commandsSaveThroughTheOneWriter() {
    noClasses()
        .that()
        .haveNameNotMatching(".*\\.(RunOutput|TrackFiles|SampleCommand)")
        .should()
        .callConstructor(StagedFiles.class)
        .check(CLASSES);
  }

  @Test
  void everyPackageSaysItsJob() throws IOException {
    for (Path file : sources()) {
      assertTrue(Files.exists(file.resolveSibling("package-info.java")), file.toString());
    }
  }

  private static List<Path> sources() throws IOException {
    try (Stream<Path> files = Files.walk(SOURCE)) {
      return files.filter(Files::isRegularFile).toList();
    }
  }

  private static String packageOf(Path file) {
    return SOURCE.relativize(file.getParent()).toString().replace(File.separatorChar, '.');
  }

  private static void assertMayUse(String user, String used, String evidence) {
    if (used.startsWith("medusa.") && !used.equals(user)) {
      assertTrue(row(used) < row(user), evidence);
    }
  }

  private static int row(String name) {
    return IntStream.range(0, ROWS.size())
        .filter(row -> ROWS.get(row).contains(name))
        .findAny()
        .orElseThrow(() -> new AssertionError(name + " has no row"));
  }
}
