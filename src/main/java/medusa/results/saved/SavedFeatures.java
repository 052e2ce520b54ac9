package medusa.results.saved;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import medusa.persistence.Bar;
import medusa.results.tables.FeatureTables;
import medusa.results.tables.SortingTables;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Progress;

/** Reads {@code features.csv} and {@code feature_cells.csv}, and holds them to the barcodes. */
final class SavedFeatures {
  private final SavedFolder folder;
  private final BarParser parser;
  private final Map<String, List<Bar>> barcodes;
  private final Set<String> tracks;
  private final Set<String> cellTypes;
  private final Map<Integer, List<Member>> members = new HashMap<>();

  private record Member(boolean inner, String track) {}

  /** Each barcode is in {@link BarParser#ORDER}. */
  SavedFeatures(
      SavedFolder folder, Tracks movie, BarParser parser, Map<String, List<Bar>> barcodes) {
    this.folder = folder;
    this.parser = parser;
    this.barcodes = barcodes;
    tracks = movie.list().stream().map(Track::name).collect(Collectors.toSet());
    cellTypes = new HashSet<>(movie.types());
    cellTypes.add("");
  }

  List<NamedFeature> read(Progress progress) {
    Optional<Path> cells = folder.optionalTable(FeatureTables.CELLS);
    cells.ifPresent(
        file ->
            folder.rows(
                FeatureTables.CELLS,
                List.of("feature", "role", "track"),
                this::addMember,
                progress));
    if (folder.optionalTable(FeatureTables.FEATURES).isEmpty()) {
      return List.of();
    }
    List<NamedFeature> features =
        folder.rows(
            FeatureTables.FEATURES, FeatureTables.COLUMNS, row -> feature(row, cells), progress);
    features.sort(Comparator.comparingInt(NamedFeature::number));
    return features;
  }

  private Member addMember(SavedTable row) {
    Member member =
        new Member(
            row.oneOf("role", List.of("member", "inner"), "role").equals("inner"),
            row.oneOf("track", tracks, "track of tracks.csv"));
    if (row.lacksLineBreak()) {
      row.oneOf("type", cellTypes, "type of tracks.csv");
    }
    members.computeIfAbsent(row.whole("feature"), feature -> new ArrayList<>()).add(member);
    return member;
  }

  private NamedFeature feature(SavedTable row, Optional<Path> cellsFile) {
    int number = row.whole("feature");
    List<Member> cells = members.getOrDefault(number, List.of());
    NamedFeature feature =
        new NamedFeature(
            number,
            parser.type(row),
            parser.bar(row),
            row.someOf("birth_tracks", tracks, "track of tracks.csv"),
            row.someOf("death_tracks", tracks, "track of tracks.csv"),
            row.text("frame").isEmpty() ? Double.NaN : parser.time(row, "frame"),
            cells.stream().filter(cell -> !cell.inner).map(Member::track).toList(),
            cells.stream().filter(Member::inner).map(Member::track).toList(),
            row.numberOrNaN("empty_share"));
    // The bars of a single frame have no length, and so are in no barcode.
    if (feature.bar().length() > 0 && !holds(barcodes.get(feature.type()), feature.bar())) {
      throw SavedFolder.ofAnotherRun(
          folder.required(FeatureTables.FEATURES),
          folder.required(SortingTables.BARCODE),
          "which lacks the bar of feature " + number);
    }
    double listed = row.numberOrNaN("cells") + row.numberOrNaN("inner_cells");
    if (cellsFile.isPresent() && !Double.isNaN(listed) && listed != cells.size()) {
      throw SavedFolder.ofAnotherRun(
          cellsFile.get(),
          folder.required(FeatureTables.FEATURES),
          "which gives feature %s another number of cells".formatted(number));
    }
    return feature;
  }

  /**
   * Looks outward from the bar's place in the order, since the tables may be rounded differently.
   */
  private static boolean holds(List<Bar> barcode, Bar bar) {
    int found = Collections.binarySearch(barcode, bar, BarParser.ORDER);
    int place = found < 0 ? -found - 1 : found;
    for (int away = 0; away < barcode.size(); away++) {
      for (int i : new int[] {place + away, place - away - 1}) {
        if (i >= 0 && i < barcode.size() && agree(barcode.get(i), bar)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean agree(Bar one, Bar other) {
    return one.dimension() == other.dimension()
        && one.ends() == other.ends()
        && Rounding.agree(one.birth(), other.birth())
        && Rounding.agree(one.death(), other.death());
  }
}
