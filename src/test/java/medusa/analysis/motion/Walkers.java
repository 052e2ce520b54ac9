package medusa.analysis.motion;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import medusa.Movies;
import medusa.analysis.Finding;
import medusa.analysis.FindingChecks;
import medusa.analysis.FindingKind;
import medusa.analysis.events.Events;
import medusa.analysis.tissue.CellModel;
import medusa.analysis.tissue.ModelChoice;
import medusa.kinetic.Radius;
import medusa.space.BoundingBox;
import medusa.space.Vector3;
import medusa.spacetime.Medusa;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Progress;

/** Movies of cells whose motion has closed forms, and their analysis. */
final class Walkers {
  /** A cell's displacement from its place on a grid, asked for one frame after another. */
  interface Way extends IntFunction<Vector3> {}

  /** Where the image shows a place of the specimen in a frame. */
  interface Stage extends BiFunction<Vector3, Integer, Vector3> {}

  static final Stage FIXED = (place, frame) -> place;

  /** By 3 units in each frame. */
  static final Stage DRIFTING =
      (place, frame) -> place.plus(new Vector3(2.4, -1.8, 0).times(frame));

  /** Also by 5 degrees. */
  static final Stage TURNING =
      (place, frame) ->
          DRIFTING.apply(place.turned(new Vector3(0, 0, 1), Math.toRadians(5) * frame), frame);

  private Walkers() {}

  static Vector3 normal(Random random, int dimension) {
    return new Vector3(
        random.nextGaussian(), random.nextGaussian(), dimension == 3 ? random.nextGaussian() : 0);
  }

  static Way straight(Random random, int dimension, double speed) {
    Vector3 velocity = normal(random, dimension).unit().times(speed);
    return velocity::times;
  }

  /** All in one sense, in the plane. */
  static Way circling(Random random, double radius, double angle) {
    double phase = 2 * Math.PI * random.nextDouble();
    return frame ->
        new Vector3(Math.cos(phase + angle * frame), Math.sin(phase + angle * frame), 0)
            .times(radius);
  }

  /** With this standard deviation along each axis. */
  static Way diffusing(Random random, int dimension, double deviation) {
    return stepping(() -> normal(random, dimension).times(deviation));
  }

  /** At speed 1 in the plane. The correlation of directions is exp(-lag / time). */
  static Way persistent(Random random, double time) {
    double[] heading = {2 * Math.PI * random.nextDouble()};
    return stepping(
        () -> {
          heading[0] += Math.sqrt(2 / time) * random.nextGaussian();
          return new Vector3(Math.cos(heading[0]), Math.sin(heading[0]), 0);
        });
  }

  private static Way stepping(Supplier<Vector3> step) {
    Vector3[] at = {Vector3.ZERO};
    return frame -> {
      at[0] = frame == 0 ? at[0] : at[0].plus(step.get());
      return at[0];
    };
  }

  static Way noisy(Way way, Random random, int dimension, double deviation) {
    return frame -> way.apply(frame).plus(normal(random, dimension).times(deviation));
  }

  /** On a grid of spacing 10 around the origin. */
  static Vector3 home(int cell, int cells, int dimension) {
    int side = (int) Math.ceil(Math.pow(cells, 1.0 / dimension) - 1e-9);
    double half = 5 * (side - 1);
    return Vector3.of(Movies.grid(cell, side), 0)
        .minus(new Vector3(half, half, dimension == 3 ? half : 0));
  }

  /** The even cells are of type a, and the odd ones of type b. */
  static Tracks movie(int cells, int frames, int dimension, Stage stage, IntFunction<Way> ways) {
    List<Track> tracks = new ArrayList<>();
    for (int cell = 0; cell < cells; cell++) {
      Way way = ways.apply(cell);
      Vector3 home = home(cell, cells, dimension);
      String type = cell % 2 == 0 ? "a" : "b";
      tracks.add(
          new Track(
              "" + cell,
              "",
              IntStream.range(0, frames)
                  .mapToObj(
                      frame ->
                          Movies.spot(
                              frame,
                              stage.apply(home.plus(way.apply(frame)), frame).toArray(),
                              type))
                  .toList()));
    }
    return Tracks.of(tracks);
  }

  /** Also checks that the findings state their numbers. */
  static CellMotion motion(Tracks tracks, double radius) {
    CellModel model = CellModel.of(tracks, ModelChoice.of(Radius.fixed(radius)), 1, Progress.NONE);
    Medusa medusa = Medusa.of(model.tracks(), model.radius(), 1, Progress.NONE);
    Events events = Events.of(model.tracks(), medusa, false, Progress.NONE);
    CellMotion motion = CellMotion.of(medusa, model, events, false, 1, Progress.NONE);
    FindingChecks.assertNumbersAreStated(motion.findings());
    return motion;
  }

  /** Without the medusa, which takes most of the time, and so without contacts. */
  static CellMotion motion(Tracks tracks) {
    int flatAxis = tracks.spots().allMatch(spot -> spot.z() == 0) ? 2 : BoundingBox.IN_SPACE;
    CellMotion.Setting setting =
        new CellMotion.Setting(flatAxis, flatAxis < 0 ? 3 : 2, !tracks.lattice().isPeriodic(), 7);
    CellMotion motion = CellMotion.of(tracks, setting, action -> {}, 2, Progress.NONE);
    FindingChecks.assertNumbersAreStated(motion.findings());
    return motion;
  }

  /** The sentence of a kind of finding, or the empty string. */
  static String said(CellMotion motion, FindingKind kind) {
    return motion.findings().stream()
        .filter(each -> each.kind() == kind)
        .map(Finding::sentence)
        .collect(Collectors.joining());
  }
}
