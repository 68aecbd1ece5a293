package org.isoblade.profiles;

/** A coolant passage through the section. */
public record Passage(String name, Shape shape) {}
