package medusa.tracking.detection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import medusa.space.Lattice;
import medusa.space.NeighborSearch;
import medusa.tracks.Spot;
import medusa.work.Internal;
import medusa.work.Quantile;

/** Joins the pieces of the particles that the faces of a periodic box cut apart. */
@Internal
public final class CutParticles {
  /** In usual radii. Pieces of one particle are about 1 apart, and whole ones at least 2. */
  private static final double REACH = 1.5;

  private CutParticles() {}

  /** The centers must come frame by frame. A joined particle takes the place of its first piece. */
  public static List<Center> joined(List<Center> centers, Lattice lattice) {
    if (!lattice.isPeriodic()) {
      return centers;
    }
    Map<Integer, List<Center>> frames =
        centers.stream()
            .collect(
                Collectors.groupingBy(
                    center -> center.spot().frame(), TreeMap::new, Collectors.toList()));
    return frames.values().stream()
        .flatMap(frame -> joinedInFrame(frame, lattice).stream())
        .toList();
  }

  private static List<Center> joinedInFrame(List<Center> frame, Lattice lattice) {
    double[] places =
        frame.stream().flatMapToDouble(c -> Arrays.stream(c.spot().place())).toArray();
    double[] radii = frame.stream().mapToDouble(Center::radius).toArray();

    double reach = Math.min(REACH * Quantile.upperMedian(radii), lattice.shortest() / 2);
    NeighborSearch around = new NeighborSearch(places, lattice, reach);
    int dimension = frame.stream().allMatch(center -> center.spot().z() == 0) ? 2 : 3;
    BitSet taken = new BitSet();
    List<Center> whole = new ArrayList<>();
    for (int first = 0; first < frame.size(); first = taken.nextClearBit(first)) {
      Center own = frame.get(first);
      List<Center> pieces = new ArrayList<>(List.of(own));
      taken.set(first);
      around.forEachNear(
          own.spot().place(),
          (near, square) -> {
            Center other = frame.get(near);
            boolean across = own.spot().squaredDistance(other.spot()) > reach * reach;
            if (across
                && own.segment() == other.segment()
                && (own.border() || other.border())
                && !taken.get(near)) {
              taken.set(near);
              pieces.add(other);
            }
          });
      whole.add(pieces.size() == 1 ? own : union(pieces, lattice, dimension));
    }
    return whole;
  }

  /** The largest piece, moved to the middle of all. */
  private static Center union(List<Center> pieces, Lattice lattice, int dimension) {
    Center largest = Collections.max(pieces, Comparator.comparingDouble(Center::radius));
    double[] start = largest.spot().place();
    double[] middle = start.clone();
    double volume = pieces.stream().mapToDouble(piece -> Math.pow(piece.radius(), 3)).sum();
    for (Center piece : pieces) {
      double[] displacement = lattice.displacement(start, 0, piece.spot().place(), 0);
      Arrays.setAll(
          middle, axis -> middle[axis] + displacement[axis] * Math.pow(piece.radius(), 3) / volume);
    }
    Spot spot =
        new Spot(largest.spot().frame(), middle[0], middle[1], middle[2], largest.spot().type());
    List<Double> means =
        IntStream.range(0, largest.means().size())
            .mapToObj(channel -> mean(pieces, channel, dimension))
            .toList();
    return new Center(spot, largest.radius(), true, largest.quality(), largest.segment(), means);
  }

  private static double mean(List<Center> pieces, int channel, int dimension) {
    double sum = 0;
    double volume = 0;
    for (Center piece : pieces) {
      if (!piece.means().get(channel).isNaN()) {
        sum += piece.means().get(channel) * Math.pow(piece.radius(), dimension);
        volume += Math.pow(piece.radius(), dimension);
      }
    }
    return sum / volume;
  }
}
