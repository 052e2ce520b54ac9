package medusa.results.stack;

import ij.ImagePlus;
import ij.VirtualStack;
import ij.io.FileInfo;
import ij.io.FileSaver;
import ij.io.TiffEncoder;
import ij.measure.Calibration;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import medusa.voronoi.Balls;
import medusa.voronoi.TrackLabels;
import medusa.voronoi.VoxelGrid;
import medusa.voronoi.VoxelPainter;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.files.FileErrors;
import medusa.work.files.StagedFiles;

/** Restricted Voronoi cells as an ImageJ hyperstack. Each plane is painted when it is written. */
@Internal
public final class LabelStack {
  private static final int LARGEST_SHORT = 0xffff;

  /** Past 4 GiB, only ImageJ could read the TIFF. */
  private static final double MAX_BYTES = 4e9;

  private static final int BYTES_PER_PLANE_HEADER = 250;

  private final List<Optional<Balls>> timePoints;
  private final VoxelGrid voxels;
  private final Calibration calibration;
  private final TrackLabels labels;
  private final boolean wide;

  /** Refuses a stack that is too large. A time point without cells is all zeros. */
  public LabelStack(
      List<Optional<Balls>> timePoints,
      VoxelGrid voxels,
      Calibration calibration,
      TrackLabels labels) {
    this.timePoints = timePoints;
    this.voxels = voxels;
    this.calibration = calibration;
    this.labels = labels;
    wide = labels.largest() > LARGEST_SHORT;
    if (labels.largest() > TrackLabels.LARGEST_IN_IMAGE) {
      throw refusal(
          "would hold %,d labels, but the limit is %,d",
          labels.largest(), TrackLabels.LARGEST_IN_IMAGE);
    }
    double bytes =
        (voxels.total() * (wide ? 4 : 2) + (double) BYTES_PER_PLANE_HEADER * slices())
            * timePoints.size();
    if (bytes > MAX_BYTES) {
      throw refusal("would take %.1f GB, but the limit is %.0f GB", bytes / 1e9, MAX_BYTES / 1e9);
    }
  }

  private static BadInputException refusal(String format, Object... arguments) {
    return new BadInputException(
        "--labelstack: the label image %s. Split, crop or bin the movie, or leave the option out."
            .formatted(String.format(Locale.ROOT, format, arguments)));
  }

  private int slices() {
    return voxels.count()[2];
  }

  /** Writes the TIFF, for the caller to commit. */
  public void save(StagedFiles files, Path target, Progress progress) {
    FileInfo tiff = describe(new Planes(progress));
    Path draft = files.stage(target);
    try {
      try (OutputStream out =
          new BufferedOutputStream(Files.newOutputStream(draft, StandardOpenOption.WRITE))) {
        new TiffEncoder(tiff).write(out);
      }
      TiffResolution.set(draft, calibration.pixelWidth, calibration.pixelHeight);
    } catch (IOException e) {
      throw FileErrors.cannotWrite(target, e);
    }
  }

  private FileInfo describe(Planes planes) {
    ImagePlus image = new ImagePlus("", planes);
    image.setDimensions(1, slices(), timePoints.size());
    image.setOpenAsHyperStack(true);
    image.setCalibration(calibration);
    image.setDisplayRange(0, labels.largest());
    FileInfo tiff = new FileInfo();
    tiff.fileType = wide ? FileInfo.GRAY32_FLOAT : FileInfo.GRAY16_UNSIGNED;
    tiff.width = planes.getWidth();
    tiff.height = planes.getHeight();
    tiff.nImages = planes.size();
    // With a unit, the encoder writes a resolution, which TiffResolution then corrects.
    tiff.unit = "unit";
    tiff.description = new FileSaver(image).getDescriptionString();
    tiff.sliceLabels = new String[tiff.nImages];
    Arrays.setAll(tiff.sliceLabels, plane -> planes.getSliceLabel(plane + 1));
    // The encoder takes a single plane from the pixels, and several from the stack.
    tiff.pixels = image.getProcessor().getPixels();
    tiff.virtualStack = planes;
    return tiff;
  }

  private final class Planes extends VirtualStack {
    private final Progress progress;
    private int time = -1;
    private VoxelPainter painter;

    Planes(Progress progress) {
      super(voxels.count()[0], voxels.count()[1]);
      this.progress = progress;
      setBitDepth(wide ? 32 : 16);
    }

    @Override
    public int getSize() {
      return slices() * timePoints.size();
    }

    @Override
    public String getSliceLabel(int number) {
      return timePoints.get((number - 1) / slices()).map(at -> "frame " + at.frame()).orElse("");
    }

    @Override
    public ImageProcessor getProcessor(int number) {
      progress.checkCanceled();
      int width = getWidth();
      ImageProcessor plane =
          wide ? new FloatProcessor(width, getHeight()) : new ShortProcessor(width, getHeight());
      int wanted = (number - 1) / slices();
      Balls balls = timePoints.get(wanted).orElse(null);
      if (balls != null) {
        painter = wanted == time ? painter : new VoxelPainter(balls, voxels, progress);
        time = wanted;
        painter.paint(
            (number - 1) % slices(),
            (row, first, end, cell) ->
                fill(plane, row * width + first, row * width + end, labels.of(balls, cell)),
            progress);
      }
      return plane;
    }

    private void fill(ImageProcessor plane, int first, int end, int label) {
      if (plane.getPixels() instanceof float[] floats) {
        Arrays.fill(floats, first, end, label);
      } else {
        Arrays.fill((short[]) plane.getPixels(), first, end, (short) label);
      }
    }
  }
}
