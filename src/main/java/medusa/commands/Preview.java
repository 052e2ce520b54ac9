package medusa.commands;

import ij.ImagePlus;
import java.awt.EventQueue;
import java.util.Objects;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import medusa.imagej.viewer.CenterOverlay;
import medusa.work.BadInputException;

/**
 * While a dialog is open, explains its input below the fields, and draws on the image what the
 * command would find in the current frame. {@link Survey} has a thread of its own, and all else
 * happens on the event thread.
 */
final class Preview {
  /** Lets the user finish typing a number. */
  private static final int DELAY_MILLIS = 250;

  private final Definition definition;
  private final Form form;
  private final Survey survey;
  private final ScheduledExecutorService surveyor =
      Executors.newSingleThreadScheduledExecutor(Preview::daemon);

  /** The only question that is still of interest, or null. */
  private volatile Question wanted;

  private Survey.Answer answer;
  private CenterOverlay overlay;
  private int drawnPlane;
  private boolean diameterWasFilled;

  /** A new calibration changes the answer, though no option changes. */
  private record Question(Input input, Given given, String calibration) {}

  Preview(Definition definition, Form form) {
    this.definition = definition;
    this.form = form;
    survey = new Survey(form.row("diameter").isPresent(), form.row("radius").isPresent());
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "Medusa preview");
    thread.setDaemon(true);
    return thread;
  }

  /** Follows the fields, the active image and its sliders. */
  void update() {
    Question question;
    try {
      MedusaCommand draft = definition.create(form.settings(), definition.options());
      Input input = draft.input();
      ImagePlus image = input.window();
      question =
          new Question(
              input,
              Given.of(draft).with("diameter", diameter()),
              image == null ? "" : image.getCalibration() + " " + image.getNFrames());
    } catch (BadInputException e) {
      forget();
      form.rows().forEach(row -> row.show(Hint.NONE));
      show("input", Hint.of(e.getMessage().replaceFirst("^--input is missing. ", "")));
      return;
    }
    ImagePlus image = question.input.window();
    int plane = image == null ? 0 : image.getCurrentSlice();
    if (!question.equals(wanted) || answer != null && !answer.holdsFor(plane)) {
      ask(question, plane);
    } else if (answer != null && image != null && plane != drawnPlane) {
      draw(image, plane);
    }
  }

  /** Also while its row is hidden, or hiding it would ask a new question. */
  private String diameter() {
    return form.row("diameter").map(row -> row.text().strip()).orElse("");
  }

  private void ask(Question question, int plane) {
    boolean sameInput = wanted != null && Objects.equals(wanted.input, question.input);
    forget();
    wanted = question;
    if (!sameInput) {
      form.rows().forEach(row -> row.show(Hint.NONE));
      form.row("diameter").ifPresent(row -> row.setApplies(true));
      show("input", Hint.of("Looking at the input..."));
      diameterWasFilled = false;
    }
    Runnable work =
        () ->
            survey.run(
                question.input,
                question.given,
                question.calibration,
                plane,
                () -> wanted != question,
                found -> EventQueue.invokeLater(() -> take(question, found)));
    surveyor.schedule(work, DELAY_MILLIS, TimeUnit.MILLISECONDS);
  }

  private void take(Question question, Survey.Answer found) {
    if (wanted != question) {
      return;
    }
    answer = found;
    drawnPlane = 0;
    form.rows().forEach(row -> row.setUnit(found.unit()));
    form.rows().map(row -> row.option().name()).forEach(name -> show(name, found.hint(name)));
    form.row("diameter")
        .ifPresent(
            row -> {
              row.setApplies(!found.isOfSpots());
              String suggestion = found.hint("diameter").suggestion();
              // Only once, so that the user can clear the field and type.
              if (!diameterWasFilled && !suggestion.isEmpty() && row.text().isBlank()) {
                row.setText(suggestion);
              }
              diameterWasFilled |= !row.text().isBlank();
            });
  }

  private void show(String option, Hint hint) {
    Hint worded = new Hint(form.worded(hint.text()), hint.warning(), hint.suggestion());
    form.row(option).ifPresent(row -> row.show(worded));
  }

  private void draw(ImagePlus image, int plane) {
    drawnPlane = plane;
    if (overlay == null) {
      overlay = new CenterOverlay(image);
    }
    answer.draw(overlay, plane);
  }

  private void forget() {
    wanted = null;
    answer = null;
    if (overlay != null) {
      overlay.clear();
      overlay = null;
    }
  }

  /** Leaves the image as it was. */
  void close() {
    forget();
    surveyor.shutdown();
  }
}
