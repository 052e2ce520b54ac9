package medusa.cli;

import java.io.PrintStream;
import medusa.commands.MedusaCommand;
import medusa.imagej.Frontend;

/** Results on standard output; warnings, errors and a line of progress on standard error. */
final class Terminal implements Frontend {
  // How to start with so many gigabytes.
  static final String JAR_MEMORY = "java -Xmx%sg -jar ...";
  private static final String LAUNCHER_MEMORY = "JAVA_OPTS=-Xmx%sg before ./medusa.";

  private static final long NANOS_BETWEEN_UPDATES = 100_000_000;

  private final PrintStream out;
  private final PrintStream err;
  private final boolean showsProgress;
  private final String moreMemory;
  private volatile boolean canceled;
  private boolean running;
  private boolean gaps;
  private String stageShown = "";
  private int charactersShown;
  private long lastUpdate;

  Terminal(PrintStream out, PrintStream err, boolean showsProgress) {
    this(out, err, showsProgress, LAUNCHER_MEMORY);
  }

  Terminal(PrintStream out, PrintStream err, boolean showsProgress, String moreMemory) {
    this.moreMemory = moreMemory;
    this.out = out;
    this.err = err;
    this.showsProgress = showsProgress;
  }

  void execute(MedusaCommand command) {
    setRunning(true);
    try {
      command.runIn(this);
    } finally {
      setRunning(false);
    }
  }

  private synchronized void setRunning(boolean running) {
    this.running = running;
    eraseProgress();
  }

  /** Stops the running command, if there is one. */
  synchronized void cancel() {
    if (running) {
      canceled = true;
      printError("medusa: Canceled.");
    }
  }

  /** Prints why the run has ended, which may be on another thread than the command's. */
  synchronized void fail(String message) {
    running = false;
    printError("medusa: " + message);
  }

  synchronized void printError(String text) {
    eraseProgress();
    err.println(text);
  }

  @Override
  public synchronized void say(String sentence) {
    eraseProgress();
    out.println(sentence);
  }

  @Override
  public void warn(String sentence) {
    printError("Warning: " + sentence);
  }

  @Override
  public void warnOfGaps(String sentence) {
    gaps = true;
    warn(sentence);
  }

  boolean hasGaps() {
    return gaps;
  }

  @Override
  public int defaultThreads() {
    return Runtime.getRuntime().availableProcessors();
  }

  @Override
  public String memoryRemedy() {
    long gigabytes = Math.max(4, (Runtime.getRuntime().maxMemory() >> 29) + 1);
    return "Allow more, for example with " + moreMemory.formatted(gigabytes);
  }

  @Override
  public void report(String stage, double fraction) {
    if (showsProgress) {
      drawProgress(stage, fraction);
    }
  }

  @Override
  public boolean isCanceled() {
    return canceled;
  }

  private synchronized void drawProgress(String stage, double fraction) {
    long now = System.nanoTime();
    boolean fresh = stage.equals(stageShown) && now - lastUpdate < NANOS_BETWEEN_UPDATES;
    if (fresh || canceled || !running) {
      return;
    }
    String line = stage + ": " + (int) (100 * fraction) + "%";
    err.print("\r" + line + " ".repeat(Math.max(0, charactersShown - line.length())));
    err.flush();
    stageShown = stage;
    charactersShown = line.length();
    lastUpdate = now;
  }

  private void eraseProgress() {
    if (charactersShown > 0) {
      err.print("\r" + " ".repeat(charactersShown) + "\r");
      err.flush();
      charactersShown = 0;
    }
  }
}
