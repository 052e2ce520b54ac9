package medusa.io.text;

import gnu.trove.list.array.TLongArrayList;
import gnu.trove.map.TLongIntMap;
import gnu.trove.map.hash.TLongIntHashMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import medusa.work.Internal;

/**
 * Numbers distinct names from 0, which is the empty name. Names that are whole numbers are kept as
 * numbers, since a million ids as strings take the garbage collector longer than reading them.
 */
@Internal
public final class NameCodes {
  /** So many names are kept as strings in any case, so that the spots of a type share one. */
  private static final int FEW = 1024;

  private static final int MOST_DIGITS = 18;

  private final Map<String, Integer> codeOfWord = new HashMap<>();
  private final TLongIntMap codeOfNumber = new TLongIntHashMap(16, 0.5f, -1, 0);

  /** For each code its name, or null if that is a number. */
  private final List<String> words = new ArrayList<>();

  private final TLongArrayList numbers = new TLongArrayList();

  public NameCodes() {
    intern("");
  }

  /** The number that this range spells in digits alone, without leading zeros, or else -1. */
  static long wholeNumber(String text, int from, int to) {
    if (from == to || to - from > MOST_DIGITS || to - from > 1 && text.charAt(from) == '0') {
      return -1;
    }
    long number = 0;
    for (int i = from; i < to; i++) {
      char c = text.charAt(i);
      if (c < '0' || c > '9') {
        return -1;
      }
      number = 10 * number + c - '0';
    }
    return number;
  }

  public int intern(String name) {
    long number = wholeNumber(name, 0, name.length());
    if (number >= 0) {
      return intern(number);
    }
    Integer code = codeOfWord.putIfAbsent(name, size());
    return code != null ? code : append(name, -1);
  }

  public int intern(long number) {
    int code = codeOfNumber.putIfAbsent(number, size());
    return code != 0 ? code : append(size() < FEW ? Long.toString(number) : null, number);
  }

  private int append(String word, long number) {
    words.add(word);
    numbers.add(number);
    return size() - 1;
  }

  /** The name's code, or 0 if it has none. */
  public int find(String name) {
    long number = wholeNumber(name, 0, name.length());
    return number >= 0 ? find(number) : codeOfWord.getOrDefault(name, 0);
  }

  public int find(long number) {
    return codeOfNumber.get(number);
  }

  public String name(int code) {
    String word = words.get(code);
    return word != null ? word : Long.toString(number(code));
  }

  /** The whole number that the name is, or -1. */
  public long number(int code) {
    return numbers.getQuick(code);
  }

  /** In the order of their codes. */
  public List<String> all() {
    return IntStream.range(0, size()).mapToObj(this::name).toList();
  }

  public int size() {
    return words.size();
  }
}
