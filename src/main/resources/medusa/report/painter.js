// Colors the pixels of the layers.

/**
 * @typedef {object} TypeData
 * @property {string} name
 * @property {string} color as in #E69F00
 * @property {string} symbol an SVG path around the origin, about 8 wide
 */

const SYMBOL_PIXELS = 96;
/** The width of a ball in the units of a symbol. */
const SYMBOL_SPAN = 26;
const GHOST_OPACITY = 0.16;

class Painter {
  /** @param {TypeData[]} types */
  constructor(types) {
    this.colors = types.map(({ color }) => parseInt(color.slice(1), 16));
    const masks = new Map(
      [...new Set(types.map((type) => type.symbol))].map((symbol) => [
        symbol,
        Painter.mask(symbol),
      ]),
    );
    this.masks = types.map((type) => /** @type {Uint8ClampedArray} */ (masks.get(type.symbol)));
  }

  /** @param {string} symbol */
  static mask(symbol) {
    const canvas = document.createElement("canvas");
    canvas.width = canvas.height = SYMBOL_PIXELS;
    const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    context.translate(SYMBOL_PIXELS / 2, SYMBOL_PIXELS / 2);
    context.scale(SYMBOL_PIXELS / SYMBOL_SPAN, SYMBOL_PIXELS / SYMBOL_SPAN);
    context.fill(new Path2D(symbol));
    return context.getImageData(0, 0, SYMBOL_PIXELS, SYMBOL_PIXELS).data;
  }

  /**
   * Paints the balls of a layer over what the image holds.
   *
   * @param {ImageData} image
   * @param {Layer} layer
   * @param {{cut: number, symbols: boolean, ghostly: boolean}} style
   */
  paint(image, layer, { cut, symbols, ghostly }) {
    const { data, width, height } = image;
    const { owners, depths, balls } = layer;
    const opacity = ghostly ? GHOST_OPACITY : 1;
    for (let row = 0, pixel = 0; row < height; row++) {
      for (let column = 0; column < width; column++, pixel++) {
        const owner = owners[pixel];
        if (owner < 0) {
          continue;
        }
        const ball = balls[owner];
        const { radius } = ball;
        const right = (column - ball.x) / radius;
        const down = (row - ball.y) / radius;
        let light = 1;
        if (depths[pixel] <= cut) {
          const facing = (depths[pixel] - ball.z) / radius;
          // Dimmer behind a cut, so that a hollow looks like one.
          light = (0.56 + 0.4 * facing - 0.14 * right - 0.18 * down) * (cut < Infinity ? 0.78 : 1);
        }
        if (layer.isBorder(pixel)) {
          // Outlines would blacken small balls.
          light *= Math.max(0.5, 1 - radius / 24);
        } else if (symbols && !ghostly) {
          const across = Math.floor(((right + 1) / 2) * SYMBOL_PIXELS);
          const along = Math.floor(((down + 1) / 2) * SYMBOL_PIXELS);
          light *= 1 - (this.masks[ball.type][4 * (along * SYMBOL_PIXELS + across) + 3] || 0) / 400;
        }
        const color = this.colors[ball.type];
        const paper = 255 * (1 - opacity);
        data[4 * pixel] = paper + opacity * light * (color >> 16);
        data[4 * pixel + 1] = paper + opacity * light * ((color >> 8) & 255);
        data[4 * pixel + 2] = paper + opacity * light * (color & 255);
      }
    }
  }
}
