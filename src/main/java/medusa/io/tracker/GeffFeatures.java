package medusa.io.tracker;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.io.lineage.LevelColumn;
import medusa.io.lineage.RowTest;
import medusa.io.lineage.SpotColumns;
import medusa.io.reading.MarkerChoice;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.io.reading.RowCondition;
import medusa.io.text.Decimals;
import medusa.io.zarr.GeffWriter;
import medusa.io.zarr.ZarrJson;

/**
 * Gives a GEFF's spots their types and markers, and applies {@code --where}, from its properties.
 */
final class GeffFeatures {
  private final ZarrJson metadata;
  private final GeffProperties nodes;
  private final LineageBuilder spots;
  private final ReadLog log;

  /** The names of the markers that Medusa saved, by their properties. */
  private final ZarrJson saved;

  GeffFeatures(ZarrJson metadata, GeffProperties nodes, LineageBuilder spots, ReadLog log) {
    this.metadata = metadata;
    this.nodes = nodes;
    this.spots = spots;
    this.log = log;
    saved = metadata.get("extra").get(GeffWriter.OWN).get(GeffWriter.MARKERS);
  }

  void apply(ReadOptions options) {
    SpotColumns columns = spots.measuredColumns();
    for (RowCondition condition : options.where()) {
      RowTest test = new RowTest(condition);
      String[] fields = nodes.texts(named("--where", condition.column()));
      for (int spot = 0; spot < fields.length; spot++) {
        if (!test.passes(fields[spot], Decimals.parse(fields[spot]))) {
          columns.exclude(spot);
        }
      }
      test.report(log);
    }
    MarkerChoice choice = options.markers();
    List<LevelColumn> named =
        choice.names(name -> find(name).isPresent()).stream()
            .map(name -> levels(find("mean_" + name).orElseGet(() -> named("--marker", name))))
            .toList();
    List<LevelColumn> carried =
        saved.keys().stream()
            .filter(name -> choice.carriesSaved() && nodes.has(name))
            .map(this::levels)
            .toList();
    TypeOption option = TypeOption.of(options);
    LevelColumn ofTypes = null;
    if (!option.isGiven()) {
      findTypes();
    } else if (!option.isNone()) {
      String property = named("--types", option.text());
      setTypes(property, nodes.texts(property));
      ofTypes = levels(property);
    }
    columns.setMarkers(named, carried, ofTypes, spots.size(), choice, log);
  }

  /** The property of this name or, as TrackMate's and Medusa's have one, of this readable name. */
  private Optional<String> find(String text) {
    TypeOption name = new TypeOption(text);
    return Stream.<Predicate<String>>of(text::equals, name::names, own -> name.names(readable(own)))
        .flatMap(test -> nodes.names().stream().filter(test))
        .findFirst();
  }

  private String readable(String property) {
    return metadata.get("node_props_metadata").get(property).get("name").text();
  }

  private String named(String option, String text) {
    return find(text)
        .orElseThrow(
            () -> new TypeOption(text).unknown(option, "property of nodes", nodes.names(), log));
  }

  private LevelColumn levels(String property) {
    LevelColumn levels =
        new LevelColumn(saved.get(property).isPresent() ? saved.get(property).text() : property);
    if (nodes.width(property) == 1) {
      double[] numbers = nodes.numbers(property);
      IntStream.range(0, numbers.length).forEach(spot -> levels.set(spot, numbers[spot], () -> ""));
    } else {
      String[] fields = nodes.texts(property);
      IntStream.range(0, fields.length)
          .forEach(spot -> levels.set(spot, Decimals.parse(fields[spot]), () -> fields[spot]));
    }
    return levels;
  }

  private void findTypes() {
    List<String> candidates =
        nodes.names().stream()
            .filter(name -> !saved.get(name).isPresent())
            .filter(name -> TypeOption.saysType(name) || TypeOption.saysType(readable(name)))
            .filter(name -> nodes.width(name) < 2)
            .sorted(Comparator.comparing(name -> !name.toLowerCase(Locale.ROOT).contains("type")))
            .toList();
    if (candidates.isEmpty()) {
      log.note("There are no cell types. If a property holds them, name it with --types.");
      return;
    }
    String property = candidates.get(0);
    if (nodes.width(property) == 1
        && DoubleStream.of(nodes.numbers(property))
                .filter(value -> value % 1 != 0)
                .distinct()
                .limit(21)
                .count()
            > 20) {
      log.warn(
          "The property %s holds measurements, and no cell types. To cut them into types, name it"
              + " with --types.",
          ReadLog.quote(property));
      return;
    }
    setTypes(property, nodes.texts(property));
    if (candidates.size() > 1) {
      log.warn(
          "The types might also be in %s. To use those, give --types.",
          ReadLog.quote(candidates.subList(1, candidates.size())));
    }
  }

  private void setTypes(String property, String[] types) {
    IntStream.range(0, types.length).forEach(spot -> spots.setType(spot, types[spot]));
    log.note("The types are from the property %s.", ReadLog.quote(property));
  }
}
