package org.isoblade.relaxation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** What the solved {@link Sinks} add to the bilinear field between the nodes. */
final class SinkDetail {
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Source(LineSink sink, double[] strengths) {}

  private final List<Source> sources;
  private @Nullable STRtree index;

  SinkDetail(List<Source> sources) {
    this.sources = sources;
  }

  /** At a place in the metal, in cells. It is continuous, and zero at every node. */
  double at(double x, double y) {
    double sum = 0;
    for (Object near : index().query(new Envelope(x, x, y, y))) {
      sum += of((Source) near, x, y);
    }
    return sum;
  }

  private static double of(Source source, double x, double y) {
    double share = source.sink.share(x, y);
    double column = Math.floor(x);
    double row = Math.floor(y);
    double[] values = new double[LineSink.MODES];
    double missed = share > 0 ? value(source, x, y, values) : 0;
    for (int corner = 0; corner < 4 && share > 0; corner++) {
      double cx = column + (corner & 1);
      double cy = row + (corner >> 1);
      missed -= (1 - Math.abs(x - cx)) * (1 - Math.abs(y - cy)) * value(source, cx, cy, values);
    }
    return share * missed;
  }

  private static double value(Source source, double x, double y, double[] values) {
    source.sink.values(x, y, values, 0);
    double[] strengths = source.strengths;
    return strengths[0] * values[0] + strengths[1] * values[1] + strengths[2] * values[2];
  }

  /** Made on demand: the reported temperatures do not need it. */
  private synchronized STRtree index() {
    if (index == null) {
      index = new STRtree();
      for (Source source : sources) {
        Envelope box =
            new Envelope(source.sink.x(), source.sink.x(), source.sink.y(), source.sink.y());
        box.expandBy(source.sink.reach());
        index.insert(box, source);
      }
      index.build();
    }
    return index;
  }
}
