package medusa.io.particles;

import static medusa.work.Words.count;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import medusa.io.ReadLog;
import medusa.tracks.Box;
import medusa.tracks.Box.Vector;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;

/** Tells the user of a file's boxes, and of tracks that they wrap. */
final class BoxAccount {
  private BoxAccount() {}

  static void tell(Map<Integer, Box> boxes, boolean flat, ReadLog log) {
    if (boxes.isEmpty()) {
      return;
    }
    Box box = boxes.get(Collections.min(boxes.keySet()));
    List<Vector> edges = box.edges().subList(0, flat ? 2 : 3);
    if (!edges.stream().allMatch(edge -> Double.isFinite(edge.length()))) {
      throw log.error("its box is too large. Correct it or --voxel.");
    }
    String periodic =
        IntStream.range(0, edges.size())
            .filter(box.periodic()::get)
            .mapToObj(axis -> "xyz".substring(axis, axis + 1))
            .collect(Collectors.joining(", "));
    log.note(
        "The %sbox measures %s%s, and is %s.",
        isUpright(box) ? "" : "triclinic ",
        edges.stream().map(edge -> digits(edge.length())).collect(Collectors.joining(" by ")),
        boxes.values().stream().allMatch(box::equals) ? "" : " at first, changes later",
        periodic.isEmpty() ? "not periodic" : "periodic in " + periodic);
  }

  private static boolean isUpright(Box box) {
    Vector a = box.edges().get(0);
    Vector b = box.edges().get(1);
    Vector c = box.edges().get(2);
    return a.y() == 0 && a.z() == 0 && b.x() == 0 && b.z() == 0 && c.x() == 0 && c.y() == 0;
  }

  private static String digits(double length) {
    return new BigDecimal(length, new MathContext(6)).stripTrailingZeros().toPlainString();
  }

  /** A particle that leaves by one face comes back by the other, and seems to cross the box. */
  static void warnOfJumps(Tracks tracks, Map<Integer, Box> boxes, boolean canUnwrap, ReadLog log) {
    long jumps = 0;
    for (Track track : tracks.list()) {
      for (int i = 1; i < track.spots().size(); i++) {
        Spot to = track.spots().get(i);
        Box box = boxes.get(to.frame());
        jumps += box != null && isJump(track.spots().get(i - 1), to, box) ? 1 : 0;
      }
    }
    if (jumps > 0) {
      log.warn(
          "In %s, a particle leaves the box and seems to jump across it. For tracks without jumps,"
              + " %s.",
          count(jumps, "step"), canUnwrap ? "give --columns x:xu" : "save unwrapped coordinates");
    }
  }

  private static boolean isJump(Spot from, Spot to, Box box) {
    for (int axis = 0; axis < 3; axis++) {
      Vector edge = box.edges().get(axis);
      Vector step = new Vector(to.x() - from.x(), to.y() - from.y(), to.z() - from.z());
      if (box.periodic().get(axis) && 2 * Math.abs(step.dot(edge)) > edge.dot(edge)) {
        return true;
      }
    }
    return false;
  }
}
