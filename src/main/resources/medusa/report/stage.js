// The picture of the cells, with its scale bar and compass.

/**
 * What to show.
 *
 * @typedef {object} Shot
 * @property {number} time
 * @property {boolean[]} shown for each type
 * @property {Set<number>} lit if there are any, the other cells are pale
 * @property {Set<number>} core the cells through whose middle the cut goes; if none, all
 * @property {number | null} cut from -1 at the front, through the middle at 0, to 1 at the back
 * @property {number} size of the balls, in radii
 * @property {boolean} symbols
 */

const FINEST_PIXELS = 1400;
const SMOOTH_MILLISECONDS = 30;
const RESTING_MILLISECONDS = 200;

class Stage {
  /**
   * @param {HTMLElement} element
   * @param {Movie} movie
   * @param {Camera} camera
   * @param {PlayerData} data
   */
  constructor(element, movie, camera, data) {
    this.element = element;
    this.movie = movie;
    this.camera = camera;
    this.data = data;
    this.canvas = /** @type {HTMLCanvasElement} */ (element.querySelector("canvas"));
    this.context = /** @type {CanvasRenderingContext2D} */ (this.canvas.getContext("2d"));
    this.image = new ImageData(1, 1);
    this.painter = new Painter(data.types);
    this.solid = new Layer();
    this.ghosts = new Layer();
    /** Pixels of the canvas for each of the page while things move. It adapts to the computer. */
    this.sharpness = 1;
    this.timer = 0;
  }

  /**
   * Draws quickly now, and finely once nothing changes.
   *
   * @param {Shot} shot
   */
  show(shot) {
    const start = performance.now();
    this.draw(shot, this.sharpness);
    const load = (performance.now() - start) / SMOOTH_MILLISECONDS;
    const change = load > 1 ? 0.8 : load < 0.4 ? 1.25 : 1;
    this.sharpness = Math.min(2, Math.max(0.4, this.sharpness * change));
    clearTimeout(this.timer);
    this.element.setAttribute("aria-busy", "true");
    this.timer = setTimeout(() => {
      this.draw(shot, Math.max(2, devicePixelRatio));
      this.element.setAttribute("aria-busy", "false");
    }, RESTING_MILLISECONDS);
  }

  /**
   * @param {Shot} shot
   * @param {number} sharpness
   */
  draw(shot, sharpness) {
    const { clientWidth, clientHeight } = this.element;
    const factor = Math.min(sharpness, FINEST_PIXELS / Math.max(clientWidth, clientHeight));
    const width = Math.max(1, Math.round(clientWidth * factor));
    const height = Math.max(1, Math.round(clientHeight * factor));
    if (this.image.width !== width || this.image.height !== height) {
      this.image = new ImageData(width, height);
      this.canvas.width = width;
      this.canvas.height = height;
      this.element.style.setProperty("--shape", `${width} / ${height}`);
    }
    const scale = Math.min(width, height) / this.camera.span();
    const balls = this.project(shot, scale, 1.2 * factor);
    const largest = balls.reduce((most, ball) => Math.max(most, ball.radius), 0);
    const cut = this.camera.flat ? 0 : Stage.cutDepth(shot, balls, largest);
    /** @param {Ball} ball */
    const isSolid = (ball) => shot.lit.size === 0 || shot.lit.has(ball.cell);
    const style = { cut, symbols: shot.symbols };
    this.image.data.fill(255);
    this.ghosts.balls = [];
    if (shot.lit.size > 0) {
      this.ghosts.fill(
        balls.filter((ball) => !isSolid(ball)),
        largest,
        cut,
        width,
        height,
      );
      this.painter.paint(this.image, this.ghosts, { ...style, ghostly: true });
    }
    this.solid.fill(balls.filter(isSolid), largest, cut, width, height);
    this.painter.paint(this.image, this.solid, { ...style, ghostly: false });
    this.context.putImageData(this.image, 0, 0);
    const box = this.movie.boxAt(shot.time);
    box?.draw(
      this.context,
      (x, y, z) => this.toPixels(scale, x, y, z),
      (column, row) =>
        this.camera.flat ? -Infinity : Math.min(cut, this.solid.depths[row * width + column]),
      factor,
    );
    this.drawCompass(factor);
    this.setScaleBar((width / scale) * this.movie.data.step);
  }

