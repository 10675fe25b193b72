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

  <artifactId>lib5839-hal-vex</artifactId>
  <version>0.1.0</version>
  <name>lib5839-hal-vex</name>
  <description>The serial protocol and the backend for a VEX V5 Brain.</description>

  <properties>
    <allowed.dependencies>org.lib5839:lib5839-core,com.fazecast</allowed.dependencies>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.lib5839</groupId>
      <artifactId>lib5839-core</artifactId>
      <version>0.1.0</version>
    </dependency>
    <dependency>
      <groupId>com.fazecast</groupId>
      <artifactId>jSerialComm</artifactId>
      <version>2.11.4</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <!-- The stand-in Brain is compiled from these on first use. -->
      <resource>
        <directory>bridge</directory>
        <targetPath>org/lib5839/hal/bridge</targetPath>
        <includes>
          <include>src/**</include>
          <include>standin/**</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
