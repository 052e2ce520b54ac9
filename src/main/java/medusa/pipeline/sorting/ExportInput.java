package medusa.pipeline.sorting;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import medusa.analysis.sorting.SortingResult;
import medusa.analysis.tissue.CellModel;
import medusa.analysis.tissue.ModelKind;
import medusa.io.reading.Imported;
import medusa.io.reading.ReadOptions;
import medusa.io.text.Decimals;
import medusa.persistence.Bar;
import medusa.pipeline.ChosenOptions;
import medusa.pipeline.OptionValues;
import medusa.pipeline.RunLog;
import medusa.pipeline.input.BoxOption;
import medusa.pipeline.input.Input;
import medusa.results.saved.SavedResults;
import medusa.spacetime.ComplexReplay;
import medusa.spacetime.Medusa;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;

/** The movie that is exported: saved results, or tracks at a radius. */
final class ExportInput {
  private final RunLog log;
  private final int threads;
  private final ComplexReplay replay;

  /** Null for tracks. */
  private final SavedResults saved;

  /** Null until it is needed. */
  private Medusa medusa;

  /** Reads the input, and computes nothing yet. */
  ExportInput(ExportRun.Options options, RunLog log) {
    this.log = log;
    threads = options.threads();
    Input input = options.input();
    if (SavedResults.isAt(input.file())) {
      saved = SavedResults.open(input.file(), log);
      saved.warnings().forEach(log::warn);
      replay = saved.analysis().replay();
      ChosenOptions.of("radius", options.model().radius().isPresent())
          .and("weighted", options.model().inputSizes() && options.model().radius().isEmpty())
          .and("layer", options.model().layer().isPresent())
          .and("voxel", options.reading().voxel() != null)
          .and("types", OptionValues.isGiven(options.reading().typeColumn()))
          .and(options.box().chosen())
          .warnUnused(log, "The results are exported as they were saved");
    } else {
      saved = null;
      CellModel model =
          CellModel.of(
              tracks(input, options.reading(), options.box()), options.model(), threads, log);
      log.say(model.finding().sentence());
      replay = new ComplexReplay(model.tracks(), model.radius());
    }
    if (replay.trajectories().count() == 0) {
      throw new BadInputException(
          input.name()
              + ": no spot is linked to another, so there is nothing to export. Link the centers"
              + " with Analyze Cell Sorting (sorting), perhaps at a larger distance, and export its"
              + " results.");
    }
  }

  private Tracks tracks(Input input, ReadOptions reading, BoxOption box) {
    Imported imported =
        input
            .readUnlessImage(reading, log)
            .orElseThrow(
                () ->
                    new BadInputException(
                        input.name()
                            + ": this is an image. Run Analyze Cell Sorting (sorting) on it, and"
                            + " export its results."));
    return box.place(imported.tracks(), imported, input.name(), log);
  }

  /** Empty if the meshes have the shapes that the saved tables measure. */
  Optional<String> otherShapes() {
    ModelKind.Shapes shapes =
        saved == null ? ModelKind.Shapes.BALLS : saved.analysis().modelKind().shapes();
    return switch (shapes) {
      case BALLS ->
          saved != null && saved.analysis().modelKind().inputVolumes()
              ? Optional.of(
                  "The exported cells are grown to close the gaps between them. The analysis's"
                      + " tables have the input's volumes.")
              : Optional.empty();
      case LABELS ->
          Optional.of(
              "The exported cells are power cells around the labels' centers. The analysis's tables"
                  + " have the labels' own volumes and contacts.");
      case LAYER ->
          Optional.of(
              "The exported cells are parts of balls. The analysis's tables have their areas and"
                  + " contacts within the layer.");
    };
  }

  ComplexReplay replay() {
    return replay;
  }

  /** The number of the medusa's simplices as the summary has it or, for tracks, NaN. */
  double savedSize() {
    return saved == null ? Double.NaN : Decimals.parse(saved.summary().text("medusa_cells"));
  }

  /** Saved results do not hold the medusa, so it is computed again. */
  Medusa medusa() {
    if (medusa == null) {
      medusa = Medusa.of(replay.tracks(), replay.radius(), threads, log);
      if (saved != null && medusa.size() != savedSize()) {
        log.warn(
            "The medusa has %s cells now, and had %s in the analysis. Its tracks were rounded or changed since, or another version of Medusa broke ties differently."
                .formatted(medusa.size(), saved.summary().text("medusa_cells")));
      }
    }
    return medusa;
  }

  /** By type, after those of all cells. */
  Map<String, ? extends Iterable<Bar>> barcodes() {
    if (saved != null) {
      return saved.analysis().barcodes();
    }
    Map<String, Iterable<Bar>> barcodes = new LinkedHashMap<>();
    barcodes.put(SortingResult.ALL, medusa().barcode());
    medusa.types().forEach(type -> barcodes.put(type, medusa.barcode(type)));
    return barcodes;
  }
}
