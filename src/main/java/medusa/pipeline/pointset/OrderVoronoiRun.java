package medusa.pipeline.pointset;

import ij.ImagePlus;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import medusa.analysis.comparison.Outcome;
import medusa.delaunay.ParticleFrame;
import medusa.delaunay.PointCloud;
import medusa.multicover.TooLargeException;
import medusa.pipeline.ChosenOptions;
import medusa.pipeline.OptionValues;
import medusa.pipeline.RunLog;
import medusa.pipeline.Transcript;
import medusa.pipeline.input.TrackedMovie;
import medusa.results.ResultFile;
import medusa.results.RunOutput;
import medusa.results.Table;
import medusa.results.export.OrderMeshFiles;
import medusa.results.export.OrderPictures;
import medusa.results.export.PngFile;
import medusa.results.tables.OrderTables;
import medusa.space.BoundingBox;
import medusa.space.Walls;
import medusa.voronoi.TrackLabels;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.Words;
import medusa.zones.OrderFrame;
import medusa.zones.OrderTessellation;
import medusa.zones.OrderTessellation.Scope;

/** The job of {@code voronoi --order}: order-k Voronoi cells and Brillouin zones. */
@Internal
public final class OrderVoronoiRun extends PointSetRun<OrderVoronoiRun.Found> {
  /** Balls of more times the sample's width would have their cells spoiled by rounding. */
  private static final double WIDEST = 1e6;

  /** Over all frames and orders. Each has four files of meshes. */
  private static final int MOST_MESHED = 10_000;

  /** About so many cells get meshes only to be shown. Round ones take ten times as long. */
  private static final double VIEWED_CELLS = 10_000;

  /**
   * The cells and zones of each frame, with their tables.
   *
   * @param pictures of the last frame, by name, and only in the plane
   */
  public record Found(
      Particles particles,
      List<OrderFrame> frames,
      Table cells,
      Table zones,
      Map<String, BufferedImage> pictures) {}

  private final VoronoiRun.Options options;
  private final int order;
  private final boolean viewed;
  private final double radius;

  /** Knows the options that all orders share, and opens the image whose edge the walls may be. */
  private final VoronoiRun plain;

  // Of the movie that is being worked on.
  private CoverWeights weights;

  /**
   * Refuses options that do not go together.
   *
   * @param order the highest
   * @param viewed whether the caller will show the meshes
   */
  public OrderVoronoiRun(VoronoiRun.Options options, int order, boolean viewed, RunLog log) {
    super("voronoi", OrderTables.NAMES, options.common(), log);
    if (options.shapes().labelStack()) {
      throw new BadInputException(
          "--labelstack is not available with --order. Turn it off, and give --meshes true for the"
              + " shapes.");
    }
    this.options = options;
    this.order = order;
    this.viewed = viewed;
    radius = options.radius().orElse(Double.POSITIVE_INFINITY);
    plain = new VoronoiRun(options, log);
    ChosenOptions.of("diameter", !Double.isNaN(options.diameter()))
        .warnUnused(log, "No packing fractions are measured with --order");
  }

  @Override
  Optional<Weighting> weighting() {
    return plain.weighting();
  }

  @Override
  Weighting weightingOf(TrackedMovie tracked) {
    weights =
        order == 1
            ? new CoverWeights(options.weighting(), "", false)
            : CoverWeights.aboveOrderOne(options.weighting(), false, tracked, threads, log);
    return weights.weighting();
  }

  @Override
  void noteInputs(RunOutput output) {
    plain.noteInputs(output);
  }

  @Override
  void prepare() {
    plain.prepare();
  }

  @Override
  ImagePlus imageOf(TrackedMovie tracked) {
    return plain.imageOf(tracked);
  }

  @Override
  Map<String, String> parameters() {
    Map<String, String> parameters = plain.parameters();
    parameters.put("order", String.valueOf(order));
    return parameters;
  }

