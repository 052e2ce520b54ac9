package medusa.imagej.viewer;

import java.util.concurrent.CancellationException;

/**
 * Runs a job on a thread of its own when it is asked to. Requests that come while it works are
 * served by one more run, so a dragged slider builds no backlog.
 */
final class RepaintThread {
  /** It reads what is wanted when it starts, and handles its own failures. */
  interface Job {
    void run() throws InterruptedException;
  }

  private long requested;
  private long served;
  private boolean stopped;

  void start(Job job) {
    Thread thread = new Thread(() -> serve(job), "Medusa's 3D pictures");
    thread.setDaemon(true);
    thread.start();
  }

  private void serve(Job job) {
    try {
      for (long request = next(); request > 0; request = next()) {
        job.run();
        done(request);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      stop();
    }
  }

  private synchronized long next() throws InterruptedException {
    while (!stopped && served == requested) {
      wait();
    }
    return stopped ? 0 : requested;
  }

  private synchronized void done(long request) {
    served = request;
    notifyAll();
  }

  synchronized void request() {
    requested++;
    notifyAll();
  }

  /** Returns when all requests made so far are served, or when it has stopped. */
  synchronized void catchUp() {
    try {
      for (long last = requested; !stopped && served < last; ) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Canceled.");
    }
  }

  synchronized void stop() {
    stopped = true;
    notifyAll();
  }

  synchronized boolean isStopped() {
    return stopped;
  }
}
