package medusa.pipeline.pointset;

import ij.ImagePlus;
import ij.measure.Calibration;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import medusa.io.image.VoxelSize;
import medusa.io.reading.ReadLog;
import medusa.pipeline.ChosenOptions;
import medusa.pipeline.RunLog;
import medusa.pipeline.input.TrackedMovie;
import medusa.pipeline.input.WallsOption;
import medusa.space.BoundingBox;
import medusa.space.Lattice;
import medusa.space.Vector3;
import medusa.space.Walls;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Internal;
import medusa.work.Words;

/** The options {@code walls} and {@code outside}: where cells end, and what of centers beyond. */
@Internal
public record Container(WallsOption option, Outside outside) {
  public static final Container NONE = new Container(WallsOption.NONE, Outside.REFUSE);

  /** A center on a wall may be rounded off it by this share of its coordinates. */
  private static final double ROUNDING = 1e-9;

  /** In a container this many times wider than the sample, rounding would spoil the cells. */
  private static final double WIDEST = 1e6;

  /** What becomes of a center outside the walls. */
  @Internal
  public enum Outside {
    REFUSE,
    /** It keeps the part of its cell that lies inside. */
    KEEP,
    DROP
  }

  private record Stray(String name, Spot spot, double gap) {}

  /** The rows of {@code summary.csv}, which without walls are none. */
  Map<String, String> described() {
    Map<String, String> rows = new LinkedHashMap<>();
    if (option.isGiven()) {
      rows.put("walls", option.text());
      rows.put("outside", outside.name().toLowerCase(Locale.ROOT));
    }
    return rows;
  }

  /** The image may be null. */
  Walls settle(TrackedMovie tracked, ImagePlus image, int flatAxis, RunLog user) {
    if (!option.isGiven()) {
      new ChosenOptions(outside == Outside.REFUSE ? List.of() : List.of("outside"))
          .warnUnused(user, "No --walls are given");
      return Walls.NONE;
    }
    BoundingBox edge = option.needsImage() && image != null ? edge(image, tracked, flatAxis) : null;
    int[] frames = tracked.tracks().frames();
    Lattice first = tracked.spaces().at(frames[0]);
    Walls walls = option.settle(edge, flatAxis, first);
    for (int frame : frames) {
      if (!option.settle(edge, flatAxis, tracked.spaces().at(frame)).equals(walls)) {
        throw option.refusal(
            "in frame %s, space repeats along other axes. Name them with --periodic."
                .formatted(frame));
      }
    }
    BoundingBox sample =
        BoundingBox.of(
            tracked
                .tracks()
                .spots()
                .flatMapToDouble(spot -> Arrays.stream(spot.place()))
                .toArray());
    for (int axis = 0; axis < 3; axis++) {
      double side = walls.bounds().side(axis);
      if (walls.closes(axis) && sample.longest() > 0 && side > WIDEST * sample.longest()) {
        throw option.refusal(
            "the container is over 1,000,000 times as wide as the sample. Check its unit, or write"
                + " none for a face that is missing.");
      }
    }
    user.say(describe(walls));
    return walls;
  }

  private static String describe(Walls walls) {
    List<String> parts = new ArrayList<>();
    if (walls.has(Walls.CYLINDER)) {
      parts.add("at a round wall of radius " + Words.exact(walls.radius()));
    }
    for (int axis = 0; axis < 3; axis++) {
      String levels =
          IntStream.of(2 * axis, 2 * axis + 1)
              .filter(walls::has)
              .mapToObj(
                  wall ->
                      Words.exact(
                          new BigDecimal(walls.level(wall), new MathContext(10)).doubleValue()))
              .collect(Collectors.joining(" and "));
      if (!levels.isEmpty()) {
        parts.add("at %s = %s".formatted("xyz".charAt(axis), levels));
      }
    }
    return "Cells end " + String.join(", ", parts) + ".";
  }

