package weft.prove.step;

/** The times that an induction looks at. */
enum Moment {
  /** Power-up. */
  START,
  /** Any time at which all claims hold. */
  NOW,
  /** One step later, after any set of clock edges and with new inputs. */
  NEXT
}
