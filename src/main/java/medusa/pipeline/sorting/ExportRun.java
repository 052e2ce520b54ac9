package medusa.pipeline.sorting;

import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import medusa.analysis.tissue.ModelChoice;
import medusa.analysis.tissue.ModelKind;
import medusa.io.particles.ParticleSteps;
import medusa.io.reading.ReadOptions;
import medusa.pipeline.ChosenOptions;
import medusa.pipeline.OptionValues;
import medusa.pipeline.RunLog;
import medusa.pipeline.input.BoxOption;
import medusa.pipeline.input.FrameLattices;
import medusa.pipeline.input.Input;
import medusa.pipeline.input.InputOptions;
import medusa.results.MedusaMarks;
import medusa.results.ResultFile;
import medusa.results.RunFolder;
import medusa.results.RunOutput;
import medusa.results.Summary;
import medusa.results.Table;
import medusa.results.export.BarFiles;
import medusa.results.export.MedusaTable;
import medusa.results.export.MeshLegend;
import medusa.results.export.MovieShapes;
import medusa.results.export.ResourceBudget;
import medusa.results.export.SolidFiles;
import medusa.results.saved.SavedResults;
import medusa.results.tables.BoxesTable;
import medusa.spacetime.ComplexReplay;
import medusa.spacetime.solid.MedusaSolid;
import medusa.spacetime.solid.Slab;
import medusa.voronoi.Balls;
import medusa.voronoi.Mesh;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Version;
import medusa.work.Words;
import medusa.work.files.FileErrors;

/** The job of {@code export}. It makes all its checks before the long computations. */
@Internal
public final class ExportRun {
  public static final int MOST_STEPS = 20;

  private static final String NAME = "export";

  /** The least that computing a medusa takes in bytes, for each of its simplices. */
  private static final double MEDUSA_BYTES = 40;

  /** What can be exported. Each has the switch of its name. */
  public enum Part {
    LIFETIMES,
    BARS,
    MESHES,
    VTK,
    SOLID;

    String option() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * What to export. The model, the reading and the box are for tracks, and not for saved results.
   *
   * @param steps of the time series, from one frame to the next
   * @param slab null for the usual one
   * @param folder null for one within the saved results
   */
  public record Options(
      Input input,
      ModelChoice model,
      ReadOptions reading,
      BoxOption box,
      Set<Part> parts,
      int steps,
      Slab slab,
      int threads,
      Path folder) {
    public Options {
      if (parts.isEmpty()) {
        throw new BadInputException(
            Stream.of(Part.values())
                .map(Part::option)
                .collect(
                    Collectors.joining(
                        ", --", "There is nothing to export. Leave one of --", " on.")));
      }
    }
  }

  private final Options options;
  private final Input input;
  private final RunLog log;
  private final Path folder;
  private final List<ResultFile> files = new ArrayList<>();
  private final List<String> accounts = new ArrayList<>();
  private int threads;
  private String usedSlab = "";

  private ExportRun(Options options, RunLog log) {
    this.options = options;
    this.log = log;
    input = options.input;
    threads = options.threads;
    if (!wants(Part.VTK)) {
      ChosenOptions.of("steps", options.steps != 1).warnUnused(log, "No time series is asked for");
    }
    if (!wants(Part.SOLID)) {
      warnOfSlab("No solid is asked for");
    }
    folder = place(options.folder);
  }

  /** Gives the folder that holds the files. */
  public static Path run(Options options, RunLog log) {
    try (RunOutput output = new RunOutput()) {
      ExportRun run = new ExportRun(options, log);
      run.export(output);
      return run.folder;
    }
  }

  private boolean wants(Part part) {
    return options.parts.contains(part);
  }

  private void warnOfSlab(String reason) {
    ChosenOptions.of("slab", options.slab != null).warnUnused(log, reason);
  }

  private static boolean isExport(Summary summary) {
    return summary.text(Summary.COMMAND).equals(NAME);
  }

  private static boolean hasUsersSummary(Path folder) {
    return Files.exists(folder.resolve(Summary.FILE)) && !MedusaMarks.isOnSummaryIn(folder);
  }

  /** A folder of results keeps its own summary, so the export goes below it. */
  private Path place(Path output) {
    if (output != null) {
      return SavedResults.isAt(output)
              && Files.isDirectory(output)
              && !hasUsersSummary(output)
              && !isExport(Summary.find(output))
          ? output.resolve(NAME)
          : output;
    }
    Path results = input.file();
    if (Files.exists(results) && !SavedResults.isAt(results) || ParticleSteps.isPattern(results)) {
      throw OptionValues.missing("output", "Give the folder for the files.");
    }
    return Files.isRegularFile(results) ? results.resolveSibling(NAME) : results.resolve(NAME);
  }

