package medusa.imagej;

import ij.gui.Plot;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import medusa.delaunay.ParticleFrame;
import medusa.multicover.Covers;
import medusa.multicover.PairList;
import medusa.tracks.TypeHues;
import medusa.work.Internal;

/** The diagram of a frame's highest order, as one of ImageJ's own plots. */
@Internal
public final class DiagramPlot {
  private static final int MOST_CIRCLES = 2000;

  private DiagramPlot() {}

  /** Pairs that never die are at the top. */
  public static Plot of(Covers covers, String unit) {
    ParticleFrame frame = covers.frame();
    int order = covers.orders().size();
    String name =
        "order %s, frame %s%s"
            .formatted(order, frame.frame(), frame.cloud().isWeighted() ? ", weighted" : "");
    return of(covers.orders().get(order - 1).pairs(), name, frame.cloud().dimension(), unit);
  }

  /** For any pairs, in a space of this dimension. */
  public static Plot of(PairList pairs, String name, int space, String unit) {
    String suffix = unit.isEmpty() ? "" : " (" + unit + ")";
    Plot plot =
        new Plot("Diagram of " + name, "Radius at birth" + suffix, "Radius at death" + suffix);
    var range =
        DoubleStream.concat(Arrays.stream(pairs.births()), Arrays.stream(pairs.deaths()))
            .filter(Double::isFinite)
            .summaryStatistics();
    double low = range.getCount() == 0 ? 0 : range.getMin();
    double step = range.getMax() > low ? (range.getMax() - low) / 20 : 1;
    double top = low + 22 * step;
    plot.setFrameSize(400, 400);
    plot.setLimits(low - step, top + step, low - step, top + step);
    List<String> names = new ArrayList<>();
    // In a periodic box, the class that fills it has the dimension of the space.
    int highest = Math.max(space - 1, Arrays.stream(pairs.dimensions()).max().orElse(0));
    for (int d = 0; d <= highest; d++) {
      // The fourth hue is yellow, in which thin lines do not show on white.
      Color hue = new Color(TypeHues.RGB.get(d));
      plot.setColor(d == 3 ? hue.darker().darker() : hue);
      double[] deaths = Arrays.stream(pairs.deaths(d)).map(r -> Math.min(r, top)).toArray();
      plot.add(pairs.size() > MOST_CIRCLES ? "dot" : "circle", pairs.births(d), deaths);
      names.add(PairList.kind(d, space));
    }
    plot.setColor(Color.GRAY);
    plot.drawLine(low - step, low - step, top, top);
    plot.drawDottedLine(low - step, top, top, top, 4);
    plot.addText("never", top - 2 * step, top);
    plot.setColor(Color.BLACK);
    plot.addLegend(String.join("\n", names), "Bottom-Right");
    return plot;
  }
}
