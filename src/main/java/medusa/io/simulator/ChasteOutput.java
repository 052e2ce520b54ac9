package medusa.io.simulator;

import static medusa.io.reading.ReadLog.quote;
import static medusa.work.Words.count;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import medusa.io.lineage.RenumberingCheck;
import medusa.io.reading.CoordinateScale;
import medusa.io.reading.Imported;
import medusa.io.reading.InputLimits;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.io.reading.StatedTime;
import medusa.io.reading.StepFrames;
import medusa.io.tracker.TypeOption;
import medusa.space.Vector3;
import medusa.tracks.Spot;
import medusa.tracks.StatedBox;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Progress;

/** Reads one of the results folders of Chaste's cell-based simulations. */
final class ChasteOutput {
  /** Where the number of cells never falls, it takes steps this much longer to end a track. */
  private static final double PATIENCE = 3;

  private static final Map<String, String> COLORS =
      Map.of(
          "0",
          "stem or default",
          "1",
          "transit",
          "2",
          "differentiated",
          "3",
          "mutant",
          "4",
          "mutant",
          "5",
          "labeled",
          "6",
          "apoptotic");

  private static final String ADD_IDS = "add a CellIdWriter to the population, and run again";

  private final Path folder;
  private final ReadOptions options;
  private final ReadLog log;
  private final Progress progress;
  private final List<ChasteFrames.Frame> frames = new ArrayList<>();
  private ChasteFrames source;

  private ChasteOutput(Path folder, ReadOptions options, ReadLog log, Progress progress) {
    this.folder = folder;
    this.options = options;
    this.log = log;
    this.progress = progress;
  }

  /** Whether a file is one of Chaste's results. Their lines begin with a time and a tab. */
  static boolean isPart(String name, Supplier<String> opening) {
    return name.matches("results\\.viz[a-z]+")
        || ChasteFiles.holdsRecords(name)
            && opening.get().matches("(?s)[-+.\\de]+\t[^\t\r\n]*+([\r\n].*)?");
  }

  /** Whether this text of {@code --columns} tells the dimension. */
  static boolean takes(String columns) {
    return columns.matches("(?i)z\\s*[:=]\\s*(none|3)");
  }

  static Imported read(Path folder, ReadOptions options, ReadLog log, Progress progress)
      throws IOException {
    ChasteOutput output = new ChasteOutput(folder, options, log, progress);
    output.readFrames();
    return output.finish();
  }

  private void readFrames() throws IOException {
    try (ChasteFiles files = new ChasteFiles(folder, log)) {
      List<String> kinds =
          Stream.concat(ChasteFiles.KINDS.stream(), Stream.of("labels"))
              .filter(kind -> files.has("results.viz" + kind))
              .toList();
      options.names().setFeatures(kinds);
      String usual =
          Stream.of("celltypes", "labels", "prolifcelltypes", "mutationstates")
              .filter(kinds::contains)
              .findFirst()
              .orElse("none");
      String kind = TypeOption.of(options).among(kinds, usual, log);
      int dimension = !takes(options.columns()) ? 0 : options.columns().endsWith("3") ? 3 : 2;
      source =
          new ChasteFrames(files, ChasteSetup.read(folder), "results.viz" + kind, dimension, log);
      long spots = 0;
      for (ChasteFrames.Frame frame = source.next(); frame != null; frame = source.next()) {
        progress.checkCanceled();
        frames.add(frame);
        spots += 1 + frame.size();
        if (spots > InputLimits.SPOTS) {
          throw InputLimits.tooManySpots(log);
        }
      }
      if (spots == frames.size()) {
        throw log.error(
            "Chaste's files here hold no cells. Name the results of a run that has some.");
      }
      log.note("Read Chaste's results in %dD, from %s.", source.dimension(), quote(files.used()));
      describeTypes(kind, kinds);
    }
  }

  private void describeTypes(String kind, List<String> kinds) {
    String legend =
        frames.stream()
            .flatMap(frame -> Stream.of(frame.types()))
            .distinct()
            .sorted()
            .filter(COLORS::containsKey)
            .map(color -> color + " is " + COLORS.get(color))
            .collect(Collectors.joining(", "));
    if (kind.equals("celltypes") && !legend.isEmpty()) {
      log.note("The types are Chaste's colors. Unless the model sets others, %s.", legend);
    }
    if (kinds.size() > 1 && !kind.equals("none")) {
      log.note(
          "The types are from results.viz%s. With --types, they can be from %s.",
          kind, quote(kinds));
    }
    if (source.ghosts() > 0) {
      log.warn(
          "Left out %s of the color 7, which old versions of Chaste give to ghost nodes.",
          count(source.ghosts(), "spot"));
    }
  }

