package medusa.results.saved;

import ij.ImagePlus;
import ij.io.FileInfo;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import medusa.io.image.ImageFiles;
import medusa.io.image.ImageView;
import medusa.io.image.VoxelSize;
import medusa.io.reading.ReadLog;
import medusa.io.text.Decimals;
import medusa.results.Summary;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Words;

/**
 * The image that goes with a result.
 *
 * @param file a file or a folder of images, which may be gone
 * @param voxel its lengths along x, y and z, or null for the image's own
 * @param axes as {@code --axes} takes them, or empty for the image's own
 * @param size its width, height, slices and frames, as in 64x64x20x5, or empty if not known
 * @param series as {@code --series} takes it, or empty if the file has only one
 */
@Internal
public record SourceImage(Path file, double[] voxel, String axes, String size, String series) {
  private static final String RELATIVE = "image_relative";
  private static final String ABSOLUTE = "image_absolute";
  private static final String VOXEL = "image_voxel";
  private static final String AXES = "image_axes";
  private static final String SIZE = "image_size";
  private static final String SERIES = "image_series";

  public SourceImage(Path file, double[] voxel, String axes, String size) {
    this(file, voxel, axes, size, "");
  }

  /** The view is the file's image with these axes. The given voxel size may be null. */
  public static SourceImage of(Path file, ImagePlus view, double[] givenVoxel, String axes) {
    double[] voxel;
    try {
      voxel = VoxelSize.of(view, givenVoxel, new ReadLog(file.toString(), "line")).lengths();
    } catch (BadInputException uncalibrated) {
      voxel = null; // Whatever shows the image tells of that.
    }
    return new SourceImage(file, voxel, axes, sizeOf(view), ImageFiles.seriesOf(view));
  }

  /** Where an open image was read from or saved to. */
  public static Optional<Path> fileOf(ImagePlus window) {
    FileInfo info = window.getOriginalFileInfo();
    return info == null || info.directory == null || info.fileName == null
        ? Optional.empty()
        : path(info.directory)
            .flatMap(folder -> path(info.fileName).map(folder::resolve))
            .filter(Files::exists);
  }

  private static String sizeOf(ImagePlus image) {
    return image.getWidth()
        + "x"
        + image.getHeight()
        + "x"
        + image.getNSlices()
        + "x"
        + image.getNFrames();
  }

  /** The rows of the summary in this folder. */
  public Map<String, String> rows(Path folder) {
    Path base = folder.toAbsolutePath().normalize();
    Path absolute = file.toAbsolutePath().normalize();
    Path relative =
        base.getRoot().equals(absolute.getRoot()) ? base.relativize(absolute) : absolute;
    Map<String, String> rows = new LinkedHashMap<>();
    rows.put(RELATIVE, relative.toString().replace(file.getFileSystem().getSeparator(), "/"));
    rows.put(ABSOLUTE, absolute.toString());
    rows.put(
        VOXEL,
        voxel == null
            ? ""
            : Arrays.stream(voxel).mapToObj(Words::exact).collect(Collectors.joining(" x ")));
    rows.put(AXES, axes);
    rows.put(SIZE, size);
    if (!series.isEmpty()) {
      rows.put(SERIES, series);
    }
    return rows;
  }

  /** Null if the summary names no image. */
  static SourceImage find(Summary summary, Path folder) {
    if (summary.has(ABSOLUTE)) {
      Optional<Path> file = locate(folder, summary.text(RELATIVE), summary.text(ABSOLUTE));
      return file.or(() -> path(summary.text(ABSOLUTE)))
          .map(
              found ->
                  new SourceImage(
                      found,
                      voxel(summary.text(VOXEL)),
                      summary.text(AXES),
                      summary.text(SIZE),
                      summary.text(SERIES)))
          .orElse(null);
    }
    // Earlier summaries have only the input as it was typed.
    String input = summary.text("input");
    String axes = summary.text("axes").replaceFirst("^auto$", "");
    return locate(folder, "../" + input, input)
        .filter(file -> Files.isReadable(file) && ImageFiles.isImage(file))
        .map(file -> new SourceImage(file, voxel(summary.text("voxel")), axes, ""))
        .orElse(null);
  }

  /**
   * Where it is if it moved with the results, else where it was, else in or beside their folder.
   */
  private static Optional<Path> locate(Path folder, String relative, String absolute) {
    Path base = folder.toAbsolutePath().normalize();
    String name = Summary.lastName(absolute);
    return Stream.of(
            path(relative).map(base::resolve),
            path(absolute),
            path(name).map(base::resolve),
            path(name).map(base::resolveSibling))
        .flatMap(Optional::stream)
        .map(path -> path.toAbsolutePath().normalize())
        .filter(Files::exists)
        .findFirst();
  }

  private static Optional<Path> path(String text) {
    try {
      return text.isEmpty() ? Optional.empty() : Optional.of(Path.of(text));
    } catch (InvalidPathException ofAnotherSystem) {
      return Optional.empty();
    }
  }

  private static double[] voxel(String text) {
    double[] lengths = Stream.of(text.split(" x |,")).mapToDouble(Decimals::parse).toArray();
    return lengths.length == 3 && Arrays.stream(lengths).allMatch(n -> n > 0 && Double.isFinite(n))
        ? lengths
        : null;
  }

  /**
   * The image, whose planes are read when they are asked for. It is not shown.
   *
   * @throws BadInputException if it is gone, unreadable, or not of the size that was analyzed
   */
  public ImagePlus open() {
    ReadLog log = new ReadLog(file.toString(), "line");
    if (!Files.exists(file)) {
      throw log.error("the image of these results is gone. Put it beside their folder.");
    }
    ImagePlus image = ImageView.open(file, axes, series, log).image();
    if (!size.isEmpty() && !size.equals(sizeOf(image))) {
      throw log.error(
          "its width, height, slices and frames are %s, but those of the analyzed image were %s."
              + " Open the right image yourself.",
          sizeOf(image), size);
    }
    return image;
  }
}
