package medusa.pipeline.pointset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.delaunay.ParticleFrame;
import medusa.results.Table;
import medusa.results.tables.WallTables;
import medusa.space.BallVolume;
import medusa.space.Vector3;
import medusa.space.Walls;
import medusa.voronoi.Balls;
import medusa.voronoi.CellShapes;
import medusa.voronoi.WalledPacking;
import medusa.voronoi.WalledPacking.Shell;
import medusa.work.Progress;
import medusa.work.Quantile;
import medusa.work.Words;

/** What {@code voronoi} and {@code packing} tell of how densely spheres fill their container. */
record WallReport(List<WalledPacking> packings) {
  /** In diameters: where the interior starts, or less in a narrow container. */
  private static final int INTERIOR = 3;

  /** An interior that could hold fewer spheres than this has no packing fraction to speak of. */
  private static final int FEWEST_INSIDE = 20;

  /** Spheres overlap if they are nearer than this share of their radii's sum. */
  private static final double TOUCHING = 0.9;

  /** The shares from which overlaps, cut spheres and empty space are worth a warning. */
  private static final double MANY_OVERLAPS = 0.1;

  private static final double MUCH_CUT = 0.01;
  private static final double MUCH_EMPTY = 0.1;

  /** A cell at a wall takes in empty space if it is so many times as large as is usual. */
  private static final double LOOSE = 3;

  /** With the frames' radii and power cells if they have radii, and else with the diameter. */
  static WallReport of(
      List<ParticleFrame> frames, Walls walls, double diameter, int threads, Progress progress) {
    return new WallReport(
        EachFrame.sideBySide(
            frames,
            threads,
            "Measuring the cells within the walls",
            progress,
            (frame, share, own) -> {
              Balls balls = balls(frame).within(walls);
              return new WalledPacking(balls, null, spheres(frame, diameter), share, own);
            }));
  }

  private static Balls balls(ParticleFrame frame) {
    double[] centers = new double[3 * frame.size()];
    for (int i = 0; i < frame.size(); i++) {
      System.arraycopy(frame.center(i), 0, centers, 3 * i, 3);
    }
    int flatAxis = frame.cloud().dimension() == 2 ? frame.flatAxis() : Balls.IN_SPACE;
    return new Balls(
        frame.frame(),
        flatAxis,
        1,
        centers,
        frame.particles(),
        frame.types(),
        frame.cloud().radii(),
        frame.lattice());
  }

  /** The frame's radii if any is positive, and else half the diameter for each particle. */
  static double[] spheres(ParticleFrame frame, double diameter) {
    return hasSizes(frame)
        ? frame.cloud().radii()
        : DoubleStream.generate(() -> diameter / 2).limit(frame.size()).toArray();
  }

  static boolean hasSizes(ParticleFrame frame) {
    return frame.cloud().isWeighted() && Arrays.stream(frame.cloud().radii()).anyMatch(r -> r > 0);
  }

  List<Table> tables() {
    return List.of(
        WallTables.profile(packings),
        WallTables.contacts(
            packings.stream().map(WalledPacking::cells).toList(), packings.get(0).balls().walls()));
  }

  /** Means over the frames. */
  void addRows(Table.Rows rows) {
    rows.text("container_fraction").measured(mean(WalledPacking::fraction)).endRow();
    rows.text("wall_fraction").measured(mean(WallReport::atWall)).endRow();
    rows.text("interior_fraction")
        .measured(mean(packing -> WalledPacking.fractionOf(interior(packing))))
        .endRow();
  }

  private double mean(ToDoubleFunction<WalledPacking> measure) {
    return packings.stream().mapToDouble(measure).average().orElseThrow();
  }

  private static double atWall(WalledPacking packing) {
    int count = WalledPacking.SHELLS_PER_DIAMETER;
    return packing.shells().size() > count
        ? WalledPacking.fractionOf(packing.shells().subList(0, count))
        : Double.NaN;
  }

  /** Empty if the container is too narrow to have one. */
  private static List<Shell> interior(WalledPacking packing) {
    List<Shell> shells = packing.shells();
    double sphere = BallVolume.of(packing.diameter() / 2, packing.balls().dimension());
    for (int depth = INTERIOR; depth > 0; depth--) {
      List<Shell> rest =
          shells.subList(
              Math.min(shells.size(), depth * WalledPacking.SHELLS_PER_DIAMETER), shells.size());
      if (rest.stream().mapToDouble(Shell::volume).sum() >= FEWEST_INSIDE * sphere) {
        return rest;
      }
    }
    return List.of();
  }

  /** Of the first frame and the last. */
  List<String> sentences() {
    return ends().stream().map(this::sentence).toList();
  }

