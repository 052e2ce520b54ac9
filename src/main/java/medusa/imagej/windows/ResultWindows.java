package medusa.imagej.windows;

import ij.ImagePlus;
import ij.WindowManager;
import ij.macro.Interpreter;
import java.awt.Color;
import java.awt.EventQueue;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javax.swing.JButton;
import medusa.analysis.sorting.SortingResult;
import medusa.imagej.manual.Manual;
import medusa.imagej.viewer.Focus;
import medusa.imagej.viewer.MeasureChooser;
import medusa.imagej.viewer.TypeColors;
import medusa.imagej.viewer.ViewOptions;
import medusa.imagej.viewer.Viewer3D;
import medusa.pipeline.OptionValues;
import medusa.pipeline.RunLog;
import medusa.pipeline.sorting.Reanalysis;
import medusa.pipeline.sorting.SortingRun;
import medusa.results.Table;
import medusa.results.saved.SavedAnalysis;
import medusa.results.saved.SavedAnalysisTables;
import medusa.tracking.correction.Correction;
import medusa.work.Internal;
import medusa.work.Progress;

/**
 * All windows of one result, which share a {@link Focus}. Closing the control window closes the
 * others and frees the result. The public methods are not for the event thread.
 */
@Internal
public final class ResultWindows {
  /** For the event thread. */
  private static final List<ResultWindows> OPEN = new ArrayList<>();

  private final ShownResult result;
  private final SavedAnalysis analysis;
  private final TypeColors colors;
  private final InitialView initial;
  private final Focus focus;
  private final BarChooser chooser;
  private final ResultTables tables;
  private final ViewerLink viewer;
  private final PlotView.Content timeline;
  private final PlotView.Content barcode;
  private final ImageSlices slices;
  private final CellSelection selection;
  private final CellChecking checking;
  private final Reanalysis source;
  private final Consumer<Consumer<RunLog>> runner;

  /** The windows that these replace after a new analysis, until these are open. */
  private volatile ResultWindows predecessor;

  private final boolean ownsImage;

  // The rest changes only on the event thread.
  private final Map<PlotView.Content, PlotView> plots = new HashMap<>();
  private WindowLayout layout;
  private ControlWindow control;
  private OverlaySwitches switches;
  private JButton roiButton;

  /** What the overlay showed before the checking began, or null. */
  private Set<OverlayPart> partsBeforeChecking;

  private Runnable unlisten = () -> {};
  private volatile ImageLink imageLink;

  /**
   * Does the slow part, and opens nothing yet. The tables need not hold the features.
   *
   * @param runner gives a new analysis its log
   */
  public ResultWindows(
      ShownResult result,
      List<Table> given,
      InitialView initial,
      Reanalysis source,
      Consumer<Consumer<RunLog>> runner) {
    this(result, given, initial, source, runner, null);
  }

  private ResultWindows(
      ShownResult result,
      List<Table> given,
      InitialView initial,
      Reanalysis source,
      Consumer<Consumer<RunLog>> runner,
      ResultWindows predecessor) {
    this.source = source;
    this.runner = runner;
    this.predecessor = predecessor;
    this.result = result;
    this.initial = initial;
    analysis = result.analysis();
    colors = new TypeColors(analysis.replay().tracks().types());
    ImagePlus image = result.image();
    boolean usable = image != null && image.getProcessor() != null;
    slices = usable ? new ImageSlices(image, result.voxel(), analysis.replay()) : null;
    ownsImage = usable && (predecessor == null ? image.getWindow() == null : predecessor.ownsImage);
    Focus.State start = initial.state(analysis);
    double shown = leavesImageAsItIs() ? slices.time(slices.timePoint(image)) : Double.NaN;
    focus = new Focus(Double.isNaN(shown) ? start.time() : shown);
    focus.color(start.colorsOrNull());
    chooser = new BarChooser(analysis.replay(), focus);
    ChoosableBars bars = new ChoosableBars(analysis);
    List<Table> all = new ArrayList<>(given);
    all.addAll(SavedAnalysisTables.of(analysis));
    TableRowLookup rows = new TableRowLookup(analysis, bars, chooser);
    tables = new ResultTables(all, rows);
    selection = new CellSelection(analysis.replay(), focus);
    rows.onCell(selection::pick);
    checking =
        new CellChecking(
            result, slices, source, selection, this::analyzeAgain, this::checkingChanged);
    viewer = new ViewerLink(result, focus);
    timeline =
        new TimelinePlot(
            analysis, focus, this::plotColor, TimeAxis.beside(analysis.replay(), slices));
    barcode =
        new BarcodePlot(
            analysis, bars, chooser, this::plotColor, TimeAxis.beside(analysis.replay(), slices));
  }

