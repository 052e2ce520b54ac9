// Finds the ball that each pixel shows. A depth buffer needs no GPU, and gives overlapping balls
// their true borders.

/**
 * A cell as the camera sees it, in pixels. A larger z is nearer.
 *
 * @typedef {object} Ball
 * @property {number} cell
 * @property {number} type
 * @property {number} x
 * @property {number} y
 * @property {number} z
 * @property {number} radius
 */

class Layer {
  constructor() {
    this.width = 0;
    /** @type {Ball[]} */
    this.balls = [];
    /** For each pixel, an index into the balls, or -1. */
    this.owners = new Int32Array(0);
    /** Beyond the cut, a depth tells only which ball is nearest by power distance. */
    this.depths = new Float32Array(0);
  }

  /**
   * @param {Ball[]} balls
   * @param {number} largest the radius of the largest ball
   * @param {number} cut whatever is nearer than this is taken away
   * @param {number} width
   * @param {number} height
   */
  fill(balls, largest, cut, width, height) {
    if (this.owners.length !== width * height) {
      this.owners = new Int32Array(width * height);
      this.depths = new Float32Array(width * height);
    }
    this.width = width;
    this.owners.fill(-1);
    this.depths.fill(-Infinity);
    // From the front, so that most pixels of most balls are dismissed at once.
    this.balls = balls.filter((ball) => ball.z - ball.radius < cut).sort((a, b) => b.z - a.z);
    this.balls.forEach((_, index) => this.add(index, largest, cut, height));
  }

  /**
   * @param {number} index
   * @param {number} largest the radius of the largest ball
   * @param {number} cut
   * @param {number} height
   */
  add(index, largest, cut, height) {
    const { x, y, z, radius } = this.balls[index];
    const { width, owners, depths } = this;
    const toCut = cut - z;
    const squared = radius * radius - (toCut < 0 ? toCut * toCut : 0);
    const front = toCut < radius ? Infinity : z + radius;
    const reach = Math.sqrt(squared);
    const lastRow = Math.min(height - 1, y + reach);
    for (let row = Math.max(0, Math.ceil(y - reach)); row <= lastRow; row++) {
      const half = Math.sqrt(squared - (row - y) * (row - y));
      const rest = radius * radius - (row - y) * (row - y);
      const lastColumn = Math.min(width - 1, x + half);
      for (let column = Math.max(0, Math.ceil(x - half)); column <= lastColumn; column++) {
        const pixel = row * width + column;
        if (depths[pixel] < front) {
          const rise = rest - (column - x) * (column - x);
          const within = rise - toCut * toCut;
          const depth = within >= 0 ? cut + 1 + within / largest : z + Math.sqrt(rise);
          if (depth > depths[pixel]) {
            depths[pixel] = depth;
            owners[pixel] = index;
          }
        }
      }
    }
  }

  /**
   * Whether the pixel's ball ends here. Of two balls that meet, only one draws the line.
   *
   * @param {number} pixel
   */
  isBorder(pixel) {
    const { owners, width } = this;
    const owner = owners[pixel];
    return (
      pixel >= width &&
      pixel < owners.length - width &&
      (owners[pixel + 1] !== owner ||
        owners[pixel + width] !== owner ||
        owners[pixel - 1] < 0 ||
        owners[pixel - width] < 0)
    );
  }

  /**
   * @param {number} column
   * @param {number} row
   * @returns {Ball | undefined}
   */
  ballAt(column, row) {
    return this.balls[this.owners[row * this.width + column]];
  }
}