  /** The first voxel is at 0,0,0, unless the image's own origin brings more centers inside. */
  private BoundingBox edge(ImagePlus image, TrackedMovie tracked, int flatAxis) {
    double[] voxel =
        VoxelSize.of(image, tracked.reading().voxel(), new ReadLog(image.getTitle(), "line"))
            .lengths();
    BoundingBox atZero =
        WallsOption.edgeOf(
            new int[] {image.getWidth(), image.getHeight(), image.getNSlices()}, voxel);
    Calibration own = image.getCalibration();
    Vector3 origin = new Vector3(own.xOrigin, own.yOrigin, own.zOrigin).scaled(voxel);
    BoundingBox moved = BoundingBox.between(atZero.min().minus(origin), atZero.max().minus(origin));
    return strays(tracked.tracks(), option.settle(moved, flatAxis, Lattice.NONE)).size()
            < strays(tracked.tracks(), option.settle(atZero, flatAxis, Lattice.NONE)).size()
        ? moved
        : atZero;
  }

  private static double gap(Spot spot, Walls walls) {
    Vector3 place = Vector3.of(spot.place(), 0);
    int wall = walls.nearest(place);
    double gap = -walls.distance(place, wall);
    double size = wall == Walls.CYLINDER ? walls.radius() : Math.abs(walls.level(wall));
    return gap > ROUNDING * size ? gap : 0;
  }

  private static List<Stray> strays(Tracks tracks, Walls walls) {
    return tracks.list().stream()
        .flatMap(
            track ->
                track.spots().stream().map(spot -> new Stray(track.name(), spot, gap(spot, walls))))
        .filter(stray -> stray.gap > 0)
        .toList();
  }

  /** Refuses, keeps or drops the centers outside, and tells of it. */
  Tracks admit(Tracks tracks, Walls walls, RunLog user) {
    List<Stray> strays = walls.exist() ? strays(tracks, walls) : List.of();
    if (strays.isEmpty()) {
      return tracks;
    }
    Stray farthest = strays.stream().max(Comparator.comparingDouble(Stray::gap)).orElseThrow();
    String account =
        "%s outside the walls. %s particle %s in frame %s, %s beyond the wall %s."
            .formatted(
                Words.count(strays.size(), "center lies", "centers lie"),
                strays.size() == 1 ? "It is" : "The farthest is",
                farthest.name,
                farthest.spot.frame(),
                Words.rounded(farthest.gap),
                Walls.name(walls.nearest(Vector3.of(farthest.spot.place(), 0))));
    if (strays.size() == tracks.spotCount()) {
      throw option.refusal(account + " None is inside, so check the walls' place and unit.");
    }
    if (outside == Outside.REFUSE) {
      throw option.refusal(
          account
              + " Move the walls, or give --outside keep to cut such cells at the wall like the"
              + " others, or --outside drop to leave these particles out.");
    }
    user.say(account + (outside == Outside.KEEP ? " All are kept." : " Those are left out."));
    return outside == Outside.KEEP
        ? tracks
        : keeping(tracks, (track, i) -> gap(track.spots().get(i), walls) == 0);
  }

  /** Only the spots that pass, by their track and their index in it. */
  static Tracks keeping(Tracks tracks, BiPredicate<Track, Integer> wanted) {
    Map<String, List<Spot>> kept = new LinkedHashMap<>();
    for (Track track : tracks.list()) {
      kept.put(
          track.name(),
          IntStream.range(0, track.spots().size())
              .filter(i -> wanted.test(track, i))
              .mapToObj(track.spots()::get)
              .toList());
    }
    kept.values().removeIf(List::isEmpty);
    return tracks.rearranged(
        tracks.list().stream()
            .filter(track -> kept.containsKey(track.name()))
            .map(
                track ->
                    new Track(
                        track.name(),
                        kept.containsKey(track.parent()) ? track.parent() : "",
                        kept.get(track.name())))
            .toList());
  }
}