  /**
   * @param {Shot} shot
   * @param {number} scale
   * @param {number} least the smallest radius that is drawn, in pixels
   */
  project(shot, scale, least) {
    const { movie } = this;
    /** @type {Ball[]} */
    const balls = [];
    movie.forEachAt(shot.time, (cell, x, y, z, inSteps) => {
      if (shot.shown[movie.type(cell)]) {
        const [right, down, near] = this.toPixels(scale, x, y, z);
        const radius = Math.max(least, inSteps * shot.size * scale);
        balls.push({ cell, type: movie.type(cell), x: right, y: down, z: near, radius });
      }
    });
    return balls;
  }

  /**
   * @param {number} scale
   * @param {number} x
   * @param {number} y
   * @param {number} z
   * @returns {Vector}
   */
  toPixels(scale, x, y, z) {
    const { camera, image } = this;
    return [
      (image.width - 1) / 2 + scale * camera.along(0, x, y, z),
      (image.height - 1) / 2 + scale * camera.along(1, x, y, z),
      scale * camera.along(2, x, y, z),
    ];
  }

  /**
   * @param {Shot} shot
   * @param {Ball[]} balls
   * @param {number} largest the radius of the largest ball
   */
  static cutDepth({ cut, core }, balls, largest) {
    if (cut === null || balls.length === 0) {
      return Infinity;
    }
    const inner = balls.filter((ball) => core.has(ball.cell));
    const aim = inner.length > 0 ? inner : balls;
    const middle = aim.reduce((sum, ball) => sum + ball.z, 0) / aim.length;
    const side = cut < 0 ? 1 : -1;
    const room = balls.reduce((most, ball) => Math.max(most, side * (ball.z - middle)), 0);
    return middle - cut * (room + largest);
  }

  /** @param {number} factor */
  drawCompass(factor) {
    const { context, camera } = this;
    context.save();
    context.translate(this.canvas.width - 32 * factor, this.canvas.height - 32 * factor);
    context.scale(factor, factor);
    context.font = "11px Helvetica, Arial, sans-serif";
    context.textAlign = "center";
    context.strokeStyle = context.fillStyle = "#444";
    [...this.data.axes].forEach((name, axis) => {
      const [right, down] = [camera.axes[0][axis], camera.axes[1][axis]];
      const label = 17 + 7 / Math.max(0.1, Math.hypot(right, down));
      context.stroke(new Path2D(`M0 0L${17 * right} ${17 * down}`));
      context.fillText(name, label * right, label * down + 3);
    });
    context.restore();
  }

  /** @param {number} across the picture's width in the unit of length */
  setScaleBar(across) {
    const power = 10 ** Math.floor(Math.log10(across / 4));
    const length = power * ([5, 2].find((lead) => lead * power <= across / 4) ?? 1);
    const bar = /** @type {HTMLElement} */ (this.element.querySelector(".scale"));
    bar.style.width = `${(100 * length) / across}%`;
    bar.textContent = `${Number(length.toPrecision(1))} ${this.data.unit}`;
  }

  /**
   * The cell under the pointer.
   *
   * @param {MouseEvent} event
   * @returns {Ball | undefined}
   */
  ballUnder(event) {
    const column = Math.floor((event.offsetX / this.canvas.clientWidth) * this.canvas.width);
    const row = Math.floor((event.offsetY / this.canvas.clientHeight) * this.canvas.height);
    return this.solid.ballAt(column, row) ?? this.ghosts.ballAt(column, row);
  }
}
