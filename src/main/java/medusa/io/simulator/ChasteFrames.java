package medusa.io.simulator;

import static medusa.work.Words.count;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.io.reading.ReadLog;
import medusa.io.reading.SizeKind;
import medusa.space.Vector3;
import medusa.work.Words;

/** Finds the cells of each time in Chaste's files, in which a node need not be a cell. */
final class ChasteFrames {
  /** Old versions give this color to each ghost node. */
  private static final int INVISIBLE = 7;

  /** Within the rounding of six digits, a mesh that is as wide as stated does not repeat. */
  private static final double FULL_WIDTH = 0.9999;

  /**
   * The cells of one time, in the files' order.
   *
   * @param places three coordinates for each
   * @param ids null if no file has them
   * @param sites null unless the model is a Potts model. Else each cell's indices of nodes.
   */
  record Frame(
      double time, double[] places, long[] ids, double[] sizes, String[] types, int[][] sites) {
    int size() {
      return sizes.length;
    }
  }

  private final ChasteFiles files;
  private final ChasteSetup setup;
  private final ReadLog log;
  private final ChasteRows nodeRows;
  private final ChasteRows elementRows;
  private final ChasteRows indexRows;

  /** A file that has one number for each cell, or null. */
  private final ChasteRows counted;

  private final ChasteRows typeRows;
  private final double[] periods = new double[3];
  private int dimension;
  private boolean first = true;
  private boolean potts;
  private boolean radii;
  private int ghosts;

  /** The latest nodes, with three coordinates each. */
  private double[] nodes;

  /** The dimension is the one that the user gives, or 0. The file of types may be missing. */
  ChasteFrames(ChasteFiles files, ChasteSetup setup, String typeFile, int dimension, ReadLog log)
      throws IOException {
    this.files = files;
    this.setup = setup;
    this.log = log;
    this.dimension = setup.dimension() > 0 ? setup.dimension() : dimension;
    String counting =
        Stream.concat(
                ChasteFiles.KINDS.stream().map(kind -> "results.viz" + kind),
                Stream.of(ChasteFiles.INDICES))
            .filter(files::has)
            .findFirst()
            .orElse("");
    for (String name :
        List.of(
            ChasteFiles.NODES,
            counting,
            typeFile,
            ChasteFiles.INDICES,
            ChasteFiles.ELEMENTS,
            ChasteFiles.RADII,
            ChasteFiles.AREAS)) {
      files.use(name);
    }
    Optional<ChasteFiles.Records> best =
        files.records().stream()
            .filter(each -> each.id() >= 0 && !each.name().equals(ChasteFiles.AREAS))
            .findFirst()
            .or(() -> files.records().stream().findFirst());
    files.use(best.map(ChasteFiles.Records::name).orElse(""));
    nodeRows = files.rows(ChasteFiles.NODES);
    elementRows = files.rows(ChasteFiles.ELEMENTS);
    indexRows = files.rows(ChasteFiles.INDICES);
    counted = files.rows(counting);
    typeRows = files.rows(typeFile);
    if (nodeRows == null && best.isEmpty()) {
      throw log.error(
          "these are results of Chaste, but results.viznodes, which holds the positions, is"
              + " missing. Put it there.");
    }
  }

  /** Null at the end. */
  Frame next() throws IOException {
    double time = files.next();
    if (Double.isNaN(time)) {
      return null;
    }
    dimension = dimension > 0 ? dimension : findDimension();
    if (dimension == 0) {
      return new Frame(time, new double[0], null, new double[0], new String[0], null);
    }
    if (nodeRows != null) {
      nodes = places(nodeRows, 0, dimension);
    }
    List<ChasteFiles.Records> records = records().toList();
    int cells =
        counted != null
            ? counted.size()
            : records.isEmpty()
                ? nodes.length / 3
                : rows(records.get(0)).size() / records.get(0).width(dimension);
    records = records().filter(each -> rows(each).size() == cells * each.width(dimension)).toList();
    int[][] elements = elements(cells);
    if (first) {
      settle(elements);
    }
    double[] sizes = new double[cells];
    Arrays.fill(sizes, Double.NaN);
    double[] places = elements == null ? null : ofElements(elements, sizes);
    if (!records.isEmpty()) {
      places =
          places(rows(records.get(0)), records.get(0).before(), records.get(0).width(dimension));
    } else if (places == null) {
      places = ofNodes(cells);
    }
    long[] ids =
        records.stream()
            .filter(each -> each.id() >= 0)
            .findFirst()
            .map(each -> ids(each, cells))
            .orElse(null);
    addSizes(places, sizes);
    return withoutGhosts(
        new Frame(time, places, ids, sizes, types(cells), potts ? elements : null));
  }

