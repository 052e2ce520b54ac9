package medusa.voronoi;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import medusa.analysis.tissue.MedusaBalls;
import medusa.kinetic.Radius;
import medusa.space.Vector3;
import medusa.spacetime.Medusa;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;

/** Weighted cells from a medusa's edges, against those from a triangulation of their own. */
class MedusaCellsTest {
  private static void assertAlike(double[] centers, double[] radii, double common) {
    List<Track> cells = new ArrayList<>();
    Map<String, double[]> byName = new HashMap<>();
    for (int cell = 0; cell < radii.length; cell++) {
      Vector3 place = Vector3.of(centers, cell);
      cells.add(
          new Track("" + cell, "", List.of(new Spot(0, place.x(), place.y(), place.z(), ""))));
      byName.put("" + cell, new double[] {radii[cell]});
    }
    Medusa medusa =
        Medusa.of(
            Tracks.of(cells).withRadii(byName), Radius.weightedOfFrames(new double[] {common}));
    Balls balls = MedusaBalls.in(medusa.triangulator(), 0);
    CellShapes expected = RestrictedVoronoi.measure(balls, Progress.NONE);
    List<CellShapes> found = new ArrayList<>();
    medusa.forEachFrame(
        (frame, vertices, ends) ->
            found.add(MedusaCells.measure(balls, ends, vertices.length < radii.length)));
    assertArrayEquals(expected.volume(), found.get(0).volume(), 1e-9);
    assertArrayEquals(expected.surface(), found.get(0).surface(), 1e-9);
    assertArrayEquals(expected.freeSurface(), found.get(0).freeSurface(), 1e-9);
    assertArrayEquals(expected.neighbors(), found.get(0).neighbors());
  }

  /** Jittered grids, from exact ties to cells that are pushed off their centers or hidden. */
  @Test
  void tissuesInThePlaneAndInSpace() {
    Random random = new Random(1);
    for (int round = 0; round < 48; round++) {
      boolean flat = round % 2 == 0;
      double jitter = round % 3 * 0.3;
      double spread = round % 8 * 0.08;
      double[] centers = new double[3 * 64];
      for (int i = 0; i < centers.length; i++) {
        int side = flat ? 8 : 4;
        int step = i / 3 / (int) Math.pow(side, i % 3) % side;
        centers[i] = flat && i % 3 == 2 ? 0 : step + jitter * random.nextDouble();
      }
      double[] radii = random.doubles(64).map(share -> 0.4 + spread * share).toArray();
      assertAlike(centers, radii, round % 5 * 0.2);
    }
  }

  /** The three bisectors are one plane, so the middle cell has no thickness. */
  @Test
  void aFlatCellLeavesTheContactToItsNeighbors() {
    assertAlike(new double[] {-3, 0, 0, 0, 0, 0, 3, 0, 0}, new double[] {5, 4, 5}, 1);
  }
}
