package org.isoblade.design.model;

import java.util.OptionalDouble;
import org.isoblade.cooling.limit.MetalLimit;

/** A blade, the limit of its metal and, if it is given, the flow of gas past one blade. */
public record FlowCase(SpanCase span, MetalLimit limit, OptionalDouble gasFlow) {}
