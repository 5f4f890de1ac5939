/** Covers gates, with their choices, by LUTs, and decides how much speed to pay for. */
package weft.logic.map;
