package medusa.analysis.tissue;

import medusa.voronoi.Balls;
import medusa.voronoi.CellShapes;
import medusa.work.Internal;

/** Gives the shapes and contacts of a frame's cells, where they are not those of their balls. */
@Internal
public interface ShapeSource {
  /** That of the measures: 2 if a volume is an area, and the area of a contact a length. */
  int dimension();

  /**
   * The shapes of the cells, in the order of the balls, which may have another radius than the
   * model's. Each edge must be a contact, and in a periodic space it needs its shift. Any number of
   * threads may measure at once.
   */
  CellShapes measure(Balls balls);
}
