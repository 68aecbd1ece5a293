/** Benchmarks. They take case files, and print the tables of docs/performance.md. */
@NullMarked
package org.isoblade.bench;

import org.jspecify.annotations.NullMarked;
