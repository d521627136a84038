<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.redraw</groupId>
    <artifactId>redraw</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>sdk</artifactId>
  <packaging>pom</packaging>
  <name>Redraw SDK</name>

  <modules>
    <module>stand-in-core</module>
    <module>stand-in-ui</module>
    <module>tycho</module>
    <module>probe</module>
  </modules>

  <profiles>
    <!-- Equinox stands in for a KNIME installation, so either of the real targets switches it off. -->
    <profile>
      <id>stand-in</id>
      <activation>
        <activeByDefault>true</activeByDefault>
      </activation>
      <modules>
        <module>equinox</module>
      </modules>
    </profile>
    <profile>
      <id>knime-home</id>
      <activation>
        <property>
          <name>knime.home</name>
        </property>
      </activation>
    </profile>
    <profile>
      <id>knime-p2</id>
      <activation>
        <property>
          <name>knime.p2</name>
        </property>
      </activation>
    </profile>
  </profiles>
</project>
