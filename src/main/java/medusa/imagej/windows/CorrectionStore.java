package medusa.imagej.windows;

import ij.CommandListener;
import ij.Executer;
import ij.IJ;
import ij.gui.YesNoCancelDialog;
import ij.io.SaveDialog;
import java.nio.file.Path;
import java.util.List;
import medusa.pipeline.OptionMentions;
import medusa.pipeline.sorting.Reanalysis;
import medusa.results.tables.CorrectionTables;
import medusa.tracking.correction.CorrectedTracks;
import medusa.tracking.correction.Correction;
import medusa.work.BadInputException;
import medusa.work.Words;

/**
 * Sees to it that a result's corrections are saved, or that the user is asked. For the event
 * thread.
 */
final class CorrectionStore {
  private final Reanalysis source;
  private final CorrectedTracks tracks;
  private final boolean hasFolder;
  private final CommandListener quitting = this::beforeCommand;

  /** Those that a file holds, or that the user has given up. */
  private List<Correction> safe;

  private boolean guarding;

  CorrectionStore(
      Reanalysis source, CorrectedTracks tracks, boolean hasFolder, List<Correction> safe) {
    this.source = source;
    this.tracks = tracks;
    this.hasFolder = hasFolder;
    this.safe = safe;
    guardQuit(isUnsaved());
  }

  List<Correction> safe() {
    return safe;
  }

  boolean isUnsaved() {
    return tracks.canUndo() && !tracks.corrections().equals(safe);
  }

  /** Saves them in the results' folder, if there is one. Returns what went wrong, if anything. */
  String changed() {
    String problem = "";
    try {
      if (hasFolder) {
        source.save(tracks.corrections());
        safe = tracks.corrections();
      }
    } catch (BadInputException refusal) {
      problem = " Not saved: " + OptionMentions.quoted(refusal.getMessage());
    }
    guardQuit(isUnsaved());
    return problem;
  }

  /** Asks for a file. Returns it, or null if the user cancels. */
  Path saveAs() {
    SaveDialog dialog =
        new SaveDialog("Save the corrections", CorrectionTables.CORRECTIONS, ".csv");
    if (dialog.getFileName() == null) {
      return null;
    }
    Path file = Path.of(dialog.getDirectory(), dialog.getFileName());
    Reanalysis.saveAs(file, tracks.corrections());
    safe = tracks.corrections();
    guardQuit(false);
    return file;
  }

  /** Asks what to do with corrections that are not saved. False if the user cancels. */
  boolean mayClose() {
    if (!isUnsaved()) {
      return true;
    }
    YesNoCancelDialog question =
        new YesNoCancelDialog(
            IJ.getInstance(),
            "Medusa",
            Words.count(tracks.corrections().size(), "correction is", "corrections are")
                + " not saved.",
            "Save As...",
            "Discard");
    try {
      return !question.cancelPressed() && (!question.yesPressed() || saveAs() != null);
    } catch (BadInputException refusal) {
      IJ.showMessage("Medusa", "Medusa: " + OptionMentions.quoted(refusal.getMessage()));
      return false;
    }
  }

  /** ImageJ quits without closing a plugin's windows. */
  private String beforeCommand(String command) {
    return "Quit".equals(command) && !EventThread.get(this::mayClose) ? null : command;
  }

  private void guardQuit(boolean wanted) {
    if (wanted && !guarding) {
      Executer.addCommandListener(quitting);
    } else if (guarding && !wanted) {
      Executer.removeCommandListener(quitting);
    }
    guarding = wanted;
  }

  void close() {
    guardQuit(false);
  }
}
