// Lets each figure be saved from the page: its drawing as SVG, and its numbers as CSV.

/**
 * What FigureData.java wrote.
 *
 * @typedef {object} FigureTables
 * @property {Record<string, (string | number)[][]>} tables by figure, blocks of rows. A field is
 *   CSV that all rows of the block share, or an index into the arrays.
 * @property {string[]} arrays numbers between commas
 */

/** Without this mark, Excel misreads signs such as µ. */
const BYTE_ORDER_MARK = "\ufeff";

/** @param {string} name of a figure */
function figureTable(name) {
  /** @type {FigureTables} */
  const { tables, arrays } = JSON.parse(document.getElementById("figure-data")?.textContent ?? "");
  const rows = tables[name].flatMap((block) => {
    const fields = block.map((field) =>
      typeof field === "number" ? arrays[field].split(",") : field,
    );
    const length = fields.find(Array.isArray)?.length ?? 1;
    return Array.from({ length }, (_, row) =>
      fields.map((field) => (Array.isArray(field) ? field[row] : field)).join(","),
    );
  });
  return `${BYTE_ORDER_MARK}${rows.join("\n")}\n`;
}

/** @param {Element} figure */
function figureDrawing(figure) {
  const svg = /** @type {Element} */ (figure.querySelector("svg")?.cloneNode(true));
  for (const element of svg.querySelectorAll("[data-pick]")) {
    ["data-pick", "role", "tabindex", "class"].forEach((name) => element.removeAttribute(name));
  }
  return `<?xml version="1.0" encoding="UTF-8"?>\n${new XMLSerializer().serializeToString(svg)}\n`;
}

/**
 * @param {string} label
 * @param {string} file
 * @param {string} type of the file's content
 * @param {() => string} content
 */
function saveButton(label, file, type, content) {
  const button = document.createElement("button");
  button.className = "save";
  button.textContent = label;
  button.title = file;
  button.addEventListener("click", () => {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([content()], { type }));
    link.download = file;
    link.click();
    // The browser may still be asking where to save it.
    setTimeout(() => URL.revokeObjectURL(link.href), 600_000);
  });
  return button;
}

for (const figure of document.querySelectorAll("figure")) {
  const name = figure.id.slice("figure-".length);
  const buttons = document.createElement("span");
  buttons.className = "saving";
  buttons.append(
    saveButton("Save SVG", `${name}.svg`, "image/svg+xml", () => figureDrawing(figure)),
    saveButton("Save data", `${name}.csv`, "text/csv", () => figureTable(name)),
  );
  figure.querySelector("figcaption")?.append(buttons);
}
