package medusa.commands;

import ij.ImagePlus;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import medusa.io.reading.Imported.Specimen;
import medusa.io.reading.ReadLog;
import medusa.results.ResultFile;
import medusa.results.RunFolder;
import medusa.results.SafeNames;
import medusa.results.Summary;
import medusa.results.Table;
import medusa.results.saved.SavedAnalysis;
import medusa.results.tables.CentersTable;
import medusa.results.tables.SortingTables;
import medusa.results.tables.SortingTables.SpecimenTimeline;
import medusa.work.files.StagedFiles;

/** One run of {@code sorting}, on one movie or on each specimen of a table. */
final class SortingRun {
  private final Input input;
  private final SortingOptions options;
  private final SortingInput cells;
  private final Frontend frontend;

  /** Null if the tables are only shown. */
  private final Path folder;

  /** Checks the options and the folder, and reads nothing yet. */
  SortingRun(Input input, Given given, Path folder, Frontend frontend) {
    this.input = input;
    this.folder = folder;
    this.frontend = frontend;
    options = SortingOptions.parse(given, frontend);
    cells = new SortingInput(input, given, frontend);
    if (folder != null) {
      checkPlaces(folder, SortingTables.NAMES);
    } else if (!frontend.keepsResults()) {
      throw MedusaCommand.missing("output", "Give the folder for the tables.");
    } else {
      given.warnUnused(frontend, "No folder is given", "meshes", "labelstack");
    }
  }

  private void checkPlaces(Path place, List<String> tables) {
    if (place != null) {
      checkPlaces(place, tables, input.file());
    }
  }

  /** These tables can be written there, and none would replace the input, which may be null. */
  static void checkPlaces(Path place, List<String> tables, Path input) {
    Outputs.checkFolder("output", place);
    for (String name : tables) {
      Path file = place.resolve(name + ".csv");
      Outputs.checkApart("output", file, "input", input);
      Outputs.checkFile("output", file);
    }
  }

  /**
   * Analyzes, saves and shows.
   *
   * @param volume what the cells are shown with or, if null, the stack that the cells are found in
   */
  void run(boolean viewing, boolean fromDialog, ImagePlus volume) {
    cells.open();
    if (!cells.specimens().isEmpty()) {
      runEach(cells.specimens());
      if (viewing) {
        frontend.say("The 3D Viewer shows one movie. For a specimen, analyze its tracks.csv.");
      }
      return;
    }
    checkPlaces(folder, cells.detects() ? List.of(CentersTable.NAME) : List.of());
    SortingInput.Tracked tracked = cells.tracked();
    Analysis analysis = new Analysis(tracked, options, Map.of(), frontend);
    if (folder != null) {
      analysis.noteWindows(input.window(), volume);
      analysis.save(folder, input.file());
    }
    analysis.tell();
    analysis.report().ifPresent(page -> frontend.say("The report is " + page + "."));
    tellFolder();
    if (frontend.isImageJ()) {
      List<Table> tables = analysis.shown();
      tables.forEach(frontend::give);
      frontend.give("tracks", tracked.tracks());
      frontend.give("findings", analysis.result().sentences());
      analysis.report().ifPresent(page -> frontend.give("page", page.toFile()));
      ImagePlus image = volume == null ? cells.image() : volume;
      SavedAnalysis recap =
          SavedAnalysis.of(new File(input.name()).getName(), tracked.tracks(), analysis.result());
      Path report = analysis.report().orElse(null);
      new SortingView(recap, folder, report, tables, image, cells.voxelOf(image))
          .show(viewing, fromDialog, frontend);
    }
  }

  private void runEach(List<Specimen> specimens) {
    List<String> names = SafeNames.of(specimens.stream().map(Specimen::name).toList());
    checkPlaces(folder, List.of(SortingTables.SPECIMENS));
    names.forEach(name -> checkPlaces(subfolder(name), SortingTables.NAMES));
    Map<String, String> parameters = cells.settings(specimens.get(0).tracks());
    parameters.putAll(options.described());
    Table summary = SortingTables.summary(parameters, specimens.size());
    List<SpecimenTimeline> timelines = new ArrayList<>();
    Table overview = SortingTables.specimens(timelines);
    try (StagedFiles files = new StagedFiles()) {
      for (Specimen specimen : specimens) {
        String name = names.get(timelines.size());
        timelines.add(
            SpecimenFrontend.run(
                specimen.name(), frontend, own -> runOne(specimen, name, files, own)));
      }
      if (folder != null) {
        RunFolder above = new RunFolder(folder, input.file(), List.of(SortingTables.SPECIMENS));
        above.stage(files, summary, List.of(ResultFile.of(overview)), 1, frontend);
        above.warnings().forEach(frontend::warn);
      }
      frontend.checkCanceled();
      files.commit();
    }
    warnOfOtherSpecimens(names);
    tellFolder();
    frontend.give(summary);
    frontend.give("timeline", overview);
    frontend.show(List.of(summary, overview));
  }

  private SpecimenTimeline runOne(Specimen specimen, String name, StagedFiles files, Frontend own) {
    Analysis analysis =
        new Analysis(
            cells.tracked(specimen.tracks(), own),
            options,
            Map.of(Summary.SPECIMEN, specimen.name()),
            own);
    if (folder != null) {
      analysis.stage(files, subfolder(name), input.file());
    }
    analysis.tell();
    return new SpecimenTimeline(specimen.name(), name, analysis.result().timeline());
  }

  private Path subfolder(String name) {
    return folder == null ? null : folder.resolve(name);
  }

  /** They are left alone, since the user may have added to them. */
  private void warnOfOtherSpecimens(List<String> names) {
    String[] entries = folder == null ? null : folder.toFile().list();
    List<String> others = new ArrayList<>(entries == null ? List.of() : List.of(entries));
    others.removeAll(Set.copyOf(names));
    others.removeIf(name -> !Files.exists(subfolder(name).resolve(Summary.FILE)));
    if (!others.isEmpty()) {
      others.sort(null);
      frontend.warn("These folders hold the results of other runs: " + ReadLog.quote(others) + ".");
    }
  }

  private void tellFolder() {
    if (folder != null) {
      frontend.say("The tables are in " + folder + ".");
    } else {
      frontend.say("For the report and all tables, give --output a folder.");
    }
  }
}
