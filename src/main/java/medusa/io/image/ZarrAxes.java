package medusa.io.image;

import ij.measure.Calibration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import medusa.io.reading.ReadLog;
import medusa.io.reading.RoundNumbers;
import medusa.io.reading.StatedTime;
import medusa.io.zarr.ZarrJson;
import medusa.io.zarr.ZarrUnits;
import medusa.tracks.MovieTime;
import medusa.work.Words;

/** Which dimension of a Zarr array is which axis, and the calibration that OME-Zarr states. */
final class ZarrAxes {
  /** The order of {@link #dimension}, and the axes of OME-Zarr before version 0.3. */
  private static final String LETTERS = "TCZYX";

  static final int T = 0;
  static final int C = 1;
  static final int Z = 2;
  static final int Y = 3;
  static final int X = 4;

  /** For an array of 2 to 5 dimensions that are not named. */
  private static final List<String> GUESSES = List.of("YX", "ZYX", "TZYX", LETTERS);

  private final int[] shape;
  private final ReadLog log;
  private final List<ZarrJson> stated;
  private final int[] dimensions = new int[LETTERS.length()];
  private final double[] scale;
  private final double[] shift;

  /**
   * The axes are names, or objects with a name, a type and a unit. Without any, they are guessed.
   */
  ZarrAxes(int[] shape, List<ZarrJson> stated, boolean isOme, ReadLog log) {
    this.shape = shape;
    this.stated = stated;
    this.log = log;
    scale = DoubleStream.generate(() -> 1).limit(shape.length).toArray();
    shift = new double[shape.length];
    if (shape.length < 2
        || (stated.isEmpty() ? shape.length > LETTERS.length() : stated.size() != shape.length)) {
      throw log.error(
          "its array has %s, which do not fit the axes of an image. Save it as OME-Zarr.",
          Words.count(shape.length, "dimension"));
    }
    String letters = stated.isEmpty() ? guessed(isOme) : named();
    Arrays.setAll(dimensions, axis -> letters.indexOf(LETTERS.charAt(axis)));
    for (int i = 0; i < shape.length; i++) {
      boolean placed =
          LETTERS.indexOf(letters.charAt(i)) >= 0 && letters.indexOf(letters.charAt(i)) == i;
      if (!placed && shape[i] > 1 || dimensions[X] < 0 || dimensions[Y] < 0) {
        throw log.error(
            "its axes %s are not time, channel, z, y and x. Save one movie with those.",
            ReadLog.quote(stated.stream().map(ZarrJson::name).toList()));
      }
    }
  }

  private String guessed(boolean isOme) {
    String letters = GUESSES.get(shape.length - 2);
    if (shape.length > 3 && !(isOme && letters.equals(LETTERS))) {
      log.warnOfGuessedAxes("%s, since the array does not name them.", letters);
    }
    return letters;
  }

  private String named() {
    char[] letters = new char[shape.length];
    for (int i = 0; i < letters.length; i++) {
      letters[i] = letter(stated.get(i));
    }
    // Other axes of space are z, y and x in this order, and one further axis counts as channels.
    for (int i = letters.length - 1; i >= 0; i--) {
      boolean space = stated.get(i).get("type").text().equals("space");
      for (char free : (space ? "XYZ" : shape[i] > 1 ? "C" : "").toCharArray()) {
        if (letters[i] == '?' && new String(letters).indexOf(free) < 0) {
          letters[i] = free;
          log.warn(
              "The axis %s is taken as %s.",
              ReadLog.quote(stated.get(i).name()),
              free == 'C' ? "the channels" : Character.toLowerCase(free));
        }
      }
    }
    return new String(letters);
  }

  private static char letter(ZarrJson axis) {
    String name = axis.name().toUpperCase(Locale.ROOT);
    return switch (axis.get("type").text()) {
      case "time" -> 'T';
      case "channel" -> 'C';
      case "space" -> name.matches("[XYZ]") ? name.charAt(0) : '?';
      default -> name.matches("[TCZYX]|TIME|CHANNELS?") ? name.charAt(0) : '?';
    };
  }

