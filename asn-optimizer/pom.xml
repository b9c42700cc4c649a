<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.asn</groupId>
    <artifactId>asn-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>asn-optimizer</artifactId>
  <description>The entry point: best plans, policies, frontiers and simulation.</description>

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
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>org.asn</groupId>
      <artifactId>asn-eval-quadrature</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.asn</groupId>
      <artifactId>asn-eval-montecarlo</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
