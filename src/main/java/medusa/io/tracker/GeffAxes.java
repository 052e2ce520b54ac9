package medusa.io.tracker;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.io.reading.CoordinateScale;
import medusa.io.reading.FrameTimes;
import medusa.io.reading.InputLimits;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.io.reading.StatedTime;
import medusa.io.reading.Units;
import medusa.io.table.TimedFrames;
import medusa.io.zarr.ZarrJson;
import medusa.io.zarr.ZarrUnits;
import medusa.work.Words;

/** Finds the places and the frames of a GEFF's nodes, by its axes or else by the usual names. */
final class GeffAxes {
  private static final String TIMES = "t time frame position_t timepoint";

  /**
   * An axis whose values are a column of a property. A value times the scale, plus the offset, is
   * in the scaled unit.
   */
  private record Axis(String name, String property, int column, ZarrJson stated, String unit) {
    double scale() {
      return stated.get("scale").number(1);
    }

    double offset() {
      return stated.get("offset").number(0);
    }

    String scaledUnit() {
      // A count of pixels or frames is none once it is scaled.
      String own = Units.isGrid(unit) && scale() != 1 ? "" : unit;
      return stated.get("scaled_unit").isPresent() ? stated.get("scaled_unit").text() : own;
    }

    /** One of x, y, z and t, c for a channel, s for another axis of space, and else ?. */
    char letter() {
      String type = stated.get("type").text();
      String bare = name.toLowerCase(Locale.ROOT).replaceFirst("^(position|pos|centroid)[_-]?", "");
      if (type.equals("time") || type.isEmpty() && bare.matches(TIMES.replace(' ', '|'))) {
        return 't';
      }
      if (type.isEmpty() || type.equals("space")) {
        return bare.matches("[xyz]") ? bare.charAt(0) : type.isEmpty() ? '?' : 's';
      }
      return 'c';
    }
  }

  private final ZarrJson metadata;
  private final GeffProperties nodes;
  private final ReadOptions options;
  private final ReadLog log;

  /** x, y and perhaps z. */
  private final List<Axis> space = new ArrayList<>();

  /** Null for a still. */
  private final Axis time;

  private final double[] voxel = {1, 1, 1};
  private final double[][] coordinates = new double[3][];
  private StatedTime stated = StatedTime.NONE;
  private CoordinateScale scale;

  GeffAxes(ZarrJson metadata, GeffProperties nodes, ReadOptions options, ReadLog log) {
    this.metadata = metadata;
    this.nodes = nodes;
    this.options = options;
    this.log = log;
    List<Axis> axes = listed();
    chooseSpace(axes);
    time =
        axes.stream()
            .filter(axis -> axis.letter() == 't')
            .findFirst()
            .or(() -> nodes.first(TIMES).map(this::plain))
            .orElse(null);
    log.note(
        "The axes are %s, and %s.",
        IntStream.range(0, space.size())
            .mapToObj(i -> "xyz".charAt(i) + " in " + ReadLog.quote(space.get(i).name))
            .collect(Collectors.joining(", ")),
        time == null
            ? "there is no time, so all spots are in frame 0"
            : "time in " + ReadLog.quote(time.name));
    for (Axis axis : axes) {
      if (axis != time && !space.contains(axis)) {
        log.warn(
            "The axis %s is not used. To keep only one of its values, give --where.",
            ReadLog.quote(axis.name));
      }
    }
    readPlaces();
  }

  private Axis plain(String name) {
    return new Axis(name, name, 0, ZarrJson.ABSENT, unitOf(name));
  }

  private String unitOf(String property) {
    return metadata.get("node_props_metadata").get(property).get("unit").text();
  }

  private List<Axis> listed() {
    List<Axis> axes = new ArrayList<>();
    for (ZarrJson axis : metadata.get("axes").list()) {
      String unit = axis.get("unit").isPresent() ? axis.get("unit").text() : unitOf(axis.name());
      axes.add(new Axis(axis.name(), axis.name(), 0, axis, unit));
    }
    if (!axes.isEmpty()) {
      return axes;
    }
    // The first versions kept all coordinates in one property.
    String joint = metadata.get("position_attr").or(metadata.get("position_prop")).text();
    List<ZarrJson> names = metadata.get("axis_names").list();
    if (nodes.has(joint) && nodes.width(joint) == names.size()) {
      for (ZarrJson name : names) {
        int column = axes.size();
        axes.add(
            new Axis(
                name.text(), joint, column, name, metadata.get("axis_units").get(column).text()));
      }
      return axes;
    }
    Stream.of("x position_x", "y position_y", "z position_z")
        .flatMap(wanted -> nodes.first(wanted).stream())
        .forEach(name -> axes.add(plain(name)));
    return axes.size() >= 2 ? axes : unnamed(joint);
  }

