package medusa.pipeline.sorting;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import medusa.Movies;
import medusa.cli.Commands;
import medusa.cli.Folders;
import medusa.cli.Run;
import medusa.commands.CommandCatalog;
import medusa.commands.MedusaCommand;
import medusa.commands.options.CommandDefinition;
import medusa.commands.options.CommandDefinition.Setting;
import medusa.imagej.Frontend;
import medusa.io.TrackFiles;
import medusa.results.export.Vtk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExportRunTest extends Commands {
  /** Two balls of radius 1 that overlap by half a radius each in frame 3, and are apart in 7. */
  private Path pair() throws IOException {
    return write(
        "pair.csv",
        """
        track,frame,x,y,z,type
        p,3,0,0,0,=1+1
        p,7,0,0,0,=1+1
        q,3,1,0,0,../<b> é
        q,7,5,0,0,../<b> é
        far,3,9,9,9,
        far,7,9,9,8,
        """);
  }

  private Path movie(Movies kind) {
    Path file = folder.resolve("in.csv");
    TrackFiles.write(kind.make(new Random(4)), file);
    return file;
  }

  @Test
  void seriesHoldsTheCellsAtAndBetweenFrames() throws Exception {
    run("export", pair(), "my out", "--radius 1 --steps 2").assertSucceeded();
    assertEquals(
        List.of("label,track,parent", "1,far,", "2,p,", "3,q,"), lines("my out/labels.csv"));
    assertEquals(List.of("", "../<b> é", "'=1+1"), column("my out/types.csv", "type"));
    Map<Double, Path> centers = Vtk.series(folder.resolve("my out/centers.pvd"));
    assertEquals(List.of(3.0, 5.0, 7.0), List.copyOf(centers.keySet()));
    Vtk between = Vtk.read(centers.get(5.0));
    assertArrayEquals(new double[] {9, 9, 8.5, 0, 0, 0, 3, 0, 0}, between.get("Points"));
    assertArrayEquals(new double[] {0, 2, 1}, between.get("type"));
    assertArrayEquals(new double[] {1, 2, 3}, between.get("track"));

    double[] volumes = {4 * Math.PI / 3, 9 * Math.PI / 8, 9 * Math.PI / 8};
    assertArrayEquals(volumes, Vtk.read(centers.get(3.0)).get("volume"), 1e-12);
    Vtk cells = Vtk.read(Vtk.series(folder.resolve("my out/cells.pvd")).get(3.0));
    double[] enclosed = new double[3];
    for (int[] t : cells.cells()) {
      int cell = (int) cells.get("track")[t[0]] - 1;
      enclosed[cell] += cells.volumeUnder(t[0], t[1], t[2]);
      assertEquals(volumes[cell], cells.get("volume")[t[2]], 1e-12);
    }
    assertArrayEquals(volumes, enclosed, 0.04);

    Vtk complex = Vtk.read(Vtk.series(folder.resolve("my out/complex.pvd")).get(3.0));
    assertArrayEquals(new double[] {0, 1, 2, 1, 2}, complex.get("connectivity"));
    assertArrayEquals(new double[] {1, 1, 1, 3}, complex.get("types"));
    assertArrayEquals(new double[] {0, 2, 1, -1}, complex.get("shared_type"));
    Vtk tracks = Vtk.read(folder.resolve("my out/tracks.vtp"));
    assertArrayEquals(new double[] {2, 4, 6}, tracks.get("offsets"));
    assertArrayEquals(new double[] {3, 7, 3, 7, 3, 7}, tracks.get("frame"));
    assertEquals(3, folder.resolve("my out/bars").toFile().list().length);
  }

  @ParameterizedTest
  @EnumSource(
      names = {
        "WANDERING",
        "UPRIGHT_PLANE",
        "LINEAGES",
        "DUPLICATES",
        "EMPTY_FRAMES",
        "ALL_IN_ONE_PLACE"
      })
  void shapesAreThoseOfTheAnalysis(Movies kind) throws Exception {
    run("sorting", movie(kind), "out", "--radius 6 --meshes true --shuffles 0 --report false")
        .assertSucceeded();
    Map<String, String> results = Folders.contents(folder.resolve("out"));
    Run.of("export", "--input", folder.resolve("out/summary.csv")).assertSucceeded();
    assertEquals(
        Folders.contents(folder.resolve("out/meshes")),
        Folders.contents(folder.resolve("out/export/meshes")));
    Map<String, String> after = Folders.contents(folder.resolve("out"));
    after.keySet().removeIf(name -> name.startsWith("export"));
    assertEquals(results, after);

    Map<Double, Path> series = Vtk.series(folder.resolve("out/export/complex.pvd"));
    for (String line : lines("out/timeline.csv")) {
      String[] row = line.split(",");
      if (row[1].equals("all")) {
        Vtk complex = Vtk.read(series.get(Double.valueOf(row[0])));
        double[] dimensions = complex.arrays().getOrDefault("dimension", new double[0]);
        assertEquals(Integer.parseInt(row[3]), complex.get("volume").length);
        assertEquals(
            Integer.parseInt(row[4]) - Integer.parseInt(row[5]) + Integer.parseInt(row[6]),
            DoubleStream.of(dimensions).map(d -> d % 2 == 0 ? 1 : -1).sum(),
            "Euler's characteristic");
        complex.cells().stream().filter(t -> t.length == 4).forEach(t -> checkUpright(complex, t));
      }
    }
  }

  private static void checkUpright(Vtk vtk, int[] t) {
    double volume =
        vtk.volumeUnder(t[1], t[2], t[3])
            - vtk.volumeUnder(t[0], t[2], t[3])
            + vtk.volumeUnder(t[0], t[1], t[3])
            - vtk.volumeUnder(t[0], t[1], t[2]);
    assertTrue(volume > -1e-9, "volume " + volume);
  }

  @Test
  void tracksAndTheirResultsExportAlikeOnAnyThreads() throws IOException {
    Path tracks = movie(Movies.FLAT_LINEAGES);
    run("sorting", tracks, "out", "--report false").assertSucceeded();
    run("export", folder.resolve("out"), "out", "--threads 1").assertSucceeded();
    run("export", tracks, "direct", "--threads 3").assertSucceeded();
    Map<String, String> direct = Folders.contents(folder.resolve("direct"));
    Map<String, String> saved = Folders.contents(folder.resolve("out/export"));
    List.of(direct, saved).forEach(files -> files.remove("summary.csv"));
    assertEquals(direct, saved);
  }

  @Test
  void solidOfATriangleAtRestIsAPrism() throws Exception {
    StringBuilder table = new StringBuilder("track,frame,x,y,z,type\n");
    for (int frame : new int[] {2, 7}) {
      table.append(
          "1,%s,0,0,1,a\n2,%1$s,2,0,1,a\n3,%1$s,0,3,1,a\n4,%1$s,0,0,50,b\n".formatted(frame));
    }
    Path tracks = write("in.csv", table.toString());
    assertHolds(
        run("export", tracks, "out", "--radius 3 --slab z,0,2").assertSucceeded().out(),
        "z = 0 to 2");
    Vtk solid = Vtk.read(folder.resolve("out/solid.vtp"));
    assertEquals(
        3 * 5,
        solid.cells().stream().mapToDouble(t -> solid.volumeUnder(t[0], t[1], t[2])).sum(),
        1e-9);
    assertArrayEquals(new double[] {1}, DoubleStream.of(solid.get("type")).distinct().toArray());
    String ply = Files.readString(folder.resolve("out/solid.ply"), StandardCharsets.ISO_8859_1);
    assertHolds(ply, "element face " + solid.cells().size() + "\n");
    run("export", tracks, "out", "--radius 3 --slab z,10,20")
        .assertRefused("No cell stays in the slab");
    run("export", tracks, "out", "--radius 3 --slab t,1").assertRefused("slab", "z,20,30");
  }

  @Test
  void oneFrameHasNoTracks() throws Exception {
    run("export", write("a.csv", "x,y,z\n0,0,0\n1,0,0\n0,1,0\n0,0,1\n"), "out", "--radius 2")
        .assertSucceeded();
    assertEquals(1 + 15, lines("out/medusa.csv").size());
    assertEquals(Set.of(0.0), Vtk.series(folder.resolve("out/cells.pvd")).keySet());
    assertFalse(Files.exists(folder.resolve("out/tracks.vtp")));
    assertFalse(Files.exists(folder.resolve("out/solid.ply")));
  }

  @Test
  void laterExportRemovesItsOwnFilesAndKeepsTheUsers() throws Exception {
    run("export", pair(), "out", "--radius 1 --steps 3").assertSucceeded();
    run("export", pair(), "out", "--radius 1 --vtk false").assertSucceeded();
    assertFalse(
        Files.exists(folder.resolve("out/vtk")) || Files.exists(folder.resolve("out/cells.pvd")));
    Files.createDirectory(folder.resolve("out/vtk"));
    write("out/vtk/cells-0001.vtp", "mine");
    assertHolds(
        run("export", pair(), "out", "--radius 1").assertSucceeded().err(),
        "cells-0001-medusa.vtp");
    assertEquals(List.of("mine"), lines("out/vtk/cells-0001.vtp"));
    assertEquals(
        folder.resolve("out/vtk/cells-0001-medusa.vtp"),
        Vtk.series(folder.resolve("out/cells.pvd")).get(7.0));
  }

  @Test
  void canceledExportLeavesTheEarlierOne() throws IOException {
    run("export", pair(), "out", "--radius 1").assertSucceeded();
    Map<String, String> before = Folders.contents(folder);
    CommandDefinition<MedusaCommand> export = CommandCatalog.named("export");
    for (String output : List.of("out", "new/below")) {
      List<Setting> settings =
          List.of(
              new Setting("input", folder.resolve("pair.csv").toString()),
              new Setting("radius", "2"),
              new Setting("output", folder.resolve(output).toString()));
      assertThrows(
          CancellationException.class,
          () -> export.create(settings, export.options()).runIn(new CancelsHalfway()));
      assertEquals(before, Folders.contents(folder));
    }
  }

  private static final class CancelsHalfway implements Frontend {
    private volatile boolean canceled;

    @Override
    public void say(String sentence) {}

    @Override
    public void warn(String sentence) {}

    @Override
    public int defaultThreads() {
      return 2;
    }

    @Override
    public void report(String stage, double fraction) {
      canceled |= stage.startsWith("Writing") && fraction > 0.5;
    }

    @Override
    public boolean isCanceled() {
      return canceled;
    }
  }

  @Test
  void refusals() throws IOException {
    Run.of("export").assertRefused("--input is missing");
    Run.of("export", "--input", pair()).assertRefused("--output is missing");
    run("export", pair(), "out", "--steps 0").assertRefused("--steps", "from 1 to 20");
    run("export", pair(), "out", "--radius -1").assertRefused("--radius");
    run("export", pair(), "out", "--lifetimes no --bars no --meshes no --vtk no --solid no")
        .assertRefused("nothing to export");
    run("export", folder.resolve("none"), "out", "").assertRefused("none");
    run("export", Path.of("sample-data/flat-movie.tif"), "out", "")
        .assertRefused("is an image", "sorting");
    run("export", write("bare.csv", "frame,x,y\n0,0,0\n0,5,5\n1,0,1\n1,5,6\n"), "out", "")
        .assertRefused("no spot is linked");
    TrackFiles.write(
        Movies.of(1, 300, (cell, frame) -> new double[] {frame, 0, 0}), folder.resolve("long.csv"));
    run("export", folder.resolve("long.csv"), "out", "--radius 1 --steps 20")
        .assertRefused("5,981 times", "5,000");
    assertFalse(Files.exists(folder.resolve("out")));
    write("summary.csv", "my,own\n");
    run("export", pair(), "", "").assertRefused("--output", "would be lost");
  }

  @Test
  void medusaThatCannotFitIsRefusedBeforeItIsComputed() throws IOException {
    run("sorting", pair(), "out", "--radius 1 --report false").assertSucceeded();
    String summary = Files.readString(folder.resolve("out/summary.csv"));
    write(
        "out/summary.csv", summary.replaceFirst("medusa_cells,\\d+", "medusa_cells,1000000000000"));
    run("export", folder.resolve("out"), "ex", "").assertRefused("--lifetimes", "of memory");
    write("out/summary.csv", summary.replaceFirst("medusa_cells,\\d+", "medusa_cells,5"));
    assertHolds(
        run("export", folder.resolve("out"), "ex", "").assertSucceeded().err(),
        "had 5 in the analysis");
  }
}
