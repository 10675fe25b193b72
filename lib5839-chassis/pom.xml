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

  <artifactId>lib5839-chassis</artifactId>
  <version>0.1.0</version>
  <name>lib5839-chassis</name>
  <description>Drivetrain kinematics, driver control and point-to-point motions.</description>

  <properties>
    <allowed.dependencies>org.lib5839:lib5839-core</allowed.dependencies>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.lib5839</groupId>
      <artifactId>lib5839-core</artifactId>
      <version>0.1.0</version>
    </dependency>
  </dependencies>
</project>
