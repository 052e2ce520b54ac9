package medusa.commands;

import ij.ImagePlus;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import medusa.commands.SortingInput.Tracked;
import medusa.io.ReadLog;
import medusa.io.image.ImageView;
import medusa.io.image.VoxelSize;
import medusa.io.results.Table;
import medusa.io.results.VoronoiTables;
import medusa.kinetic.Radius;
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
    radius = SortingOptions.parseRadius(given.texts().get("radius"));
    if (!isModest(radius.orElse(1))) {
      throw Option.refusal("radius", "between 1e-50 and 1e50", given.text("radius"));
    }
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

  private static boolean isModest(double length) {
    return length >= 1e-50 && length <= PointSets.LARGEST;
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
    Radius rule =
        radius.isPresent() ? Radius.fixed(radius.getAsDouble()) : Radius.followingSpacing();
    List<Balls> frames = particles.points().balls(rule, particles.dimension());
    if (!frames.stream().allMatch(balls -> isModest(balls.radius()))) {
      throw new BadInputException(
          "The cells' spacing is not between 1e-50 and 1e50. Use another unit, or give --radius.");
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
