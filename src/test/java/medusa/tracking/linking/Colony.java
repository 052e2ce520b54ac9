package medusa.tracking.linking;

import ij.IJ;
import ij.ImagePlus;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import medusa.space.Vector3;
import medusa.tracking.detection.Center;
import medusa.tracks.Spot;

/** Cells that grow, divide and push each other, as labels that are numbered anew in each frame. */
final class Colony {
  private static final double RADIUS = 4;

  int dimension = 2;
  boolean rods = true;
  int founders = 2;
  int frames = 14;

  /** The frames between two divisions, and the share by which cells differ in their growth. */
  double cycle = 5;

  double unequal = 0.15;

  /** In radii a frame. */
  double wander = 0.1;

  double drift;

  /** How far apart the founders start, in radii. */
  double spread = 3;

  /** The scatter of the angle by which daughters snap out of line. */
  double snap = 0.2;

  /** The shares of the labels that are missing, and that are one with a neighbor's. */
  double missed;

  double merged;
  int side = 170;

  private final List<Cell> cells = new ArrayList<>();
  private final List<List<Cell>> history = new ArrayList<>();
  private Random random;

  private static final class Cell {
    Vector3 center;
    Vector3 axis;
    double size;
    double pace;
    int label;
    Cell before;

    Cell next() {
      Cell next = new Cell();
      next.center = center;
      next.axis = axis;
      next.size = size;
      next.pace = pace;
      next.before = this;
      return next;
    }
  }

  private double halfLength(Cell cell) {
    return rods ? RADIUS * (2.6 * cell.size - 1) : 0;
  }

  private double radius(Cell cell) {
    return rods ? RADIUS : 1.3 * RADIUS * Math.pow(cell.size, 1.0 / dimension);
  }

  private Vector3 gaussian() {
    return new Vector3(
        random.nextGaussian(), random.nextGaussian(), dimension == 3 ? random.nextGaussian() : 0);
  }

  ImagePlus grow(long seed) {
    random = new Random(seed);
    cells.clear();
    history.clear();
    int slices = dimension == 3 ? side / 2 : 1;
    ImagePlus image = IJ.createHyperStack("colony", side, side, 1, slices, frames, 16);
    image.getCalibration().pixelDepth = 2;
    image.getCalibration().setUnit("um");
    for (int i = 0; i < founders; i++) {
      Cell cell = new Cell();
      cell.center =
          new Vector3(side / 2.0, side / 2.0, slices - 1).plus(gaussian().times(spread * RADIUS));
      cell.axis = gaussian().unit();
      cell.size = 1 + 4 * unequal * random.nextDouble();
      cell.pace = 1;
      cells.add(cell);
    }
    for (int frame = 0; frame < frames; frame++) {
      for (int round = 0; round < 25; round++) {
        push();
      }
      draw(image, frame);
      history.add(List.copyOf(cells));
      step(gaussian().times(drift * RADIUS));
    }
    return image;
  }

  private void step(Vector3 shift) {
    List<Cell> earlier = List.copyOf(cells);
    cells.clear();
    for (Cell old : earlier) {
      Cell cell = old.next();
      cell.size *= Math.pow(2, cell.pace / cycle);
      cell.center = cell.center.plus(shift).plus(gaussian().times(wander * RADIUS));
      cell.axis = cell.axis.plus(gaussian().times(0.3 * wander)).unit();
      if (cell.size < 1.99) {
        cells.add(cell);
        continue;
      }
      double share = 0.5 + 0.2 * unequal * random.nextGaussian();
      for (int way = -1; way <= 1; way += 2) {
        Cell daughter = cell.next();
        daughter.before = old;
        daughter.size *= way < 0 ? share : 1 - share;
        daughter.pace = 1 + unequal * random.nextGaussian();
        daughter.center =
            cell.center.plus(cell.axis.times(way * (halfLength(cell) + radius(cell)) / 2));
        daughter.axis = cell.axis.plus(gaussian().times(rods ? snap : 10)).unit();
        cells.add(daughter);
      }
    }
  }

