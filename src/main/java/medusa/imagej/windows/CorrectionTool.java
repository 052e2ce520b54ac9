package medusa.imagej.windows;

import java.awt.event.KeyEvent;
import java.util.Optional;
import java.util.stream.Stream;

/** The buttons of the window Check and Correct, in their order, with their keys. */
enum CorrectionTool {
  PREVIOUS("Previous", 'P', "Goes to the doubtful place before."),
  NEXT("Next", 'N', "Goes to the next doubtful place."),
  KEEP("Keep", 'K', "Takes this place off the list, since it is right, and goes to the next."),
  RETYPE(
      "Retype",
      'T',
      "Gives the selected track the type in the list. The keys 1 to 9 choose a type and do so."),
  ADD("Add", 'A', "Click where the new cell is."),
  EXTEND("Extend", 'E', "Click where the selected cell is, in a frame that misses it."),
  MOVE("Move", 'M', "Click where the selected cell's center belongs, on its slice."),
  DELETE("Delete", 'D', "Deletes the selected cell's spot in this frame."),
  CUT("Cut", 'X', "Cuts the link that leads to the selected cell in this frame."),
  JOIN("Join", 'J', "Go to the next or the previous frame, and click the same cell there."),
  SWAP("Swap", 'S', "In the first frame in which two cells are mixed up, click the other one."),
  DIVIDE(
      "Divide",
      'V',
      "Go to the frame after the division, and click the daughter that lacks her link."),
  UNDO("Undo", 'U', "Takes the last correction back."),
  REDO("Redo", 'R', "Makes the correction again that was taken back."),
  RETYPE_FROM(
      "Retype On", 'O', "Gives the selected track the type in the list, from this frame on."),
  DELETE_TRACK("Delete Track", ' ', "Deletes the selected track in all frames."),
  ANALYZE("Analyze Again", ' ', "Analyzes the corrected tracks, and replaces the results."),
  SAVE("Save As...", ' ', "Saves the corrections as a table, for a macro or another analysis."),
  TRACKMATE("TrackMate", ' ', "Opens the corrected tracks in TrackMate."),
  HELP("Help", ' ', "Explains how to check and correct.");

  private final String label;
  private final char key;
  private final String tip;

  CorrectionTool(String label, char key, String tip) {
    this.label = label;
    this.key = key;
    this.tip = tip;
  }

  static Optional<CorrectionTool> ofKey(int code) {
    int key = code == KeyEvent.VK_DELETE ? DELETE.key : code;
    return Stream.of(values()).filter(tool -> tool.key != ' ' && tool.key == key).findAny();
  }

  String label() {
    return key == ' ' ? label : label + " (" + key + ")";
  }

  String tip() {
    return tip;
  }

  /** Whether it needs a place on the image. */
  boolean takesPlace() {
    return this == ADD || this == EXTEND || this == MOVE;
  }

  /** Whether it needs a second cell. */
  boolean takesCell() {
    return this == JOIN || this == SWAP || this == DIVIDE;
  }
}
