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

  <artifactId>baselines</artifactId>
  <description>The reference interpreter, 0CFA and kCFA over Core.</description>

  <dependencies>
    <dependency>
      <groupId>io.hmflow</groupId>
      <artifactId>hm-infer</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.roaringbitmap</groupId>
      <artifactId>RoaringBitmap</artifactId>
    </dependency>
    <!-- Tests run Haskell programs against the bundled library. -->
    <dependency>
      <groupId>io.hmflow</groupId>
      <artifactId>library</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
