package medusa.imagej;

import ij.ImagePlus;
import ij.measure.Calibration;
import ij.process.ByteProcessor;
import medusa.pipeline.OptionValues;
import medusa.pipeline.RunLog;
import medusa.pipeline.sorting.RegionOption;
import medusa.work.BadInputException;
import medusa.work.Internal;

/** The option {@code region} in ImageJ, where it may be the selection on an image. */
@Internal
public final class DrawnRegion {
  private DrawnRegion() {}

  /**
   * By default, a selection counts if it is on the image that is analyzed.
   *
   * @param analyzed the window that is the input, or null
   * @param shownOn the one that the user chose to show the cells on, or null
   */
  public static RegionOption of(String text, ImagePlus analyzed, ImagePlus shownOn, RunLog log) {
    if (OptionValues.orEmpty(text).equalsIgnoreCase(RegionOption.SELECTION)) {
      ImagePlus image =
          analyzed != null ? analyzed : shownOn != null ? shownOn : ActiveImage.find();
      if (!hasArea(image)) {
        throw new BadInputException(
            "--region selection: no area is selected on the image. Draw one, or give a box or a"
                + " mask.");
      }
      return RegionOption.drawn(mask(image));
    }
    if (OptionValues.isGiven(text)) {
      return RegionOption.parse(text);
    }
    if (hasArea(analyzed)) {
      log.say(
          "Only the cells within the image's selection are analyzed. For all, give --region none.");
      return RegionOption.drawn(mask(analyzed));
    }
    if (hasArea(shownOn)) {
      log.warn(
          "The image's selection is not used. To analyze only the cells within it, give --region"
              + " selection.");
    }
    return RegionOption.parse(text);
  }

  private static boolean hasArea(ImagePlus image) {
    return image != null && image.getRoi() != null && image.getRoi().isArea();
  }

  private static ImagePlus mask(ImagePlus image) {
    ByteProcessor pixels = new ByteProcessor(image.getWidth(), image.getHeight());
    pixels.setValue(255);
    pixels.fill(image.getRoi());
    ImagePlus mask = new ImagePlus("Selection", pixels);
    Calibration calibration = image.getCalibration().copy();
    calibration.disableDensityCalibration();
    mask.setCalibration(calibration);
    return mask;
  }
}
