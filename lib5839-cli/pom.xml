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

  <artifactId>lib5839-cli</artifactId>
  <version>0.1.0</version>
  <name>lib5839-cli</name>
  <description>The command line: the one dependency that a season project needs.</description>

  <properties>
    <allowed.dependencies>org.lib5839:lib5839-core,org.lib5839:lib5839-chassis,org.lib5839:lib5839-pursuit,org.lib5839:lib5839-odometry,org.lib5839:lib5839-robot,org.lib5839:lib5839-sim,org.lib5839:lib5839-dashboard,org.lib5839:lib5839-hal-vex,info.picocli,ch.qos.logback</allowed.dependencies>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.lib5839</groupId>
      <artifactId>lib5839-robot</artifactId>
      <version>0.1.0</version>
    </dependency>
    <dependency>
      <groupId>org.lib5839</groupId>
      <artifactId>lib5839-sim</artifactId>
      <version>0.1.0</version>
    </dependency>
    <dependency>
      <groupId>org.lib5839</groupId>
      <artifactId>lib5839-hal-vex</artifactId>
      <version>0.1.0</version>
    </dependency>
    <dependency>
      <groupId>org.lib5839</groupId>
      <artifactId>lib5839-dashboard</artifactId>
      <version>0.1.0</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>ch.qos.logback</groupId>
      <artifactId>logback-classic</artifactId>
      <version>1.6.8</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <!-- The "new" command gives a project the modules' parent, along with their jars. -->
      <resource>
        <directory>..</directory>
        <targetPath>org/lib5839/cli/internal/season</targetPath>
        <includes>
          <include>pom.xml</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
