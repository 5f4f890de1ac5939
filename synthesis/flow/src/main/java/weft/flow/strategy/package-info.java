/** Diamond's strategy files, read as options and global attributes. */
package weft.flow.strategy;
