<!-- One module of the benchmark's multi-module build. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.example</groupId>
    <artifactId>workload</artifactId>
    <version>1</version>
  </parent>
  <artifactId>@name@</artifactId>
  <packaging>pom</packaging>
</project>
