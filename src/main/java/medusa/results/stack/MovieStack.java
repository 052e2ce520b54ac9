package medusa.results.stack;

import ij.ImageJ;
import ij.VirtualStack;
import ij.io.FileInfo;
import ij.io.TiffEncoder;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import ij.process.LUT;
import java.awt.Color;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import medusa.tracks.Spot;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.files.StagedFiles;

/**
 * Draws simulated tracks as a microscope would see their nuclei: an 8-bit ImageJ hyperstack with
 * one channel per cell type, whose slice labels are the type. The center of the first voxel is at
 * 0,0,0, and the first time point is the first frame. Each plane is drawn when it is written. In a
 * periodic space, a nucleus that crosses a face shows on both sides.
 */
@Internal
public final class MovieStack {
  private static final double PIXEL = 1.25;
  private static final double SLICE = 2.5;

  /** A nucleus has half of its brightness this far from its center, in µm. */
  private static final double NUCLEUS_RADIUS = 2.6;

  /** And next to none this far. */
  private static final double GLOW_RADIUS = 4.2;

  private static final double BACKGROUND = 10;
  private static final double BRIGHTNESS = 190;

  /** Past 4 GiB, only ImageJ could read the TIFF. */
  private static final double MAX_BYTES = 4e9;

  private static final int BYTES_PER_PLANE_HEADER = 200;

  /** Orange and sky blue, which the 3D Viewer's scenes also give to the first two types. */
  private static final List<Color> COLORS = List.of(new Color(0xE69F00), new Color(0x56B4E9));

  private final Map<Integer, List<Spot>> spotsByFrame;

  /** Null in open space. */
  private final ImagedRegion region;

  private final List<String> types;
  private final int firstFrame;
  private final int width;
  private final int height;
  private final int slices;
  private final int frames;

  // The frame last drawn, and its spots or all their copies.
  private int shownFrame;
  private List<Spot> shown;

  private MovieStack(Tracks tracks) {
    List<Spot> spots = tracks.list().stream().flatMap(track -> track.spots().stream()).toList();
    region = tracks.lattice().isPeriodic() ? new ImagedRegion(tracks.lattice(), GLOW_RADIUS) : null;
    if (spots.isEmpty()
        || region == null && spots.stream().anyMatch(s -> s.x() < 0 || s.y() < 0 || s.z() < 0)) {
      throw new BadInputException(
          "A stack can be drawn only of tracks that have spots and no negative coordinate.");
    }
    spotsByFrame = spots.stream().collect(Collectors.groupingBy(Spot::frame));
    types = new ArrayList<>(tracks.types());
    if (spots.stream().anyMatch(spot -> spot.type().isEmpty())) {
      types.add("");
    }
    int[] numbers = tracks.frames();
    firstFrame = numbers[0];
    frames = numbers[numbers.length - 1] - firstFrame + 1;
    width = extent(spots, 0, PIXEL);
    height = extent(spots, 1, PIXEL);
    slices = extent(spots, 2, SLICE);
    double bytes =
        ((double) width * height + BYTES_PER_PLANE_HEADER) * slices * frames * types.size();
    if (bytes > MAX_BYTES) {
      throw new BadInputException(
          String.format(
              Locale.US,
              "The stack would take %.1f GB; the limit is %.0f GB. Lower cells or frames, or leave"
                  + " out the stack.",
              bytes / 1e9,
              MAX_BYTES / 1e9));
    }
  }

  private int extent(List<Spot> spots, int axis, double voxel) {
    if (region != null) {
      return region.voxels(axis, voxel);
    }
    double last = spots.stream().mapToDouble(spot -> spot.place()[axis]).max().orElseThrow();
    return axis == 2 && last == 0 ? 1 : voxels(last, voxel);
  }

  private static int voxels(double lastCenter, double voxel) {
    return (int) ((lastCenter + GLOW_RADIUS) / voxel + 1.5);
  }

