package medusa.kinetic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import medusa.space.BoxOutline;
import medusa.space.Lattice;
import medusa.space.MovingLattice;
import medusa.space.Vector3;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Lazy;

/**
 * Tracks as continuous motions. Daughters start at their mother's last spot, a change of type
 * starts a new trajectory likewise, and missed frames are crossed in a straight line. In a periodic
 * space, each step leads to the copy of the next spot that is nearest to where the box carries the
 * cell.
 */
@Internal
public final class Trajectories {
  static final int MAX_CENTERS = 20_000_000;
  static final int MAX_CELLS_PER_FRAME = Tracks.MOST_PER_FRAME;
  static final double MAX_COORDINATE = 1e100;

  /** As a share of the box. A longer step may have gone the other way around. */
  private static final double SURE_STEP = 0.4;

  private final int[] frameNumbers;
  private final List<Trajectory> trajectories = new ArrayList<>();
  private final int[][] byFrame;
  private final MovingLattice boxes;
  private final Lazy<BoxOutline> outline =
      new Lazy<>(() -> new BoxOutline(lattice(), allCenters()));
  private final boolean weighted;

  /** Null unless the cells are carried along with their specimen. */
  private final SpecimenMotion motion;

  private int loneSpots;
  private long doubtfulSteps;

  /** It has a radius for each spot, or null. */
  private record Piece(String track, boolean borrows, List<Spot> spots, double[] radii) {}

  Trajectories(Tracks tracks, boolean weighted) {
    this.weighted = weighted;
    boxes = tracks.boxes();
    boxes.checkShear();
    frameNumbers = tracks.frames();
    if (frameNumbers.length == 0) {
      throw new BadInputException("There are no spots. Give at least one cell's center.");
    }
    motion =
        tracks.moveWithSpecimen() && !lattice().isPeriodic() ? new SpecimenMotion(tracks) : null;
    List<Piece> pieces = new ArrayList<>();
    for (Track track : tracks.list()) {
      if (frameNumbers.length > 1 && tracks.isLone(track)) {
        loneSpots++;
      } else {
        splitByType(track, tracks, pieces);
      }
    }
    byFrame = new int[frameNumbers.length][];
    int[] counts = countPerFrame(pieces);
    Arrays.setAll(byFrame, frame -> new int[counts[frame]]);
    pieces.forEach(piece -> trajectories.add(follow(piece)));
    for (int cell = trajectories.size() - 1; cell >= 0; cell--) {
      for (int frame = get(cell).firstFrame(); frame <= get(cell).lastFrame(); frame++) {
        byFrame[frame][--counts[frame]] = cell;
      }
    }
  }

  private void splitByType(Track track, Tracks tracks, List<Piece> pieces) {
    List<Spot> spots = new ArrayList<>(track.spots());
    Optional<Track> mother = tracks.motherOf(track);
    mother.ifPresent(her -> spots.add(0, her.last()));
    double[] radii = weighted ? radiiFromMother(track, tracks) : null;
    int start = mother.isPresent() ? 1 : 0;
    for (int end = start + 1; end <= spots.size(); end++) {
      if (end == spots.size() || !spots.get(end).type().equals(spots.get(start).type())) {
        int from = Math.max(0, start - 1);
        pieces.add(
            new Piece(
                track.name(),
                start > 0,
                spots.subList(from, end),
                weighted ? Arrays.copyOfRange(radii, from, end) : null));
        start = end;
      }
    }
  }

  /**
   * Those of the track's spots, after its mother's last. A daughter with a smaller one than her
   * sister would be hidden at birth.
   */
  private static double[] radiiFromMother(Track track, Tracks tracks) {
    double[] own = tracks.radii(track);
    for (int i = 0; i < own.length; i++) {
      if (Double.isNaN(own[i])) {
        throw new BadInputException(
            "Track %s has no radius in frame %s, and weighted balls need one for each spot. Give it one, or use equal balls."
                .formatted(track.name(), track.spots().get(i).frame()));
      }
    }
    DoubleStream inherited =
        tracks.motherOf(track).stream()
            .map(tracks::radii)
            .mapToDouble(hers -> hers[hers.length - 1]);
    return DoubleStream.concat(inherited, Arrays.stream(own)).toArray();
  }

