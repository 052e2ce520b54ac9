package medusa.imagej.windows;

import ij.IJ;
import ij.ImagePlus;
import ij.Menus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import medusa.io.TrackFiles;
import medusa.io.writing.ImageReference;
import medusa.results.RunOutput;
import medusa.results.saved.SourceImage;
import medusa.space.Vector3;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.Progress;
import medusa.work.files.FileErrors;

/** Opens tracks in TrackMate. It is under the GPL, so it gets a file and is called by name. */
final class TrackMateLink {
  private static final String COMMAND = "Load a TrackMate file";

  private TrackMateLink() {}

  /**
   * Not for the event thread.
   *
   * @param slices null without an image
   */
  static void open(Tracks tracks, ImagePlus image, ImageSlices slices) {
    Object plugin = Menus.getCommands() == null ? null : Menus.getCommands().get(COMMAND);
    if (plugin == null) {
      throw new BadInputException("TrackMate is not installed. It comes with Fiji.");
    }
    Path file = temporaryFile();
    ImageReference movie = slices == null ? null : reference(tracks, image, slices);
    try (RunOutput output = new RunOutput()) {
      output.claimFile("output", file);
      output.stage(
          "output",
          file,
          (files, target, progress) -> TrackFiles.write(tracks, target, movie, files),
          Progress.NONE);
      output.commit(Progress.NONE);
    }
    IJ.log(
        "TrackMate opens a copy of the tracks. To analyze what you change there, save it under a"
            + " name of");
    IJ.log("your own, and give that file to Analyze Cell Sorting.");
    // Its menu entry takes no options and would ask for the file, but its class takes the path.
    IJ.runPlugIn(COMMAND, plugin.toString().replaceFirst("\\(.*", ""), file.toString());
  }

  /** Null unless the image has a file, whose time points are the tracks' frames. */
  private static ImageReference reference(Tracks tracks, ImagePlus image, ImageSlices slices) {
    boolean fits =
        IntStream.of(tracks.frames()).allMatch(frame -> slices.timePoint(frame) == frame);
    Vector3 voxel = slices.place(1, 1, 1).minus(slices.place(0, 0, 0));
    return SourceImage.fileOf(image)
        .filter(file -> fits && Files.isRegularFile(file))
        .map(file -> ImageReference.of(file, image, voxel.toArray()))
        .orElse(null);
  }

  private static Path temporaryFile() {
    try {
      return Files.createTempDirectory("medusa").resolve("tracks.xml");
    } catch (IOException e) {
      throw FileErrors.cannotWrite(Path.of(System.getProperty("java.io.tmpdir")), e);
    }
  }
}
