package medusa.results.saved;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import medusa.cli.Commands;
import medusa.cli.Folders;
import medusa.cli.Run;
import medusa.results.export.Vtk;
import medusa.space.Lattice;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;

/** Results in a periodic box, as they are opened again and exported. */
class PeriodicResultsTest extends Commands {
  private static final String BOX = "--box -5,0,0,1,5,0,2,1,5 --radius 1.2";

  /** A confluent tissue of 125 cells, which drifts by 0.7 along x in each frame. */
  private Path tracks() throws IOException {
    Random random = new Random(1);
    StringBuilder table = new StringBuilder("track,frame,x,y,z,type\n");
    for (int row = 0; row < 125 * 4; row++) {
      double u = (row % 5 + 0.7 * (row / 125) + random.nextDouble(0.1)) % 5;
      double v = row / 5 % 5 + random.nextDouble(0.1);
      double w = row / 25 % 5 + random.nextDouble(0.1);
      table.append(
          "%s,%s,%s,%s,%s,%s\n"
              .formatted(
                  row % 125, row / 125, 0.2 * v + 0.4 * w - u, v + 0.2 * w, w, w < 2 ? "a" : "b"));
    }
    return write("in.csv", table.toString());
  }

  private Path results() throws IOException {
    run("sorting", tracks(), "out", BOX + " --shuffles 0 --report false").assertSucceeded();
    return folder.resolve("out");
  }

  @Test
  void savedResultsKeepTheirBoxAndTheirFilling() throws IOException {
    Path results = results();
    assertEquals(
        Lattice.ofEdges(new double[3], new double[] {-5, 0, 0, 1, 5, 0, 2, 1, 5}),
        SavedResults.open(results, Progress.NONE).analysis().replay().lattice());
    Run.of("show", "--input", results).assertSucceeded();
    run("export", results, "saved", "").assertSucceeded();
    assertTrue(lines("saved/bars/all.pers").contains("3 0 3"));

    run("export", tracks(), "direct", BOX).assertSucceeded();
    Map<String, String> direct = Folders.contents(folder.resolve("direct"));
    Map<String, String> saved = Folders.contents(folder.resolve("saved"));
    List.of(direct, saved).forEach(files -> files.remove("summary.csv"));
    assertEquals(direct, saved);
  }

  private static double longestStep(Vtk vtk) {
    double[] at = vtk.get("Points");
    double longest = 0;
    for (int[] cell : vtk.cells()) {
      for (int i = 1; i < cell.length; i++) {
        int a = 3 * cell[i - 1];
        int b = 3 * cell[i];
        double flat = Math.hypot(at[a] - at[b], at[a + 1] - at[b + 1]);
        longest = Math.max(longest, Math.hypot(flat, at[a + 2] - at[b + 2]));
      }
    }
    return longest;
  }

  @Test
  void exportedShapesAreWholeAndFillTheBoxOnce() throws Exception {
    run("export", tracks(), "out", BOX + " --steps 2 --lifetimes false").assertSucceeded();
    Vtk complex = Vtk.read(Vtk.series(folder.resolve("out/complex.pvd")).get(2.5));
    assertTrue(longestStep(complex) <= 2.4);
    assertEquals(0, DoubleStream.of(complex.get("dimension")).map(d -> 1 - d % 2 * 2).sum());
    double volume = 0;
    for (int[] t : complex.cells().stream().filter(t -> t.length == 4).toList()) {
      volume += complex.volumeUnder(t[1], t[2], t[3]) - complex.volumeUnder(t[0], t[2], t[3]);
      volume += complex.volumeUnder(t[0], t[1], t[3]) - complex.volumeUnder(t[0], t[1], t[2]);
    }
    assertEquals(125, volume, 1e-9);

    Vtk cells = Vtk.read(Vtk.series(folder.resolve("out/cells.pvd")).get(2.5));
    assertEquals(
        125,
        cells.cells().stream().mapToDouble(t -> cells.volumeUnder(t[0], t[1], t[2])).sum(),
        1e-6);

    Vtk tracks = Vtk.read(folder.resolve("out/tracks.vtp"));
    assertTrue(longestStep(tracks) < 0.9);
    assertTrue(tracks.cells().size() > 125);
    assertEquals(3 * 125, tracks.cells().stream().mapToInt(line -> line.length - 1).sum());

    Vtk box = Vtk.read(folder.resolve("out/box.vtp"));
    assertEquals(12, box.cells().size());
    // The middle is at half the sum of the edges.
    assertEquals(24 * (-1 + 3 + 2.5), Arrays.stream(box.get("Points")).sum());
  }

  @Test
  void aDamagedBoxIsRefused() throws IOException {
    Path results = results();
    List<String> summary = lines("out/summary.csv");
    for (String[] damage :
        new String[][] {
          {"lattice", "5,0,0,0", "must be 3, 6 or 9 numbers"},
          {"lattice", "5,0,0,0,five,0", "must be 3, 6 or 9 numbers"},
          {"lattice", "5,0,0,5,0,0,0,0,5", "span no box"},
          {"lattice", "2,0,0,0,2,0,0,0,2", "do not fit"},
          {"lattice", null, "the row lattice is missing"},
          {"lattice_origin", "0,0,inf", "must be 3 numbers"},
          {"lattice_origin", null, "the row lattice_origin is missing"}
        }) {
      String row = damage[1] == null ? "other,1" : damage[0] + ",\"" + damage[1] + "\"";
      Files.write(
          results.resolve("summary.csv"),
          summary.stream().map(line -> line.startsWith(damage[0] + ",") ? row : line).toList());
      Run.of("show", "--input", results).assertRefused("summary.csv", damage[2]);
    }
  }
}
