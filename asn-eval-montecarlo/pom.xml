<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.asn</groupId>
    <artifactId>asn-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>asn-eval-montecarlo</artifactId>
  <description>Evaluates plans by conditional Monte Carlo sampling.</description>

  <properties>
    <!-- It exports nothing. -->
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.asn</groupId>
      <artifactId>asn-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.asn</groupId>
      <artifactId>asn-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
  </dependencies>
</project>
