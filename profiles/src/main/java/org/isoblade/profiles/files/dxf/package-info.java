/**
 * DXF drawings, ASCII or binary, read after Autodesk's DXF Reference. Takes the text; gives closed
 * loops in the drawing's units.
 */
@NullMarked
package org.isoblade.profiles.files.dxf;

import org.jspecify.annotations.NullMarked;
