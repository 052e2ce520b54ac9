package medusa.exact;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import medusa.space.Lattice;
import medusa.space.PeriodicOffsets;
import medusa.work.Internal;

/**
 * The open or periodic space of {@link Points}. On a torus, a copy (see {@link PeriodicOffsets})
 * may be given wherever a point may. The sentinels are then lifted: they count as if they stood at
 * a height above space, which gives them minus its square as a weight. So no sentinel lies in a
 * sphere whose radius is below that height.
 */
@Internal
public final class PointPeriodicity {
  public static final PointPeriodicity OPEN =
      new PointPeriodicity(Lattice.NONE, PeriodicOffsets.NONE, 0, 0);

  private final PeriodicOffsets offsets;
  private final int lifted;
  private final double height;
  private final double[] translations;

  /**
   * The lattice's edges and the height must be whole.
   *
   * @param lifted the number of sentinels, which are the first points
   */
  public PointPeriodicity(Lattice lattice, PeriodicOffsets offsets, int lifted, double height) {
    this(lattice::translation, offsets, lifted, height);
  }

  private PointPeriodicity(
      UnaryOperator<double[]> translation, PeriodicOffsets offsets, int lifted, double height) {
    this.offsets = offsets;
    this.lifted = lifted;
    this.height = height;
    translations = new double[3 * offsets.shiftCount()];
    double[] steps = new double[offsets.rank()];
    for (int number = 0; number < offsets.shiftCount(); number++) {
      int shift = offsets.numberedShift(number);
      Arrays.setAll(steps, edge -> offsets.offset(shift, edge));
      System.arraycopy(translation.apply(steps), 0, translations, 3 * number, 3);
    }
  }

  /** The same copies once the box has changed, given the whole vector that their offsets make. */
  public PointPeriodicity with(UnaryOperator<double[]> translation) {
    return new PointPeriodicity(translation, offsets, lifted, height);
  }

  public boolean isOpen() {
    return this == OPEN;
  }

  public PeriodicOffsets offsets() {
    return offsets;
  }

  /** A coordinate of the vector from a point to its copy. */
  public double translation(int copy, int axis) {
    return translations[3 * offsets.shiftNumber(copy) + axis];
  }

  public double height() {
    return height;
  }

  boolean isLifted(int point) {
    return lifted > 0 && offsets.point(point) < lifted;
  }

  /** 1 from a point to a sentinel, -1 the other way, and else 0. */
  public int rise(int from, int to) {
    return (isLifted(to) ? 1 : 0) - (isLifted(from) ? 1 : 0);
  }
}