  private boolean leavesImageAsItIs() {
    return slices != null && (predecessor != null || initial.unrequested() && !ownsImage);
  }

  /**
   * A type's color in the plots. All cells together get a darker gray than in the viewer, to show
   * on white.
   */
  private Color plotColor(String type) {
    return type.equals(SortingResult.ALL) ? PlotParts.MUTED : colors.of(type);
  }

  /** What was assumed, or looks wrong, about how the image fits the tracks. */
  public List<String> doubts() {
    return slices == null ? List.of() : slices.doubts();
  }

  /**
   * Opens all windows but the 3D Viewer, and returns when they are shown.
   *
   * @param shown the tables whose windows are open already
   */
  public void open(List<Table> shown) {
    // In batch mode, an image gets no window but could become the macro's active image.
    boolean batch = Interpreter.isBatchMode();
    if (ownsImage && !(batch && initial.unrequested())) {
      OwnImage.show(result.image(), result.voxel(), analysis.replay().tracks().unit());
    }
    EventThread.run(
        () -> {
          replaceEarlierResults();
          shown.forEach(table -> tables.link(table.name(), layout.table()));
          openWindows(initial.plots() && !batch);
        });
    if (imageLink != null) {
      imageLink.awaitDrawing();
    }
  }

  private void replaceEarlierResults() {
    for (ResultWindows earlier : List.copyOf(OPEN)) {
      boolean outdated =
          initial.unrequested() && earlier.initial.unrequested() || sharesFolder(earlier);
      // Windows with unsaved corrections stay, since a macro must not wait for an answer.
      if (earlier == predecessor || outdated && !earlier.checking.isUnsaved()) {
        earlier.closeAll(result.image());
      } else if (earlier.imageLink != null && earlier.imageLink.image() == result.image()) {
        earlier.switches.switchTo(Set.of());
        earlier.unlight();
        earlier.checking.unlinkImage();
      }
    }
    OPEN.add(this);
    layout = WindowLayout.onScreen(Viewer3D.isAvailable());
    Window log = WindowManager.getWindow("Log");
    if (log != null && !initial.unrequested()) {
      log.setBounds(layout.log());
    }
  }

  private boolean sharesFolder(ResultWindows other) {
    return result.folder() != null
        && other.result.folder() != null
        && result
            .folder()
            .toAbsolutePath()
            .normalize()
            .equals(other.result.folder().toAbsolutePath().normalize());
  }

  private void openWindows(boolean withPlots) {
    List<String> types = new ArrayList<>(analysis.replay().tracks().types());
    if (analysis.replay().tracks().list().stream()
        .anyMatch(track -> track.first().type().isEmpty())) {
      types.add("");
    }
    switches = new OverlaySwitches(initial.overlay(), types, colors, this::select);
    String title = "Medusa results: " + analysis.title();
    control =
        new ControlWindow(
            title,
            sentences(),
            switches.row(),
            this::unlight,
            checking::mayClose,
            () -> closeAll(null));
    analysis
        .grains()
        .ifPresent(field -> control.addChooser(new MeasureChooser(field, focus, false)));
    addButtons();
    if (initial.feature() != null) {
      chooser.choose(TypedBar.of(initial.feature()), TypedBar.Part.WHOLE);
      focus.moveTo(initial.state(analysis).time());
    }
    linkImage();
    if (withPlots) {
      showPlot(timeline, layout.timeline());
      showPlot(barcode, layout.barcode());
    }
    // ImageJ counts plots as images, and the next command must not take one for the movie.
    Optional.ofNullable(imageLink)
        .map(link -> link.image().getWindow())
        .ifPresent(WindowManager::toFront);
    unlisten = focus.listen(() -> EventQueue.invokeLater(this::showState));
    selection.listen(this::showState);
    selection.listen(() -> tables.mark(focus.state().selected(), selection.view().frame()));
    showState();
    control.open(layout.control());
  }

