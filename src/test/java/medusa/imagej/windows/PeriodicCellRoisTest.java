package medusa.imagej.windows;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.gui.Line;
import ij.gui.Roi;
import java.util.List;
import java.util.Random;
import java.util.Set;
import medusa.Movies;
import medusa.kinetic.Radius;
import medusa.space.Lattice;
import medusa.spacetime.ComplexReplay;
import medusa.spacetime.Snapshot.Cell;
import medusa.tracks.Tracks;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;

class PeriodicCellRoisTest {
  private static final int SIDE = 30;
  private static final double RADIUS = 7;

  private final ComplexReplay replay = new ComplexReplay(scattered(), Radius.fixed(RADIUS));

  private static Tracks scattered() {
    Random random = new Random(2);
    return Movies.of(
            40,
            1,
            (cell, frame) ->
                cell == 0 ? new double[] {9, 9, -0.3} : random.doubles(3, -90, 90).toArray())
        .in(Lattice.ofEdges(new double[3], new double[] {SIDE, 0, 0, 0, SIDE, 0, 0, 0, SIDE}));
  }

  private List<Roi> rois(OverlayPart part) {
    return new CellRois(replay, IJ.createImage("box", SIDE, SIDE, SIDE, 8), null)
        .of(Set.of(part), new double[] {0}, Progress.NONE);
  }

  private static double distance(Cell cell, int x, int y, int z) {
    return Math.hypot(
        Math.hypot(Math.IEEEremainder(cell.x() - x, SIDE), Math.IEEEremainder(cell.y() - y, SIDE)),
        Math.IEEEremainder(cell.z() - z, SIDE));
  }

  @Test
  void eachVoxelLiesInTheOutlineOfItsNearestCellAlsoAcrossFaces() {
    List<Roi> outlines = rois(OverlayPart.OUTLINES);
    List<Cell> cells = replay.cells(0);
    for (int z : new int[] {0, 13, SIDE - 1}) {
      List<Roi> here = outlines.stream().filter(roi -> roi.getPosition() == z + 1).toList();
      for (int pixel = 0; pixel < SIDE * SIDE; pixel++) {
        int x = pixel % SIDE;
        int y = pixel / SIDE;
        List<String> wanted =
            cells.stream()
                .filter(cell -> distance(cell, x, y, z) < RADIUS)
                .min((a, b) -> Double.compare(distance(a, x, y, z), distance(b, x, y, z)))
                .map(Cell::track)
                .stream()
                .toList();
        List<String> found =
            here.stream()
                .filter(roi -> roi.getFloatPolygon().contains(x + 0.5, y + 0.5))
                .map(roi -> roi.getName().split(" ")[1])
                .toList();
        // A circle's polygon is a little inside it.
        if (cells.stream().allMatch(cell -> Math.abs(distance(cell, x, y, z) - RADIUS) > 0.02)) {
          assertEquals(wanted, found, x + ", " + y + ", " + z);
        }
      }
    }
  }

  @Test
  void eachCellHasOneCenterAndNoContactCrossesTheImage() {
    // One of them is nearest to a copy of the first slice.
    assertEquals(40, rois(OverlayPart.CENTERS).size());
    List<Roi> contacts = rois(OverlayPart.CONTACTS);
    assertTrue(contacts.stream().allMatch(roi -> ((Line) roi).getRawLength() <= 2 * RADIUS));
    assertTrue(contacts.stream().anyMatch(roi -> ((Line) roi).x2d > SIDE));
    assertTrue(contacts.stream().anyMatch(roi -> ((Line) roi).x2d < -1));
  }
}
