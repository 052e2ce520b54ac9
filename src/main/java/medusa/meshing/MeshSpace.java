package medusa.meshing;

import medusa.work.Internal;

/**
 * A box that repeats along some axes. Along the others, its faces are walls that close the solid.
 *
 * @param tube a further wall, or null. Only its own axis may be periodic.
 */
@Internal
public record MeshSpace(double[] low, double[] high, boolean[] periodic, Tube tube) {
  /** The number of the tube's wall. Those of the box are twice the axis, plus 1 at its high end. */
  public static final int TUBE = 6;

  /** A cylinder along an axis, through a center of three coordinates. */
  @Internal
  public record Tube(int axis, double[] center, double radius) {}

  /** Refuses what is no space. */
  public MeshSpace {
    for (int axis = 0; axis < 3; axis++) {
      if (!(high[axis] > low[axis]) || Double.isInfinite(high[axis] - low[axis])) {
        throw new IllegalArgumentException("The box has no length along axis " + axis);
      }
      if (tube != null && periodic[axis] && axis != tube.axis()) {
        throw new IllegalArgumentException("A tube repeats only along its axis");
      }
    }
  }

  public static MeshSpace periodic(double[] low, double[] high) {
    return new MeshSpace(low, high, new boolean[] {true, true, true}, null);
  }

  public static MeshSpace walled(double[] low, double[] high) {
    return new MeshSpace(low, high, new boolean[3], null);
  }

  public double side(int axis) {
    return high[axis] - low[axis];
  }

  /** The periodic cell of twice the sides that this box fills with its mirror images. */
  public MeshSpace mirrored() {
    return periodic(low, new double[] {high[0] + side(0), high[1] + side(1), high[2] + side(2)});
  }

  /** A domain in this box, reflected at the high faces to fill {@link #mirrored}. */
  public MeshDomain mirror(MeshDomain domain) {
    return new MeshDomain() {
      @Override
      public int region(double x, double y, double z) {
        return domain.region(folded(x, 0), folded(y, 1), folded(z, 2));
      }

      @Override
      public double[] seeds() {
        double[] own = domain.seeds();
        double[] all = new double[8 * own.length];
        for (int i = 0; i < all.length; i++) {
          double value = own[i % own.length];
          all[i] = (i / own.length >> i % 3 & 1) == 0 ? value : 2 * high[i % 3] - value;
        }
        return all;
      }
    };
  }

  private double folded(double value, int axis) {
    return value <= high[axis] ? value : Math.max(low[axis], 2 * high[axis] - value);
  }
}
