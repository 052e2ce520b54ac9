package medusa.imagej.windows;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Path2D;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import medusa.Movies;
import medusa.Sizes;
import medusa.kinetic.Radius;
import medusa.space.Vector3;
import medusa.spacetime.ComplexReplay;
import medusa.spacetime.Snapshot.Cell;
import medusa.voronoi.Balls;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CrossSectionTest {
  private static final double RADIUS = 7;

  /** What the polygon of a circle, and the steps along a face, may miss. */
  private static final double SLACK = 0.02;

  static double distance(Cell cell, double x, double y, double z) {
    return Math.hypot(Math.hypot(cell.x() - x, cell.y() - y), cell.z() - z);
  }

  /** Positive where the point is within the radius of this center, and nearer to no other. */
  static double depth(Cell cell, Cell ignored, List<Cell> cells, double x, double y, double z) {
    double limit = RADIUS;
    for (Cell other : cells) {
      boolean apart =
          distance(cell, other.x(), other.y(), other.z()) > 0
              && distance(ignored, other.x(), other.y(), other.z()) > 0;
      limit = apart ? Math.min(limit, distance(other, x, y, z)) : limit;
    }
    return limit - distance(cell, x, y, z);
  }

  @ParameterizedTest
  @EnumSource
  void outlineHoldsThePointsThatAreNearestToItsCenter(Movies movie) {
    Random random = new Random(3);
    ComplexReplay replay = new ComplexReplay(movie.make(random), Radius.fixed(RADIUS));
    int inside = 0;
    for (int frame : replay.frames()) {
      CrossSection section = new CrossSection(replay.snapshot(frame), replay.lattice());
      List<Cell> cells = section.cells();
      for (int i = 0; i < cells.size(); i++) {
        Cell cell = cells.get(i);
        double z = cell.z() + random.nextDouble(-8, 8) * random.nextInt(2);
        Path2D outline = new Path2D.Double();
        List<double[]> corners = section.outline(i, z);
        corners.stream().limit(1).forEach(p -> outline.moveTo(p[0], p[1]));
        corners.forEach(p -> outline.lineTo(p[0], p[1]));
        for (int sample = 0; sample < 100; sample++) {
          double x = cell.x() + random.nextDouble(-8, 8);
          double y = cell.y() + random.nextDouble(-8, 8);
          double depth = depth(cell, cell, cells, x, y, z);
          if (Math.abs(depth) > SLACK) {
            assertEquals(depth > 0, outline.contains(x, y), () -> cell + " at " + x + ", " + y);
            inside += depth > 0 ? 1 : 0;
          }
        }
      }
    }
    assertTrue(inside > 20);
  }

  @ParameterizedTest
  @EnumSource(names = {"WANDERING", "FLAT", "LINEAGES", "HOPPING_AND_COLLIDING"})
  void outlineOfAWeightedCellHoldsThePointsOfLeastPower(Movies movie) {
    Random random = new Random(5);
    ComplexReplay replay =
        new ComplexReplay(Sizes.CHANGING.give(movie.make(random), random), Radius.weighted(3));
    Balls all = replay.balls(0.5);
    CrossSection section = new CrossSection(replay.snapshot(0.5), replay.lattice());
    int inside = 0;
    for (int i = 0; i < section.cells().size(); i++) {
      Cell cell = section.cell(i);
      double z = cell.z() + random.nextDouble(-2, 2);
      Path2D outline = new Path2D.Double();
      List<double[]> corners = section.outline(i, z);
      corners.stream().limit(1).forEach(p -> outline.moveTo(p[0], p[1]));
      corners.forEach(p -> outline.lineTo(p[0], p[1]));
      for (int sample = 0; sample < 100; sample++) {
        Vector3 point =
            new Vector3(
                cell.x() + random.nextDouble(-8, 8), cell.y() + random.nextDouble(-8, 8), z);
        double own = 0;
        double least = 3 * 3;
        for (int other = 0; other < all.size(); other++) {
          double power =
              Math.pow(Vector3.of(all.centers(), other).minus(point).length(), 2)
                  - Math.pow(all.radii()[other], 2);
          if (all.particles().get(other).equals(cell.track())) {
            own = power;
          } else {
            least = Math.min(least, power);
          }
        }
        if (Math.abs(least - own) > 2 * RADIUS * SLACK) {
          assertEquals(own < least, outline.contains(point.x(), point.y()), cell + " at " + point);
          inside += own < least ? 1 : 0;
        }
      }
    }
    assertTrue(inside > 20);
  }

  @Test
  void contactsAreThePairsWhoseFaceThePlaneMeets() {
    Random random = new Random(4);
    ComplexReplay replay =
        new ComplexReplay(Movies.wandering(random, 40, 3, 0), Radius.fixed(RADIUS));
    CrossSection section = new CrossSection(replay.snapshot(0.4), replay.lattice());
    List<Cell> cells = section.cells();
    int met = 0;
    for (int plane = 0; plane < 4; plane++) {
      double z = cells.get(plane).z() + 1;
      Set<List<Integer>> found = new HashSet<>();
      section.contacts().stream()
          .filter(contact -> section.meets(contact, z))
          .forEach(contact -> found.add(List.of(contact[0], contact[1])));
      for (int a = 0; a < cells.size(); a++) {
        for (int b = a + 1; b < cells.size(); b++) {
          double deepest = deepestOnFace(cells.get(a), cells.get(b), cells, z);
          if (Math.abs(deepest) > 3 * SLACK) {
            assertEquals(deepest > 0, found.contains(List.of(a, b)), a + " and " + b);
          }
        }
      }
      met += found.size();
    }
    assertTrue(met > 40, "only " + met);
  }

  /** Walks along the line of the plane on which both centers are equally far. */
  private static double deepestOnFace(Cell a, Cell b, List<Cell> cells, double z) {
    double apart = Math.hypot(b.x() - a.x(), b.y() - a.y());
    double ux = (b.x() - a.x()) / apart;
    double uy = (b.y() - a.y()) / apart;
    double along = (apart * apart + Math.pow(b.z() - z, 2) - Math.pow(a.z() - z, 2)) / (2 * apart);
    double deepest = -1;
    for (double t = -RADIUS; t <= RADIUS; t += 2 * SLACK) {
      double x = a.x() + along * ux - t * uy;
      double y = a.y() + along * uy + t * ux;
      if (distance(a, x, y, z) < RADIUS + 1) {
        deepest = Math.max(deepest, depth(a, b, cells, x, y, z));
      }
    }
    return deepest;
  }
}
