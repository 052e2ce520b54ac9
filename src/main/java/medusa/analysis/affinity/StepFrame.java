package medusa.analysis.affinity;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import medusa.kinetic.RigidStep;
import medusa.kinetic.StepLinks;
import medusa.space.BoundingBox;
import medusa.space.KdTree;
import medusa.space.Lattice;
import medusa.space.MovingLattice;
import medusa.space.Vector3;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.work.Indices;

/**
 * The spots of one frame, and the steps of those cells that are also seen in the frame before and
 * the frame after. A gap, a division or the end of a track gives no step.
 */
final class StepFrame {
  /** The specimen's own motion is fitted to about this many cells at most. */
  private static final int MOST_LINKS = 300;

  /**
   * One spot.
   *
   * @param number that of its track
   * @param index among the track's spots
   * @param kind the index of its type among the estimated ones, or their count for all others
   * @param radius its own, or a half if the cells have no sizes
   */
  record Cell(Track track, int number, int index, int kind, double radius) {
    Spot spot(int later) {
      return track.spots().get(index + later);
    }

    boolean steps(int gap) {
      return index > 0
          && index + 1 < track.spots().size()
          && StepFrame.steps(track.spots(), index, gap);
    }
  }

  /** Whether an inner spot has one so many frame numbers before it, and another as many after. */
  static boolean steps(List<Spot> spots, int index, int gap) {
    int frame = spots.get(index).frame();
    return frame - spots.get(index - 1).frame() == gap
        && spots.get(index + 1).frame() - frame == gap;
  }

  /** A cell by its index, and the ways to its earlier and later spots, seen from the specimen. */
  record Step(int cell, Vector3 back, Vector3 ahead) {}

  private final List<Cell> cells;
  private final MovingLattice boxes;
  private final Lattice lattice;
  private final double[] centers;
  private final KdTree tree;
  private final List<Step> steps = new ArrayList<>();

  /** Keeps the steps of the chosen cells only. */
  StepFrame(List<Cell> cells, int gap, Predicate<Cell> chosen, MovingLattice boxes, int frame) {
    this.cells = cells;
    this.boxes = boxes;
    lattice = boxes.at(frame);
    centers = new double[3 * cells.size()];
    for (int i = 0; i < cells.size(); i++) {
      System.arraycopy(cells.get(i).spot(0).place(), 0, centers, 3 * i, 3);
    }
    tree = new KdTree(lattice, centers, Indices.upTo(cells.size()));
    int[] moving = IntStream.range(0, cells.size()).filter(i -> cells.get(i).steps(gap)).toArray();
    if (moving.length == 0) {
      return;
    }
    RigidStep back = specimenStep(moving, -1);
    RigidStep ahead = specimenStep(moving, 1);
    for (int cell : moving) {
      if (chosen.test(cells.get(cell))) {
        steps.add(new Step(cell, ownStep(cell, -1, back), ownStep(cell, 1, ahead)));
      }
    }
  }

  /**
   * A cell's earlier or later spot in this frame's box, as the copy that is nearest to this one.
   */
  private Vector3 place(int cell, int later) {
    Spot other = cells.get(cell).spot(later);
    Vector3 there =
        boxes.carry(Vector3.of(other.place(), 0), other.frame(), cells.get(cell).spot(0).frame());
    return there.near(Vector3.of(centers, cell), lattice);
  }

  /** Forces between cells neither turn nor shift the whole, so least squares take none away. */
  private RigidStep specimenStep(int[] moving, int later) {
    StepLinks links = new StepLinks(MOST_LINKS);
    for (int i = 0; i < moving.length; i += 1 + moving.length / MOST_LINKS) {
      links.add(place(moving[i], later), Vector3.of(centers, moving[i]));
    }
    RigidStep turn = RigidStep.turn(links, BoundingBox.of(centers).flatAxis());
    return lattice.isPeriodic() ? new RigidStep(turn.from(), turn.to(), turn.axis(), 0, 0) : turn;
  }

  private Vector3 ownStep(int cell, int later, RigidStep specimen) {
    return specimen.carry(place(cell, later)).minus(Vector3.of(centers, cell));
  }

  List<Cell> cells() {
    return cells;
  }

  List<Step> steps() {
    return steps;
  }

  double[] centers() {
    return centers;
  }

  KdTree.Search search(int most) {
    return tree.search(most);
  }

  /** The shortest way from one cell to another. */
  double[] between(int cell, int other) {
    return lattice.displacement(centers, 3 * cell, centers, 3 * other);
  }
}
