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

  <artifactId>rotable-examples</artifactId>
  <description>Programs that use Rotable as a library.</description>

  <dependencies>
    <dependency>
      <groupId>dev.rotable</groupId>
      <artifactId>rotable-models</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.rotable</groupId>
      <artifactId>rotable-schemas</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.rotable</groupId>
      <artifactId>rotable-studies</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.rotable</groupId>
      <artifactId>rotable-synthetic</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.kafka</groupId>
      <artifactId>kafka-clients</artifactId>
    </dependency>
  </dependencies>
</project>
