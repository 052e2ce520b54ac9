package medusa.commands;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import medusa.imagej.viewer.ViewOptions;
import medusa.results.ResultFile;
import medusa.results.RunFolder;
import medusa.results.Summary;
import medusa.results.Table;
import medusa.results.export.BarFiles;
import medusa.results.export.MedusaTable;
import medusa.results.export.MeshLegend;
import medusa.results.export.MovieShapes;
import medusa.results.export.ResourceBudget;
import medusa.results.export.SolidFiles;
import medusa.results.saved.SavedResults;
import medusa.spacetime.ComplexReplay;
import medusa.spacetime.solid.MedusaSolid;
import medusa.spacetime.solid.Slab;
import medusa.voronoi.Balls;
import medusa.voronoi.Mesh;
import medusa.work.BadInputException;
import medusa.work.Version;
import medusa.work.Words;

/** One run of {@code export}. Whatever can be refused is, before the long computations. */
final class ExportRun {
  private static final String COMMAND = "command";
  private static final String NAME = "export";
  private static final List<String> PARTS = List.of("lifetimes", "bars", "meshes", "vtk", "solid");
  private static final int MOST_STEPS = 20;

  /** The least that computing a medusa takes for each of its cells. */
  private static final double MEDUSA_BYTES = 40;

  private final Input input;
  private final Given given;
  private final Frontend frontend;
  private final Path folder;
  private final int steps;

  /** Null for the usual one. */
  private final Slab slab;

  private final List<ResultFile> files = new ArrayList<>();
  private final List<String> accounts = new ArrayList<>();
  private int threads;
  private String usedSlab = "";

  /** Checks the options and the folder, which may be null, and reads nothing yet. */
  ExportRun(Input input, Given given, Path output, Frontend frontend) {
    this.input = input;
    this.given = given;
    this.frontend = frontend;
    threads = given.threads(frontend.defaultThreads());
    steps =
        given.has("steps") ? (int) Numbers.whole("steps", given.text("steps"), 1, MOST_STEPS) : 1;
    if (PARTS.stream().noneMatch(this::wants)) {
      throw new BadInputException(
          "There is nothing to export. Leave one of --" + String.join(", --", PARTS) + " on.");
    }
    if (!wants("vtk")) {
      given.warnUnused(frontend, "No time series is asked for", "steps");
    }
    slab = ViewOptions.parseSlab(given.text("slab"));
    if (!wants("solid")) {
      given.warnUnused(frontend, "No solid is asked for", "slab");
    }
    folder = place(output);
    Outputs.checkFolder("output", folder);
    Outputs.checkApart("output", folder.resolve(Summary.FILE), "input", input.file());
    Outputs.checkFile("output", folder.resolve(Summary.FILE));
    if (Files.exists(folder.resolve(Summary.FILE)) && !isExport(folder)) {
      throw new BadInputException(
          "--output: %s holds a %s that is no export's, and would be lost. Choose another folder."
              .formatted(folder, Summary.FILE));
    }
  }

  /** Each part is on unless it is given. */
  private boolean wants(String part) {
    return !given.has(part);
  }

  private static boolean isExport(Path folder) {
    return Summary.find(folder).text(COMMAND).equals(NAME);
  }

  /** A folder of results keeps its own summary, so the export goes below it. */
  private Path place(Path output) {
    if (output != null) {
      return SavedResults.isAt(output) && Files.isDirectory(output) && !isExport(output)
          ? output.resolve(NAME)
          : output;
    }
    Path results = input.file();
    if (Files.exists(results) && !SavedResults.isAt(results)) {
      throw MedusaCommand.missing("output", "Give the folder for the files.");
    }
    return Files.isRegularFile(results) ? results.resolveSibling(NAME) : results.resolve(NAME);
  }

