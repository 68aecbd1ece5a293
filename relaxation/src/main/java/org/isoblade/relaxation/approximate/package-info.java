/**
 * The hand methods of Livingood and Sams. Takes a conduction problem; gives concentric circles for
 * its leading edge and a wedge for its tail, with dimensions measured from the section.
 */
@NullMarked
package org.isoblade.relaxation.approximate;

import org.jspecify.annotations.NullMarked;
