package medusa.pipeline.input;

import ij.ImagePlus;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import medusa.io.reading.RadiusSource;
import medusa.io.reading.ReadOptions;
import medusa.labels.LabelShapes;
import medusa.tracking.detection.Center;
import medusa.tracks.Tracks;
import medusa.work.Internal;

/**
 * The tracks of one movie, and how they came about.
 *
 * @param settings as {@code summary.csv} has them
 * @param centers none unless they were detected
 * @param warnings those of reading, detecting and linking, which the user has had
 * @param source the image that the cells are from, or null
 * @param radii where those of the tracks come from
 * @param spaces if the tracks are to be followed, they hold it too
 * @param shapes empty unless the input is a segmentation of whole cells
 */
@Internal
public record TrackedMovie(
    Input input,
    ReadOptions reading,
    Tracks tracks,
    Map<String, String> settings,
    List<Center> centers,
    List<String> warnings,
    ImagePlus source,
    RadiusSource radii,
    FrameLattices spaces,
    Optional<LabelShapes> shapes) {
  /** With other tracks, which are made of some of its spots. */
  public TrackedMovie with(Tracks others) {
    return others == tracks
        ? this
        : new TrackedMovie(
            input,
            reading,
            others,
            settings,
            centers,
            warnings,
            source,
            radii,
            spaces,
            shapes.map(labels -> labels.followedBy(others)));
  }

  /** With other tracks, and the warning that says why. */
  public TrackedMovie with(Tracks others, String warning) {
    return new TrackedMovie(
        input,
        reading,
        others,
        settings,
        centers,
        Stream.concat(warnings.stream(), Stream.of(warning)).toList(),
        source,
        radii,
        spaces,
        shapes);
  }
}
