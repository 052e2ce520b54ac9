package medusa.commands;

import ij.IJ;
import ij.ImageListener;
import ij.ImagePlus;
import ij.Prefs;
import java.awt.Dialog.ModalExclusionType;
import java.awt.EventQueue;
import java.awt.Window;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import medusa.detection.Detections;
import medusa.io.image.ImageView;
import medusa.viewer.CenterOverlay;
import medusa.work.Words;

/**
 * Shows on an image what {@code detect} would find in its current frame, while the dialog is open.
 * It follows the image's sliders. The search has a thread of its own, and all else happens on the
 * event thread.
 */
final class Preview implements ImageListener {
  /** Lets the user finish typing a number. */
  private static final int DELAY_MILLIS = 250;

  /** Fiji's search box takes the rest of the status bar. */
  private static final int STATUS_LENGTH = 58;

  private final ImagePlus image;
  private final CenterOverlay overlay;
  private final ScheduledExecutorService searcher =
      Executors.newSingleThreadScheduledExecutor(Preview::daemon);

  private ModalExclusionType exclusion;
  private boolean closed;
  private Found found;

  /** The only request that is still wanted, or null. */
  private volatile Request wanted;

  private record Found(ImageView view, int frame, Detections detections, double[] voxel) {}

  Preview(ImagePlus image) {
    this.image = image;
    overlay = new CenterOverlay(image);
    Window window = image.getWindow();
    if (window != null) {
      // SciJava's dialog is modal, and would lock the sliders.
      exclusion = window.getModalExclusionType();
      window.setModalExclusionType(ModalExclusionType.APPLICATION_EXCLUDE);
    }
    ImagePlus.addImageListener(this);
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "Medusa preview");
    thread.setDaemon(true);
    return thread;
  }

  /** Previews these options, or nothing if they are null. */
  void request(Given given) {
    Given relevant = given == null ? null : given.without("output");
    EventQueue.invokeLater(
        () -> {
          if (!closed && !Objects.equals(relevant, wanted == null ? null : wanted.given)) {
            restart(relevant);
          }
        });
  }

  private void restart(Given given) {
    found = null;
    overlay.clear();
    wanted = given == null ? null : new Request(given, image.getCurrentSlice());
    showStatus(wanted == null ? "" : "searching...");
    if (wanted != null) {
      searcher.schedule(wanted, DELAY_MILLIS, TimeUnit.MILLISECONDS);
    }
  }

  /** The leading mark keeps ImageJ from replacing the line with the pointer's position. */
  private static void showStatus(String text) {
    IJ.protectStatusBar(false);
    String line = text.length() <= STATUS_LENGTH ? text : text.substring(0, STATUS_LENGTH) + "...";
    IJ.showStatus(text.isEmpty() ? "" : "!Preview: " + line);
  }

  /** Draws the current slice, or searches anew if that lies in another frame. */
  private void follow() {
    if (found == null) {
      return;
    }
    int plane = image.getCurrentSlice();
    if (found.view.frameOf(plane) == found.frame) {
      overlay.show(found.detections.centers(), found.voxel, found.view.sliceOf(plane));
    } else {
      restart(wanted.given);
    }
  }

  /** Ends the preview for good, and leaves the image as it was. */
  void close() {
    ImagePlus.removeImageListener(this);
    EventQueue.invokeLater(
        () -> {
          if (closed) {
            return;
          }
          if (exclusion != null && image.getWindow() != null) {
            image.getWindow().setModalExclusionType(exclusion);
          }
          closed = true;
          restart(null);
          searcher.shutdown();
        });
  }

  @Override
  public void imageUpdated(ImagePlus updated) {
    if (updated == image) {
      EventQueue.invokeLater(this::follow);
    }
  }

  @Override
  public void imageClosed(ImagePlus gone) {
    if (gone == image) {
      close();
    }
  }

  @Override
  public void imageOpened(ImagePlus other) {}

  private static String counts(Detections detections) {
    if (detections.centers().isEmpty()) {
      return "no particle. " + Detection.whyEmpty(detections);
    }
    Map<String, Long> types =
        detections.centers().stream()
            .collect(
                Collectors.groupingBy(c -> c.spot().type(), TreeMap::new, Collectors.counting()));
    types.remove("");
    return Words.count(detections.centers().size(), "particle")
        + " in this frame"
        + types.entrySet().stream()
            .map(type -> ", " + type.getValue() + " " + type.getKey())
            .collect(Collectors.joining());
  }

  /** One search, which tells the log nothing and stops once another is wanted. */
  private final class Request implements Runnable, Frontend {
    private final Given given;
    private final int plane;

    Request(Given given, int plane) {
      this.given = given;
      this.plane = plane;
    }

    @Override
    public void run() {
      try {
        checkCanceled();
        Detection detection = new Detection(Input.ofWindow(image), given, this);
        int frame = detection.view().frameOf(plane);
        Detections detections = detection.runOn(frame);
        Found result = new Found(detection.view(), frame, detections, detection.movie().voxel());
        deliver(result, counts(detections));
      } catch (RuntimeException | OutOfMemoryError failure) {
        String message = Failure.explain(failure, "").orElse(failure.toString());
        deliver(null, message.replaceFirst("^The image \".*?\": ", ""));
      }
    }

    private void deliver(Found result, String status) {
      EventQueue.invokeLater(
          () -> {
            if (wanted == this) {
              found = result;
              showStatus(ImageJFrontend.withoutDashes(status));
              follow();
            }
          });
    }

    @Override
    public boolean isCanceled() {
      return wanted != this;
    }

    @Override
    public int defaultThreads() {
      return Prefs.getThreads();
    }

    @Override
    public void say(String sentence) {}

    @Override
    public void warn(String sentence) {}

    @Override
    public void report(String stage, double fraction) {}
  }
}
