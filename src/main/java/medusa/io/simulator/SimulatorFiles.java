package medusa.io.simulator;

import static medusa.io.reading.FolderListing.nameOf;
import static medusa.io.reading.ReadLog.quote;
import static medusa.work.Words.count;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import medusa.io.image.ImageFiles;
import medusa.io.reading.FolderListing;
import medusa.io.reading.Imported;
import medusa.io.reading.InputFiles;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.io.reading.StatedTime;
import medusa.io.reading.StepFrames;
import medusa.io.reading.StepSeries;
import medusa.io.table.StepTables;
import medusa.io.table.TableReader;
import medusa.io.text.DecodedText;
import medusa.io.tracker.TrackerFiles;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.files.FileErrors;

/** Tells the simulators' formats apart and reads them. A result is empty for any other input. */
@Internal
public final class SimulatorFiles {
  private static final int OPENING_LENGTH = 4096;

  private static final Pattern MARKS =
      Pattern.compile(
          "output\\d{8}\\.xml|results\\.viz\\w+|results_from_time_.*|LatticeData|.*\\.dml|model\\.xml\\.(gz|out)");

  private static final Pattern ROOT = Pattern.compile("(?s)(?:<[?!].*?>\\s*+)*+<([\\w.-]+)");

  /** By the root element of their XML. */
  private static final Map<String, String> NOT_READ =
      Map.of(
          "PhysiCell_settings",
              "PhysiCell's settings, which hold no cells. Name the output folder.",
          "CompuCell3D",
              "a model of CompuCell3D, which holds no cells. Name the folder of its LatticeData, or"
                  + " a PIFF file.",
          "MorpheusModel",
              "a model or checkpoint of Morpheus, which Medusa does not read. Add a Logger of"
                  + " cell.center.x, cell.center.y, cell.center.z and cell.type, and name its"
                  + " table.",
          "VTKFile",
              "one of VTK's XML files, which Medusa does not read. If it is from Chaste, name the"
                  + " folder that holds results.viznodes. Otherwise save the cells' centers as a"
                  + " CSV table.");

  private final ReadOptions options;
  private final ReadLog log;
  private final Progress progress;

  public SimulatorFiles(ReadOptions options, ReadLog log, Progress progress) {
    this.options = options;
    this.log = log;
    this.progress = progress;
  }

  /** Whether a file or folder of this name makes its folder the output of one run. */
  public static boolean marksOutput(String name) {
    return MARKS.matcher(name).matches();
  }

  /** Whether the folder holds the lattices or tables of one run's steps. */
  public static boolean holdsSteps(Path folder) {
    ReadLog log = new ReadLog(folder.toString(), "line");
    try {
      List<Path> files = FolderListing.files(folder, log);
      StepTables tables = new StepTables(ReadOptions.DEFAULTS, log, Progress.NONE);
      return lattices(files, log)
          .map(StepSeries::namesSteps)
          .orElseGet(() -> tables.find(files).filter(tables::areSteps).isPresent());
    } catch (BadInputException | IOException | UncheckedIOException e) {
      return false; // Its files are then taken one by one, and each tells what is wrong.
    }
  }

  /**
   * Reads the stream if it is of a simulator's format. Otherwise it is untouched.
   *
   * @param first its first bytes
   */
  public Optional<Imported> readFile(Path file, byte[] first, InputStream in) throws IOException {
    String opening = DecodedText.opening(first);
    String root = rootOf(opening);
    if (ChasteOutput.isPart(nameOf(file), () -> opening) && Files.isRegularFile(file)) {
      return Optional.of(chaste(FolderListing.folderOf(file)));
    } else if (root.equals(PhysiCellSnapshot.ROOT)) {
      warnOfTableOptions();
      log.note("Read one snapshot of PhysiCell. For the whole run, name its folder.");
      return Optional.of(
          new PhysiCellOutput(options, log, progress)
              .read(List.of(PhysiCellSnapshot.read(file, in, log))));
    } else if (root.equals(LatticeDescription.ROOT)) {
      return Optional.of(dumps(FolderListing.folderOf(file), LatticeDescription.read(in, log)));
    } else if (PiffFile.begins(opening) || VtkLattice.begins(opening)) {
      warnOfTableOptions();
      log.note("Read a lattice of CompuCell3D.");
      LatticeDescription description =
          VtkLattice.begins(opening)
              ? LatticeDescription.beside(file, log)
              : LatticeDescription.NONE;
      SiteGrid grid = lattice(opening, in, description, log);
      return Optional.of(compuCell(description, new int[1], step -> grid));
    } else if (NOT_READ.containsKey(root)) {
      throw log.error("this is %s", NOT_READ.get(root));
    } else if (MatMatrix.begins(first)) {
      throw log.error(
          "this is a matrix in MATLAB's version 4, without the names of its rows. If it is from"
              + " PhysiCell, name its folder, or the XML file of the same step.");
    }
    return Optional.empty();
  }

