package medusa.io.table;

import static medusa.io.ReadLog.count;
import static medusa.io.ReadLog.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import medusa.io.Imported;
import medusa.io.Jumps;
import medusa.io.ReadLog;
import medusa.io.ReadOptions;
import medusa.io.TrackNames;
import medusa.io.Units;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Progress;

/** Reads tracks from a table that has one row for each spot. */
final class TrackTable {
  private static final Comparator<Spot> BY_FRAME_AND_PLACE =
      Comparator.comparingInt(Spot::frame)
          .thenComparingDouble(Spot::x)
          .thenComparingDouble(Spot::y)
          .thenComparingDouble(Spot::z)
          .thenComparing(Spot::type);

  private final SpotTable table;
  private final ReadLog log;
  private final StringJoiner roles = new StringJoiner(", ");
  private final Set<Heading> used = new HashSet<>();

  private TrackTable(SpotTable table, ReadLog log) {
    this.table = table;
    this.log = log;
  }

  static Imported read(Rows rows, ReadOptions options, ReadLog log, Progress progress) {
    Columns columns = new Columns(rows.header(), rows.line(), options, log);
    return new TrackTable(new SpotTable(rows, columns, log), log).interpret(options, progress);
  }

  private Imported interpret(ReadOptions options, Progress progress) {
    Linking linking = Linking.of(table, log);
    TextColumn types = CellTypes.choose(table, options, log);
    describeColumns(linking, types);
    boolean aceTree = linking.parents() == null && AceTreeNames.describes(table);
    if (aceTree) {
      log.note(
          "This is an AceTree table: the lineage comes from the cell names%s.",
          types == null ? ", and the type from the founder cell" : "");
      linking = new Linking(linking.tracks(), null, AceTreeNames.mothers(linking.tracks()));
      types = types == null ? linking.tracks().names().map(AceTreeNames::founder) : types;
      if (options.voxel() == null && table.columns().withKey("celltime") != null) {
        log.warn(
            "AceTree gives x and y in pixels and z in slices, which lie several pixels apart."
                + " Give --voxel, or the embryo is flattened.");
      }
    }
    if (types == null) {
      log.note("There are no cell types. If a column holds them, name it with --types.");
    } else {
      types = CellTypes.checked(types, table.size(), log);
    }
    TableScale scale = new TableScale(table, options, log);
    TextColumn spotTypes = types;
    // Spots are made track by track, so that those of a track lie together in memory.
    IntFunction<Spot> spots = row -> scale.spot(row, spotTypes);
    progress.checkCanceled();
    Tracks tracks = Tracks.of(link(linking, spots), scale.unit());
    progress.checkCanceled();
    boolean linked = !tracks.list().stream().allMatch(tracks::isLone);
    if (linked && linking.parents() == null && table.text(Role.TRACK) == null) {
      Jumps.check(tracks, "The column " + linking.tracks().names().title(), log);
    }
    return log.finish(tracks, linked);
  }

  private List<Track> link(Linking linking, IntFunction<Spot> spots) {
    if (linking.tracks() == null) {
      return loneSpots(
          IntStream.range(0, table.size()).mapToObj(spots).toList(), "", new TrackNames(List.of()));
    }
    TextColumn names = linking.tracks().names();
    TrackNames trackNames = new TrackNames(names.names());
    List<Track> tracks =
        linking.ids() == null
            ? new TrackLinks(table, spots, linking.tracks(), log)
                .build(linking.parents(), trackNames)
            : new SpotLinks(table, spots, linking.ids(), linking.parents(), log)
                .build(names, trackNames);
    TextColumn key = linking.ids() == null ? names : linking.ids();
    List<Spot> unnamed = new ArrayList<>();
    int firstLine = 0;
    for (int row = 0; row < table.size(); row++) {
      if (key.code(row) == TextColumn.EMPTY) {
        firstLine = unnamed.isEmpty() ? table.line(row) : firstLine;
        unnamed.add(spots.apply(row));
      }
    }
    if (!unnamed.isEmpty()) {
      log.warn(
          "The column %s names nothing in %s, first on %s. Each is a lone spot.",
          key.title(), count(unnamed.size(), "row"), log.place(firstLine));
      tracks.addAll(loneSpots(unnamed, "spot", trackNames));
    }
    return tracks;
  }

  private static List<Track> loneSpots(List<Spot> spots, String prefix, TrackNames names) {

    List<Track> tracks = new ArrayList<>(spots.size());
    for (Spot spot : spots.stream().sorted(BY_FRAME_AND_PLACE).toList()) {
      tracks.add(new Track(names.unused(prefix + tracks.size()), "", List.of(spot)));
    }
    return tracks;
  }

  private void describeColumns(Linking linking, TextColumn types) {
    Heading frame = table.columns().get(Role.FRAME);
    if (linking.ids() != null) {
      use("spot", linking.ids().heading());
    }
    if (linking.tracks() != null && !used.contains(linking.tracks().names().heading())) {
      use("track", linking.tracks().names().heading());
    }
    use("frame", frame);
    for (int axis = 0; axis < table.axes().size(); axis++) {
      use("xyz".substring(axis, axis + 1), table.axes().get(axis));
    }
    use("type", types == null ? null : types.heading());
    if (linking.parents() != null) {
      use(linking.ids() == null ? "parent track" : "parent spot", linking.parents().heading());
    }
    List<String> unused =
        table.columns().headings().stream()
            .filter(heading -> !used.contains(heading) && !heading.text().isEmpty())
            .filter(heading -> table.text(heading) == null || table.text(heading).filled() > 0)
            .map(Heading::text)
            .toList();
    log.note("Columns: %s.%s", roles, unused.isEmpty() ? "" : " Not used: " + quote(unused) + ".");
    if (table.axes().size() == 2) {
      log.note("There is no z column, so the cells lie in a plane.");
    }
    describeFrames(frame);
  }

  private void describeFrames(Heading frame) {
    if (frame == null) {
      log.note("There is no frame column, so all spots are in frame 0.");
    } else if (Role.SLICE.rank(frame) >= 0) {
      log.warn(
          "The column %s was read as the frame. If the slices are depths, rename it z and give"
              + " --voxel.",
          quote(frame.text()));
    } else if (!frame.unit().isEmpty() && !Units.isGrid(frame.unit())) {
      log.warn(
          "The times in the column %s were read as frame numbers, so the frames between two"
              + " times count as missed.",
          quote(frame.text()));
    }
  }

  private void use(String role, Heading heading) {
    if (heading != null) {
      used.add(heading);
      roles.add(role.equals(heading.text()) ? role : role + " from " + quote(heading.text()));
    }
  }
}
