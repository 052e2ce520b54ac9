package medusa.delaunay;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import medusa.space.Lattice;
import medusa.work.Internal;

/**
 * The particles of one frame. Their centers may be turned, so that a flat set lies in z = 0.
 *
 * @param frame the input's own frame number
 * @param particles the name of each point
 * @param types the type of each point, or the empty string for none
 * @param flatAxis the input's axis that is the cloud's third, which in space is z
 * @param level what was taken off along that axis, which in space is 0
 */
@Internal
public record ParticleFrame(
    int frame,
    PointCloud cloud,
    List<String> particles,
    List<String> types,
    int flatAxis,
    double level) {
  /** A frame whose cloud has the input's axes. */
  public ParticleFrame(int frame, PointCloud cloud, List<String> particles, List<String> types) {
    this(frame, cloud, particles, types, 2, 0);
  }

  /** From centers in the input's axes, which all have the same coordinate along the flat one. */
  public static ParticleFrame flat(
      int frame,
      double[] centers,
      double[] radii,
      List<String> particles,
      List<String> types,
      int flatAxis) {
    double[] turned = new double[centers.length];
    for (int at = 0; at < centers.length; at += 3) {
      turned[at] = centers[at + firstAxis(flatAxis)];
      turned[at + 1] = centers[at + secondAxis(flatAxis)];
    }
    return new ParticleFrame(
        frame, new PointCloud(2, turned, radii), particles, types, flatAxis, centers[flatAxis]);
  }

  /** The same particles in a space that is given in the input's axes. */
  public ParticleFrame in(Lattice space) {
    Lattice turned = space.turned(firstAxis(flatAxis), secondAxis(flatAxis), flatAxis);
    return new ParticleFrame(frame, cloud.in(turned), particles, types, flatAxis, level);
  }

  /** The space in the input's axes. */
  public Lattice lattice() {
    int[] back = new int[3];
    back[secondAxis(flatAxis)] = 1;
    back[flatAxis] = 2;
    return cloud.lattice().turned(back);
  }

  private static int firstAxis(int flatAxis) {
    return flatAxis == 0 ? 1 : 0;
  }

  private static int secondAxis(int flatAxis) {
    return flatAxis == 2 ? 1 : 2;
  }

  public int size() {
    return cloud.size();
  }

  /** The input's x, y and z of a place in the cloud, which in the plane needs no third number. */
  public double[] toInput(double[] place) {
    double[] back = new double[3];
    back[firstAxis(flatAxis)] = place[0];
    back[secondAxis(flatAxis)] = place[1];
    back[flatAxis] = cloud.dimension() == 2 ? level : place[2];
    return back;
  }

  /** The input's x, y and z of a point. */
  public double[] center(int point) {
    double[] centers = cloud.centers();
    return toInput(
        new double[] {centers[3 * point], centers[3 * point + 1], centers[3 * point + 2]});
  }

  /** The names of some points, with a space between each two. */
  public String names(int[] points) {
    return Arrays.stream(points).mapToObj(particles::get).collect(Collectors.joining(" "));
  }
}