  private static String rootOf(String opening) {
    Matcher root = ROOT.matcher(opening);
    return root.lookingAt() ? root.group(1) : "";
  }

  private static String opening(Path file) {
    try {
      String first = InputFiles.signature(file, OPENING_LENGTH);
      return DecodedText.opening(first.getBytes(StandardCharsets.ISO_8859_1));
    } catch (IOException e) {
      return ""; // A file that is closed to the user does not keep the others from being read.
    }
  }

  /** The output of a run, which may lie in the subfolder that its simulator makes for it. */
  public Optional<Imported> readFolder(Path folder) throws IOException {
    List<Path> runs;
    try (Stream<Path> entries = Files.list(folder)) {
      runs =
          entries
              .filter(entry -> nameOf(entry).matches("LatticeData|output|results_from_time_.*"))
              .filter(Files::isDirectory)
              .sorted()
              .toList();
    }
    if (runs.stream().filter(run -> nameOf(run).startsWith("results")).count() > 1) {
      throw log.error(
          "it holds several parts of a run of Chaste: %s. Name one of them.",
          quote(runs.stream().map(run -> nameOf(run)).toList()));
    }
    for (Path place : Stream.concat(Stream.of(folder), runs.stream()).toList()) {
      Optional<Imported> read = readRun(place);
      if (read.isPresent()) {
        return read;
      }
    }
    return Optional.empty();
  }

  private Optional<Imported> readRun(Path folder) throws IOException {
    List<Path> files = FolderListing.files(folder, log);
    if (files.stream().anyMatch(file -> ChasteOutput.isPart(nameOf(file), () -> opening(file)))) {
      return Optional.of(chaste(folder));
    }
    List<Path> snapshots = files.stream().filter(file -> nameOf(file).endsWith(".xml")).toList();
    if (snapshots.stream().anyMatch(SimulatorFiles::isSnapshot)) {
      warnOfTableOptions();
      return Optional.of(physiCell(snapshots));
    }
    Optional<Path> description = files.stream().filter(LatticeDescription::isNamed).findFirst();
    if (description.isPresent()) {
      return Optional.of(dumps(folder, LatticeDescription.beside(description.get(), log)));
    }
    Optional<StepSeries> lattices = lattices(files, log);
    if (lattices.isPresent()) {
      return Optional.of(series(lattices.get(), LatticeDescription.NONE));
    }
    return morpheus(files);
  }

  private static boolean isSnapshot(Path file) {
    return rootOf(opening(file)).equals(PhysiCellSnapshot.ROOT);
  }

  private Imported physiCell(List<Path> xml) throws IOException {
    // The files initial.xml and final.xml repeat a numbered one, or fall between the intervals.
    List<Path> files =
        StepSeries.among(xml, SimulatorFiles::isSnapshot, "snapshots", log)
            .map(StepSeries::files)
            .orElseGet(() -> xml.stream().filter(SimulatorFiles::isSnapshot).toList());
    List<PhysiCellSnapshot> snapshots = new ArrayList<>();
    for (Path file : files) {
      progress.checkCanceled();
      try (InputStream in = InputFiles.open(file)) {
        snapshots.add(PhysiCellSnapshot.read(file, in, log.about(file.toString(), "line")));
      }
    }
    if (files.stream().anyMatch(file -> nameOf(file).matches("(initial|final)\\.xml"))) {
      Map<Double, PhysiCellSnapshot> byTime = new TreeMap<>();
      snapshots.forEach(snapshot -> byTime.put(snapshot.time(), snapshot));
      snapshots = List.copyOf(byTime.values());
    }
    log.note(
        "Read %s of PhysiCell, from %s to %s.",
        count(snapshots.size(), "snapshot"),
        quote(nameOf(snapshots.get(0).file())),
        quote(nameOf(snapshots.get(snapshots.size() - 1).file())));
    return new PhysiCellOutput(options, log, progress).read(snapshots);
  }

  private Imported chaste(Path folder) throws IOException {
    if (!ChasteOutput.takes(options.columns())) {
      warnOfTableOptions();
    }
    return ChasteOutput.read(folder, options, log, progress);
  }