  private void showState() {
    Focus.State state = focus.state();
    control.showState(
        checking.notice() + checking.clock(state.time()) + ". ", state.light(), selection.words());
  }

  private void unlight() {
    chooser.unlight();
    selection.select(null);
  }

  /** While spots are checked, the analysis's own overlay would hide them, and may be outdated. */
  private void checkingChanged() {
    boolean isChecking = selection.view().checking();
    if (isChecking && partsBeforeChecking == null) {
      partsBeforeChecking = switches.parts();
      switches.switchTo(Set.of());
    } else if (!isChecking && partsBeforeChecking != null) {
      switches.switchTo(partsBeforeChecking);
      partsBeforeChecking = null;
    }
    showState();
  }

  private void analyzeAgain(List<Correction> corrections, Progress progress) {
    runner.accept(
        log -> {
          SortingRun.Result fresh = source.run(corrections, log);
          SortingRun.OneMovie movie = fresh.movie().orElseThrow();
          ShownResult shown =
              new ShownResult(
                  SavedAnalysis.of(analysis.title(), movie.analysis()),
                  result.folder(),
                  movie.report().orElse(null),
                  result.image(),
                  result.voxel());
          int[] frames = shown.analysis().replay().frames();
          InitialView view =
              EventThread.get(
                  () ->
                      new InitialView(
                          Math.max(
                              frames[0], Math.min(frames[frames.length - 1], focus.state().time())),
                          null,
                          partsBeforeChecking == null ? switches.parts() : partsBeforeChecking,
                          plots.values().stream().anyMatch(PlotView::isOpen),
                          initial.unrequested(),
                          OptionValues.AUTO));
          new ResultWindows(shown, fresh.tables(), view, movie.again(), runner, this)
              .succeed(progress);
        });
  }

  /** Opens the windows that the predecessor has open, in their place. */
  private void succeed(Progress progress) {
    ResultWindows earlier = predecessor;
    if (!EventThread.get(() -> OPEN.contains(earlier))) {
      return;
    }
    boolean withViewer = earlier.viewer.isOpen();
    Map<String, Rectangle> opened = EventThread.get(earlier.tables::opened);
    opened.keySet().retainAll(tables.names());
    EventThread.run(
        () -> {
          Consumer<CellChecking> handOver = earlier.checking.handOver();
          replaceEarlierResults();
          openWindows(initial.plots());
          handOver.accept(checking);
          predecessor = null;
        });
    opened.forEach(tables::open);
    if (withViewer) {
      showViewer(earlier.viewer.options(), progress);
    }
    EventThread.run(checking::toFront);
  }

  private List<String> sentences() {
    List<String> sentences = new ArrayList<>(analysis.sentences());
    doubts().forEach(doubt -> sentences.add("Warning: " + doubt));
    tables.warnings().ifPresent(warnings -> sentences.add("Warnings: " + warnings));
    sentences.add(
        result.folder() == null
            ? "These results are not saved. To keep them, analyze with a folder to save in."
            : "These results are saved in " + result.folder().toAbsolutePath().normalize());
    return sentences;
  }

  private void addButtons() {
    control
        .add(
            "Report",
            "Opens the report in your browser. It is written only into a folder.",
            () -> Browser.open(result.report()))
        .setEnabled(result.report() != null);
    control.add(
        "Timeline", "Plots a measure over time.", () -> showPlot(timeline, layout.timeline()));
    control.add(
        "Barcode",
        "Plots the lives of clusters, tunnels and cavities.",
        () -> showPlot(barcode, layout.barcode()));
    control.add("3D Viewer", "Shows the cells in space.", () -> BackgroundTask.start(this::viewer));
    control.add(
        "Features",
        "Lists the long bars. Choose a row to light its cells.",
        () -> showTable(ResultTables.FEATURES));
    control.addMenu("More", "Opens another table, the image or the log.", this::otherWindows);
    roiButton =
        control.addMenu(
            "To ROI Manager",
            "Adds the parts and types of the overlay to the ROI Manager.",
            () -> RoiMenu.entries(analysis.replay(), imageLink, focus.state()));
    control.addWide(
        "Check and Correct",
        "Leads through the doubtful places, and corrects centers, types and links.",
        this::check);
    control.add("Help", "Explains these windows.", () -> Manual.open("views"));
    control.add(
        "Close All",
        "Closes the windows of this result.",
        () -> {
          if (checking.mayClose()) {
            closeAll(null);
          }
        });
  }

