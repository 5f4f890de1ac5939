/**
 * A constraint file as the tables of a spreadsheet. The text is the only store: rows are read from
 * it, and an edit changes the words that it concerns and no others. Nothing is evaluated.
 */
package weft.constraints.sheet;
