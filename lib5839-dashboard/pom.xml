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

  <artifactId>lib5839-dashboard</artifactId>
  <version>0.1.0</version>
  <name>lib5839-dashboard</name>
  <description>The dashboard: its page, its REST API and a NetworkTables server.</description>

  <properties>
    <allowed.dependencies>org.lib5839:lib5839-robot,io.javalin,org.msgpack</allowed.dependencies>
    <!-- -Dpage.skip builds the server alone, with no need of Node. -->
    <page.skip>false</page.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.lib5839</groupId>
      <artifactId>lib5839-robot</artifactId>
      <version>0.1.0</version>
    </dependency>
    <dependency>
      <groupId>io.javalin</groupId>
      <artifactId>javalin</artifactId>
      <version>7.3.0</version>
    </dependency>
    <dependency>
      <groupId>org.msgpack</groupId>
      <artifactId>msgpack-core</artifactId>
      <version>0.9.12</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <configuration>
          <executable>node</executable>
          <workingDirectory>${project.basedir}/web</workingDirectory>
          <skip>${page.skip}</skip>
        </configuration>
        <executions>
          <execution>
            <id>build-page</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <commandlineArgs>scripts/tasks.js build</commandlineArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>lint</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>lint-page</id>
                <phase>verify</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <commandlineArgs>scripts/tasks.js lint</commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
