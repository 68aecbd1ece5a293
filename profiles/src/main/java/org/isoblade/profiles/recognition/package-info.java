/**
 * What bare points amount to. Takes points and loops; gives the plane or cone that they lie on, and
 * whether a loop looks like a blade or like a drawing's frame. Internal: public only to cross
 * packages.
 */
@NullMarked
package org.isoblade.profiles.recognition;

import org.jspecify.annotations.NullMarked;
