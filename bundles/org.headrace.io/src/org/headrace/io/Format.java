package org.headrace.io;

/**
 * An installed file format.
 *
 * @param extension in lower case, without the dot
 */
public record Format(String extension, String name, boolean readable, boolean writable) {}
