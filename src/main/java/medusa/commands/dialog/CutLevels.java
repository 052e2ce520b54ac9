package medusa.commands.dialog;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import medusa.tracking.detection.Detections;
import medusa.tracking.detection.TypeRule;
import medusa.tracks.MarkerCut;
import medusa.tracks.Tracks;

/**
 * The levels from which cells get their types.
 *
 * @param values finite, ascending, and at least one
 * @param cutoffs ascending
 * @param types from the lowest levels up, one more than the cutoffs
 */
record CutLevels(double[] values, List<Double> cutoffs, List<String> types) {
  /** Null unless the types of these specimens were cut from a marker's levels. */
  static CutLevels of(List<Tracks> specimens) {
    MarkerCut cut = specimens.get(0).cut().orElse(null);
    if (cut == null) {
      return null;
    }
    DoubleStream levels =
        specimens.stream()
            .flatMap(
                tracks -> tracks.list().stream().map(track -> tracks.levels(track, cut.marker())))
            .flatMapToDouble(Arrays::stream);
    return of(levels, cut.cutoffs(), cut.types());
  }

  /** Null unless the rule cuts one channel. */
  static CutLevels of(Detections found, TypeRule rule) {
    if (rule.channels().size() != 1 || found.centers().isEmpty()) {
      return null;
    }
    return of(
        found.centers().stream().mapToDouble(center -> center.means().get(rule.channels().get(0))),
        List.of(Double.parseDouble(found.settings().get("cutoff"))),
        List.of(rule.names().get(1), rule.names().get(0)));
  }

  private static CutLevels of(DoubleStream levels, List<Double> cutoffs, List<String> types) {
    double[] values = levels.filter(Double::isFinite).sorted().toArray();
    return values.length == 0 ? null : new CutLevels(values, cutoffs, types);
  }

  String typeAt(double level) {
    return types.get((int) cutoffs.stream().filter(cutoff -> level > cutoff).count());
  }
}
