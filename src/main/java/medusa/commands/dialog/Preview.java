package medusa.commands.dialog;

import ij.ImagePlus;
import java.awt.EventQueue;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import medusa.commands.options.CommandDefinition;
import medusa.commands.options.CommandDefinition.Setting;
import medusa.commands.options.Option;
import medusa.imagej.viewer.CenterOverlay;
import medusa.pipeline.OptionValues;
import medusa.pipeline.input.Input;
import medusa.work.BadInputException;

/**
 * While a dialog is open, explains its input below the fields, and draws on the image what the
 * command would find in the current frame. {@link InputSurvey} has a thread of its own, and all
 * else happens on the event thread.
 */
final class Preview {
  /** Lets the user finish typing a number. */
  private static final int DELAY_MILLIS = 250;

  private final CommandDefinition<?> definition;
  private final OptionsForm form;
  private final InputSurvey survey = new InputSurvey();
  private final ScheduledExecutorService surveyor =
      Executors.newSingleThreadScheduledExecutor(Preview::daemon);

  /** The only question that is still of interest, or null. */
  private volatile SurveyQuestion wanted;

  private InputSurvey.Answer answer;
  private CenterOverlay overlay;
  private View drawn;
  private boolean diameterWasFilled;
  private boolean inputIsNew;

  /** What a drawing depends on, apart from the answer. */
  private record View(int plane, double zoom, Set<CenterOverlay.Part> parts) {}

  Preview(CommandDefinition<?> definition, OptionsForm form) {
    this.definition = definition;
    this.form = form;
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "Medusa preview");
    thread.setDaemon(true);
    return thread;
  }

  /** Follows the fields, the active image and its sliders. */
  void update() {
    Previewable draft;
    SurveyQuestion question;
    try {
      draft = (Previewable) definition.create(settings(option -> true), definition.options());
      question = question(draft.input());
    } catch (BadInputException e) {
      forget();
      reset();
      show("input", Hint.of(e.detail()));
      return;
    }
    ImagePlus image = question.input().window();
    int plane = image == null ? 0 : image.getCurrentSlice();
    if (!question.equals(wanted) || answer != null && !answer.holdsFor(plane)) {
      ask(draft, question, plane);
    } else if (answer != null && image != null && !view(image, plane).equals(drawn)) {
      draw(image, plane);
    }
  }

  private SurveyQuestion question(Input input) {
    Predicate<Option> reading =
        option -> option.group().equals(Option.INPUT) || option.name().equals("where");
    Predicate<Option> detection = option -> option.group().equals(Option.DETECTION);
    boolean detects =
        form.row("diameter").isPresent()
            && form.row("preview").map(row -> Boolean.parseBoolean(row.text())).orElse(true);
    return new SurveyQuestion(
        input,
        state(input),
        settings(reading),
        settings(detection),
        settings(reading.or(detection).negate()),
        detects,
        form.row("radius").map(row -> OptionValues.orAuto(row.text().strip())),
        form.row("output").map(row -> row.text().strip()).orElse(""));
  }

  private static String state(Input input) {
    ImagePlus image = input.points() == null ? input.window() : input.points().image();
    if (image != null) {
      return image.getCalibration() + " " + Arrays.toString(image.getDimensions());
    }
    return input.table() == null ? "" : input.table().size() + " " + input.table().getLastColumn();
  }

  /** Also those of hidden rows, or hiding one would ask a new question. */
  private List<Setting> settings(Predicate<Option> wanted) {
    return form.rows()
        .filter(row -> wanted.test(row.option()))
        .map(row -> new Setting(row.option().name(), row.text().strip()))
        .toList();
  }

  private void ask(Previewable draft, SurveyQuestion question, int plane) {
    boolean sameInput = wanted != null && Objects.equals(wanted.input(), question.input());
    forget();
    wanted = question;
    if (!sameInput) {
      reset();
      show("input", Hint.of("Looking at the input..."));
      diameterWasFilled = false;
      inputIsNew = true;
    }
    Runnable work =
        () ->
            survey.run(
                draft,
                question,
                plane,
                () -> wanted != question,
                found -> EventQueue.invokeLater(() -> take(question, found)));
    surveyor.schedule(work, DELAY_MILLIS, TimeUnit.MILLISECONDS);
  }

  /** Until the input is known. */
  private void reset() {
    form.rows().forEach(row -> row.show(Hint.NONE));
    form.row("diameter").ifPresent(row -> row.setApplies(true));
    form.follow(InputContents.NONE, InputSurvey.OCCASIONAL);
    form.histogram().show(null);
    form.previewBar().hide();
  }

  private void take(SurveyQuestion question, InputSurvey.Answer found) {
    if (wanted != question) {
      return;
    }
    answer = found;
    drawn = null;
    if (inputIsNew && !found.contents().columns().isEmpty()) {
      dropChannels(found.contents());
    }
    inputIsNew = false;
    // During a search the types' parts stay as they were, so that the dialog does not jump.
    Set<String> idle = new HashSet<>(found.idle());
    if (!found.isFinal() && form.histogram().isVisible()) {
      idle.remove("cutoff");
    }
    form.follow(found.contents(), idle);
    if (found.isFinal()) {
      form.histogram().show(found.levels());
      if (found.picture() != null && question.input().window() != null) {
        form.previewBar().show(found.contents().types(), found.picture().complex() != null);
      } else {
        form.previewBar().hide();
      }
    }
    form.rows().forEach(row -> row.setUnit(found.unit()));
    form.rows()
        .map(row -> row.option().name())
        .filter(name -> found.isFinal() || found.hints().containsKey(name))
        .forEach(name -> show(name, found.hint(name)));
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

  /** The number of an earlier image's channel would pass for that of a table's column. */
  private void dropChannels(InputContents contents) {
    for (String option : List.of("channel", "types", "marker")) {
      if (form.text(option).matches("[\\d,]+")
          && !contents.columns().containsKey(form.text(option))) {
        form.row(option).ifPresent(row -> row.setText(""));
      }
    }
  }

  private void show(String option, Hint hint) {
    Hint worded = new Hint(form.worded(hint.text()), hint.warning(), hint.suggestion());
    form.row(option).ifPresent(row -> row.show(worded));
  }

  private View view(ImagePlus image, int plane) {
    return new View(plane, CenterOverlay.zoomOf(image), form.previewBar().wanted());
  }

  private void draw(ImagePlus image, int plane) {
    drawn = view(image, plane);
    if (overlay == null) {
      overlay = new CenterOverlay(image);
    }
    answer.draw(overlay, plane, drawn.parts);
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
