package medusa.pipeline.pointset;

import ij.ImagePlus;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import medusa.analysis.comparison.Outcome;
import medusa.delaunay.ParticleFrame;
import medusa.io.image.ImageView;
import medusa.io.image.VoxelSize;
import medusa.io.reading.ReadLog;
import medusa.kinetic.Radius;
import medusa.labels.LabelShapes;
import medusa.pipeline.ChosenOptions;
import medusa.pipeline.OptionValues;
import medusa.pipeline.RunLog;
import medusa.pipeline.Transcript;
import medusa.pipeline.input.PointSets;
import medusa.pipeline.input.TrackedMovie;
import medusa.results.RunFolder;
import medusa.results.RunOutput;
import medusa.results.Table;
import medusa.results.export.CellFiles;
import medusa.results.tables.VoronoiTables;
import medusa.results.tables.WallTables;
import medusa.voronoi.Balls;
import medusa.voronoi.TrackLabels;
import medusa.voronoi.VoronoiFrame;
import medusa.voronoi.WalledPacking;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Workers;

/** The job of {@code voronoi}: the shape of each cell, and its contacts. */
@Internal
public final class VoronoiRun extends PointSetRun<VoronoiRun.Found> {
  private static final double SMALLEST_RADIUS = 1e-50;

  /**
   * What to measure and save.
   *
   * @param radius empty for whole cells or, where they are unbounded, to follow the spacing
   * @param image the one on whose voxels the label image is drawn, or null
   * @param imageAxes the letters of its axes, or empty for its own
   * @param diameter that of all particles, for their packing fractions within walls, or NaN
   */
  public record Options(
      PointSetOptions common,
      Weighting weighting,
      OptionalDouble radius,
      CellFiles.Wanted shapes,
      Path image,
      String imageAxes,
      double diameter) {}

  /** The tables of the cells and of their contacts. */
  public record Found(Table cells, Table contacts) {}

  private final Options options;
  private final OptionalDouble radius;

  /** Null unless a label image or the walls go with it. */
  private final Path imageFile;

  private ImagePlus image;

  /** Refuses options that do not go together. */
  public VoronoiRun(Options options, RunLog log) {
    super("voronoi", VoronoiTables.NAMES, options.common, log);
    this.options = options;
    radius = options.radius;
    imageFile =
        options.shapes.labelStack() || common.container().option().needsImage()
            ? options.image
            : null;
    if (!saves() && options.shapes.any()) {
      throw OptionValues.missing("output", "Give the folder for the results.");
    }
    if (imageFile == null) {
      ChosenOptions.of("image", options.image != null)
          .warnUnused(log, "No label image is asked for with --labelstack true");
    }
  }

  /**
   * Reads the option {@code radius}, which may be 0 since particles may have radii of their own.
   */
  public static OptionalDouble parseRadius(String text) {
    if (!OptionValues.isGiven(text)) {
      return OptionalDouble.empty();
    }
    double radius = OptionValues.finite(text).orElse(-1) + 0.0;
    if (radius < 0) {
      throw OptionValues.refusal("radius", "a positive number, such as 7.5, or auto", text);
    }
    if (radius > 0 && !isModest(radius)) {
      throw OptionValues.refusal("radius", "between 1e-50 and 1e50", text);
    }
    return OptionalDouble.of(radius);
  }

  private static boolean isModest(double length) {
    return length >= SMALLEST_RADIUS && length <= PointSets.LARGEST;
  }

  @Override
  Optional<Weighting> weighting() {
    return Optional.of(options.weighting);
  }

  @Override
  void noteInputs(RunOutput output) {
    output.noteInput("image", imageFile);
  }

  @Override
  void checkPlaces(RunFolder folder) {
    if (imageFile != null) {
      folder.checkPlace(CellFiles.IMAGE);
    }
  }

  @Override
  void prepare() {
    if (imageFile != null) {
      ReadLog account = new ReadLog("--image " + imageFile, "line");
      image = ImageView.open(imageFile, options.imageAxes, account).image();
      VoxelSize.of(image, common.movie().reading().voxel(), account);
      log.tell(account.understood(), account.warnings());
    }
  }

