package medusa.io.image;

import medusa.detection.Movie;
import medusa.work.Internal;
import net.imglib2.Cursor;
import net.imglib2.type.numeric.RealType;
import net.imglib2.view.Views;

/**
 * Tells a smooth image from a label image. Without noise, each gray value of a single blob is one
 * ring, and so passes for a label; but the rings lie on a slope, and labels do not.
 */
@Internal
public final class Slopes {
  private Slopes() {}

  /**
   * Whether more than a quarter of the steps along x go on in the same direction at once, in the
   * first frame that has steps.
   */
  public static boolean prevail(Movie movie, int channel) {
    long steps = 0;
    long continued = 0;
    for (int frame = 0; frame < movie.frames() && steps == 0; frame++) {
      Cursor<? extends RealType<?>> voxels =
          Views.flatIterable(movie.frame(channel, frame)).cursor();
      double last = voxels.next().getRealDouble();
      double lastStep = 0;
      while (voxels.hasNext()) {
        double value = voxels.next().getRealDouble();
        double step = value - last;
        steps += Math.abs(step) > 0 ? 1 : 0;
        continued += step * lastStep > 0 ? 1 : 0;
        last = value;
        lastStep = step;
      }
    }
    return 4 * continued > steps;
  }
}
