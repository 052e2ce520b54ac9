package medusa.zones;

import medusa.space.Vector3;
import medusa.voronoi.Mesh;
import medusa.work.Internal;

/**
 * One order-k Voronoi cell, in the axes of its cloud.
 *
 * @param members ascending. In a periodic space, one may come as several copies.
 * @param faces those that it shares with other cells
 * @param centroid in the box, if there is one. Not finite if it is not known.
 * @param mesh null unless it was asked for one of the members
 */
@Internal
public record OrderCell(int[] members, RegionSize size, int faces, Vector3 centroid, Mesh mesh) {}
