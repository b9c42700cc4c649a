<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.asn</groupId>
    <artifactId>asn-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>asn-io</artifactId>
  <description>Network, plan and progress files: JSON, XML, CSV, TSV, XLSX and DOT.</description>

  <dependencies>
    <dependency>
      <groupId>org.asn</groupId>
      <artifactId>asn-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
      <version>1.14.1</version>
    </dependency>
  </dependencies>
</project>
