package medusa.analysis.comparison;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import medusa.analysis.sorting.Measure;
import medusa.analysis.sorting.TimelineRow;
import medusa.tracks.MovieTime;
import medusa.work.Progress;

/** Made-up specimens, all of whose measures rise in a straight line from 0. */
public final class Specimens {
  private Specimens() {}

  /** One for each value at the end. */
  public static List<Specimen> of(String condition, double... ends) {
    return Arrays.stream(ends)
        .mapToObj(end -> one(condition, end, 4, List.of("a", "b"), Map.of()))
        .toList();
  }

  public static Specimen one(
      String condition,
      double end,
      int lastFrame,
      List<String> types,
      Map<String, String> summary) {
    List<TimelineRow> timeline = new ArrayList<>();
    for (int frame = 0; frame <= lastFrame; frame++) {
      double[] measures = new double[Measure.values().length];
      Arrays.fill(measures, end * frame / lastFrame);
      timeline.add(new TimelineRow(frame, "all", 1, 10 * types.size(), 0, 0, 0, measures));
      for (String type : types) {
        timeline.add(new TimelineRow(frame, type, 1, 10, 0, 0, 0, measures));
      }
    }
    Map<String, Double> numbers =
        Map.of("segregation_adjusted_end", end, "domain_size_end", 10 * end);
    return new Specimen(
        condition + " " + end, condition, "", "", summary, numbers, timeline, MovieTime.FRAMES);
  }

  /** With this interval, and these further numbers. */
  public static Specimen with(Specimen given, MovieTime time, Map<String, Double> more) {
    Map<String, Double> numbers = new HashMap<>(given.numbers());
    numbers.putAll(more);
    return new Specimen(
        given.name(),
        given.condition(),
        given.block(),
        "",
        given.summary(),
        numbers,
        given.timeline(),
        time);
  }

  public static Comparison compare(String control, List<List<Specimen>> conditions) {
    return compare(new StudyDesign(control, ConditionOrder.NONE, "", "", List.of()), conditions);
  }

  /** In the order that the conditions' names tell. */
  public static Comparison inOrder(String name, List<List<Specimen>> conditions) {
    List<String> names = conditions.stream().map(own -> own.get(0).condition()).toList();
    return compare(
        new StudyDesign("", ConditionNames.order(names), name, "", List.of()), conditions);
  }

  static Comparison compare(StudyDesign design, List<List<Specimen>> conditions) {
    List<Specimen> all = conditions.stream().flatMap(List::stream).toList();
    return new Comparison(all, design, 1, 2, Progress.NONE);
  }
}
