package medusa.imagej.viewer;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import medusa.analysis.TimeWords;
import medusa.pipeline.OptionValues;
import medusa.space.BoundingBox;
import medusa.space.Vector3;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.Words;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * The pictures of a figure or a movie, which share their scale and their labels. For one thread.
 */
@Internal
public final class FigureSeries {
  public static final int MOST_PICTURES = 100_000;

  /** At so many angles the specimen is fitted into a movie that goes around it. */
  private static final int FITTED_ANGLES = 36;

  /** An image whose diagonal is longer than so many of the cells' is not taken in whole. */
  private static final double WIDEST_IMAGE = 2.5;

  private final FigureSubject subject;
  private final FigureStyle style;
  private final double[] times;
  private final boolean turning;
  private final FigureScene.Setup setup;
  private final ImageVolume imageOrNull;
  private final Camera camera;
  private final int height;
  private final FigureLabels labels;
  private final SceneRenderer renderer;
  private final Rectangle2D area;
  private final Vector3 center;
  private final double scale;
  private final double bar;
  private final String unit;
  private double sceneTime = Double.NaN;
  private ScenePicture scene;

  /** One picture, of the time on show. */
  public static FigureSeries still(
      FigureSubject subject, FigureStyle style, int threads, Progress progress) {
    return new FigureSeries(
        subject, style, new double[] {subject.moment}, false, threads, progress);
  }

  /** So many pictures around the specimen, at the time on show. */
  public static FigureSeries around(
      FigureSubject subject, FigureStyle style, int pictures, int threads, Progress progress) {
    double[] times = new double[pictures];
    Arrays.fill(times, subject.moment);
    return new FigureSeries(subject, style, times, true, threads, progress);
  }

  /** From the first frame to the last, in so many steps from each to the next. */
  public static FigureSeries throughTime(
      FigureSubject subject,
      FigureStyle style,
      int steps,
      boolean turning,
      int threads,
      Progress progress) {
    // Frames that are missing take their time too, or the cells would seem to speed up.
    int[] frames = subject.frames.frames();
    long stride = 0;
    for (int frame : frames) {
      stride = ArithmeticUtils.gcd(stride, (long) frame - frames[0]);
    }
    double step = (double) Math.max(1, stride) / steps;
    long count = Math.round(((double) frames[frames.length - 1] - frames[0]) / step) + 1;
    if (count > MOST_PICTURES) {
      throw new BadInputException(
          "The movie would have "
              + Words.count(count, "picture")
              + ". Give fewer --steps, or analyze fewer frames.");
    }
    double[] times = new double[(int) count];
    for (int i = 0; i < count; i++) {
      double time = frames[0] + (double) i * stride / steps;
      times[i] = subject.continuous ? time : frames[(int) subject.frames.position(time)];
    }
    return new FigureSeries(subject, style, times, turning, threads, progress);
  }

  private FigureSeries(
      FigureSubject subject,
      FigureStyle style,
      double[] times,
      boolean turning,
      int threads,
      Progress progress) {
    this.subject = subject;
    this.style = style;
    this.times = times;
    this.turning = turning;
    setup = subject.scene.setup(progress);
    imageOrNull = setup.image() && subject.imageOrNull != null ? subject.imageOrNull.finer() : null;
    if (imageOrNull != null) {
      ImageContrast shown = imageOrNull.contrast();
      imageOrNull.setContrast(
          Objects.requireNonNullElse(style.contrastOrNull(), shown)
              .withSmoothing(style.smooth() || shown.smoothed()));
    }
    // The cells lie on their image, so its unit is theirs.
    String ofImage = subject.imageOrNull == null ? "" : subject.imageOrNull.unit();
    boolean unnamed = setup.unit().isEmpty() && style.unit().isEmpty();
    unit = unitOf(unnamed ? ofImage : setup.unit(), style.unit());
    ViewerEye eye = subject.eyeOrNull;
    BoundingBox box = setup.camera().box();
    if (style.anglesOrNull() != null) {
      camera = Camera.at(style.anglesOrNull(), box);
    } else {
      camera = eye == null ? setup.camera() : new Camera(box, eye.back(), eye.up());
    }
    Rectangle2D field = subject.reframed ? fieldOf(eye) : fieldOf(points(progress));
    center =
        subject.reframed
            ? eye.center()
            : box.center()
                .plus(camera.right().times(field.getCenterX()))
                .plus(camera.up().times(field.getCenterY()));
    height = style.height() > 0 ? style.height() : heightFor(field);
    labels = new FigureLabels(style, height, setup.legend());
    area = labels.freeArea();
    scale =
        style.zoom()
            * Math.min(area.getWidth() / field.getWidth(), area.getHeight() / field.getHeight());
    bar = isTrueToScale() ? labels.barLength(scale) : 0;
    renderer = new SceneRenderer(style.width(), height, style.background(), threads);
  }

  /** What must be in the picture. */
  private List<Vector3> points(Progress progress) {
    List<Vector3> points = new ArrayList<>();
    if (times[0] != times[times.length - 1]) {
      points.addAll(subject.scene.extent());
    }
    boolean withImage =
        imageOrNull != null
            && imageOrNull.bounds().size().length() < WIDEST_IMAGE * camera.box().size().length();
    for (double time : DoubleStream.of(times[times.length - 1], times[0]).distinct().toArray()) {
      if (withImage) {
        imageOrNull.paint(time, setup.cutAxis(), sceneAt(time, progress).cutPlane());
        points.addAll(imageOrNull.brightOutline());
      }
      for (ScenePart part : ScenePart.values()) {
        ColoredMesh mesh = sceneAt(time, progress).part(part);
        for (int vertex = 0; vertex < mesh.vertices(); vertex += 1 + mesh.vertices() / 100_000) {
          points.add(mesh.place(vertex));
        }
      }
    }
    boolean hasNoSize = points.stream().distinct().limit(3).count() < 3;
    return hasNoSize ? camera.box().corners() : points;
  }

