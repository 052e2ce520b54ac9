package medusa.imagej.viewer;

import java.util.List;
import medusa.space.Vector3;
import medusa.work.Progress;

/** What a figure shows, at any time. It does not change with the viewer's controls. */
interface FigureScene {
  /**
   * What is the same at all times.
   *
   * @param camera the usual one
   * @param timeAxis the axis that stands for time, or -1
   * @param unit of length, or the empty string
   * @param note what a reader should know, as a sentence, or the empty string
   */
  record Setup(
      Camera camera,
      List<TypeRows.Row> legend,
      boolean image,
      int cutAxis,
      int timeAxis,
      String unit,
      String note) {}

  Setup setup(Progress progress);

  /** Points around what is drawn at other times than the first and the last. */
  List<Vector3> extent();

  ScenePicture picture(double time, Progress progress);
}
