package medusa.analysis.packing;

import java.util.BitSet;

/**
 * Shares pairs out among the spheres, so that each sphere of an ideal stacking gets exactly the
 * counts of its own layer's kind. A hole counts for the spheres around it. Two tetrahedra that
 * share a face count as such for the three spheres of that face, which lie in the HCP layer.
 */
final class MotifTally {
  private final double[] tetrahedra;
  private final double[] faces;
  private final double[] octahedra;

  MotifTally(int spheres) {
    tetrahedra = new double[spheres];
    faces = new double[spheres];
    octahedra = new double[spheres];
  }

  void add(PlacedPair pair, double weight) {
    share(pair.motif() == Motif.OCTA_TETRA ? octahedra : tetrahedra, pair.hole(), weight);
    if (pair.motif() == Motif.FACE_TETRA) {
      share(faces, pair.neck(), weight);
    }
  }

  private static void share(double[] counts, int[] spheres, double weight) {
    for (int sphere : spheres) {
      counts[sphere] += weight / spheres.length;
    }
  }

  MotifFrequencies meanOf(BitSet spheres) {
    double face = mean(faces, spheres);
    double edge = Math.max(0, mean(tetrahedra, spheres) - face);
    return new MotifFrequencies(face, edge, mean(octahedra, spheres));
  }

  private static double mean(double[] counts, BitSet spheres) {
    return spheres.stream().mapToDouble(sphere -> counts[sphere]).average().orElse(Double.NaN);
  }

  /** Each close-packed sphere has two tetrahedra and one octahedron, and in HCP one shared face. */
  StructureScores scores(BitSet judged, CrystalOrder order) {
    StructureScores scores =
        new StructureScores(
            new float[faces.length], new float[faces.length], order.matches(), order.grainOf());
    for (int sphere = 0; sphere < faces.length; sphere++) {
      // Glasses have many tetrahedra too, so a missing octahedron weighs more.
      double misfit =
          0.5 * Math.abs(tetrahedra[sphere] - 2)
              + 1.5 * Math.abs(octahedra[sphere] - 1)
              + Math.max(0, faces[sphere] - 1);
      double closePacked = judged.get(sphere) ? Math.max(0, 1 - misfit) : Double.NaN;
      double hexagonal = Math.min(1, faces[sphere]);
      scores.fcc()[sphere] = (float) (closePacked * (1 - hexagonal));
      scores.hcp()[sphere] = (float) (closePacked * hexagonal);
    }
    return scores;
  }
}
