package medusa.commands.dialog;

import static medusa.work.Words.count;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import medusa.io.image.ImageFiles;
import medusa.io.image.ImageMovie;
import medusa.io.reading.ReadLog;
import medusa.io.reading.StatedTime;
import medusa.pipeline.input.DetectionStep;
import medusa.pipeline.input.ImageUnits;
import medusa.pipeline.input.Input;
import medusa.tracking.detection.Center;
import medusa.tracks.MovieTime;
import medusa.tracks.Tracks;

/** What a dialog says of its input. */
final class InputHints {
  private static final int MOST_TYPES = 4;

  private InputHints() {}

  static Hint of(List<Tracks> specimens, List<String> types, boolean hasVoxel) {
    Tracks tracks = specimens.get(0);
    String text =
        "%s in %s, %s."
            .formatted(
                count(specimens.stream().mapToLong(Tracks::spotCount).sum(), "spot"),
                specimens.size() > 1
                    ? count(specimens.size(), "specimen")
                    : count(tracks.frames().length, "frame"),
                types.isEmpty() ? "without cell types" : "of the types " + ReadLog.quote(types));
    text += interval(tracks.time());
    boolean known = !tracks.unit().isEmpty() || hasVoxel;
    return Hint.of(
        known ? text : text + " No unit is stated. For pixels, give --voxel under More options.");
  }

  static Hint of(
      Input input, DetectionStep image, ImageUnits units, boolean hasVoxel, boolean inStudy) {
    ImageMovie movie = image.movie();
    int slices = image.view().image().getNSlices();
    String text =
        "%s%s, %s, %s.%s\n"
            .formatted(
                input.window() == null ? "" : input.name() + ": ",
                count(movie.channels(), "channel"),
                count(slices, "slice"),
                count(movie.frames(), "frame"),
                interval(units.time()));
    String series = input.window() == null ? ImageFiles.seriesOf(image.view().image()) : "";
    if (!series.isEmpty() && !inStudy) {
      text += "This is series " + series + " of several. Choose another under More options.\n";
    }
    if (units.length().isEmpty() && !hasVoxel) {
      return Hint.warning(
          text
              + "It has no voxel size, so lengths are in pixels"
              + (slices > 1 ? " and voxels count as cubes" : "")
              + ". Set it under Image > Properties.");
    }
    String size =
        Arrays.stream(movie.voxel(), 0, slices > 1 ? 3 : 2)
            .mapToObj(length -> rounded(length, 4))
            .collect(Collectors.joining(" × "));
    String origin =
        (" " + units.length()).stripTrailing() + (hasVoxel ? ", as given under More options" : "");
    return Hint.of(text + (slices > 1 ? "A voxel is " : "A pixel is ") + size + origin + ".");
  }

  private static String interval(MovieTime time) {
    return time.isKnown() ? " The frames are " + StatedTime.interval(time) + " apart." : "";
  }

  static String unit(ImageUnits units, boolean hasVoxel) {
    return units.length().isEmpty() && !hasVoxel ? "pixels" : units.length();
  }

  static Hint of(List<Center> centers, List<String> warnings, String place, boolean drawn) {
    String doubts = String.join(" ", warnings);
    if (centers.isEmpty()) {
      return Hint.warning("Nothing is found in " + place + ". " + doubts);
    }
    Map<String, Long> types =
        centers.stream()
            .collect(
                Collectors.groupingBy(c -> c.spot().type(), TreeMap::new, Collectors.counting()));
    types.remove("");
    String byType =
        types.size() > MOST_TYPES
            ? ", of " + types.size() + " types"
            : types.entrySet().stream()
                .map(type -> type.getValue() + " " + type.getKey())
                .collect(Collectors.joining(", ", types.isEmpty() ? "" : ": ", ""));
    String advice = doubts.isEmpty() && drawn ? "Each nucleus should have one circle." : doubts;
    String text = "%s in %s%s.\n%s".formatted(count(centers.size(), "cell"), place, byType, advice);
    return new Hint(text.strip(), !doubts.isEmpty(), "");
  }

  /** To this many significant digits. */
  static String rounded(double value, int digits) {
    return new BigDecimal(value, new MathContext(digits)).stripTrailingZeros().toPlainString();
  }
}
