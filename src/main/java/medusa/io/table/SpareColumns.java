package medusa.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import medusa.io.text.RowFields;

/**
 * Keeps the columns without a role that may hold the tracks, or the frames, of a table in which no
 * known name does. Only their values can tell.
 */
final class SpareColumns {
  private static final int MOST_KEPT = 12;

  /** Most measurements show a fraction within so many rows, and make room for other columns. */
  private static final int TRIAL_ROWS = 50;

  private static final Pattern TRACK_WORD =
      Pattern.compile("\\w*(track|traj|lineage)\\w*|tr|trk|tree|trace|path|spur|piste");
  private static final Pattern NAME_WORD =
      Pattern.compile("u?u?id|ident\\w*|name|label|cell|nucleus|particle|obj|object|agent|bead");
  private static final Pattern MEASURE_WORD =
      Pattern.compile(
          "area|vol|volume|size|len|length|duration|lifetime|age|intensity|mean|median|sum|max|min"
              + "|std|sd|speed|velocity|dist|distance|displacement|count|quality|mass|signal|radius"
              + "|diameter|perimeter|angle|energy|score|start|stop|end|width|height|bbox|gaps|spots"
              + "|generation|state|phase|type|class|parent|mother|x|y|z");
  private static final Pattern TIME_WORD = Pattern.compile("frames?|time(point|step)?|step|t");

  private final List<TextColumn> kept = new ArrayList<>();
  private final boolean ofTracks;
  private int rows;

  SpareColumns(ColumnRoles columns) {
    ofTracks = columns.has(ColumnRole.FRAME);
    (ofTracks ? forTracks(columns) : forFrames(columns))
        .forEach(heading -> kept.add(new TextColumn(heading)));
  }

  /** The likeliest first. */
  static List<ColumnHeading> forTracks(ColumnRoles columns) {
    if (columns.has(ColumnRole.TRACK) || columns.choices().forbids(ColumnRole.TRACK)) {
      return List.of();
    }
    // The segments of Medusa's own centers are labels that were found to be no tracks.
    boolean detected = columns.withKey("border") != null;
    return free(columns)
        .filter(heading -> !heading.hasWord(MEASURE_WORD) && !columns.types().contains(heading))
        .filter(heading -> !columns.dialect().misleads(heading))
        .filter(heading -> !(detected && heading.key().equals("segment")))
        .sorted(
            Comparator.comparing(heading -> saysTracks(heading) ? 0 : saysNames(heading) ? 1 : 2))
        .toList();
  }

  static List<ColumnHeading> forFrames(ColumnRoles columns) {
    return columns.choices().forbids(ColumnRole.FRAME)
        ? List.of()
        : free(columns).filter(heading -> heading.hasWord(TIME_WORD)).toList();
  }

  private static Stream<ColumnHeading> free(ColumnRoles columns) {
    return columns.headings().stream()
        .filter(heading -> !heading.text().isEmpty() && columns.isFree(heading, ColumnRole.SPOT));
  }

  static boolean saysTracks(ColumnHeading heading) {
    return heading.hasWord(TRACK_WORD);
  }

  static boolean saysNames(ColumnHeading heading) {
    return heading.hasWord(NAME_WORD);
  }

  void add(RowFields fields) {
    for (int i = kept.size() - 1; i >= 0; i--) {
      double number = fields.number(kept.get(i).heading().index());
      boolean measured = ofTracks && Double.isFinite(number) && number != Math.rint(number);
      if (measured || rows >= TRIAL_ROWS && i >= MOST_KEPT) {
        kept.remove(i);
      } else {
        kept.get(i).add(fields);
      }
    }
    rows++;
  }

  List<TextColumn> kept() {
    return kept;
  }
}
