package medusa.analysis.comparison;

import java.util.List;
import java.util.Map;
import medusa.analysis.sorting.TimelineRow;
import medusa.work.Internal;

/**
 * One analyzed movie, which is the unit of every test.
 *
 * @param folder where its results are, from the comparison's folder and with forward slashes
 * @param summary the rows of its summary, as text
 * @param numbers those of the rows that are numbers
 */
@Internal
public record Specimen(
    String name,
    String condition,
    String folder,
    Map<String, String> summary,
    Map<String, Double> numbers,
    List<TimelineRow> timeline) {
  /** The empty string if the summary has no such row. */
  public String text(String row) {
    return summary.getOrDefault(row, "");
  }

  /** NaN if the summary has no such number. */
  public double number(String row) {
    return numbers.getOrDefault(row, Double.NaN);
  }

  /** The rows of one type, or of all cells. */
  public List<TimelineRow> rows(String type) {
    return timeline.stream().filter(row -> row.type().equals(type)).toList();
  }

  /** The frame that the analysis took for the movie's end. */
  public int endFrame() {
    return (int) numbers.getOrDefault("end_frame", lastFrame()).doubleValue();
  }

  private double lastFrame() {
    return timeline.get(timeline.size() - 1).frame();
  }

  /** The frames from the first to {@link #endFrame}. */
  int duration() {
    return endFrame() - timeline.get(0).frame();
  }
}
