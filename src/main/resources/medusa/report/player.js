// The player's state, and its controls, which Player.java wrote.

/**
 * @typedef {object} PickData
 * @property {number} time
 * @property {string} cells a packed set
 * @property {string} core a packed set of further cells, which the others enclose
 * @property {boolean} hollow whether to cut them open
 * @property {string} text
 *
 * @typedef {object} ClockData
 * @property {number} interval from one frame to the next
 * @property {string} unit empty if the time is unknown
 * @property {number} origin the time of frame 0
 *
 * @typedef {object} PlayerData
 * @property {ClockData} clock
 * @property {MovieData} movie
 * @property {TypeData[]} types
 * @property {PickData[]} picks
 * @property {string} axes their letters; two if the movie is flat
 * @property {string} unit
 */

const SMALL_BALLS = 0.45;
const MOST_NAMES_TOLD = 12;
const FRAMES_PER_SECOND = 5;
const LONGEST_PLAY_SECONDS = 20;

/**
 * As in "400 min (frame 40)" and "Frame 40". Between frames, the digits keep their places.
 *
 * @param {ClockData} clock
 * @param {number} frame
 */
function clockText({ interval, unit, origin }, frame) {
  const whole = Number.isInteger(frame);
  const number = whole ? frame : frame.toFixed(2);
  const decimals = Math.min(20, Math.max(0, 2 - Math.floor(Math.log10(interval))));
  const time = (origin + frame * interval).toFixed(decimals);
  return unit ? `${whole ? Number(time) : time} ${unit} (frame ${number})` : `Frame ${number}`;
}

class Player {
  /**
   * @param {HTMLElement} element
   * @param {PlayerData} data
   */
  constructor(element, data) {
    this.element = element;
    this.data = data;
    this.movie = new Movie(data.movie);
    this.camera = new Camera(data.movie.reach, data.axes.length === 2);
    this.stage = new Stage(this.part("stage"), this.movie, this.camera, data);
    this.dock = new Dock(element);
    this.switches = [...this.part("types").querySelectorAll("input")];
    this.time = this.part("time").valueAsNumber;
    /** @type {Set<number>} */
    this.lit = new Set();
    /** @type {Set<number>} */
    this.core = new Set();
    /** @type {number | null} when the time last went on, or null if paused */
    this.playedAt = null;
    this.waiting = false;
    this.moveCursors = addCursors((time) => this.goTo(time));
    addPicks(data.picks, (pick, clicked) => this.choose(pick, clicked));
    steerCamera(this.stage.canvas, this.camera, () => this.redraw());
    this.connectButtons();
    this.connectSliders();
    this.connectPointer();
    new ResizeObserver(() => this.redraw()).observe(this.part("stage"));
    // A page that is printed at once, or in a hidden tab, gets no refresh of the screen.
    this.draw();
  }

  /** @param {string} name */
  part(name) {
    return /** @type {HTMLInputElement} */ (this.element.querySelector(`.${name}`));
  }

  connectButtons() {
    /** @type {[string, string[], () => void][]} the button, its keys, and what it does */
    const actions = [
      ["play", [" "], () => this.play(this.playedAt === null)],
      ["back", [","], () => this.goTo(this.movie.neighbor(this.time, -1))],
      ["forth", ["."], () => this.goTo(this.movie.neighbor(this.time, 1))],
      ["nearer", ["+", "="], () => this.camera.zoom(ZOOM_STEP)],
      ["farther", ["-"], () => this.camera.zoom(1 / ZOOM_STEP)],
      ["reset", ["0"], () => this.camera.reset()],
      ["all", [], () => this.switches.forEach((box) => (box.checked = true))],
      ["none", [], () => this.switches.forEach((box) => (box.checked = false))],
      ["clear", [], () => this.clear()],
    ];
    for (const [name, , act] of actions) {
      this.part(name).addEventListener("click", () => {
        act();
        this.redraw();
      });
    }
    this.stage.canvas.addEventListener("keydown", (event) => {
      const name =
        event.key === "c" ? "cut" : actions.find(([, keys]) => keys.includes(event.key))?.[0];
      if (name && !event.ctrlKey && !event.metaKey) {
        event.preventDefault();
        this.part(name).click();
      }
    });
    addEventListener("keydown", (event) => event.key === "Escape" && this.clear());
  }