  @Override
  ImagePlus imageOf(TrackedMovie tracked) {
    return image == null ? tracked.source() : image;
  }

  @Override
  Outcome<Found> compute(Particles particles, Transcript told) {
    TrackedMovie tracked = particles.tracked();
    Optional<LabelShapes> labels = ownShapes(tracked);
    List<Balls> frames =
        labels.map(shapes -> fitted(shapes, particles)).orElseGet(() -> balls(particles));
    frames.forEach(VoronoiRun::checkRadius);
    CellFiles cellFiles =
        new CellFiles(
            tracked.tracks(), frames, options.shapes, imageOf(tracked), tracked.reading().voxel());
    cellFiles.warnings().forEach(told::warn);
    if (labels.isPresent()) {
      return ofLabels(labels.get(), frames, cellFiles, told);
    }
    if (tracked.shapes().isPresent()) {
      told.say(
          "The labels are those of whole cells, but the options ask for balls. For the labels' own"
              + " shapes, leave out --radius, --weighted"
              + (particles.walls().exist() ? ", --walls" : "")
              + " and --dimension.");
    }
    List<VoronoiFrame> measured = VoronoiFrame.measure(frames, threads, told);
    VoronoiSummary account = new VoronoiSummary(measured, radius.isEmpty());
    told.tell(List.of(account.sentence()), account.warnings());
    Consumer<Table.Rows> summary = account::addRows;
    List<Table> tables = new ArrayList<>();
    if (particles.walls().exist()) {
      List<WalledPacking> packings = packings(particles, measured, told);
      tables.addAll(
          VoronoiTables.withinWalls(
              measured, new TrackLabels(tracked.tracks()), packings, threads));
      tables.add(WallTables.contacts(measured, particles.walls()));
      if (!packings.isEmpty()) {
        WallReport report = new WallReport(packings);
        told.tell(report.sentences(), report.warnings());
        tables.add(WallTables.profile(packings));
        summary = summary.andThen(report::addRows);
      }
    } else {
      tables.addAll(cellFiles.tables(measured, threads));
    }
    tables.add(VoronoiTables.frames(measured));
    return new Outcome<>(
        new Found(tables.get(0), tables.get(1)), summary, tables, cellFiles.shapes(measured));
  }

  /** None if the particles' size is not known. */
  private List<WalledPacking> packings(
      Particles particles, List<VoronoiFrame> measured, RunLog user) {
    boolean given = !Double.isNaN(options.diameter);
    boolean usable = particles.points().withBadRadius().isEmpty();
    List<ParticleFrame> sized =
        given || !usable
            ? particles.points().frames(particles.dimension(), false)
            : particles.framesWithRadii();
    if (!given && !sized.stream().allMatch(WallReport::hasSizes)) {
      user.say(
          "The particles' size is not known. For packing fractions, give %s."
              .formatted(
                  particles.points().hasRadii()
                          && usable
                          && !particles.isWeighted()
                          && !particles.hasStatedRadii()
                      ? "--weighted true, which takes them as balls of their sizes"
                      : "--diameter"));
      return List.of();
    }
    if (!given && !particles.hasStatedRadii()) {
      user.say(
          "The packing fractions take the particles as balls of their estimated radii, and are only"
              + " as good as those.");
    }
    return Workers.mapReporting(
        "Measuring the packing fractions",
        measured.size(),
        threads,
        user,
        (frame, own) -> {
          Balls balls = measured.get(frame).balls();
          return new WalledPacking(
              balls,
              Double.isInfinite(balls.radius()) ? measured.get(frame) : null,
              WallReport.spheres(sized.get(frame), options.diameter),
              Math.max(1, threads / measured.size()),
              Workers.silent(own));
        });
  }

  /** Empty unless the input has labels of whole cells, and no option asks for balls. */
  private Optional<LabelShapes> ownShapes(TrackedMovie tracked) {
    return tracked
        .shapes()
        .filter(
            shapes ->
                radius.isEmpty()
                    && !common.container().option().isGiven()
                    && options.weighting == Weighting.AUTO
                    && (common.dimension() == 0 || common.dimension() == shapes.dimension()));
  }

