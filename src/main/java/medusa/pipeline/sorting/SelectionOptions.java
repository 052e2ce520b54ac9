package medusa.pipeline.sorting;

import java.util.LinkedHashMap;
import java.util.Map;
import medusa.analysis.selection.FrameRange;
import medusa.analysis.selection.SelectedCells;
import medusa.analysis.selection.Selection;
import medusa.analysis.selection.TypeChoice;
import medusa.pipeline.OptionValues;
import medusa.pipeline.RunLog;
import medusa.pipeline.input.TrackedMovie;
import medusa.work.Internal;

/** Which part of a movie is analyzed. Rows are chosen as they are read. */
@Internal
public record SelectionOptions(TypeChoice types, FrameRange frames, RegionOption region) {
  /** From the options of these names. A type may well be called auto. */
  public static SelectionOptions parse(
      String only, String merge, String frames, RegionOption region) {
    return new SelectionOptions(
        new TypeChoice(only == null ? "" : only.strip(), merge == null ? "" : merge.strip()),
        OptionValues.isGiven(frames) ? FrameRange.parse(frames.strip()) : FrameRange.ALL,
        region);
  }

  boolean takesAll() {
    return types.isAll() && frames.isAll() && region.text().isEmpty();
  }

  SelectedCells appliedTo(TrackedMovie movie, RunLog log) {
    return Selection.of(movie.tracks(), types, frames, region.of(movie, log));
  }

  /** As {@code summary.csv} lists them. */
  Map<String, String> described() {
    Map<String, String> parameters = new LinkedHashMap<>();
    parameters.put("only", types.only());
    parameters.put("merge", types.merge());
    parameters.put("frame_range", frames.text());
    parameters.put("region", region.text());
    return parameters;
  }
}
