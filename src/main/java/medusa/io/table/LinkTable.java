package medusa.io.table;

import static medusa.io.table.TextColumn.EMPTY;
import static medusa.work.Words.count;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import medusa.io.reading.ReadLog;
import medusa.work.BadInputException;

/**
 * A table of links between the ids of spots, such as TrackMate's edges. The same ids occur in every
 * movie, so the links are used only if they agree with the spots' tracks or positions.
 */
final class LinkTable {
  /** A table that has less than this fraction of the expected links belongs to other spots. */
  private static final double MOSTLY = 0.9;

  /** With fewer links than this, their lengths are not checked. */
  private static final int ENOUGH = 20;

  private static final int MOST_EXTRA_HEADERS = 3;

  private final SpotTable table;
  private final TextColumn ids;
  private final TextColumn tracks;
  private final SpotLinks links;
  private int dangling;

  private LinkTable(SpotTable table) {
    this.table = table;
    ids = table.text(ColumnRole.SPOT);
    tracks = table.text(ColumnRole.TRACK);
    links = new SpotLinks(table);
  }

  /** Whether the header is that of links, and not of spots. */
  static boolean describes(List<String> header) {
    List<ColumnHeading> headings = ColumnHeading.all(header);
    return column(headings, ColumnRole.SOURCE) != null
        && column(headings, ColumnRole.TARGET) != null
        && column(headings, ColumnRole.X) == null;
  }

  private static ColumnHeading column(List<ColumnHeading> headings, ColumnRole role) {
    return headings.stream()
        .filter(heading -> role.rank(heading) >= 0)
        .min(Comparator.comparingInt(role::rank))
        .orElse(null);
  }

  /** The links of the first companion that belongs to these spots, or null. */
  static SpotLinks find(SpotTable table, CompanionFiles companions, ReadLog log) {
    TextColumn ids = table.text(ColumnRole.SPOT);
    if (ids == null || ids.repeats()) {
      return null;
    }
    List<TableSource> partners = companions.partners();
    boolean writesLinks = table.columns().dialect().hasLinksApart();
    String doubt = null;
    for (List<TableSource> sources :
        List.of(partners, writesLinks ? companions.others() : List.<TableSource>of())) {
      for (TableSource source : sources) {
        LinkTable found = new LinkTable(table);
        String objection = found.read(source, log.draft());
        if (objection == null) {
          source.noteAsRead();
          found.report(source, log);
          return found.links;
        }
        if (doubt == null && !objection.isEmpty() && sources == partners) {
          doubt = "links in " + source.name() + " were not used, because " + objection;
        }
      }
    }
    if (doubt != null && companions.required()) {
      throw log.error("the %s Name the spots that belong to them.", doubt);
    } else if (doubt != null) {
      log.warn("The %s", doubt);
    }
    return null;
  }

  /** Null if the links fit, the empty string if these are no links at all, and else why not. */
  private String read(TableSource source, ReadLog draft) {
    boolean promising = source.name().matches("(?i).*(edge|link)s?[^a-z].*");
    try {
      if (source.peek(ColumnChoices.NONE, draft, (rows, log) -> take(MastodonRows.unfold(rows)))) {
        return objection();
      }
      return promising ? "no columns name the source and target spots." : "";
    } catch (BadInputException | IOException | UncheckedIOException e) {
      return promising || links.size() > 0 ? "they could not be read: " + e.getMessage() : "";
    }
  }

  private boolean take(RowSource rows) {
    if (!describes(rows.header())) {
      return false;
    }
    List<ColumnHeading> headings = ColumnHeading.all(rows.header());
    int source = column(headings, ColumnRole.SOURCE).index();
    int target = column(headings, ColumnRole.TARGET).index();
    RowGroups spots = new RowGroups(table, ids);
    for (int read = 0; rows.next(); read++) {
      int from = ids.find(rows.fields(), source);
      int to = ids.find(rows.fields(), target);
      if (from != EMPTY && to != EMPTY) {
        links.add(spots.row(from, 0), spots.row(to, 0));
      } else if (read >= MOST_EXTRA_HEADERS || !Double.isNaN(rows.fields().number(source))) {
        dangling++;
      }
    }
    return true;
  }

  private String objection() {
    String foreign = "they do not belong to these spots: ";
    if (links.size() == 0) {
      return dangling == 0 ? "there are none." : foreign + "they name other ids.";
    }
    long odd = IntStream.range(0, links.size()).filter(link -> !isPlausible(link)).count();
    if (odd > (tracks == null ? links.size() / 50 : 0)) {
      return foreign + count(odd, "link") + " would join two tracks, or two spots of one frame.";
    }
    if (tracks == null) {
      if (links.size() < MOSTLY * (links.size() + dangling)) {
        return foreign + "many name other ids.";
      }
      return areShort() ? null : foreign + "they join spots that lie far apart.";
    }
    boolean redundant = new RowGroups(table, tracks).hasOneRowPerFrame();
    if (missing() > (redundant ? 0 : (1 - MOSTLY) * needed())) {
      return "the tracks need " + count(missing(), "link") + " more than there are.";
    }
    return null;
  }

  private boolean isPlausible(int link) {
    int earlier = links.earlier(link);
    int later = links.later(link);
    return tracks == null
        ? table.frame(earlier) != table.frame(later)
        : tracks.code(earlier) == tracks.code(later);
  }

  /** A track of n spots is held together by at least n - 1 links. */
  private int needed() {
    return tracks.filled() - tracks.names().size();
  }

  private int missing() {
    return needed() - links.size();
  }

  /** Whether the links are less than half as long as those between any two spots would be. */
  private boolean areShort() {
    double linked = 0;
    double any = 0;
    for (int axis = 0; axis < table.axes().size(); axis++) {
      double mean = 0;
      for (int row = 0; row < table.size(); row++) {
        mean += table.coordinate(row, axis) / table.size();
      }
      for (int row = 0; row < table.size(); row++) {
        any += 2 * Math.pow(table.coordinate(row, axis) - mean, 2) / table.size();
      }
      for (int link = 0; link < links.size(); link++) {
        double step =
            table.coordinate(links.later(link), axis) - table.coordinate(links.earlier(link), axis);
        linked += step * step / links.size();
      }
    }
    return links.size() < ENOUGH || 4 * linked <= any;
  }

  private void report(TableSource source, ReadLog log) {
    log.note("Read %s from %s.", count(links.size(), "link"), source.name());
    if (dangling > 0) {
      log.warn(
          "Left out %s in %s to spots that are not in the table.",
          count(dangling, "link"), source.name());
    }
    if (tracks != null && missing() > 0) {
      log.warn(
          "The tracks need %s more than %s holds, so some are read in pieces. Save the spots and"
              + " the links again, together.",
          count(missing(), "link"), source.name());
    }
  }
}
