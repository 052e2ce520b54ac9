package medusa.tracking.detection;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.tracks.Spot;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.Quantile;
import medusa.work.Words;
import medusa.work.Workers;

/**
 * Finds the particles of a movie, one frame at a time. {@code docs/detection.md} gives the method.
 *
 * <pre>{@code
 * double[] diameter = {10, 10, 10};
 * SearchSettings search =
 *     new SearchSettings(DetectionMethod.AUTO, diameter, false, List.of(0), Double.NaN, Double.NaN);
 * List<Center> centers = Detector.run(movie, search, TypeRule.NONE, 2, Progress.NONE).centers();
 * }</pre>
 */
@Internal
public final class Detector {

  private static final Comparator<MeasuredParticle> BY_PLACE =
      Comparator.<MeasuredParticle>comparingDouble(particle -> particle.place()[2])
          .thenComparingDouble(particle -> particle.place()[1])
          .thenComparingDouble(particle -> particle.place()[0]);

  /** What an image's values stand for. */
  public enum Kind {
    RAW,
    MASK,
    LABELS
  }

  private Detector() {}

  /** Judges by the first channel of the first frame that is not blank. */
  public static Kind describe(FrameSource movie) {
    for (int frame = 0; frame < movie.frames(); frame++) {
      var pieces = new ConnectedComponents(movie.frame(0, frame), movie.offset(), Progress.NONE);
      Segmentation.Form form =
          new Segmentation(pieces, false, new LabelCells(movie.voxel(), movie.box())).form();
      if (form != Segmentation.Form.BLANK) {
        return switch (form) {
          case MASK -> Kind.MASK;
          case LABELS -> Kind.LABELS;
          default -> Kind.RAW;
        };
      }
    }
    return Kind.RAW;
  }

  /**
   * The result does not depend on the threads.
   *
   * @throws BadInputException if the search does not fit the movie
   */
  public static Detections run(
      FrameSource movie, SearchSettings search, TypeRule typeRule, int threads, Progress progress) {
    WorkerPool pool = new WorkerPool(threads, Workers.silent(progress));
    ParticleFinder finder =
        search.method() == DetectionMethod.LABELS
            ? new SegmentFinder(movie, search, progress)
            : new RawFinder(movie, search, pool);
    TypeAssigner types = new TypeAssigner(movie, typeRule);
    List<List<MeasuredParticle>> frames = new ArrayList<>();
    List<List<Double>> means = new ArrayList<>();
    int count = 0;
    for (int frame = 0; frame < movie.frames(); frame++) {
      progress.report("Finding particles", (double) frame / movie.frames());
      List<MeasuredParticle> particles = finder.find(frame);
      count += particles.size();
      if (count > Tracks.MOST_SPOTS) {
        throw new BadInputException(
            String.format(
                Locale.ROOT,
                "There are more than the limit of %,d particles. Check --diameter, or crop the"
                    + " movie.",
                Tracks.MOST_SPOTS));
      }
      int[] order =
          IntStream.range(0, particles.size())
              .boxed()
              .sorted(Comparator.comparing(particles::get, BY_PLACE))
              .mapToInt(Integer::intValue)
              .toArray();
      double[][] byChannel = new double[movie.channels()][];
      for (int turn = 0; turn < byChannel.length && order.length > 0; turn++) {
        // The channel that was searched last is still in memory.
        int channel = (Collections.max(search.channels()) + turn) % byChannel.length;
        double[] own = finder.means(particles, channel, frame);
        byChannel[channel] = IntStream.of(order).mapToDouble(i -> own[i]).toArray();
        types.add(channel, frame, byChannel[channel]);
      }
      IntStream.range(0, order.length)
          .forEach(
              i ->
                  means.add(
                      List.of(Stream.of(byChannel).map(own -> own[i]).toArray(Double[]::new))));
      frames.add(IntStream.of(order).mapToObj(particles::get).toList());
    }
    DetectionNotes notes = new DetectionNotes();
    finder.explain(notes);
    List<Center> centers = centers(frames, types.assign(count, notes), means, finder.lengths());
    summarize(centers, frames, notes);
    return notes.with(centers);
  }

  private static List<Center> centers(
      List<List<MeasuredParticle>> frames,
      List<String> types,
      List<List<Double>> means,
      double[] lengths) {
    List<Center> centers = new ArrayList<>();
    for (int frame = 0; frame < frames.size(); frame++) {
      for (MeasuredParticle particle : frames.get(frame)) {
        double[] place = particle.place();
        double length =
            particle.flat()
                ? Math.sqrt(lengths[0] * lengths[1])
                : Math.cbrt(lengths[0] * lengths[1] * lengths[2]);
        Spot spot =
            new Spot(
                frame,
                place[0] * lengths[0],
                place[1] * lengths[1],
                place[2] * lengths[2],
                types.get(centers.size()));
        centers.add(
            new Center(
                spot,
                particle.radius() * length,
                particle.border(),
                particle.quality(),
                particle.segment(),
                means.get(centers.size())));
      }
    }
    return centers;
  }

  private static void summarize(
      List<Center> centers, List<List<MeasuredParticle>> frames, DetectionNotes notes) {
    if (centers.isEmpty()) {
      return;
    }
    var counts = frames.stream().mapToInt(List::size).summaryStatistics();
    notes.note(
        "Found %s%s, with a median radius of %s. The border cuts %,d.",
        Words.count(centers.size(), "particle"),
        frames.size() == 1
            ? ""
            : String.format(
                Locale.ROOT,
                " in %,d frames (%,d to %,d in each)",
                frames.size(),
                counts.getMin(),
                counts.getMax()),
        Words.rounded(Quantile.upperMedian(centers.stream().mapToDouble(Center::radius).toArray())),
        centers.stream().filter(Center::border).count());
    long empty = frames.stream().filter(List::isEmpty).count();
    if (empty > 0) {
      notes.warn(
          "No particle was found in %,d of the frames, first in frame %d.",
          empty, frames.indexOf(List.<MeasuredParticle>of()));
    }
  }
}