  connectSliders() {
    const slider = this.part("time");
    slider.addEventListener("input", () => this.goTo(slider.valueAsNumber));
    slider.addEventListener("keydown", (event) => {
      const arrow = ARROWS[event.key];
      if (arrow) {
        event.preventDefault();
        const direction = arrow[0] - arrow[1];
        this.goTo(
          event.shiftKey
            ? Math.round(10 * this.time + direction) / 10
            : this.movie.neighbor(this.time, direction),
        );
      }
    });
    this.part("depth").addEventListener("input", () => (this.part("cut").checked = true));
    this.element.addEventListener("input", () => this.redraw());
  }

  connectPointer() {
    const { canvas } = this.stage;
    /** @param {Ball | undefined} ball */
    const name = (ball) => {
      const type =
        ball && this.data.types.length > 1 ? ` (${this.data.types[ball.type].name})` : "";
      this.part("pointed").textContent = ball
        ? `Track ${this.data.movie.names[ball.cell]}${type}`
        : "";
    };
    canvas.addEventListener("mousemove", (event) => name(this.stage.ballUnder(event)));
    canvas.addEventListener("mouseleave", () => name(undefined));
  }

  /** @param {number} time */
  goTo(time) {
    this.play(false);
    this.time = Math.min(this.movie.last, Math.max(this.movie.first, time));
    this.redraw();
  }

  /** @param {boolean} on */
  play(on) {
    if (on && this.time === this.movie.last) {
      this.time = this.movie.first;
    }
    this.playedAt = on ? performance.now() : null;
    this.part("play").textContent = on ? "Pause" : "Play";
  }

  /**
   * @param {PickData} pick
   * @param {Element} clicked
   */
  choose(pick, clicked) {
    const cells = unpackSet(pick.cells);
    const inner = unpackSet(pick.core);
    this.core = new Set(pick.hollow && inner.length === 0 ? cells : inner);
    this.lit = new Set([...cells, ...inner]);
    this.lit.forEach((cell) => (this.switches[this.movie.type(cell)].checked = true));
    this.part("cut").checked = pick.hollow;
    this.part("depth").value = "0";
    // What is lit might lie outside of a magnified view.
    this.camera.target = [0, 0, 0];
    this.camera.magnification = 1;
    this.tell(pick.text, this.names("Tracks", cells) + this.names(" Within", inner));
    clicked.classList.add("chosen");
    this.goTo(pick.time);
    this.dock.open(clicked);
  }

  clear() {
    this.lit = new Set();
    this.core = new Set();
    this.tell("", "");
    this.dock.close();
    this.redraw();
  }

  /**
   * @param {string} text
   * @param {string} names
   */
  tell(text, names) {
    document.querySelector(".chosen")?.classList.remove("chosen");
    this.part("choice").hidden = text === "";
    this.part("told").textContent = text;
    this.part("names").textContent = names;
  }

  /**
   * @param {string} heading
   * @param {number[]} cells
   */
  names(heading, cells) {
    const names = [...new Set(cells.map((cell) => this.data.movie.names[cell]))];
    const more = names.length - MOST_NAMES_TOLD;
    const rest = more > 0 ? ` and ${more.toLocaleString("en-US")} more` : "";
    return names.length ? `${heading}: ${names.slice(0, MOST_NAMES_TOLD).join(", ")}${rest}.` : "";
  }

  /** Draws once before the screen's next refresh, however often it is called. */
  redraw() {
    if (!this.waiting) {
      this.waiting = true;
      requestAnimationFrame(() => {
        this.waiting = false;
        this.advance();
        this.draw();
      });
    }
  }

  advance() {
    if (this.playedAt !== null) {
      const { first, last } = this.movie;
      const seconds = Math.min(
        LONGEST_PLAY_SECONDS,
        this.data.movie.times.length / FRAMES_PER_SECOND,
      );
      const now = performance.now();
      this.time = Math.min(
        last,
        this.time + ((last - first) * (now - this.playedAt)) / (1000 * seconds),
      );
      this.playedAt = now;
      this.time === last ? this.play(false) : this.redraw();
    }
  }

  draw() {
    const clock = clockText(this.data.clock, this.time);
    this.part("time").value = String(this.time);
    this.part("time").ariaValueText = clock;
    this.part("clock").textContent = clock;
    this.moveCursors(this.time);
    this.stage.show({
      time: this.time,
      shown: this.switches.map((box) => box.checked),
      lit: this.lit,
      core: this.core,
      cut: this.part("cut").checked ? this.part("depth").valueAsNumber : null,
      size: this.part("small").checked ? SMALL_BALLS : 1,
      symbols: this.part("symbols").checked,
    });
  }
}

new Player(
  /** @type {HTMLElement} */ (document.querySelector(".player")),
  JSON.parse(document.getElementById("player-data")?.textContent ?? ""),
);
