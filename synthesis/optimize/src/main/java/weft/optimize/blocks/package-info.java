/** What the passes that fill hard blocks share: budgets, attributes and register emulation. */
package weft.optimize.blocks;
