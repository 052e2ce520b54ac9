package medusa.io.simulator;

import static medusa.work.Words.count;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import medusa.io.reading.CoordinateScale;
import medusa.io.reading.Imported;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.io.reading.SizeKind;
import medusa.io.reading.StatedLabels;
import medusa.io.reading.StatedTime;
import medusa.io.tracker.TypeOption;
import medusa.tracking.detection.Center;
import medusa.tracking.detection.FrameSource;
import medusa.tracks.Spot;
import medusa.work.Progress;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.RealType;

/** Turns the lattices of a cellular Potts model into tracks, and into a movie of their labels. */
final class PottsMovie {
  private final ReadOptions options;
  private final ReadLog log;
  private final Progress progress;
  private final SimulatedCells cells;
  private final List<SiteCensus> censuses = new ArrayList<>();

  /** The lattice's axes that become x, y and z. */
  private int[] axes = {0, 1, 2};

  private boolean flat;

  /** The site along the third of these axes in which a flat lattice lies. */
  private int layer;

  PottsMovie(ReadOptions options, ReadLog log, Progress progress) {
    this.options = options;
    this.log = log;
    this.progress = progress;
    cells = new SimulatedCells(options, log, progress);
  }

  SimulatedCells cells() {
    return cells;
  }

  /** The function gives the lattice of each of the frames, by its index, and may be asked again. */
  Imported read(int[] frames, IntFunction<SiteGrid> grids, boolean hexagonal, StatedTime time) {
    for (int step = 0; step < frames.length; step++) {
      progress.checkCanceled();
      progress.report("Reading", (double) step / frames.length);
      censuses.add(SiteCensus.of(grids.apply(step)));
    }
    findPlane();
    double[] voxel = voxel(hexagonal);
    int[] size = size(voxel);
    List<List<Center>> centers = addCells(frames, voxel);
    cells.spots().describeSizes(flat ? SizeKind.AREA : SizeKind.VOLUME, false, "the cells'");
    cells.spots().setTime(time);
    warnOfClusters();
    double[] periods = periods(size);
    Imported read =
        cells.finish(
            new CoordinateScale(voxel, ""),
            options,
            SimulatedCells.boxes(
                frames, new double[] {-0.5, -0.5, flat ? 0 : -0.5}, periods, voxel),
            flat);
    return hexagonal
        ? read
        : read.withLabels(new StatedLabels(new Labels(frames, grids, size, voxel), size, centers));
  }

  private void findPlane() {
    List<SiteCensus> filled =
        censuses.stream().filter(census -> !census.cells().isEmpty()).toList();
    for (int axis = 2; axis >= 0 && !flat && !filled.isEmpty(); axis--) {
      int thin = axis;
      int first = filled.get(0).start()[thin];
      flat =
          filled.stream()
              .allMatch(
                  census -> census.start()[thin] == first && census.size()[thin] == first + 1);
      if (flat) {
        layer = first;
        axes = new int[] {axis == 0 ? 1 : 0, axis == 2 ? 1 : 2, axis};
      }
    }
    if (axes[2] != 2) {
      log.note(
          "The lattice lies in the plane of %s and z, which became x and y.",
          "xyz".charAt(axes[0]));
    }
  }

  private double[] voxel(boolean hexagonal) {
    double[] given = options.voxel() == null ? new double[] {1, 1, 1} : options.voxel();
    double[] voxel = {given[axes[0]], given[axes[1]], flat ? 1 : given[2]};
    if (options.voxel() == null && options.units().lengthUnit().isEmpty()) {
      log.note("Lengths are in lattice sites. To calibrate them, give --voxel.");
    }
    if (hexagonal) {
      log.warn(
          "The lattice is hexagonal. So only the cells' centers and sizes are read, and not their"
              + " shapes.");
      // CompuCell3D spaces the rows and layers so that each site has the area or volume 1.
      double spacing = flat ? Math.sqrt(2 / Math.sqrt(3)) : Math.pow(2, 1.0 / 6);
      double[] steps = {spacing, spacing * Math.sqrt(3) / 2, spacing * Math.sqrt(6) / 3};
      Arrays.setAll(voxel, axis -> voxel[axis] * steps[axis]);
    }
    return voxel;
  }

