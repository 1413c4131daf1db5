    <dependency>
      <groupId>org.headrace</groupId><artifactId>@ID@</artifactId><version>1</version>
      <scope>system</scope><systemPath>${headrace.lib}/@ID@.jar</systemPath>
    </dependency>
