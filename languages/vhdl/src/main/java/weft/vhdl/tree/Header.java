package weft.vhdl.tree;

import java.util.List;

/**
 * The interface of an entity, component or block.
 *
 * @param isSpecialised whether it has generic types, subprograms or packages, which are bound to
 *     the actuals of one instance
 * @param boundGenerics what those stand for, to be elaborated before the other generics
 * @param generics the generic constants
 */
public record Header(
    boolean isSpecialised,
    List<Declaration> boundGenerics,
    List<DataObject> generics,
    List<DataObject> ports) {}
