<?xml version="1.0" encoding="UTF-8"?>
<!-- Builds a module of constants, and the Maven project next door as the module "game". -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>game</groupId>
  <artifactId>all</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <modules>
    <module>units</module>
    <module>game</module>
  </modules>
</project>
