package medusa.analysis.packing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import medusa.delaunay.PointCloud;
import medusa.multicover.CoverDiagram;
import medusa.space.NeighborSearch;
import medusa.work.Progress;
import medusa.work.Ranges;

/**
 * Finds, for the pairs in the diagram of the 4-fold cover's components, the holes between spheres
 * that they stand for.
 */
final class HoleFinder {
  /** In diameters. It spans a hole's spheres, and the way from one tetrahedron to the next. */
  private static final double AROUND = 1.1;

  private static final int PAIRS_PER_TASK = 1 << 10;

  private final CoverDiagram diagram;
  private final PointCloud cloud;
  private final double diameter;
  private final double reach;
  private final NeighborSearch spheres;

  /** Pairs that are farther from their motif than the reach, in diameters, are left out. */
  HoleFinder(CoverDiagram diagram, PointCloud cloud, double diameter, double reach) {
    this.diagram = diagram;
    this.cloud = cloud;
    this.diameter = diameter;
    this.reach = reach;
    spheres = new NeighborSearch(cloud.centers(), cloud.lattice(), AROUND * diameter);
  }

  /** The pairs that die, and lie near a motif. */
  List<PlacedPair> placePairs(int threads, Progress progress) {
    int[] order = diagram.pairsByPlace();
    PlacedPair[] placed = new PlacedPair[order.length];
    Ranges.forEach(
        order.length,
        PAIRS_PER_TASK,
        threads,
        progress,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            placed[order[i]] = place(order[i]);
          }
        });
    return Arrays.stream(placed).filter(Objects::nonNull).toList();
  }

  /** Null unless the pair lies near its motif. */
  private PlacedPair place(int pair) {
    double birth = diagram.birth(pair) / diameter;
    double death = diagram.death(pair) / diameter;
    if (Arrays.stream(Motif.values()).noneMatch(motif -> motif.distance(birth, death) < reach)) {
      return null;
    }
    PlacedPair placed = PlacedPair.of(diagram, pair, diameter, spheres);
    return placed.motif().distance(birth, death) < reach ? placed : null;
  }

  /**
   * In each crystal grain, the component of the first tetrahedral hole never dies, and would be
   * missed. It is counted with the death of the nearest such hole.
   */
  List<PlacedPair> placeEldest(List<PlacedPair> pairs) {
    List<PlacedPair> edgePairs = pairs.stream().filter(p -> p.motif() == Motif.EDGE_TETRA).toList();
    double[] places = edgePairs.stream().flatMapToDouble(p -> Arrays.stream(p.place())).toArray();
    NeighborSearch beside = new NeighborSearch(places, cloud.lattice(), AROUND * diameter);
    List<PlacedPair> eldest = new ArrayList<>();
    for (int pair = 0; pair < diagram.size(); pair++) {
      double birth = diagram.birth(pair) / diameter;
      if (Double.isInfinite(diagram.death(pair)) && PlacedPair.isTetrahedral(birth)) {
        double[] place = diagram.birthSphere(pair).center();
        for (int nearest : beside.nearest(place, 1).points()) {
          double death = edgePairs.get(nearest).death();
          eldest.add(
              PlacedPair.ofTetrahedron(Motif.EDGE_TETRA, birth, death, place, new int[0], spheres));
        }
      }
    }
    return eldest;
  }
}
