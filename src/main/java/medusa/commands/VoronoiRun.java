package medusa.commands;

import ij.ImagePlus;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import medusa.analysis.comparison.Outcome;
import medusa.commands.SortingInput.Tracked;
import medusa.delaunay.ParticleFrame;
import medusa.io.image.ImageView;
import medusa.io.image.VoxelSize;
import medusa.io.reading.ReadLog;
import medusa.kinetic.Radius;
import medusa.results.Table;
import medusa.results.tables.VoronoiTables;
import medusa.voronoi.Balls;
import medusa.voronoi.VoronoiFrame;
import medusa.work.BadInputException;

/** One run of {@code voronoi}. */
final class VoronoiRun extends PointSetRun {
  private final OptionalDouble radius;
  private final String axes;

  /** Null unless a label image is to go with it. */
  private final Path imageFile;

  private ImagePlus image;

  /** Checks the options, and reads nothing yet. The paths may be null. */
  VoronoiRun(Input input, Given given, Path imageFile, Path folder, Frontend frontend) {
    super("voronoi", VoronoiTables.NAMES, input, reading(input, given), folder, frontend);
    this.imageFile = given.has("labelstack") ? imageFile : null;
    axes = given.text("axes");
    radius = CommonRadius.parse(given, Numbers.AUTO);
    if (folder == null && (given.has("meshes") || given.has("labelstack"))) {
      throw missingFolder();
    }
    if (this.imageFile == null) {
      given.warnUnused(frontend, "No label image is asked for with --labelstack true", "image");
    }
  }

  /** The axes of a table's image are no concern of the table's reader. */
  private static Given reading(Input input, Given given) {
    boolean ofImage = given.has("labelstack") && given.has("image") && !input.isImage();
    return ofImage ? given.without("axes") : given;
  }

  @Override
  boolean takesWeights() {
    return true;
  }

  @Override
  void checkPlace(Path place) {
    super.checkPlace(place);
    Outputs.checkApart("output", place.resolve(CellFiles.IMAGE), "image", imageFile);
  }

  @Override
  void prepare() {
    if (imageFile != null) {
      ReadLog log = new ReadLog("--image " + imageFile, "line");
      image = ImageView.open(imageFile, axes, log).image();
      VoxelSize.of(image, given.readOptions().voxel(), log);
      frontend.tell(log.understood(), log.warnings());
    }
  }

  @Override
  Outcome compute(Particles particles, Transcript told) {
    Tracked tracked = particles.tracked();
    List<Balls> frames = balls(particles);
    frames.forEach(VoronoiRun::checkRadius);
    CellFiles cellFiles =
        new CellFiles(tracked.tracks(), frames, given, image == null ? tracked.source() : image);
    cellFiles.warnings().forEach(told::warn);
    List<VoronoiFrame> measured = VoronoiFrame.measure(frames, threads, told);
    VoronoiAccount account = new VoronoiAccount(measured, radius.isEmpty());
    told.tell(List.of(account.sentence()), account.warnings());
    List<Table> tables = new ArrayList<>(cellFiles.tables(measured));
    tables.add(VoronoiTables.frames(measured));
    return new Outcome(account::addRows, tables, cellFiles.shapes(measured));
  }

  private List<Balls> balls(Particles particles) {
    if (!particles.isWeighted() && radius.orElse(1) == 0) {
      throw Option.refusal(
          "radius", "positive, unless the particles are weighted by radii", given.text("radius"));
    }
    // A rule cannot be 0, so the weighted balls get that radius afterwards.
    List<Balls> frames =
        radius.isEmpty()
            ? byDefault(particles.points(), particles.dimension())
            : particles
                .points()
                .balls(
                    Radius.fixed(Math.max(radius.getAsDouble(), CommonRadius.SMALLEST)),
                    particles.dimension());
    return particles.isWeighted() ? weighted(frames, particles.frames()) : frames;
  }

  private static void checkRadius(Balls balls) {
    if (balls.largestBall() > balls.radiusLimit()) {
      throw new BadInputException(
          "In the slab or channel of frame %s, the limit for a ball's radius is %s, since rounding would spoil the cells of larger ones. Give a smaller --radius, or a larger box."
              .formatted(balls.frame(), Numbers.text(balls.radiusLimit())));
    }
  }

  /** Whole cells where space encloses them, and else balls that follow the spacing. */
  private static List<Balls> byDefault(PointSets points, int dimension) {
    List<Balls> frames = points.balls(Radius.fixed(1), dimension);
    if (!frames.stream().allMatch(Balls::isEnclosed)) {
      frames = points.balls(Radius.followingSpacing(), dimension);
    }
    if (!frames.stream().allMatch(balls -> CommonRadius.isModest(balls.radius()))) {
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
      if (weighted.largestBall() < CommonRadius.SMALLEST) {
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
        "radius", radius.isPresent() ? Numbers.text(radius.getAsDouble()) : Numbers.AUTO);
    parameters.put("dimension", orAuto("dimension"));
    parameters.put("meshes", String.valueOf(given.has("meshes")));
    parameters.put("labelstack", String.valueOf(given.has("labelstack")));
    parameters.put("image", imageFile == null ? "" : imageFile.toString());
    return parameters;
  }
}
