package medusa.pipeline.input;

import ij.ImagePlus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import medusa.io.image.LabelTracks;
import medusa.labels.Confluence;
import medusa.labels.LabelFrame;
import medusa.labels.LabelFrame.Cell;
import medusa.labels.LabelImage;
import medusa.labels.LabelShapes;
import medusa.pipeline.OptionValues;
import medusa.pipeline.RunLog;
import medusa.space.Lattice;
import medusa.tracking.detection.Center;
import medusa.tracking.detection.FrameSource;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;

/** The step from a label image and its centers to the labels' own shapes. */
final class LabelStep {
  private static final String STAGE = "Measuring the labels' shapes";

  private final LabelImage image;
  private final RunLog log;
  private final List<List<Center>> frames;

  /** By index into the frames. It lacks most of them if the labels are nuclei in open space. */
  private final Map<Integer, LabelFrame> measured = new TreeMap<>();

  private final boolean overlapping;
  private final boolean wholeCells;

  /** Each center has its label. The channels are those of the labels, counted from 0. */
  LabelStep(
      ImagePlus source,
      FrameSource movie,
      List<Integer> channels,
      List<Center> centers,
      Lattice lattice,
      RunLog log) {
    this.log = log;
    image =
        new LabelImage(
            movie,
            channels,
            new int[] {source.getWidth(), source.getHeight(), source.getNSlices()},
            lattice);
    frames =
        List.copyOf(
            centers.stream()
                .collect(
                    Collectors.groupingBy(
                        center -> center.spot().frame(), TreeMap::new, Collectors.toList()))
                .values());
    IntStream.of(0, frames.size() / 2, frames.size() - 1).forEach(this::measure);
    overlapping = measured.values().stream().anyMatch(LabelFrame::overlaps);
    wholeCells = !overlapping && Confluence.of(measured.values()).fillsTissue();
    for (int frame = 0; frame < frames.size() && (wholeCells || joinsAcrossFaces()); frame++) {
      log.report(STAGE, (double) frame / frames.size());
      measure(frame);
    }
    if (wholeCells && image.wrappedAxes() < lattice.rank()) {
      log.warn(
          "The box is not that of the image, which measures %s. Labels are joined and touch only across those faces of the box that are edges of the image. Check --box."
              .formatted(
                  Arrays.stream(image.lengths())
                      .mapToObj(OptionValues::text)
                      .collect(Collectors.joining(" x "))));
    }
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

  private void measure(int frame) {
    measured.computeIfAbsent(frame, index -> image.measure(frames.get(index), log));
  }

  /** Whether the box's faces are edges of the image, so that {@link #centers} has moved some. */
  boolean joinsAcrossFaces() {
    return image.wrappedAxes() > 0 && !overlapping;
  }

  /** One for each cell, frame by frame. Only if {@link #joinsAcrossFaces}. */
  List<Center> centers() {
    List<Center> whole = new ArrayList<>();
    measured.forEach(
        (index, frame) -> {
          for (Cell cell : frame.cells()) {
            Center given = frames.get(index).get(cell.center());
            whole.add(
                new Center(
                    cell.spot(),
                    LabelShapes.radius(cell.volume(), image.dimension()),
                    cell.edgeSurface() > 0,
                    given.quality(),
                    given.segment()));
          }
        });
    return whole;
  }

  /** The tracks of {@link #centersOf}, with each spot at the centroid of its whole cell. */
  Tracks joined(Tracks tracks) {
    if (!joinsAcrossFaces()) {
      return tracks;
    }
    Map<Spot, Spot> moved = new IdentityHashMap<>();
    measured.forEach(
        (index, frame) ->
            frame
                .cells()
                .forEach(
                    cell -> moved.put(frames.get(index).get(cell.center()).spot(), cell.spot())));
    Map<String, double[]> radii = new HashMap<>();
    List<Track> whole = new ArrayList<>();
    for (Track track : tracks.list()) {
      whole.add(
          new Track(track.name(), track.parent(), track.spots().stream().map(moved::get).toList()));
      radii.put(track.name(), tracks.radii(track));
    }
    return Tracks.of(whole, tracks.unit()).withRadii(radii);
  }

  /** Empty unless the labels are those of whole cells. */
  Optional<LabelShapes> shapes(Tracks tracks) {
    return wholeCells
        ? Optional.of(new LabelShapes(List.copyOf(measured.values()), tracks, image.dimension()))
        : Optional.empty();
  }
}
