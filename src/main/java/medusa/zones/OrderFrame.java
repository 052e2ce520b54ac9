package medusa.zones;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import medusa.delaunay.ParticleFrame;
import medusa.delaunay.PointCloud;
import medusa.space.BoundingBox;
import medusa.space.Vector3;
import medusa.voronoi.Mesh;
import medusa.work.IndexSort;
import medusa.work.Indices;
import medusa.work.Internal;

/** The cells and zones of one frame, from order 1 on. */
@Internal
public record OrderFrame(ParticleFrame frame, List<OrderTessellation> orders) {
  public OrderTessellation highest() {
    return orders.get(orders.size() - 1);
  }

  /** The particle nearest to the middle of all, or of their copies in the box. */
  public int middleParticle() {
    return fromMiddle(frame.cloud())[0];
  }

  /** All particles, by their distance from that middle. */
  static int[] fromMiddle(PointCloud cloud) {
    double[] centers = cloud.lattice().wrapIntoBox(cloud.centers());
    Vector3 middle = BoundingBox.of(centers).center();
    return IndexSort.sort(
        Indices.upTo(cloud.size()), i -> Vector3.of(centers, i).minus(middle).length());
  }

  /** A mesh in the input's axes. */
  public Mesh toInput(Mesh mesh) {
    double[] vertices =
        IntStream.range(0, mesh.vertices().length / 3)
            .mapToObj(i -> frame.toInput(Vector3.of(mesh.vertices(), i).toArray()))
            .flatMapToDouble(Arrays::stream)
            .toArray();
    return new Mesh(vertices, mesh.triangles());
  }
}
