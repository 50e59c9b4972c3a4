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

  <artifactId>rotable-analytics</artifactId>
  <description>The Flink jobs that turn records into rates and feed the models.</description>

  <dependencies>
    <dependency>
      <groupId>dev.rotable</groupId>
      <artifactId>rotable-ingest</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.rotable</groupId>
      <artifactId>rotable-models</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
