package medusa.analysis.packing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import medusa.delaunay.PointCloud;
import medusa.multicover.CoverDiagram;
import medusa.space.NeighborSearch;
import medusa.work.Progress;

/** Finds the holes between spheres that the pairs of the 4-fold cover's components stand for. */
final class HoleFinder {
  /** In diameters. It spans a hole's spheres, and the way from one tetrahedron to the next. */
  private static final double AROUND = 1.1;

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

  /** Those whose components die. */
  List<PlacedPair> placePairs(Progress progress) {
    List<PlacedPair> pairs = new ArrayList<>();
    for (int pair = 0; pair < diagram.size(); pair++) {
      progress.checkCanceled();
      double birth = diagram.birth(pair) / diameter;
      double death = diagram.death(pair) / diameter;
      if (Arrays.stream(Motif.values()).anyMatch(motif -> motif.distance(birth, death) < reach)) {
        PlacedPair placed = PlacedPair.of(diagram, pair, diameter, spheres);
        if (placed.motif().distance(birth, death) < reach) {
          pairs.add(placed);
        }
      }
    }
    return pairs;
  }

  /**
   * The eldest tetrahedron of a grain never dies, and would be missed. It counts as if it died with
   * the nearest one beside it.
   */
  List<PlacedPair> placeEldest(List<PlacedPair> pairs) {
    List<PlacedPair> lenders = pairs.stream().filter(p -> p.motif() == Motif.EDGE_TETRA).toList();
    double[] places = lenders.stream().flatMapToDouble(p -> Arrays.stream(p.place())).toArray();
    NeighborSearch beside = new NeighborSearch(places, cloud.lattice(), AROUND * diameter);
    List<PlacedPair> eldest = new ArrayList<>();
    for (int pair = 0; pair < diagram.size(); pair++) {
      double birth = diagram.birth(pair) / diameter;
      if (Double.isInfinite(diagram.death(pair)) && PlacedPair.isTetrahedral(birth)) {
        double[] place = diagram.birthSphere(pair).center();
        for (int lender : beside.nearest(place, 1).points()) {
          double death = lenders.get(lender).death();
          eldest.add(
              PlacedPair.ofTetrahedron(Motif.EDGE_TETRA, birth, death, place, new int[0], spheres));
        }
      }
    }
    return eldest;
  }
}
