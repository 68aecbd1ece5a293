<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.isoblade</groupId>
    <artifactId>isoblade-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>isoblade-cooling</artifactId>
  <description>The coolant's way: along the span, its pressure, its supply, its cost</description>

  <dependencies>
    <dependency>
      <groupId>org.isoblade</groupId>
      <artifactId>isoblade-relaxation</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
  </dependencies>
</project>
