// Where the cells are at any time.

/**
 * What MovieData.java wrote. Lengths are in steps, around the middle of the movie.
 *
 * @typedef {object} MovieData
 * @property {number[]} times the frames' numbers
 * @property {number[]} radii one for each frame. With sizes, it is the common radius.
 * @property {number} reach how far from the middle the view must go
 * @property {number} step in the unit of length
 * @property {number} stride a cell has a place in its first and last frame, and in multiples of this
 * @property {string[]} names of the cells' tracks
 * @property {string} cells for each: its type, its first and last frame, and 1 if it starts in its mother's place
 * @property {string} places for each cell: x, y and z of its first place, then the changes
 * @property {string} [sizes] if the balls are weighted, a cell's own radius at each of its places, likewise
 * @property {BoxData} [box] if space repeats. The places are not wrapped, so that no move is a jump.
 * @property {BoxData[][]} [boxes] if it changes, for each step the box at its end and, after a flip, its new form
 */

class Movie {
  /** @param {MovieData} data */
  constructor(data) {
    this.data = data;
    this.count = data.names.length;
    this.first = data.times[0];
    this.last = data.times[data.times.length - 1];
    this.cells = unpackNumbers(data.cells);
    this.places = unpackNumbers(data.places);
    this.sizes = data.sizes === undefined ? null : unpackNumbers(data.sizes);
    this.starts = new Int32Array(this.count + 1);
    for (let cell = 0; cell < this.count; cell++) {
      const first = this.cells[4 * cell + 1];
      const last = this.cells[4 * cell + 2];
      const moves =
        first === last ? 0 : Math.ceil(last / data.stride) - Math.floor(first / data.stride);
      this.starts[cell + 1] = this.starts[cell] + 3 * (moves + 1);
      for (let at = this.starts[cell] + 3; at < this.starts[cell + 1]; at++) {
        this.places[at] += this.places[at - 3];
        if (this.sizes && at % 3 === 0) {
          this.sizes[at / 3] += this.sizes[at / 3 - 1];
        }
      }
    }
  }

  /** @param {number} cell */
  type(cell) {
    return this.cells[4 * cell];
  }

  /**
   * The index of the last frame that is not after a time.
   *
   * @param {number} time
   */
  frameAt(time) {
    let low = 0;
    let high = this.data.times.length;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      [low, high] = this.data.times[middle] <= time ? [middle, high] : [low, middle];
    }
    return low;
  }

  /**
   * The time of the frame after or before a time, or else of the movie's end.
   *
   * @param {number} time
   * @param {number} direction 1 or -1
   */
  neighbor(time, direction) {
    const { times } = this.data;
    const frame = this.frameAt(time);
    return times[direction < 0 && time > times[frame] ? frame : frame + direction] ?? time;
  }

  /** @param {number} time */
  radius(time) {
    const { times, radii } = this.data;
    const frame = this.frameAt(time);
    const share =
      time > times[frame] ? (time - times[frame]) / (times[frame + 1] - times[frame]) : 0;
    return share ? radii[frame] + share * (radii[frame + 1] - radii[frame]) : radii[frame];
  }

  /**
   * The periodic box at a time, or undefined in open space.
   *
   * @param {number} time
   */
  boxAt(time) {
    const { times, box, boxes } = this.data;
    if (!box || !boxes) {
      return box && new PeriodicBox(box);
    }
    const frame = this.frameAt(time);
    const start = frame > 0 ? boxes[frame - 1][boxes[frame - 1].length - 1] : box;
    if (time <= times[frame] || frame === boxes.length) {
      return new PeriodicBox(start);
    }
    const share = (time - times[frame]) / (times[frame + 1] - times[frame]);
    return PeriodicBox.between(start, boxes[frame][0], share);
  }

  /**
   * Visits the cells that exist at a time. At a frame, that is the mother and not yet her daughters.
   *
   * @param {number} time
   * @param {(cell: number, x: number, y: number, z: number, radius: number) => void} visit
   */
  forEachAt(time, visit) {
    const { cells, places, sizes } = this;
    const common = this.radius(time);
    const { times, stride } = this.data;
    const box = this.boxAt(time);
    const place = [0, 0, 0];
    const key = Math.floor(this.frameAt(time) / stride);
    for (let cell = 0; cell < this.count; cell++) {
      const first = cells[4 * cell + 1];
      const last = cells[4 * cell + 2];
      if (
        time < times[first] ||
        time > times[last] ||
        (time === times[first] && cells[4 * cell + 3])
      ) {
        continue;
      }
      const before = times[Math.max(first, key * stride)];
      const after = times[Math.min(last, (key + 1) * stride)];
      const share = time > before ? (time - before) / (after - before) : 0;
      const from = this.starts[cell] + 3 * (key - Math.floor(first / stride));
      const to = share ? from + 3 : from;
      for (let axis = 0; axis < 3; axis++) {
        place[axis] = places[from + axis] + share * (places[to + axis] - places[from + axis]);
      }
      box?.wrap(place);
      const own = sizes ? sizes[from / 3] + share * (sizes[to / 3] - sizes[from / 3]) : 0;
      visit(cell, place[0], place[1], place[2], Math.hypot(own, common));
    }
  }
}
