package medusa.analysis.comparison;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import medusa.analysis.sorting.SortingResult;
import medusa.analysis.sorting.TimelineRow;
import medusa.tracks.MovieTime;
import medusa.work.Internal;

/**
 * One analyzed movie, which gives one value to every test.
 *
 * @param block such as its litter, or empty
 * @param folder where its results are, from the comparison's folder and with forward slashes
 * @param summary the rows of its summary, as text
 * @param numbers those of the rows that are numbers, and what a comparison derives from them
 */
@Internal
public record Specimen(
    String name,
    String condition,
    String block,
    String folder,
    Map<String, String> summary,
    Map<String, Double> numbers,
    List<TimelineRow> timeline,
    MovieTime time) {
  /** The empty string if the summary has no such row. */
  public String text(String row) {
    return summary.getOrDefault(row, "");
  }

  /** NaN if the summary has no such number. */
  public double number(String row) {
    return numbers.getOrDefault(row, Double.NaN);
  }

  public Specimen inBlock(String other) {
    return new Specimen(name, condition, other, folder, summary, numbers, timeline, time);
  }

  Specimen with(String row, double number) {
    Map<String, Double> more = new HashMap<>(numbers);
    more.put(row, number);
    return new Specimen(name, condition, block, folder, summary, more, timeline, time);
  }

  /** The rows of one type, or of all cells. */
  public List<TimelineRow> rows(String type) {
    return timeline.stream().filter(row -> row.type().equals(type)).toList();
  }

  /** The frame that the analysis took for the movie's end. */
  public int endFrame() {
    return (int) numbers.getOrDefault("end_frame", lastFrame()).doubleValue();
  }

  int firstFrame() {
    return timeline.get(0).frame();
  }

  private double lastFrame() {
    return timeline.get(timeline.size() - 1).frame();
  }

  boolean hasTypes() {
    return timeline.stream().anyMatch(row -> !row.type().equals(SortingResult.ALL));
  }

  /** Whether it has one frame only, as a fixed specimen does. */
  boolean isStill() {
    return firstFrame() == lastFrame();
  }

  /** From the first frame to {@link #endFrame}, in the unit of its time. */
  double duration() {
    return time.duration(endFrame() - firstFrame());
  }

  /** A value of all cells at these ascending times: linear between frames, and NaN beyond them. */
  public double[] at(double[] times, ToDoubleFunction<TimelineRow> value) {
    List<TimelineRow> rows = rows(SortingResult.ALL);
    double[] values = new double[times.length];
    int next = 0;
    for (int i = 0; i < times.length; i++) {
      // Rounding must not move a frame's own time off the frame.
      double exact = time.frameAt(times[i]);
      double frame = Math.abs(exact - Math.rint(exact)) < 1e-6 ? Math.rint(exact) : exact;
      while (next < rows.size() && rows.get(next).frame() < frame) {
        next++;
      }
      if (next < rows.size() && rows.get(next).frame() == frame) {
        values[i] = value.applyAsDouble(rows.get(next));
      } else if (next == 0 || next == rows.size()) {
        values[i] = Double.NaN;
      } else {
        TimelineRow before = rows.get(next - 1);
        TimelineRow after = rows.get(next);
        double share = (frame - before.frame()) / (after.frame() - before.frame());
        values[i] = (1 - share) * value.applyAsDouble(before) + share * value.applyAsDouble(after);
      }
    }
    return values;
  }
}
