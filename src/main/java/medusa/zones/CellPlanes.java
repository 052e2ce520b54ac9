package medusa.zones;

import static medusa.zones.Slivers.TIE;

import gnu.trove.list.array.TIntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import medusa.multicover.MosaicStars.Star;
import medusa.space.Vector3;
import medusa.voronoi.HalfSpace;

/** The bisectors that bound one cell and its pieces, seen from its first member. */
final class CellPlanes {
  private final Star star;
  private final Vector3[] offsets;
  private final List<HalfSpace> outer = new ArrayList<>();
  private double length;

  CellPlanes(Star star) {
    this.star = star;
    offsets = new Vector3[star.members() + star.swaps()];
    for (int site = 0; site < offsets.length; site++) {
      offsets[site] = star.between(0, site);
      length = Math.max(length, offsets[site].length());
    }
    for (int swap = 0; swap < star.swaps(); swap++) {
      HalfSpace side = nearer(star.leaving(swap), star.members() + swap);
      if (!isAmong(side, outer)) {
        outer.add(side);
      }
    }
  }

  /** The distance to the farthest site, or 0 if all are at one place. */
  double length() {
    return length;
  }

  Vector3 offset(int member) {
    return offsets[member];
  }

  /** The sides of the cell, each once. */
  List<HalfSpace> outer() {
    return outer;
  }

  /** The further sides of the piece in which a member is the farthest, unless a tie leaves none. */
  Optional<List<HalfSpace>> inner(int member, int[] rivals) {
    List<HalfSpace> sides = new ArrayList<>();
    for (int other : rivals) {
      HalfSpace side = nearer(other, member);
      if (side.normal().length() == 0) {
        // Of members at one place, the last is the farthest.
        if (other > member) {
          return Optional.empty();
        }
      } else if (isAmong(side.opposite(), outer)) {
        return Optional.empty();
      } else if (!isAmong(side, outer)) {
        sides.add(side);
      }
    }
    return Optional.of(sides);
  }

  /**
   * The members that may be the farthest somewhere in the cell, which are few at any order. One
   * that is nearer at all corners than the farthest at their mean is so in the whole cell.
   */
  int[] rivals(List<Vector3> corners) {
    Vector3 mean = Vector3.mean(corners);
    int farthest = 0;
    for (int member = 1; member < star.members(); member++) {
      farthest = power(member, mean) > power(farthest, mean) ? member : farthest;
    }
    double slack = 100 * TIE * (length + mean.length());
    TIntArrayList rivals = new TIntArrayList();
    for (int member = 0; member < star.members(); member++) {
      HalfSpace side = nearer(member, farthest);
      double most = Double.NEGATIVE_INFINITY;
      for (Vector3 corner : corners) {
        most = Math.max(most, side.normal().dot(corner));
      }
      if (side.normal().length() == 0 || most >= side.height() - slack) {
        rivals.add(member);
      }
    }
    return rivals.toArray();
  }

  private double power(int member, Vector3 place) {
    Vector3 step = place.minus(offsets[member]);
    return step.dot(step) - star.radius(member) * star.radius(member);
  }

  /** Where the power distance to one site is less than to another. */
  private HalfSpace nearer(int site, int other) {
    Vector3 step = star.between(site, other);
    double excess =
        (star.radius(site) - star.radius(other)) * (star.radius(site) + star.radius(other));
    double distance = step.length();
    return new HalfSpace(step.unit(), (distance + excess / distance) / 2).moved(offsets[site]);
  }

  /** In a lattice, many pairs of sites have one bisector. */
  private boolean isAmong(HalfSpace side, List<HalfSpace> others) {
    for (HalfSpace other : others) {
      if (Math.abs(side.height() - other.height()) <= TIE * length
          && side.normal().minus(other.normal()).length() <= TIE) {
        return true;
      }
    }
    return false;
  }
}
