package medusa.pipeline.input;

import ij.ImagePlus;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import medusa.io.image.LabelTracks;
import medusa.labels.Confluence;
import medusa.labels.LabelFrame;
import medusa.labels.LabelImage;
import medusa.labels.LabelShapes;
import medusa.pipeline.RunLog;
import medusa.space.Lattice;
import medusa.tracking.detection.Center;
import medusa.tracking.detection.FrameSource;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Words;

/** The step from a label image and its centers to the labels' own shapes. */
final class LabelStep {
  private static final String STAGE = "Measuring the labels' shapes";

  private final LabelImage image;
  private final List<Integer> channels;
  private final Lattice lattice;
  private final RunLog log;

  /** The channels are those that hold labels, counted from 0. There may be none. */
  LabelStep(
      ImagePlus source, FrameSource movie, List<Integer> channels, Lattice lattice, RunLog log) {
    this.channels = channels;
    this.lattice = lattice;
    this.log = log;
    image =
        new LabelImage(
            movie,
            channels,
            new int[] {source.getWidth(), source.getHeight(), source.getNSlices()},
            lattice);
  }

  /** A center for each spot of the tracks that {@link LabelTracks} reads. */
  static List<Center> centersOf(Tracks tracks) {
    List<Center> centers = new ArrayList<>();
    for (Track track : tracks.list()) {
      int label = LabelTracks.labelOf(track);
      track
          .spots()
          .forEach(spot -> centers.add(new Center(spot, Double.NaN, false, Double.NaN, label)));
    }
    return centers;
  }

  /**
   * Empty unless the labels are those of whole cells. The tracks are made of the centers' spots.
   */
  Optional<LabelShapes> shapes(List<Center> centers, Tracks tracks) {
    if (channels.isEmpty() || centers.stream().anyMatch(center -> center.segment() == 0)) {
      return Optional.empty();
    }
    List<List<Center>> frames =
        List.copyOf(
            centers.stream()
                .collect(
                    Collectors.groupingBy(
                        center -> center.spot().frame(), TreeMap::new, Collectors.toList()))
                .values());
    Map<Integer, LabelFrame> measured = new TreeMap<>();
    IntConsumer measure =
        frame -> measured.computeIfAbsent(frame, index -> image.measure(frames.get(index), log));
    // A few frames decide, so that a long movie of nuclei is not read twice.
    IntStream.of(0, frames.size() / 2, frames.size() - 1).forEach(measure);
    if (measured.values().stream().anyMatch(LabelFrame::overlaps)
        || !Confluence.of(measured.values()).fillsTissue()) {
      return Optional.empty();
    }
    for (int frame = 0; frame < frames.size(); frame++) {
      log.report(STAGE, (double) frame / frames.size());
      measure.accept(frame);
    }
    if (image.wrappedAxes() < lattice.rank()) {
      log.warn(
          "The box is not that of the image, which measures %s. Labels are joined and touch only across those faces of the box that are edges of the image. Check --box."
              .formatted(
                  Arrays.stream(image.lengths())
                      .mapToObj(
                          length ->
                              Words.exact(
                                  new BigDecimal(length, MathContext.DECIMAL32).doubleValue()))
                      .collect(Collectors.joining(" x "))));
    }
    return Optional.of(new LabelShapes(List.copyOf(measured.values()), tracks, image.dimension()));
  }
}
