package org.chalut.numerics;

/** What a node of an expression computes. */
enum Op {
    VARIABLE,
    CONSTANT,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    EXP,
    LOG,
    SQUARE,
    MAP,
    GATHER,
    SCATTER,
    CONCAT,
    MATRIX_PRODUCT,
    OPAQUE,
    THROUGH
}
