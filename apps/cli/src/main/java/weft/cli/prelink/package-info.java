/**
 * The last step of the launcher's build, which makes the jars start faster and changes nothing that
 * they do.
 *
 * <p>javac compiles a pattern switch, and a record's {@code equals} and {@code hashCode}, to calls
 * that generate classes when first reached. The ahead-of-time cache of JDK 25 cannot hold those,
 * and a run reaches hundreds. Here they become ordinary methods. Delete this package once the cache
 * can.
 */
package weft.cli.prelink;
