package medusa.io.tracker;

import static medusa.io.reading.ReadLog.quote;

import java.util.Locale;
import java.util.function.Function;
import medusa.io.reading.InputLimits;
import medusa.io.text.Decimals;
import medusa.work.BadInputException;

/** Reads the numbers in a tracker's text. A field that is missing is null. */
final class NumberFields {
  /** Below this, a double holds every whole number. */
  private static final long LARGEST_ID = 999_999_999_999_999L;

  private final Function<String, BadInputException> error;

  /** The function adds the file and the current line to a complaint. */
  NumberFields(Function<String, BadInputException> error) {
    this.error = error;
  }

  double number(String name, String text) {
    if (text == null) {
      throw error.apply(name + " is missing. Save the file again from the tracker.");
    }
    double value = Decimals.parse(text.strip());
    if (!Double.isFinite(value)) {
      throw wrong(name, text, "number");
    }
    return value;
  }

  /** A whole number, which may be written as 7.0. */
  long id(String name, String text) {
    return whole(name, text, LARGEST_ID);
  }

  int frame(String name, String text) {
    return (int) whole(name, text, InputLimits.FRAME);
  }

  private long whole(String name, String text, long limit) {
    double value = number(name, text);
    if (value != Math.rint(value)) {
      throw wrong(name, text, "whole number");
    }
    if (Math.abs(value) > limit) {
      throw wrong(name, text, String.format(Locale.ROOT, "number within the limit of %,d", limit));
    }
    return (long) value;
  }

  private BadInputException wrong(String name, String text, String expected) {
    return error.apply(name + " is " + quote(text) + ", which is no " + expected + ". Correct it.");
  }
}
