package medusa.io.image;

import gnu.trove.map.hash.TIntObjectHashMap;
import gnu.trove.set.TIntSet;
import gnu.trove.set.hash.TIntHashSet;
import ij.ImagePlus;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import medusa.io.reading.InputLimits;
import medusa.io.reading.ReadLog;
import medusa.space.Lattice;
import medusa.tracking.detection.LabelCells;
import medusa.tracking.detection.LabelCells.Cell;
import medusa.tracks.Spot;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Progress;
import net.imglib2.Cursor;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import net.imglib2.view.Views;

/**
 * Finds the centroid of each label, one frame at a time, and refuses what is no label image. One
 * instance serves a whole movie, even one whose frames are files of their own.
 */
@Internal
public final class LabelCentroids {
  /**
   * Below this {@link LabelPieces#cohesion()} an image is refused, and below the next it gets a
   * warning.
   */
  private static final double SCATTERED = 0.5;

  private static final double DOUBTFUL = 0.9;

  /** The mean of a label's voxel indices, and their number. */
  @Internal
  public record Centroid(int label, double x, double y, double z, long voxels) {
    /** In calibrated units, and without a type. */
    public Spot spot(int frame, double[] voxel) {
      return new Spot(frame, x * voxel[0], y * voxel[1], z * voxel[2], "");
    }
  }

  /** Sums of voxel indices, which are exact. */
  private static final class Sums {
    long voxels;
    long x;
    long y;
    long z;

    Centroid centroid(int label) {
      double count = voxels;
      return new Centroid(label, x / count, y / count, z / count, voxels);
    }
  }

  /** Null if each label is one cell and the background is 0, whatever the image looks like. */
  private final LabelCells cells;

  private final TIntSet labelsSeen = new TIntHashSet();
  private final LabelPieces pieces = new LabelPieces();
  private final TIntObjectHashMap<Sums> inFrame = new TIntObjectHashMap<>();
  private ReadLog log;
  private int frame;
  private double offset;
  private long spots;
  private long voxelsSeen;
  private boolean anyCell;

  /** For a format that says that each label is one cell, and that the background is 0. */
  public LabelCentroids() {
    cells = null;
  }

  /** For an image whose background may be any value, and whose sisters may share a label. */
  LabelCentroids(double[] voxel, Lattice box) {
    cells = new LabelCells(voxel, box);
  }

  /** The cells of one frame, counted from 0, by ascending label. Errors name the log's source. */
  public List<Centroid> measure(ImagePlus image, int frame, ReadLog log, Progress progress) {
    this.log = log;
    this.frame = frame;
    checkOneChannel(image, log);
    ImageFrames frames = new ImageFrames(image);
    offset = image.getCalibration().isSigned16Bit() ? Short.MIN_VALUE : 0;
    RandomAccessibleInterval<? extends RealType<?>> volume = frames.frame(0, frame);
    int slices = image.getNSlices();
    for (int z = 0; z < slices; z++) {
      progress.checkCanceled();
      Cursor<? extends RealType<?>> pixels =
          Views.flatIterable(Views.hyperSlice(volume, 2, z)).cursor();
      for (int y = 0; y < image.getHeight(); y++) {
        measureRow(pixels, image.getWidth(), y, z);
      }
      pieces.endPlane();
    }
    voxelsSeen += volume.size();
    // A lineage that shares a label starts in one piece, and a mask or a raw image does not.
    boolean first = spots == 0;
    spots += inFrame.size();
    labelsSeen.addAll(inFrame.keySet());
    checkPieces(cells == null || first || labelsSeen.size() == 1);
    Optional<List<Cell>> found =
        cells == null ? Optional.empty() : cells.find(volume, offset, progress);
    checkPieces(found.isEmpty());
    List<Centroid> centroids =
        found.isPresent()
            ? found.get().stream()
                .map(c -> new Centroid(c.label(), c.x(), c.y(), c.z(), c.voxels()))
                .toList()
            : Arrays.stream(inFrame.keys())
                .sorted()
                .mapToObj(label -> inFrame.get(label).centroid(label))
                .toList();
    anyCell |= !centroids.isEmpty();
    inFrame.clear();
    return centroids;
  }

  /** After the last frame: refuses a movie without cells, and warns of those in pieces. */
  public void finish(ReadLog log) {
    if (!anyCell) {
      throw noLabels(log, spots == 0 ? "every voxel is 0" : "it holds nothing but background");
    }
    if (cells != null) {
      cells.warnings().forEach(warning -> log.warn("%s", warning));
    }
    if (cells == null ? pieces.cohesion() < DOUBTFUL : cells.areTorn()) {
      log.warn(
          "Many labels lie in several pieces, and each was taken as one cell at the center of"
              + " them all. Check that every cell has a label of its own.");
    }
  }

  static void checkOneChannel(ImagePlus image, ReadLog log) {
    if (image.getBitDepth() == 24) {
      throw noLabels(log, "it is in RGB color");
    }
    if (image.getNChannels() > 1) {
      String hint = AxesHint.ofLabels(image);
      throw noLabels(
          log,
          "it has "
              + image.getNChannels()
              + " channels"
              + (hint.isEmpty() ? "" : " (" + hint + ")"));
    }
  }

  private void measureRow(Cursor<? extends RealType<?>> pixels, int width, int y, int z) {
    int start = 0;
    double value = pixels.next().getRealDouble();
    for (int x = 1; x < width; x++) {
      double next = pixels.next().getRealDouble();
      if (next != value) {
        addRun(value + offset, start, x, y, z);
        start = x;
        value = next;
      }
    }
    addRun(value + offset, start, width, y, z);
    pieces.endRow();
  }

  private void addRun(double value, int start, int end, int y, int z) {
    // ImageJ's threshold gives a 32-bit image a background of NaN.
    if (value == 0 || Double.isNaN(value)) {
      return;
    }
    int label = (int) value;
    if (label != value || label < 0 || label > InputLimits.LABEL) {
      throw log.error(
          "the voxel %d,%d,%d of frame %d holds %s, but labels are whole numbers from 1 to %,d."
              + " Give a label image: 0 for the background and one number for each cell.",
          start, y, z, frame, (float) value, InputLimits.LABEL);
    }
    Sums sums = inFrame.get(label);
    if (sums == null) {
      sums = new Sums();
      inFrame.put(label, sums);
    }
    long length = end - start;
    sums.voxels += length;
    sums.x += length * (start + end - 1L) / 2;
    sums.y += length * y;
    sums.z += length * z;
    pieces.addRun(label, start, end);
  }

  private void checkPieces(boolean mustCohere) {
    boolean noise = 2 * spots > pieces.voxels() && 2 * pieces.voxels() > voxelsSeen;
    if (noise || mustCohere && pieces.cohesion() < SCATTERED) {
      throw noLabels(log, "its values are scattered, as in a raw image or a mask");
    }
    if (spots > InputLimits.SPOTS) {
      throw InputLimits.tooManySpots(log);
    }
  }

  private static BadInputException noLabels(ReadLog log, String reason) {
    return log.error(
        "this is no label image: %s. Find its cells with detect, or give it to sorting with"
            + " --diameter.",
        reason);
  }
}