  /** A box that the user gives tells the size where the files do not. */
  private int[] size(double[] voxel) {
    int[] size = {1, 1, 1};
    boolean stated = censuses.stream().allMatch(SiteCensus::statesSize);
    for (int axis = 0; axis < (flat ? 2 : 3); axis++) {
      int own = axes[axis];
      int least = censuses.stream().mapToInt(census -> census.size()[own]).max().orElseThrow();
      size[axis] =
          repeats(own)
              ? least
              : censuses.stream().mapToInt(census -> census.extent(own)).max().orElseThrow();
      for (int edge = 0; edge < options.box().rank() && !stated; edge++) {
        double sites = Math.rint(options.box().edge(edge)[axis] / voxel[axis]);
        size[axis] = sites >= least ? (int) sites : size[axis];
      }
    }
    log.note(
        "The lattice %s %s sites.",
        stated ? "has" : "states no size, and is taken to have",
        IntStream.of(size)
            .limit(flat ? 2 : 3)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(" x ")));
    return size;
  }

  private boolean repeats(int axis) {
    return censuses.stream().anyMatch(census -> census.repeats(axis));
  }

  private double[] periods(int[] size) {
    double[] periods =
        IntStream.range(0, 3).mapToDouble(axis -> repeats(axes[axis]) ? size[axis] : 0).toArray();
    String along =
        IntStream.range(0, 3)
            .filter(axis -> periods[axis] > 0)
            .mapToObj(axis -> "xyz".substring(axis, axis + 1))
            .collect(Collectors.joining(" and "));
    if (!along.isEmpty()) {
      log.note("Cells lie across the lattice's faces, so it repeats along %s.", along);
    }
    return periods;
  }

  private List<List<Center>> addCells(int[] frames, double[] voxel) {
    boolean typed = !TypeOption.of(options).among(List.of("type"), "type", log).equals("none");
    List<List<Center>> centers = new ArrayList<>();
    for (int step = 0; step < frames.length; step++) {
      List<Center> own = new ArrayList<>();
      for (SiteCensus.Counted cell : censuses.get(step).cells()) {
        double[] place = {
          cell.center()[axes[0]], cell.center()[axes[1]], flat ? 0 : cell.center()[2]
        };
        cells.add(
            cell.owner().id(),
            frames[step],
            place,
            cell.sites(),
            typed ? cell.owner().type() : "",
            log);
        Spot spot =
            new Spot(
                frames[step], place[0] * voxel[0], place[1] * voxel[1], place[2] * voxel[2], "");
        own.add(new Center(spot, Double.NaN, false, Double.NaN, cell.label()));
      }
      cells.endFrame();
      if (!own.isEmpty()) {
        centers.add(own);
      }
    }
    return centers;
  }

  private void warnOfClusters() {
    for (SiteCensus census : censuses) {
      long clusters =
          census.cells().stream().mapToLong(cell -> cell.owner().cluster()).distinct().count();
      if (clusters < census.cells().size()) {
        log.warn(
            "The cells have compartments, such as %,d in %s. Each compartment was taken as a cell.",
            census.cells().size(), count(clusters, "cluster"));
        return;
      }
    }
  }

  /** The lattices in the tracks' axes, and all of one size. */
  private final class Labels implements FrameSource {
    private final int[] frames;
    private final IntFunction<SiteGrid> grids;
    private final int[] size;
    private final double[] voxel;

    Labels(int[] frames, IntFunction<SiteGrid> grids, int[] size, double[] voxel) {
      this.frames = frames;
      this.grids = grids;
      this.size = size;
      this.voxel = voxel;
    }

    @Override
    public int frames() {
      return frames[frames.length - 1] + 1;
    }

    @Override
    public int channels() {
      return 1;
    }

    @Override
    public RandomAccessibleInterval<? extends RealType<?>> frame(int channel, int frame) {
      SiteGrid grid = grids.apply(Arrays.binarySearch(frames, frame));
      int[] own = grid.size();
      int[] strides = {1, own[0], own[0] * own[1]};
      int[] labels = SiteGrid.allocate(size, log);
      for (int z = 0; z < Math.min(size[2], own[axes[2]]); z++) {
        for (int y = 0; y < Math.min(size[1], own[axes[1]]); y++) {
          int from = (z + layer) * strides[axes[2]] + y * strides[axes[1]];
          for (int x = 0; x < Math.min(size[0], own[axes[0]]); x++) {
            labels[x + size[0] * (y + size[1] * z)] = grid.labels()[from + x * strides[axes[0]]];
          }
        }
      }
      return ArrayImgs.ints(labels, size[0], size[1], size[2]);
    }

    @Override
    public double[] voxel() {
      return voxel.clone();
    }
  }
}
