package medusa.spacetime;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import medusa.kinetic.Radius;
import medusa.space.Vector3;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;

/** Made-up movies, as replays of their complexes. */
public final class Replays {
  private Replays() {}

  /** With three coordinates for each frame. */
  public static Track track(String name, String type, int firstFrame, double... centers) {
    return new Track(
        name,
        "",
        IntStream.range(0, centers.length / 3)
            .mapToObj(i -> spot(firstFrame + i, Vector3.of(centers, i), type))
            .toList());
  }

  public static Spot spot(int frame, Vector3 at, String type) {
    return new Spot(frame, at.x(), at.y(), at.z(), type);
  }

  public static ComplexReplay replay(double radius, Track... tracks) {
    return replay(radius, List.of(tracks));
  }

  public static ComplexReplay replay(double radius, List<Track> tracks) {
    return new ComplexReplay(Tracks.of(tracks), Radius.fixed(radius));
  }

  /**
   * Cells that wander in a box of side 50 through the frames 1, 2, 3, 6 and 7. They start with the
   * type a on one side and b on the other. Some come late, some go early, and some divide.
   *
   * @param flatAxis the one on which all are at 3, or -1
   */
  public static ComplexReplay wandering(int cells, int flatAxis, double radius, int seed) {
    int[] frames = {1, 2, 3, 6, 7};
    Random random = new Random(seed);
    List<Track> tracks = new ArrayList<>();
    for (int cell = 0; cell < cells; cell++) {
      Vector3 at =
          new Vector3(random.nextDouble(), random.nextDouble(), random.nextDouble()).times(50);
      String type = at.x() + at.y() + at.z() < 75 ? "a" : "b";
      int first = cell % 9 == 1 ? 2 : 0;
      int end = cell % 9 == 2 || cell % 9 == 3 ? 3 : frames.length;
      List<Spot> spots = walk(at, frames, first, end, type, flatAxis, random);
      tracks.add(new Track("c" + cell, "", spots));
      Spot last = spots.get(spots.size() - 1);
      for (int daughter = 0; cell % 9 == 3 && daughter < 2; daughter++) {
        Vector3 start = new Vector3(last.x(), last.y(), last.z());
        spots = walk(start, frames, end, frames.length, type, flatAxis, random);
        tracks.add(new Track("c" + cell + "." + daughter, "c" + cell, spots));
      }
    }
    return replay(radius, tracks);
  }

  private static List<Spot> walk(
      Vector3 start, int[] frames, int first, int end, String type, int flatAxis, Random random) {
    List<Spot> spots = new ArrayList<>();
    Vector3 at = start;
    for (int frame = first; frame < end; frame++) {
      at =
          at.plus(new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()));
      spots.add(spot(frames[frame], at.with(flatAxis, 3), type));
    }
    return spots;
  }
}