  private List<Axis> unnamed(String joint) {
    String name = nodes.has(joint) ? joint : nodes.first("position pos coords").orElse("");
    int width = name.isEmpty() ? 0 : nodes.width(name);
    if (width < 2 || width > 3 || width == 3 && nodes.first(TIMES).isEmpty()) {
      return List.of();
    }
    log.warn(
        "The GEFF names no axes, so %s is taken as %s.",
        ReadLog.quote(name), width == 2 ? "y and x" : "z, y and x");
    return IntStream.range(0, width)
        .mapToObj(
            i ->
                new Axis(
                    "zyx".substring(3 - width + i, 4 - width + i),
                    name,
                    i,
                    ZarrJson.ABSENT,
                    unitOf(name)))
        .toList();
  }

  /** Axes of space with other names than x, y and z are in the order z, y, x. */
  private void chooseSpace(List<Axis> axes) {
    boolean named = axes.stream().anyMatch(axis -> axis.letter() == 'x');
    List<Axis> others =
        new ArrayList<>(
            axes.stream()
                .filter(axis -> axis.letter() == 's' || axis.letter() == '?' && !named)
                .toList());
    for (char letter : "xyz".toCharArray()) {
      axes.stream()
          .filter(axis -> axis.letter() == letter)
          .findFirst()
          .or(
              () ->
                  others.isEmpty()
                      ? Optional.empty()
                      : Optional.of(others.remove(others.size() - 1)))
          .ifPresent(space::add);
    }
    if (space.size() < 2 || !others.isEmpty()) {
      throw log.error(
          "this GEFF does not have two or three axes of space. Its nodes have the properties %s."
              + " Save it with its axes.",
          nodes.names().isEmpty() ? "none" : ReadLog.quote(nodes.names()));
    }
  }

  private double[] values(Axis axis) {
    if (!nodes.has(axis.property) || nodes.width(axis.property) <= axis.column) {
      throw log.error(
          "its axis %s has no numbers. Save the tracks again.", ReadLog.quote(axis.name));
    }
    if (!(axis.scale() != 0 && Double.isFinite(axis.scale() + axis.offset()))) {
      throw log.error(
          "its axis %s has no usable scale or offset. Correct it.", ReadLog.quote(axis.name));
    }
    double[] values = nodes.numbers(axis.property, axis.column);
    long unknown = DoubleStream.of(values).filter(value -> !Double.isFinite(value)).count();
    if (unknown > 0) {
      throw log.error(
          "its axis %s has no value for %s. Remove those from the graph.",
          ReadLog.quote(axis.name), Words.count(unknown, "node"));
    }
    return values;
  }

  private void readPlaces() {
    // Until it stated its version, funtracks gave the scale of its images, though not of its
    // points.
    ZarrJson funtracks = metadata.get("extra").get("funtracks");
    boolean scales =
        options.voxel() == null && (!funtracks.isPresent() || funtracks.get("version").isPresent());
    for (int i = 0; i < space.size(); i++) {
      Axis axis = space.get(i);
      double[] values = values(axis);
      // A writer leaves out the chunks of a z that is 0 throughout.
      boolean flat = i == 2 && DoubleStream.of(values).allMatch(z -> z == values[0]);
      if (!flat && nodes.lastLackedChunks() && values.length > 20) {
        log.warn(
            "Files of the axis %s are absent, so many spots share one value. Check that the GEFF"
                + " was copied whole.",
            ReadLog.quote(axis.name));
      }
      double sign = Math.signum(axis.scale());
      double shift = axis.offset() / Math.abs(axis.scale());
      if (scales && (sign < 0 || shift != 0)) {
        Arrays.setAll(values, row -> sign * values[row] + shift);
      }
      voxel[i] = scales ? Math.abs(axis.scale()) : 1;
      coordinates[i] = values;
    }
    settleScale(space.stream().map(axis -> scales ? axis.scaledUnit() : axis.unit).toList());
  }

