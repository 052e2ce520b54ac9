package medusa.io.image;

import static medusa.io.ReadLog.count;

import gnu.trove.map.hash.TIntObjectHashMap;
import ij.ImagePlus;
import ij.measure.Calibration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import medusa.io.Imported;
import medusa.io.Jumps;
import medusa.io.Limits;
import medusa.io.ReadLog;
import medusa.io.ReadOptions;
import medusa.io.Units;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Progress;
import net.imglib2.Cursor;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import net.imglib2.view.Views;

/** Follows the centroid of each label through a hyperstack, one frame at a time. */
@Internal
public final class LabelTracks {
  /** Bounds on {@link LabelPieces#cohesion()}. */
  private static final double SCATTERED = 0.5;

  private static final double DOUBTFUL = 0.9;

  /** Sums of voxel indices, which are exact. */
  private static final class Sums {
    long voxels;
    long x;
    long y;
    long z;
  }

  private final ImagePlus image;
  private final ReadLog log;
  private final Progress progress;
  private final double offset;
  private final LabelPieces pieces = new LabelPieces();
  private final TIntObjectHashMap<Sums> inFrame = new TIntObjectHashMap<>();
  private final TIntObjectHashMap<List<Spot>> spotsByLabel = new TIntObjectHashMap<>();
  private int frame;
  private long spotCount;

  private LabelTracks(ImagePlus image, ReadLog log, Progress progress) {
    this.image = image;
    this.log = log;
    this.progress = progress;
    offset = image.getCalibration().isSigned16Bit() ? Short.MIN_VALUE : 0;
  }

  public static Imported read(
      ImagePlus image, ReadOptions options, ReadLog log, Progress progress) {
    return new LabelTracks(image, log, progress).read(options);
  }

  private Imported read(ReadOptions options) {
    checkShape(options);
    Calibration calibration = image.getCalibration();
    double[] voxel =
        options.voxel() != null
            ? options.voxel()
            : new double[] {
              calibration.pixelWidth, calibration.pixelHeight, calibration.pixelDepth
            };
    String unit = options.voxel() != null ? "" : unit(voxel);
    log.note(
        "A voxel measures %s x %s x %s%s.",
        voxel[0], voxel[1], voxel[2], unit.isEmpty() ? "" : " " + unit);
    ImageFrames frames = new ImageFrames(image);
    for (frame = 0; frame < image.getNFrames(); frame++) {
      measure(frames.frame(0, frame));
      checkPieces();
      addSpots(voxel);
    }
    if (spotCount == 0) {
      throw noLabels("every voxel is 0");
    }
    if (pieces.cohesion() < DOUBTFUL) {
      log.warn(
          "Many labels lie in several pieces, and each was taken as one cell at the center of"
              + " them all. Check that every cell has a label of its own.");
    }
    List<Track> list = new ArrayList<>();
    for (int label : spotsByLabel.keys()) {
      list.add(new Track(Integer.toString(label), "", spotsByLabel.get(label)));
    }
    Tracks tracks = Tracks.of(list, unit);
    if (tracks.frames().length > 1 && list.size() == spotCount) {
      log.warn("No label is in more than one frame, so all are lone spots. Track the cells first.");
    }
    Jumps.check(tracks, "The labels", log);
    return log.finish(tracks);
  }

  private void checkShape(ReadOptions options) {
    if (image.getBitDepth() == 24) {
      throw noLabels("it is in RGB color");
    }
    if (image.getNChannels() > 1) {
      throw log.error(
          "it has %d channels, but a label image has one. Segment and track a raw movie first. If"
              + " one channel holds labels, take it out with Image > Color > Split Channels.",
          image.getNChannels());
    }
    log.note(
        "Read a label image of %d x %d pixels, %s and %s, with one track for each label.",
        image.getWidth(),
        image.getHeight(),
        count(image.getNSlices(), "slice"),
        count(image.getNFrames(), "frame"));
    if (image.getNFrames() == 1 && image.getNSlices() > 1) {
      log.warn(
          "The %d slices were read as one frame in 3D. If they are time points, set the frames in"
              + " Image > Properties.",
          image.getNSlices());
    }
    if (!options.typeColumn().isEmpty()) {
      log.warn("A label image has no cell types, so --types has no effect.");
    }
  }

  private String unit(double[] voxel) {
    Calibration calibration = image.getCalibration();
    if (!Double.isFinite(voxel[0] + voxel[1] + voxel[2])
        || voxel[0] <= 0
        || voxel[1] <= 0
        || voxel[2] <= 0 && image.getNSlices() > 1) {
      throw log.error("its voxel size is missing or not positive. Give --voxel.");
    }
    List<String> units =
        Stream.of(calibration.getXUnit(), calibration.getYUnit(), calibration.getZUnit())
            .limit(image.getNSlices() > 1 ? 3 : 2)
            .map(Units::lengthUnit)
            .distinct()
            .toList();
    if (units.size() > 1) {
      throw log.error("its axes are in different units, %s. Give --voxel.", ReadLog.quote(units));
    }
    if (!calibration.scaled() && image.getNSlices() > 1) {
      log.warn("The image is not calibrated. Unless its voxels are cubes, give --voxel.");
    }
    return units.get(0);
  }

  private void measure(RandomAccessibleInterval<? extends RealType<?>> volume) {
    int slices = image.getNSlices();
    for (int z = 0; z < slices; z++) {
      progress.checkCanceled();
      Cursor<? extends RealType<?>> pixels =
          Views.flatIterable(Views.hyperSlice(volume, 2, z)).cursor();
      for (int y = 0; y < image.getHeight(); y++) {
        measureRow(pixels, y, z);
      }
      pieces.endPlane();
      progress.report("Measuring labels", (frame + (z + 1.0) / slices) / image.getNFrames());
    }
  }

  private void measureRow(Cursor<? extends RealType<?>> pixels, int y, int z) {
    int width = image.getWidth();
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
    if (label != value || label < 0 || label > Limits.LABEL) {
      throw log.error(
          "the voxel %d,%d,%d of frame %d holds %s, but labels are whole numbers from 1 to %,d."
              + " Give a label image: 0 for the background and one number for each cell.",
          start, y, z, frame, (float) value, Limits.LABEL);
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

  private void checkPieces() {
    spotCount += inFrame.size();
    long seen = (frame + 1L) * image.getWidth() * image.getHeight() * image.getNSlices();
    boolean noise = 2 * spotCount > pieces.voxels() && 2 * pieces.voxels() > seen;
    if (noise || pieces.cohesion() < SCATTERED) {
      throw noLabels("its values are scattered, as in a raw image or a mask");
    }
    if (spotCount > Limits.SPOTS) {
      throw Limits.tooManySpots(log);
    }
  }

  private void addSpots(double[] voxel) {
    for (int label : inFrame.keys()) {
      Sums sums = inFrame.get(label);
      double voxels = sums.voxels;
      if (!spotsByLabel.containsKey(label)) {
        spotsByLabel.put(label, new ArrayList<>());
      }
      double x = sums.x / voxels * voxel[0];
      double y = sums.y / voxels * voxel[1];
      double z = sums.z / voxels * voxel[2];
      spotsByLabel.get(label).add(new Spot(frame, x, y, z, ""));
    }
    inFrame.clear();
  }

  private BadInputException noLabels(String reason) {
    return log.error(
        "this is no label image: %s. Segment and track the cells first, so that each has one"
            + " number throughout the movie and the background is 0.",
        reason);
  }
}
