package medusa.analysis.tissue;

import java.util.Optional;
import java.util.stream.IntStream;
import medusa.analysis.Finding;
import medusa.analysis.FindingKind;
import medusa.tracks.Tracks;
import medusa.work.Internal;
import medusa.work.Progress;

/**
 * That a movie's cells form one layer.
 *
 * @param inSpace false for a flat movie, whose plane is the layer already
 * @param closed whether it has no edge at the end of the movie
 */
@Internal
public record SingleLayer(boolean inSpace, boolean closed, Finding finding) {
  /** Fewer cells lie near some surface too easily, and those of an early embryo do. */
  private static final int FEWEST_CELLS = 20;

  /** The wall of a smaller cyst is too curved to be told surely, so its later frames decide. */
  private static final int SURE_CELLS = 32;

  private static final int MOST_SAMPLES = 5;
  private static final int SAMPLED_CELLS = 30_000;

  /** Empty if they do not. Unless the user has settled that, each of a few frames must show it. */
  static Optional<SingleLayer> of(Tracks tracks, Optional<Boolean> settled, Progress progress) {
    if (!settled.orElse(true)) {
      return Optional.empty();
    }
    MovieSpots spots = new MovieSpots(tracks);
    if (spots.dimension() == 2) {
      return settled.map(
          yes ->
              new SingleLayer(
                  false,
                  false,
                  Finding.of(
                      FindingKind.LAYER, "The cells form one layer, since the movie is flat.")));
    }
    int[] frames = samples(spots);

    boolean[] closed = new boolean[frames.length];
    boolean found = frames.length > 0;
    for (int i = frames.length - 1; i >= 0 && found; i--) {
      progress.checkCanceled();
      LayerSurvey frame = new LayerSurvey(spots.centers(frames[i]), spots.lattice(frames[i]));
      found = frame.isLayer();
      closed[i] = (found || settled.isPresent()) && frame.edge().isEmpty();
    }
    boolean atEnd = frames.length > 0 && closed[frames.length - 1];
    if (!found) {
      return settled.map(
          yes ->
              told(
                  atEnd,
                  "The cells are taken as one layer, as the options ask, although their centers do"
                      + " not show one."));
    }
    if (closed[0] != atEnd) {
      int[] numbers = tracks.frames();
      return Optional.of(
          told(
              atEnd,
              "The cells form one layer, which is %s %s and %s %s."
                  .formatted(
                      state(closed[0]),
                      tracks.time().when(numbers[frames[0]]),
                      state(atEnd),
                      tracks.time().when(numbers[frames[frames.length - 1]]))));
    }
    return Optional.of(
        told(
            atEnd,
            atEnd && tracks.lattice().isPeriodic()
                ? "The cells form one layer without an edge."
                : "The cells form one %s layer.".formatted(state(atEnd))));
  }

  /** Evenly spread. They end where the tracks of half the cells have ended. */
  private static int[] samples(MovieSpots spots) {
    int most = IntStream.range(0, spots.frameCount()).map(spots::size).max().orElse(0);
    int end =
        IntStream.range(0, spots.frameCount())
            .filter(frame -> 2 * spots.size(frame) >= most)
            .max()
            .orElse(-1);
    int fewest = Math.max(FEWEST_CELLS, Math.min(SURE_CELLS, most / 2));
    int[] telling =
        IntStream.rangeClosed(0, end).filter(frame -> spots.size(frame) >= fewest).toArray();
    int count =
        Math.min(
            telling.length, Math.max(2, Math.min(MOST_SAMPLES, SAMPLED_CELLS / Math.max(1, most))));
    return IntStream.range(0, count)
        .map(i -> telling[(int) ((long) i * (telling.length - 1) / Math.max(1, count - 1))])
        .toArray();
  }

  private static String state(boolean closed) {
    return closed ? "closed" : "open";
  }

  private static SingleLayer told(boolean closed, String sentence) {
    return new SingleLayer(true, closed, Finding.of(FindingKind.LAYER, sentence));
  }
}
