<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.hmflow</groupId>
    <artifactId>hmflow-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>library</artifactId>
  <description>The bundled Haskell library. Depend on this to embed hmflow.</description>

  <dependencies>
    <dependency>
      <groupId>io.hmflow</groupId>
      <artifactId>analyzer</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/haskell</directory>
        <targetPath>io/hmflow/library</targetPath>
      </resource>
    </resources>
  </build>
</project>
