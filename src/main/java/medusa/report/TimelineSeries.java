package medusa.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import medusa.analysis.sorting.ChanceBand;
import medusa.analysis.sorting.Measure;
import medusa.analysis.sorting.SortingResult;
import medusa.analysis.sorting.TimelineRow;
import medusa.tracks.MovieTime;

/** A result's rows and chance bands, arranged for plots. The movie must have a cell. */
final class TimelineSeries {
  /** A chance band in the frames that were tested. It is NaN where the measure is undefined. */
  record Range(double[] times, double[] lows, double[] highs) {
    boolean isEmpty() {
      return Arrays.stream(lows).allMatch(Double::isNaN);
    }
  }

  private final List<String> types;
  private final Map<String, List<TimelineRow>> rows;

  /** By type and measure, and then by frame. */
  private final Map<List<Object>, Map<Integer, ChanceBand>> bands = new HashMap<>();

  private final int[] testedFrames;
  private final List<String> bySize;
  private final double[] times;
  private final int end;
  private final int dimension;
  private final int measuredDimension;
  private final String unit;
  private final MovieTime time;

  TimelineSeries(SortingResult result, String unit) {
    this.unit = unit;
    time = result.model().tracks().time();
    types = result.medusa().types();
    dimension = result.medusa().dimension();
    measuredDimension = result.model().measuredDimension(dimension);
    rows = result.timeline().stream().collect(Collectors.groupingBy(TimelineRow::type));
    for (ChanceBand band : result.chance().bands()) {
      bands
          .computeIfAbsent(Arrays.asList(band.type(), band.measure()), series -> new HashMap<>())
          .put(band.frame(), band);
    }
    testedFrames =
        result.chance().bands().stream().mapToInt(ChanceBand::frame).distinct().sorted().toArray();
    Map<String, Long> sizes =
        result.timeline().stream()
            .collect(
                Collectors.groupingBy(
                    TimelineRow::type, Collectors.summingLong(TimelineRow::cells)));
    bySize =
        types.stream()
            .filter(type -> sizes.get(type) > 0)
            .sorted(Comparator.comparingLong(type -> -sizes.get(type)))
            .toList();
    times = values(SortingResult.ALL, TimelineRow::frame);
    end = Arrays.binarySearch(times, ((Number) result.headline().get("end_frame")).doubleValue());
  }

  double[] times() {
    return times;
  }

  MovieTime time() {
    return time;
  }

  /** Takes frame numbers, and shows real times if they are known. */
  Axis timeAxis() {
    return Axis.time(times[0], times[times.length - 1], time);
  }

  /** For a field of a table, as in "400 min" and, if the time is unknown, "40". */
  String field(double frame) {
    return time.isKnown() ? time.moment(frame) : PageText.time(frame);
  }

  boolean isSingleFrame() {
    return times.length == 1;
  }

  int dimension() {
    return dimension;
  }

  /** That of the volumes and areas, which is 2 also in a layer in space. */
  int measuredDimension() {
    return measuredDimension;
  }

  /** Where volumes are areas: "In the plane" or "Within the layer". */
  String wherePlanar() {
    return dimension == 2 ? "In the plane" : "Within the layer";
  }

  /** The unit of length, or the empty string. */
  String unit() {
    return unit;
  }

  /** As in "Contact area (µm²)". */
  String withUnit(String label, Measure measure) {
    String own = measure.unit(unit, measuredDimension, time);
    return own.isEmpty() ? label : label + " (" + own + ")";
  }

  /** The last frame that shows most of the specimen, which the findings speak of. */
  int endFrame() {
    return (int) times[end];
  }

  /** As in " at 400 min" and " in frame 40", or nothing if there is only one frame. */
  String atEnd() {
    return isSingleFrame() ? "" : " " + time.when(endFrame());
  }

  TimelineRow end(String type) {
    return rows.get(type).get(end);
  }

  /** How many types have a cell. */
  int typeCount() {
    return bySize.size();
  }

  /** Whether there are two types, or one that not all cells have. */
  boolean hasTypesToCompare() {
    return bySize.size() > 1
        || bySize.size() == 1
            && !Arrays.equals(
                values(bySize.get(0), TimelineRow::cells),
                values(SortingResult.ALL, TimelineRow::cells));
  }

  /** The types with the most cells over the movie, in their usual order. */
  List<String> largest(int most) {
    Set<String> kept = bySize.stream().limit(most).collect(Collectors.toSet());
    return types.stream().filter(kept::contains).toList();
  }

  /** A sentence for a caption, if there are more types than it shows. */
  String beyond(int most) {
    return typeCount() <= most
        ? ""
        : " Shown are the %s most numerous of the %s types.".formatted(most, typeCount());
  }

  SeriesStyle style(String type) {
    return Palette.of(type, types);
  }

  static String label(String type) {
    return type.equals(SortingResult.ALL) ? "all cells" : type;
  }

  double[] values(String type, ToDoubleFunction<TimelineRow> value) {
    return rows.get(type).stream().mapToDouble(value).toArray();
  }

  double[] values(String type, Measure measure) {
    return values(type, row -> row.value(measure));
  }

  /** Whether some cells that touch are of one lineage, so that the two indices differ. */
  boolean hasRelatives() {
    return !Arrays.equals(
        values(SortingResult.ALL, Measure.SEGREGATION_INDEX),
        values(SortingResult.ALL, Measure.SEGREGATION_BETWEEN_LINEAGES));
  }

  Range band(String type, Measure measure) {
    double[] frames = Arrays.stream(testedFrames).asDoubleStream().toArray();
    return new Range(
        frames,
        bounds(type, measure, frames, ChanceBand::low),
        bounds(type, measure, frames, ChanceBand::high));
  }

  /** NaN in the frames that have no band. */
  double[] bounds(
      String type, Measure measure, double[] frames, ToDoubleFunction<ChanceBand> bound) {
    return Arrays.stream(frames)
        .map(frame -> band(type, measure, (int) frame).map(bound::applyAsDouble).orElse(Double.NaN))
        .toArray();
  }

  Optional<ChanceBand> band(String type, Measure measure, int frame) {
    return Optional.ofNullable(
        bands.getOrDefault(Arrays.asList(type, measure), Map.of()).get(frame));
  }
}
