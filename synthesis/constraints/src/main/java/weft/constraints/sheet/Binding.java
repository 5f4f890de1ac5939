package weft.constraints.sheet;

import java.util.List;

/** Which words of a command a cell stands for. */
sealed interface Binding {
  /** The names of the options that it reads. */
  default List<String> options() {
    return List.of();
  }

  /** Whether those options have a value. */
  default boolean takesValue() {
    return !(this instanceof Flag || this instanceof OneOf);
  }

  /** An option's value. */
  record Valued(String option) implements Binding {
    @Override
    public List<String> options() {
      return List.of(option);
    }
  }

  /** The values of an option that may be repeated, with semicolons between them. */
  record Repeated(String option) implements Binding {
    @Override
    public List<String> options() {
      return List.of(option);
    }
  }

  /** Whether an option is there. */
  record Flag(String option) implements Binding {
    @Override
    public List<String> options() {
      return List.of(option);
    }
  }

  /** Which of some flags is there. */
  record OneOf(List<String> options) implements Binding {}

  /** Which of some options with a value is the first, or the second, to be there. */
  record Switch(List<String> options, int occurrence) implements Binding {}

  /** The value that follows a {@link Switch}. */
  record SwitchValue(List<String> options, int occurrence) implements Binding {}

  /** A word that is no option. One that is not optional stays, as {@code {}}, when it is empty. */
  record Operand(boolean isNumber, boolean isOptional) implements Binding {}
}