  @Override
  Outcome<Found> compute(Particles particles, Transcript told) {
    List<ParticleFrame> frames = particles.frames();
    check(particles, frames, told);
    List<OrderFrame> all =
        EachFrame.map(
            frames,
            threads,
            told,
            (frame, own, progress) -> measure(particles, frames, frame, progress));
    OrderSummary account = new OrderSummary(all, order, radius, particles.walls());
    told.tell(account.sentences(), account.warnings());
    TrackLabels labels = new TrackLabels(particles.tracked().tracks());
    List<ResultFile> files = new ArrayList<>();
    Map<String, BufferedImage> pictures = new LinkedHashMap<>();
    if (particles.dimension() == 2) {
      pictures.put("order-cells.png", OrderPictures.cells(all.get(all.size() - 1)));
      pictures.put("zones.png", OrderPictures.zones(all.get(all.size() - 1)));
      pictures.forEach((name, picture) -> files.add(new ResultFile(name, "", PngFile.of(picture))));
    }
    if (options.shapes().meshes()) {
      files.addAll(OrderMeshFiles.of(all, labels));
    }
    Found found =
        new Found(particles, all, OrderTables.cells(all), OrderTables.zones(all, labels), pictures);
    return new Outcome<>(
        found, account::addRows, List.of(found.cells, found.zones, OrderTables.orders(all)), files);
  }

  private void check(Particles particles, List<ParticleFrame> frames, Transcript told) {
    if (radius == 0 && !particles.isWeighted()) {
      throw OptionValues.refusal(
          "radius", "positive, unless the particles are weighted by radii", radius);
    }
    for (ParticleFrame frame : frames) {
      PointCloud cloud = frame.cloud();
      double width = Math.max(BoundingBox.of(cloud.centers()).longest(), cloud.lattice().reach());
      if (Double.isFinite(radius) && width > 0 && radius > WIDEST * width) {
        throw new BadInputException(
            "--radius is over 1,000,000 times as wide as the sample in frame %s. Give a smaller one, or none for whole cells."
                .formatted(frame.frame()));
      }
    }
    if (options.shapes().meshes() && (long) frames.size() * order > MOST_MESHED) {
      throw new BadInputException(
          "--meshes: the frames times the orders exceed the limit of 10,000. Give a lower --order,"
              + " split the movie, or turn the option off.");
    }
    if (options.weighting() == Weighting.TRUE && order > 1) {
      CoverWeights.check(frames, "--order 1", threads, told);
    }
    if (weights.warns()) {
      told.warn(weights.note());
    }
    if (particles.tracked().shapes().isPresent()) {
      told.say("The labels are those of whole cells, but --order takes only their centers.");
    }
  }

  private OrderFrame measure(
      Particles particles, List<ParticleFrame> frames, ParticleFrame frame, Progress progress) {
    int flat = frame.flatAxis();
    Walls walls = particles.walls().turned(flat == 0 ? 1 : 0, flat == 2 ? 1 : 2, flat);
    boolean pictured = particles.dimension() == 2 && frame == frames.get(frames.size() - 1);
    int meshed = options.shapes().meshes() || pictured ? frame.size() : 0;
    if (meshed == 0 && viewed && particles.dimension() == 3) {
      double cells = Double.isFinite(radius) ? VIEWED_CELLS / 10 : VIEWED_CELLS;
      meshed = (int) Math.max(1, cells / Math.pow(order, 3) / Math.sqrt(frames.size()));
    }
    long all = frames.stream().mapToLong(ParticleFrame::size).sum();
    Scope scope = new Scope(order, radius, walls, meshed, (double) all / frame.size());
    try {
      return new OrderFrame(frame, OrderTessellation.upTo(frame.cloud(), scope, threads, progress));
    } catch (TooLargeException cause) {
      throw TilingRefusal.refusal(
          cause,
          "--order %s on %s".formatted(order, Words.count(all, "particle")),
          TilingRefusal.lowerOrder(
              cause, Double.isFinite(radius) ? "a smaller --radius" : "a --radius"),
          log);
    }
  }
}
