/**
 * What cooling costs: takes a turbine stage and its coolant flows, and gives mixing losses, pumping
 * power and efficiency at the mean diameter, after ARC R&amp;M 3405 part II.
 */
@NullMarked
package org.isoblade.cooling.stage;

import org.jspecify.annotations.NullMarked;
