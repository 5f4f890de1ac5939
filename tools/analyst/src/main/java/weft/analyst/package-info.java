/**
 * The schematics, paths, clocks and state machines of a run, made from the file that it left in its
 * results folder. {@link weft.analyst.Analyst} is the way in; nothing here knows of a browser.
 */
package weft.analyst;
