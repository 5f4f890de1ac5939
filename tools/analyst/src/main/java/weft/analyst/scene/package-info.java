/**
 * What a schematic shows, and the commands that change that. A scene is the result of a list of
 * steps from a level, so that a URL can hold it. No command changes the design.
 */
package weft.analyst.scene;
