package medusa.io.tracker;

import static medusa.io.reading.ReadLog.quote;
import static medusa.io.tracker.SerializedData.expect;
import static medusa.work.Words.count;

import java.io.DataInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import medusa.io.lineage.RowTest;
import medusa.io.lineage.SpotColumns;
import medusa.io.reading.ReadLog;
import medusa.io.reading.RowCondition;
import medusa.io.text.Decimals;

/**
 * Takes one of a Mastodon project's tag sets as the cell types. The layout of tags.raw is that of
 * TagSetStructure and LabelSetsSerializer in Mastodon's source.
 */
final class MastodonTags {
  /** The limit on tag sets, and on the tags in all of them. */
  private static final int MOST_TAGS = 1_000_000;

  /** The limit on the tags in all the combinations that spots have. */
  private static final int MOST_COMBINED = 20_000_000;

  /** A tag set on a smaller fraction of the spots only highlights some, and holds no types. */
  private static final double USABLE_SHARE = 0.1;

  /** Tag sets that serve the work on the tracks, and say nothing about the cells. */
  private static final Pattern BOOKKEEPING =
      Pattern.compile(
          "(?i)review|check|approv|curat|proof|status|progress|conflict|merge|palette|colou?r");

  private static final class TagSet {
    final String name;
    final Set<String> used = new HashSet<>();
    int tagged;

    TagSet(String name) {
      this.name = name;
    }
  }

  private record Tag(TagSet set, String label) {}

  private final LineageBuilder spots;
  private final List<TagSet> sets = new ArrayList<>();
  private final List<List<Tag>> combinations = new ArrayList<>();

  /** For each spot, the index of its combination of tags, or -1. */
  private final int[] combinationOf;

  MastodonTags(LineageBuilder spots) {
    this.spots = spots;
    combinationOf = new int[spots.size()];
    Arrays.fill(combinationOf, -1);
  }

  /** Reads the tags of the spots. Those of the links follow, and are not needed. */
  void read(SerializedData stream) throws IOException {
    DataInput data = stream.data();
    Map<Integer, Tag> tags = readSets(stream);
    int left = MOST_COMBINED;
    for (int i = stream.count("combinations", spots.size() + 1L); i > 0; i--) {
      int size = stream.count("tags", left);
      left -= size;
      List<Tag> combination = new ArrayList<>();
      for (int j = 0; j < size; j++) {
        // Spots keep the ids of tags that were deleted. A tag without a name is no type.
        Tag tag = tags.get(data.readInt());
        if (tag != null && !tag.label.isBlank()) {
          combination.add(tag);
        }
      }
      combinations.add(combination);
    }
    int[] spotCounts = new int[combinations.size()];
    for (int i = stream.count("tagged spots", spots.size()); i > 0; i--) {
      int spot = MastodonProject.spotIndex(data, spots);
      combinationOf[spot] = data.readInt();
      expect(combinationOf[spot] >= 0 && combinationOf[spot] < spotCounts.length, "a spot's tags");
      spotCounts[combinationOf[spot]]++;
    }
    for (int i = 0; i < spotCounts.length; i++) {
      for (Tag tag : spotCounts[i] == 0 ? List.<Tag>of() : combinations.get(i)) {
        tag.set.tagged += spotCounts[i];
        tag.set.used.add(tag.label);
      }
    }
  }

  private Map<Integer, Tag> readSets(SerializedData stream) throws IOException {
    DataInput data = stream.data();
    Map<Integer, Tag> tags = new HashMap<>();
    for (int i = stream.count("tag sets", MOST_TAGS); i > 0; i--) {
      data.readInt(); // The set's id.
      TagSet set = new TagSet(data.readUTF());
      sets.add(set);
      for (int j = stream.count("tags", MOST_TAGS - tags.size()); j > 0; j--) {
        tags.put(data.readInt(), new Tag(set, data.readUTF()));
        data.readInt(); // The tag's color.
      }
    }
    return tags;
  }

  /** Gives the spots their types, and tells the user which set they are from. */
  void apply(TypeOption option, ReadLog log) {
    TagSet chosen = (option.isGiven() ? named(option, log) : likeliest()).orElse(null);
    List<String> others = sets.stream().filter(set -> set != chosen).map(set -> set.name).toList();
    String choices =
        others.isEmpty() ? "" : " With --types, they can be from " + quote(others) + ".";
    if (chosen == null) {
      log.note(
          "%s.%s",
          sets.isEmpty()
              ? "There are no tag sets, and so no cell types"
              : "No tag set was taken as the cell types",
          choices);
      return;
    }
    if (chosen.tagged == 0) {
      log.warn("The tag set %s, which --types names, tags no spot.", quote(chosen.name));
      return;
    }
    log.note(
        "The types are from the tag set %s, which tags %s.%s",
        quote(chosen.name), count(chosen.tagged, "spot"), choices);
    List<String> types = combinations.stream().map(tags -> label(tags, chosen)).toList();
    for (int spot = 0; spot < combinationOf.length; spot++) {
      if (combinationOf[spot] >= 0) {
        spots.setType(spot, types.get(combinationOf[spot]));
      }
    }
  }

  /** Marks the spots whose tags do not meet a condition of {@code --where} on a tag set. */
  void choose(RowCondition condition, ReadLog log) {
    TypeOption name = new TypeOption(condition.column());
    TagSet set = find(name).orElseThrow(() -> name.unknown("--where", "tag set", names(), log));
    List<String> labels = combinations.stream().map(tags -> label(tags, set).strip()).toList();
    RowTest test = new RowTest(condition);
    SpotColumns columns = spots.columns();
    for (int spot = 0; spot < combinationOf.length; spot++) {
      String label = combinationOf[spot] < 0 ? "" : labels.get(combinationOf[spot]);
      if (!test.passes(label, Decimals.parse(label))) {
        columns.exclude(spot);
      }
    }
    test.report(log);
  }

  List<String> names() {
    return sets.stream().map(set -> set.name).toList();
  }

  private Optional<TagSet> find(TypeOption option) {
    return sets.stream()
        .filter(set -> option.names(set.name))
        .min(Comparator.comparing(set -> !set.name.strip().equals(option.text())));
  }

  private static String label(List<Tag> tags, TagSet set) {
    return tags.stream().filter(tag -> tag.set == set).map(Tag::label).findFirst().orElse("");
  }

  private Optional<TagSet> named(TypeOption option, ReadLog log) {
    Optional<TagSet> named = find(option);
    if (named.isEmpty() && !option.isNone()) {
      throw option.unknown("tag set", names(), log);
    }
    return named;
  }

  /**
   * The first tag set that is named like cell types; else, of those with several tags in use, the
   * one on the most spots.
   */
  private Optional<TagSet> likeliest() {
    return sets.stream()
        .filter(set -> set.tagged > 0 && TypeOption.saysType(set.name))
        .findFirst()
        .or(
            () ->
                sets.stream()
                    .filter(
                        set ->
                            set.used.size() > 1
                                && set.tagged >= USABLE_SHARE * combinationOf.length)
                    .filter(set -> !BOOKKEEPING.matcher(set.name).find())
                    .max(Comparator.comparingInt(set -> set.tagged)));
  }
}