  /** Also refuses what is too large, before any gap is filled. */
  private int[] countPerFrame(List<Piece> pieces) {
    int[] counts = new int[frameNumbers.length + 1];
    for (Piece piece : pieces) {
      counts[frameOf(piece.spots().get(0))]++;
      counts[frameOf(piece.spots().get(piece.spots().size() - 1)) + 1]--;
    }
    for (int frame = 1; frame < counts.length; frame++) {
      counts[frame] += counts[frame - 1];
    }
    requireAtMost(
        MAX_CELLS_PER_FRAME,
        Arrays.stream(counts).max().orElse(0),
        "cells in one frame",
        "Crop it to a smaller region.");
    requireAtMost(
        MAX_CENTERS,
        Arrays.stream(counts).asLongStream().sum(),
        "centers over all frames, counting those in the gaps of tracks",
        "Split it into shorter movies.");
    return counts;
  }

  private static void requireAtMost(int limit, long count, String what, String remedy) {
    if (count > limit) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "The movie has %,d %s, but the limit is %,d. %s",
              count,
              what,
              limit,
              remedy));
    }
  }

  private Trajectory follow(Piece piece) {
    piece.spots().forEach(spot -> requireInRange(piece.track(), spot));
    List<Spot> spots = lattice().isPeriodic() ? unwrapped(piece.spots()) : piece.spots();
    Spot last = spots.get(spots.size() - 1);
    int first = frameOf(spots.get(0));
    double[] centers = new double[3 * (frameOf(last) - first + 1)];
    double[] radii = weighted ? new double[centers.length / 3] : null;
    int next = 0;
    for (int at = 0; at < centers.length; at += 3) {
      int number = frameNumbers[first + at / 3];
      Spot to = spots.get(next);

      Spot from = to.frame() == number ? to : spots.get(next - 1);
      double share =
          from == to ? 0 : ((double) number - from.frame()) / ((double) to.frame() - from.frame());
      centers[at] = from.x() + share * (to.x() - from.x());
      centers[at + 1] = from.y() + share * (to.y() - from.y());
      centers[at + 2] = from.z() + share * (to.z() - from.z());
      if (motion != null && from != to) {
        System.arraycopy(
            motion.inGap(from, to, first + at / 3, share).toArray(), 0, centers, at, 3);
      }
      if (boxes.changes() && from != to) {
        Vector3 early = boxes.carry(Vector3.of(from.place(), 0), from.frame(), number);
        Vector3 late = boxes.carry(Vector3.of(to.place(), 0), to.frame(), number);
        System.arraycopy(early.plus(late.minus(early).times(share)).toArray(), 0, centers, at, 3);
      }
      if (weighted) {
        double before = piece.radii()[from == to ? next : next - 1];
        radii[at / 3] = before + share * (piece.radii()[next] - before);
      }
      next += from == to ? 1 : 0;
    }
    return new Trajectory(
        piece.track(), last.type(), first, piece.borrows(), centers, radii, motion);
  }

  private List<Spot> unwrapped(List<Spot> spots) {
    List<Spot> unwrapped = new ArrayList<>();
    Spot last = null;
    for (Spot spot : spots) {
      Lattice lattice = boxes.at(spot.frame());
      double[] place = lattice.wrapIntoBox(spot.place());
      if (last != null) {
        double[] carried =
            boxes.carry(Vector3.of(last.place(), 0), last.frame(), spot.frame()).toArray();
        place = lattice.copyNear(place, carried);
        doubtfulSteps += isDoubtful(carried, place, lattice) ? 1 : 0;
      }
      last = new Spot(spot.frame(), place[0], place[1], place[2], spot.type());
      unwrapped.add(last);
    }
    return unwrapped;
  }

  private static boolean isDoubtful(double[] from, double[] to, Lattice lattice) {
    return IntStream.range(0, lattice.rank())
        .anyMatch(
            edge ->
                Math.abs(lattice.fraction(to, edge) - lattice.fraction(from, edge)) > SURE_STEP);
  }

  private static void requireInRange(String track, Spot spot) {
    if (Math.abs(spot.x()) > MAX_COORDINATE
        || Math.abs(spot.y()) > MAX_COORDINATE
        || Math.abs(spot.z()) > MAX_COORDINATE) {
      throw new BadInputException(
          "Track %s has a coordinate beyond 1e100 in frame %d. Correct it, or use a larger unit."
              .formatted(track, spot.frame()));
    }
  }

  private int frameOf(Spot spot) {
    return Arrays.binarySearch(frameNumbers, spot.frame());
  }

  /** Whether each cell has a radius of its own. */
  public boolean isWeighted() {
    return weighted;
  }

  /** The cells' own radii at all their times. None if the balls are equal. */
  DoubleStream allRadii() {
    return weighted
        ? trajectories.stream().map(Trajectory::radii).flatMapToDouble(Arrays::stream)
        : DoubleStream.empty();
  }

  /** The own radii of some cells in a frame, or null if the balls are equal. */
  public double[] radii(int[] cells, int frame) {
    return weighted
        ? Arrays.stream(cells).mapToDouble(cell -> get(cell).radius(frame, 0)).toArray()
        : null;
  }

  /** That of the first frame, which tells in which directions space repeats. */
  public Lattice lattice() {
    return boxes.first();
  }

  /** That of a frame, counted among those that hold a spot. */
  public Lattice lattice(int frame) {
    return boxes.at(frameNumbers[frame]);
  }

  public MovingLattice boxes() {
    return boxes;
  }

  /**
   * The first frame's box. Where space is open, it holds the centers of all times, at least one.
   */
  public BoxOutline outline() {
    return outline.get();
  }

  /** The same at any time. */
  public BoxOutline outline(double time) {
    return boxes.changes() ? outline().of(boxes.at(time)) : outline();
  }

  /** The corners of the outlines of all frames. */
  public List<double[]> boxCorners() {
    return boxes.changes()
        ? Arrays.stream(frameNumbers).boxed().flatMap(at -> outline(at).corners().stream()).toList()
        : outline().corners();
  }

  /** Those of each cell, at all its times. */
  public List<double[]> allCenters() {
    return trajectories.stream().map(Trajectory::centers).toList();
  }

  /** How many steps span nearly half of a periodic box. */
  public long doubtfulSteps() {
    return doubtfulSteps;
  }

  public int count() {
    return trajectories.size();
  }

  public Trajectory get(int cell) {
    return trajectories.get(cell);
  }

  /** The number of frames that hold a spot. */
  public int frameCount() {
    return frameNumbers.length;
  }

  /** The input's own number for a frame. */
  public int frameNumber(int frame) {
    return frameNumbers[frame];
  }

  /** The last frame that is not after a time. */
  public int frameAt(double time) {
    int found = Arrays.binarySearch(frameNumbers, (int) Math.floor(time));
    return found >= 0 ? found : -found - 2;
  }

  /** The same, but refuses a time outside the movie. */
  public int frameWithin(double time) {
    int first = frameNumber(0);
    int last = frameNumber(frameCount() - 1);
    if (!(time >= first && time <= last)) {
      throw new BadInputException(
          "The time %s is outside the movie. Give one from %d to %d.".formatted(time, first, last));
    }
    return frameAt(time);
  }

  /** Those that are present at a time, ascending. At a frame, these are its own cells. */
  int[] presentAt(double time) {
    int frame = frameWithin(time);
    boolean atFrame = time == frameNumber(frame);
    return Arrays.stream(at(frame))
        .filter(cell -> atFrame ? !get(cell).borrowsSpotAt(frame) : get(cell).lastFrame() > frame)
        .toArray();
  }

  /** How far a time is on the way from its frame to the next, between 0 and 1. */
  public double shareAfter(int frame, double time) {
    double start = frameNumbers[frame];
    return time == start ? 0 : (time - start) / (frameNumbers[frame + 1] - start);
  }

  /** How many spots were left out because nothing links them to another frame. */
  public int loneSpots() {
    return loneSpots;
  }

  /** The trajectories that start in, pass through or end in a frame, ascending. */
  int[] at(int frame) {
    return byFrame[frame];
  }

  /** Wrapped into the reduced cell. */
  double[] centers(int[] cells, int frame) {
    double[] centers = new double[3 * cells.length];
    Arrays.setAll(centers, i -> get(cells[i / 3]).coordinate(frame, i % 3));
    return lattice(frame).wrap(centers);
  }
}
