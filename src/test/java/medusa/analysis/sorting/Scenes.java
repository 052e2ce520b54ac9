package medusa.analysis.sorting;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import medusa.Movies;
import medusa.Movies.Place;
import medusa.kinetic.Radius;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Progress;

/** Movies whose answer is known. */
final class Scenes {
  /** How the types come about in a movie whose motion ignores them. */
  enum Control {
    STEADY,
    DIVIDING,
    /** Only type A divides. */
    UNEVENLY_DIVIDING,
    /**
     * A daughter may take another type than her mother, and any cell may change or lose its own.
     */
    CHANGING
  }

  private Scenes() {}

  static SortingResult analyze(Tracks tracks, double radius) {
    return analyze(tracks, SortingSettings.of(Radius.fixed(radius)));
  }

  static SortingResult analyze(Tracks tracks, SortingSettings settings) {
    return SortingAnalysis.run(tracks, settings, 1, Progress.NONE);
  }

  static TimelineRow row(SortingResult result, int frame, String type) {
    return result.timeline().stream()
        .filter(row -> row.frame() == frame && row.type().equals(type))
        .findFirst()
        .orElseThrow();
  }

  /** Cells that last through all frames. */
  static Tracks of(int cells, int frames, Place place, IntFunction<String> type) {
    return retyped(
        Movies.of(cells, frames, place),
        (track, spot) -> type.apply(Integer.parseInt(track.name())));
  }

  static Tracks retyped(Tracks tracks, BiFunction<Track, Spot, String> type) {
    List<Track> changed = new ArrayList<>();
    for (Track track : tracks.list()) {
      List<Spot> spots =
          track.spots().stream()
              .map(s -> new Spot(s.frame(), s.x(), s.y(), s.z(), type.apply(track, s)))
              .toList();
      changed.add(new Track(track.name(), track.parent(), spots));
    }
    return Tracks.of(changed, tracks.unit());
  }

  /** A square grid of spacing 10, filled row by row. */
  static double[] square(int cell, int side) {
    return new double[] {10 * (cell % side), 10 * (cell / side), 0};
  }

  /** Founders start on a square grid, and they and their offspring walk at random. */
  static Tracks control(Control control, int side, int frames, long seed) {
    Random random = new Random(new Random(seed).nextLong());
    List<Track> tracks = new ArrayList<>();
    Walk walk = new Walk(control, frames, random, tracks);
    IntStream.range(0, side * side)
        .forEach(cell -> walk.grow("c" + cell, "", 0, square(cell, side), walk.anyType()));
    return Tracks.of(tracks);
  }

  private record Walk(Control control, int frames, Random random, List<Track> tracks) {
    String anyType() {
      return random.nextBoolean() ? "A" : "B";
    }

    void grow(String name, String parent, int first, double[] origin, String inherited) {
      boolean changing = control == Control.CHANGING;
      String type = changing && random.nextInt(4) == 0 ? anyType() : inherited;
      boolean fertile =
          control != Control.STEADY && !(control == Control.UNEVENLY_DIVIDING && type.equals("B"));
      double[] at = origin.clone();
      List<Spot> spots = new ArrayList<>();
      do {
        at[0] += random.nextGaussian();
        at[1] += random.nextGaussian();
        type = changing && random.nextInt(10) == 0 ? anyType() : type;
        boolean lost = changing && random.nextInt(10) == 0;
        spots.add(Movies.spot(first + spots.size(), at, lost ? "" : type));
      } while (first + spots.size() < frames && !(fertile && random.nextInt(frames) == 0));
      tracks.add(new Track(name, parent, spots));
      if (first + spots.size() < frames) {
        grow(name + "a", name, first + spots.size(), at, type);
        grow(name + "p", name, first + spots.size(), at, type);
      }
    }
  }
}