  private void export(RunOutput output) {
    input.noteIn(output);
    options.box.noteIn(output);
    // The folder may lie within the input, which claiming it would then create.
    if (!Files.exists(input.file()) && !ParticleSteps.isPattern(input.file())) {
      throw FileErrors.cannotRead(input.file(), new NoSuchFileException(input.name()));
    }
    RunFolder run = output.claimFolder(folder, List.of());
    run.requireEarlier(ExportRun::isExport);
    ExportInput movie = new ExportInput(options, log);
    ResourceBudget room = ResourceBudget.in(folder, log.memoryRemedy());
    MeshLegend legend = new MeshLegend(movie.replay().tracks());
    if (wants(Part.LIFETIMES) && movie.savedSize() > 0) {
      room.checkMemory("lifetimes", MEDUSA_BYTES * movie.savedSize());
      claimTable((long) movie.savedSize(), movie, room);
    }
    if (wants(Part.MESHES) || wants(Part.VTK)) {
      addShapes(new MovieShapes(movie.replay(), legend, options.steps), run, room);
      movie.otherShapes().ifPresent(accounts::add);
    }
    if (wants(Part.SOLID)) {
      addSolid(movie.replay(), legend, room);
    }
    if (!files.isEmpty()) {
      files.addAll(legend.files());
    }
    if (wants(Part.LIFETIMES)) {
      long size = movie.medusa().size();
      claimTable(size, movie, room);
      // The longest to write, so the other threads do the rest meanwhile.
      files.add(0, MedusaTable.of(movie.medusa()));
      accounts.add("medusa.csv holds the medusa's " + Words.count(size, "cell") + ".");
    }
    if (wants(Part.BARS)) {
      files.addAll(BarFiles.of(movie.barcodes()));
      accounts.add("The folder bars holds a file for GUDHI for all cells, and one for each type.");
    }
    if (movie.replay().tracks().boxes().changes()) {
      files.add(ResultFile.of(BoxesTable.of(movie.replay().tracks())));
    }
    run.stage(summary(movie.replay()), files, threads, log);
    output.commit(log);
    log.tell(accounts, run.warnings());

    log.say("The export is in " + folder + ".");
  }

  private static void claimTable(long size, ExportInput movie, ResourceBudget room) {
    room.claimDisk("lifetimes", MedusaTable.bytes(size, movie.replay().tracks()));
  }

  private void addShapes(MovieShapes shapes, RunFolder run, ResourceBudget room) {
    if (wants(Part.MESHES)) {
      files.addAll(shapes.ply());
      accounts.add("The folder meshes holds the cells of each frame as PLY.");
    }
    if (wants(Part.VTK)) {
      files.addAll(shapes.vtk(run::place));
      accounts.add("In ParaView, open cells.pvd, complex.pvd or centers.pvd.");
    }
    MovieShapes.Size size = shapes.size(log);
    room.checkMemory(wants(Part.VTK) ? "vtk" : "meshes", size.memory());
    threads = room.threads(threads, size.memory());
    if (wants(Part.MESHES)) {
      room.claimDisk("meshes", size.plyBytes());
    }
    if (wants(Part.VTK)) {
      room.claimDisk("vtk", size.vtkBytes());
    }
  }

  /**
   * Many movies have no solid. That stops the export only if the user asked for it in particular.
   */
  private void addSolid(ComplexReplay replay, MeshLegend legend, ResourceBudget room) {
    boolean flat = replay.flatAxis() != Balls.IN_SPACE;
    if (flat) {
      warnOfSlab("A flat movie is taken whole");
    }
    Slab used = options.slab == null || flat ? Slab.usual(replay) : options.slab;
    Map<String, Mesh> meshes;
    try {
      meshes = MedusaSolid.of(replay, used, log).meshes();
    } catch (BadInputException none) {
      if (options.slab != null || options.parts.size() == 1) {
        throw none;
      }
      log.warn("The solid is left out. " + none.getMessage());
      return;
    }
    room.claimDisk("solid", SolidFiles.bytes(meshes));
    files.addAll(SolidFiles.of(meshes, legend));
    usedSlab = flat ? "" : used.axisName() + "," + OptionValues.text(used.from(), used.to());
    accounts.add(
        "solid.ply and solid.vtp hold the medusa%s, with time in place of %s."
            .formatted(flat ? "" : " of " + used.inWords(), used.axisName()));
  }

  private Table summary(ComplexReplay replay) {
    Map<String, String> rows = new LinkedHashMap<>();
    rows.put("version", Version.current());
    rows.put(Summary.COMMAND, NAME);
    rows.put("input", input.name());
    rows.put("unit", replay.tracks().unit());
    rows.put("radius", replay.radius().toString());
    rows.put("voxel", InputOptions.describeVoxel(options.reading));
    rows.put("types", OptionValues.orAuto(options.reading.typeColumn()));
    rows.putAll(options.box.described());
    rows.putAll(FrameLattices.described(replay.lattice()));
    for (Part part : Part.values()) {
      rows.put(part.option(), String.valueOf(wants(part)));
    }
    rows.put("steps", String.valueOf(options.steps));
    rows.put("slab", usedSlab);
    rows.put(ModelKind.BALLS, replay.radius().isWeighted() ? "weighted" : "equal");
    rows.putAll(Summary.described(replay.tracks().time()));
    return Summary.table(rows, others -> {});
  }
}
