package medusa.io.simulator;

import static medusa.io.reading.FolderListing.nameOf;
import static medusa.io.reading.ReadLog.quote;
import static medusa.work.Words.count;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import medusa.io.lineage.LevelColumn;
import medusa.io.lineage.RowTest;
import medusa.io.lineage.SpotColumns;
import medusa.io.reading.CoordinateScale;
import medusa.io.reading.Imported;
import medusa.io.reading.InputFiles;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.io.reading.RowCondition;
import medusa.io.reading.SizeKind;
import medusa.io.reading.StepFrames;
import medusa.io.tracker.TypeOption;
import medusa.work.Progress;
import medusa.work.Words;

/** Reads the cells of PhysiCell's snapshots. Options can name each of their variables. */
final class PhysiCellOutput {
  private static final String TYPE = "cell_type";
  private static final String DEAD = "dead";
  private static final String CYCLE = "cycle_model";

  /** The cycle models of apoptosis, necrosis and autophagy. Old versions tell death only so. */
  private static final List<Double> DEATH_MODELS = List.of(100.0, 101.0, 102.0);

  private static final Pattern MOTHER = Pattern.compile("(?i)(parent|mother)(_?cell)?_?id");

  private record Tested(String variable, RowTest test) {}

  private final ReadOptions options;
  private final ReadLog log;
  private final Progress progress;
  private final SimulatedCells cells;
  private final SpotColumns columns;
  private final List<Tested> tested = new ArrayList<>();
  private final List<LevelColumn> markers = new ArrayList<>();
  private final List<String> variables = new ArrayList<>();
  private Map<String, String> typeNames;

  /** Null where there is none. */
  private String typeVariable;

  private String motherVariable;

  /** Null unless the types are from another variable, which may hold levels. */
  private LevelColumn ofTypes;

  private PhysiCellSnapshot snapshot;
  private MatMatrix matrix;
  private ReadLog matrixLog;
  private boolean flat = true;
  private int dead;

  PhysiCellOutput(ReadOptions options, ReadLog log, Progress progress) {
    this.options = options;
    this.log = log;
    this.progress = progress;
    cells = new SimulatedCells(options, log, progress);
    cells.spots().describeSizes(SizeKind.VOLUME, false, "the cells'");
    columns = cells.spots().measuredColumns();
  }

  Imported read(List<PhysiCellSnapshot> snapshots) throws IOException {
    double[] times = snapshots.stream().mapToDouble(PhysiCellSnapshot::time).toArray();
    for (int i = 1; i < times.length; i++) {
      if (times[i] <= times[i - 1]) {
        throw log.error(
            "%s is of no later time than %s, so it may be left from an earlier run. Keep each run"
                + " in a folder of its own.",
            quote(nameOf(snapshots.get(i).file())), quote(nameOf(snapshots.get(i - 1).file())));
      }
    }
    PhysiCellSnapshot first = snapshots.get(0);
    chooseVariables(first);
    int[] frames = StepFrames.of(times, "time", log);
    cells.spots().setTime(StepFrames.stated(frames, times, first.timeUnit(), "PhysiCell"));
    for (int i = 0; i < frames.length; i++) {
      progress.checkCanceled();
      progress.report("Reading", (double) i / frames.length);
      snapshot = snapshots.get(i);
      matrixLog = log.about(snapshot.matrix().toString(), "cell");
      try (InputStream in = InputFiles.open(snapshot.matrix())) {
        matrix = new MatMatrix(in, matrixLog);
        while (matrix.next()) {
          addCell(frames[i]);
        }
      }
      cells.endFrame();
    }
    if (dead > 0 && tested.stream().noneMatch(each -> each.variable.equals(DEAD))) {
      log.note(
          "Dead cells take up room until PhysiCell removes them, so they are kept, in %s. To leave"
              + " them out, give --where dead=0.",
          count(dead, "spot"));
    }
    columns.setMarkers(markers, List.of(), ofTypes, cells.spots().size(), options.markers(), log);
    tested.forEach(each -> each.test.report(log));
    return cells.finish(
        CoordinateScale.of(first.lengthUnit(), options, log), options, Map.of(), flat);
  }

  private void chooseVariables(PhysiCellSnapshot first) throws IOException {
    variables.addAll(first.rows().keySet());
    if (variables.contains(CYCLE) && !variables.contains(DEAD)) {
      variables.add(DEAD);
    }
    options.names().setFeatures(variables);
    TypeOption types = TypeOption.of(options);
    if (types.isGiven() && !types.isNone()) {
      typeVariable = variable("--types", options.typeColumn());
      ofTypes = typeVariable.equals(TYPE) ? null : new LevelColumn(typeVariable);
    } else if (!types.isGiven() && variables.contains(TYPE)) {
      typeVariable = TYPE;
    }
    typeNames = first.typeNames(log);
    motherVariable = variables.stream().filter(MOTHER.asMatchPredicate()).findFirst().orElse(null);
    for (RowCondition condition : options.where()) {
      tested.add(new Tested(variable("--where", condition.column()), new RowTest(condition)));
    }
    for (String name : options.markers().names(variables::contains)) {
      markers.add(new LevelColumn(variable("--marker", name)));
    }
  }

  private String variable(String option, String name) {
    TypeOption given = new TypeOption(name.equalsIgnoreCase("type") ? TYPE : name);
    return variables.contains(name)
        ? name
        : variables.stream()
            .filter(given::names)
            .findFirst()
            .orElseThrow(() -> given.unknown(option, "variable", variables, log));
  }

  private void addCell(int frame) {
    double[] place = {value("position_0"), value("position_1"), value("position_2")};
    double id = value("ID");
    if (id != (int) id || !DoubleStream.of(place).allMatch(Double::isFinite)) {
      throw matrixLog.error(
          "a cell has no whole number as its id, or no position. Copy the file again, or check the"
              + " run.");
    }
    flat &= place[2] == 0;
    double volume = variables.contains("total_volume") ? value("total_volume") : Double.NaN;
    int spot =
        cells.add(
            (long) id,
            frame,
            place,
            volume,
            typeVariable == null ? "" : text(typeVariable),
            matrixLog);
    if (motherVariable != null) {
      cells.setMother((long) id, (long) value(motherVariable));
    }
    dead += variables.contains(DEAD) && value(DEAD) != 0 ? 1 : 0;
    for (Tested each : tested) {
      if (!each.test.passes(text(each.variable), value(each.variable))) {
        columns.exclude(spot);
      }
    }
    markers.forEach(marker -> marker.set(spot, value(marker.name()), () -> ""));
    if (ofTypes != null) {
      ofTypes.set(spot, value(typeVariable), () -> "");
    }
  }

  private double value(String variable) {
    Integer row = snapshot.rows().get(variable);
    if (row == null && variable.equals(DEAD)) {
      return DEATH_MODELS.contains(value(CYCLE)) ? 1 : 0;
    }
    if (row == null || row >= matrix.rows()) {
      throw matrixLog.error(
          "it has no row for %s, by the labels in %s. Keep only the files of one run there.",
          quote(variable.replaceFirst("^position_.", "position")), quote(nameOf(snapshot.file())));
    }
    return matrix.at(row);
  }

  private String text(String variable) {
    double value = value(variable);
    String number = Double.isFinite(value) ? Words.exact(value) : "";
    return variable.equals(TYPE) ? typeNames.getOrDefault(number, number) : number;
  }
}