  private static boolean isLattice(Path file) {
    String opening = opening(file);
    return PiffFile.begins(opening) || VtkLattice.beginsAsGrid(opening);
  }

  private static Optional<StepSeries> lattices(List<Path> files, ReadLog log) {
    return StepSeries.among(files, SimulatorFiles::isLattice, "lattices", log);
  }

  private Imported dumps(Path folder, LatticeDescription description) throws IOException {
    List<Path> files =
        FolderListing.files(folder, log).stream()
            .filter(file -> nameOf(file).endsWith(".vtk"))
            .toList();
    if (files.isEmpty()) {
      throw log.error(
          "the .dml file describes lattices of CompuCell3D, but no .vtk file is beside it. Put them"
              + " there.");
    }
    StepSeries series =
        files.size() == 1
            ? new StepSeries(new double[1], files)
            : lattices(files, log)
                .orElseThrow(
                    () ->
                        log.error(
                            "its .vtk files are no numbered lattices of one run. Name one of"
                                + " them."));
    return series(series, description);
  }

  private Imported series(StepSeries series, LatticeDescription description) {
    warnOfTableOptions();
    log.note("Read CompuCell3D's %s.", series.describe("lattice"));
    if (!series.namesSteps()) {
      log.warn(
          "The numbers in the files' names were taken as steps. If each file is a run of its own,"
              + " name one of them, or give the folder to compare.");
    }
    int[] frames =
        series.files().size() == 1 ? new int[1] : StepFrames.of(series.steps(), "step", log);
    return compuCell(
        description,
        frames,
        step -> {
          Path file = series.files().get(step);
          try (InputStream in = InputFiles.open(file)) {
            return lattice(opening(file), in, description, new ReadLog(file.toString(), "line"));
          } catch (IOException e) {
            throw FileErrors.cannotRead(file, e);
          }
        });
  }

  private SiteGrid lattice(
      String opening, InputStream in, LatticeDescription description, ReadLog own)
      throws IOException {
    return VtkLattice.begins(opening)
        ? VtkLattice.read(in, description.types(), own)
        : PiffFile.read(in, own);
  }

  private Imported compuCell(
      LatticeDescription description, int[] frames, IntFunction<SiteGrid> grids) {
    return new PottsMovie(options, log, progress)
        .read(frames, grids, description.hexagonal(), StatedTime.NONE);
  }

  /** Its plots lie beside its tables, so they do not make the folder one of images. */
  private Optional<Imported> morpheus(List<Path> files) throws IOException {
    List<Path> logs =
        files.stream()
            .filter(file -> nameOf(file).matches(".*\\.(csv|tsv|txt|log|dat)"))
            .filter(
                file ->
                    opening(file).lines().limit(1).anyMatch(line -> line.contains("cell.center.x")))
            .toList();
    if (logs.size() == 1) {
      log.note("Read %s, a log of Morpheus.", quote(nameOf(logs.get(0))));
      try (InputStream in = InputFiles.open(logs.get(0))) {
        return Optional.of(
            TableReader.readText(
                logs.get(0), in, options, log.about(logs.get(0).toString(), "line"), progress));
      }
    }
    StepTables tables = new StepTables(options, log, progress);
    return logs.isEmpty()
        ? Optional.empty()
        : Optional.of(
            tables.read(
                tables
                    .find(logs)
                    .orElseThrow(
                        () ->
                            log.error(
                                "it holds several logs of Morpheus: %s. Name one of them.",
                                quote(logs.stream().map(file -> nameOf(file)).toList())))));
  }

  /** A table for each step. Plots may lie beside those, but a folder of stacks is an image. */
  public Optional<Imported> readTables(Path folder) throws IOException {
    List<Path> files = FolderListing.files(folder, log);
    StepTables tables = new StepTables(options, log, progress);
    if (!ImageFiles.isImage(folder)) {
      return tables.find(files).map(tables::read);
    }
    boolean plots =
        files.stream()
            .filter(file -> !nameOf(file).matches("(?i).*\\.(png|jpe?g|gif)"))
            .noneMatch(file -> Files.isReadable(file) && ImageFiles.isImage(file));
    return plots
        ? tables.findNamed(files).filter(tables::areSteps).map(tables::read)
        : Optional.empty();
  }

  private void warnOfTableOptions() {
    new TrackerFiles(options, log, progress).warnOfTableOptions();
  }
}
