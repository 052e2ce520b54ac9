package medusa.analysis.packing;

import medusa.multicover.CoverDiagram;
import medusa.space.NeighborSearch;
import medusa.space.NeighborSearch.Nearest;
import medusa.work.Internal;

/**
 * A pair of the 4-fold cover's components that belongs to a hole between spheres.
 *
 * @param motif by the shape of the hole and of the place where it merges, whatever the radii
 * @param birth in diameters
 * @param death in diameters
 * @param place the middle of the hole
 * @param hole the four or six spheres around it
 * @param neck the three spheres nearest to where it merges, and none for an octahedron
 * @param likeness from 0 to 1, what it counts for the local scores
 */
@Internal
public record PlacedPair(
    Motif motif,
    double birth,
    double death,
    double[] place,
    int[] hole,
    int[] neck,
    double likeness) {
  /** In diameters. A pair this far from its motif in the diagram is not like it at all. */
  static final double FAR = 0.1;

  /** A pair this near is fully like it. */
  private static final double NEAR = 0.06;

  /**
   * In diameters. The sixth sphere is 0.71 from the middle of an ideal octahedron. The likeness to
   * one fades from CLOSED to OPEN.
   */
  private static final double OPEN = 0.9;

  private static final double CLOSED = 0.83;

  private static final double LARGEST_TETRAHEDRON =
      (Motif.EDGE_TETRA.birth() + Motif.OCTA_TETRA.birth()) / 2;

  /**
   * The third sphere is 0.58 diameters from the middle of a face, and 0.87 from that of an edge.
   */
  private static final double WIDEST_FACE = 0.72;

  /** The search must reach at least one diameter, and the pair must die. */
  static PlacedPair of(CoverDiagram diagram, int pair, double diameter, NeighborSearch around) {
    double birth = diagram.birth(pair) / diameter;
    double death = diagram.death(pair) / diameter;
    double[] place = diagram.birthSphere(pair).center();
    if (!isTetrahedral(birth)) {
      Nearest hole = around.nearest(place, 6);
      double sixth = hole.points().length < 6 ? OPEN : hole.distances()[5] / diameter;
      double likeness =
          fade(Motif.OCTA_TETRA.distance(birth, death), NEAR, FAR) * fade(sixth, CLOSED, OPEN);
      return new PlacedPair(
          Motif.OCTA_TETRA, birth, death, place, hole.points(), new int[0], likeness);
    }
    Nearest neck = around.nearest(diagram.deathSphere(pair).center(), 3);
    Motif motif =
        neck.distances()[2] < WIDEST_FACE * diameter ? Motif.FACE_TETRA : Motif.EDGE_TETRA;
    return ofTetrahedron(motif, birth, death, place, neck.points(), around);
  }

  static boolean isTetrahedral(double birth) {
    return birth <= LARGEST_TETRAHEDRON;
  }

  static PlacedPair ofTetrahedron(
      Motif motif, double birth, double death, double[] place, int[] neck, NeighborSearch around) {
    int[] hole = around.nearest(place, 4).points();
    double likeness = fade(motif.distance(birth, death), NEAR, FAR);
    return new PlacedPair(motif, birth, death, place, hole, neck, likeness);
  }

  private static double fade(double value, double full, double gone) {
    return Math.max(0, Math.min(1, (gone - value) / (gone - full)));
  }
}
