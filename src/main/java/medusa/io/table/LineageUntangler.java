package medusa.io.table;

import static medusa.io.reading.ReadLog.quote;
import static medusa.work.Words.count;

import gnu.trove.list.array.TDoubleArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import medusa.io.reading.InputLimits;
import medusa.io.reading.ReadLog;
import medusa.tracks.Spot;
import medusa.work.Progress;

/**
 * Recovers the links within tracks that are whole lineages, in which daughters keep their mother's
 * id. A spot follows the one with the same daughter label, and else one that is near.
 */
final class LineageUntangler {
  /** The frames that a cell may miss while its relatives go on. */
  private static final int LONGEST_GAP = 3;

  /**
   * A labeled daughter may miss any number of frames while fewer branches than this are open. The
   * bound keeps the search fast.
   */
  private static final int FEW_ENDS = 100;

  /** The last spot so far of one branch of a lineage. */
  private record End(int row, Spot spot, String label) {}

  private final SpotTable table;
  private final IntFunction<Spot> spots;
  private final RowGroups tracks;
  private final TextColumn labels;
  private final SpotLinks links;
  private final ReadLog log;
  private final Progress progress;
  private boolean guessed;

  private LineageUntangler(
      SpotTable table, IntFunction<Spot> spots, RowGroups tracks, ReadLog log, Progress progress) {
    this.table = table;
    this.spots = spots;
    this.tracks = tracks;
    this.log = log;
    this.progress = progress;
    labels = table.text(ColumnRole.DAUGHTER);
    links = new SpotLinks(table);
  }

  static SpotLinks untangle(
      SpotTable table, IntFunction<Spot> spots, RowGroups tracks, ReadLog log, Progress progress) {
    LineageUntangler shared = new LineageUntangler(table, spots, tracks, log, progress);
    List<String> byLabel = new ArrayList<>();
    List<String> byDistance = new ArrayList<>();
    List<String> manyRooted = new ArrayList<>();
    for (int code : tracks.codesByName()) {
      if (tracks.repeatedFrame(code) < 0) {
        for (int i = 1; i < tracks.size(code); i++) {
          shared.links.add(tracks.row(code, i - 1), tracks.row(code, i));
        }
      } else {
        if (tracks.repeatedFrame(code) == 1) {
          manyRooted.add(tracks.names().name(code));
        }
        shared.guessed = false;
        shared.follow(code);
        (shared.guessed ? byDistance : byLabel).add(tracks.names().name(code));
      }
    }
    if (!manyRooted.isEmpty()) {
      log.warn(
          "Several spots share the first frame of %s, such as %s, and each starts a lineage. Unless"
              + " these merge, the ids are wrong, as when a spreadsheet saves them as 1E+09.",
          count(manyRooted.size(), "track"), quote(manyRooted.get(0)));
    }
    if (!byLabel.isEmpty()) {
      log.note(
          "Daughters share their mother's id in %s, and their labels or frames tell them apart.",
          count(byLabel.size(), "track"));
    }
    if (!byDistance.isEmpty()) {
      log.warn(
          "Daughters share their mother's id in %s, such as %s, and were told apart by distance.%s",
          count(byDistance.size(), "track"),
          quote(byDistance.get(0)),
          switch (table.columns().dialect()) {
            case TRACKMATE -> " For TrackMate's own links, save its edges beside the spots.";
            case MASTODON -> " For Mastodon's own links, export its links beside the spots.";
            default -> "";
          });
    }
    return shared.links;
  }

  private void follow(int code) {
    List<List<End>> frames = byFrame(code);
    double step = typicalSquaredStep(frames);
    List<End> open = List.of();
    for (List<End> frame : frames) {
      progress.checkCanceled();
      open = extend(open, frame, step);
    }
  }

  /**
   * The track's spots, frame by frame. They are sorted by position, so that the result does not
   * depend on the order of the rows.
   */
  private List<List<End>> byFrame(int code) {
    List<List<End>> frames = new ArrayList<>();
    for (int i = 0; i < tracks.size(code); i++) {
      int row = tracks.row(code, i);
      if (i == 0 || table.frame(row) != table.frame(tracks.row(code, i - 1))) {
        frames.add(new ArrayList<>());
      }
      List<End> frame = frames.get(frames.size() - 1);
      frame.add(new End(row, spots.apply(row), labels == null ? "" : labels.at(row)));
      if (frame.size() > InputLimits.SPOTS_OF_ONE_TRACK_AT_ONCE) {
        throw log.errorAt(
            table.line(row),
            "track %s has more than the limit of %,d spots in frame %d. Save the links beside the"
                + " table, or give --columns track:none to have the spots linked anew.",
            quote(tracks.names().name(code)),
            InputLimits.SPOTS_OF_ONE_TRACK_AT_ONCE,
            table.frame(row));
      }
    }
    Comparator<End> order = Comparator.comparing(End::spot, Spot.ORDER).thenComparing(End::label);
    frames.forEach(frame -> frame.sort(order));
    return frames;
  }

  private double typicalSquaredStep(List<List<End>> frames) {
    TDoubleArrayList squares = new TDoubleArrayList();
    for (int i = 1; i < frames.size(); i++) {
      progress.checkCanceled();
      for (End end : frames.get(i)) {
        squares.add(nearest(frames.get(i - 1), end));
      }
    }
    squares.sort();
    return squares.isEmpty() ? 0 : squares.get(squares.size() * 3 / 4);
  }

  private static double nearest(List<End> ends, End to) {
    double least = Double.POSITIVE_INFINITY;
    for (End end : ends) {
      least = Math.min(least, end.spot.squaredDistance(to.spot));
    }
    return least;
  }

  /** Links a frame's spots to the open ends, and returns the ends that are open afterward. */
  private List<End> extend(List<End> open, List<End> frame, double step) {
    if (open.isEmpty()) {
      return frame;
    }
    List<End> waiting = new ArrayList<>(open);
    List<End> unlabeled = new ArrayList<>();
    for (End spot : frame) {
      List<End> same = withLabel(open, spot.label);
      if (same.size() == 1 && withLabel(frame, spot.label).size() == 1) {
        links.add(same.get(0).row, spot.row);
        waiting.removeIf(end -> end == same.get(0));
      } else {
        unlabeled.add(spot);
      }
    }
    List<End> candidates = List.copyOf(waiting.isEmpty() ? open : waiting);
    guessed |= !unlabeled.isEmpty() && candidates.size() > 1;
    int[] before = PredecessorSearch.of(spotsOf(candidates), spotsOf(unlabeled), step);
    for (int i = 0; i < before.length; i++) {
      links.add(candidates.get(before[i]).row, unlabeled.get(i).row);
    }
    long now = frame.get(0).spot.frame();
    boolean few = waiting.size() < FEW_ENDS;
    waiting.removeIf(end -> links.goesOn(end.row));
    waiting.removeIf(end -> now - end.spot.frame() > LONGEST_GAP && (end.label.isEmpty() || !few));
    waiting.addAll(frame);
    return waiting;
  }

  private static List<End> withLabel(List<End> ends, String label) {
    return label.isEmpty() ? List.of() : ends.stream().filter(e -> e.label.equals(label)).toList();
  }

  private static List<Spot> spotsOf(List<End> ends) {
    List<Spot> found = new ArrayList<>(ends.size());
    ends.forEach(end -> found.add(end.spot));
    return found;
  }
}