  /** A macro leaves the image as it was, which may be too small to click in. */
  private void check() {
    Window image = imageLink == null ? null : imageLink.image().getWindow();
    if (image != null) {
      Rectangle area = layout.image();
      if (2 * image.getWidth() < area.width && 2 * image.getHeight() < area.height) {
        layout.fit(imageLink.image());
      }
      WindowManager.toFront(image);
    }
    checking.open(layout.barcode());
  }

  private Map<String, Runnable> otherWindows() {
    Map<String, Runnable> entries = new LinkedHashMap<>();
    tables.names().forEach(name -> entries.put("Table of " + name, () -> showTable(name)));
    entries.remove("Table of " + ResultTables.FEATURES);
    Consumer<Window> raise = WindowManager::toFront;
    Optional.ofNullable(imageLink)
        .map(link -> link.image().getWindow())
        .ifPresent(window -> entries.put("Image", () -> raise.accept(window)));
    Optional.ofNullable(WindowManager.getWindow("Log"))
        .ifPresent(window -> entries.put("Log", () -> raise.accept(window)));
    return entries;
  }

  private void showTable(String name) {
    BackgroundTask.start(progress -> tables.open(name, layout.table()));
  }

  private void showPlot(PlotView.Content content, Rectangle bounds) {
    PlotView plot = plots.get(content);
    if (plot != null && plot.isOpen()) {
      WindowManager.toFront(plot.window());
    } else {
      plots.put(content, new PlotView(content, focus, bounds));
    }
  }

  private void linkImage() {
    if (slices == null) {
      unlinkImage();
      return;
    }
    OverlaySelection parts = new OverlaySelection(initial.overlay(), Set.of());
    imageLink =
        new ImageLink(
            result.image(), slices, analysis.replay(), focus, selection, parts, this::unlinkImage);
    checking.link(result.image());
    chooser.listen(() -> Optional.ofNullable(imageLink).ifPresent(ImageLink::goToCells));
    if (!leavesImageAsItIs()) {
      layout.fit(result.image());
      imageLink.goToCells();
    }
  }

  private void select(OverlaySelection parts) {
    if (imageLink != null) {
      imageLink.select(parts);
    }
  }

  private void unlinkImage() {
    if (imageLink != null) {
      imageLink.close();
    }
    imageLink = null;
    checking.unlinkImage();
    switches.disable();
    roiButton.setEnabled(false);
  }

  /** Opens the 3D Viewer, and has its button use these options from now on. */
  public Viewer3D showViewer(ViewOptions options, Progress progress) {
    viewer.use(options);
    return viewer(progress);
  }

  private Viewer3D viewer(Progress progress) {
    ImageLink link = imageLink;
    return viewer.show(link == null ? null : link.image(), layout.viewer(), progress);
  }

  public void close() {
    EventThread.run(() -> closeAll(null));
  }

  /**
   * Closes all windows. That includes an image that was opened for this result, unless it has
   * changed, is still used, or is {@code kept}.
   */
  private void closeAll(ImagePlus kept) {
    if (!OPEN.remove(this)) {
      return;
    }
    unlisten.run();
    checking.close();
    viewer.close();
    plots.values().forEach(PlotView::close);
    tables.close();
    unlinkImage();
    control.close();
    ImagePlus image = result.image();
    boolean needed = OPEN.stream().anyMatch(other -> other.result.image() == image);
    if (ownsImage && image != kept && !needed && !image.changes && image.getOverlay() == null) {
      image.close();
    }
  }
}
