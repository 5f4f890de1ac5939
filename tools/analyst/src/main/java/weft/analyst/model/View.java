package weft.analyst.model;

import java.util.Locale;

/** The two netlists that a schematic can show. */
public enum View {
  RTL,
  TECHNOLOGY;

  public static View named(String word) {
    for (View view : values()) {
      if (view.word().equals(word)) {
        return view;
      }
    }
    throw new BadRequest("there is no view '" + word + "'", "the views are rtl and technology");
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public View other() {
    return this == RTL ? TECHNOLOGY : RTL;
  }
}
