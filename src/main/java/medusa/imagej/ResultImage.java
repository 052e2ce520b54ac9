package medusa.imagej;

import ij.ImagePlus;
import ij.WindowManager;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import medusa.io.image.ImageFiles;
import medusa.pipeline.OptionValues;
import medusa.results.saved.SavedResults;
import medusa.results.saved.SourceImage;
import medusa.work.BadInputException;
import medusa.work.Internal;

/**
 * The image that a saved result is shown on.
 *
 * @param image null for none
 * @param voxel replaces its voxel size, or null
 */
@Internal
public record ResultImage(ImagePlus image, double[] voxel) {
  /** The option's image, else the analyzed one from its open window, else from its file. */
  public static ResultImage find(String option, SavedResults saved, Frontend frontend) {
    SourceImage source = saved.image();
    ImagePlus named = ImageOption.find("image", option, source == null ? "" : source.series());
    if (named != null) {
      boolean other = source != null && !fits(named, source);
      return new ResultImage(named, other ? null : voxel(saved));
    }
    if (source == null) {
      // An analyzed image that had no file is known only by its title.
      return new ResultImage(WindowManager.getImage(saved.summary().text("input")), voxel(saved));
    }
    for (ImagePlus open : openImages()) {
      if (isFrom(open, source) && source.axes().isEmpty() && fits(open, source)) {
        return new ResultImage(open, source.voxel());
      }
    }
    try {
      return new ResultImage(source.open(), source.voxel());
    } catch (BadInputException e) {
      String name = String.valueOf(source.file().getFileName());
      ImagePlus namesake = WindowManager.getImage(name);
      if (namesake != null && fits(namesake, source)) {
        return new ResultImage(namesake, source.voxel());
      }
      frontend.warn(e.getMessage() + " Or name it with --image.");
      return new ResultImage(null, null);
    }
  }

  /** That of the analyzed image, else the one that the tracks were scaled by, else null. */
  private static double[] voxel(SavedResults saved) {
    if (saved.image() != null) {
      return saved.image().voxel();
    }
    double[] lengths =
        Arrays.stream(saved.summary().text("voxel").split(","))
            .mapToDouble(length -> OptionValues.finite(length).orElse(0))
            .toArray();
    return lengths.length == 3 && Arrays.stream(lengths).allMatch(n -> n > 0) ? lengths : null;
  }

  private static List<ImagePlus> openImages() {
    int[] ids = Objects.requireNonNullElse(WindowManager.getIDList(), new int[0]);
    return Arrays.stream(ids).mapToObj(WindowManager::getImage).filter(Objects::nonNull).toList();
  }

  private static boolean isFrom(ImagePlus image, SourceImage source) {
    return SourceImage.fileOf(image)
        .filter(file -> file.toAbsolutePath().normalize().equals(source.file()))
        .isPresent();
  }

  private static boolean fits(ImagePlus image, SourceImage source) {
    String series = ImageFiles.seriesOf(image);
    if (!series.isEmpty() && !source.series().isEmpty() && !series.equals(source.series())) {
      return false;
    }
    return source.size().isEmpty()
        || source.size().equals(SourceImage.of(source.file(), image, null, "").size());
  }
}
