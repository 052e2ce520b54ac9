package medusa.pipeline.sorting;

import ij.ImagePlus;
import java.io.File;
import java.nio.file.Path;
import medusa.analysis.selection.Region;
import medusa.io.image.ImageView;
import medusa.io.reading.ReadLog;
import medusa.pipeline.OptionValues;
import medusa.pipeline.RunLog;
import medusa.pipeline.input.TrackedMovie;
import medusa.work.Internal;

/**
 * The option {@code region}: a box, a mask's file, or a selection that is drawn on an image.
 *
 * @param text as the summary lists it
 * @param corners null unless it is a box
 * @param file null unless it is a mask's file
 * @param drawn null unless it is a selection, of which this is the mask
 */
@Internal
public record RegionOption(String text, double[] corners, Path file, ImagePlus drawn) {
  public static final String NONE = "none";
  public static final String SELECTION = "selection";

  private static final RegionOption EVERYWHERE = new RegionOption("", null, null, null);
  private static final String WANTED =
      "the corners of a box, X0,Y0,Z0,X1,Y1,Z1 or X0,Y0,X1,Y1, or the file of a mask";

  /** Takes anything but a selection. */
  public static RegionOption parse(String given) {
    String text = OptionValues.orEmpty(given);
    if (text.isEmpty() || text.equalsIgnoreCase(NONE)) {
      return EVERYWHERE;
    }
    if (new File(text).exists()) {
      return new RegionOption(text, null, Path.of(text), null);
    }
    double[] corners = OptionValues.list("region", text, WANTED);
    if (corners.length != 4 && corners.length != 6) {
      throw OptionValues.refusal("region", WANTED, text);
    }
    return new RegionOption(OptionValues.text(corners), corners, null, null);
  }

  public static RegionOption drawn(ImagePlus mask) {
    return new RegionOption(SELECTION, null, null, mask);
  }

  Region of(TrackedMovie movie, RunLog log) {
    if (corners != null) {
      return Region.box(corners);
    }
    if (drawn != null) {
      return MaskRegion.of(
          "the image's selection", drawn, new ReadLog("The selection", "frame"), movie, log);
    }
    if (file == null) {
      return Region.EVERYWHERE;
    }
    ReadLog reading = new ReadLog(file.toString(), "frame");
    return MaskRegion.of(
        "the mask", ImageView.open(file, "", reading).image(), reading, movie, log);
  }
}
