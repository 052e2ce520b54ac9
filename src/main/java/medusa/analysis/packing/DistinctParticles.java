package medusa.analysis.packing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import medusa.delaunay.ParticleFrame;
import medusa.delaunay.PointCloud;
import medusa.space.KdTree;
import medusa.work.Indices;
import medusa.work.Internal;
import medusa.work.Words;

/**
 * A frame with only the first of the particles at each place. Files round their numbers, so a copy
 * on the opposite face of a box is seldom exactly one edge away.
 *
 * @param duplicates how many were left out that lie at the place of another
 * @param copies how many were left out that lie whole boxes away from another
 */
@Internal
public record DistinctParticles(ParticleFrame frame, int duplicates, int copies) {
  /** In spacings. No two spheres of a packing have their centers this near. */
  private static final double SAME_PLACE = 0.02;

  public static DistinctParticles of(ParticleFrame frame) {
    PointCloud cloud = frame.cloud();
    double[] centers = cloud.centers();
    double reach = SAME_PLACE * NeighborShells.spacing(cloud);
    KdTree.Search search =
        new KdTree(cloud.lattice(), centers, Indices.upTo(cloud.size())).search(cloud.size());
    boolean[] merged = new boolean[cloud.size()];
    int duplicates = 0;
    int copies = 0;
    for (int i = 0; i < merged.length; i++) {
      int found = merged[i] ? 0 : search.around(centers, i, reach);
      for (int rank = 0; rank < found; rank++) {
        int other = search.point(rank);
        if (other > i && !merged[other]) {
          merged[other] = true;
          double[] steps = cloud.lattice().stepsBetween(centers, 3 * i, centers, 3 * other);
          if (Arrays.stream(steps).allMatch(step -> step == 0)) {
            duplicates++;
          } else {
            copies++;
          }
        }
      }
    }
    int[] kept = IntStream.range(0, merged.length).filter(i -> !merged[i]).toArray();
    return new DistinctParticles(
        kept.length == merged.length ? frame : select(frame, kept), duplicates, copies);
  }

  private static ParticleFrame select(ParticleFrame frame, int[] kept) {
    PointCloud cloud = frame.cloud();
    double[] centers = new double[3 * kept.length];
    Arrays.setAll(centers, at -> cloud.centers()[3 * kept[at / 3] + at % 3]);
    double[] radii =
        cloud.isWeighted()
            ? Arrays.stream(kept).mapToDouble(i -> cloud.radii()[i]).toArray()
            : null;
    return new ParticleFrame(
        frame.frame(),
        new PointCloud(cloud.dimension(), centers, radii, cloud.lattice()),
        Arrays.stream(kept).mapToObj(frame.particles()::get).toList(),
        Arrays.stream(kept).mapToObj(frame.types()::get).toList(),
        frame.flatAxis(),
        frame.level());
  }

  /** The sentence that counts what was merged in all frames, or none. */
  public static List<String> warnings(List<DistinctParticles> frames) {
    long duplicates = frames.stream().mapToLong(DistinctParticles::duplicates).sum();
    long copies = frames.stream().mapToLong(DistinctParticles::copies).sum();
    if (duplicates + copies == 0) {
      return List.of();
    }
    String ofCopies = Words.count(copies, "periodic copy", "periodic copies");
    String ofDuplicates = Words.count(duplicates, "duplicate");
    long affected = frames.stream().filter(one -> one.duplicates + one.copies > 0).count();
    return List.of(
        "Merged %s%s. Of the particles at one place%s, only the first is analyzed and listed."
            .formatted(
                duplicates == 0
                    ? ofCopies
                    : copies == 0 ? ofDuplicates : ofDuplicates + " and " + ofCopies,
                frames.size() > 1 ? " in " + Words.count(affected, "frame") : "",
                copies > 0 ? " of the periodic box, such as on opposite faces" : ""));
  }
}
