<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.headrace</groupId>
    <artifactId>headrace-plug-in</artifactId>
    <version>1</version>
    <relativePath>lib/pom.xml</relativePath>
  </parent>
  <groupId>com.example</groupId>
  <artifactId>@ID@</artifactId>
  <version>1.0.0</version>
</project>
