package medusa.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.airlift.compress.zstd.ZstdOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import medusa.io.TrackFiles;
import medusa.tracks.Spot;
import medusa.work.Version;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the two jars that users get, away from the checkout. */
class JarsIT {
  /** The libraries that Medusa takes from Fiji, with theirs. */
  private static final String OF_FIJI =
      "(ij|ij1-patcher|imglib2|scijava-common|parsington|trove4j|commons-math3|gson|javassist|classgraph)-\\d.*\\.jar";

  private static final String ENGULFED = "Type outer engulfs type inner";

  @TempDir Path temporary;
  private Path folder;

  @BeforeEach
  void leaveTheCheckout() throws IOException {
    folder = Files.createDirectory(temporary.resolve("my files"));
    Files.copy(Path.of("sample-data/sorting-movie.tif"), folder.resolve("the movie.tif"));
    Files.copy(built(""), folder.resolve("plugin.jar"));
    Files.copy(built("-standalone"), folder.resolve("standalone.jar"));
  }

  private static Path built(String suffix) {
    return Path.of("target", "medusa-" + Version.current() + suffix + ".jar");
  }

  private Run java(Object... arguments) throws Exception {
    List<String> command =
        Run.words(
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-XX:TieredStopAtLevel=1",
            "-Djava.awt.headless=true",
            "-Duser.home=" + folder);
    command.addAll(Run.words(arguments));
    return Run.of(new ProcessBuilder(command).directory(folder.toFile()));
  }

  private Path macro() throws IOException {
    return Files.writeString(
        folder.resolve("job.ijm"),
        "run('Analyze Cell Sorting...', 'input=[the movie.tif] diameter=5 radius=7 output=out');");
  }

  private void assertAnalyzed(Run run) {
    assertTrue(run.assertSucceeded().out().contains(ENGULFED), run::toString);
    assertTrue(Files.exists(folder.resolve("out/report.html")));
  }

  @Test
  void standaloneRunsTheMainJob() throws Exception {
    assertAnalyzed(
        java(
            "-jar",
            "standalone.jar",
            "sorting",
            "--input=the movie.tif",
            "--diameter=5",
            "--radius=7",
            "--output=out"));
  }

  @Test
  void standaloneRunsAMacro() throws Exception {
    assertAnalyzed(java("-jar", "standalone.jar", "macro", macro()));
  }

  @Test
  void standaloneWithoutArgumentsOrDisplayListsItsCommands() throws Exception {
    Run run = java("-jar", "standalone.jar");
    assertEquals(2, run.status());
    assertTrue(run.err().contains("sorting"), run.err());
  }

  @Test
  void standaloneTellsItsOwnWayToMoreMemory() throws Exception {
    Run run =
        java(
            "-Xmx16m",
            "-jar",
            "standalone.jar",
            "simulate",
            "--cells=10000",
            "--frames=200",
            "--output=t.csv");
    run.assertRefused("java -Xmx4g -jar");
  }

  private Run plugin(Object... arguments) throws Exception {
    String libraries =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> new File(entry).getName().matches(OF_FIJI))
            .collect(Collectors.joining(File.pathSeparator));
    List<String> command =
        Run.words(
            "--add-opens=java.base/java.lang=ALL-UNNAMED",
            "-cp",
            "plugin.jar" + File.pathSeparator + libraries,
            Main.class.getName());
    command.addAll(Run.words(arguments));
    return java(command.toArray());
  }

  @Test
  void pluginRunsTheMainJobOnFijisLibrariesAlone() throws Exception {
    assertAnalyzed(plugin("macro", macro()));
  }

  @Test
  void pluginUnpacksZarrWithItsOwnDecompressor() throws Exception {
    Path array = Files.createDirectory(folder.resolve("labels.zarr"));
    Files.writeString(
        array.resolve(".zarray"),
        """
        {"zarr_format": 2, "shape": [4, 4], "chunks": [4, 4], "dtype": "|u1", "order": "C",
         "fill_value": 0, "compressor": {"id": "zstd"}}
        """);
    byte[] labels = {0, 0, 0, 0, 0, 7, 7, 0, 0, 7, 7, 0, 0, 0, 0, 0};
    try (OutputStream out = new ZstdOutputStream(Files.newOutputStream(array.resolve("0.0")))) {
      out.write(labels);
    }
    plugin("import", "--input=labels.zarr", "--output=a.geff").assertSucceeded();
    java("-jar", "standalone.jar", "import", "--input=labels.zarr", "--output=b.geff")
        .assertSucceeded();
    for (String name : List.of("a.geff", "b.geff")) {
      assertEquals(
          List.of(new Spot(0, 1.5, 1.5, 0, "")),
          TrackFiles.read(folder.resolve(name)).spots().toList());
    }
  }

  /** SciJava loads every plugin but a command unasked, and with it its annotations. */
  @Test
  void whatFijiLoadsUnaskedIsCompiledForJava8() throws IOException {
    try (ZipFile jar = new ZipFile(built("").toFile())) {
      ZipEntry index = jar.getEntry("META-INF/json/org.scijava.plugin.Plugin");
      assertEquals(
          List.of("medusa.imagej.boot.CallPreprocessor", "medusa.imagej.boot.OldJavaService"),
          Pattern.compile("\"class\":\"([^\"]+)")
              .matcher(new String(jar.getInputStream(index).readAllBytes(), StandardCharsets.UTF_8))
              .results()
              .map(match -> match.group(1))
              .filter(name -> !name.endsWith("Command"))
              .sorted()
              .toList());
      for (ZipEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().matches("medusa/(imagej/boot/\\w+|work/Internal)\\.class")) {
          int majorVersion = jar.getInputStream(entry).readNBytes(8)[7];
          assertEquals(52, majorVersion, entry.getName());
        }
      }
    }
  }

  @Test
  void pluginHoldsOnlyItsOwnNames() throws IOException {
    try (ZipFile jar = new ZipFile(built("").toFile())) {
      List<String> names = jar.stream().map(ZipEntry::getName).toList();
      assertEquals(
          List.of(), names.stream().filter(name -> !name.matches("(medusa|META-INF)/.*")).toList());
      assertTrue(names.contains("META-INF/json/org.scijava.plugin.Plugin"));
      assertTrue(names.contains("medusa/imagej/manual/files/docs/commands.md"));
      assertTrue(names.contains("medusa/shaded/commonmark/parser/Parser.class"));
      assertTrue(names.contains("META-INF/licenses/Apache-2.0.txt"));
      assertFalse(names.stream().anyMatch(name -> name.endsWith("module-info.class")));
    }
  }
}
