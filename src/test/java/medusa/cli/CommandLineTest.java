package medusa.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import medusa.commands.CommandCatalog;
import medusa.commands.MedusaCommand;
import medusa.commands.options.CommandDefinition;
import medusa.commands.options.Option;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
  @TempDir Path folder;

  @Test
  void helpListsEveryCommandAndOption() {
    String overview = Run.of("--help").assertSucceeded().out();
    for (CommandDefinition<MedusaCommand> definition : CommandCatalog.all()) {
      assertTrue(overview.contains("  " + definition.name() + " "), overview);
      String help = Run.of(definition.name(), "--help").assertSucceeded().out();
      assertEquals(help, Run.of("help", definition.name()).out());
      for (Option option : definition.options()) {
        assertEquals(!option.isImageJOnly(), help.contains("  --" + option.name() + " "), help);
      }
      assertTrue(help.lines().allMatch(line -> line.length() <= 80), help);
    }
    assertTrue(Run.of("simulate", "-h").out().contains("The number of cells. Default: 160."));
  }

  @Test
  void noArgumentsGiveTheOverviewAsAnError() {
    assertEquals(new Run(2, "", Run.of("--help").out()), Run.of());
  }

  @Test
  void versionComesFromTheBuild() {
    assertTrue(Run.of("--version").out().strip().matches("Medusa \\d+\\.\\d+\\.\\d+\\S*"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          simulat                            | Did you mean simulate?
          imageJ                             | Did you mean imagej?
          frobnicate                         | import, delaunay, voronoi, persistence, packing, relax, mesh, export, simulate, imagej, macro
          simulate --sead 3                  | no option --sead. Did you mean --seed?
          simulate --quux 3                  | Choose from --cells, --frames
          simulate --seed 1 --seed=2         | --seed is given twice
          simulate --seed                    | --seed needs a value
          simulate --seed --cells 4          | --seed needs a value
          simulate --cells many              | --cells must be a whole number
          simulate --cells 2.5               | --cells must be a whole number
          simulate --cells 1e99999999        | --cells must be a whole number
          simulate --cells 4294967297        | --cells must be a whole number
          simulate --flat maybe              | --flat must be true or false
          simulate tracks.csv                | "tracks.csv" is no option
          simulate                           | --output is missing
          import --output x.csv              | --input is missing
          import --input x.csv               | --output is missing
          import --source File               | --source works only in ImageJ
          macro                              | medusa macro FILE.ijm
          macro no-such.ijm                  | no-such.ijm
          imagej                             | needs a display
          """)
  void mistakesAreNamed(String line, String message) {
    Run.of((Object[]) line.split(" ")).assertRefused(message);
  }

  @Test
  void simulateFollowsItsOptionsInBothSpellings() throws IOException {
    Path spaced = folder.resolve("new folder/a=b.csv");
    Path joined = folder.resolve("joined.csv");
    Run.of("simulate", "--cells", 9, "--frames", 3, "--seed", -5, "--flat", "--output", spaced)
        .assertSucceeded();
    Run.of("simulate", "--cells=9", "--frames=3", "--seed=-5", "--flat=true", "--output=" + joined)
        .assertSucceeded();
    List<String> rows = Files.readAllLines(spaced);
    assertEquals(rows, Files.readAllLines(joined));
    assertEquals("track,frame,x,y,z,type,parent", rows.get(0));
    assertEquals(1 + 9 * 3, rows.size());
    assertTrue(rows.stream().skip(1).allMatch(row -> row.split(",")[4].equals("0")));

    Run.of("simulate", "--cells=9", "--frames=3", "--seed=6", "--flat", "--output=" + spaced)
        .assertSucceeded();
    assertNotEquals(rows, Files.readAllLines(spaced));
  }

  @Test
  void simulateWritesTheStackToo() throws IOException {
    Path stack = folder.resolve("movie.tif");
    Run.of(
            "simulate",
            "--cells=8",
            "--frames=3",
            "--output",
            folder.resolve("t.csv"),
            "--stack",
            stack)
        .assertSucceeded();
    assertEquals(3, IJ.openImage(stack.toString()).getNFrames());
    assertEquals(List.of("movie.tif", "t.csv"), List.copyOf(Folders.contents(folder).keySet()));
  }

  @Test
  void simulateWritesNothingWhenRefused() throws IOException {
    Path table = folder.resolve("new/t.csv");
    Run.of("simulate", "--output", table, "--stack", folder.resolve("new/./t.csv"))
        .assertRefused("--stack", "--output");
    Run.of("simulate", "--output", table, "--stack", folder).assertRefused("--stack", "a folder");
    Run.of("simulate", "--output", table, "--cells", 0).assertRefused("cells");
    Run.of("simulate", "--output", table, "--cells", 1_000_000_000).assertRefused("cells");
    assertEquals(Map.of(), Folders.contents(folder));
  }

  @Test
  void importAppliesVoxelAndTypes() throws IOException {
    Path input =
        Files.writeString(
            folder.resolve("in.csv"), "track,frame,x,y,z,dye\n7,0,1,2,3,red\n7,1,2,2,3,red\n");
    Path output = folder.resolve("out.csv");
    Run run =
        Run.of("import", "--input", input, "--output", output, "--voxel=2,3,0.5", "--types=dye")
            .assertSucceeded();
    assertEquals(
        List.of("track,frame,x,y,z,type,parent", "7,0,2,6,1.5,red,", "7,1,4,6,1.5,red,"),
        Files.readAllLines(output));
    assertTrue(run.out().contains("2 spots"), run.out());
    assertFalse(run.err().contains("%"), "no progress where there is no terminal");
  }

  @Test
  void importNeverReplacesItsInput() throws IOException {
    Path input = Files.writeString(folder.resolve("in.csv"), "track,frame,x,y\n1,0,0,0\n");
    Path link = Files.createSymbolicLink(folder.resolve("link.csv"), input);
    Map<String, String> before = Folders.contents(folder);
    for (Path output : List.of(input, link, folder.resolve("absent/../in.csv"))) {
      Run.of("import", "--input", input, "--output", output).assertRefused("--output", "--input");
    }
    assertEquals(before, Folders.contents(folder));
  }
}
