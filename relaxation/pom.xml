<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.isoblade</groupId>
    <artifactId>isoblade-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>isoblade-relaxation</artifactId>
  <description>Equations, solvers, the temperature field, isotherms, approximations</description>

  <dependencies>
    <dependency>
      <groupId>org.isoblade</groupId>
      <artifactId>isoblade-mesh</artifactId>
    </dependency>
    <dependency>
      <groupId>org.isoblade</groupId>
      <artifactId>isoblade-boundary</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-ddense</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-dsparse</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
  </dependencies>
</project>