  private void settleScale(List<String> units) {
    boolean deep =
        space.size() == 3 && DoubleStream.of(coordinates[2]).anyMatch(z -> z != coordinates[2][0]);
    String unit = ZarrUnits.unify(units, voxel, log);
    if (DoubleStream.of(voxel).anyMatch(factor -> factor != 1)) {
      log.note(
          "Coordinates were multiplied by %s, %s and %s, as the axes state.",
          voxel[0], voxel[1], voxel[2]);
      CoordinateScale given = CoordinateScale.of(unit, options, unit.isEmpty() ? log.draft() : log);
      Arrays.setAll(voxel, axis -> voxel[axis] * given.voxel()[axis]);
      scale = new CoordinateScale(voxel, given.unit());
    } else if (deep && units.stream().allMatch(Units::isGrid)) {
      scale = CoordinateScale.ofGrid(false, options, log);
    } else {
      scale = CoordinateScale.of(unit, options, log);
    }
    if (!isIdentity(metadata.get("affine").get("matrix").or(metadata.get("affine")))) {
      log.warn(
          "The GEFF's affine transformation is not applied. If it calibrates the spots, give"
              + " --voxel.");
    }
  }

  private static boolean isIdentity(ZarrJson matrix) {
    int size = matrix.list().size();
    return IntStream.range(0, size)
        .allMatch(
            i ->
                IntStream.range(0, size)
                    .allMatch(j -> matrix.get(i).get(j).number(0) == (i == j ? 1 : 0)));
  }

  /** Before it is scaled. */
  double coordinate(int node, int axis) {
    return coordinates[axis] == null ? 0 : coordinates[axis][node];
  }

  CoordinateScale scale() {
    return scale;
  }

  boolean hasNoZ() {
    return space.size() == 2;
  }

  /** It is known once the frames are. */
  StatedTime statedTime() {
    return stated;
  }

  int[] frames() {
    if (time == null) {
      return new int[coordinates[0].length];
    }
    double[] values = values(time);
    // TrackMate gives its axis of frames a unit of time, and keeps the times beside it.
    Axis clock =
        nodes
            .first("position_t")
            .filter(name -> !name.equals(time.name) && nodes.width(name) == 1)
            .map(this::plain)
            .orElse(null);
    double[] numbers =
        nodes
            .first("frame")
            .filter(name -> nodes.width(name) == 1)
            .map(nodes::numbers)
            .filter(GeffAxes::areFrames)
            .orElse(null);
    boolean counts =
        numbers == null && areFrames(values) && (clock != null || countsFrames(values));
    int[] frames =
        numbers == null && !counts
            ? TimedFrames.of(values, time.name, log)
            : DoubleStream.of(counts ? values : numbers).mapToInt(number -> (int) number).toArray();
    if (clock != null) {
      stated =
          statedBy(
              clock,
              clock.unit.isEmpty() ? time.unit : clock.unit,
              nodes.numbers(clock.name),
              frames);
    } else if (counts) {
      // The times of frames 0 and 1 tell the interval, even for a single frame.
      stated = statedBy(time, time.scaledUnit(), new double[] {0, 1}, new int[] {0, 1});
    } else if (!time.name.equalsIgnoreCase("frame") || time.stated.get("scale").isPresent()) {
      stated = statedBy(time, time.scaledUnit(), values, frames);
    }
    return frames;
  }

  /** Whether the whole numbers of the axis of time are frames as they stand. */
  private boolean countsFrames(double[] values) {
    Set<Double> distinct = DoubleStream.of(values).boxed().collect(Collectors.toSet());
    boolean adjacent = distinct.stream().anyMatch(value -> distinct.contains(value + 1));
    if (!adjacent && distinct.size() > 2 && time.unit.isEmpty() && time.scale() == 1) {
      log.warn(
          "The axis %s states no unit, and no two of its numbers follow each other. They were read"
              + " as frames, so --interval is the time in which they rise by 1.",
          ReadLog.quote(time.name));
    }
    return adjacent || time.unit.isEmpty() || Units.isGrid(time.unit);
  }

  private static boolean areFrames(double[] values) {
    return DoubleStream.of(values)
        .allMatch(value -> value == Math.rint(value) && Math.abs(value) <= InputLimits.FRAME);
  }

  private static StatedTime statedBy(Axis axis, String unit, double[] values, int[] frames) {
    FrameTimes times = new FrameTimes();
    double factor = axis.scale();
    double offset = axis.offset();
    for (int node = 0; node < frames.length; node++) {
      times.add(frames[node], values[node] * factor + offset);
    }
    return StatedTime.of(times, unit, "the GEFF");
  }
}
