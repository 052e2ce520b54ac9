package medusa.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import medusa.analysis.grains.GrainFindings;
import medusa.analysis.tissue.CellModel;
import medusa.kinetic.Trajectories;
import medusa.spacetime.Medusa;
import medusa.tracks.MovieTime;

/** Puts the player of a movie's cells into a page: its controls, its data and its scripts. */
final class Player {
  private static final List<String> SCRIPTS =
      List.of(
          "unpack.js",
          "box.js",
          "movie.js",
          "camera.js",
          "layer.js",
          "painter.js",
          "stage.js",
          "gestures.js",
          "plots.js",
          "dock.js",
          "player.js");

  /** With more types than this, colors alone are hard to tell apart. */
  private static final int MOST_TYPES_WITHOUT_SYMBOLS = 3;

  private static final String ACROSS_FACES =
      "The box is periodic: cells also meet across its faces, and one that leaves comes back"
          + " opposite. ";

  private static final String STRAIGHT_STEPS =
      "Between frames, they move straight here, and not with the specimen as in the analysis. ";

  private final Medusa medusa;
  private final PlayerSample sample;
  private final List<PlayerHighlight> highlights;
  private final List<String> types;
  private final boolean flat;
  private boolean particles;

  /** The movie must have a cell. */
  Player(Medusa medusa, List<PlayerHighlight> highlights, PlayerSample.Budget budget) {
    this.medusa = medusa;
    this.highlights = highlights;
    sample = new PlayerSample(medusa.trajectories(), highlights, budget);
    flat = medusa.dimension() == 2;
    Set<String> drawn =
        Arrays.stream(sample.cells())
            .mapToObj(cell -> medusa.trajectories().get(cell).type())
            .collect(Collectors.toSet());
    types = new ArrayList<>(medusa.types());
    types.add("");
    types.retainAll(drawn);
  }

  void speakOfParticles() {
    particles = true;
  }

  private String worded(String text) {
    return particles ? GrainFindings.ofParticles(text) : text;
  }

  List<String> scaledDown() {
    return sample.scaledDown().stream().map(this::worded).toList();
  }

  /** The player opens at this frame number, and cut open if asked. */
  void addTo(Page page, PageSection section, CellModel model, String unit, int frame, boolean cut) {
    Element player = section.child("div").child("div").set("class", "player");
    Element stage = player.child("div").set("class", "stage");
    stage
        .child("canvas")
        .set("tabindex", "0")
        .set("role", "application")
        .set("aria-label", worded("The cells. " + usage()));
    List.of("clock", "pointed", "scale").forEach(name -> stage.child("div").set("class", name));
    addTime(
        controls(player, "playing", medusa.trajectories().frameCount() > 1),
        frame,
        model.tracks().time());
    Element choice = player.child("div").set("class", "choice").set("hidden", "");
    Element told = choice.child("p").set("role", "status");
    told.child("span").set("class", "told");
    told.child("span").set("class", "names");
    button(choice, "clear", "×", worded("Show all cells again (Esc)"));
    addView(player, cut);
    addTypes(controls(player, "types", true));
    section.child("noscript").text("The player needs JavaScript, which is off in this browser.");
    section
        .paragraph(worded(caption(model)))
        .set("class", "aside")
        .child("span")
        .set("class", "usage")
        .text(worded(usage()));
    page.style("player.css");
    page.scripts(SCRIPTS);
    page.data("player-data", data(unit, model.tracks().time()));
  }

  private String caption(CellModel model) {
    String size =
        model.radius().isWeighted()
            ? "the size that the analysis gave it"
            : "the analysis's radius";
    String contacts =
        particles
            ? ", which is not its own. So particles that meet here need not touch. "
            : model.shapes().isEmpty()
                ? ", so cells that meet here are in contact. "
                : model.labels().isPresent()
                    ? ". The measures are of the labels' own shapes and contacts. "
                    : ". The measures are of the shapes and contacts within the layer. ";
    return "Each cell is a %s of %s".formatted(flat ? "disk" : "ball", size)
        + contacts
        + (model.tracks().moveWithSpecimen() ? STRAIGHT_STEPS : "")
        + (medusa.lattice().isPeriodic() ? ACROSS_FACES : "");
  }

