package medusa.imagej;

import ij.gui.Plot;
import medusa.work.Internal;

/** The energy of a relaxation by step, as one of ImageJ's own plots. */
@Internal
public final class EnergyPlot {
  private EnergyPlot() {}

  public static Plot of(double[] energies) {
    Plot plot = new Plot("Medusa energy by step", "Step", "Dimensionless energy");
    plot.add("connected circle", energies);
    return plot;
  }
}
