<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.lib5839</groupId>
    <artifactId>lib5839-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>lib5839-robot</artifactId>
  <version>0.1.0</version>
  <name>lib5839-robot</name>
  <description>The loop and life cycle, mechanisms, calibration, logs and Brain screens.</description>

  <properties>
    <allowed.dependencies>org.lib5839:lib5839-core,org.lib5839:lib5839-chassis,org.lib5839:lib5839-pursuit,org.lib5839:lib5839-odometry</allowed.dependencies>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.lib5839</groupId>
      <artifactId>lib5839-pursuit</artifactId>
      <version>0.1.0</version>
    </dependency>
    <dependency>
      <groupId>org.lib5839</groupId>
      <artifactId>lib5839-odometry</artifactId>
      <version>0.1.0</version>
    </dependency>
  </dependencies>
</project>
