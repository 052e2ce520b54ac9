package medusa.imagej.windows;

import ij.ImagePlus;
import ij.WindowManager;
import ij.measure.Calibration;
import java.util.Arrays;
import medusa.work.Internal;

/** An image that Medusa has read from a file, and for which it opens a window. */
@Internal
public final class OwnImage {
  private OwnImage() {}

  /**
   * Shows it with a slider for each axis, and in the lengths of the analysis.
   *
   * @param voxel replaces the image's voxel size, or null
   * @param unit that of the voxel, or the empty string if it is unknown
   */
  public static void show(ImagePlus image, double[] voxel, String unit) {
    // In batch mode, an image of the user's has no window either.
    if (WindowManager.getImage(image.getID()) != image) {
      // Otherwise ImageJ gives slices and frames of one channel a single slider.
      image.setOpenAsHyperStack(image.getNDimensions() > 3);
      if (voxel != null) {
        image.setCalibration(scaled(image.getCalibration().copy(), voxel, unit));
      }
    }
    image.show();
  }

  private static Calibration scaled(Calibration scale, double[] voxel, String unit) {
    boolean same = voxel[0] == scale.pixelWidth && voxel[1] == scale.pixelHeight;
    if (!unit.isEmpty()) {
      setUnit(scale, unit);
    } else if (Arrays.stream(voxel).allMatch(side -> side == 1) && !same) {
      setUnit(scale, "pixel");
    } else if (!same) {
      setUnit(scale, "unit");
    }
    scale.pixelWidth = voxel[0];
    scale.pixelHeight = voxel[1];
    scale.pixelDepth = voxel[2];
    return scale;
  }

  private static void setUnit(Calibration scale, String unit) {
    scale.setUnit(unit);
    scale.setYUnit(unit);
    scale.setZUnit(unit);
  }
}