  private Imported finish() throws IOException {
    double[] times = frames.stream().mapToDouble(ChasteFrames.Frame::time).toArray();
    int[] numbers = StepFrames.of(times, "time", log);
    StatedTime time = StepFrames.stated(numbers, times, "h", "Chaste, which counts in hours,");
    boolean named = frames.stream().allMatch(frame -> frame.ids() != null || frame.size() == 0);
    List<long[]> ids = named ? frames.stream().map(ChasteFrames.Frame::ids).toList() : idsByOrder();
    if (source.isPotts()) {
      PottsMovie movie = new PottsMovie(options.withTypes(""), log, progress);
      readDivisions(named, movie.cells());
      return movie.read(numbers, step -> grid(frames.get(step), ids.get(step)), false, time);
    }
    SimulatedCells cells = new SimulatedCells(options, log, progress);
    readDivisions(named, cells);
    cells.spots().describeSizes(source.sizeKind(), false, "the cells'");
    cells.spots().setTime(time);
    for (int step = 0; step < numbers.length; step++) {
      ChasteFrames.Frame frame = frames.get(step);
      for (int cell = 0; cell < frame.size(); cell++) {
        cells.add(
            ids.get(step)[cell],
            numbers[step],
            Vector3.of(frame.places(), cell).toArray(),
            frame.sizes()[cell],
            frame.types()[cell],
            log);
      }
      cells.endFrame();
    }
    CoordinateScale scale = CoordinateScale.of("", options, log);
    Map<Integer, StatedBox> boxes =
        SimulatedCells.boxes(numbers, new double[3], source.periods(), scale.voxel());
    return cells.finish(scale, options, boxes, source.dimension() < 3);
  }

  private List<long[]> idsByOrder() {
    boolean constant = frames.stream().allMatch(frame -> frame.size() == frames.get(0).size());
    boolean falls =
        IntStream.range(1, frames.size())
            .anyMatch(i -> frames.get(i).size() < frames.get(i - 1).size());
    List<long[]> ids = new ArrayList<>();
    ids.add(LongStream.range(0, frames.get(0).size()).toArray());
    long next = frames.get(0).size();
    for (int step = 1; step < frames.size(); step++) {
      progress.checkCanceled();
      long[] earlier = ids.get(step - 1);
      long[] own = earlier;
      if (!constant) {
        int[] sources =
            new RowAlignment(
                    frames.get(step - 1).places(), frames.get(step).places(), source.periods())
                .sources(falls ? 1 : PATIENCE);
        own = new long[sources.length];
        for (int cell = 0; cell < own.length; cell++) {
          own[cell] = sources[cell] < 0 ? next++ : earlier[sources[cell]];
        }
      }
      ids.add(own);
    }
    if (!constant) {
      log.warn(
          "The files hold no ids, and the number of cells changes. So the cells were followed by"
              + " their order and positions, by which %,d came and %,d went. To be sure of the"
              + " tracks, %s.",
          next - frames.get(0).size(), next - frames.get(frames.size() - 1).size(), ADD_IDS);
    } else if (frames.size() > 1) {
      log.note(
          "The files hold no ids. As the number of cells never changes, each is followed by its"
              + " place in the line.");
      checkOrder();
    }
    return ids;
  }

  /** A run on several processors changes the order. */
  private void checkOrder() {
    List<Track> tracks =
        IntStream.range(0, frames.get(0).size())
            .mapToObj(
                cell ->
                    new Track(
                        Integer.toString(cell),
                        "",
                        IntStream.range(0, frames.size())
                            .mapToObj(
                                step -> {
                                  Vector3 place = Vector3.of(frames.get(step).places(), cell);
                                  return new Spot(step, place.x(), place.y(), place.z(), "");
                                })
                            .toList()))
            .toList();
    RenumberingCheck.check(Tracks.of(tracks), "The order of the cells", ADD_IDS, log);
  }

  /** A line holds the time, the place, the age, and the ids of the mother and both daughters. */
  private void readDivisions(boolean named, SimulatedCells cells) throws IOException {
    Path file = folder.resolve("divisions.dat");
    if (named && Files.isRegularFile(file)) {
      try (ChasteRows rows = new ChasteRows(file, log)) {
        int mother = source.dimension() + 1;
        while (rows.nextLine()) {
          for (int daughter = mother + 1;
              rows.size() == mother + 3 && daughter < rows.size();
              daughter++) {
            cells.setMother((long) rows.at(daughter), (long) rows.at(mother));
          }
        }
      }
    }
  }

  private SiteGrid grid(ChasteFrames.Frame frame, long[] ids) {
    double[] nodes = source.nodes();
    if (!ChasteElements.areSites(new int[0][], nodes)) {
      throw log.error(
          "the nodes of its Potts model leave their lattice. Keep each run in a folder of its"
              + " own.");
    }
    int[] size = new int[3];
    IntStream.range(0, nodes.length)
        .forEach(i -> size[i % 3] = Math.max(size[i % 3], (int) nodes[i] + 1));
    SiteGrid grid = new SiteGrid(size, null, log);
    for (int cell = 0; cell < frame.size(); cell++) {
      int label = grid.add(new SiteGrid.Owner(ids[cell], ids[cell], frame.types()[cell]));
      for (int node : frame.sites()[cell]) {
        if (node >= nodes.length / 3) {
          throw log.error(
              "the lattice of its Potts model changes. Keep each run in a folder of its own.");
        }
        grid.labels()[
                (int)
                    (nodes[3 * node]
                        + size[0] * (nodes[3 * node + 1] + size[1] * nodes[3 * node + 2]))] =
            label;
      }
    }
    return grid;
  }
}