  void run() {
    ExportInput movie = new ExportInput(input, given, threads, frontend);
    ResourceBudget room = ResourceBudget.in(folder, frontend.memoryRemedy());
    RunFolder run = new RunFolder(folder, input.file(), List.of());
    MeshLegend legend = new MeshLegend(movie.replay().tracks());
    if (wants("lifetimes") && movie.savedSize() > 0) {
      room.checkMemory("lifetimes", MEDUSA_BYTES * movie.savedSize());
      claimTable((long) movie.savedSize(), movie, room);
    }
    if (wants("meshes") || wants("vtk")) {
      addShapes(new MovieShapes(movie.replay(), legend, steps), run, room);
    }
    if (wants("solid")) {
      addSolid(movie.replay(), legend, room);
    }
    if (!files.isEmpty()) {
      files.addAll(legend.files());
    }
    if (wants("lifetimes")) {
      long size = movie.medusa().size();
      claimTable(size, movie, room);
      // The longest to write, so the other threads do the rest meanwhile.
      files.add(0, MedusaTable.of(movie.medusa()));
      accounts.add("medusa.csv holds the medusa's " + Words.count(size, "cell") + ".");
    }
    if (wants("bars")) {
      files.addAll(BarFiles.of(movie.barcodes()));
      accounts.add("The folder bars holds a file for GUDHI for all cells, and one for each type.");
    }
    run.write(summary(movie.replay()), files, threads, frontend);
    frontend.tell(accounts, run.warnings());
    frontend.give("folder", folder.toFile());
    frontend.say("The export is in " + folder + ".");
  }

  private static void claimTable(long size, ExportInput movie, ResourceBudget room) {
    room.claimDisk("lifetimes", MedusaTable.bytes(size, movie.replay().tracks()));
  }

  private void addShapes(MovieShapes shapes, RunFolder run, ResourceBudget room) {
    if (wants("meshes")) {
      files.addAll(shapes.ply());
      accounts.add("The folder meshes holds the cells of each frame as PLY.");
    }
    if (wants("vtk")) {
      files.addAll(shapes.vtk(run::place));
      accounts.add("In ParaView, open cells.pvd, complex.pvd or centers.pvd.");
    }
    MovieShapes.Size size = shapes.size(frontend);
    room.checkMemory(wants("vtk") ? "vtk" : "meshes", size.memory());
    threads = room.threads(threads, size.memory());
    if (wants("meshes")) {
      room.claimDisk("meshes", size.plyBytes());
    }
    if (wants("vtk")) {
      room.claimDisk("vtk", size.vtkBytes());
    }
  }

  /**
   * Many movies have none, which stops the export only if the solid was asked for in particular.
   */
  private void addSolid(ComplexReplay replay, MeshLegend legend, ResourceBudget room) {
    boolean flat = replay.flatAxis() != Balls.IN_SPACE;
    if (flat) {
      given.warnUnused(frontend, "A flat movie is taken whole", "slab");
    }
    Slab used = slab == null || flat ? Slab.usual(replay) : slab;
    Map<String, Mesh> meshes;
    try {
      meshes = MedusaSolid.of(replay, used, frontend).meshes();
    } catch (BadInputException none) {
      if (slab != null || PARTS.stream().filter(this::wants).count() == 1) {
        throw none;
      }
      frontend.warn("The solid is left out. " + none.getMessage());
      return;
    }
    room.claimDisk("solid", SolidFiles.bytes(meshes));
    files.addAll(SolidFiles.of(meshes, legend));
    usedSlab = flat ? "" : used.axisName() + "," + Numbers.text(used.from(), used.to());
    accounts.add(
        "solid.ply and solid.vtp hold the medusa%s, with time in place of %s."
            .formatted(flat ? "" : " of " + used.inWords(), used.axisName()));
  }

  private Table summary(ComplexReplay replay) {
    Map<String, String> rows = new LinkedHashMap<>();
    rows.put("version", Version.current());
    rows.put(COMMAND, NAME);
    rows.put("input", input.name());
    rows.put("unit", replay.tracks().unit());
    rows.put("radius", replay.radius().toString());
    List.of("voxel", "types", "box", "periodic")
        .forEach(name -> rows.put(name, given.has(name) ? given.text(name) : Numbers.AUTO));
    rows.putAll(Spaces.described(replay.lattice()));
    PARTS.forEach(part -> rows.put(part, String.valueOf(wants(part))));
    rows.put("steps", String.valueOf(steps));
    rows.put("slab", usedSlab);
    return Summary.table(rows, others -> {});
  }
}