  private Stream<ChasteFiles.Records> records() {
    return files.records().stream().filter(each -> rows(each) != null);
  }

  private ChasteRows rows(ChasteFiles.Records records) {
    return files.rows(records.name());
  }

  /** 0 while there are no cells. */
  private int findDimension() {
    int cells = counted == null ? -1 : counted.size();
    if (cells == 0) {
      return 0;
    }
    int numbers = nodeRows == null ? 0 : nodeRows.size();
    List<IntPredicate> clues = new ArrayList<>();
    records().forEach(each -> clues.add(d -> rows(each).size() == cells * each.width(d)));
    if (elementRows != null) {
      double last =
          IntStream.range(0, elementRows.size()).mapToDouble(elementRows::at).max().orElse(0);
      clues.add(d -> numbers == d * (last + 1));
    }
    if (indexRows == null
        && (elementRows == null || cells < 0 || ChasteElements.of(elementRows, cells) == null)) {
      clues.add(d -> numbers == d * cells);
    }
    records().forEach(each -> clues.add(d -> d > 1 && areRecords(each, d)));
    clues.add(d -> d > 1 && numbers > 0 && numbers % d == 0);
    for (IntPredicate clue : clues) {
      int[] fitting = IntStream.rangeClosed(1, 3).filter(clue).toArray();
      if (fitting.length == 1) {
        return fitting[0];
      }
    }
    throw log.error(
        "Chaste's files here do not tell whether the cells lie in 2D or 3D. Put"
            + " results.vizcelltypes and results.parameters beside them, or give --columns z:none"
            + " for 2D or --columns z:3 for 3D.");
  }

  /** Each record has a location's index, which no other has, among its first two numbers. */
  private boolean areRecords(ChasteFiles.Records records, int d) {
    ChasteRows rows = rows(records);
    int width = records.width(d);
    double[] indices =
        IntStream.range(0, rows.size() / width)
            .mapToDouble(i -> rows.at(i * width + records.before() - 1))
            .toArray();
    return rows.size() % width == 0
        && DoubleStream.of(indices).filter(index -> index == (int) index).distinct().count()
            == indices.length;
  }

  private double[] places(ChasteRows rows, int before, int width) {
    if (rows.size() % width != 0) {
      throw rows.misfit();
    }
    double[] places = new double[rows.size() / width * 3];
    Arrays.setAll(places, i -> i % 3 < dimension ? rows.at(i / 3 * width + before + i % 3) : 0);
    if (!DoubleStream.of(places).allMatch(Double::isFinite)) {
      throw rows.error(
          "a position is no finite number. Check the run, or remove the lines from here on.");
    }
    return places;
  }

  /** Null unless the cells are made of nodes. */
  private int[][] elements(int cells) {
    boolean centers =
        setup.population().matches("(Mesh|Node|Ca)Based.*")
            || nodes == null
            || nodes.length == 3 * cells && !potts;
    int[][] elements =
        elementRows == null || centers ? null : ChasteElements.of(elementRows, cells);
    if (elements == null
        ? potts
        : Stream.of(elements)
            .flatMapToInt(IntStream::of)
            .anyMatch(node -> node >= nodes.length / 3)) {
      throw elementRows.misfit();
    }
    return elements;
  }

  private void settle(int[][] elements) {
    first = false;
    potts = elements != null && ChasteElements.areSites(elements, nodes);
    ChasteRows sizes = files.rows(ChasteFiles.RADII);
    radii = sizes != null && sizes.size() > 0 && sizes.at(sizes.size() - 1) > 0;
    for (int axis = 0; axis < 2 && nodes != null; axis++) {
      int along = axis;
      DoubleSummaryStatistics spread =
          IntStream.range(0, nodes.length / 3)
              .mapToDouble(node -> nodes[3 * node + along])
              .summaryStatistics();
      double width = setup.widths()[axis];
      periods[axis] = spread.getMax() - spread.getMin() < FULL_WIDTH * width ? width : 0;
    }
  }