  /** Applies OME-Zarr's transformations, after those that were applied before. */
  void transform(ZarrJson transformations) {
    for (ZarrJson step : transformations.list()) {
      String type = step.get("type").text();
      if (type.equals("identity")) {
        continue;
      }
      double[] values =
          step.get(type).list().stream().mapToDouble(entry -> entry.number(Double.NaN)).toArray();
      if (!type.matches("scale|translation")
          || values.length != shape.length
          || !DoubleStream.of(values).allMatch(Double::isFinite)) {
        throw log.error(
            "its transformation %s is no scale or translation with a number for each axis. Save it"
                + " again as OME-Zarr 0.4 or 0.5.",
            ReadLog.quote(type));
      }
      for (int i = 0; i < shape.length; i++) {
        scale[i] *= type.equals("scale") ? values[i] : 1;
        shift[i] = type.equals("scale") ? shift[i] * values[i] : shift[i] + values[i];
      }
    }
  }

  /** The array's dimension of one of T, C, Z, Y and X, or -1. */
  int dimension(int axis) {
    return dimensions[axis];
  }

  /**
   * The entry for an axis among those for the array's dimensions, or 1 if there is no such axis.
   */
  int of(int[] values, int axis) {
    return dimensions[axis] < 0 ? 1 : values[dimensions[axis]];
  }

  int size(int axis) {
    return of(shape, axis);
  }

  private String unit(int axis) {
    return stated.isEmpty() || dimensions[axis] < 0
        ? ""
        : stated.get(dimensions[axis]).get("unit").text();
  }

  private double scale(int axis) {
    return dimensions[axis] < 0 ? 1 : scale[dimensions[axis]];
  }

  /** Where 0 lies, in voxels from the first. */
  private double origin(int axis) {
    return dimensions[axis] < 0 || scale(axis) == 0 ? 0 : 0 - shift[dimensions[axis]] / scale(axis);
  }

  Calibration calibration() {
    Calibration calibration = new Calibration();
    double[] voxel = {scale(X), scale(Y), scale(Z)};
    List<String> units = List.of(unit(X), unit(Y), unit(Z));
    // A scale must be stated for each axis, so writers give 1 and no unit where they know none.
    boolean hasDepth = size(Z) > 1 && (scale(Z) != 1 || !unit(Z).isEmpty() || unit(X).isEmpty());
    calibration.setUnit(ZarrUnits.unify(units.subList(0, hasDepth ? 3 : 2), voxel, log));
    calibration.pixelWidth = RoundNumbers.roundest(voxel[0], near -> isNear(near, voxel[0]));
    calibration.pixelHeight = RoundNumbers.roundest(voxel[1], near -> isNear(near, voxel[1]));
    calibration.pixelDepth =
        hasDepth ? RoundNumbers.roundest(voxel[2], near -> isNear(near, voxel[2])) : Double.NaN;
    calibration.xOrigin = origin(X);
    calibration.yOrigin = origin(Y);
    calibration.zOrigin = origin(Z);
    if (origin(X) != 0 || origin(Y) != 0 || origin(Z) != 0) {
      log.note(
          "The image states that its first voxel lies at %s, %s, %s. As in every image, cells are"
              + " measured from that voxel.",
          Words.rounded(0 - origin(X) * voxel[0]),
          Words.rounded(0 - origin(Y) * voxel[1]),
          Words.rounded(0 - origin(Z) * voxel[2]));
    }
    setTime(calibration);
    return calibration;
  }

  private static boolean isNear(double rounded, double converted) {
    return Math.abs(rounded - converted) <= 2 * Math.ulp(converted);
  }

  private void setTime(Calibration calibration) {
    MovieTime time = MovieTime.of(scale(T), unit(T));
    if (time.interval() == 1 && time.unit().equals("ms")) {
      // This is what bioformats2raw writes where it knows no interval.
      if (size(T) > 1) {
        log.note("%s", StatedTime.placeholder(time, "the image").account());
      }
    } else if (time.isKnown()) {
      calibration.frameInterval = time.interval();
      calibration.setTimeUnit(time.unit().equals("s") ? StatedTime.DEFAULT_UNIT : time.unit());
    }
  }
}