  private List<WalledPacking> ends() {
    return Stream.of(packings.get(0), packings.get(packings.size() - 1)).distinct().toList();
  }

  private String sentence(WalledPacking packing) {
    StringBuilder text = new StringBuilder();
    text.append(
        packings.size() == 1 ? "The" : "In frame %s, the".formatted(packing.balls().frame()));
    text.append(" %s fill %s of the container".formatted(noun(), decimal(packing.fraction())));
    text.append(packing.balls().isEnclosed() ? "" : ", short of where the sample ends");
    List<Shell> interior = interior(packing);
    if (interior.isEmpty()) {
      return text + ". It is too small to tell its interior from the layer at the walls.";
    }
    long depth = Math.round(interior.get(0).from() / packing.diameter());
    return text
        + ": %s within one diameter of the walls, and %s farther than %s from them."
            .formatted(
                decimal(atWall(packing)),
                decimal(WalledPacking.fractionOf(interior)),
                Words.count(depth, "diameter"));
  }

  private String noun() {
    return packings.get(0).balls().dimension() == 2 ? "disks" : "spheres";
  }

  private static String decimal(double fraction) {
    return fraction > 0 && fraction < 0.01
        ? Words.rounded(fraction)
        : String.format(Locale.ROOT, "%.3f", fraction);
  }

  /** Each is of the frame in which it is worst. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    warn(
        warnings,
        WallReport::overlapping,
        MANY_OVERLAPS,
        "%s %% of the %s overlap a neighbor by more than a tenth of their distance at contact."
            + " Overlaps count twice, so the packing fractions may be too high. Check the"
            + " particles' size.");
    warn(
        warnings,
        WallReport::cutOff,
        MUCH_CUT,
        "%s %% of the volume of the %s lies beyond the walls, and does not count. If the walls cut"
            + " through the sample, the particles centered beyond them are missing, and the packing"
            + " fraction near the walls is too low.");
    warn(
        warnings,
        WallReport::empty,
        MUCH_EMPTY,
        "%s %% of the container lies in cells at the walls that are over three times the usual"
            + " size. If the %s do not reach the walls there, the packing fractions include that"
            + " empty space.");
    return warnings;
  }

  private void warn(
      List<String> warnings,
      ToDoubleFunction<WalledPacking> measure,
      double limit,
      String sentence) {
    double[] shares = packings.stream().mapToDouble(measure).toArray();
    IntStream.range(0, shares.length)
        .filter(frame -> shares[frame] > limit)
        .boxed()
        .max(Comparator.comparingDouble(frame -> shares[frame]))
        .ifPresent(
            frame ->
                warnings.add(
                    (shares.length == 1
                            ? ""
                            : "In frame %s, ".formatted(packings.get(frame).balls().frame()))
                        + sentence.formatted(Math.round(100 * shares[frame]), noun())));
  }

  private static double overlapping(WalledPacking packing) {
    CellShapes shapes = packing.cells().shapes();
    IntFunction<double[]> ways = packing.cells().displacements();
    BitSet overlapping = new BitSet();
    for (int edge : shapes.contacts().stream().toArray()) {
      int one = shapes.edgeEnds()[2 * edge];
      int other = shapes.edgeEnds()[2 * edge + 1];
      if (Vector3.of(ways.apply(edge), 0).length()
          < TOUCHING * (packing.radius(one) + packing.radius(other))) {
        overlapping.set(one);
        overlapping.set(other);
      }
    }
    return (double) overlapping.cardinality() / packing.balls().size();
  }

  /** It is 0 if spheres from outside make up for much of it. */
  private static double cutOff(WalledPacking packing) {
    double within = 0;
    double beyond = 0;
    double entering = 0;
    for (int i = 0; i < packing.balls().size(); i++) {
      boolean inside = packing.distance(i) >= 0;
      within += inside ? packing.solid(i) : 0;
      beyond += inside ? packing.solidOutside(i) : 0;
      entering += inside ? 0 : packing.solid(i);
    }
    return 2 * entering > beyond ? 0 : beyond / (within + beyond);
  }

  private static double empty(WalledPacking packing) {
    double[] volumes = packing.cellVolumes();
    double[] known = Arrays.stream(volumes).filter(volume -> volume > 0).toArray();
    double usual = known.length == 0 ? 0 : Quantile.lowerMedian(known);
    double loose = 0;
    for (int i = 0; i < volumes.length; i++) {
      double size = Math.max(1, 2 * packing.radius(i) / packing.diameter());
      if (packing.cells().wallSurface(i) > 0
          && volumes[i] > LOOSE * usual * Math.pow(size, packing.balls().dimension())) {
        loose += volumes[i];
      }
    }
    return loose / Arrays.stream(known).sum();
  }
}
