<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.redraw</groupId>
    <artifactId>tycho</artifactId>
    <version>0.2.0</version>
    <relativePath>../sdk/tycho</relativePath>
  </parent>
  <artifactId>org.redraw.feature</artifactId>
  <packaging>eclipse-feature</packaging>
  <name>Redraw Feature</name>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-source-plugin</artifactId>
        <version>${tycho.version}</version>
        <executions>
          <execution>
            <goals>
              <goal>feature-source</goal>
            </goals>
            <configuration>
              <labelSuffix xml:space="preserve"> Sources</labelSuffix>
              <missingSourcesAction>FAIL</missingSourcesAction>
              <excludes>
                <plugin id="org.apache.commons.rng"/>
                <plugin id="org.apache.commons.rng.core"/>
                <plugin id="org.apache.commons.rng.sampling"/>
              </excludes>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- Once more, now that there is a source feature. -->
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-plugin</artifactId>
        <version>${tycho.version}</version>
        <executions>
          <execution>
            <id>with-sources</id>
            <phase>package</phase>
            <goals>
              <goal>p2-metadata</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
