package medusa.analysis.motion;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import medusa.space.Lattice;
import medusa.space.Vector3;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Quantile;
import medusa.work.RadixSort;

/**
 * A movie's spots in plain arrays, track after track. Each track has a slot for each frame from its
 * first to its last, and a step has the number of the slot at which it starts. Frames are counted
 * among those that hold a spot. A row is 0 for all cells, or 1 plus the index of a type.
 */
final class CellPaths {
  static final int NONE = -1;

  private final Tracks tracks;
  private final int[] frames;
  private final Map<String, Integer> trackNumbers = new HashMap<>();
  private final Map<String, Integer> typeRows = new HashMap<>();
  // By track.
  private final int[] firstFrames;
  private final int[] firstSlots;
  private final int[] lineages;
  // By slot. In a gap, the row is NONE and the place is NaN.
  private final int[] rows;
  private final double[] places;

  /** The same as the places, unless the box changes. */
  private final double[] spots;

  CellPaths(Tracks tracks) {
    this.tracks = tracks;
    frames = tracks.frames();
    tracks.types().forEach(type -> typeRows.put(type, 1 + typeRows.size()));
    List<Track> list = tracks.list();
    firstFrames = list.stream().mapToInt(track -> frameAt(track.first().frame())).toArray();
    firstSlots = new int[list.size() + 1];
    for (int track = 0; track < list.size(); track++) {
      trackNumbers.put(list.get(track).name(), track);
      firstSlots[track + 1] = slot(track, frameAt(list.get(track).last().frame())) + 1;
    }
    rows = new int[firstSlots[list.size()]];
    places = new double[3 * rows.length];
    Arrays.fill(rows, NONE);
    Arrays.fill(places, Double.NaN);
    spots = tracks.boxes().changes() ? places.clone() : places;
    lineages = new int[list.size()];
    int founders = 0;
    for (int track : mothersFirst()) {
      Integer mother = trackNumbers.get(list.get(track).parent());
      lineages[track] = mother == null ? founders++ : lineages[mother];
      fill(track);
    }
  }

  private int[] mothersFirst() {
    return RadixSort.sort(Arrays.stream(firstFrames).asLongStream().toArray());
  }

  /**
   * In a periodic space, each spot is the copy that is nearest to the one before. In a box that
   * changes, the places add up the cell's own steps.
   */
  private void fill(int track) {
    int frame = firstFrames[track];
    Vector3 last = null;
    Spot before = null;
    for (Spot spot : tracks.list().get(track).spots()) {
      while (frames[frame] < spot.frame()) {
        frame++;
      }
      Vector3 place = new Vector3(spot.x(), spot.y(), spot.z());
      if (before == null) {
        last = place;
      } else {
        last =
            spots == places
                ? place.near(last, lattice())
                : last.plus(tracks.stepFrom(before, spot));
      }
      before = spot;
      put(place, spots, slot(track, frame));
      put(last, places, slot(track, frame));
      rows[slot(track, frame)] = rowOf(spot.type());
    }
  }

  static void put(Vector3 place, double[] places, int slot) {
    places[3 * slot] = place.x();
    places[3 * slot + 1] = place.y();
    places[3 * slot + 2] = place.z();
  }

  Lattice lattice() {
    return tracks.lattice();
  }

  /** The shortest way from one track to another in a frame. NaN where one has a gap. */
  Vector3 between(int one, int two, int frame) {
    double[] gap =
        Vector3.of(spots, slot(two, frame)).minus(Vector3.of(spots, slot(one, frame))).toArray();
    if (!Double.isNaN(gap[0])) {
      tracks.lattice(frames[frame]).shorten(gap);
    }
    return Vector3.of(gap, 0);
  }

  /** What the box alone makes of a vector, from a frame to the next. */
  Vector3 stretched(Vector3 vector, int frame) {
    return tracks.boxes().stretch(vector, frames[frame], frames[frame + 1]);
  }

  int frameCount() {
    return frames.length;
  }

  int frameNumber(int frame) {
    return frames[frame];
  }

  /** The first frame that is not before a time. */
  int frameAt(double time) {
    int number = (int) Math.ceil(time);
    long guess = (long) number - frames[0];
    if (guess >= 0 && guess < frames.length && frames[(int) guess] == number) {
      return (int) guess;
    }
    int found = Arrays.binarySearch(frames, number);
    return found >= 0 ? found : -found - 1;
  }

  /** In frame numbers, how long the step from a frame to the next takes. */
  double duration(int frame) {
    return (double) frames[frame + 1] - frames[frame];
  }

  /** That of most steps, and 1 if there is none. */
  double usualDuration() {
    double[] durations =
        IntStream.range(0, frames.length - 1).mapToDouble(this::duration).toArray();
    return durations.length == 0 ? 1 : Quantile.lowerMedian(durations);
  }

  int rowCount() {
    return 1 + typeRows.size();
  }

  /** A cell without a type is only in row 0. */
  int rowOf(String type) {
    return typeRows.getOrDefault(type, 0);
  }

  String nameOf(int row) {
    return row == 0 ? Spot.ALL_TYPES : tracks.types().get(row - 1);
  }

  int trackCount() {
    return firstFrames.length;
  }

  int trackOf(String name) {
    return trackNumbers.get(name);
  }

  /** A number that all tracks from one founder share. */
  int lineage(int track) {
    return lineages[track];
  }

  int firstFrame(int track) {
    return firstFrames[track];
  }

  int lastFrame(int track) {
    return firstFrames[track] + firstSlots[track + 1] - firstSlots[track] - 1;
  }

  int slotCount() {
    return rows.length;
  }

  int slot(int track, int frame) {
    return firstSlots[track] + frame - firstFrames[track];
  }

  /** That of the spot's type, or {@link #NONE} in a gap. */
  int row(int slot) {
    return rows[slot];
  }

  /** {@link #NONE} unless both ends are spots, and 0 if the cell changes its type on the way. */
  int rowOfStep(int slot) {
    return rows[slot] == rows[slot + 1]
        ? rows[slot]
        : Math.min(0, Math.min(rows[slot], rows[slot + 1]));
  }

  /** Three coordinates for each slot, as in the image, but without what a changing box adds. */
  double[] places() {
    return places;
  }

  /** A step from a spot of a track to its spot in the next frame. */
  @FunctionalInterface
  interface StepVisitor {
    void visit(int track, int frame, int slot);
  }

  void forEachStep(StepVisitor visitor) {
    for (int track = 0; track < trackCount(); track++) {
      for (int frame = firstFrame(track); frame < lastFrame(track); frame++) {
        if (rowOfStep(slot(track, frame)) != NONE) {
          visitor.visit(track, frame, slot(track, frame));
        }
      }
    }
  }
}
