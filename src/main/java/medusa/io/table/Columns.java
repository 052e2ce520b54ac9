package medusa.io.table;

import static medusa.io.ReadLog.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import medusa.io.Decimals;
import medusa.io.ReadLog;
import medusa.io.ReadOptions;
import medusa.io.Units;
import medusa.work.BadInputException;

/** Which column of a header holds what. */
final class Columns {
  private final List<Heading> headings;
  private final Map<Role, Heading> byRole = new EnumMap<>(Role.class);
  private final List<Heading> types;
  private final int line;
  private final ReadLog log;

  Columns(List<String> header, int line, ReadOptions options, ReadLog log) {
    this.line = line;
    this.log = log;
    headings =
        IntStream.range(0, header.size()).mapToObj(i -> Heading.of(i, header.get(i))).toList();
    for (Role role : Role.values()) {
      if (role != Role.TYPE) {
        choose(role, role == Role.FRAME || options.voxel() != null);
      }
    }
    for (Role axis : List.of(Role.X, Role.Y)) {
      if (!has(axis)) {
        throw missing(axis.name().toLowerCase(Locale.ROOT));
      }
    }
    types = options.typeColumn().isEmpty() ? ranked(Role.TYPE) : named(options.typeColumn());
    for (Role weak : List.of(Role.LABEL, Role.SPOT, Role.CELL)) {
      byRole.remove(weak, types.isEmpty() ? null : types.get(0));
    }
    // ImageJ calls the images of a plain stack slices, also where they are time points.
    if (!has(Role.FRAME) && has(Role.SLICE) && (!has(Role.Z) || has(Role.TRACK))) {
      byRole.put(Role.FRAME, byRole.remove(Role.SLICE));
    }
  }

  private List<Heading> ranked(Role role) {
    return headings.stream()
        .filter(heading -> role.rank(heading) >= 0)
        .sorted(Comparator.comparingInt(role::rank))
        .toList();
  }

  /** Of "x (px)" and "x (µm)", the first is wanted only if a voxel size is given. */
  private void choose(Role role, boolean preferGrid) {
    List<Heading> best = new ArrayList<>(ranked(role));
    if (best.isEmpty()) {
      return;
    }
    String key = best.get(0).key();
    best.removeIf(heading -> !heading.key().equals(key));
    if (best.stream().anyMatch(heading -> isUncalibrated(heading) == preferGrid)) {
      best.removeIf(heading -> isUncalibrated(heading) != preferGrid);
    }
    if (best.size() > 1 && role != Role.LABEL) {
      throw twice(best);
    }
    byRole.put(role, best.get(0));
  }

  private static boolean isUncalibrated(Heading heading) {
    return Units.lengthUnit(heading.unit()).isEmpty();
  }

  private List<Heading> named(String name) {
    Heading wanted = Heading.of(0, name);
    List<Heading> found = headings.stream().filter(each -> each.text().equals(name)).toList();
    if (found.isEmpty() && !wanted.key().isEmpty()) {
      found = headings.stream().filter(each -> each.key().equals(wanted.key())).toList();
    }
    if (found.isEmpty()) {
      throw log.errorAt(
          line, "--types names %s, which is no column. Choose from %s.", quote(name), all());
    }
    if (found.size() > 1) {
      throw twice(found);
    }
    return found;
  }

  private BadInputException twice(List<Heading> same) {
    return log.errorAt(
        line,
        "columns %d (%s) and %d (%s) claim the same role. Rename or remove one.",
        same.get(0).index() + 1,
        quote(same.get(0).text()),
        same.get(1).index() + 1,
        quote(same.get(1).text()));
  }

  private BadInputException missing(String axis) {
    if (headings.stream().noneMatch(heading -> Double.isNaN(Decimals.parse(heading.text())))) {
      return log.errorAt(
          line,
          "the table has no header. Add a first line that names its columns, such as"
              + " track,frame,x,y,z.");
    }
    return log.errorAt(
        line,
        "the column %s is missing; the header has %s. Name the columns as in"
            + " track,frame,x,y,z,type%s.",
        axis,
        all(),
        isFromImageJ() ? ", or tick Centroid in ImageJ's Analyze > Set Measurements" : "");
  }

  private String all() {
    return quote(headings.stream().map(Heading::text).filter(text -> !text.isEmpty()).toList());
  }

  boolean has(Role role) {
    return byRole.containsKey(role);
  }

  /** The column of this role, or null. */
  Heading get(Role role) {
    return byRole.get(role);
  }

  /** The first column with this key, or null. */
  Heading withKey(String key) {
    return headings.stream().filter(heading -> heading.key().equals(key)).findFirst().orElse(null);
  }

  /** The columns that may hold the cell type, the likeliest first. */
  List<Heading> types() {
    return types;
  }

  List<Heading> headings() {
    return headings;
  }

  /** ImageJ numbers its rows in a first column without a name. */
  boolean isFromImageJ() {
    return !headings.isEmpty() && headings.get(0).text().isEmpty();
  }
}
