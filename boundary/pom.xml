<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.isoblade</groupId>
    <artifactId>isoblade-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>isoblade-boundary</artifactId>
  <description>What happens at a wall: conditions, fluids, film correlations, the boundary layer</description>

  <dependencies>
    <dependency>
      <groupId>org.isoblade</groupId>
      <artifactId>isoblade-profiles</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
  </dependencies>
</project>
