package medusa.analysis.comparison;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConditionNamesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "120_150;32_64;>150;64_90;90_120|3 0 4 1 2|step",
        "<32 cells;32-64 cells;64+ cells|0 1 2|step",
        "70;216;32;none|70 216 32 NaN|unit",
        "-1;0,5;1e2;1,000|-1 0.5 100 1000|unit",
        "E4.5;E3.25;E4|4.5 3.25 4|day",
        "day 10;Day 2;day 1|10 2 1|day",
        "stage_10;stage_8;stage_9|10 8 9|stage",
        "10 uM;1 µM;500nM;DMSO|10000 1000 500 0|nM",
        "0;1 uM;10 uM|0 1 10|uM",
        "Y27632 5 uM;Y27632 10 uM;Y27632 20 uM|5 10 20|uM",
        "bleb_0uM;bleb_2.5uM;bleb_10uM|0 2.5 10|uM",
        "2 h;30 min;1 d|120 30 1440|min",
        "24hpf;6hpf;12hpf|24 6 12|h",
        "8-cell;16-cell;32-cell|8 16 32|cell",
        "Late;early;mid|2 0 1|step"
      })
  void findsThePlainOrder(String names, String positions, String per) {
    List<String> conditions = List.of(names.split(";"));
    ConditionOrder order = ConditionNames.order(conditions);
    assertArrayEquals(
        Stream.of(positions.split(" ")).mapToDouble(Double::parseDouble).toArray(),
        conditions.stream().mapToDouble(order::position).toArray(),
        1e-9);
    assertEquals(per, order.per());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "wt;het;ko",
        "1;2",
        "1;1.0;2",
        "clone 1;clone 2;clone 3",
        "siRNA-1;siRNA-2;siRNA-3",
        "Cdh1;Cdh2;Cdh3",
        "E1;E2;E3",
        "1D;2D;3D",
        "1a;2a;3a",
        "wt 1 uM;ko 2 uM;wt 3 uM",
        "1 uM;2 h;3 uM",
        "wt;1;2;3",
        "control;day 1;day 2;day 3",
        "20140206;20140301;20150101",
        "060414_1;060414_2;061014_1",
        "1-5;3-8;9-12"
      })
  void takesNoOtherNamesForOrdered(String names) {
    assertEquals(ConditionOrder.NONE, ConditionNames.order(List.of(names.split(";"))));
  }
}
