package medusa.tracking.detection;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import medusa.tracking.detection.PeakFinder.Peak;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.Quantile;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import net.imglib2.view.Views;

/** Estimates the diameter of hollow nuclei, by a search of one slice at several sizes. */
@Internal
public final class RingWidth {
  /** In pixels. A search finds rings from about 0.6 to 1.6 times its diameter. */
  private static final double SMALLEST = 13;

  private static final double FACTOR = 1.7;
  private static final int SIDE = 512;
  private static final int FEWEST = 3;

  private RingWidth() {}

  /** In calibrated units, or nothing if the frame's middle shows no hollow nuclei. */
  public static OptionalDouble of(
      RandomAccessibleInterval<? extends RealType<?>> frame, double[] voxel, Progress progress) {
    long[] size = {Math.min(SIDE, frame.dimension(0)), Math.min(SIDE, frame.dimension(1)), 1};
    long[] start =
        IntStream.range(0, 3).mapToLong(axis -> (frame.dimension(axis) - size[axis]) / 2).toArray();
    var slice = Views.offsetInterval(frame, start, size);
    WorkerPool pool = new WorkerPool(1, progress);
    double[] best = {};
    for (double pixels = SMALLEST; 2 * pixels < Math.min(size[0], size[1]); pixels *= FACTOR) {
      double diameter = pixels * Math.max(voxel[0], voxel[1]);
      double[] across = {diameter / voxel[0], diameter / voxel[1], pixels};
      WorkingGrid grid = WorkingGrid.of(RowReader.size(slice), across, SMALLEST - 1);
      FloatVolume image = Binning.of(slice, false, across[0]).fill(new FloatVolume(grid), pool);
      List<Peak> peaks = new PeakFinder(image.copy(), pool).find(NoisePeakCount.LEAST, 0, pool);
      if (RingCriterion.suits(image, peaks, pool)) {
        double[] widths =
            RingSearch.find(image, pool).stream()
                .mapToDouble(ring -> 2 * diameter * ring.particle().radius())
                .toArray();
        best = widths.length > best.length ? widths : best;
      }
    }
    // A slice cuts most nuclei of a stack off their middle.
    return best.length < FEWEST
        ? OptionalDouble.empty()
        : OptionalDouble.of(Quantile.select(best, frame.dimension(2) > 1 ? 0.75 : 0.5));
  }
}
