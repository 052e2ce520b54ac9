package medusa;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import medusa.cli.Run;
import medusa.work.Internal;
import org.scijava.command.Command;
import org.scijava.command.CommandInfo;
import org.scijava.module.ModuleItem;
import org.scijava.plugin.Plugin;

/** What programs and macros can rely on in this build, as one line for each promise. */
final class ReleaseSurface {
  private static final String TRACKS = "sample-data/flat-tracks.csv";
  private static final String MOVIE = "sample-data/flat-movie.tif";

  /** Runs that between them write every table. {@code @} stands for the scratch folder. */
  private static final List<String> JOBS =
      List.of(
          "simulate --cells 40 --frames 4 --flat true --box 40,40 --output @/boxed.csv",
          "simulate --cells 12 --frames 3 --output @/movies/a/one.csv",
          "simulate --cells 12 --frames 3 --seed 2 --output @/movies/b/two.csv",
          "detect --input " + MOVIE + " --diameter 5 --output @/detect.csv",
          "link --input @/boxed.csv --box 40,40 --output @/link.csv",
          "import --input " + TRACKS + " --output @/import.csv",
          "sorting --input " + MOVIE + " --diameter 5 --snapshots 1 --output @/sorting",
          "sorting --input @/boxed.csv --box 40,40 --output @/sorting-in-box",
          "sorting --input @/specimens.csv --split embryo --output @/sorting-split",
          "compare --input @/movies --output @/compare",
          "export --input @/movies/a/one.csv --output @/export",
          "delaunay --input @/boxed.csv --output @/delaunay",
          "delaunay --input @/boxed.csv --box 40,40 --output @/delaunay-in-box",
          "voronoi --input @/boxed.csv --box 40,40 --output @/voronoi",
          "persistence --input @/boxed.csv --order 2 --depth 4 --places true --cells order"
              + " --output @/persistence",
          "packing --input @/movies/a/one.csv --output @/packing",
          "relax --input @/boxed.csv --box 40,40 --steps 2 --output @/relax");

  private ReleaseSurface() {}

  private static Stream<Class<?>> classes() {
    return new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("medusa")
            .stream()
            .map(JavaClass::reflect);
  }

  static Stream<Class<?>> offeredTypes() {
    return classes().filter(ReleaseSurface::isOffered);
  }

  private static boolean isOffered(Class<?> type) {
    return type == null
        || Modifier.isPublic(type.getModifiers())
            && !type.isAnnotationPresent(Internal.class)
            && isOffered(type.getEnclosingClass());
  }

  static Stream<Member> offeredMembers(Class<?> type) {
    return Stream.<Member[]>of(
            type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
        .flatMap(Stream::of)
        .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
        .filter(member -> !((AnnotatedElement) member).isAnnotationPresent(Internal.class));
  }

  /** The signatures of the Java API. */
  static SortedSet<String> api() {
    SortedSet<String> lines = new TreeSet<>();
    offeredTypes()
        .filter(type -> !Command.class.isAssignableFrom(type))
        .forEach(type -> addType(type, lines));
    return lines;
  }

  private static void addType(Class<?> type, SortedSet<String> lines) {
    String name = type.getName() + ": ";
    lines.add(name + type.toGenericString());
    Stream.<Type>concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .forEach(parent -> lines.add(name + "is a " + parent.getTypeName()));
    offeredMembers(type).forEach(member -> lines.add(name + signature(member)));
    if (type.isInterface()) {
      // A further abstract method would break the programs that implement it.
      Stream<Method> own = Stream.of(type.getMethods());
      long needed = own.filter(method -> Modifier.isAbstract(method.getModifiers())).count();
      lines.add(name + "has " + needed + " abstract");
    }
  }

  private static String signature(Member member) {
    if (member instanceof Method method) {
      return method.toGenericString();
    }
    return member instanceof Constructor<?> constructor
        ? constructor.toGenericString()
        : ((Field) member).toGenericString();
  }

  /** The commands as SciJava and the command line offer them. */
  static SortedSet<String> commands() {
    SortedSet<String> lines = new TreeSet<>();
    classes()
        .filter(type -> Command.class.isAssignableFrom(type))
        .filter(type -> type.isAnnotationPresent(Plugin.class))
        .forEach(type -> addCommand(type.asSubclass(Command.class), lines));
    return lines;
  }

  private static void addCommand(Class<? extends Command> type, SortedSet<String> lines) {
    CommandInfo info = new CommandInfo(type, type.getAnnotation(Plugin.class));
    String name = type.getName() + ": ";
    lines.add(name + "menu " + info.getMenuPath().getMenuString());
    for (ModuleItem<?> input : info.inputs()) {
      lines.add(name + "input " + input.getName() + " " + input.getGenericType().getTypeName());
      List<?> choices = input.getChoices() == null ? List.of() : input.getChoices();
      choices.forEach(choice -> lines.add(name + "input " + input.getName() + " takes " + choice));
    }
    for (ModuleItem<?> output : info.outputs()) {
      lines.add(name + "output " + output.getName() + " " + output.getGenericType().getTypeName());
    }
    Pattern.compile("(?m)^  (--[a-z]+) ")
        .matcher(Run.of(info.getName(), "--help").out())
        .results()
        .forEach(option -> lines.add(name + "medusa " + info.getName() + " " + option.group(1)));
  }

  /** Each table's columns by position, since new ones go last, and the rows of the summaries. */
  static SortedSet<String> columns(Path scratch) throws IOException {
    Files.writeString(
        scratch.resolve("specimens.csv"), "embryo,x,y,type\ne,0,0,a\ne,1,0,b\ne,0,1,a\n");
    for (String job : JOBS) {
      Run.of(Stream.of(job.split(" ")).map(word -> word.replace("@", "" + scratch)).toArray())
          .assertSucceeded();
    }
    List<Path> tables = new ArrayList<>();
    try (Stream<Path> files = Files.walk(scratch, 2)) {
      files.filter(file -> file.toString().endsWith(".csv")).forEach(tables::add);
    }
    tables.remove(scratch.resolve("specimens.csv"));
    SortedSet<String> lines = new TreeSet<>();
    for (Path table : tables) {
      addTable(scratch.relativize(table).toString().replace('\\', '/'), table, lines);
    }
    return lines;
  }

  private static void addTable(String name, Path table, SortedSet<String> lines)
      throws IOException {
    List<String> rows = Files.readAllLines(table);
    String[] columns = rows.get(0).split(",");
    for (int i = 0; i < columns.length; i++) {
      lines.add("%s: column %02d %s".formatted(name, i + 1, columns[i]));
    }
    if (name.endsWith("summary.csv")) {
      rows.stream().skip(1).forEach(row -> lines.add(name + ": row " + row.split(",")[0]));
    }
  }
}
