/**
 * The blade of Livingood and Sams, whose report gives temperatures but no outline. Takes six
 * dimensions, and gives the blade and the ten temperatures that the report's text implies. Lengths
 * are in inches and temperatures in F, as in the report, until they become a conduction problem.
 *
 * <p>Internal: its types are public only to cross packages.
 */
@NullMarked
package org.isoblade.design.reconstruction;

import org.jspecify.annotations.NullMarked;
