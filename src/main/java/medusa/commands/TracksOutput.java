package medusa.commands;

import ij.ImagePlus;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import medusa.io.TrackFiles;
import medusa.io.image.ImageFiles;
import medusa.io.image.VoxelSize;
import medusa.io.reading.Imported;
import medusa.io.reading.Imported.Specimen;
import medusa.io.reading.ReadLog;
import medusa.io.writing.ImageReference;
import medusa.results.SafeNames;
import medusa.results.tables.TracksTable;
import medusa.tracks.StatedBox;
import medusa.tracks.Tracks;
import medusa.work.files.StagedFiles;

/** Saves and shows the tracks of {@code import} and {@code link}: a file for each specimen. */
final class TracksOutput {
  static final String DESCRIPTION =
      "The table to write (track,frame,x,y,z,type,parent), or TrackMate XML if the name ends in"
          + " .xml. With split, each specimen's name is added to it.";

  static final String IMAGE = "The movie on which TrackMate is to show the tracks of an XML file.";

  private final Input input;
  private final Path target;
  private final Frontend frontend;
  private final ImageReference image;

  /** Checks the place, before anything is read. The paths may be null. */
  TracksOutput(Input input, Path target, Path movie, Given given, Frontend frontend) {
    this.input = input;
    this.target = target;
    this.frontend = frontend;
    Outputs.checkTable(target, input, frontend);
    boolean xml = target != null && TrackFiles.getsXml(target);
    if (!xml) {
      given.warnUnused(frontend, "Only TrackMate XML names a movie", "image");
    }
    image = xml && movie != null ? reference(movie, given) : null;
  }

  private static ImageReference reference(Path movie, Given given) {
    ReadLog log = new ReadLog("--image " + movie, "line");
    ImagePlus image = ImageFiles.open(movie, log);
    double[] voxel = VoxelSize.of(image, given.readOptions().voxel(), log).lengths();
    return ImageReference.of(movie, image, voxel);
  }

  /** Takes each specimen's tracks through the step, and saves what that gives. */
  void write(Imported imported, BiFunction<Tracks, Frontend, Tracks> step) {
    if (!imported.specimens().isEmpty()) {
      writeEach(imported.specimens(), step);
      return;
    }
    Tracks tracks = step.apply(imported.tracks(), frontend);
    if (target != null) {
      try (StagedFiles files = new StagedFiles()) {
        TrackFiles.write(tracks, target, image, files);
        frontend.checkCanceled();
        files.commit();
      }
      frontend.say("The tracks are in " + target + ".");
    }
    frontend.give("tracks", tracks);
    frontend.show(List.of(TracksTable.of(tracks)));
  }

  /** Without its box, a wrapped track would seem to jump. */
  void warnOfLostBox(Imported imported) {
    Map<Integer, StatedBox> boxes = imported.boxes();
    if (target != null && boxes.values().stream().anyMatch(StatedBox::isPeriodic)) {
      StatedBox first = boxes.get(Collections.min(boxes.keySet()));
      boolean flat = imported.tracks().spots().allMatch(spot -> spot.z() == 0);
      frontend.warn(
          "The saved tracks do not state their periodic box. To analyze them in it, give --box %s."
              .formatted(BoxOption.textOf(first, flat)));
    }
  }

  private void writeEach(List<Specimen> specimens, BiFunction<Tracks, Frontend, Tracks> step) {
    if (target == null) {
      throw MedusaCommand.missing("output", "Give a file, after which each specimen's is named.");
    }
    List<Path> targets =
        SafeNames.of(specimens.stream().map(Specimen::name).toList()).stream()
            .map(this::targetOf)
            .toList();
    targets.forEach(file -> Outputs.checkTable(file, input, frontend));
    try (StagedFiles files = new StagedFiles()) {
      for (int i = 0; i < targets.size(); i++) {
        Specimen specimen = specimens.get(i);
        Tracks tracks =
            SpecimenFrontend.run(
                specimen.name(), frontend, own -> step.apply(specimen.tracks(), own));
        TrackFiles.write(tracks, targets.get(i), image, files);
        frontend.checkCanceled();
      }
      files.commit();
    }
    for (int i = 0; i < targets.size(); i++) {
      frontend.say(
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
