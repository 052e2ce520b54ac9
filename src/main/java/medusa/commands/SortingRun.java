package medusa.commands;

import ij.ImagePlus;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import medusa.commands.SortingInput.Tracked;
import medusa.io.Imported.Specimen;
import medusa.io.ReadLog;
import medusa.io.StagedFiles;
import medusa.io.results.CentersTable;
import medusa.io.results.ResultFolder;
import medusa.io.results.SafeNames;
import medusa.io.results.SortingTables;
import medusa.io.results.SortingTables.SpecimenTimeline;
import medusa.io.results.Table;
import medusa.sorting.SortingAnalysis;
import medusa.sorting.SortingResult;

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
    } else if (!frontend.hasWindows()) {
      throw MedusaCommand.missing("output", "Give the folder for the tables.");
    }
  }

  private void checkPlaces(Path place, List<String> tables) {
    if (place == null) {
      return;
    }
    Outputs.checkFolder("output", place);
    for (String name : tables) {
      Path file = ResultFolder.file(place, name);
      Outputs.checkApart("output", file, "input", input.file());
      Outputs.checkFile("output", file);
    }
  }

  /** The viewer shows the volume or, if that is null, the stack that the cells are found in. */
  void run(boolean viewing, ImagePlus volume) {
    cells.open();
    if (!cells.specimens().isEmpty()) {
      runEach(cells.specimens());
      if (viewing) {
        frontend.say("The 3D Viewer shows one movie. For a specimen, analyze its tracks.csv.");
      }
      return;
    }
    checkPlaces(folder, cells.detects() ? List.of(CentersTable.NAME) : List.of());
    Tracked tracked = cells.tracked();
    SortingResult result = analyze(tracked, frontend);
    List<Table> tables = tables(tracked, result, Map.of(), frontend);
    if (folder != null) {
      List<String> earlier = SortingTables.writtenBefore(folder, input.file());
      ResultFolder.write(folder, tables, earlier, options.threads(), frontend);
    }
    result.findings().forEach(frontend::say);
    finish(tables);
    if (viewing) {
      ImagePlus image = volume == null ? cells.image() : volume;
      SortingView.show(input.name(), result, image, cells.voxelOf(image), frontend);
    }
  }

  private SortingResult analyze(Tracked tracked, Frontend own) {
    options.checkAgainst(tracked.tracks());
    SortingResult result =
        SortingAnalysis.run(tracked.tracks(), options.radius(), options.threads(), own);
    result.warnings().forEach(own::warn);
    return result;
  }

  private List<Table> tables(
      Tracked tracked, SortingResult result, Map<String, String> more, Frontend own) {
    Map<String, String> parameters = new LinkedHashMap<>(tracked.settings());
    parameters.putAll(more);
    parameters.putAll(options.described());
    return SortingTables.of(
        parameters, cells.centers(), tracked.tracks(), result, options.times(), own);
  }

  private void runEach(List<Specimen> specimens) {
    List<String> names = SafeNames.of(specimens.stream().map(Specimen::name).toList());
    checkPlaces(folder, List.of(SortingTables.SPECIMENS));
    names.forEach(name -> checkPlaces(subfolder(name), SortingTables.NAMES));
    Map<String, String> parameters = cells.settings(specimens.get(0).tracks());
    parameters.putAll(options.described());
    List<SpecimenTimeline> timelines = new ArrayList<>();
    List<Path> stale = new ArrayList<>();
    List<Table> overview;
    try (StagedFiles files = new StagedFiles()) {
      for (Specimen specimen : specimens) {
        String name = names.get(timelines.size());
        timelines.add(
            SpecimenFrontend.run(
                specimen.name(), frontend, own -> runOne(specimen, name, files, stale, own)));
      }
      overview = SortingTables.overview(parameters, timelines);
      stage(folder, overview, files, stale);
      frontend.checkCanceled();
      files.commit();
    }
    stale.forEach(ResultFolder::remove);
    warnOfOtherSpecimens(names);
    finish(overview);
  }

  private SpecimenTimeline runOne(
      Specimen specimen, String name, StagedFiles files, List<Path> stale, Frontend own) {
    Tracked tracked = cells.tracked(specimen.tracks(), own);
    SortingResult result = analyze(tracked, own);
    List<Table> tables = tables(tracked, result, Map.of("specimen", specimen.name()), own);
    stage(subfolder(name), tables, files, stale);
    result.findings().forEach(own::say);
    return new SpecimenTimeline(specimen.name(), name, result.timeline());
  }

  private Path subfolder(String name) {
    return folder == null ? null : folder.resolve(name);
  }

  private void stage(Path place, List<Table> tables, StagedFiles files, List<Path> stale) {
    if (place != null) {
      List<String> earlier = SortingTables.writtenBefore(place, input.file());
      stale.addAll(ResultFolder.stale(place, tables, earlier));
      ResultFolder.stage(files, place, tables, options.threads(), frontend);
    }
  }

  /** They are left alone, since the user may have added to them. */
  private void warnOfOtherSpecimens(List<String> names) {
    String[] entries = folder == null ? null : folder.toFile().list();
    List<String> others = new ArrayList<>(entries == null ? List.of() : List.of(entries));
    others.removeAll(Set.copyOf(names));
    others.removeIf(
        name -> !Files.exists(ResultFolder.file(subfolder(name), SortingTables.SUMMARY)));
    if (!others.isEmpty()) {
      others.sort(null);
      frontend.warn("These folders hold the results of other runs: " + ReadLog.quote(others) + ".");
    }
  }

  private void finish(List<Table> tables) {
    if (folder != null) {
      frontend.say("The tables are in " + folder + ".");
    }
    frontend.show(tables);
  }
}
