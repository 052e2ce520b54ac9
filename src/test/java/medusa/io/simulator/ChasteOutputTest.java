package medusa.io.simulator;

import static medusa.Sentences.assertSays;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import medusa.io.Simulators;
import medusa.io.reading.Imported;
import medusa.tracks.MovieTime;
import medusa.tracks.Spot;
import medusa.tracks.Tracks;
import org.junit.jupiter.api.Test;

class ChasteOutputTest extends Simulators {
  @Test
  void aLineIsAFrame() throws IOException {
    Path top =
        unpacked(
            under(
                "results_from_time_0/",
                files(
                    "results.viznodes",
                    "0\t0 0 1 4 0 1 \n0.5\t0 1 1 4 1 2 \n",
                    "results.vizcelltypes",
                    "0\t0 5 \n0.5\t0 5 \n")));
    Imported read = open(top);
    assertEquals("0:0,1 1:0,1", lineage(read));
    assertEquals(new Spot(1, 4, 1, 2, "5"), spots(read).get(3));
    assertEquals(MovieTime.of(0.5, "h"), read.tracks().time());
    assertEquals(List.of(), read.warnings());
    assertEquals(spots(read), spots(open(top.resolve("results_from_time_0/results.viznodes"))));
  }

  @Test
  void followsCellsWhoseRowsShiftAndSaysSo() throws IOException {
    Imported read = open(chaste());
    assertEquals("0:0 1:0,1,2 2:0,1,2 3:2", lineage(read));
    assertSays(read.warnings(), "no ids", "1 came and 1 went", "CellIdWriter");
  }

  @Test
  void alignsASimulationWithBirthsAndDeaths() {
    Random random = new Random(3);
    for (int round = 0; round < 20; round++) {
      List<Integer> order = new ArrayList<>(IntStream.range(0, 400).boxed().toList());
      order.removeIf(cell -> random.nextInt(10) == 0);
      IntStream.range(0, random.nextInt(60)).forEach(born -> order.add(-1));
      double[] before =
          IntStream.range(0, 1200)
              .mapToDouble(i -> i % 3 == 0 ? i / 3 % 20 : i % 3 == 1 ? i / 60 : 0)
              .toArray();
      double[] after = new double[3 * order.size()];
      Arrays.setAll(
          after,
          i ->
              i % 3 == 2
                  ? 0
                  : order.get(i / 3) < 0
                      ? 15 * random.nextDouble()
                      : before[3 * order.get(i / 3) + i % 3] + 0.1 * random.nextGaussian());
      assertEquals(
          order,
          IntStream.of(new RowAlignment(before, after, new double[3]).sources(1)).boxed().toList());
    }
  }

  @Test
  void idsAndDivisionsCountWhereTheyAreWritten() throws IOException {
    Imported read =
        open(
            with(
                chaste(),
                "loggedcell.dat",
                "0\t 4 0 0 0 5 1 1 0 6 2 2 0\n"
                    + "0.5\t 5 0 1 0.1 6 1 2 0.1\n"
                    + "1\t 5 0 1 0.2 6 1 2 0.2 9 2 2.3 0.2\n",
                "divisions.dat",
                "0.7\t2\t0.1\t\t12\t6\t6\t9\t\n"));
    assertEquals("4:0 5:0,1,2 6:0,1 9<6:2 6_2<6:2", lineage(read));
    assertEquals(List.of(), read.warnings());
  }

  @Test
  void ghostNodesAreNoCells() throws IOException {
    // Three nodes in 2D have as many numbers as two cells in 3D.
    Map<String, byte[]> files =
        files(
            "results.viznodes",
            "0\t9 9 1 2 3 4 \n",
            "results.vizcelltypes",
            "0\t0 5 \n",
            "results.vizelements",
            "0\t0 1 2 \n");
    assertRefused(() -> open(files), "3 nodes for 2 cells");
    List<Spot> cells = List.of(new Spot(0, 1, 2, 0, "0"), new Spot(0, 3, 4, 0, "5"));
    assertEquals(
        cells, spots(open(with(new TreeMap<>(files), "results.vizlocationindices", "0\t1 2 \n"))));
    assertEquals(cells, spots(open(with(files, "results.vizcelltypes", "0\t7 0 5 \n"))));
  }

  @Test
  void aVertexModelsCellsArePolygons() throws IOException {
    Imported read = open(with(vertexModel(), "results.vizelements", "0\t5 0 5 1 2 3 3 1 4 2 \n"));
    assertArrayEquals(new double[] {1, 1, 0}, spots(read).get(0).place(), 1e-12);
    assertArrayEquals(new double[] {3, 1, 0}, spots(read).get(1).place(), 1e-12);
    assertEquals(
        Math.sqrt(3 / Math.PI), read.tracks().radii(read.tracks().list().get(1))[0], 1e-12);
  }

  @Test
  void aPottsModelGivesItsOwnShapes() throws IOException {
    assertSays(List.of(run("voronoi", unpacked(pottsModel()))), "2 cells and 1 contact ");
    assertEquals(List.of("7", "8"), column("cells.csv", "particle"));
    assertEquals(List.of("3", "2"), column("cells.csv", "volume"));
  }

  @Test
  void aMeshThatIsNarrowerThanItsWidthRepeats() throws IOException {
    assertEquals(
        List.of(true, false, false),
        open(with(chaste(), "results.vizsetup", "MeshWidth\t3\n")).boxes().get(0).periodic());
    assertEquals(Map.of(), open(with(chaste(), "results.vizsetup", "MeshWidth\t2\n")).boxes());
  }

  @Test
  void takesOtherTypesAndSizes() throws IOException {
    Map<String, byte[]> files =
        files(
            "results.viznodes",
            "0\t0 0 1 0 \n",
            "results.vizcelltypes",
            "0\t6 2 \n",
            "results.vizlabels",
            "0\t 5 0 0 0 0 1 1 0\n",
            "cellareas.dat",
            "0\t1 1 1 0 3.14159 \n");
    Tracks tracks = open(files, typesFrom("labels")).tracks();
    assertEquals(List.of("5", "0"), tracks.spots().map(Spot::type).toList());
    assertArrayEquals(
        new double[] {Double.NaN, 1},
        tracks.list().stream().mapToDouble(track -> tracks.radii(track)[0]).toArray(),
        1e-6);
  }

  @Test
  void asksForTheDimensionAndRefusesFilesThatDisagree() throws IOException {
    Map<String, byte[]> bare = files("results.viznodes", "0\t0 0 1 0 2 1 \n");
    assertRefused(() -> open(bare), "--columns z:none", "--columns z:3");
    assertEquals(3, spots(open(bare, columns("z:none"))).size());
    assertEquals(2, spots(open(bare, columns("z:3"))).size());
    assertRefused(
        () -> open(with(chaste(), "results.vizcelltypes", "0\t0 5 0 \n")),
        "no line for the time 0.5");
    assertRefused(
        () -> open(with(chaste(), "results.viznodes", "0\t0 0 1 0 2 0 \n0.5\t1 0.1")),
        "line 2",
        "cut off");
  }
}
