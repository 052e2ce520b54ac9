package medusa.commands.options;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import medusa.work.Internal;

/** Gives an option that a command inherits the words that are true of that command. */
@Internal
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Repeatable(Reworded.All.class)
public @interface Reworded {
  /** The option's name. */
  String option();

  /** Empty to keep the inherited one. */
  String label() default "";

  /** Empty to keep the inherited one. */
  String description() default "";

  /** Empty to keep the inherited {@link Option#PLACEHOLDER}. */
  String placeholder() default "";

  /** Those of the inherited choices that this command takes, or none for all. */
  String[] choices() default {};

  /** Lets the annotation stand several times. */
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.TYPE)
  @interface All {
    /** In their order. */
    Reworded[] value();
  }
}
