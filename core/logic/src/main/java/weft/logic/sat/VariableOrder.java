package weft.logic.sat;

import java.util.Arrays;

/** The undecided variables, as a heap on how often each took part in recent conflicts. */
final class VariableOrder {
  private static final double DECAY = 0.92;
  private static final double RESCALE_ABOVE = 1e100;

  private double[] activity = new double[0];
  private int[] heap = new int[0];

  /** A variable's place in the heap plus one; zero when it is not there. */
  private int[] places = new int[0];

  private int size;
  private double increment = 1;

  void grow(int capacity) {
    activity = Arrays.copyOf(activity, capacity);
    heap = Arrays.copyOf(heap, capacity);
    places = Arrays.copyOf(places, capacity);
  }

  void forget(int variable) {
    activity[variable] = 0;
  }

  void clear() {
    while (size > 0) {
      places[heap[--size]] = 0;
    }
  }

  boolean isEmpty() {
    return size == 0;
  }

  void insert(int variable) {
    if (places[variable] == 0) {
      siftUp(variable, size++);
    }
  }

  int removeMostActive() {
    int top = heap[0];
    places[top] = 0;
    if (--size > 0) {
      siftDown(heap[size]);
    }
    return top;
  }

  void bump(int variable) {
    activity[variable] += increment;
    if (places[variable] != 0) {
      siftUp(variable, places[variable] - 1);
    }
  }

  void decay() {
    increment /= DECAY;
    if (increment > RESCALE_ABOVE) {
      for (int i = 0; i < activity.length; i++) {
        activity[i] /= RESCALE_ABOVE;
      }
      increment /= RESCALE_ABOVE;
    }
  }

  private void siftUp(int variable, int from) {
    int place = from;
    while (place > 0 && activity[heap[(place - 1) / 2]] < activity[variable]) {
      put(heap[(place - 1) / 2], place);
      place = (place - 1) / 2;
    }
    put(variable, place);
  }

  private void siftDown(int variable) {
    int place = 0;
    for (int child = 1; child < size; child = 2 * place + 1) {
      if (child + 1 < size && activity[heap[child + 1]] > activity[heap[child]]) {
        child++;
      }
      if (activity[heap[child]] <= activity[variable]) {
        break;
      }
      put(heap[child], place);
      place = child;
    }
    put(variable, place);
  }

  private void put(int variable, int place) {
    heap[place] = variable;
    places[variable] = place + 1;
  }
}
