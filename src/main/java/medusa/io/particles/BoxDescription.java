package medusa.io.particles;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import medusa.io.reading.ReadLog;
import medusa.space.Vector3;
import medusa.tracks.StatedBox;

/** Tells the user of a file's boxes. */
final class BoxDescription {
  private BoxDescription() {}

  static void report(Map<Integer, StatedBox> boxes, boolean flat, ReadLog log) {
    if (boxes.isEmpty()) {
      return;
    }
    StatedBox box = boxes.get(Collections.min(boxes.keySet()));
    List<Vector3> edges = box.edges().subList(0, flat ? 2 : 3);
    if (!edges.stream().allMatch(edge -> Double.isFinite(edge.hypot()))) {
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
        edges.stream().map(edge -> digits(edge.hypot())).collect(Collectors.joining(" by ")),
        boxes.values().stream().allMatch(box::equals) ? "" : " at first, changes later",
        periodic.isEmpty() ? "not periodic" : "periodic in " + periodic);
  }

  private static boolean isUpright(StatedBox box) {
    Vector3 a = box.edges().get(0);
    Vector3 b = box.edges().get(1);
    Vector3 c = box.edges().get(2);
    return a.y() == 0 && a.z() == 0 && b.x() == 0 && b.z() == 0 && c.x() == 0 && c.y() == 0;
  }

  private static String digits(double length) {
    return new BigDecimal(length, new MathContext(6)).stripTrailingZeros().toPlainString();
  }
}
