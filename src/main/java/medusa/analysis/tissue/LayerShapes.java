package medusa.analysis.tissue;

import medusa.voronoi.Balls;
import medusa.voronoi.CellShapes;
import medusa.voronoi.LayerCells;
import medusa.work.Internal;

/** The shapes of cells within the single layer that they form. */
@Internal
public enum LayerShapes implements ShapeSource {
  WITHIN;

  @Override
  public int dimension() {
    return 2;
  }

  @Override
  public CellShapes measure(Balls balls) {
    return LayerCells.measure(balls);
  }
}
