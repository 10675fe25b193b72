<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>outside</groupId>
    <artifactId>outside</artifactId>
    <version>1</version>
  </parent>

  <artifactId>only-pursuit</artifactId>

  <dependencies>
    <dependency>
      <groupId>org.lib5839</groupId>
      <artifactId>lib5839-pursuit</artifactId>
      <version>${pursuit.version}</version>
    </dependency>
  </dependencies>
</project>
