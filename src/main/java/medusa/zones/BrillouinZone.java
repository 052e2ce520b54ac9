package medusa.zones;

import java.util.List;
import java.util.stream.Stream;
import medusa.voronoi.Mesh;
import medusa.work.Internal;

/**
 * The places to which one particle is the k-th nearest. Its convex pieces share no faces.
 *
 * @param meshes of the pieces, around the particle's copy in the box, if they were asked for
 */
@Internal
public record BrillouinZone(RegionSize size, int pieces, List<Mesh> meshes) {
  static final BrillouinZone EMPTY = new BrillouinZone(RegionSize.EMPTY, 0, List.of());

  BrillouinZone plus(BrillouinZone other) {
    return new BrillouinZone(
        size.plus(other.size),
        pieces + other.pieces,
        other.meshes.isEmpty()
            ? meshes
            : Stream.concat(meshes.stream(), other.meshes.stream()).toList());
  }
}