  /** Writes the TIFF. If that fails or is canceled, an earlier file stays as it was. */
  public static void write(Tracks tracks, StagedFiles files, Path file, Progress progress) {
    FileInfo tiff = new MovieStack(tracks).describe(progress);
    files.write(file, out -> new TiffEncoder(tiff).write(out));
  }

  private FileInfo describe(Progress progress) {
    FileInfo tiff = new FileInfo();
    tiff.fileType = FileInfo.GRAY8;
    tiff.width = width;
    tiff.height = height;
    tiff.nImages = types.size() * slices * frames;
    tiff.pixelWidth = PIXEL;
    tiff.pixelHeight = PIXEL;
    tiff.unit = "micron";
    tiff.info = "Simulated by Medusa. Channels: " + String.join(", ", types) + "\n";
    tiff.sliceLabels = new String[tiff.nImages];
    Arrays.setAll(tiff.sliceLabels, plane -> types.get(plane % types.size()));
    tiff.description =
        String.join(
            "\n",
            "ImageJ=" + ImageJ.VERSION,
            "images=" + tiff.nImages,
            "channels=" + types.size(),
            "slices=" + slices,
            "frames=" + frames,
            "hyperstack=true",
            "mode=composite",
            "unit=" + tiff.unit,
            "spacing=" + SLICE,
            "\0");
    if (types.size() == COLORS.size()) {
      tiff.displayRanges = new double[] {0, 255, 0, 255};
      tiff.channelLuts =
          COLORS.stream().map(c -> LUT.createLutFromColor(c).getBytes()).toArray(byte[][]::new);
    }
    // The encoder takes a single plane from the pixels, and several from the stack.
    tiff.pixels = draw(0).getPixels();
    tiff.virtualStack =
        new VirtualStack(width, height) {
          @Override
          public ImageProcessor getProcessor(int number) {
            progress.checkCanceled();
            progress.report("Drawing the stack", (double) number / tiff.nImages);
            return draw(number - 1);
          }
        };
    return tiff;
  }

  private ImageProcessor draw(int plane) {
    String type = types.get(plane % types.size());
    double z = plane / types.size() % slices * SLICE;
    int frame = firstFrame + plane / types.size() / slices;
    double[] light = new double[width * height];
    for (Spot spot : shownIn(frame)) {
      if (spot.type().equals(type) && Math.abs(spot.z() - z) < GLOW_RADIUS) {
        addNucleus(spot, z, light);
      }
    }
    // Neighboring seeds start alike, so the plane's number is spread over all bits.
    Random random = new Random(plane * 0x9E3779B97F4A7C15L);
    byte[] pixels = new byte[light.length];
    for (int i = 0; i < pixels.length; i++) {
      double mean = BACKGROUND + light[i];
      long withShotNoise = Math.round(mean + Math.sqrt(mean) * random.nextGaussian());
      pixels[i] = (byte) Math.max(0, Math.min(255, withShotNoise));
    }
    return new ByteProcessor(width, height, pixels);
  }

  private List<Spot> shownIn(int frame) {
    if (shown == null || frame != shownFrame) {
      List<Spot> own = spotsByFrame.getOrDefault(frame, List.of());
      shown = region == null ? own : own.stream().flatMap(region::copies).toList();
      shownFrame = frame;
    }
    return shown;
  }

  private void addNucleus(Spot spot, double z, double[] light) {
    double dz = z - spot.z();
    for (int y = firstVoxel(spot.y()); y < Math.min(height, voxels(spot.y(), PIXEL)); y++) {
      for (int x = firstVoxel(spot.x()); x < Math.min(width, voxels(spot.x(), PIXEL)); x++) {
        double dx = x * PIXEL - spot.x();
        double dy = y * PIXEL - spot.y();
        double far = (dx * dx + dy * dy + dz * dz) / (NUCLEUS_RADIUS * NUCLEUS_RADIUS);
        light[x + y * width] += BRIGHTNESS * StrictMath.pow(0.5, far * far);
      }
    }
  }

  private static int firstVoxel(double center) {
    return (int) Math.max(0, (center - GLOW_RADIUS) / PIXEL);
  }
}
