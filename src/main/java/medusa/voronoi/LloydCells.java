package medusa.voronoi;

/** What a step of Lloyd's algorithm needs of the Voronoi cells of some points. */
interface LloydCells {
  /** The number of points that repeat an earlier one, and so have no cell. */
  int hidden();

  /** The vector from each point to its cell's centroid, as three numbers. None without a cell. */
  double[] displacementsToCentroids();

  /** The integral over all cells of the squared distance to the nearest point. */
  double energy();

  /** Those of the Delaunay simplices that belong to the cells' corners. */
  DihedralRange angles();
}