  /** In lengths to the right of the box's center and above it. */
  private Rectangle2D fieldOf(List<Vector3> points) {
    DoubleSummaryStatistics across = new DoubleSummaryStatistics();
    DoubleSummaryStatistics upward = new DoubleSummaryStatistics();
    Vector3 middle = camera.box().center();
    for (int i = 0; i < (turning ? FITTED_ANGLES : 1); i++) {
      Camera turned = camera.around((double) i / FITTED_ANGLES);
      Vector3 right = turned.right();
      for (Vector3 point : points) {
        across.accept(point.minus(middle).dot(right));
        upward.accept(point.minus(middle).dot(turned.up()));
      }
    }
    Rectangle2D field = new Rectangle2D.Double();
    field.setFrameFromDiagonal(across.getMin(), upward.getMin(), across.getMax(), upward.getMax());
    if (turning) {
      // The camera goes around the middle, which must therefore stay in place.
      field.add(-field.getMinX(), -field.getMinY());
      field.add(-field.getMaxX(), -field.getMaxY());
    }
    return field;
  }

  private static Rectangle2D fieldOf(ViewerEye eye) {
    return new Rectangle2D.Double(
        0, 0, eye.canvas().width * eye.pixelSize(), eye.canvas().height * eye.pixelSize());
  }

  /** An even number, as video encoders need, between half the width and all of it. */
  private int heightFor(Rectangle2D field) {
    int width = style.width();
    Rectangle2D free = new FigureLabels(style, width, setup.legend()).freeArea();
    double wanted =
        free.getWidth() * field.getHeight() / field.getWidth() + width - free.getHeight();
    return 2 * (int) Math.round(Math.max(width / 2.0, Math.min(width, wanted)) / 2);
  }

  /** A medusa's time is no length, so it must not run along the bar. */
  private boolean isTrueToScale() {
    return setup.timeAxis() < 0
        || IntStream.range(0, times.length)
            .allMatch(i -> Math.abs(cameraOf(i).right().along(setup.timeAxis())) < 0.1);
  }

  private Camera cameraOf(int index) {
    return turning ? camera.around((double) index / times.length) : camera;
  }

  private ScenePicture sceneAt(double time, Progress progress) {
    if (time != sceneTime) {
      scene = subject.scene.picture(time, progress);
      sceneTime = time;
    }
    return scene;
  }

  public int size() {
    return times.length;
  }

  public int width() {
    return style.width();
  }

  public int height() {
    return height;
  }

  /** The length that a pixel stands for. */
  public double pixelSize() {
    return 1 / scale;
  }

  /** Of length. Where the input names none, it is just called that. */
  public String unit() {
    return unit.isEmpty() ? "units" : unit;
  }

  /** Another name for the input's own unit would make the scale bar false. */
  private static String unitOf(String own, String given) {
    UnaryOperator<String> spelled = name -> name.replaceAll("^(um|μm|microns?)$", "µm");
    if (!own.isEmpty() && !given.isEmpty() && !spelled.apply(own).equals(spelled.apply(given))) {
      throw OptionValues.refusal("unit", "left out, since the lengths are in " + own, given);
    }
    return spelled.apply(own.isEmpty() ? given : own);
  }

  String stamp(int index) {
    return subject.hasOneFrame() ? "" : TimeWords.capitalized(subject.time.moment(times[index]));
  }

  /** Renders a picture, which counts from 0. */
  public BufferedImage picture(int index, Progress progress) {
    ScenePicture now = sceneAt(times[index], progress);
    if (imageOrNull != null) {
      imageOrNull.paint(times[index], setup.cutAxis(), now.cutPlane());
    }
    Projection projection = Projection.of(cameraOf(index), center, scale, area);
    BufferedImage picture = renderer.render(now, imageOrNull, projection, progress);
    labels.draw(picture, stamp(index), bar * scale, Words.exact(bar) + " " + unit());
    return picture;
  }

  /** What a caption needs, and the options that give this view again. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (!setup.note().isEmpty()) {
      notes.add(setup.note());
    }
    if (!isTrueToScale() && style.scaleBar() != 0) {
      notes.add("There is no scale bar, because time does not run upward in this view.");
    }
    if (bar > 0 && unit.isEmpty()) {
      notes.add("The input names no unit of length. Name it for the scale bar with --unit.");
    }
    if (bar > 0 && !unit.isEmpty() && setup.unit().isEmpty() && style.unit().isEmpty()) {
      notes.add("The scale bar has the image's unit, since the input names none.");
    }
    String view = "The view has --angles " + rounded(camera.angles());
    if (imageOrNull != null) {
      ImageContrast contrast = imageOrNull.contrast();
      String blur =
          ", of slices blurred with a sigma of " + Words.exact(ImageVolume.SIGMA) + " pixels";
      notes.add(
          "The image is a maximum intensity projection" + (contrast.smoothed() ? blur : "") + ".");
      view += " and --contrast " + rounded(contrast.black(), contrast.white());
    }
    notes.add(view + ".");
    return notes;
  }

  private static String rounded(double... values) {
    return OptionValues.text(Arrays.stream(values).map(Math::round).toArray());
  }
}