  @Override
  Weighting weightingOf(TrackedMovie tracked) {
    return ownShapes(tracked).isPresent() ? Weighting.FALSE : options.weighting;
  }

  /** Power cells of the labels' sizes, which only the meshes and the label image show. */
  private static List<Balls> fitted(LabelShapes shapes, Particles particles) {
    return particles.points().balls(Radius.fixed(1), particles.dimension()).stream()
        .map(shapes::weighted)
        .toList();
  }

  private Outcome<Found> ofLabels(
      LabelShapes shapes, List<Balls> frames, CellFiles files, Transcript told) {
    List<VoronoiFrame> measured = frames.stream().map(shapes::of).toList();
    LabelSummary account = new LabelSummary(measured, shapes);
    told.tell(account.sentences(), files.warningsBesideLabels());
    List<Table> tables = new ArrayList<>(files.tables(measured, shapes));
    tables.add(VoronoiTables.framesOfLabels(measured));
    List<VoronoiFrame> drawn =
        options.shapes.meshes() ? VoronoiFrame.measure(frames, threads, told) : List.of();
    return new Outcome<>(
        new Found(tables.get(0), tables.get(1)), account::addRows, tables, files.shapes(drawn));
  }

  private List<Balls> balls(Particles particles) {
    if (!particles.isWeighted() && radius.orElse(1) == 0) {
      throw OptionValues.refusal(
          "radius", "positive, unless the particles are weighted by radii", radius.getAsDouble());
    }
    // Radius.fixed takes no 0, so weighted balls get that radius afterwards.
    List<Balls> frames =
        radius.isEmpty()
            ? byDefault(particles)
            : within(particles, Radius.fixed(Math.max(radius.getAsDouble(), SMALLEST_RADIUS)));
    return particles.isWeighted() ? weighted(frames, particles.frames()) : frames;
  }

  private static List<Balls> within(Particles particles, Radius radius) {
    return particles.points().balls(radius, particles.dimension()).stream()
        .map(balls -> balls.within(particles.walls()))
        .toList();
  }

  private static void checkRadius(Balls balls) {
    if (balls.largestBall() > balls.radiusLimit()) {
      throw new BadInputException(
          "In the slab or channel of frame %s, the limit for a ball's radius is %s, since rounding would spoil the cells of larger ones. Give a smaller --radius, or a larger box."
              .formatted(balls.frame(), OptionValues.text(balls.radiusLimit())));
    }
  }

  /** Whole cells where space encloses them, and else balls that follow the spacing. */
  private static List<Balls> byDefault(Particles particles) {
    List<Balls> frames = within(particles, Radius.fixed(1));
    if (!frames.stream().allMatch(Balls::isEnclosed)) {
      frames = within(particles, Radius.followingSpacing());
    }
    if (!frames.stream().allMatch(balls -> isModest(balls.radius()))) {
      throw new BadInputException(
          "The cells' spacing is not between 1e-50 and 1e50. Use another unit, or give --radius.");
    }
    return frames.stream().map(Balls::wholeIfEnclosed).toList();
  }

  private List<Balls> weighted(List<Balls> equal, List<ParticleFrame> withRadii) {
    List<Balls> frames = new ArrayList<>();
    for (Balls balls : equal) {
      double[] own = withRadii.get(frames.size()).cloud().radii();
      Balls weighted = balls.weighted(own, radius.orElse(balls.radius()));
      if (weighted.largestBall() < SMALLEST_RADIUS) {
        throw new BadInputException(
            "All radii in frame %s are 0 or below 1e-50. Give a positive --radius."
                .formatted(balls.frame()));
      }
      frames.add(weighted);
    }
    return frames;
  }

  @Override
  Map<String, String> parameters() {
    Map<String, String> parameters = new LinkedHashMap<>();
    parameters.put(
        "radius", radius.isPresent() ? OptionValues.text(radius.getAsDouble()) : OptionValues.AUTO);
    parameters.put("dimension", common.describeDimension());
    parameters.put("meshes", String.valueOf(options.shapes.meshes()));
    parameters.put("labelstack", String.valueOf(options.shapes.labelStack()));
    parameters.put("image", imageFile == null ? "" : imageFile.toString());
    return parameters;
  }
}
