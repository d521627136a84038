package org.redraw.engine.scheme;

/** A value, with a number proportional to its probability. */
public record Atom(double value, double mass) {}
