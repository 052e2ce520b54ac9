package medusa.io.table;

import static medusa.io.reading.ReadLog.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.io.reading.Imported;
import medusa.io.reading.Imported.Specimen;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.tracks.MovieTime;
import medusa.tracks.Spot;
import medusa.tracks.Tracks;
import medusa.work.Progress;

/** Turns a parsed table into the tracks of its specimens, and tells how. */
final class TableInterpreter {
  private final SpotTable table;
  private final ColumnRoles columns;
  private final ReadLog log;
  private final StringJoiner roles = new StringJoiner(", ");
  private final Set<ColumnHeading> used = new HashSet<>();

  TableInterpreter(SpotTable table, ReadLog log) {
    this.table = table;
    this.columns = table.columns();
    this.log = log;
  }

  Imported interpret(ReadOptions options, CompanionFiles companions, Progress progress) {
    // These notes wait in a draft, since they follow the note on the columns, which is known last.
    ReadLog aboutAll = log.draft();
    TypeColumn.settle(table, options, aboutAll);
    TableScale scale = new TableScale(table, options, aboutAll);
    TableRadii radii = new TableRadii(table, options, aboutAll);
    boolean split = columns.has(ColumnRole.SPECIMEN);
    TextColumn suspected = split ? null : SpecimenColumn.suspected(table);
    SpotTable whole =
        suspected == null
            ? table
            : SpecimenColumn.onlyWanted(table, suspected, aboutAll).orElse(table);
    if (suspected != null && whole == table) {
      aboutAll.warn("All spots were read as one specimen. %s", SpecimenColumn.advice(suspected));
    }
    Map<String, SpotTable> parts =
        split ? SpecimenColumn.split(table, aboutAll) : Map.of("", whole);
    int all = parts.size();
    if (split) {
      parts.values().removeIf(part -> part.wanted().findAny().isEmpty());
    }
    boolean several = parts.values().iterator().next().size() < table.size();
    if (several && companions.required()) {
      throw log.error("a file of links cannot be split. Name the spots, or leave --split out.");
    }
    Map<String, ReadLog> drafts = new LinkedHashMap<>();
    List<Specimen> specimens = new ArrayList<>();
    List<List<Spot>> apart = new ArrayList<>();
    TrackBuilder first = null;
    for (Map.Entry<String, SpotTable> part : parts.entrySet()) {
      progress.checkCanceled();
      ReadLog draft = log.draft();
      drafts.put(part.getKey(), draft);
      SpotTable rows = part.getValue();
      rows.setFrames(FrameNumbering.of(rows, draft));
      MovieTime time = options.time(table.clocks().stated(rows), draft);
      IntFunction<Spot> spots = spots(rows, scale, radii);
      TrackBuilder builder =
          new TrackBuilder(
              rows, spots, several ? null : suspected, options.pointSets(), draft, progress);
      Tracks tracks = builder.build(several ? CompanionFiles.NONE : companions, scale.unit());
      apart.addAll(SpecimenColumn.apart(rows, several ? null : suspected, spots));
      String name = part.getKey();
      specimens.add(
          new Specimen(
              name,
              SpecimenColumn.condition(name, rows, draft),
              SpecimenColumn.block(name, rows, draft),
              table.asked().values().attachTo(tracks.withTime(time))));
      first = first == null ? builder : first;
    }
    specimens = typed(radii.attachTo(specimens), options, aboutAll);
    describeColumns(first.columnsUsed(), radii.isPresent());
    if (radii.isPresent()) {
      log.setSizes(radii.describe());
    }
    log.merge(drafts);
    log.merge(aboutAll);
    log.checkDepth(apart, options.voxel());
    boolean linked =
        specimens.stream()
            .map(Specimen::tracks)
            .anyMatch(tracks -> !tracks.list().stream().allMatch(tracks::isLone));
    Imported imported =
        split ? log.finish(specimens, linked) : log.finish(specimens.get(0).tracks(), linked);
    return imported
        .with(radii.source(), Map.of(), table.axes().size() == 2)
        .withUnwanted(all - parts.size());
  }

  private List<Specimen> typed(List<Specimen> specimens, ReadOptions options, ReadLog draft) {
    List<Tracks> typed =
        table
            .asked()
            .values()
            .typed(specimens.stream().map(Specimen::tracks).toList(), options.markers(), draft);
    return IntStream.range(0, typed.size())
        .mapToObj(i -> specimens.get(i).with(typed.get(i)))
        .toList();
  }

  /** The spot in each row. It is made once, since what goes with it is found by its identity. */
  private static IntFunction<Spot> spots(SpotTable rows, TableScale scale, TableRadii radii) {
    IntFunction<Spot> scaled = scale.spots(rows);
    Spot[] made = new Spot[rows.size()];
    return row -> {
      if (made[row] == null) {
        made[row] = radii.enter(scaled.apply(row), rows, row);
        rows.asked().values().enter(made[row], rows.origin(row));
      }
      return made[row];
    };
  }

  private void describeColumns(Map<String, ColumnHeading> linking, boolean withRadii) {
    if (columns.dialect() != TableDialect.PLAIN) {
      log.note("This is %s.", columns.dialect().title());
    }
    use("specimen", columns.get(ColumnRole.SPECIMEN));
    use("condition", columns.get(ColumnRole.CONDITION));
    use("block", columns.get(ColumnRole.BLOCK));
    List.of("spot", "track").forEach(role -> use(role, linking.get(role)));
    use("frame", columns.get(ColumnRole.FRAME));
    for (int axis = 0; axis < table.axes().size(); axis++) {
      use("xyz".substring(axis, axis + 1), table.axes().get(axis));
    }
    if (withRadii) {
      use(columns.size().kind().word(), columns.get(ColumnRole.RADIUS));
    }
    use("type", table.text(ColumnRole.TYPE) == null ? null : table.text(ColumnRole.TYPE).heading());
    List.of("parent track", "parent spot").forEach(role -> use(role, linking.get(role)));
    used.addAll(Arrays.asList(columns.withKey("unit"), columns.get(ColumnRole.PARENT_FRAME)));
    Stream.concat(table.clocks().timed(table), table.asked().headings()).forEach(used::add);
    List<String> unused =
        columns.headings().stream()
            .filter(heading -> !used.contains(heading) && !heading.text().isEmpty())
            .filter(heading -> table.text(heading) == null || table.text(heading).filled() > 0)
            .map(ColumnHeading::text)
            .toList();
    log.note("Columns: %s.%s", roles, unused.isEmpty() ? "" : " Not used: " + quote(unused) + ".");
    if (table.axes().size() == 2) {
      log.noteNoZ();
    } else if (columns.dialect() == TableDialect.ARRAY_AXES
        && !columns.has(ColumnRole.FRAME)
        && !columns.choices().gives("z")
        && table.axes().get(2).key().equals("axis0")) {
      log.warn(
          "The three axes were read as z, y and x. If the first is time, give %s.",
          columns.hint("frame", table.axes().get(2)));
    }
  }

  private void use(String role, ColumnHeading heading) {
    if (heading != null) {
      used.add(heading);
      String name =
          heading.index() < 0
              ? heading.text()
              : columns.isHeaded() ? quote(heading.text()) : "column " + heading.text();
      roles.add(role.equals(heading.text()) ? role : role + " from " + name);
    }
  }
}
