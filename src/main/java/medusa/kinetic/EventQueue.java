package medusa.kinetic;

import java.util.Arrays;

/** Events by the lower ends of their intervals, in a heap. */
final class EventQueue {
  private final PendingEvents source;

  private CertificateEvent[] heap = new CertificateEvent[64];
  private double[] keys = new double[64];
  private int heapSize;

  EventQueue(PendingEvents source) {
    this.source = source;
  }

  /** Takes the pending event with the least lower end, if that is within the limit; else null. */
  CertificateEvent poll(double limit) {
    while (true) {
      while (source.isDistant(heapSize == 0 || keys[0] > limit ? limit : keys[0])) {
        source.release(this);
      }
      if (heapSize == 0 || keys[0] > limit) {
        return null;
      }
      CertificateEvent event = pop();
      if (source.isPending(event)) {
        return event;
      }
    }
  }

  void add(CertificateEvent event) {
    if (heapSize == heap.length) {
      heap = Arrays.copyOf(heap, 2 * heapSize);
      keys = Arrays.copyOf(keys, 2 * heapSize);
    }
    int at = heapSize++;
    while (at > 0 && keys[(at - 1) / 2] > event.lower) {
      at = move((at - 1) / 2, at);
    }
    heap[at] = event;
    keys[at] = event.lower;
  }

  private CertificateEvent pop() {
    CertificateEvent top = heap[0];
    int last = --heapSize;
    int at = 0;
    for (int child = 1; child < last; child = 2 * at + 1) {
      child += keys[child + 1] < keys[child] ? 1 : 0;
      if (keys[child] >= keys[last]) {
        break;
      }
      at = move(child, at);
    }
    move(last, at);
    return top;
  }

  private int move(int from, int to) {
    heap[to] = heap[from];
    keys[to] = keys[from];
    return from;
  }
}
