<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.isoblade</groupId>
    <artifactId>isoblade-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>isoblade-mesh</artifactId>
  <description>A section on a square grid: cut cells and wall pieces</description>

  <dependencies>
    <dependency>
      <groupId>org.isoblade</groupId>
      <artifactId>isoblade-profiles</artifactId>
    </dependency>
  </dependencies>
</project>
