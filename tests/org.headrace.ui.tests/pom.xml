<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.headrace</groupId>
    <artifactId>tests</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.headrace.ui.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <configuration>
          <useUIHarness>true</useUIHarness>
          <!-- Tests act from outside the event loop, as a user does, so that modal dialogs do not block them. -->
          <useUIThread>false</useUIThread>
          <product>org.headrace.app.product</product>
          <application>org.headrace.app.ide</application>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
