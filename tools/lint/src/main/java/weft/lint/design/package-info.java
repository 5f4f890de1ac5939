/** What the rules look at: the front ends' trees, and the hardware under each top. */
package weft.lint.design;
