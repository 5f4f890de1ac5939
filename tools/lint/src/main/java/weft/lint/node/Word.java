package weft.lint.node;

/** A value of an enumerated attribute. */
public enum Word implements Datum {
  RISING(Property.EDGE),
  FALLING(Property.EDGE),
  INTEGER_LITERAL_TYPE(Property.VALUE_TYPE),
  REAL_LITERAL_TYPE(Property.VALUE_TYPE),
  ENUMERATED_LITERAL_TYPE(Property.VALUE_TYPE),
  STRING_LITERAL_TYPE(Property.VALUE_TYPE),
  PHYSICAL_LITERAL_TYPE(Property.VALUE_TYPE),
  NULL_LITERAL_TYPE(Property.VALUE_TYPE),
  LOCALLY_STATIC_EVALUATION(Property.EVALUATION_TIME),
  GLOBALLY_STATIC_EVALUATION(Property.EVALUATION_TIME),
  DYNAMIC_EVALUATION(Property.EVALUATION_TIME),
  IN_MODE(Property.MODE),
  OUT_MODE(Property.MODE),
  INOUT_MODE(Property.MODE),
  BUFFER_MODE(Property.MODE),
  LINKAGE_MODE(Property.MODE),
  REF_MODE(Property.MODE);

  private final Property property;

  Word(Property property) {
    this.property = property;
  }

  Property property() {
    return property;
  }

  /** What is locally static is globally static too. */
  public boolean satisfies(Word wanted) {
    return this == wanted
        || (this == LOCALLY_STATIC_EVALUATION && wanted == GLOBALLY_STATIC_EVALUATION);
  }
}