  private Vector3 nearestOnAxis(Cell cell, Vector3 place) {
    double along = place.minus(cell.center).dot(cell.axis);
    return cell.center.plus(
        cell.axis.times(Math.max(-halfLength(cell), Math.min(halfLength(cell), along))));
  }

  private void push() {
    for (Cell one : cells) {
      for (Cell other : cells) {
        double reach = radius(one) + radius(other);
        if (one == other
            || one.center.minus(other.center).length()
                > reach + halfLength(one) + halfLength(other)) {
          continue;
        }
        Vector3 own = one.center;
        Vector3 theirs = other.center;
        for (int round = 0; round < 4; round++) {
          theirs = nearestOnAxis(other, own);
          own = nearestOnAxis(one, theirs);
        }
        Vector3 apart = own.minus(theirs).plus(gaussian().times(0.01));
        if (apart.length() < reach) {
          Vector3 force = apart.unit().times(0.4 * (reach - apart.length()));
          double lever =
              own.minus(one.center).dot(one.axis) / Math.pow(halfLength(one) + RADIUS, 2);
          one.center = one.center.plus(force);
          one.axis = one.axis.plus(force.times(2 * lever)).unit();
        }
      }
    }
  }

  private void draw(ImagePlus image, int frame) {
    Collections.shuffle(cells, random);
    int label = 0;
    for (Cell cell : cells) {
      cell.label = random.nextDouble() < missed ? 0 : ++label;
    }
    for (Cell cell : cells) {
      if (random.nextDouble() < merged) {
        cells.stream()
            .filter(
                other ->
                    other != cell
                        && nearestOnAxis(other, cell.center)
                                .minus(nearestOnAxis(cell, other.center))
                                .length()
                            < 1.05 * (radius(cell) + radius(other)))
            .findFirst()
            .ifPresent(other -> cell.label = other.label);
      }
    }
    for (Cell cell : cells) {
      Vector3 center = cell.center;
      double reach = halfLength(cell) + radius(cell);
      for (int z = from((center.z() - reach) / 2);
          z < Math.min(image.getNSlices(), (center.z() + reach) / 2);
          z++) {
        short[] plane =
            (short[]) image.getStack().getPixels(image.getStackIndex(1, z + 1, frame + 1));
        for (int y = from(center.y() - reach); y < Math.min(side, center.y() + reach); y++) {
          for (int x = from(center.x() - reach); x < Math.min(side, center.x() + reach); x++) {
            Vector3 place = new Vector3(x, y, 2 * z);
            if (place.minus(nearestOnAxis(cell, place)).length() < radius(cell)) {
              plane[y * side + x] = (short) cell.label;
            }
          }
        }
      }
    }
  }

  private static int from(double index) {
    return (int) Math.max(0, index);
  }

  /** The true links between the centers that were found. A label of two cells has none. */
  Truth truth(List<Center> centers) {
    Map<List<Integer>, Spot> spots = new HashMap<>();
    centers.forEach(
        center -> spots.put(List.of(center.spot().frame(), center.segment()), center.spot()));
    Map<Cell, Spot> spotOf = new HashMap<>();
    Map<Spot, Spot> before = new HashMap<>();
    for (int frame = 0; frame < frames; frame++) {
      for (Cell cell : history.get(frame)) {
        Spot earlier = spotOf.get(cell.before);
        Spot spot = spots.get(List.of(frame, cell.label));
        if (spot == null
            || history.get(frame).stream()
                .anyMatch(other -> other != cell && other.label == cell.label)) {
          spot = earlier;
        } else if (earlier != null) {
          before.put(spot, earlier);
        }
        spotOf.put(cell, spot);
      }
    }
    return new Truth(centers.stream().map(Center::spot).toList(), before);
  }
}
