package medusa.pipeline.tracks;

import ij.ImagePlus;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import medusa.io.TrackFiles;
import medusa.io.image.AxesHint;
import medusa.io.image.ImageFiles;
import medusa.io.image.VoxelSize;
import medusa.io.reading.Imported;
import medusa.io.reading.Imported.Specimen;
import medusa.io.reading.ReadLog;
import medusa.io.writing.ImageReference;
import medusa.pipeline.ChosenOptions;
import medusa.pipeline.OptionValues;
import medusa.pipeline.RunLog;
import medusa.pipeline.SpecimenLog;
import medusa.pipeline.input.BoxOption;
import medusa.results.RunOutput;
import medusa.results.SafeNames;
import medusa.tracks.StatedBox;
import medusa.tracks.Tracks;

/** Saves the tracks of {@code import} and {@code link}: a file for each specimen. */
final class TracksOutput {
  private static final String OPTION = "output";

  private final RunOutput output;
  private final RunLog log;

  // Each of these two may be null.
  private final Path target;
  private final ImagePlus movie;

  private final ImportRun.Options options;

  /** Claims the place, before the input is read. */
  TracksOutput(ImportRun.Options options, RunOutput output, RunLog log) {
    this.output = output;
    this.log = log;
    this.options = options;
    target = options.output();
    options.input().noteIn(output);
    output.noteInput("image", options.image());
    if (target != null && options.reading().split().isEmpty()) {
      output.claimTracks(OPTION, target);
    } else if (target != null) {
      output.claimName(OPTION, target);
    }
    boolean xml = target != null && TrackFiles.getsXml(target);
    if (!xml) {
      ChosenOptions.of("image", options.image() != null)
          .warnUnused(log, "Only TrackMate XML names a movie");
    }
    movie = xml && options.image() != null ? openMovie() : null;
  }

  private ImagePlus openMovie() {
    ReadLog account = new ReadLog("--image " + options.image(), "line");
    ImagePlus image = ImageFiles.open(options.image(), account);
    log.tell(List.of(), account.warnings());
    return image;
  }

  /** Null if the tracks are to name no movie. */
  private ImageReference reference(Tracks tracks) {
    if (movie == null) {
      return null;
    }
    ReadLog account = new ReadLog("--image " + options.image(), "line");
    ImagePlus fitted = AxesHint.fitted(movie, tracks, account);
    log.tell(List.of(), account.warnings());
    double[] voxel = VoxelSize.of(fitted, options.reading().voxel(), account.draft()).lengths();
    return ImageReference.of(options.image(), fitted, voxel);
  }

  /**
   * Takes each specimen's tracks through the step, and saves what that gives. Returns it too,
   * unless the input was split.
   */
  Optional<Tracks> write(Imported imported, BiFunction<Tracks, RunLog, Tracks> step) {
    if (!imported.specimens().isEmpty()) {
      writeEach(imported.specimens(), step);
      return Optional.empty();
    }
    if (target != null) {
      // Only now is it known which other files the reader took.
      output.checkTracks(OPTION, target);
    }
    Tracks tracks = step.apply(imported.tracks(), log);
    if (target != null) {
      stage(tracks, target);
      output.commit(log);
      log.say("The tracks are in " + target + ".");
    }
    return Optional.of(tracks);
  }

  private void stage(Tracks tracks, Path file) {
    output.stageTracks(OPTION, file, tracks, reference(tracks));
  }

  /** Without its box, a wrapped track would seem to jump. */
  void warnOfLostBox(Imported imported) {
    Map<Integer, StatedBox> boxes = imported.boxes();
    if (target != null && boxes.values().stream().anyMatch(StatedBox::isPeriodic)) {
      StatedBox first = boxes.get(Collections.min(boxes.keySet()));
      boolean flat = imported.tracks().spots().allMatch(spot -> spot.z() == 0);
      String given = BoxOption.textOf(first, flat);
      log.warn(
          boxes.values().stream().allMatch(box -> BoxOption.textOf(box, flat).equals(given))
              ? "The saved tracks do not state their periodic box. To analyze them in it, give --box %s."
                  .formatted(given)
              : "The saved tracks do not state their periodic box, which changes. To keep it,"
                  + " analyze the input itself.");
    }
  }

  private void writeEach(List<Specimen> specimens, BiFunction<Tracks, RunLog, Tracks> step) {
    if (target == null) {
      throw OptionValues.missing("output", "Give a file, after which each specimen's is named.");
    }
    List<Path> targets =
        SafeNames.of(specimens.stream().map(Specimen::name).toList()).stream()
            .map(this::targetOf)
            .toList();
    targets.forEach(file -> output.checkTracks(OPTION, file));
    for (int i = 0; i < targets.size(); i++) {
      Specimen specimen = specimens.get(i);
      stage(
          SpecimenLog.run(specimen.name(), log, own -> step.apply(specimen.tracks(), own)),
          targets.get(i));
      log.checkCanceled();
    }
    output.commit(log);
    for (int i = 0; i < targets.size(); i++) {
      log.say(
          "The tracks of "
              + ReadLog.quote(specimens.get(i).name())
              + " are in "
              + targets.get(i)
              + ".");
    }
  }

  /** From tracks.csv, tracks-NAME.csv. */
  private Path targetOf(String specimen) {
    String name = target.getFileName().toString();
    int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
    return target.resolveSibling(name.substring(0, dot) + "-" + specimen + name.substring(dot));
  }
}
