package medusa.analysis.tissue;

import medusa.labels.LabelShapes;
import medusa.voronoi.Balls;
import medusa.voronoi.CellShapes;

/** The shapes of a segmentation of whole cells, on which no radius has any effect. */
record LabelSource(LabelShapes labels) implements ShapeSource {
  @Override
  public int dimension() {
    return labels.dimension();
  }

  @Override
  public CellShapes measure(Balls balls) {
    return labels.of(balls).shapes();
  }
}
