package medusa.io.simulator;

import static medusa.work.Words.count;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import medusa.io.reading.CoordinateScale;
import medusa.io.reading.Imported;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.io.tracker.LineageBuilder;
import medusa.space.Vector3;
import medusa.tracks.StatedBox;
import medusa.work.Progress;

/** Collects a simulator's cells frame by frame, and links them by the ids that it gave them. */
final class SimulatedCells {
  private final LineageBuilder spots;
  private final ReadLog log;

  /** By a cell's id, its latest spot. */
  private final Map<Long, Integer> latest = new HashMap<>();

  /** The spots of the frame before, and of the current one, by their ids. */
  private Map<Long, Integer> before = Map.of();

  private Map<Long, Integer> current = new HashMap<>();

  /** By the id of each cell that is new in the current frame, that of its mother. */
  private final Map<Long, Long> mothers = new HashMap<>();

  private int motherless;

  SimulatedCells(ReadOptions options, ReadLog log, Progress progress) {
    spots = new LineageBuilder(options, log, progress);
    this.log = log;
  }

  LineageBuilder spots() {
    return spots;
  }

  /** Adds a cell to the current frame, and gives its spot's index. Errors go to the file's log. */
  int add(long id, int frame, double[] place, double size, String type, ReadLog file) {
    int spot = spots.add(spots.size(), frame, place[0], place[1], place[2]);
    spots.addSize(size);
    spots.setName(spot, Long.toString(id));
    spots.setType(spot, type);
    if (current.put(id, spot) != null) {
      throw file.error(
          "two cells have the id %d in frame %d. Keep each run in a folder of its own.", id, frame);
    }
    return spot;
  }

  /** Says whose daughter a cell is. It counts in the frame in which the cell first shows. */
  void setMother(long id, long mother) {
    if (id != mother) {
      mothers.put(id, mother);
    }
  }

  /** A mother that keeps her id goes on as one of her daughters, in a track of its own. */
  void endFrame() {
    boolean first = latest.isEmpty();
    current.forEach(
        (id, spot) -> {
          Integer earlier = latest.get(id);
          if (earlier == null) {
            earlier = before.get(ancestor(id));
            if (earlier != null) {
              spots.startTrackAt(spot);
            } else if (!first) {
              motherless++;
            }
          }
          if (earlier != null) {
            spots.link(earlier, spot);
          }
        });
    latest.putAll(current);
    before = current;
    current = new HashMap<>();
  }

  /** The nearest one in the frame before, since a cell may divide twice between two frames. */
  private long ancestor(long id) {
    long ancestor = id;
    for (int left = mothers.size();
        left > 0 && !before.containsKey(ancestor) && mothers.containsKey(ancestor);
        left--) {
      ancestor = mothers.get(ancestor);
    }
    return ancestor;
  }

  Imported finish(
      CoordinateScale scale, ReadOptions options, Map<Integer, StatedBox> boxes, boolean flat) {
    if (spots.size() == 0) {
      throw log.error("it holds no cells. Name the output of a run that has some.");
    }
    if (motherless > 0) {
      log.note(
          "The files hold %s, and name no mother for the %,d that first show in a later frame.",
          count(latest.size(), "cell"), motherless);
    }
    Imported read = spots.finish(scale, options);
    return read.with(read.radii(), boxes, flat).asSimulated();
  }

  /** The same box for each frame, or none unless a length is positive. */
  static Map<Integer, StatedBox> boxes(
      int[] frames, double[] origin, double[] lengths, double[] voxel) {
    List<Boolean> periodic = DoubleStream.of(lengths).mapToObj(length -> length > 0).toList();
    List<Vector3> edges =
        IntStream.range(0, 3)
            .mapToObj(axis -> Vector3.ZERO.with(axis, periodic.get(axis) ? lengths[axis] : 1))
            .toList();
    StatedBox box = new StatedBox(Vector3.of(origin, 0), edges, periodic).scaled(voxel);
    return box.isPeriodic()
        ? IntStream.of(frames).boxed().collect(Collectors.toMap(frame -> frame, frame -> box))
        : Map.of();
  }
}
