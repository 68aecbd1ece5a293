/** Takes four temperatures from Livingood and Sams, and gives the examples of their blades. */
@NullMarked
package org.isoblade.bench.reconstruction;

import org.jspecify.annotations.NullMarked;
