package org.isoblade.boundary.cascade;

import org.isoblade.boundary.fluid.PerfectGas;
import org.isoblade.profiles.Point;

/** The states (p, u, v) at a mesh's nodes, in the units of {@link EulerFlux}. */
final class PassageFlow {
  private final PassageMesh mesh;
  private final double[] states;
  private final PerfectGas gas;
  private final double exitSpeed;

  PassageFlow(PassageMesh mesh, double[] states, PerfectGas gas, double exitSpeed) {
    this.mesh = mesh;
    this.states = states;
    this.gas = gas;
    this.exitSpeed = exitSpeed;
  }

  /** A rough first flow, which speeds up and turns evenly through the row. */
  static PassageFlow guess(
      PassageMesh mesh, WedgedBlade blade, PerfectGas gas, double inletAngle, double exitMach) {
    double exitSpeed = gas.speed(exitMach, 1);
    double exitAngle = Math.atan2(blade.direction().y(), blade.direction().x());
    double flux = gas.fluxRatio(exitMach) * Math.cos(exitAngle) / Math.cos(inletAngle);
    double inletSpeed = gas.speed(gas.machOfFlux(Math.max(0.01, Math.min(0.9, flux))), 1);
    double[] states = new double[3 * mesh.nodeCount];
    for (int i = 0; i < mesh.x.length; i++) {
      double share = Math.max(0, Math.min(1, mesh.x[i] / blade.tip().x()));
      double speed = inletSpeed + share * (exitSpeed - inletSpeed);
      double angle = inletAngle + share * (exitAngle - inletAngle);
      int at = 3 * mesh.node[i];
      states[at] = gas.pressureRatio(gas.staticTemperature(speed, 1));
      states[at + 1] = speed * Math.cos(angle);
      states[at + 2] = speed * Math.sin(angle);
    }
    return new PassageFlow(mesh, states, gas, exitSpeed);
  }

  PassageMesh mesh() {
    return mesh;
  }

  /** A copy of the states, on this mesh or another. */
  double[] statesOn(PassageMesh other) {
    return other.equals(mesh) ? states.clone() : other.carried(mesh, states, 3);
  }

  /**
   * The speed along a wall's tangent that the boundary layer sees. Fast gas has the isentropic
   * speed of its pressure, free of the errors in entropy that gather along a wall. Slow gas, whose
   * pressure says little, has its own.
   */
  double edgeSpeed(int node, Point tangent) {
    double own = states[3 * node + 1] * tangent.x() + states[3 * node + 2] * tangent.y();
    double isentropic = Math.copySign(isentropicSpeed(states[3 * node]), own);
    double share = Math.max(0, Math.min(1, (Math.abs(own) / exitSpeed - 0.3) / 0.4));
    return own + share * (isentropic - own);
  }

  private double isentropicSpeed(double pressure) {
    double cooling = 1 - Math.pow(pressure, gas.gasConstant() / gas.specificHeat());
    return Math.sqrt(Math.max(0, 2 * gas.specificHeat() * cooling));
  }

  double inletMach() {
    return gas.mach(meanVelocity(mesh.inlet).length(), 1);
  }

  /** Isentropic, from the outlet's mean pressure. */
  double exitMach() {
    return gas.mach(isentropicSpeed(mean(mesh.outlet, 0)), 1);
  }

  double exitAngle() {
    Point velocity = meanVelocity(mesh.outlet);
    return Math.atan2(velocity.y(), velocity.x());
  }

  private Point meanVelocity(int[] chain) {
    return new Point(mean(chain, 1), mean(chain, 2));
  }

  /** Over a chain that spans one pitch. */
  private double mean(int[] chain, int component) {
    double sum = 0;
    for (int i = 1; i < chain.length; i++) {
      double ends =
          states[3 * mesh.node[chain[i - 1]] + component]
              + states[3 * mesh.node[chain[i]] + component];
      sum += ends / 2 * Math.abs(mesh.y[chain[i]] - mesh.y[chain[i - 1]]);
    }
    return sum;
  }
}
