package medusa.exact;

import java.util.Arrays;
import medusa.space.Lattice;
import medusa.space.PeriodicOffsets;
import medusa.work.Internal;

/**
 * The space of {@link Points}. On a torus, whatever takes a point also takes its {@link
 * PeriodicOffsets}, and the sentinels are lifted: they count as if they stood at a height above
 * space, which is the negative weight of its square. So none lies in a sphere whose radius is below
 * that height.
 */
@Internal
public final class PointPeriodicity {
  public static final PointPeriodicity OPEN =
      new PointPeriodicity(Lattice.NONE, PeriodicOffsets.NONE, 0, 0);

  private final PeriodicOffsets images;
  private final int lifted;
  private final double height;
  private final double[] translations;

  /**
   * The lattice's edges and the height must be whole.
   *
   * @param lifted the number of sentinels, which are the first points
   */
  public PointPeriodicity(Lattice lattice, PeriodicOffsets images, int lifted, double height) {
    this.images = images;
    this.lifted = lifted;
    this.height = height;
    translations = new double[3 * images.shiftCount()];
    double[] steps = new double[lattice.rank()];
    for (int number = 0; number < images.shiftCount(); number++) {
      int shift = images.numberedShift(number);
      Arrays.setAll(steps, edge -> images.offset(shift, edge));
      System.arraycopy(lattice.translation(steps), 0, translations, 3 * number, 3);
    }
  }

  public boolean isOpen() {
    return this == OPEN;
  }

  public PeriodicOffsets images() {
    return images;
  }

  /** A coordinate of the way from a point to its image. */
  public double translation(int image, int axis) {
    return translations[3 * images.shiftNumber(image) + axis];
  }

  public double height() {
    return height;
  }

  /** 1 from a point to a sentinel, -1 the other way, and else 0. */
  public int rise(int from, int to) {
    return (images.point(to) < lifted ? 1 : 0) - (images.point(from) < lifted ? 1 : 0);
  }
}
