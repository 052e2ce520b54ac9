package medusa.io.simulator;

import static medusa.Sentences.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import medusa.Shared;
import medusa.io.Simulators;
import medusa.io.reading.Imported;
import medusa.tracks.Spot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PottsMovieTest extends Simulators {
  @Test
  void aPiffGivesItsCellsOwnAreasAndContacts() throws IOException {
    assertEquals(new Spot(0, 2, 2, 0, "Light"), spots(load(PIFF)).get(0));
    assertSays(List.of(run("voronoi", saveAs("a.piff", PIFF))), "4 cells and 4 contacts", "in 2D");
    assertEquals(List.of("25", "25", "25", "25"), column("cells.csv", "volume"));
  }

  /** Against a count of every site and every pair of neighboring sites. */
  @ParameterizedTest
  @ValueSource(ints = {-1, 0, 1, 2})
  void laterBoxesCoverEarlierOnesInAnyPlane(int flatAxis) throws IOException {
    Random random = new Random(flatAxis);
    Map<List<Integer>, Integer> sites = new HashMap<>();
    StringBuilder text = new StringBuilder("Include Clusters\n");
    for (int box = 0; box < 40; box++) {
      int id = random.nextInt(25);
      text.append(id + "\t" + id + "\t" + (id < 3 ? "Medium" : "T" + id % 2));
      int[] low =
          IntStream.range(0, 3)
              .map(axis -> axis == flatAxis ? 2 : 1 + random.nextInt(12))
              .toArray();
      int[] length =
          IntStream.range(0, 3).map(axis -> axis == flatAxis ? 1 : 1 + random.nextInt(5)).toArray();
      IntStream.range(0, 3)
          .forEach(axis -> text.append(" " + low[axis] + " " + (low[axis] + length[axis] - 1)));
      text.append('\n');
      for (int i = 0; i < length[0] * length[1] * length[2]; i++) {
        sites.put(
            List.of(
                low[0] + i % length[0],
                low[1] + i / length[0] % length[1],
                low[2] + i / length[0] / length[1]),
            id);
      }
    }
    sites.values().removeIf(id -> id < 3);
    Map<String, String> volumes = new HashMap<>();
    Set<Set<Integer>> contacts = new HashSet<>();
    sites.forEach(
        (site, id) -> {
          volumes.put("" + id, "" + Collections.frequency(sites.values(), id));
          for (int axis = 0; axis < 3; axis++) {
            List<Integer> next = new ArrayList<>(site);
            next.set(axis, site.get(axis) + 1);
            if (!sites.getOrDefault(next, id).equals(id)) {
              contacts.add(Set.of(id, sites.get(next)));
            }
          }
        });
    assertSays(
        List.of(run("voronoi", saveAs("a.piff", text.toString()))),
        volumes.size() + " cells and " + contacts.size() + " contacts",
        flatAxis < 0 ? "in 3D" : "in 2D");
    assertEquals(
        column("cells.csv", "particle").stream().map(volumes::get).toList(),
        column("cells.csv", "volume"));
  }

  @Test
  void cellsAcrossTheFacesMakeItRepeat() {
    String text =
        "1 A 0 0 0 2 0 0\n"
            + "1 A 9 11 0 2 0 0\n"
            + "2 B 0 0 3 5 0 0\n"
            + "2 B 9 11 3 5 0 0\n"
            + "3 A 1 4 0 5 0 0\n"
            + "4 B 5 8 0 5 0 0\n";
    assertEquals(new Spot(0, 10.5, 1, 0, "A"), spots(load(text)).get(0));
    assertSays(
        List.of(run("voronoi", saveAs("a.piff", text))),
        "repeats along x.",
        "4 cells and 6 contacts");
  }

  @Test
  void aGivenBoxJoinsOppositeFaces() {
    assertSays(
        List.of(run("voronoi", saveAs("a.piff", PIFF), "--box", "10,10")),
        "4 cells and 8 contacts");
  }

  @Test
  void readsASeriesOfPiffs() throws IOException {
    Imported read =
        open(files("a.0.pif", PIFF, "a.10.pif", PIFF, "a.5.pif", PIFF.replace("2 Dark", "8 Dark")));
    assertEquals("0:0,1,2 2:0,2 3:0,1,2 4:0,1,2 8:1", lineage(read));
  }

  @Test
  void readsVtkDumpsAsTextAndBinary() throws IOException {
    Path top = unpacked(latticeData());
    Imported read = open(top);
    assertEquals("0:0,1 9:0,1", lineage(read));
    assertEquals(
        List.of(new Spot(1, 0.5, 0.5, 0, "Light"), new Spot(0, 2, 0.5, 0, "Dark")),
        spots(read).subList(1, 3));
    assertEquals(spots(read), spots(open(top.resolve("LatticeData/StepLDF.dml"))));
    assertEquals("Light,Dark", types(open(top.resolve("LatticeData/Step_100.vtk"))));
    assertEquals("1,2", types(load(gzip(vtk(true)))));
    assertRefused(() -> load(Arrays.copyOf(vtk(false), vtk(false).length - 6)), "cut off");
  }

  @Test
  void aHexagonalLatticeGivesNoShapes() throws IOException {
    Imported read =
        open(with(latticeData(), "LatticeData/StepLDF.dml", DML.replace("Square", "Hexagonal")));
    assertTrue(read.labels().isEmpty());
    assertEquals(
        Math.sqrt(4 / Math.PI), read.tracks().radii(read.tracks().list().get(0))[0], 1e-12);
    assertEquals(Math.sqrt(3) / 2, spots(read).get(0).y() / spots(read).get(0).x(), 1e-12);
  }

  @Test
  void warnsOfCompartmentsAndRefusesWhatIsNoLattice() {
    assertSays(
        load("Include Clusters\n1 1 A 0 1 0 1 0 0\n1 2 B 2 3 0 1 0 0\n").warnings(),
        "2 in 1 cluster");
    assertRefused(() -> load(PIFF + "5 Dark 0 4 10"), "line 5", "cut off");
    assertRefused(
        () -> load("1 A 999998 999999 0 0 0 0\n2 A 0 0 999998 999999 0 0\n"), "past the limit");
  }

  @Test
  void theRealLatticeGivesItsKnownCounts() {
    assertSays(
        List.of(run("voronoi", Shared.file("data/cells/cc3d-cellsort.piff"))),
        "193 cells and 451 contacts");
    String types = "," + types(open(Shared.file("data/cells/cc3d-cellsort.piff")));
    assertEquals(104, types.split(",Condensing", -1).length - 1);
  }
}