  private String usage() {
    return (flat ? "Drag to move." : "Drag to turn, and with Shift to move.")
        + " Point at a cell for its name. After a click on the picture, the wheel, + and − zoom,"
        + " the arrow keys drag, Space plays, and comma and period step"
        + (flat ? "." : "; C cuts away the front.");
  }

  private static Element controls(Element player, String name, boolean shown) {
    Element row = player.child("div").set("class", "controls " + name);
    return shown ? row : row.set("hidden", "");
  }

  private void addTime(Element row, int frame, MovieTime time) {
    Trajectories all = medusa.trajectories();
    button(row, "play", "Play", "Play or pause (Space)");
    button(row, "back", "‹", "Previous frame (comma)");
    String label = time.isKnown() ? "Time" : "Time in frames";
    slider(row, "time", label, all.frameNumber(0), all.frameNumber(all.frameCount() - 1))
        .set("value", frame);
    button(row, "forth", "›", "Next frame (period)");
  }

  private void addView(Element player, boolean cut) {
    Element cutting = controls(player, "cutting", !flat);
    checkbox(cutting, "cut", cut).text("Cut away the front");
    slider(cutting, "depth", "Depth of the cut", -1, 1).set("value", 0);
    Element row = controls(player, "view", true);
    checkbox(row, "small", false).text(worded("Shrink cells"));
    checkbox(row, "symbols", types.size() > MOST_TYPES_WITHOUT_SYMBOLS).text("Symbols");
    button(row, "nearer", "+", "Zoom in");
    button(row, "farther", "−", "Zoom out");
    button(row, "reset", "Reset view", "Reset view (0)");
  }

  private void addTypes(Element row) {
    for (Element button :
        List.of(
            button(row, "all", "All", "Show all types"),
            button(row, "none", "None", "Hide all types"))) {
      if (types.size() <= MOST_TYPES_WITHOUT_SYMBOLS) {
        button.set("hidden", "");
      }
    }
    for (String type : types) {
      Element label = checkbox(row, "type", true);
      Element symbol = label.child("svg").set("width", 14).set("height", 14);
      Palette.of(type, medusa.types()).mark(symbol.set("viewBox", "-5 -5 10 10"), 0, 0);
      label.text(label(type));
    }
  }

  private String label(String type) {
    return !type.isEmpty() ? type : types.size() > 1 ? "no type" : worded("cells");
  }

  private static Element button(Element row, String name, String text, String tooltip) {
    return row.child("button").set("class", name).set("title", tooltip).text(text);
  }

  /** Returns its label. */
  private static Element checkbox(Element row, String name, boolean checked) {
    Element label = row.child("label");
    Element box = input(label, "checkbox", name);
    if (checked) {
      box.set("checked", "");
    }
    return label;
  }

  private static Element slider(Element row, String name, String label, int from, int to) {
    return input(row, "range", name)
        .set("aria-label", label)
        .set("min", from)
        .set("max", to)
        .set("step", "any");
  }

  private static Element input(Element parent, String type, String name) {
    return parent.child("input").set("type", type).set("class", name).set("autocomplete", "off");
  }

  private Map<String, Object> data(String unit, MovieTime time) {
    MovieData movie = new MovieData(medusa, sample);
    Map<String, Integer> numbers = new HashMap<>();
    types.forEach(type -> numbers.put(type, numbers.size()));
    return Map.of(
        "movie", movie.json(numbers),
        "types", types.stream().map(this::typeData).toList(),
        "picks", highlights.stream().map(this::highlightData).toList(),
        "axes", movie.axes(),
        "clock", Map.of("interval", time.interval(), "unit", time.unit(), "origin", time.origin()),
        "unit", unit.isEmpty() ? "units" : unit);
  }

  private Map<String, Object> typeData(String type) {
    SeriesStyle style = Palette.of(type, medusa.types());
    return Map.of("name", label(type), "color", style.color(), "symbol", style.marker().at(0, 0));
  }

  private Map<String, Object> highlightData(PlayerHighlight highlight) {
    return Map.of(
        "time",
        highlight.time(),
        "cells",
        PackedNumbers.ofSet(sample.indices(highlight.cells())),
        "core",
        PackedNumbers.ofSet(sample.indices(highlight.inner())),
        "hollow",
        highlight.hollow(),
        "text",
        highlight.text());
  }
}