  private double[] ofElements(int[][] elements, double[] sizes) {
    double[] places = new double[3 * elements.length];
    for (int cell = 0; cell < elements.length; cell++) {
      double[] measured =
          ChasteElements.measure(elements[cell], nodes, potts ? 0 : dimension, periods);
      System.arraycopy(measured, 0, places, 3 * cell, 3);
      sizes[cell] = measured[3];
    }
    return places;
  }

  private double[] ofNodes(int cells) {
    if (nodes != null && nodes.length == 3 * cells) {
      return nodes;
    }
    if (nodes == null
        || nodes.length < 3 * cells
        || indexRows != null
            && (indexRows.size() != cells || setup.population().matches("(Vertex|Potts).*"))) {
      throw (nodeRows == null ? rows(records().findFirst().orElseThrow()) : nodeRows).misfit();
    }
    if (indexRows == null) {
      throw nodeRows.error(
          "it has %,d nodes for %s, and no file tells which nodes are cells. Unless a file is cut"
              + " off, put results.vizlocationindices or results.vizelements beside it, or add a"
              + " CellIdWriter to the population.",
          nodes.length / 3, count(cells, "cell"));
    }
    double[] places = new double[3 * cells];
    Arrays.setAll(places, i -> nodes[3 * indexRows.index(i / 3, nodes.length / 3) + i % 3]);
    return places;
  }

  private long[] ids(ChasteFiles.Records records, int cells) {
    return IntStream.range(0, cells)
        .mapToLong(
            cell ->
                rows(records)
                    .index(cell * records.width(dimension) + records.id(), Integer.MAX_VALUE))
        .toArray();
  }

  /** Some cells may have no record, so a cell is told by its position unless all have one. */
  private void addSizes(double[] places, double[] sizes) {
    ChasteRows rows = files.rows(radii ? ChasteFiles.RADII : ChasteFiles.AREAS);
    if (rows != null) {
      int width = dimension + 3;
      double[] own = places(rows, 2, width);
      for (int cell = 0, record = 0; cell < sizes.length && 3 * record < own.length; cell++) {
        if (own.length == places.length
            || Vector3.of(own, record).equals(Vector3.of(places, cell))) {
          sizes[cell] = rows.at(++record * width - 1);
        }
      }
    }
  }

  private String[] types(int cells) {
    int width = typeRows != null && typeRows == files.rows(ChasteFiles.LABELS) ? 2 + dimension : 1;
    if (typeRows != null && typeRows.size() != cells * width) {
      throw typeRows.misfit();
    }
    return IntStream.range(0, cells)
        .mapToDouble(cell -> typeRows == null ? -1 : typeRows.at(cell * width))
        .mapToObj(color -> color >= 0 && Double.isFinite(color) ? Words.exact(color) : "")
        .toArray(String[]::new);
  }

  private Frame withoutGhosts(Frame frame) {
    boolean old =
        elementRows != null
            && indexRows == null
            && frame.places == nodes
            && frame.ids == null
            && counted == files.rows("results.vizcelltypes")
            && counted != null
            && !files.has("results.vizprolifcelltypes");
    int[] kept =
        IntStream.range(0, frame.size())
            .filter(cell -> !old || counted.at(cell) != INVISIBLE)
            .toArray();
    ghosts += frame.size() - kept.length;
    return kept.length == frame.size()
        ? frame
        : new Frame(
            frame.time,
            IntStream.range(0, 3 * kept.length)
                .mapToDouble(i -> frame.places[3 * kept[i / 3] + i % 3])
                .toArray(),
            null,
            IntStream.of(kept).mapToDouble(cell -> frame.sizes[cell]).toArray(),
            IntStream.of(kept).mapToObj(cell -> frame.types[cell]).toArray(String[]::new),
            null);
  }

  int dimension() {
    return dimension;
  }

  /** Along x, y and z, and 0 where space does not repeat. */
  double[] periods() {
    return periods;
  }

  double[] nodes() {
    return nodes;
  }

  boolean isPotts() {
    return potts;
  }

  SizeKind sizeKind() {
    return radii
        ? SizeKind.RADIUS
        : dimension == 3 ? SizeKind.VOLUME : dimension == 2 ? SizeKind.AREA : SizeKind.DIAMETER;
  }

  /** How many nodes of all times were left out for their color. */
  int ghosts() {
    return ghosts;
  }
}
