<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.redraw</groupId>
    <artifactId>sdk</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>tycho</artifactId>
  <packaging>pom</packaging>
  <name>Redraw Tycho parent</name>
  <description>The parent of the modules that Tycho builds. It offers the three KNIME targets.</description>

  <properties>
    <real.knime>true</real.knime>
  </properties>

  <dependencies>
    <!-- The feature and the site need it too, to see the engine's libraries. -->
    <dependency>
      <groupId>org.redraw</groupId>
      <artifactId>org.redraw.engine</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>${tycho.version}</version>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <pomDependencies>consider</pomDependencies>
          <executionEnvironment>JavaSE-17</executionEnvironment>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Either of the real targets switches this one off. -->
    <profile>
      <id>stand-in</id>
      <activation>
        <activeByDefault>true</activeByDefault>
      </activation>
      <properties>
        <real.knime>false</real.knime>
      </properties>
      <dependencies>
        <dependency>
          <groupId>org.redraw</groupId>
          <artifactId>stand-in-ui</artifactId>
          <version>${project.version}</version>
          <scope>provided</scope>
        </dependency>
      </dependencies>
    </profile>
    <profile>
      <id>knime-home</id>
      <activation>
        <property>
          <name>knime.home</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>target-platform-configuration</artifactId>
            <configuration>
              <target>
                <file>${maven.multiModuleProjectDirectory}/sdk/knime-home.target</file>
              </target>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>knime-p2</id>
      <activation>
        <property>
          <name>knime.p2</name>
        </property>
      </activation>
      <repositories>
        <repository>
          <id>knime</id>
          <layout>p2</layout>
          <url>${knime.site}</url>
        </repository>
      </repositories>
    </profile>
  </profiles>
</project>
