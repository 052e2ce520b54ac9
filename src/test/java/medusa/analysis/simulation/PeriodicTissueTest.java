package medusa.analysis.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import medusa.delaunay.Lattices;
import medusa.space.Lattice;
import medusa.space.NeighborSearch;
import medusa.tracks.Spot;
import medusa.tracks.Tracks;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeriodicTissueTest {
  private static Tracks run(int cells, Lattice box, Adhesion adhesion) {
    return SortingSimulation.run(cells, 3, 1, box, adhesion, Progress.NONE);
  }

  private static double length(double[] way) {
    return Math.hypot(Math.hypot(way[0], way[1]), way[2]);
  }

  private static double distance(Lattice box, double[] place, Spot cell) {
    return length(box.displacement(place, 0, cell.place(), 0));
  }

  /** The share of the cells whose nearest neighbor is of the other type. */
  private static double mixed(Lattice box, List<Spot> cells) {
    return cells.stream()
        .mapToInt(
            cell ->
                cells.stream()
                        .filter(other -> other != cell)
                        .min(
                            Comparator.comparingDouble(other -> distance(box, cell.place(), other)))
                        .orElseThrow()
                        .type()
                        .equals(cell.type())
                    ? 0
                    : 1)
        .average()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"3, 100, 38, 0", "3, 100, 60, 1.4", "2, 120, 70, 0", "2, 120, 90, -2.5"})
  void fillsTheBoxAndSorts(int rank, int cells, double side, double shear) {
    double[] edges = {side, 0, 0, shear * side, side, 0, 0, 0, side};
    Lattice box = Lattice.ofEdges(new double[3], Arrays.copyOf(edges, 3 * rank));
    Tracks tracks = run(cells, box, Adhesion.ENGULFING);
    double spacing = side / Math.pow(cells, 1.0 / rank);
    double[] probes = Lattices.uniform(new Random(1), rank, box, 300).centers();
    for (int frame = 0; frame < 3; frame++) {
      List<Spot> all = Tissues.frame(tracks, frame);
      for (int at = 0; at < probes.length; at += 3) {
        double[] probe = Arrays.copyOfRange(probes, at, at + 3);
        assertTrue(all.stream().anyMatch(cell -> distance(box, probe, cell) < spacing), "a hole");
      }
      double least = (frame == 0 ? 0.75 : 0.5) * spacing;
      for (Spot cell : all) {
        assertArrayEquals(cell.place(), box.wrapIntoBox(cell.place()));
        assertEquals(1, all.stream().filter(c -> distance(box, cell.place(), c) < least).count());
      }
    }
    assertTrue(mixed(box, Tissues.frame(tracks, 0)) > 0.2);
    assertTrue(mixed(box, Tissues.frame(tracks, 2)) < 0.08);
  }

  @Test
  void equalAdhesionSortsNothing() {
    Lattice box = SortingSimulation.fittingBox(200, true);
    assertEquals(0.5, mixed(box, Tissues.frame(run(200, box, Adhesion.NONE), 2)), 0.1);
  }

  @ParameterizedTest
  @CsvSource({"1, false", "2, false", "1, true", "3, true"})
  void theSeedFixesTheTracksOfEvenAFewCells(int cells, boolean flat) {
    Lattice box = SortingSimulation.fittingBox(cells, flat);
    Tracks tracks = run(cells, box, Adhesion.ENGULFING);
    assertEquals(3 * cells, tracks.spotCount());
    assertEquals(tracks.list(), run(cells, box, Adhesion.ENGULFING).list());
  }

  @Test
  void eachPairInReachIsVisitedOnce() {
    Random random = new Random(1);
    Lattice lattice = Lattices.random(random, 3, 3);
    double[] points = Lattices.uniform(random, 3, lattice, 12).centers();
    double reach = 1.7;
    List<Double> expected = new ArrayList<>();
    NeighborSearch near = new NeighborSearch(points, lattice, reach);
    for (int at = 0; at < points.length; at += 3) {
      near.forEachNear(
          Arrays.copyOfRange(points, at, at + 3), (i, square) -> expected.add(Math.sqrt(square)));
    }
    CellCopies copies = new CellCopies(points, lattice, reach);
    List<Double> found = new ArrayList<>(Collections.nCopies(12, 0.0));
    EarlierCells earlier = new EarlierCells(copies.places(), 12, reach);
    int[] cells = new int[12];
    for (int b = 0; b < copies.owners().length; b++) {
      for (int a : Arrays.copyOf(cells, earlier.findNext(cells))) {
        double distance =
            length(Lattice.NONE.displacement(copies.places(), 3 * a, copies.places(), 3 * b));
        found.addAll(List.of(distance, distance));
      }
    }
    assertArrayEquals(
        expected.stream().mapToDouble(d -> d).sorted().toArray(),
        found.stream().mapToDouble(d -> d).sorted().toArray(),
        1e-12);
  }
}
