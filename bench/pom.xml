<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.rotable</groupId>
    <artifactId>rotable-parent</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>rotable-bench</artifactId>
  <description>Benchmarks. bench/run starts them.</description>

  <dependencies>
    <dependency>
      <groupId>dev.rotable</groupId>
      <artifactId>rotable-cli</artifactId>
    </dependency>
  </dependencies>
</project>
