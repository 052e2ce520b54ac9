package medusa.io.table;

import static medusa.Sentences.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import medusa.io.Tables;
import medusa.io.reading.GivenUnits;
import medusa.io.reading.Imported;
import medusa.io.reading.ReadOptions;
import medusa.tracks.MovieTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeColumnsTest extends Tables {
  /** One cell, with a row for each of the texts between the spaces. */
  private static String movie(String columns, String rows) {
    return "track;x;y;"
        + columns
        + "\n"
        + Stream.of(rows.split(" "))
            .map(row -> (row.contains("(") ? ";;;" : "a;1;2;") + row + "\n")
            .collect(Collectors.joining());
  }

  private static ReadOptions given(double interval, String unit) {
    return ReadOptions.DEFAULTS.withUnits(new GivenUnits(interval, unit, ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          time (h)         | 0 0.5 1 2                        | 0.5  | h   | 0
          hours            | 24.25 24.75 25.25                | 0.5  | h   | 24.25
          hpf              | 24 25 26                         | 1    | h   | 0
          time_hpf         | 6 8 10                           | 2    | h   | 0
          t_min            | 0 2,5 5                          | 2.5  | min | 0
          TimeMin          | 10 20 30                         | 10   | min | 0
          time [d]         | 1 2 3                            | 1    | d   | 0
          time (s)         | 0 1 2                            | 1    | s   | 0
          time             | (ms) 0 40 80                     | 40   | ms  | 0
          time             | 0min 5min 10min                  | 5    | min | 0
          time (min)       | 0:00:00 0:01:30 0:03:00          | 90   | s   | 0
          time (h)         | 0:00 0:30 1:00                   | 30   | min | 0
          time (min)       | 0 10.1 19.9 30 40.1 49.9 60      | 10   | min | 0
          frame;time (min) | 1;0 2;10 4;30                    | 10   | min | -10
          frame;POSITION_T | ;(min) 0;0 1;3 2;6               | 3    | min | 0
          time;time_s      | 0;100 1;190 2;NA 3;370 4;oops    | 90   | s   | 100
          frame;t          | 0;1h 1;2h 2;3h                   | 1    | h   | 1
          """)
  void theIntervalIsTheTablesOwn(
      String columns, String rows, double interval, String unit, double origin) {
    assertEquals(new MovieTime(interval, unit, origin), load(movie(columns, rows)).tracks().time());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          frame            | 0 1 2
          time             | 0 2.5 5
          time (frames)    | 0 1 2
          time (min)       | 0 10 25
          time (min)       | 0:00 0:30 1:00
          time (h)         | 24
          frame;time       | 0;0 1;60 2;120
          frame;time (min) | 0;0 1;10 2;30
          frame;time (min) | 0;0 1;10 2;20 3;30 4;45 5;60 6;75 7;90
          frame;time (min) | 0;20 1;10 2;0
          frame;time (min) | 0;0 1;0 2;0
          frame;POSITION_T | ;(frame) 0;0 1;1 2;2
          frame;POSITION_T | ;(sec) 0;0 1;1 2;2
          """)
  void noIntervalIsBetterThanAWrongOne(String columns, String rows) {
    String text = movie(columns, rows).replace("track;", "TRACK_ID;");
    assertEquals(MovieTime.FRAMES, load(text).tracks().time());
  }

  @Test
  void anAgeIsNoTimeOfAFrame() {
    String text = table("track,frame,x,y,age_h a,0,0,0,0 a,1,0,0,1 b,0,5,5,7 b,1,5,5,8");
    assertEquals(MovieTime.FRAMES, load(text).tracks().time());
  }

  @Test
  void imarisStatesItsTimeUnlessItIsTheDefault() {
    String text =
        "Position X,Position Y,Unit,Collection,Time [s],Time Index,TrackID\n"
            + "1,2,um,P,0,1,7\n"
            + "1,2,um,P,%d,2,7\n";
    assertEquals(new MovieTime(900, "s", -900), load(text.formatted(900)).tracks().time());
    Imported unset = load(text.formatted(1));
    assertEquals(MovieTime.FRAMES, unset.tracks().time());
    assertSays(unset.understood(), "--interval 1s");
  }

  @Test
  void eachSpecimenHasItsOwnInterval() {
    String text = table("well,track,t_min,x,y a,1,0,0,0 a,1,5,0,0 b,1,0,0,0 b,1,15,0,0");
    assertEquals(
        List.of(5.0, 15.0),
        load(text, new ReadOptions(null, "", "", "well")).specimens().stream()
            .map(each -> each.tracks().time().interval())
            .toList());
  }

  @Test
  void aGivenIntervalGoesFirst() {
    String timed = movie("frame;hours", "0;24 1;24.5 2;25");
    assertEquals(new MovieTime(30, "min", 1440), load(timed, given(30, "min")).tracks().time());
    Imported other = load(timed, given(2, ""));
    assertEquals(new MovieTime(2, "h", 0), other.tracks().time());
    assertSays(other.warnings(), "2 h apart", "0.5 h");
    assertRefused(() -> load(movie("frame", "0 1"), given(10, "")), "--interval", "10min");
  }
}
