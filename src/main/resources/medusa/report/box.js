// The periodic box: it takes places in, and draws its edges.

/**
 * What MovieData.java wrote, in the steps of the movie.
 *
 * @typedef {object} BoxData
 * @property {number[]} origin
 * @property {number[][]} edges those along which space repeats
 * @property {number[][]} duals their products with a vector tell how many of each edge it has
 * @property {number[][]} lines the two ends of each line of the outline, one after the other
 */

const HIDDEN_OPACITY = 0.3;
const DUAL_ROUNDS = 6;

class PeriodicBox {
  /** @param {BoxData} data */
  constructor(data) {
    this.data = data;
    // Places are rounded to steps, which must not send a cell on a face to the opposite one.
    this.fringes = data.duals.map((dual) => Math.hypot(...dual));
  }

  /**
   * The box at a share of the way from one to another.
   *
   * @param {BoxData} start
   * @param {BoxData} end
   * @param {number} share
   */
  static between(start, end, share) {
    /** @type {(from: number[], to: number[]) => number[]} */
    const blend = (from, to) => from.map((value, i) => value + share * (to[i] - value));
    /** @type {(from: number[][], to: number[][]) => number[][]} */
    const blendEach = (from, to) => from.map((row, i) => blend(row, to[i] ?? row));
    const edges = blendEach(start.edges, end.edges);
    // Duals are not linear in time. Each round of Newton's iteration squares their error.
    let duals = blendEach(start.duals, end.duals);
    for (let round = 0; round < DUAL_ROUNDS; round++) {
      const rough = duals;
      duals = rough.map((dual) =>
        edges.reduce(
          (sum, edge, i) => {
            const product = dual[0] * edge[0] + dual[1] * edge[1] + dual[2] * edge[2];
            return sum.map((value, axis) => value - product * rough[i][axis]);
          },
          dual.map((value) => 2 * value),
        ),
      );
    }
    const origin = blend(start.origin, end.origin);
    return new PeriodicBox({ origin, edges, duals, lines: blendEach(start.lines, end.lines) });
  }

  /**
   * Moves a place into the box.
   *
   * @param {number[]} place
   */
  wrap(place) {
    const { origin, edges, duals } = this.data;
    for (let i = 0; i < edges.length; i++) {
      let share = this.fringes[i];
      for (let axis = 0; axis < 3; axis++) {
        share += duals[i][axis] * (place[axis] - origin[axis]);
      }
      for (let axis = 0; axis < 3; axis++) {
        place[axis] -= Math.floor(share) * edges[i][axis];
      }
    }
  }

  /**
   * Draws the lines, faintly where a ball is in front of them.
   *
   * @param {CanvasRenderingContext2D} context
   * @param {(x: number, y: number, z: number) => Vector} toPixels
   * @param {(column: number, row: number) => number} depthAt
   * @param {number} width of the lines
   */
  draw(context, toPixels, depthAt, width) {
    const sizes = [context.canvas.width, context.canvas.height];
    const paths = { seen: new Path2D(), hidden: new Path2D() };
    for (const line of this.data.lines) {
      const from = toPixels(line[0], line[1], line[2]);
      const way = toPixels(line[3], line[4], line[5]).map((end, axis) => end - from[axis]);
      // Zoomed in, a line may be millions of pixels long.
      let [start, end] = [0, 1];
      sizes.forEach((size, axis) => {
        const shares = [-from[axis] / way[axis], (size - 1 - from[axis]) / way[axis]];
        start = Math.max(start, Math.min(...shares));
        end = Math.min(end, Math.max(...shares));
      });
      const steps = Math.ceil((end - start) * Math.hypot(way[0], way[1]));
      /** @type {Path2D | undefined} */
      let last;
      for (let step = 0; step <= steps && steps > 0; step++) {
        const share = start + ((end - start) * step) / steps;
        const [x, y, z] = from.map((first, axis) => first + share * way[axis]);
        const path = z >= depthAt(Math.round(x), Math.round(y)) ? paths.seen : paths.hidden;
        last?.lineTo(x + 0.5, y + 0.5);
        if (path !== last) {
          path.moveTo(x + 0.5, y + 0.5);
        }
        last = path;
      }
    }
    context.save();
    context.strokeStyle = "#222";
    context.lineWidth = width;
    context.stroke(paths.seen);
    context.globalAlpha = HIDDEN_OPACITY;
    context.stroke(paths.hidden);
    context.restore();
  }
}
