package medusa.kinetic;

import java.util.Arrays;
import java.util.function.Predicate;

/**
 * Events by the lower ends of their intervals. Only those of the current slot of time are kept in a
 * heap. The others wait unsorted, and most are outdated and dropped before their slot comes.
 */
final class EventQueue {
  private final Predicate<CertificateEvent> isPending;
  private final CertificateEvent[][] slots;
  private final int[] slotSizes;
  private int openSlot = -1;
  private CertificateEvent[] heap = new CertificateEvent[64];
  private double[] keys = new double[64];
  private int heapSize;

  EventQueue(int slotCount, Predicate<CertificateEvent> isPending) {
    this.isPending = isPending;
    slots = new CertificateEvent[slotCount + 1][];
    slotSizes = new int[slotCount + 1];
  }

  void add(CertificateEvent event) {
    int slot = slotOf(event.lower);
    if (slot <= openSlot) {
      push(event);
      return;
    }
    int size = slotSizes[slot]++;
    if (size == 0) {
      slots[slot] = new CertificateEvent[256];
    } else if (size == slots[slot].length) {
      slots[slot] = Arrays.copyOf(slots[slot], 2 * size);
    }
    slots[slot][size] = event;
  }

  private int slotOf(double time) {
    return (int) (time * (slots.length - 1));
  }

  /** Takes the pending event with the least lower end, if that is within the limit; else null. */
  CertificateEvent poll(double limit) {
    while (true) {
      while (heapSize == 0 && openSlot < slotOf(limit)) {
        openNextSlot();
      }
      if (heapSize == 0 || keys[0] > limit) {
        return null;
      }
      CertificateEvent event = pop();
      if (isPending.test(event)) {
        return event;
      }
    }
  }

  private void openNextSlot() {
    CertificateEvent[] events = slots[++openSlot];
    for (int i = 0; i < slotSizes[openSlot]; i++) {
      if (isPending.test(events[i])) {
        push(events[i]);
      }
    }
    slots[openSlot] = null;
  }

  private void push(CertificateEvent event) {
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
