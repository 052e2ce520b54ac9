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
import medusa.imagej.viewer.TypeColors;
import medusa.imagej.viewer.ViewOptions;
import medusa.imagej.viewer.Viewer3D;
import medusa.results.Table;
import medusa.results.saved.SavedAnalysis;
import medusa.results.saved.SavedAnalysisTables;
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
  private final SavedAnalysis recap;
  private final TypeColors colors;
  private final InitialView opening;
  private final Focus focus;
  private final BarChooser chooser;
  private final ResultTables tables;
  private final ViewerLink viewer;
  private final PlotView.Content timeline;
  private final PlotView.Content barcode;
  private final ImageSlices slices;
  private final boolean ownsImage;

  // The rest changes only on the event thread.
  private final Map<PlotView.Content, PlotView> plots = new HashMap<>();
  private WindowLayout layout;
  private ControlWindow control;
  private OverlaySwitches switches;
  private JButton roiButton;
  private Runnable unlisten = () -> {};
  private volatile ImageLink imageLink;

  /** Does the slow part, and opens nothing yet. The tables need not hold the features. */
  public ResultWindows(ShownResult result, List<Table> given, InitialView opening) {
    this.result = result;
    this.opening = opening;
    recap = result.recap();
    colors = new TypeColors(recap.replay().tracks().types());
    ImagePlus image = result.image();
    boolean usable = image != null && image.getProcessor() != null;
    slices = usable ? new ImageSlices(image, result.voxel(), recap.replay()) : null;
    ownsImage = usable && image.getWindow() == null;
    Focus.State start = opening.state(recap);
    double shown = staysPut() ? slices.time(slices.timePoint(image)) : Double.NaN;
    focus = new Focus(Double.isNaN(shown) ? start.time() : shown);
    chooser = new BarChooser(recap.replay(), focus);
    ChoosableBars bars = new ChoosableBars(recap);
    List<Table> all = new ArrayList<>(given);
    all.addAll(SavedAnalysisTables.of(recap));
    tables = new ResultTables(all, new TableRowLookup(recap, bars, chooser));
    viewer = new ViewerLink(result, focus);
    timeline = new TimelinePlot(recap, focus, this::ink);
    barcode = new BarcodePlot(recap, bars, chooser, this::ink);
  }

  private boolean staysPut() {
    return opening.discreet() && slices != null && !ownsImage;
  }

  /** The viewer's gray is too pale on white. */
  private Color ink(String type) {
    return type.equals(SortingResult.ALL) ? PlotParts.MUTED : colors.of(type);
  }

  /** What was assumed, or looks wrong, about how the image fits the tracks. */
  public List<String> doubts() {
    return slices == null ? List.of() : slices.doubts();
  }

  /**
   * Returns when all but the viewer is on show.
   *
   * @param shown the tables whose windows are open already
   */
  public void open(List<Table> shown) {
    // In batch mode, images get no window and pile up in the macro's way.
    boolean batch = Interpreter.isBatchMode();
    if (ownsImage && !(batch && opening.discreet())) {
      result.image().show();
    }
    EventThread.run(
        () -> {
          makeRoom();
          shown.forEach(table -> tables.link(table.name(), layout.table()));
          openWindows(opening.plots() && !batch);
        });
    if (imageLink != null) {
      imageLink.settle();
    }
  }

  private void makeRoom() {
    for (ResultWindows earlier : List.copyOf(OPEN)) {
      if (opening.discreet() && earlier.opening.discreet() || sharesFolder(earlier)) {
        earlier.closeAll(result.image());
      } else if (earlier.imageLink != null && earlier.imageLink.image() == result.image()) {
        earlier.switches.switchOff();
        earlier.chooser.unlight();
      }
    }
    OPEN.add(this);
    layout = WindowLayout.onScreen(Viewer3D.isAvailable());
    Window log = WindowManager.getWindow("Log");
    if (log != null && !opening.discreet()) {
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
    List<String> types = new ArrayList<>(recap.replay().tracks().types());
    if (recap.replay().tracks().list().stream().anyMatch(track -> track.first().type().isEmpty())) {
      types.add("");
    }
    switches = new OverlaySwitches(opening.overlay(), types, colors, this::select);
    String title = "Medusa results: " + recap.title();
    control =
        new ControlWindow(
            title, sentences(), switches.row(), chooser::unlight, () -> closeAll(null));
    addButtons();
    if (opening.feature() != null) {
      chooser.choose(TypedBar.of(opening.feature()), TypedBar.Part.WHOLE);
      focus.moveTo(opening.state(recap).time());
    }
    linkImage();
    if (withPlots) {
      showPlot(timeline, layout.timeline());
      showPlot(barcode, layout.barcode());
    }
    // Plots are images too, and the next command must not take one for the movie.
    Optional.ofNullable(imageLink)
        .map(link -> link.image().getWindow())
        .ifPresent(WindowManager::toFront);
    unlisten = focus.listen(() -> EventQueue.invokeLater(() -> control.tell(focus.state())));
    control.tell(focus.state());
    control.open(layout.control());
  }

  private List<String> sentences() {
    List<String> sentences = new ArrayList<>(recap.sentences());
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
            () -> RoiMenu.entries(recap.replay(), imageLink, focus.state()));
    control.add("Help", "Explains these windows.", () -> Manual.open("views"));
    control.add("Close All", "Closes the windows of this result.", () -> closeAll(null));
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

  private void showPlot(PlotView.Content content, Rectangle place) {
    PlotView plot = plots.get(content);
    if (plot != null && plot.isOpen()) {
      WindowManager.toFront(plot.window());
    } else {
      plots.put(content, new PlotView(content, focus, place));
    }
  }

  private void linkImage() {
    if (slices == null) {
      unlinkImage();
      return;
    }
    OverlaySelection selection = new OverlaySelection(opening.overlay(), Set.of());
    imageLink =
        new ImageLink(result.image(), slices, recap.replay(), focus, selection, this::unlinkImage);
    chooser.listen(() -> Optional.ofNullable(imageLink).ifPresent(ImageLink::goToCells));
    if (!staysPut()) {
      layout.fit(result.image());
      imageLink.goToCells();
    }
  }

  private void select(OverlaySelection selection) {
    if (imageLink != null) {
      imageLink.select(selection);
    }
  }

  private void unlinkImage() {
    if (imageLink != null) {
      imageLink.close();
    }
    imageLink = null;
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

  /** An image that was opened for this result goes too, unless it has changed or is to be kept. */
  private void closeAll(ImagePlus kept) {
    if (!OPEN.remove(this)) {
      return;
    }
    unlisten.run();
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
