// Ties the figures and tables to the player: a cursor in time, and things to click.

const SVG = "http://www.w3.org/2000/svg";

/**
 * Gives each plot over time a cursor, and lets a click in it choose a time.
 *
 * @param {(time: number) => void} goTo
 * @returns {(time: number) => void} moves the cursors
 */
function addCursors(goTo) {
  const movers = [...document.querySelectorAll("g[data-time-axis]")].map((element) => {
    const plot = /** @type {SVGGElement} */ (element);
    const svg = /** @type {SVGSVGElement} */ (plot.ownerSVGElement);
    const [from, to, left, right, top, bottom] = JSON.parse(plot.dataset.timeAxis ?? "");
    svg.addEventListener("click", (event) => {
      const { x, y } = new DOMPoint(event.x, event.y).matrixTransform(
        plot.getScreenCTM()?.inverse(),
      );
      const picks = /** @type {Element} */ (event.target).closest("[data-pick]");
      if (!picks && x >= left && x <= right && y >= top && y <= bottom) {
        goTo(from + ((to - from) * (x - left)) / (right - left));
      }
    });
    // Above the drawing and not in it, which would be painted anew at each move.
    const cursor = document.createElement("div");
    const { width, height } = svg.viewBox.baseVal;
    cursor.className = "cursor";
    cursor.style.top = `${(100 * top) / height}%`;
    cursor.style.height = `${(100 * (bottom - top)) / height}%`;
    svg.after(cursor);
    return (/** @type {number} */ time) => {
      const x = left + ((right - left) * (time - from)) / (to - from);
      cursor.hidden = time < from || time > to;
      cursor.style.transform = `translateX(${(100 * x) / width}%)`;
    };
  });
  return (time) => movers.forEach((move) => move(time));
}

/**
 * Makes bars, nodes and buttons answer. A figure takes one Tab, and the arrows go through it.
 *
 * @param {PickData[]} picks
 * @param {(pick: PickData, element: Element) => void} choose
 */
function addPicks(picks, choose) {
  for (const group of document.querySelectorAll("figure, table, .answer, li")) {
    const elements = /** @type {(SVGElement | HTMLElement)[]} */ ([
      ...group.querySelectorAll("[data-pick]"),
    ]);
    elements.forEach((element, index) => {
      const pick = picks[Number(element.dataset.pick)];
      element.addEventListener("click", () => choose(pick, element));
      if (element instanceof SVGElement) {
        element.setAttribute("role", "button");
        element.tabIndex = index === 0 ? 0 : -1;
        const tooltip = element.querySelector("title") ?? document.createElementNS(SVG, "title");
        tooltip.textContent = pick.text;
        element.prepend(tooltip);
        element.addEventListener("keydown", (event) => {
          const arrow = ARROWS[event.key];
          if (arrow) {
            event.preventDefault();
            elements[index + arrow[0] + arrow[1]]?.focus();
          } else if (event.key === "Enter" || event.key === " ") {
            event.preventDefault();
            choose(pick, element);
          }
        });
      }
    });
  }
}
